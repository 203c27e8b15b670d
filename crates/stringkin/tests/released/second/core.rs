use stringkin::core;

fn compact_text_rank_of<S: core::Letter>(this: &core::CompactText<S>, letter: S) -> Option<u32> {
    core::CompactText::rank_of(this, letter)
}
fn karp_rabin_append(this: &core::KarpRabin, string: core::Residue, letter: u64) -> core::Residue {
    core::KarpRabin::append(this, string, letter)
}
fn letter<S: core::Letter>() {
    fn is<S: Copy + Ord + std::hash::Hash + std::fmt::Debug + Default + Send + Sync + 'static>() {}
    is::<S>();
    letter::<u8>();
    letter::<u16>();
    letter::<u32>();
    letter::<u64>();
}
fn symbol<S: core::Symbol>() {
    fn is<S: core::Letter + Into<u64>>() {}
    is::<S>();
    symbol::<u8>();
    symbol::<u16>();
    symbol::<u32>();
    symbol::<u64>();
}
fn max_k_variants(this: core::MaxK) {
    match this {
        core::MaxK::Finite(f0) => drop::<(usize,)>((f0,)),
        core::MaxK::Infinite => {}
    }
}
implements!(core::MaxK: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn packed_ints_from_slice<S: Copy + Ord + Into<u64>>(values: &[S]) -> core::PackedInts {
    core::PackedInts::from_slice(values)
}
fn run_motif(this: &core::Run) -> std::ops::Range<usize> {
    core::Run::motif(this)
}
fn run_copies(this: &core::Run) -> usize {
    core::Run::copies(this)
}
fn run_finder_new(options: core::RunOptions) -> core::RunFinder {
    core::RunFinder::new(options)
}
fn run_finder_find<'t, S: core::Letter>(
    this: &'t mut core::RunFinder,
    text: &[S],
) -> Result<&'t [core::Run], core::TextTooLong> {
    core::RunFinder::find(this, text)
}
implements!(core::RunFinder: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn run_options_new() -> core::RunOptions {
    core::RunOptions::new()
}
fn run_options_min_len(this: core::RunOptions, min_len: usize) -> core::RunOptions {
    core::RunOptions::min_len(this, min_len)
}
fn run_options_min_period(this: core::RunOptions, period: usize) -> core::RunOptions {
    core::RunOptions::min_period(this, period)
}
fn run_options_max_period(this: core::RunOptions, period: usize) -> core::RunOptions {
    core::RunOptions::max_period(this, period)
}
fn run_options_min_copies(this: core::RunOptions, copies: usize) -> core::RunOptions {
    core::RunOptions::min_copies(this, copies)
}
fn run_options_min_copies_by_period(
    this: core::RunOptions,
    copies: impl IntoIterator<Item = usize>,
) -> core::RunOptions {
    core::RunOptions::min_copies_by_period(this, copies)
}
fn run_options_periods(this: &core::RunOptions) -> std::ops::RangeInclusive<usize> {
    core::RunOptions::periods(this)
}
fn run_options_admits(this: &core::RunOptions, len: usize, period: usize) -> bool {
    core::RunOptions::admits(this, len, period)
}
fn run_options_least_len(this: &core::RunOptions) -> usize {
    core::RunOptions::least_len(this)
}
implements!(core::RunOptions: Clone + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
