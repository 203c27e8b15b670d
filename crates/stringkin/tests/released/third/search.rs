use stringkin::{align, core, grammar, mem, search, seqio};

use stringkin::search::Aligning as _;
use stringkin::search::AlignmentFormat as _;
use stringkin::search::AlignmentFormat::Alleles as _;
use stringkin::search::AlignmentFormat::Blast as _;
use stringkin::search::AlignmentFormat::Matrix as _;
use stringkin::search::AlignmentFormat::Paf as _;
use stringkin::search::AlignmentFormat::Sequences as _;
use stringkin::search::AlignmentFormat::Tsv as _;
use stringkin::search::AmpliconFormat as _;
use stringkin::search::AmpliconFormat::Sequences as _;
use stringkin::search::AmpliconFormat::Summary as _;
use stringkin::search::AmpliconFormat::Tsv as _;
use stringkin::search::BadSetting as _;
use stringkin::search::BadSetting::ColumnInMummer as _;
use stringkin::search::BadSetting::MatesOfSeveralFiles as _;
use stringkin::search::BadSetting::NoReads as _;
use stringkin::search::BadSetting::OddFiles as _;
use stringkin::search::BadSetting::PlotIsNoSvg as _;
use stringkin::search::BadSetting::Share as _;
use stringkin::search::BadSetting::TargetInBed as _;
use stringkin::search::BadSetting::Unpaired as _;
use stringkin::search::Classifying as _;
use stringkin::search::Collector as _;
use stringkin::search::ExtraColumns as _;
use stringkin::search::Filter as _;
use stringkin::search::FilterFiles as _;
use stringkin::search::Filtered as _;
use stringkin::search::Format as _;
use stringkin::search::Grammar as _;
use stringkin::search::Grouping as _;
use stringkin::search::Groups as _;
use stringkin::search::Index as _;
use stringkin::search::LONG_READ_MIN_COVER as _;
use stringkin::search::LONG_READ_MIN_LEN as _;
use stringkin::search::Matches as _;
use stringkin::search::Matrix as _;
use stringkin::search::Mem as _;
use stringkin::search::Options as _;
use stringkin::search::Pcr as _;
use stringkin::search::Plot as _;
use stringkin::search::PrimerPair as _;
use stringkin::search::Queries as _;
use stringkin::search::Ranking as _;
use stringkin::search::Reads as _;
use stringkin::search::Report as _;
use stringkin::search::Search as _;
use stringkin::search::Selection as _;
use stringkin::search::Stat as _;
use stringkin::search::Stat::Count as _;
use stringkin::search::Stat::Measure as _;
use stringkin::search::Stat::Word as _;
use stringkin::search::Strand as _;
use stringkin::search::Tolerance as _;
use stringkin::search::compact_grammar as _;
use stringkin::search::index_files as _;
use stringkin::search::index_from_bytes as _;
use stringkin::search::index_grammar as _;
use stringkin::search::load_grammar as _;
use stringkin::search::load_grammar_as as _;
use stringkin::search::load_grammar_lazily as _;
use stringkin::search::load_index as _;
use stringkin::search::open_index as _;
use stringkin::search::rows::Aligned as _;
use stringkin::search::rows::Allele as _;
use stringkin::search::rows::Amplicon as _;
use stringkin::search::rows::AmpliconSummary as _;
use stringkin::search::rows::Assignment as _;
use stringkin::search::rows::Count as _;
use stringkin::search::rows::Cover as _;
use stringkin::search::rows::Gap as _;
use stringkin::search::rows::GenomeCover as _;
use stringkin::search::rows::GenomeSum as _;
use stringkin::search::rows::Location as _;
use stringkin::search::rows::Match as _;
use stringkin::search::rows::MatchingStatistic as _;
use stringkin::search::rows::Overlap as _;
use stringkin::search::rows::Phrase as _;
use stringkin::search::rows::Share as _;
use stringkin::search::share as _;
use stringkin::search::stats as _;
use stringkin::search::stray_letter as _;
use stringkin::search::try_index_grammar as _;
use stringkin::search::write_record as _;
fn rows_matching_statistic_fields<'a>(this: search::rows::MatchingStatistic<'a>) {
    let _: &'a [u8] = this.query;
    let _: usize = this.position;
    let _: usize = this.length;
    let _: Option<&'a [u8]> = this.target;
    let _: Option<u64> = this.target_start;
    let _: Option<grammar::Strand> = this.strand;
    let _: Option<&'a [u8]> = this.genome;
}
implements!(search::rows::MatchingStatistic<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_count_fields<'a>(this: search::rows::Count<'a>) {
    let _: &'a [u8] = this.pattern;
    let _: u64 = this.count;
    let _: Option<usize> = this.genome_count;
}
implements!(search::rows::Count<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_location_fields<'a>(this: search::rows::Location<'a>) {
    let _: &'a [u8] = this.pattern;
    let _: &'a [u8] = this.target;
    let _: u64 = this.target_start;
    let _: grammar::Strand = this.strand;
    let _: u64 = this.target_end;
    let _: usize = this.errors;
    let _: Option<&'a [u8]> = this.genome;
}
implements!(search::rows::Location<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_cover_fields<'a>(this: search::rows::Cover<'a>) {
    let _: &'a [u8] = this.query;
    let _: usize = this.covered;
    let _: usize = this.length;
}
implements!(search::rows::Cover<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_gap_fields<'a>(this: search::rows::Gap<'a>) {
    let _: &'a [u8] = this.query;
    let _: usize = this.start;
    let _: usize = this.end;
}
implements!(search::rows::Gap<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_genome_cover_fields<'a>(this: search::rows::GenomeCover<'a>) {
    let _: &'a [u8] = this.query;
    let _: &'a [u8] = this.genome;
    let _: u64 = this.covered;
    let _: u64 = this.length;
}
implements!(search::rows::GenomeCover<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_genome_sum_fields<'a>(this: search::rows::GenomeSum<'a>) {
    let _: &'a [u8] = this.genome;
    let _: u64 = this.queries;
    let _: u64 = this.covered;
    let _: u64 = this.length;
}
implements!(search::rows::GenomeSum<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_share_fields<'a>(this: search::rows::Share<'a>) {
    let _: &'a [u8] = this.genome;
    let _: f64 = this.reads;
    let _: f64 = this.share;
    let _: u64 = this.unique;
}
implements!(search::rows::Share<'static>: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_assignment_fields<'a>(this: search::rows::Assignment<'a>) {
    let _: &'a [u8] = this.read;
    let _: &'a [u8] = this.genome;
    let _: u64 = this.covered;
    let _: u64 = this.length;
    let _: f64 = this.probability;
}
implements!(search::rows::Assignment<'static>: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_aligned_fields<'a>(this: search::rows::Aligned<'a>) {
    let _: &'a [u8] = this.query;
    let _: usize = this.start;
    let _: usize = this.end;
    let _: &'a [u8] = this.target;
    let _: u64 = this.target_start;
    let _: grammar::Strand = this.strand;
    let _: u64 = this.target_end;
    let _: &'a [u8] = this.genome;
    let _: f64 = this.identity;
    let _: f64 = this.cover;
    let _: u64 = this.score;
    let _: &'a align::Cigar = this.cigar;
    let _: &'a [u8] = this.sequence;
    let _: grammar::RecordId = this.record;
}
implements!(search::rows::Aligned<'static>: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_allele_fields<'a>(this: search::rows::Allele<'a>) {
    let _: &'a [u8] = this.query;
    let _: usize = this.allele;
    let _: usize = this.genomes;
    let _: usize = this.places;
    let _: f64 = this.identity;
    let _: f64 = this.cover;
    let _: &'a [u8] = this.sequence;
}
implements!(search::rows::Allele<'static>: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_amplicon_fields<'a>(this: search::rows::Amplicon<'a>) {
    let _: &'a [u8] = this.name;
    let _: &'a [u8] = this.target;
    let _: u64 = this.start;
    let _: u64 = this.end;
    let _: grammar::Strand = this.strand;
    let _: &'a [u8] = this.genome;
    let _: usize = this.forward_errors;
    let _: usize = this.reverse_errors;
    let _: Option<&'a [u8]> = this.sequence;
}
implements!(search::rows::Amplicon<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_amplicon_summary_fields<'a>(this: search::rows::AmpliconSummary<'a>) {
    let _: &'a [u8] = this.name;
    let _: &'a [u8] = this.genome;
    let _: u64 = this.products;
    let _: Option<u64> = this.shortest;
    let _: Option<u64> = this.longest;
    let _: u64 = this.forward_sites;
    let _: u64 = this.reverse_sites;
}
implements!(search::rows::AmpliconSummary<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(search::BadSetting: Clone + Copy + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn share(number: f64) -> Result<f64, search::BadSetting> {
    search::share(number)
}
fn stray_letter(letters: &[u8], alphabet: core::Alphabet) -> Option<usize> {
    search::stray_letter(letters, alphabet)
}
fn load_grammar_as(
    path: impl AsRef<std::path::Path>,
    usual: core::Alphabet,
    options: seqio::ReadOptions,
) -> seqio::Result<grammar::Grammar> {
    search::load_grammar_as(path, usual, options)
}
fn try_index_grammar(
    grammar: grammar::Grammar,
    options: seqio::ReadOptions,
) -> seqio::Result<mem::Index> {
    search::try_index_grammar(grammar, options)
}
fn filter_files_new(
    reads: seqio::AtomicFile,
    mates: Option<seqio::AtomicFile>,
) -> seqio::Result<search::FilterFiles> {
    search::FilterFiles::new(reads, mates)
}
fn filter_files_with_rest(
    this: search::FilterFiles,
    reads: seqio::AtomicFile,
    mates: Option<seqio::AtomicFile>,
) -> seqio::Result<search::FilterFiles> {
    search::FilterFiles::with_rest(this, reads, mates)
}
fn filter_files_commit(this: search::FilterFiles) -> seqio::Result<()> {
    search::FilterFiles::commit(this)
}
implements!(search::FilterFiles: Send + std::fmt::Debug);
const _: f64 = search::LONG_READ_MIN_COVER;
const _: usize = search::LONG_READ_MIN_LEN;
fn ranking_ties(this: search::Ranking, ties: bool) -> search::Ranking {
    search::Ranking::ties(this, ties)
}
fn aligning_new() -> search::Aligning {
    search::Aligning::new()
}
fn aligning_min_identity(this: search::Aligning, min_identity: f64) -> search::Aligning {
    search::Aligning::min_identity(this, min_identity)
}
fn aligning_min_cover(this: search::Aligning, min_cover: f64) -> search::Aligning {
    search::Aligning::min_cover(this, min_cover)
}
fn aligning_effort(this: search::Aligning, effort: u64) -> search::Aligning {
    search::Aligning::effort(this, effort)
}
fn aligning_best(this: search::Aligning, best: bool) -> search::Aligning {
    search::Aligning::best(this, best)
}
fn aligning_with_details(this: search::Aligning, details: bool) -> search::Aligning {
    search::Aligning::with_details(this, details)
}
implements!(search::Aligning: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(search::AlignmentFormat: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn matrix_queries<'this, 'a>(
    this: &'this search::Matrix<'a>,
) -> impl ExactSizeIterator<Item = &'this [u8]> {
    search::Matrix::queries(this)
}
fn matrix_rows<'a>(
    this: &search::Matrix<'a>,
) -> impl ExactSizeIterator<Item = (&'a [u8], Vec<f64>)> {
    search::Matrix::rows(this)
}
implements!(search::Matrix<'static>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn reads_new(
    paths: &[std::path::PathBuf],
    mates: Option<&std::path::Path>,
    is_interleaved: bool,
    is_split: bool,
) -> seqio::Result<search::Reads, search::BadSetting> {
    search::Reads::new(paths, mates, is_interleaved, is_split)
}
fn reads_in_pairs(
    paths: &[std::path::PathBuf],
) -> seqio::Result<Vec<search::Reads>, search::BadSetting> {
    search::Reads::in_pairs(paths)
}
fn classifying_new() -> search::Classifying {
    search::Classifying::new()
}
fn classifying_min_cover(this: search::Classifying, min_cover: f64) -> search::Classifying {
    search::Classifying::min_cover(this, min_cover)
}
fn classifying_groups(this: search::Classifying, groups: search::Groups) -> search::Classifying {
    search::Classifying::groups(this, groups)
}
implements!(search::Classifying: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn groups_new(
    pairs: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
) -> seqio::Result<search::Groups> {
    search::Groups::new(pairs)
}
fn groups_read(
    path: impl AsRef<std::path::Path>,
    options: seqio::ReadOptions,
) -> seqio::Result<search::Groups> {
    search::Groups::read(path, options)
}
implements!(search::Groups: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn index_from_bytes(file: &[u8], options: seqio::ReadOptions) -> seqio::Result<mem::Index> {
    search::index_from_bytes(file, options)
}
fn plot_check_path(path: impl AsRef<std::path::Path>) -> Result<(), search::BadSetting> {
    search::Plot::check_path(path)
}
implements!(search::AmpliconFormat: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const fn pcr_new() -> search::Pcr {
    search::Pcr::new()
}
fn pcr_mismatches(this: search::Pcr, mismatches: usize) -> search::Pcr {
    search::Pcr::mismatches(this, mismatches)
}
fn pcr_fixed_end(this: search::Pcr, bases: usize) -> search::Pcr {
    search::Pcr::fixed_end(this, bases)
}
fn pcr_max_len(this: search::Pcr, max_len: u64) -> search::Pcr {
    search::Pcr::max_len(this, max_len)
}
fn pcr_with_sequence(this: search::Pcr, with_sequence: bool) -> search::Pcr {
    search::Pcr::with_sequence(this, with_sequence)
}
implements!(search::Pcr: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn primer_pair_new(
    name: impl Into<Vec<u8>>,
    forward: impl Into<Vec<u8>>,
    reverse: impl Into<Vec<u8>>,
) -> search::PrimerPair {
    search::PrimerPair::new(name, forward, reverse)
}
fn primer_pair_read(
    path: impl AsRef<std::path::Path>,
    options: seqio::ReadOptions,
) -> seqio::Result<Vec<search::PrimerPair>> {
    search::PrimerPair::read(path, options)
}
implements!(search::PrimerPair: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn queries_try_from_fn(
    count: usize,
    push: impl Fn(usize, &mut seqio::Batch) -> seqio::Result<()>
    + Send
    + Sync
    + std::panic::RefUnwindSafe
    + 'static,
) -> search::Queries {
    search::Queries::try_from_fn(count, push)
}
fn selection_add_stranded_bed<'g>(
    this: &mut search::Selection<'g>,
    bed: seqio::Source,
) -> seqio::Result<()> {
    search::Selection::add_stranded_bed(this, bed)
}
fn selection_reverse_complement<'g>(this: &mut search::Selection<'g>) -> seqio::Result<()> {
    search::Selection::reverse_complement(this)
}
fn selection_parts<'this, 'g>(
    this: &'this search::Selection<'g>,
) -> impl ExactSizeIterator<Item = (&'this [u8], grammar::RecordId, std::ops::Range<u64>)> {
    search::Selection::parts(this)
}
fn selection_strands<'g>(
    this: &search::Selection<'g>,
) -> impl ExactSizeIterator<Item = grammar::Strand> {
    search::Selection::strands(this)
}
fn extra_columns_new() -> search::ExtraColumns {
    search::ExtraColumns::new()
}
fn extra_columns_count(this: search::ExtraColumns, count: bool) -> search::ExtraColumns {
    search::ExtraColumns::count(this, count)
}
fn extra_columns_genome(this: search::ExtraColumns, genome: bool) -> search::ExtraColumns {
    search::ExtraColumns::genome(this, genome)
}
fn extra_columns_genome_count(
    this: search::ExtraColumns,
    genome_count: bool,
) -> search::ExtraColumns {
    search::ExtraColumns::genome_count(this, genome_count)
}
fn extra_columns_file(this: search::ExtraColumns, file: bool) -> search::ExtraColumns {
    search::ExtraColumns::file(this, file)
}
implements!(search::ExtraColumns: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn report_check(
    this: search::Report,
    columns: search::ExtraColumns,
) -> Result<(), search::BadSetting> {
    search::Report::check(this, columns)
}
fn search_amplicons(
    this: search::Search<'_>,
    pairs: &[search::PrimerPair],
    pcr: search::Pcr,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Amplicon<'r>>,
) -> seqio::Result<()> {
    search::Search::amplicons(this, pairs, pcr, sink)
}
fn search_amplicon_summary(
    this: search::Search<'_>,
    pairs: &[search::PrimerPair],
    pcr: search::Pcr,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::AmpliconSummary<'r>>,
) -> seqio::Result<()> {
    search::Search::amplicon_summary(this, pairs, pcr, sink)
}
fn search_write_amplicons(
    this: search::Search<'_>,
    pairs: &[search::PrimerPair],
    pcr: search::Pcr,
    format: search::AmpliconFormat,
    out: impl std::io::Write + Send,
) -> seqio::Result<()> {
    search::Search::write_amplicons(this, pairs, pcr, format, out)
}
fn search_which(
    this: search::Search<'_>,
    queries: search::Queries,
    ranking: search::Ranking,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::GenomeCover<'r>>,
) -> seqio::Result<()> {
    search::Search::which(this, queries, ranking, sink)
}
fn search_which_in_sum(
    this: search::Search<'_>,
    queries: search::Queries,
    ranking: search::Ranking,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::GenomeSum<'r>>,
) -> seqio::Result<()> {
    search::Search::which_in_sum(this, queries, ranking, sink)
}
fn search_cover(
    this: search::Search<'_>,
    queries: search::Queries,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Cover<'r>>,
) -> seqio::Result<()> {
    search::Search::cover(this, queries, sink)
}
fn search_gaps(
    this: search::Search<'_>,
    queries: search::Queries,
    min_gap: usize,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Gap<'r>>,
) -> seqio::Result<()> {
    search::Search::gaps(this, queries, min_gap, sink)
}
fn search_filter_to(
    this: search::Search<'_>,
    reads: search::Reads,
    filter: search::Filter,
    files: &mut search::FilterFiles,
) -> seqio::Result<search::Filtered> {
    search::Search::filter_to(this, reads, filter, files)
}
fn search_alignments<'a>(
    this: search::Search<'a>,
    queries: search::Queries,
    aligning: search::Aligning,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Aligned<'r>>,
) -> seqio::Result<()> {
    search::Search::alignments(this, queries, aligning, sink)
}
fn search_alleles<'a>(
    this: search::Search<'a>,
    queries: search::Queries,
    aligning: search::Aligning,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Allele<'r>>,
) -> seqio::Result<()> {
    search::Search::alleles(this, queries, aligning, sink)
}
fn search_alignment_matrix<'a>(
    this: search::Search<'a>,
    queries: search::Queries,
    aligning: search::Aligning,
) -> seqio::Result<search::Matrix<'a>> {
    search::Search::alignment_matrix(this, queries, aligning)
}
fn search_write_alignments<'a>(
    this: search::Search<'a>,
    queries: search::Queries,
    aligning: search::Aligning,
    format: search::AlignmentFormat,
    out: impl std::io::Write + Send,
) -> seqio::Result<()> {
    search::Search::write_alignments(this, queries, aligning, format, out)
}
fn search_matches<'a>(
    this: search::Search<'a>,
    queries: search::Queries,
    report: search::Report,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Match<'r>>,
) -> seqio::Result<()> {
    search::Search::matches(this, queries, report, sink)
}
fn search_classify(
    this: search::Search<'_>,
    lanes: &[search::Reads],
    classifying: &search::Classifying,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Share<'r>>,
) -> seqio::Result<()> {
    search::Search::classify(this, lanes, classifying, sink)
}
fn search_classify_and_assign(
    this: search::Search<'_>,
    lanes: &[search::Reads],
    classifying: &search::Classifying,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Share<'r>>,
    assignments: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Assignment<'r>>,
) -> seqio::Result<()> {
    search::Search::classify_and_assign(this, lanes, classifying, sink, assignments)
}
fn search_write_shares(
    this: search::Search<'_>,
    lanes: &[search::Reads],
    classifying: &search::Classifying,
    out: impl std::io::Write + Send,
    assignments: Option<&mut (dyn std::io::Write + Send)>,
) -> seqio::Result<()> {
    search::Search::write_shares(this, lanes, classifying, out, assignments)
}
fn search_counts(
    this: search::Search<'_>,
    patterns: search::Queries,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Count<'r>>,
) -> seqio::Result<()> {
    search::Search::counts(this, patterns, sink)
}
fn search_occurrences(
    this: search::Search<'_>,
    patterns: search::Queries,
    limit: usize,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Location<'r>>,
) -> seqio::Result<()> {
    search::Search::occurrences(this, patterns, limit, sink)
}
fn search_tolerance<'a>(this: search::Search<'a>, tolerance: mem::Tolerance) -> search::Search<'a> {
    search::Search::tolerance(this, tolerance)
}
fn search_dust<'a>(this: search::Search<'a>, dust: bool) -> search::Search<'a> {
    search::Search::dust(this, dust)
}
fn search_matching_statistics(
    this: search::Search<'_>,
    queries: search::Queries,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::MatchingStatistic<'r>>,
) -> seqio::Result<()> {
    search::Search::matching_statistics(this, queries, sink)
}
fn search_phrases(
    this: search::Search<'_>,
    queries: search::Queries,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Phrase<'r>>,
) -> seqio::Result<()> {
    search::Search::phrases(this, queries, sink)
}
fn search_overlaps(
    this: search::Search<'_>,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Overlap<'r>>,
) -> seqio::Result<()> {
    search::Search::overlaps(this, sink)
}
fn search_all_overlaps(
    this: search::Search<'_>,
    sink: &mut impl for<'r> seqio::rows::SinkOf<search::rows::Overlap<'r>>,
) -> seqio::Result<()> {
    search::Search::all_overlaps(this, sink)
}
implements!(search::Stat: Clone + PartialEq + Send + Sync + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn stats(
    index: &mem::Index,
    options: seqio::ReadOptions,
) -> seqio::Result<Vec<(&'static str, search::Stat)>> {
    search::stats(index, options)
}
