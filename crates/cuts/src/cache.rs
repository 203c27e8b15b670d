//! Keeps the buckets that searches have sorted.
//!
//! Two contexts can both match only if their keys are equal, so the paper's one grid falls apart
//! into a small grid for each key. Each is built when a query first needs it, and shared by all
//! threads. When it is built never shows in a result.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;
use stringkin_core::Query;
use stringkin_core::internal::lock;
use stringkin_grammar::parse::Gram;

use crate::bucket::Bucket;
use crate::goal::Goal;
use crate::tuning::Tuning;

/// The letters that all points of a bucket have between their contexts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    gram: Gram,
    /// A minimizer if true, else a junction.
    is_minimizer: bool,
}

impl Key {
    /// The key of the `len` letters at `at`, and whether its bucket reads on the other strand.
    #[inline]
    pub(crate) fn at(
        query: &Query,
        at: usize,
        len: usize,
        is_minimizer: bool,
        both_strands: bool,
    ) -> (Self, bool) {
        let forward = Gram::at(&query.text, at, len);
        let gram =
            if both_strands { forward.min(Gram::mirrored(&query.text, at, len)) } else { forward };
        (Self { gram, is_minimizer }, gram != forward)
    }
}

/// The grids that the searches of one grammar have built, and share. When they hold too many points
/// they are all dropped, and built anew as they are needed.
#[derive(Debug, Default)]
pub struct Grids {
    pub(crate) tuning: Tuning,
    kept: Mutex<Kept>,
    /// How often they have been dropped.
    generation: AtomicUsize,
}

#[derive(Debug, Default)]
struct Kept {
    /// By key, and by whether both strands are searched and whether weights are kept.
    buckets: FxHashMap<(Key, bool, bool), Arc<Bucket>>,
    points: usize,
}

impl Grids {
    /// None yet. They will be built and searched by `tuning`.
    #[doc(hidden)]
    pub fn new(tuning: Tuning) -> Self {
        Self { tuning, ..Self::default() }
    }

    #[inline]
    pub(crate) fn generation(&self) -> usize {
        self.generation.load(Relaxed)
    }

    /// The bucket of a key. If there is none yet, `make` runs, and without the lock.
    pub(crate) fn bucket(
        &self,
        key: Key,
        goal: &Goal,
        make: impl FnOnce() -> Bucket,
    ) -> Arc<Bucket> {
        /// An empty bucket takes the room of this many points.
        const OVERHEAD: usize = 4;
        let locked = || lock(&self.kept);
        let key = (key, goal.both_strands, goal.weighed);
        let known = locked().buckets.get(&key).cloned();
        known.unwrap_or_else(|| {
            let (made, mut kept) = (Arc::new(make()), locked());
            if kept.points > self.tuning.kept_points {
                *kept = Kept::default();
                self.generation.fetch_add(1, Relaxed);
            }
            kept.points += made.points.len() + OVERHEAD;
            Arc::clone(kept.buckets.entry(key).or_insert(made))
        })
    }
}
