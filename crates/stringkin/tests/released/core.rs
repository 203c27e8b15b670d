use stringkin::core;

fn common_prefix<S: core::Symbol>(a: &[S], b: &[S]) -> usize {
    core::common_prefix(a, b)
}
fn common_suffix<S: core::Symbol>(a: &[S], b: &[S]) -> usize {
    core::common_suffix(a, b)
}
const _: usize = core::MAX_TEXT_LEN;
fn text_too_long_fields(this: core::TextTooLong) -> (usize,) {
    (this.len,)
}
implements!(core::TextTooLong: Clone + Copy + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn karp_rabin_new(seed: u64) -> core::KarpRabin {
    core::KarpRabin::new(seed)
}
fn karp_rabin_base(this: &core::KarpRabin) -> core::Residue {
    core::KarpRabin::base(this)
}
fn karp_rabin_power(this: &core::KarpRabin, len: usize) -> core::Residue {
    core::KarpRabin::power(this, len)
}
fn karp_rabin_powers(this: &core::KarpRabin) -> impl Iterator<Item = core::Residue> + use<> {
    core::KarpRabin::powers(this)
}
fn karp_rabin_of<S: core::Symbol>(this: &core::KarpRabin, text: &[S]) -> core::Residue {
    core::KarpRabin::of(this, text)
}
fn karp_rabin_append(this: &core::KarpRabin, string: core::Residue, symbol: u64) -> core::Residue {
    core::KarpRabin::append(this, string, symbol)
}
fn karp_rabin_concatenate(
    this: &core::KarpRabin,
    left: core::Residue,
    right: core::Residue,
    right_power: core::Residue,
) -> core::Residue {
    core::KarpRabin::concatenate(this, left, right, right_power)
}
fn karp_rabin_subtract_prefix(
    this: &core::KarpRabin,
    whole: core::Residue,
    prefix: core::Residue,
    rest_power: core::Residue,
) -> core::Residue {
    core::KarpRabin::subtract_prefix(this, whole, prefix, rest_power)
}
implements!(core::KarpRabin: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const _: core::Residue = core::Residue::ZERO;
const _: core::Residue = core::Residue::ONE;
fn residue_new(value: u64) -> core::Residue {
    core::Residue::new(value)
}
fn residue_value(this: core::Residue) -> u64 {
    core::Residue::value(this)
}
fn residue_pow(this: core::Residue, exponent: u64) -> core::Residue {
    core::Residue::pow(this, exponent)
}
fn residue_inverse(this: core::Residue) -> Option<core::Residue> {
    core::Residue::inverse(this)
}
implements!(core::Residue: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::ops::Add<Output = core::Residue> + std::ops::AddAssign + std::ops::Mul<Output = core::Residue> + std::ops::MulAssign + std::ops::Sub<Output = core::Residue> + std::ops::SubAssign + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn lce_new<S: core::Symbol>(text: &[S]) -> Result<core::Lce, core::TextTooLong> {
    core::Lce::new(text)
}
fn lce_from_suffix_array(array: core::SuffixArray) -> (core::Lce, Vec<u32>) {
    core::Lce::from_suffix_array(array)
}
fn lce_get(this: &core::Lce, i: usize, j: usize) -> usize {
    core::Lce::get(this, i, j)
}
fn lce_ranks<'t>(this: &'t core::Lce) -> &'t [u32] {
    core::Lce::ranks(this)
}
fn lce_lcp<'t>(this: &'t core::Lce) -> &'t core::RangeMin {
    core::Lce::lcp(this)
}
fn lce_heap_bytes(this: &core::Lce) -> usize {
    core::Lce::heap_bytes(this)
}
implements!(core::Lce: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn lyndon_array<S: core::Symbol>(text: &[S]) -> Result<Vec<u32>, core::TextTooLong> {
    core::lyndon_array(text)
}
fn lyndon_factors<T: Ord>(text: &[T]) -> impl Iterator<Item = std::ops::Range<usize>> {
    core::lyndon_factors(text)
}
fn agreement_fields(this: core::Agreement) -> (usize, u8) {
    let core::Agreement { len, difference } = this;
    (len, difference)
}
implements!(core::Agreement: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn packed_from_bytes<B: AsRef<[u8]>>(bytes: B, len: usize, dna: bool) -> Option<core::Packed<B>> {
    core::Packed::from_bytes(bytes, len, dna)
}
fn packed_as_bytes<'t, B: AsRef<[u8]>>(this: &'t core::Packed<B>) -> &'t [u8] {
    core::Packed::as_bytes(this)
}
fn packed_buffer<'t, B: AsRef<[u8]>>(this: &'t core::Packed<B>) -> &'t B {
    core::Packed::buffer(this)
}
fn packed_view<'t, B: AsRef<[u8]>>(this: &'t core::Packed<B>) -> core::Packed<&'t [u8]> {
    core::Packed::view(this)
}
fn packed_len<B: AsRef<[u8]>>(this: &core::Packed<B>) -> usize {
    core::Packed::len(this)
}
fn packed_is_empty<B: AsRef<[u8]>>(this: &core::Packed<B>) -> bool {
    core::Packed::is_empty(this)
}
fn packed_is_dna<B: AsRef<[u8]>>(this: &core::Packed<B>) -> bool {
    core::Packed::is_dna(this)
}
fn packed_chunk_len<B: AsRef<[u8]>>(this: &core::Packed<B>) -> usize {
    core::Packed::chunk_len(this)
}
fn packed_word<B: AsRef<[u8]>>(this: &core::Packed<B>, at: usize) -> u64 {
    core::Packed::word(this, at)
}
fn packed_word_before<B: AsRef<[u8]>>(this: &core::Packed<B>, end: usize) -> u64 {
    core::Packed::word_before(this, end)
}
fn packed_chunk<B: AsRef<[u8]>>(this: &core::Packed<B>, at: usize, len: usize) -> u64 {
    core::Packed::chunk(this, at, len)
}
fn packed_reverse_complement_chunk<B: AsRef<[u8]>>(
    this: &core::Packed<B>,
    end: usize,
    len: usize,
) -> u64 {
    core::Packed::reverse_complement_chunk(this, end, len)
}
fn packed_get<B: AsRef<[u8]>>(this: &core::Packed<B>, at: usize) -> u8 {
    core::Packed::get(this, at)
}
fn packed_prefetch<B: AsRef<[u8]>>(this: &core::Packed<B>, at: usize) {
    core::Packed::prefetch(this, at)
}
fn packed_common_prefix<B: AsRef<[u8]>, C: AsRef<[u8]>>(
    this: &core::Packed<B>,
    at: usize,
    other: &core::Packed<C>,
    other_at: usize,
    limit: usize,
) -> core::Agreement {
    core::Packed::common_prefix(this, at, other, other_at, limit)
}
fn packed_common_suffix<B: AsRef<[u8]>, C: AsRef<[u8]>>(
    this: &core::Packed<B>,
    end: usize,
    other: &core::Packed<C>,
    other_end: usize,
    limit: usize,
) -> core::Agreement {
    core::Packed::common_suffix(this, end, other, other_end, limit)
}
fn packed_unpack<B: AsRef<[u8]>>(
    this: &core::Packed<B>,
    range: std::ops::Range<usize>,
    out: &mut Vec<u8>,
) {
    core::Packed::unpack(this, range, out)
}
fn packed_new(dna: bool) -> core::Packed {
    core::Packed::new(dna)
}
fn packed_into_bytes(this: core::Packed) -> Vec<u8> {
    core::Packed::into_bytes(this)
}
fn packed_clear(this: &mut core::Packed) {
    core::Packed::clear(this)
}
fn packed_extend_from<C: AsRef<[u8]>>(
    this: &mut core::Packed,
    other: &core::Packed<C>,
    range: std::ops::Range<usize>,
) {
    core::Packed::extend_from(this, other, range)
}
fn packed_extend_reversed_from<C: AsRef<[u8]>>(
    this: &mut core::Packed,
    other: &core::Packed<C>,
    range: std::ops::Range<usize>,
) {
    core::Packed::extend_reversed_from(this, other, range)
}
fn packed_extend_with_reverse_complement(this: &mut core::Packed) {
    core::Packed::extend_with_reverse_complement(this)
}
fn packed_extend_letters(this: &mut core::Packed, letters: &[u8]) -> usize {
    core::Packed::extend_letters(this, letters)
}
implements!(core::Packed<Vec<u8>>: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn reverse_complement_word(word: u64) -> u64 {
    core::reverse_complement_word(word)
}
fn packed_ints_zeros(len: usize, largest: u64) -> core::PackedInts {
    core::PackedInts::zeros(len, largest)
}
fn packed_ints_from_slice<S: core::Symbol>(values: &[S]) -> core::PackedInts {
    core::PackedInts::from_slice(values)
}
fn packed_ints_len(this: &core::PackedInts) -> usize {
    core::PackedInts::len(this)
}
fn packed_ints_is_empty(this: &core::PackedInts) -> bool {
    core::PackedInts::is_empty(this)
}
fn packed_ints_width(this: &core::PackedInts) -> usize {
    core::PackedInts::width(this)
}
fn packed_ints_get(this: &core::PackedInts, index: usize) -> u64 {
    core::PackedInts::get(this, index)
}
fn packed_ints_set(this: &mut core::PackedInts, index: usize, value: u64) {
    core::PackedInts::set(this, index, value)
}
fn packed_ints_iter(
    this: &core::PackedInts,
) -> impl ExactSizeIterator<Item = u64> + DoubleEndedIterator {
    core::PackedInts::iter(this)
}
fn packed_ints_heap_bytes(this: &core::PackedInts) -> usize {
    core::PackedInts::heap_bytes(this)
}
implements!(core::PackedInts: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn range_min_new<T: Copy + Ord>(values: Vec<T>) -> core::RangeMin<T> {
    core::RangeMin::new(values)
}
fn range_min_values<'t, T: Copy + Ord>(this: &'t core::RangeMin<T>) -> &'t [T] {
    core::RangeMin::values(this)
}
fn range_min_min<T: Copy + Ord>(this: &core::RangeMin<T>, range: std::ops::Range<usize>) -> T {
    core::RangeMin::min(this, range)
}
fn range_min_next_below<T: Copy + Ord>(
    this: &core::RangeMin<T>,
    start: usize,
    bound: T,
) -> Option<usize> {
    core::RangeMin::next_below(this, start, bound)
}
fn range_min_previous_below<T: Copy + Ord>(
    this: &core::RangeMin<T>,
    end: usize,
    bound: T,
) -> Option<usize> {
    core::RangeMin::previous_below(this, end, bound)
}
fn range_min_heap_bytes<T: Copy + Ord>(this: &core::RangeMin<T>) -> usize {
    core::RangeMin::heap_bytes(this)
}
implements!(core::RangeMin<u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rank_select_from_ones(len: usize, ones: impl IntoIterator<Item = usize>) -> core::RankSelect {
    core::RankSelect::from_ones(len, ones)
}
fn rank_select_from_words(len: usize, words: &[u64]) -> core::RankSelect {
    core::RankSelect::from_words(len, words)
}
fn rank_select_len(this: &core::RankSelect) -> usize {
    core::RankSelect::len(this)
}
fn rank_select_is_empty(this: &core::RankSelect) -> bool {
    core::RankSelect::is_empty(this)
}
fn rank_select_count_ones(this: &core::RankSelect) -> usize {
    core::RankSelect::count_ones(this)
}
fn rank_select_get(this: &core::RankSelect, position: usize) -> bool {
    core::RankSelect::get(this, position)
}
fn rank_select_rank1(this: &core::RankSelect, end: usize) -> usize {
    core::RankSelect::rank1(this, end)
}
fn rank_select_rank0(this: &core::RankSelect, end: usize) -> usize {
    core::RankSelect::rank0(this, end)
}
fn rank_select_select1(this: &core::RankSelect, rank: usize) -> Option<usize> {
    core::RankSelect::select1(this, rank)
}
fn rank_select_select0(this: &core::RankSelect, rank: usize) -> Option<usize> {
    core::RankSelect::select0(this, rank)
}
fn rank_select_heap_bytes(this: &core::RankSelect) -> usize {
    core::RankSelect::heap_bytes(this)
}
implements!(core::RankSelect: Clone + Eq + FromIterator<bool> + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn run_start(this: &core::Run) -> usize {
    core::Run::start(this)
}
fn run_end(this: &core::Run) -> usize {
    core::Run::end(this)
}
fn run_span(this: &core::Run) -> std::ops::Range<usize> {
    core::Run::span(this)
}
fn run_period(this: &core::Run) -> usize {
    core::Run::period(this)
}
fn run_lyndon_root(this: &core::Run) -> std::ops::Range<usize> {
    core::Run::lyndon_root(this)
}
implements!(core::Run: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn long_runs<S: core::Symbol>(
    text: &[S],
    min_len: usize,
) -> Result<Vec<core::Run>, core::TextTooLong> {
    core::long_runs(text, min_len)
}
fn runs<S: core::Symbol>(text: &[S]) -> Result<Vec<core::Run>, core::TextTooLong> {
    core::runs(text)
}
fn suffix_array_new<S: core::Symbol>(text: &[S]) -> Result<core::SuffixArray, core::TextTooLong> {
    core::SuffixArray::new(text)
}
fn suffix_array_suffixes<'t>(this: &'t core::SuffixArray) -> &'t [u32] {
    core::SuffixArray::suffixes(this)
}
fn suffix_array_lcp<'t>(this: &'t core::SuffixArray) -> &'t [u32] {
    core::SuffixArray::lcp(this)
}
fn suffix_array_ranks(this: &core::SuffixArray) -> Vec<u32> {
    core::SuffixArray::ranks(this)
}
fn suffix_array_into_parts(this: core::SuffixArray) -> (Vec<u32>, Vec<u32>) {
    core::SuffixArray::into_parts(this)
}
implements!(core::SuffixArray: Clone + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn sort_suffixes<S: core::Symbol>(text: &[S]) -> Result<Vec<u32>, core::TextTooLong> {
    core::sort_suffixes(text)
}
fn compact_text_new<S: core::Symbol>(
    text: &[S],
) -> Result<core::CompactText<S>, core::TextTooLong> {
    core::CompactText::new(text)
}
fn compact_text_ranks<'t, S: core::Symbol>(this: &'t core::CompactText<S>) -> &'t [u32] {
    core::CompactText::ranks(this)
}
fn compact_text_into_ranks<S: core::Symbol>(this: core::CompactText<S>) -> Vec<u32> {
    core::CompactText::into_ranks(this)
}
fn compact_text_alphabet<'t, S: core::Symbol>(this: &'t core::CompactText<S>) -> &'t [S] {
    core::CompactText::alphabet(this)
}
fn compact_text_rank_of<S: core::Symbol>(this: &core::CompactText<S>, symbol: S) -> Option<u32> {
    core::CompactText::rank_of(this, symbol)
}
implements!(core::CompactText<u8>: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn symbol<S: core::Symbol>() {
    fn is<
        S: Copy
            + Ord
            + std::hash::Hash
            + std::fmt::Debug
            + Default
            + Into<u64>
            + Send
            + Sync
            + 'static,
    >() {
    }
    is::<S>();
    symbol::<u8>();
    symbol::<u16>();
    symbol::<u32>();
    symbol::<u64>();
}
