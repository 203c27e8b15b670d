use stringkin::{core, grammar, mem};

use stringkin::mem::Amplification as _;
use stringkin::mem::Hit as _;
use stringkin::mem::Product as _;
use stringkin::mem::Tolerance as _;
fn index_try_new(
    grammar: grammar::Grammar,
    threads: usize,
    progress: impl FnMut(&str, u64, u64) -> std::ops::ControlFlow<()>,
) -> Result<mem::Index, core::index_file::Error> {
    mem::Index::try_new(grammar, threads, progress)
}
fn index_open_with_progress(
    path: impl AsRef<std::path::Path>,
    threads: usize,
    progress: impl FnMut(&str, u64, u64) -> std::ops::ControlFlow<()>,
) -> Result<mem::Index, core::index_file::Error> {
    mem::Index::open_with_progress(path, threads, progress)
}
fn index_read_with_progress(
    reader: impl std::io::Read,
    threads: usize,
    progress: impl FnMut(&str, u64, u64) -> std::ops::ControlFlow<()>,
) -> Result<mem::Index, core::index_file::Error> {
    mem::Index::read_with_progress(reader, threads, progress)
}
fn index_verify_with_progress(
    this: &mem::Index,
    progress: impl FnMut(&str, u64, u64) -> std::ops::ControlFlow<()>,
) -> Result<(), core::index_file::Error> {
    mem::Index::verify_with_progress(this, progress)
}
fn index_try_delta(
    this: &mem::Index,
    progress: impl FnMut(&str, u64, u64) -> std::ops::ControlFlow<()>,
) -> Result<mem::Delta, core::index_file::Error> {
    mem::Index::try_delta(this, progress)
}
fn searcher_genome_counts(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
    spans: impl IntoIterator<Item = std::ops::Range<usize>>,
) -> Vec<usize> {
    mem::Searcher::genome_counts(this, query, spans)
}
fn searcher_try_cover(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
) -> Result<Vec<std::ops::Range<usize>>, core::index_file::Error> {
    mem::Searcher::try_cover(this, query)
}
fn searcher_try_cover_of_each<E: From<core::index_file::Error>>(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[std::ops::Range<usize>]) -> Result<(), E>,
) -> Result<(), E> {
    mem::Searcher::try_cover_of_each::<E>(this, queries, each)
}
fn searcher_try_covered_up_to(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    enough: &[usize],
) -> Result<Vec<usize>, core::index_file::Error> {
    mem::Searcher::try_covered_up_to(this, queries, enough)
}
fn searcher_try_mems<'this>(
    this: &'this mut mem::Searcher<'_>,
    query: &[u8],
) -> Result<&'this [mem::Mem], core::index_file::Error> {
    mem::Searcher::try_mems(this, query)
}
fn searcher_try_mems_of_each<E: From<core::index_file::Error>>(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[mem::Mem]) -> Result<(), E>,
) -> Result<(), E> {
    mem::Searcher::try_mems_of_each::<E>(this, queries, each)
}
fn searcher_try_count(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
) -> Result<u64, core::index_file::Error> {
    mem::Searcher::try_count(this, pattern)
}
fn searcher_try_locate(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
    limit: usize,
) -> Result<Vec<grammar::Occurrence>, core::index_file::Error> {
    mem::Searcher::try_locate(this, pattern, limit)
}
fn searcher_try_overlaps(
    this: &mut mem::Searcher<'_>,
    record: grammar::RecordId,
) -> Result<Vec<mem::Overlap>, core::index_file::Error> {
    mem::Searcher::try_overlaps(this, record)
}
fn searcher_try_all_overlaps(
    this: &mut mem::Searcher<'_>,
    record: grammar::RecordId,
) -> Result<Vec<mem::Overlap>, core::index_file::Error> {
    mem::Searcher::try_all_overlaps(this, record)
}
fn searcher_try_maximal_pairs<'this>(
    this: &'this mut mem::Searcher<'_>,
    query: &[u8],
) -> Result<&'this [mem::Mem], core::index_file::Error> {
    mem::Searcher::try_maximal_pairs(this, query)
}
fn searcher_try_rare_mems<'this>(
    this: &'this mut mem::Searcher<'_>,
    query: &[u8],
    at_most: u64,
) -> Result<&'this [mem::Mem], core::index_file::Error> {
    mem::Searcher::try_rare_mems(this, query, at_most)
}
fn searcher_try_rare_mems_of_each<E: From<core::index_file::Error>>(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    at_most: u64,
    each: impl FnMut(usize, &[mem::Mem]) -> Result<(), E>,
) -> Result<(), E> {
    mem::Searcher::try_rare_mems_of_each::<E>(this, queries, at_most, each)
}
fn searcher_try_locate_rare(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
    mem: &mem::Mem,
    limit: usize,
) -> Result<Vec<grammar::Occurrence>, core::index_file::Error> {
    mem::Searcher::try_locate_rare(this, query, mem, limit)
}
fn searcher_try_matching_statistics(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
) -> Result<
    impl ExactSizeIterator<Item = (usize, Option<grammar::Occurrence>)>,
    core::index_file::Error,
> {
    mem::Searcher::try_matching_statistics(this, query)
}
fn searcher_try_matching_statistics_of_each<E: From<core::index_file::Error>>(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(
        usize,
        &mut dyn ExactSizeIterator<Item = (usize, Option<grammar::Occurrence>)>,
    ) -> Result<(), E>,
) -> Result<(), E> {
    mem::Searcher::try_matching_statistics_of_each::<E>(this, queries, each)
}
fn searcher_try_phrases(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
) -> Result<Vec<mem::Phrase>, core::index_file::Error> {
    mem::Searcher::try_phrases(this, query)
}
fn searcher_try_phrases_of_each<E: From<core::index_file::Error>>(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[mem::Phrase]) -> Result<(), E>,
) -> Result<(), E> {
    mem::Searcher::try_phrases_of_each::<E>(this, queries, each)
}
fn searcher_try_genomes_with(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
) -> Result<Vec<grammar::GenomeId>, core::index_file::Error> {
    mem::Searcher::try_genomes_with(this, pattern)
}
fn searcher_try_genome_count(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
) -> Result<usize, core::index_file::Error> {
    mem::Searcher::try_genome_count(this, pattern)
}
fn searcher_try_genome_counts(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
    spans: impl IntoIterator<Item = std::ops::Range<usize>>,
) -> Result<Vec<usize>, core::index_file::Error> {
    mem::Searcher::try_genome_counts(this, query, spans)
}
fn searcher_try_which(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
) -> Result<Vec<mem::Coverage>, core::index_file::Error> {
    mem::Searcher::try_which(this, query)
}
fn searcher_try_which_of_each<E: From<core::index_file::Error>>(
    this: &mut mem::Searcher<'_>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[mem::Coverage]) -> Result<(), E>,
) -> Result<(), E> {
    mem::Searcher::try_which_of_each::<E>(this, queries, each)
}
fn searcher_try_count_within(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
    tolerance: mem::Tolerance,
) -> Result<u64, core::index_file::Error> {
    mem::Searcher::try_count_within(this, pattern, tolerance)
}
fn searcher_try_locate_within(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
    tolerance: mem::Tolerance,
    limit: usize,
) -> Result<Vec<mem::Hit>, core::index_file::Error> {
    mem::Searcher::try_locate_within(this, pattern, tolerance, limit)
}
fn searcher_try_amplify(
    this: &mut mem::Searcher<'_>,
    primers: [&[u8]; 2],
    tolerance: mem::Tolerance,
    max_len: u64,
) -> Result<mem::Amplification, core::index_file::Error> {
    mem::Searcher::try_amplify(this, primers, tolerance, max_len)
}
fn searcher_try_count_degenerate(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
) -> Result<u64, core::index_file::Error> {
    mem::Searcher::try_count_degenerate(this, pattern)
}
fn searcher_try_locate_degenerate(
    this: &mut mem::Searcher<'_>,
    pattern: &[u8],
    limit: usize,
) -> Result<Vec<grammar::Occurrence>, core::index_file::Error> {
    mem::Searcher::try_locate_degenerate(this, pattern, limit)
}
fn searcher_stop_on<'a>(
    this: mem::Searcher<'a>,
    flag: &'a std::sync::atomic::AtomicBool,
) -> mem::Searcher<'a> {
    mem::Searcher::stop_on(this, flag)
}
