//! The largest k for which two words are congruent, and a subsequence that shows it.
//!
//! The words are merged from the left. Where they read `p a u` and `p b v`, either `b` is put in
//! front of `a u` or `a` in front of `b v`. An insertion with coordinates X and Y adds a
//! subsequence of X + Y - 1 letters, its *cost*, and no shorter one, so the dearer of the two is
//! taken. No cost is then below the length of a shortest distinguishing word (`Conflict::witness`
//! builds one that is no longer), and some cost must reach it, for the words end up equal.

use stringkin_core::{Letter, MaxK};

use crate::alphabet::Alphabet;
use crate::coordinates::{CoordinateStack, Undo};

/// A shortest subsequence that only one of two words has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "Unchecked<S>"))]
pub struct Difference<S> {
    subsequence: Vec<S>,
    in_first: bool,
}

#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
struct Unchecked<S> {
    subsequence: Vec<S>,
    in_first: bool,
}

#[cfg(feature = "serde")]
impl<S> TryFrom<Unchecked<S>> for Difference<S> {
    type Error = &'static str;

    fn try_from(Unchecked { subsequence, in_first }: Unchecked<S>) -> Result<Self, Self::Error> {
        let is_sound = !subsequence.is_empty();
        is_sound.then_some(Self { subsequence, in_first }).ok_or("the subsequence is empty")
    }
}

impl<S> Difference<S> {
    /// The largest k for which the words are congruent: one less than the subsequence's length.
    pub fn max_k(&self) -> usize {
        self.subsequence.len() - 1
    }

    /// The subsequence, which is never empty.
    pub fn subsequence(&self) -> &[S] {
        &self.subsequence
    }

    /// Whether it is the first word that has the subsequence, rather than the second.
    pub fn is_in_first(&self) -> bool {
        self.in_first
    }
}

/// The largest k for which `u` and `v` are congruent; infinite if they are equal.
///
/// # Complexity
/// One pass over each word with a binary search at each step: O(n log n) at worst.
///
/// ```
/// use stringkin_simon::{MaxK, largest_k};
/// assert_eq!(largest_k(b"ababb", b"baba"), MaxK::Finite(2));
/// assert_eq!(largest_k(b"ab", b"ab"), MaxK::Infinite);
/// ```
pub fn largest_k<S: Letter>(u: &[S], v: &[S]) -> MaxK {
    cheapest_conflict(&Alphabet::of(&[u, v]), [u, v])
        .map_or(MaxK::Infinite, |conflict| MaxK::Finite(conflict.cost - 1))
}

/// The same as [`largest_k`].
#[deprecated(note = "use `largest_k`, which has the same result in `stringkin-abelian`")]
pub fn max_k<S: Letter>(u: &[S], v: &[S]) -> MaxK {
    largest_k(u, v)
}

/// A shortest subsequence that tells `u` and `v` apart, or `None` if they are equal.
///
/// Takes the time of [`largest_k`] and a few more linear passes.
///
/// ```
/// let difference = stringkin_simon::distinguish(b"abc", b"abca").unwrap();
/// assert_eq!(difference.max_k(), 1);
/// assert!(!difference.is_in_first());
/// ```
pub fn distinguish<S: Letter>(u: &[S], v: &[S]) -> Option<Difference<S>> {
    let alphabet = Alphabet::of(&[u, v]);
    Some(cheapest_conflict(&alphabet, [u, v])?.witness(&alphabet, [u, v]))
}

/// A point of the merge at which the words disagree.
struct Conflict<'w, S> {
    cost: usize,
    prefix: Vec<S>,
    tails: [&'w [S]; 2],
}

/// The unmerged part of a word, with the Y-coordinates of letters put in front of it.
struct Tail<'w, S> {
    word: &'w [S],
    stack: CoordinateStack,
    history: Vec<Undo>,
}

impl<'w, S: Letter> Tail<'w, S> {
    fn new(word: &'w [S], alphabet: &Alphabet<S>) -> Self {
        let mut stack = CoordinateStack::new(alphabet.len());
        let history = alphabet.codes(word).rev().map(|l| stack.push_undoably(l)).collect();
        Self { word, stack, history }
    }

    fn skip(&mut self, letter: S, code: usize) {
        if let Some(undo) = self.history.pop_if(|_| self.word[0] == letter) {
            self.stack.undo(code, &undo);
            self.word = &self.word[1..];
        }
    }
}

/// The first conflict of least cost. All earlier insertions added only longer subsequences.
fn cheapest_conflict<'w, S: Letter>(
    alphabet: &Alphabet<S>,
    words: [&'w [S]; 2],
) -> Option<Conflict<'w, S>> {
    let mut tails = words.map(|word| Tail::new(word, alphabet));
    let mut merged = Vec::new();
    let mut stack = CoordinateStack::new(alphabet.len());
    let mut cheapest = None;
    loop {
        let insertion = |from: usize| {
            let letter = *tails[from].word.first()?;
            let code = alphabet.code(letter);
            Some((stack.peek(code) + tails[1 - from].stack.peek(code) - 1, letter))
        };
        let letter = match (tails[0].word.first(), tails[1].word.first()) {
            (Some(a), Some(b)) if a == b => *a,
            _ => {
                let Some((cost, letter)) = insertion(0).max(insertion(1)) else { break };
                if cheapest.is_none_or(|(least, _, _)| cost < least) {
                    cheapest = Some((cost, merged.len(), [tails[0].word, tails[1].word]));
                }
                letter
            }
        };
        let code = alphabet.code(letter);
        merged.push(letter);
        stack.push(code);
        tails.iter_mut().for_each(|tail| tail.skip(letter, code));
    }
    let (cost, prefix_len, tails) = cheapest?;
    merged.truncate(prefix_len);
    Some(Conflict { cost, prefix: merged, tails })
}

impl<S: Letter> Conflict<'_, S> {
    /// Let `x b y` be the subsequence that `p a u` gains by the insertion of `b`, and `x' a y'` the
    /// one that `p b v` gains by `a`. If `v` has `y`, then `x b y` tells the words apart. If not,
    /// `x' a y` does, without a leading `a` of `y`; and likewise with the roles swapped. The two
    /// crossed words are together no longer than the two straight ones, so one of the four fits.
    fn witness(&self, alphabet: &Alphabet<S>, words: [&[S]; 2]) -> Difference<S> {
        let mut fronts = Vec::new();
        let mut backs = Vec::new();
        for side in 0..2 {
            let Some(&head) = self.tails[side].first() else { continue };
            fronts.push((obstacle(alphabet, &self.prefix, head), head));
            let reversed: Vec<S> = self.tails[1 - side].iter().rev().copied().collect();
            let mut back = obstacle(alphabet, &reversed, head);
            back.reverse();
            backs.push(back);
        }
        let mut candidates = Vec::new();
        for (side, (front, head)) in fronts.iter().enumerate() {
            for (other, back) in backs.iter().enumerate() {
                let skip = usize::from(side != other && back.first() == Some(head));
                candidates.push([front, &[*head][..], &back[skip..]].concat());
            }
        }
        let difference = |subsequence: Vec<S>| {
            let [in_first, in_second] = words.map(|word| has_subsequence(word, &subsequence));
            (subsequence.len() == self.cost && in_first != in_second)
                .then_some(Difference { subsequence, in_first })
        };
        candidates.into_iter().find_map(difference).expect("one of the candidates always fits")
    }
}

/// A shortest subsequence of `word` that is none with `letter` appended.
fn obstacle<S: Letter>(alphabet: &Alphabet<S>, word: &[S], letter: S) -> Vec<S> {
    let mut stack = CoordinateStack::new(alphabet.len());
    for code in alphabet.codes(word) {
        stack.push(code);
    }
    stack.obstacle(alphabet.code(letter)).map(|index| word[index]).collect()
}

fn has_subsequence<S: Letter>(word: &[S], subsequence: &[S]) -> bool {
    let mut unread = word.iter();
    subsequence.iter().all(|wanted| unread.any(|letter| letter == wanted))
}
