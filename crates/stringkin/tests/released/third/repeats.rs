use stringkin::{core, repeats, seqio};

use stringkin::repeats::BadLimits as _;
use stringkin::repeats::BadLimits::CopiesEndAt as _;
use stringkin::repeats::BadLimits::Periods as _;
use stringkin::repeats::MinCopies as _;
use stringkin::repeats::MinCopies::ByPeriod as _;
use stringkin::repeats::MinCopies::Each as _;
use stringkin::repeats::Repeat as _;
use stringkin::repeats::RepeatFormat as _;
use stringkin::repeats::RepeatRow as _;
use stringkin::repeats::RepeatSearch as _;
use stringkin::repeats::RunOptions as _;
use stringkin::repeats::run_options as _;
implements!(repeats::BadLimits: Clone + Copy + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(repeats::MinCopies: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn run_options(
    min_len: usize,
    periods: std::ops::RangeInclusive<usize>,
    copies: repeats::MinCopies,
) -> Result<core::RunOptions, repeats::BadLimits> {
    repeats::run_options(min_len, periods, copies)
}
fn repeat_row_fields<'a>(this: repeats::RepeatRow<'a>) {
    let _: &'a [u8] = this.name;
    let _: u64 = this.start;
    let _: u64 = this.end;
    let _: usize = this.period;
    let _: &'a [u8] = this.motif;
    let _: u64 = this.copies;
}
implements!(repeats::RepeatRow<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn repeat_search_find_in(
    this: &repeats::RepeatSearch,
    reader: &mut seqio::Reader,
    sink: &mut impl for<'r> seqio::rows::SinkOf<repeats::RepeatRow<'r>>,
) -> seqio::Result<()> {
    repeats::RepeatSearch::find_in(this, reader, sink)
}
