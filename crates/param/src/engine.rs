//! One type for both streaming algorithms, and the choice between them.
//!
//! An engine reads [codes](crate::code). On distances it finds p-matches. On labels it finds exact
//! matches: then σ counts as 1, nothing is ever zeroed, and the randomised engine is a real-time
//! exact matcher in O(log m) words, as that of Breslauer and Galil is.

use crate::batch::{BATCH, Ends};
use crate::code::borders;
use crate::deterministic::Deterministic;
use crate::options::{Algorithm, Options};
use crate::randomized::Randomized;

/// Up to this p-period the deterministic tables take at most 64 KB.
const SMALL_PERIOD: usize = 4096;

#[derive(Clone, Debug)]
pub(crate) enum Engine {
    Deterministic(Deterministic),
    Randomized(Box<Randomized>),
}

impl Engine {
    /// `pattern` has a valid length, and its labels are numbered in order of appearance.
    pub(crate) fn new(pattern: &[i32], options: &Options) -> Self {
        let borders = borders(pattern.len(), |at| pattern[at].into());
        let period = pattern.len() - borders[pattern.len()];
        let randomize = match options.algorithm {
            Some(algorithm) => algorithm == Algorithm::Randomized,
            None => period > SMALL_PERIOD,
        };
        if randomize && let Some(engine) = Randomized::new(pattern, &borders, options) {
            return Self::Randomized(Box::new(engine));
        }
        Self::Deterministic(Deterministic::new(pattern, &borders))
    }

    /// Whether a match ends with `code`. Adds the units of work to `steps`.
    #[inline]
    pub(crate) fn push(&mut self, code: i32, steps: &mut u32) -> bool {
        match self {
            Self::Deterministic(engine) => engine.push(code, steps),
            Self::Randomized(engine) => engine.push(code, steps),
        }
    }

    fn scan(&mut self, codes: &[i32], ends: &mut Ends) {
        match self {
            Self::Deterministic(engine) => engine.scan(codes, ends),
            Self::Randomized(engine) => engine.scan(codes, ends),
        }
    }

    pub(crate) fn reset(&mut self) {
        match self {
            Self::Deterministic(engine) => engine.reset(),
            Self::Randomized(engine) => engine.reset(),
        }
    }
}

/// The reduction of Amir, Farach and Muthukrishnan for patterns with fixed letters.
///
/// A window matches if it p-matches with all fixed letters read as one more parameter, and matches
/// exactly with all parameters read as one more fixed letter.
#[derive(Clone, Debug)]
pub(crate) struct Engines {
    pub(crate) renamed: Engine,
    /// Absent if no letter is fixed.
    pub(crate) exact: Option<Engine>,
}

impl Engines {
    /// Whether a match ends with a letter that has this distance and this label.
    #[inline]
    pub(crate) fn push(&mut self, distance: i32, label: i32, steps: &mut u32) -> bool {
        let exact = self.exact.as_mut().is_none_or(|exact| exact.push(label, steps));
        self.renamed.push(distance, steps) && exact
    }

    /// Finds the matches in a batch of `len` distances and labels. Only an exact engine reads labels.
    pub(crate) fn scan(&mut self, codes: &[[i32; BATCH]; 2], len: usize, ends: &mut Ends) {
        let [distances, labels] = codes;
        self.renamed.scan(&distances[..len], ends);
        if let Some(exact) = &mut self.exact {
            let mut exact_ends = Ends::new();
            exact.scan(&labels[..len], &mut exact_ends);
            ends.intersect(exact_ends.take());
        }
    }

    pub(crate) fn reset(&mut self) {
        self.renamed.reset();
        if let Some(exact) = &mut self.exact {
            exact.reset();
        }
    }

    fn randomized(&self) -> impl Iterator<Item = &Randomized> {
        std::iter::once(&self.renamed).chain(&self.exact).filter_map(|engine| match engine {
            Engine::Deterministic(_) => None,
            Engine::Randomized(engine) => Some(&**engine),
        })
    }

    pub(crate) fn algorithm(&self) -> Algorithm {
        self.randomized().next().map_or(Algorithm::Deterministic, |_| Algorithm::Randomized)
    }

    pub(crate) fn levels(&self) -> usize {
        self.randomized().map(Randomized::levels).max().unwrap_or(0)
    }
}
