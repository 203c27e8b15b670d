//! The state of one run of the lanes, which all stages share.

use std::ops::Range;
use std::sync::Arc;

use stringkin_fm::{Flags, Fm, LookupTables, Query, Text, Walks};
use stringkin_prefilter::{Lookups, Prefilter};

use super::cursors::{Cursors, Limits};
use super::lane::{Mode, Task};
use super::probing::Probing;
use super::results::Results;
use crate::exact::Exact;
use crate::goal::Goal;
use crate::index::Index;
use crate::tally::Tally;

/// What the lanes share.
#[derive(Debug, Default)]
pub(super) struct Work {
    pub(super) cursors: Cursors,
    pub(super) walks: Walks,
    pub(super) lookups: Lookups,
    /// The stretches that lanes have given away.
    pub(super) given: Vec<Task>,
}

/// The lanes that wait for each stage, but for those with a cursor or a walk under way.
#[derive(Default)]
pub(super) struct Waiting {
    pub(super) idle: Flags,
    pub(super) ready: Flags,
    /// Those whose cursor is a probe of a seek, and those that ask the prefilter.
    pub(super) seeking: Flags,
    pub(super) asking: Flags,
    /// Those whose rows need no walk, and those that have all their positions.
    pub(super) prefixed: Flags,
    pub(super) located: Flags,
}

/// What a lane does after a stage.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Next {
    /// Its cursor or its walks are under way.
    Wait,
    /// It has moved on, and is ready for its next search.
    Advance,
}

/// One run of the lanes over some segments.
pub(super) struct Run<'r, 'a, T> {
    pub(super) bwt: T,
    pub(super) index: &'a Index,
    pub(super) fm: &'a Fm,
    pub(super) text: Text<'a>,
    pub(super) tables: LookupTables<'a>,
    pub(super) prefilter: Option<Arc<Prefilter>>,
    pub(super) queries: &'r [Query<'r>],
    pub(super) enough: &'r [usize],
    pub(super) exact: &'r mut Exact<'a>,
    pub(super) work: &'r mut Work,
    pub(super) results: &'r mut Results,
    pub(super) waiting: Waiting,
    /// The segments that no lane has begun.
    pub(super) segments: Range<usize>,
    /// The work since the last look for new tables.
    pub(super) tally: Tally,

    pub(super) goal: Goal,
    pub(super) mode: Mode,
    pub(super) limits: Limits,
    pub(super) probing: Probing,
    pub(super) rare_len: usize,
    /// A cursor stops early only from this length on, which no lookup can pass.
    pub(super) watched_len: usize,
    /// The most letters of a backward search.
    pub(super) longest_search: usize,
}
