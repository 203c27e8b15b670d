//! The distinct strings of the store that are near copies of a short pattern.
//!
//! The search of the FM-index is the scheme of Lam and others, "High throughput short read alignment via
//! bi-directional BWT": one end of a copy has at most half of its errors, and is read first. Backward search
//! starts at the right end. The index has both strands, so the other search is that of the reverse complement.

use rustc_hash::FxHashSet;
use stringkin_core::internal::reserve;
use stringkin_engine::Search;
use stringkin_fm::{Bwt, Rows, with_bwt};
use stringkin_grammar::Error;

use crate::automaton::{Automaton, Head, State};
use crate::letters::{Pattern, reverse_complement};
use crate::matcher::Matcher;

/// The rows of the string this far ahead are asked for.
const AHEAD: usize = 12;
/// The letters that are scanned at a time.
const CHUNK_LEN: usize = 1 << 16;

/// Strings as codes, and about the number of their rows.
#[derive(Debug, Default)]
pub(crate) struct Strings {
    pub(crate) all: FxHashSet<Vec<u8>>,
    pub(crate) rows: usize,
}

/// Strings of one length: their rows, their bases with the first lowest, and their states.
#[derive(Default)]
struct Level {
    strings: Vec<(Rows, u128)>,
    states: Vec<u64>,
}

impl Strings {
    fn add(&mut self, codes: Vec<u8>, rows: usize) -> Result<(), Error> {
        self.all.try_reserve(1).map_err(|_| Error::Io(std::io::ErrorKind::OutOfMemory.into()))?;
        self.rows += if self.all.insert(codes) { rows } else { 0 };
        Ok(())
    }

    /// That of a pattern without errors or codes.
    pub(crate) fn of_exact(pattern: &Pattern) -> Self {
        Self { all: FxHashSet::from_iter([pattern.codes.clone()]), rows: 0 }
    }

    /// Searches the FM-index from the pattern's end and, if there is a second head, from its start. `None` if
    /// that takes more than `most` strings.
    pub(crate) fn search(
        search: &mut Search,
        pattern: &Pattern,
        (heads, mut most): ([Option<Head>; 2], usize),
    ) -> Result<Option<Self>, Error> {
        let (fm, mut found) = (search.index().fm(), Self::default());
        for (is_turned, head) in [false, true].into_iter().zip(heads) {
            let Some(head) = head else { continue };
            let own = if is_turned { pattern.reversed(true) } else { pattern.clone() };
            let automaton = Automaton::new(&own.reversed(false), head);
            let states = automaton.start()[..automaton.words()].to_vec();
            let [mut level, mut next] =
                [Level { strings: vec![(fm.all(), 0)], states }, Level::default()];
            let mut copies = Vec::new();
            for len in 1..=pattern.len() + pattern.slack() {
                search.check()?;
                let Some(rest) = most.checked_sub(level.strings.len()) else { return Ok(None) };
                most = rest;
                with_bwt!(fm, |bwt| level.extend(bwt, &automaton, &mut next, &mut copies))?;
                std::mem::swap(&mut level, &mut next);
                for (rows, bases) in copies.drain(..) {
                    let codes = Vec::from_iter((0..len).map(|at| 1 << (bases >> (2 * at) & 3)));
                    found.add(
                        if is_turned { reverse_complement(&codes) } else { codes },
                        fm.checked(rows).len,
                    )?;
                }
            }
        }
        Ok(Some(found))
    }

    /// Scans the store on all strands. `None` if the strings have more than `most` rows. Some of them run
    /// from one piece into the next, and occur nowhere.
    pub(crate) fn scan(
        search: &mut Search,
        pattern: &Pattern,
        most: usize,
    ) -> Result<Option<Self>, Error> {
        let (store, longest) = (search.index().text().store, pattern.len() + pattern.slack());
        let (matcher, automaton) =
            (Matcher::new(pattern.clone()), Automaton::new(&pattern.reversed(false), Head::NONE));
        let (mut found, mut codes, mut ends, mut rows) =
            (Self::default(), Vec::new(), Vec::new(), 0);
        for start in (0..store.len()).step_by(CHUNK_LEN) {
            search.check()?;
            codes.clear();
            store.unpack(start..store.len().min(start + CHUNK_LEN + longest), &mut codes);
            pattern.encode(&mut codes);
            let other = pattern.is_dna.then(|| reverse_complement(&codes));
            for text in [&codes].into_iter().chain(&other) {
                matcher.ends(text, &mut ends)?;
                rows += ends.len();
                if rows > most {
                    return Ok(None);
                }
                for text in ends.iter().map(|end| &text[end.at.saturating_sub(longest)..end.at]) {
                    let mut state = automaton.start();
                    for (at, &code) in text.iter().enumerate().rev() {
                        if automaton.step(&{ state }[..automaton.words()], code, &mut state).0 {
                            found.add(text[at..].to_vec(), 0)?;
                        }
                    }
                }
            }
        }
        Ok(Some(Self { rows, ..found }))
    }
}

impl Level {
    /// Sets `next` to its strings with one more base in front that may become copies. Adds those that are.
    #[inline(always)]
    fn extend(
        &self,
        bwt: impl Bwt,
        automaton: &Automaton,
        next: &mut Self,
        copies: &mut Vec<(Rows, u128)>,
    ) -> std::io::Result<()> {
        let (words, mut after) = (automaton.words(), State::default());
        next.strings.clear();
        next.states.clear();
        reserve(&mut next.strings, 4 * self.strings.len())?;
        reserve(&mut next.states, 4 * self.states.len())?;
        reserve(copies, 4 * self.strings.len())?;
        for (index, (&(rows, bases), state)) in
            self.strings.iter().zip(self.states.chunks(words)).enumerate()
        {
            if let Some(ahead) = self.strings.get(index + AHEAD) {
                bwt.prefetch_rows(ahead.0);
            }
            let first = if rows.len == 1 { bwt.letter(rows.start) } else { 0 };
            for base in first..if rows.len == 1 { first + 1 } else { 4 } {
                let (is_copy, goes_on) = automaton.step(state, 1 << (base & 3), &mut after);
                let longer =
                    if is_copy || goes_on { bwt.extend(rows, base) } else { Rows::default() };
                let string = (longer, bases << 2 | u128::from(base));
                if longer.len > 0 && is_copy {
                    copies.push(string);
                }
                if longer.len > 0 && goes_on {
                    next.strings.push(string);
                    after[..words].iter().for_each(|&word| next.states.push(word));
                }
            }
        }
        Ok(())
    }
}
