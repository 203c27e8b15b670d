use stringkin::{core, ipm};

use stringkin::ipm::Letter as _;
use stringkin::ipm::MAX_TEXT_LEN as _;
fn index_interval_lcp<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
    starts: impl std::ops::RangeBounds<usize>,
) -> Result<ipm::Prefix, ipm::QueryError> {
    ipm::Index::interval_lcp(this, x, starts)
}
fn index_bounded_lcp<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
    y: impl std::ops::RangeBounds<usize>,
) -> Result<ipm::Prefix, ipm::QueryError> {
    ipm::Index::bounded_lcp(this, x, y)
}
fn index_lz_phrases<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
    y: impl std::ops::RangeBounds<usize>,
) -> Result<impl Iterator<Item = ipm::Phrase>, ipm::QueryError> {
    ipm::Index::lz_phrases(this, x, y)
}
fn index_find<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
    y: impl std::ops::RangeBounds<usize>,
) -> Result<ipm::Progression, ipm::QueryError> {
    ipm::Index::find(this, x, y)
}
fn index_find_all<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
    y: impl std::ops::RangeBounds<usize>,
) -> Result<impl Iterator<Item = ipm::Progression>, ipm::QueryError> {
    ipm::Index::find_all(this, x, y)
}
fn index_prefix_suffixes<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
    y: impl std::ops::RangeBounds<usize>,
    min_len: usize,
) -> Result<ipm::Progression, ipm::QueryError> {
    ipm::Index::prefix_suffixes(this, x, y, min_len)
}
fn index_periods<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
) -> Result<Vec<ipm::Progression>, ipm::QueryError> {
    ipm::Index::periods(this, x)
}
fn index_short_period<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
) -> Result<Option<usize>, ipm::QueryError> {
    ipm::Index::short_period(this, x)
}
fn index_is_primitive<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
) -> Result<bool, ipm::QueryError> {
    ipm::Index::is_primitive(this, x)
}
fn index_rotations<S: core::Letter>(
    this: &ipm::Index<S>,
    x: impl std::ops::RangeBounds<usize>,
    y: impl std::ops::RangeBounds<usize>,
) -> Result<ipm::Progression, ipm::QueryError> {
    ipm::Index::rotations(this, x, y)
}
