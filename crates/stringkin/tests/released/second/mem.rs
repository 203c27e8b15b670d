use stringkin::{grammar, mem};

use stringkin::mem::Genome as _;
use stringkin::mem::GenomeId as _;
use stringkin::mem::Genomes as _;
use stringkin::mem::Grouping as _;
fn index_check(this: &mem::Index) -> Result<(), grammar::Error> {
    mem::Index::check(this)
}
fn index_from_records(
    alphabet: grammar::Alphabet,
    records: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
) -> Result<mem::Index, grammar::Error> {
    mem::Index::from_records(alphabet, records)
}
fn index_with_progress(
    grammar: grammar::Grammar,
    threads: usize,
    progress: impl FnMut(&str, u64, u64),
) -> mem::Index {
    mem::Index::with_progress(grammar, threads, progress)
}
fn index_open_with_threads(
    path: impl AsRef<std::path::Path>,
    threads: usize,
) -> Result<mem::Index, grammar::Error> {
    mem::Index::open_with_threads(path, threads)
}
fn options_each_strand(this: mem::Options, each_strand: bool) -> mem::Options {
    mem::Options::each_strand(this, each_strand)
}
fn options_group_by(this: mem::Options, grouping: grammar::Grouping) -> mem::Options {
    mem::Options::group_by(this, grouping)
}
fn options_min_genomes(this: mem::Options, k: usize) -> mem::Options {
    mem::Options::min_genomes(this, k)
}
fn options_grouping(this: mem::Options) -> grammar::Grouping {
    mem::Options::grouping(this)
}
fn options_shortest(this: mem::Options) -> usize {
    mem::Options::shortest(this)
}
fn options_has_count(this: mem::Options) -> bool {
    mem::Options::has_count(this)
}
fn options_has_reverse_strand(this: mem::Options, alphabet: grammar::Alphabet) -> bool {
    mem::Options::has_reverse_strand(this, alphabet)
}
fn coverage_genome(this: &mem::Coverage) -> grammar::GenomeId {
    mem::Coverage::genome(this)
}
fn coverage_covered(this: &mem::Coverage) -> usize {
    mem::Coverage::covered(this)
}
implements!(mem::Coverage: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn searcher_cover(this: &mut mem::Searcher<'_>, query: &[u8]) -> Vec<std::ops::Range<usize>> {
    mem::Searcher::cover(this, query)
}
fn searcher_cover_of_each(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[std::ops::Range<usize>]),
) {
    mem::Searcher::cover_of_each(this, queries, each)
}
fn searcher_covered_up_to(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    enough: &[usize],
) -> Vec<usize> {
    mem::Searcher::covered_up_to(this, queries, enough)
}
fn searcher_count_degenerate(this: &mut mem::Searcher<'_>, pattern: &[u8]) -> u64 {
    mem::Searcher::count_degenerate(this, pattern)
}
fn searcher_locate_degenerate(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
    limit: usize,
) -> Vec<grammar::Occurrence> {
    mem::Searcher::locate_degenerate(this, pattern, limit)
}
fn searcher_mems<'t>(this: &'t mut mem::Searcher<'_>, query: &[u8]) -> &'t [mem::Mem] {
    mem::Searcher::mems(this, query)
}
fn searcher_mems_of_each(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[mem::Mem]),
) {
    mem::Searcher::mems_of_each(this, queries, each)
}
fn searcher_count(this: &mut mem::Searcher<'_>, pattern: &[u8]) -> u64 {
    mem::Searcher::count(this, pattern)
}
fn searcher_locate(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
    limit: usize,
) -> Vec<grammar::Occurrence> {
    mem::Searcher::locate(this, pattern, limit)
}
fn searcher_rare_mems_of_each(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    at_most: u64,
    each: impl FnMut(usize, &[mem::Mem]),
) {
    mem::Searcher::rare_mems_of_each(this, queries, at_most, each)
}
fn searcher_locate_rare(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
    mem: &mem::Mem,
    limit: usize,
) -> Vec<grammar::Occurrence> {
    mem::Searcher::locate_rare(this, query, mem, limit)
}
fn searcher_matching_statistics_of_each(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &mut dyn ExactSizeIterator<Item = (usize, Option<grammar::Occurrence>)>),
) {
    mem::Searcher::matching_statistics_of_each(this, queries, each)
}
fn searcher_phrases_of_each(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[mem::Phrase]),
) {
    mem::Searcher::phrases_of_each(this, queries, each)
}
fn searcher_genomes_with<'a>(
    this: &mut mem::Searcher<'a>,
    pattern: &[u8],
) -> Vec<grammar::GenomeId> {
    mem::Searcher::genomes_with(this, pattern)
}
fn searcher_genome_count<'a>(this: &mut mem::Searcher<'a>, pattern: &[u8]) -> usize {
    mem::Searcher::genome_count(this, pattern)
}
fn searcher_which<'a>(this: &mut mem::Searcher<'a>, query: &[u8]) -> Vec<mem::Coverage> {
    mem::Searcher::which(this, query)
}
fn searcher_which_of_each<'a>(
    this: &mut mem::Searcher<'a>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[mem::Coverage]),
) {
    mem::Searcher::which_of_each(this, queries, each)
}
