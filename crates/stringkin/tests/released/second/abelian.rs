use stringkin::{abelian, core};

use stringkin::abelian::Letter as _;
use stringkin::abelian::MAX_TEXT_LEN as _;
use stringkin::abelian::MaxK as _;
use stringkin::abelian::TextTooLong as _;
fn largest_k<S: core::Letter>(u: &[S], v: &[S]) -> Result<core::MaxK, abelian::Error> {
    abelian::largest_k(u, v)
}
fn amortised_matcher_push<S: core::Letter>(
    this: &mut abelian::AmortisedMatcher<S>,
    letter: S,
) -> Option<abelian::Match> {
    abelian::AmortisedMatcher::push(this, letter)
}
fn amortised_matcher_feed_with<S: core::Letter>(
    this: &mut abelian::AmortisedMatcher<S>,
    chunk: &[S],
    found: impl FnMut(abelian::Match),
) {
    abelian::AmortisedMatcher::feed_with(this, chunk, found)
}
fn real_time_matcher_push<S: core::Letter>(
    this: &mut abelian::RealTimeMatcher<S>,
    letter: S,
) -> Option<abelian::Match> {
    abelian::RealTimeMatcher::push(this, letter)
}
fn real_time_matcher_feed_with<S: core::Letter>(
    this: &mut abelian::RealTimeMatcher<S>,
    chunk: &[S],
    found: impl FnMut(abelian::Match),
) {
    abelian::RealTimeMatcher::feed_with(this, chunk, found)
}
fn stream_feed_with<'a, S: core::Letter>(
    this: &mut abelian::Stream<'a, S>,
    chunk: &[S],
    found: impl FnMut(abelian::Match),
) {
    abelian::Stream::feed_with(this, chunk, found)
}
fn stream_finish_with<'a, S: core::Letter>(
    this: &mut abelian::Stream<'a, S>,
    found: impl FnMut(abelian::Match),
) {
    abelian::Stream::finish_with(this, found)
}
