use stringkin::{core, simon};

use stringkin::simon::Symbol as _;
fn arch_factorization_new<S: core::Symbol>(word: &[S]) -> simon::ArchFactorization<S> {
    simon::ArchFactorization::new(word)
}
fn arch_factorization_over<S: core::Symbol>(
    word: &[S],
    alphabet: &[S],
) -> simon::ArchFactorization<S> {
    simon::ArchFactorization::over(word, alphabet)
}
fn arch_factorization_arches<S: core::Symbol>(
    this: &simon::ArchFactorization<S>,
) -> impl DoubleEndedIterator<Item = std::ops::Range<usize>> + ExactSizeIterator {
    simon::ArchFactorization::arches(this)
}
fn arch_factorization_rest<S: core::Symbol>(
    this: &simon::ArchFactorization<S>,
) -> std::ops::Range<usize> {
    simon::ArchFactorization::rest(this)
}
fn arch_factorization_modus<'t, S: core::Symbol>(this: &'t simon::ArchFactorization<S>) -> &'t [S] {
    simon::ArchFactorization::modus(this)
}
fn arch_factorization_universality_index<S: core::Symbol>(
    this: &simon::ArchFactorization<S>,
) -> usize {
    simon::ArchFactorization::universality_index(this)
}
implements!(simon::ArchFactorization<u8>: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn universality_index<S: core::Symbol>(word: &[S]) -> usize {
    simon::universality_index(word)
}
fn x_coordinates<S: core::Symbol>(word: &[S]) -> Vec<usize> {
    simon::x_coordinates(word)
}
fn y_coordinates<S: core::Symbol>(word: &[S]) -> Vec<usize> {
    simon::y_coordinates(word)
}
fn difference_max_k<S>(this: &simon::Difference<S>) -> usize {
    simon::Difference::max_k(this)
}
fn difference_subsequence<'t, S>(this: &'t simon::Difference<S>) -> &'t [S] {
    simon::Difference::subsequence(this)
}
fn difference_is_in_first<S>(this: &simon::Difference<S>) -> bool {
    simon::Difference::is_in_first(this)
}
implements!(simon::Difference<u8>: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn max_k_variants(this: simon::MaxK) {
    match this {
        simon::MaxK::Finite(f0) => drop::<(usize,)>((f0,)),
        simon::MaxK::Infinite => {}
    }
}
implements!(simon::MaxK: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn distinguish<S: core::Symbol>(u: &[S], v: &[S]) -> Option<simon::Difference<S>> {
    simon::distinguish(u, v)
}
fn max_k<S: core::Symbol>(u: &[S], v: &[S]) -> simon::MaxK {
    simon::max_k(u, v)
}
fn block_starts(this: &simon::Block) -> std::ops::RangeInclusive<usize> {
    simon::Block::starts(this)
}
fn block_ends(this: &simon::Block) -> std::ops::RangeInclusive<usize> {
    simon::Block::ends(this)
}
fn block_count(this: &simon::Block) -> u128 {
    simon::Block::count(this)
}
fn block_longest(this: &simon::Block) -> std::ops::Range<usize> {
    simon::Block::longest(this)
}
fn block_shortest(this: &simon::Block) -> std::ops::Range<usize> {
    simon::Block::shortest(this)
}
fn block_matches(this: &simon::Block) -> impl Iterator<Item = std::ops::Range<usize>> + use<> {
    simon::Block::matches(this)
}
implements!(simon::Block: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(simon::Blocks<'static, u8>: Clone + Iterator<Item = simon::Block> + Send + Sync + std::fmt::Debug + std::iter::FusedIterator + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn pattern_new<S: core::Symbol>(pattern: &[S], k: usize) -> simon::Pattern<S> {
    simon::Pattern::new(pattern, k)
}
fn pattern_blocks<'a, S: core::Symbol>(
    this: &'a simon::Pattern<S>,
    text: &'a [S],
) -> simon::Blocks<'a, S> {
    simon::Pattern::blocks(this, text)
}
fn pattern_matches<'a, S: core::Symbol>(
    this: &'a simon::Pattern<S>,
    text: &'a [S],
) -> impl Iterator<Item = std::ops::Range<usize>> {
    simon::Pattern::matches(this, text)
}
fn pattern_count<S: core::Symbol>(this: &simon::Pattern<S>, text: &[S]) -> u128 {
    simon::Pattern::count(this, text)
}
fn pattern_longest<S: core::Symbol>(
    this: &simon::Pattern<S>,
    text: &[S],
) -> Option<std::ops::Range<usize>> {
    simon::Pattern::longest(this, text)
}
fn pattern_shortest<S: core::Symbol>(
    this: &simon::Pattern<S>,
    text: &[S],
) -> Option<std::ops::Range<usize>> {
    simon::Pattern::shortest(this, text)
}
fn pattern_shortest_subsequence<S: core::Symbol>(
    this: &simon::Pattern<S>,
    text: &[S],
) -> Option<Vec<usize>> {
    simon::Pattern::shortest_subsequence(this, text)
}
implements!(simon::Pattern<u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn congruent<S: core::Symbol>(u: &[S], v: &[S], k: usize) -> bool {
    simon::congruent(u, v, k)
}
fn normal_form<S: core::Symbol>(word: &[S], k: usize) -> Vec<S> {
    simon::normal_form(word, k)
}
fn rankers_new<S: core::Symbol>(word: &[S]) -> simon::Rankers<S> {
    simon::Rankers::new(word)
}
fn rankers_x<S: core::Symbol>(this: &simon::Rankers<S>, from: usize, symbol: S) -> Option<usize> {
    simon::Rankers::x(this, from, symbol)
}
fn rankers_y<S: core::Symbol>(this: &simon::Rankers<S>, from: usize, symbol: S) -> Option<usize> {
    simon::Rankers::y(this, from, symbol)
}
fn rankers_x_chain<S: core::Symbol>(
    this: &simon::Rankers<S>,
    from: usize,
    chain: &[S],
) -> Option<usize> {
    simon::Rankers::x_chain(this, from, chain)
}
fn rankers_y_chain<S: core::Symbol>(
    this: &simon::Rankers<S>,
    from: usize,
    chain: &[S],
) -> Option<usize> {
    simon::Rankers::y_chain(this, from, chain)
}
implements!(simon::Rankers<u8>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn threshold<S: core::Symbol>(pattern: &[S], text: &[S], at_least: u128) -> Option<simon::MaxK> {
    simon::threshold(pattern, text, at_least)
}
