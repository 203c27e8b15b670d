use stringkin::{abelian, core};

use stringkin::abelian::Symbol as _;
fn encoding_new<S: core::Symbol>(
    word: &[S],
    k: usize,
) -> Result<abelian::Encoding, abelian::Error> {
    abelian::Encoding::new(word, k)
}
fn encoding_ranks<'t>(this: &'t abelian::Encoding) -> &'t [u32] {
    abelian::Encoding::ranks(this)
}
fn encoding_distinct(this: &abelian::Encoding) -> usize {
    abelian::Encoding::distinct(this)
}
implements!(abelian::Encoding: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn distance<S: core::Symbol>(u: &[S], v: &[S], k: usize) -> Result<usize, abelian::Error> {
    abelian::distance(u, v, k)
}
fn equivalent<S: core::Symbol>(u: &[S], v: &[S], k: usize) -> Result<bool, abelian::Error> {
    abelian::equivalent(u, v, k)
}
fn max_k<S: core::Symbol>(u: &[S], v: &[S]) -> Result<Option<usize>, abelian::Error> {
    abelian::max_k(u, v)
}
fn error_variants(this: abelian::Error) {
    match this {
        abelian::Error::ZeroK => {}
        abelian::Error::ExponentTooSmall(f0) => drop::<(usize,)>((f0,)),
        abelian::Error::PatternTooLong(f0) => drop::<(usize,)>((f0,)),
        abelian::Error::TextTooLong(f0) => drop::<(core::TextTooLong,)>((f0,)),
        _ => {}
    }
}
implements!(abelian::Error: Clone + Copy + Eq + From<core::TextTooLong> + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const _: usize = abelian::MAX_PATTERN_LEN;
fn index_new<'a, S: core::Symbol>(
    text: &'a [S],
    k: usize,
) -> Result<abelian::Index<'a, S>, abelian::Error> {
    abelian::Index::new(text, k)
}
fn index_matches<'a, S: core::Symbol>(
    this: &abelian::Index<'a, S>,
    pattern: &[S],
    options: abelian::Options,
) -> Result<Vec<abelian::Match>, abelian::Error> {
    abelian::Index::matches(this, pattern, options)
}
fn index_contains<'a, S: core::Symbol>(
    this: &abelian::Index<'a, S>,
    pattern: &[S],
    options: abelian::Options,
) -> Result<bool, abelian::Error> {
    abelian::Index::contains(this, pattern, options)
}
implements!(abelian::Index<'static, u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn matches_by_encoding<S: core::Symbol>(
    pattern: &[S],
    text: &[S],
    k: usize,
    options: abelian::Options,
) -> Result<Vec<abelian::Match>, abelian::Error> {
    abelian::matches_by_encoding(pattern, text, k, options)
}
fn amortised_matcher_new<S: core::Symbol>(
    pattern: &[S],
    k: usize,
    options: abelian::Options,
) -> Result<abelian::AmortisedMatcher<S>, abelian::Error> {
    abelian::AmortisedMatcher::new(pattern, k, options)
}
fn amortised_matcher_push<S: core::Symbol>(
    this: &mut abelian::AmortisedMatcher<S>,
    symbol: S,
) -> Option<abelian::Match> {
    abelian::AmortisedMatcher::push(this, symbol)
}
fn amortised_matcher_reset<S: core::Symbol>(this: &mut abelian::AmortisedMatcher<S>) {
    abelian::AmortisedMatcher::reset(this)
}
implements!(abelian::AmortisedMatcher<u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn real_time_matcher_new<S: core::Symbol>(
    pattern: &[S],
    k: usize,
    options: abelian::Options,
) -> Result<abelian::RealTimeMatcher<S>, abelian::Error> {
    abelian::RealTimeMatcher::new(pattern, k, options)
}
fn real_time_matcher_push<S: core::Symbol>(
    this: &mut abelian::RealTimeMatcher<S>,
    symbol: S,
) -> Option<abelian::Match> {
    abelian::RealTimeMatcher::push(this, symbol)
}
fn real_time_matcher_reset<S: core::Symbol>(this: &mut abelian::RealTimeMatcher<S>) {
    abelian::RealTimeMatcher::reset(this)
}
implements!(abelian::RealTimeMatcher<u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn options_new() -> abelian::Options {
    abelian::Options::new()
}
fn options_extended(this: abelian::Options, extended: bool) -> abelian::Options {
    abelian::Options::extended(this, extended)
}
fn options_delta(this: abelian::Options, delta: usize) -> abelian::Options {
    abelian::Options::delta(this, delta)
}
fn options_same_factors(this: abelian::Options, same_factors: bool) -> abelian::Options {
    abelian::Options::same_factors(this, same_factors)
}
implements!(abelian::Options: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn power_start(this: &abelian::Power) -> usize {
    abelian::Power::start(this)
}
fn power_end(this: &abelian::Power) -> usize {
    abelian::Power::end(this)
}
fn power_span(this: &abelian::Power) -> std::ops::Range<usize> {
    abelian::Power::span(this)
}
fn power_block_len(this: &abelian::Power) -> usize {
    abelian::Power::block_len(this)
}
implements!(abelian::Power: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(abelian::Powers<'static, u8>: Clone + Iterator<Item = abelian::Power> + Send + Sync + std::fmt::Debug + std::iter::FusedIterator + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn powers<S: core::Symbol>(
    word: &[S],
    k: usize,
    exponent: usize,
    block_lens: impl std::ops::RangeBounds<usize>,
) -> Result<abelian::Powers<'_, S>, abelian::Error> {
    abelian::powers(word, k, exponent, block_lens)
}
fn matcher_new<S: core::Symbol>(
    pattern: &[S],
    k: usize,
    options: abelian::Options,
) -> Result<abelian::Matcher<S>, abelian::Error> {
    abelian::Matcher::new(pattern, k, options)
}
fn matcher_matches<'a, S: core::Symbol>(
    this: &'a abelian::Matcher<S>,
    text: &'a [S],
) -> abelian::Matches<'a, S> {
    abelian::Matcher::matches(this, text)
}
fn matcher_stream<'t, S: core::Symbol>(this: &'t abelian::Matcher<S>) -> abelian::Stream<'t, S> {
    abelian::Matcher::stream(this)
}
implements!(abelian::Matcher<u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(abelian::Matches<'static, u8>: Clone + Iterator<Item = abelian::Match> + Send + Sync + std::fmt::Debug + std::iter::FusedIterator + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn stream_feed<'t, 'a, S: core::Symbol>(
    this: &'t mut abelian::Stream<'a, S>,
    chunk: &[S],
) -> impl Iterator<Item = abelian::Match> + use<'t, 'a, S> {
    abelian::Stream::feed(this, chunk)
}
fn stream_finish<'t, 'a, S: core::Symbol>(
    this: &'t mut abelian::Stream<'a, S>,
) -> impl Iterator<Item = abelian::Match> + use<'t, 'a, S> {
    abelian::Stream::finish(this)
}
implements!(abelian::Stream<'static, u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn match_start(this: &abelian::Match) -> usize {
    abelian::Match::start(this)
}
fn match_end(this: &abelian::Match) -> usize {
    abelian::Match::end(this)
}
fn match_span(this: &abelian::Match) -> std::ops::Range<usize> {
    abelian::Match::span(this)
}
fn match_distance(this: &abelian::Match) -> usize {
    abelian::Match::distance(this)
}
implements!(abelian::Match: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
