//! A pattern cut at the borders of its X- and Y-arches (Kim, Ko and Han, Lemmas 7, 9 and 10).
//!
//! A word with m arches reads `L0 c1 L1 ... cm Lm`, where `L(i-1) ci` is an X-arch, `ci Li` is a
//! Y-arch and the `Li` are the paper's YX-links. Call `L(i-1) ci Li` a *piece*. Coordinates start
//! afresh at each arch border, and the other m - 1 arches add m - 1 to every sum in a piece. So
//! for m < k, two words of m arches are k-congruent exactly if their pieces are congruent in turn
//! at k - m + 1. Their links are then congruent at k - m.

use rustc_hash::FxHashMap;

use super::class_word::ClassWord;
use crate::arches::arch_borders;
use crate::coordinates::CoordinateStack;
use crate::normal::{Form, Normalizer};

/// What a match of a pattern with fewer than k arches has to look like.
#[derive(Clone, Debug)]
pub(super) struct Shape {
    /// One more than there are arches.
    pub(super) links: Vec<Link>,
    /// For each X-arch, a row with whether each letter can be its last.
    pub(super) can_close: Vec<bool>,
    pub(super) pieces: ClassWord,
    /// The normal forms of the pieces at `piece_k`, each with the first piece that has it.
    pub(super) classes: FxHashMap<Vec<usize>, usize>,
    pub(super) piece_k: usize,
    pub(super) front: Margin,
    pub(super) back: Margin,
}

#[derive(Clone, Debug)]
pub(super) struct Link {
    /// The pattern is in normal form, so no congruent link is shorter.
    min_len: usize,
}

/// The first or the last link, where a match has room to grow.
#[derive(Clone, Debug)]
pub(super) struct Margin {
    pub(super) form: Form,
    pub(super) has_code: Vec<bool>,
    /// The letters that can be added on this side without leaving the class.
    pub(super) absorbs: Vec<bool>,
}

impl Shape {
    /// Cuts the normal form `word`, unless it is empty or has k arches.
    pub(super) fn new(word: &[usize], codes: usize, k: usize) -> Option<Self> {
        let link_starts = arch_borders(word.iter().copied().map(Some), codes);
        let arches = link_starts.len() - 1;
        if word.is_empty() || arches >= k {
            return None;
        }
        let from_right = arch_borders(word.iter().rev().copied().map(Some), codes);
        let span = |first: usize, last: usize| {
            word[link_starts[first]..word.len() - from_right[arches - last]].iter().copied()
        };

        let letters_of_link = |i| {
            let mut has_code = vec![false; codes];
            span(i, i).for_each(|code| has_code[code] = true);
            has_code
        };
        let closers = |i| closing_letters(span(i, i + 1), &letters_of_link(i + 1));
        let piece_k = k - arches + 1;
        let mut classes = FxHashMap::default();
        let mut normalizer = Normalizer::default();
        let piece = |i| {
            let form = normalizer.normalize(span(i, i + 1), codes, piece_k);
            *classes.entry(form.codes().to_vec()).or_insert(i)
        };
        let pieces = ClassWord::new((0..arches).map(piece).collect());
        let margin = |i, absorbs| Margin {
            form: Form::new(span(i, i), codes, k - arches),
            has_code: letters_of_link(i),
            absorbs,
        };
        Some(Self {
            links: (0..=arches).map(|i| Link { min_len: span(i, i).len() }).collect(),
            can_close: (0..arches).flat_map(closers).collect(),
            pieces,
            classes,
            piece_k,
            front: margin(0, absorbed(word.iter().rev(), codes, k)),
            back: margin(arches, absorbed(word.iter(), codes, k)),
        })
    }

    pub(super) fn arches(&self) -> usize {
        self.links.len() - 1
    }
}

impl Link {
    /// Whether a link of `len` letters can be congruent to this one.
    #[inline]
    pub(super) fn admits_len(&self, len: usize) -> bool {
        if self.min_len == 0 { len == 0 } else { len >= self.min_len }
    }
}

/// For each letter, whether it can end the X-arch of a piece that is congruent to this one.
///
/// No letter that the link after the arch lacks ever follows the arch's last letter. That is a
/// fact about subsequences of two letters, which congruent pieces share.
fn closing_letters(piece: impl DoubleEndedIterator<Item = usize>, in_link: &[bool]) -> Vec<bool> {
    let mut can_close = vec![true; in_link.len()];
    piece.rev().skip_while(|&code| in_link[code]).skip(1).for_each(|code| can_close[code] = false);
    can_close
}

/// For each letter, whether appending it to `word` adds no subsequence of up to `k` letters.
fn absorbed<'w>(word: impl Iterator<Item = &'w usize>, codes: usize, k: usize) -> Vec<bool> {
    let mut stack = CoordinateStack::new(codes);
    for &code in word {
        stack.push(code);
    }
    (0..codes).map(|code| stack.exceeds(code, k)).collect()
}
