use stringkin::core;

use stringkin_prefilter::Lookups as _;
use stringkin_prefilter::Packed as _;
use stringkin_prefilter::Prefilter as _;
use stringkin_prefilter::ReadPrefilter as _;
use stringkin_prefilter::Syncmers as _;
fn lookups_clear(this: &mut stringkin_prefilter::Lookups) {
    stringkin_prefilter::Lookups::clear(this)
}
fn lookups_ask(
    this: &mut stringkin_prefilter::Lookups,
    prefilter: &stringkin_prefilter::Prefilter,
    bases: &core::Packed<&[u8]>,
    starts: std::ops::Range<usize>,
    lmer_len: usize,
) -> usize {
    stringkin_prefilter::Lookups::ask(this, prefilter, bases, starts, lmer_len)
}
fn lookups_answer<'s>(
    this: &'s stringkin_prefilter::Lookups,
    prefilter: &'s stringkin_prefilter::Prefilter,
    lmer_len: usize,
) -> impl Iterator<Item = u64> {
    stringkin_prefilter::Lookups::answer(this, prefilter, lmer_len)
}
implements!(stringkin_prefilter::Lookups: Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn prefilter_lmer_len(this: &stringkin_prefilter::Prefilter) -> usize {
    stringkin_prefilter::Prefilter::lmer_len(this)
}
implements!(stringkin_prefilter::Prefilter: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const _: usize = stringkin_prefilter::ReadPrefilter::SHORTEST;
fn read_prefilter_may_match(
    this: &stringkin_prefilter::ReadPrefilter,
    query: &[u8],
    min_len: usize,
) -> bool {
    stringkin_prefilter::ReadPrefilter::may_match(this, query, min_len)
}
implements!(stringkin_prefilter::ReadPrefilter: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn syncmers_new(lmer_len: usize, rare_len: usize) -> Option<stringkin_prefilter::Syncmers> {
    stringkin_prefilter::Syncmers::new(lmer_len, rare_len)
}
fn syncmers_among(this: stringkin_prefilter::Syncmers, len: usize) -> usize {
    stringkin_prefilter::Syncmers::among(this, len)
}
implements!(stringkin_prefilter::Syncmers: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
