use stringkin::{core, ipm};

use stringkin::ipm::Symbol as _;
use stringkin::ipm::TextTooLong as _;
fn phrase_fields(this: ipm::Phrase) -> (std::ops::Range<usize>, Option<usize>) {
    (this.span, this.source)
}
implements!(ipm::Phrase: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn prefix_fields(this: ipm::Prefix) -> (usize, Option<usize>) {
    (this.len, this.source)
}
implements!(ipm::Prefix: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn query_error_variants(this: ipm::QueryError) {
    match this {
        ipm::QueryError::Reversed { range } => drop::<(std::ops::Range<usize>,)>((range,)),
        ipm::QueryError::RangeOutOfBounds { range, text_len } => {
            drop::<(std::ops::Range<usize>, usize)>((range, text_len))
        }
        ipm::QueryError::PositionOutOfBounds { position, text_len } => {
            drop::<(usize, usize)>((position, text_len))
        }
        ipm::QueryError::WindowTooLong { x_len, y_len } => drop::<(usize, usize)>((x_len, y_len)),
        ipm::QueryError::BadDelta { delta } => drop::<(f64,)>((delta,)),
        _ => {}
    }
}
implements!(ipm::QueryError: Clone + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn index_interval_lcp<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
    starts: std::ops::Range<usize>,
) -> Result<ipm::Prefix, ipm::QueryError> {
    ipm::Index::interval_lcp(this, x, starts)
}
fn index_bounded_lcp<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
    y: std::ops::Range<usize>,
) -> Result<ipm::Prefix, ipm::QueryError> {
    ipm::Index::bounded_lcp(this, x, y)
}
fn index_lz_phrases<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
    y: std::ops::Range<usize>,
) -> Result<impl Iterator<Item = ipm::Phrase>, ipm::QueryError> {
    ipm::Index::lz_phrases(this, x, y)
}
fn index_find<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
    y: std::ops::Range<usize>,
) -> Result<ipm::Progression, ipm::QueryError> {
    ipm::Index::find(this, x, y)
}
fn index_find_all<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
    y: std::ops::Range<usize>,
) -> Result<impl Iterator<Item = ipm::Progression>, ipm::QueryError> {
    ipm::Index::find_all(this, x, y)
}
fn index_new<S: core::Symbol>(text: &[S]) -> Result<ipm::Index<S>, core::TextTooLong> {
    ipm::Index::new(text)
}
fn index_with_seed<S: core::Symbol>(
    text: &[S],
    seed: u64,
) -> Result<ipm::Index<S>, core::TextTooLong> {
    ipm::Index::with_seed(text, seed)
}
fn index_text<'t, S: core::Symbol>(this: &'t ipm::Index<S>) -> &'t [S] {
    ipm::Index::text(this)
}
fn index_heap_bytes<S: core::Symbol>(this: &ipm::Index<S>) -> usize {
    ipm::Index::heap_bytes(this)
}
fn index_lcp<S: core::Symbol>(
    this: &ipm::Index<S>,
    i: usize,
    j: usize,
) -> Result<usize, ipm::QueryError> {
    ipm::Index::lcp(this, i, j)
}
fn index_prefix_suffixes<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
    y: std::ops::Range<usize>,
    min_len: usize,
) -> Result<ipm::Progression, ipm::QueryError> {
    ipm::Index::prefix_suffixes(this, x, y, min_len)
}
fn index_periods<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
) -> Result<Vec<ipm::Progression>, ipm::QueryError> {
    ipm::Index::periods(this, x)
}
fn index_short_period<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
) -> Result<Option<usize>, ipm::QueryError> {
    ipm::Index::short_period(this, x)
}
fn index_is_primitive<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
) -> Result<bool, ipm::QueryError> {
    ipm::Index::is_primitive(this, x)
}
fn index_rotations<S: core::Symbol>(
    this: &ipm::Index<S>,
    x: std::ops::Range<usize>,
    y: std::ops::Range<usize>,
) -> Result<ipm::Progression, ipm::QueryError> {
    ipm::Index::rotations(this, x, y)
}
fn index_subrepetitions<S: core::Symbol>(
    this: &ipm::Index<S>,
    delta: f64,
    periods: impl std::ops::RangeBounds<usize>,
) -> Result<Vec<ipm::Subrepetition>, ipm::QueryError> {
    ipm::Index::subrepetitions(this, delta, periods)
}
implements!(ipm::Index<u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const _: ipm::Progression = ipm::Progression::EMPTY;
fn progression_first(this: &ipm::Progression) -> Option<usize> {
    ipm::Progression::first(this)
}
fn progression_last(this: &ipm::Progression) -> Option<usize> {
    ipm::Progression::last(this)
}
fn progression_get(this: &ipm::Progression, index: usize) -> Option<usize> {
    ipm::Progression::get(this, index)
}
fn progression_step(this: &ipm::Progression) -> usize {
    ipm::Progression::step(this)
}
fn progression_len(this: &ipm::Progression) -> usize {
    ipm::Progression::len(this)
}
fn progression_is_empty(this: &ipm::Progression) -> bool {
    ipm::Progression::is_empty(this)
}
fn progression_contains(this: &ipm::Progression, number: usize) -> bool {
    ipm::Progression::contains(this, number)
}
fn progression_iter(this: &ipm::Progression) -> ipm::Terms {
    ipm::Progression::iter(this)
}
implements!(ipm::Progression: Clone + Copy + Eq + IntoIterator<Item = usize> + PartialEq + Send + Sync + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(&'static ipm::Progression: IntoIterator<Item = usize>);
implements!(ipm::Terms: Clone + DoubleEndedIterator + ExactSizeIterator + Iterator<Item = usize> + Send + Sync + std::fmt::Debug + std::iter::FusedIterator + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn subrepetition_span(this: &ipm::Subrepetition) -> std::ops::Range<usize> {
    ipm::Subrepetition::span(this)
}
fn subrepetition_period(this: &ipm::Subrepetition) -> usize {
    ipm::Subrepetition::period(this)
}
implements!(ipm::Subrepetition: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
