use stringkin::classify;

use stringkin::classify::Classes as _;
use stringkin::classify::Fit as _;
use stringkin::classify::Mixture as _;
use stringkin::classify::low_complexity as _;
fn classes_new() -> classify::Classes {
    classify::Classes::new()
}
fn classes_add(
    this: &mut classify::Classes,
    genomes: &[usize],
    near: &[usize],
    reads: u64,
) -> usize {
    classify::Classes::add(this, genomes, near, reads)
}
fn classes_merge(this: &mut classify::Classes, other: &classify::Classes) -> Vec<usize> {
    classify::Classes::merge(this, other)
}
fn classes_len(this: &classify::Classes) -> usize {
    classify::Classes::len(this)
}
fn classes_is_empty(this: &classify::Classes) -> bool {
    classify::Classes::is_empty(this)
}
fn classes_reads(this: &classify::Classes, class: usize) -> u64 {
    classify::Classes::reads(this, class)
}
fn classes_genomes(this: &classify::Classes, class: usize) -> impl Iterator<Item = usize> + Clone {
    classify::Classes::genomes(this, class)
}
fn classes_estimate(this: &classify::Classes, lengths: &[u64]) -> classify::Mixture {
    classify::Classes::estimate(this, lengths)
}
fn classes_try_estimate<E>(
    this: &classify::Classes,
    lengths: &[u64],
    check: impl FnMut() -> Result<(), E>,
) -> Result<classify::Mixture, E> {
    classify::Classes::try_estimate::<E>(this, lengths, check)
}
implements!(classify::Classes: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn low_complexity(dna: &[u8]) -> Vec<std::ops::Range<usize>> {
    classify::low_complexity(dna)
}
fn fit_new() -> classify::Fit {
    classify::Fit::new()
}
fn fit_add(this: &mut classify::Fit, covered: impl IntoIterator<Item = (usize, u64)>) {
    classify::Fit::add(this, covered)
}
fn fit_finish(this: &mut classify::Fit, least: u64, slack: u64) -> (u64, &[usize], &[usize]) {
    classify::Fit::finish(this, least, slack)
}
implements!(classify::Fit: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn mixture_reads(this: &classify::Mixture, genome: usize) -> f64 {
    classify::Mixture::reads(this, genome)
}
fn mixture_has_reads(this: &classify::Mixture, genome: usize) -> bool {
    classify::Mixture::has_reads(this, genome)
}
fn mixture_probabilities(
    this: &classify::Mixture,
    genomes: impl Iterator<Item = usize> + Clone,
) -> impl Iterator<Item = (usize, f64)> {
    classify::Mixture::probabilities(this, genomes)
}
fn mixture_alike(this: &classify::Mixture) -> &[Vec<usize>] {
    classify::Mixture::alike(this)
}
implements!(classify::Mixture: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
