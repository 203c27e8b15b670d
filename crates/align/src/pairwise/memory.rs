//! The [legs](Leg) that one query has taken. Its alleles differ in a few letters, so each needs new legs
//! only around those.

use rustc_hash::FxHashMap;

use super::leg::{Floors, Leg};

/// The most letters and runs that are kept.
const MOST_KEPT: usize = 1 << 23;
/// The most legs that are kept for one start.
const MOST_VERSIONS: usize = 256;

/// Where a leg starts: the letters that are left of the query, and its floors.
pub(super) type Start = (usize, Floors);

/// The letters of the target that a leg has read, and that leg.
type Version = (Box<[u8]>, Leg);

/// The legs of the suffixes of one query.
#[derive(Debug, Default)]
pub(crate) struct Memory {
    legs: FxHashMap<Start, Vec<Version>>,
    size: usize,
    keeps_nothing: bool,
}

impl Memory {
    /// For a query that meets one target.
    pub(crate) fn none() -> Self {
        Self { keeps_nothing: true, ..Self::default() }
    }

    pub(crate) fn clear(&mut self) {
        *self = Self::default();
    }

    #[inline(always)]
    pub(super) fn get(&mut self, start: Start, target: &[u8]) -> Option<&Leg> {
        let versions = self.legs.get_mut(&start)?;
        let at = versions.iter().position(|own| target.starts_with(&own.0))?;
        // The common version comes to the front.
        versions.swap(at, at / 2);
        Some(&versions[at / 2].1)
    }

    /// Keeps a leg, unless it has met the end of `target`.
    pub(super) fn keep(&mut self, start: Start, target: &[u8], leg: &Leg) {
        let Some(letters) = target.get(..leg.reach).filter(|_| !self.keeps_nothing) else { return };
        if self.size > MOST_KEPT {
            self.clear();
        }
        self.size += letters.len() + size_of::<Leg>();
        let versions = self.legs.entry(start).or_default();
        versions.truncate(MOST_VERSIONS - 1);
        versions.push((letters.into(), leg.clone()));
    }
}
