use stringkin::{core, grammar, io, mem, param};

use stringkin::io::Alphabet as _;
use stringkin::io::Grammar as _;
use stringkin::io::Grouping as _;
use stringkin::io::Index as _;
use stringkin::io::Mem as _;
use stringkin::io::Options as _;
use stringkin::io::RunOptions as _;
use stringkin::io::clones::Baseline as _;
use stringkin::io::clones::Report as _;
fn clones_read_baseline(source: io::Source) -> Result<param::clones::Baseline, io::Error> {
    io::clones::read_baseline(source)
}
fn clones_source_files_paths<'t>(
    this: &'t io::clones::SourceFiles,
) -> impl ExactSizeIterator<Item = &'t std::path::Path> {
    io::clones::SourceFiles::paths(this)
}
fn clones_source_files_new(options: io::ReadOptions) -> io::clones::SourceFiles {
    io::clones::SourceFiles::new(options)
}
fn clones_source_files_add_named(
    this: &mut io::clones::SourceFiles,
    path: std::path::PathBuf,
    language: Option<param::clones::Language>,
) {
    io::clones::SourceFiles::add_named(this, path, language)
}
fn clones_source_files_add_found(
    this: &mut io::clones::SourceFiles,
    path: std::path::PathBuf,
) -> bool {
    io::clones::SourceFiles::add_found(this, path)
}
fn clones_source_files_read(
    this: io::clones::SourceFiles,
) -> Result<Vec<(std::path::PathBuf, param::clones::Source)>, io::Error> {
    io::clones::SourceFiles::read(this)
}
implements!(io::clones::SourceFiles: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const _: [&str; 7] = io::clones::COLUMNS;
fn clones_format_variants(this: io::clones::Format) {
    match this {
        io::clones::Format::Tsv => {}
        io::clones::Format::Json => {}
        io::clones::Format::Sarif => {}
        _ => {}
    }
}
implements!(io::clones::Format: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_write_report(
    report: &param::clones::Report,
    format: io::clones::Format,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::clones::write_report(report, format, out)
}
fn rlz_archive_new(source: io::Source) -> Result<io::rlz::Archive, io::Error> {
    io::rlz::Archive::new(source)
}
fn rlz_archive_alphabet(this: &io::rlz::Archive) -> grammar::Alphabet {
    io::rlz::Archive::alphabet(this)
}
fn rlz_archive_load_reference(
    this: &io::rlz::Archive,
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<grammar::Grammar, io::Error> {
    io::rlz::Archive::load_reference(this, path, options)
}
fn rlz_archive_decompress(
    this: io::rlz::Archive,
    reference: &grammar::Grammar,
    out: impl std::io::Write,
) -> Result<(), io::Error> {
    io::rlz::Archive::decompress(this, reference, out)
}
implements!(io::rlz::Archive: Send + std::fmt::Debug);
fn rlz_options_new() -> io::rlz::Options {
    io::rlz::Options::new()
}
fn rlz_options_fewest(this: io::rlz::Options, fewest: bool) -> io::rlz::Options {
    io::rlz::Options::fewest(this, fewest)
}
fn rlz_options_threads(this: io::rlz::Options, threads: usize) -> io::rlz::Options {
    io::rlz::Options::threads(this, threads)
}
implements!(io::rlz::Options: Clone + Copy + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rlz_sizes_input_len(this: &io::rlz::Sizes) -> u64 {
    io::rlz::Sizes::input_len(this)
}
fn rlz_sizes_file_len(this: &io::rlz::Sizes) -> u64 {
    io::rlz::Sizes::file_len(this)
}
implements!(io::rlz::Sizes: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rlz_compress(
    reference: &mem::Index,
    source: io::Source,
    options: io::rlz::Options,
    out: impl std::io::Write + Send,
) -> Result<io::rlz::Sizes, io::Error> {
    io::rlz::compress(reference, source, options, out)
}
fn rows_field_push_to<T: io::rows::Field>(this: &T, out: &mut Vec<u8>) {
    io::rows::Field::push_to(this, out)
}
fn rows_row_push_fields<T: io::rows::Row>(this: &T, out: &mut Vec<u8>) {
    io::rows::Row::push_fields(this, out)
}
fn rows_escape(text: &[u8]) -> Vec<u8> {
    io::rows::escape(text)
}
fn rows_rows_row(
    this: &mut io::rows::Rows<'_, '_>,
    row: impl io::rows::Row,
) -> Result<(), io::Error> {
    io::rows::Rows::row(this, row)
}
fn rows_rows_buffer<'t>(this: &'t mut io::rows::Rows<'_, '_>) -> &'t mut Vec<u8> {
    io::rows::Rows::buffer(this)
}
fn rows_rows_flush_if_full(this: &mut io::rows::Rows<'_, '_>) -> Result<(), io::Error> {
    io::rows::Rows::flush_if_full(this)
}
implements!(io::rows::Rows<'static, 'static>: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_table_new<'w>(
    out: impl std::io::Write + Send + 'w,
    header: &[&str],
) -> io::rows::Table<'w> {
    io::rows::Table::new(out, header)
}
fn rows_table_row<'w>(
    this: &mut io::rows::Table<'w>,
    row: impl io::rows::Row,
) -> Result<(), io::Error> {
    io::rows::Table::row(this, row)
}
fn rows_table_write<'w>(this: &mut io::rows::Table<'w>, bytes: &[u8]) -> Result<(), io::Error> {
    io::rows::Table::write(this, bytes)
}
fn rows_table_buffer<'t, 'w>(this: &'t mut io::rows::Table<'w>) -> &'t mut Vec<u8> {
    io::rows::Table::buffer(this)
}
fn rows_table_flush_if_full<'w>(this: &mut io::rows::Table<'w>) -> Result<(), io::Error> {
    io::rows::Table::flush_if_full(this)
}
fn rows_table_flush<'w>(this: &mut io::rows::Table<'w>) -> Result<(), io::Error> {
    io::rows::Table::flush(this)
}
fn rows_table_finish<'w>(this: io::rows::Table<'w>) -> Result<(), io::Error> {
    io::rows::Table::finish(this)
}
implements!(io::rows::Table<'static>: Send + std::fmt::Debug);
fn collector_new(options: io::ReadOptions) -> io::Collector {
    io::Collector::new(options)
}
fn collector_appending(
    file: &mut io::AtomicFile,
    options: io::ReadOptions,
) -> Result<io::Collector, io::Error> {
    io::Collector::appending(file, options)
}
fn collector_add_file(
    this: &mut io::Collector,
    path: impl AsRef<std::path::Path>,
) -> Result<(), io::Error> {
    io::Collector::add_file(this, path)
}
fn collector_add_files(
    this: &mut io::Collector,
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
) -> Result<(), io::Error> {
    io::Collector::add_files(this, paths)
}
fn collector_add_indexes(
    this: &mut io::Collector,
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
) -> Result<(), io::Error> {
    io::Collector::add_indexes(this, paths)
}
fn collector_finish(this: io::Collector) -> Result<grammar::Grammar, io::Error> {
    io::Collector::finish(this)
}
fn collector_finish_even_if_empty(this: io::Collector) -> Result<grammar::Grammar, io::Error> {
    io::Collector::finish_even_if_empty(this)
}
implements!(io::Collector: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn compact_grammar(
    grammar: &grammar::Grammar,
    options: io::ReadOptions,
) -> Result<grammar::Grammar, io::Error> {
    io::compact_grammar(grammar, options)
}
fn index_files(
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
    options: io::ReadOptions,
) -> Result<mem::Index, io::Error> {
    io::index_files(paths, options)
}
fn index_grammar(grammar: grammar::Grammar, options: io::ReadOptions) -> mem::Index {
    io::index_grammar(grammar, options)
}
fn load_grammar(
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<grammar::Grammar, io::Error> {
    io::load_grammar(path, options)
}
fn load_grammar_lazily(
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<grammar::Grammar, io::Error> {
    io::load_grammar_lazily(path, options)
}
fn load_index(
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<mem::Index, io::Error> {
    io::load_index(path, options)
}
fn open_index(
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<mem::Index, io::Error> {
    io::open_index(path, options)
}
fn content_variants(this: io::Content) {
    match this {
        io::Content::Sequences => {}
        io::Content::Index => {}
        io::Content::Rlz => {}
        io::Content::Archive => {}
        io::Content::Plot => {}
        io::Content::Other => {}
        _ => {}
    }
}
fn content_of(path: impl AsRef<std::path::Path>) -> io::Content {
    io::Content::of(path)
}
implements!(io::Content: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn error_kind(this: &io::Error) -> io::ErrorKind {
    io::Error::kind(this)
}
fn error_file<'t>(this: &'t io::Error) -> Option<&'t str> {
    io::Error::file(this)
}
fn error_line(this: &io::Error) -> Option<u64> {
    io::Error::line(this)
}
fn error_suggested_alphabet(this: &io::Error) -> Option<grammar::Alphabet> {
    io::Error::suggested_alphabet(this)
}
fn error_io_error<'t>(this: &'t io::Error) -> Option<&'t std::io::Error> {
    io::Error::io_error(this)
}
fn error_index_error<'t>(this: &'t io::Error) -> Option<&'t grammar::Error> {
    io::Error::index_error(this)
}
implements!(io::Error: From<grammar::Error> + From<std::io::Error> + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display);
implements!(std::io::Error: From<io::Error>);
fn error_kind_variants(this: io::ErrorKind) {
    match this {
        io::ErrorKind::Io => {}
        io::ErrorKind::Malformed => {}
        io::ErrorKind::Unsupported => {}
        io::ErrorKind::WrongAlphabet => {}
        io::ErrorKind::Empty => {}
        io::ErrorKind::NotAnIndex => {}
        io::ErrorKind::UnexpectedIndex => {}
        io::ErrorKind::UnexpectedRlz => {}
        io::ErrorKind::Index => {}
        io::ErrorKind::WrongReference => {}
        io::ErrorKind::BadOutput => {}
        io::ErrorKind::WouldReplace => {}
        io::ErrorKind::OutOfMemory => {}
        io::ErrorKind::Stopped => {}
        io::ErrorKind::NoSuchRecord => {}
        io::ErrorKind::NoSuchGenome => {}
        io::ErrorKind::UnmatchedMate => {}
        io::ErrorKind::BadRegion => {}
        io::ErrorKind::UnexpectedRegion => {}
        io::ErrorKind::TooLong => {}
        io::ErrorKind::BadOption => {}
        io::ErrorKind::UnknownLanguage => {}
        _ => {}
    }
}
implements!(io::ErrorKind: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn write_record(
    grammar: &grammar::Grammar,
    id: grammar::RecordId,
    part: Option<std::ops::Range<u64>>,
    width: usize,
    table: &mut io::rows::Table<'_>,
) -> Result<(), io::Error> {
    io::write_record(grammar, id, part, width, table)
}
fn list_files(
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
    options: io::ReadOptions,
) -> Result<Vec<std::path::PathBuf>, io::Error> {
    io::list_files(paths, options)
}
fn read_file_list(list: impl AsRef<std::path::Path>) -> Result<Vec<std::path::PathBuf>, io::Error> {
    io::read_file_list(list)
}
fn label(path: impl AsRef<std::path::Path>) -> String {
    io::label(path)
}
fn path_name(path: impl AsRef<std::path::Path>) -> Vec<u8> {
    io::path_name(path)
}
fn meter(this: io::Meter) -> Box<dyn FnMut(u64) + Send> {
    this
}
fn read_options_new() -> io::ReadOptions {
    io::ReadOptions::new()
}
fn read_options_alphabet(
    this: io::ReadOptions,
    alphabet: impl Into<Option<grammar::Alphabet>>,
) -> io::ReadOptions {
    io::ReadOptions::alphabet(this, alphabet)
}
fn read_options_live(this: io::ReadOptions, live: bool) -> io::ReadOptions {
    io::ReadOptions::live(this, live)
}
fn read_options_lines(this: io::ReadOptions, lines: bool) -> io::ReadOptions {
    io::ReadOptions::lines(this, lines)
}
fn read_options_warnings(this: io::ReadOptions, warn: fn(&io::Warning)) -> io::ReadOptions {
    io::ReadOptions::warnings(this, warn)
}
fn read_options_threads(this: io::ReadOptions, threads: usize) -> io::ReadOptions {
    io::ReadOptions::threads(this, threads)
}
fn read_options_progress(
    this: io::ReadOptions,
    start: fn(&str, Option<u64>) -> io::Meter,
) -> io::ReadOptions {
    io::ReadOptions::progress(this, start)
}
fn read_options_stop_on(
    this: io::ReadOptions,
    flag: &'static std::sync::atomic::AtomicBool,
) -> io::ReadOptions {
    io::ReadOptions::stop_on(this, flag)
}
fn read_options_thread_count(this: io::ReadOptions) -> usize {
    io::ReadOptions::thread_count(this)
}
implements!(io::ReadOptions: Clone + Copy + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn batch_len(this: &io::Batch) -> usize {
    io::Batch::len(this)
}
fn batch_is_empty(this: &io::Batch) -> bool {
    io::Batch::is_empty(this)
}
fn batch_name<'t>(this: &'t io::Batch, i: usize) -> &'t [u8] {
    io::Batch::name(this, i)
}
fn batch_sequence<'t>(this: &'t io::Batch, i: usize) -> &'t [u8] {
    io::Batch::sequence(this, i)
}
fn batch_sequences<'t>(this: &'t io::Batch) -> impl ExactSizeIterator<Item = &'t [u8]> + Clone {
    io::Batch::sequences(this)
}
fn batch_iter<'t>(this: &'t io::Batch) -> impl ExactSizeIterator<Item = (&'t [u8], &'t [u8])> {
    io::Batch::iter(this)
}
fn batch_push(this: &mut io::Batch, name: &[u8], sequence: &[u8]) {
    io::Batch::push(this, name, sequence)
}
implements!(io::Batch: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn reader_open(
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<io::Reader, io::Error> {
    io::Reader::open(path, options)
}
fn reader_open_all(
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
    options: io::ReadOptions,
) -> Result<io::Reader, io::Error> {
    io::Reader::open_all(paths, options)
}
fn reader_new(source: io::Source, options: io::ReadOptions) -> Result<io::Reader, io::Error> {
    io::Reader::new(source, options)
}
fn reader_expecting(
    source: io::Source,
    options: io::ReadOptions,
    alphabet: grammar::Alphabet,
    other: &str,
) -> Result<io::Reader, io::Error> {
    io::Reader::expecting(source, options, alphabet, other)
}
fn reader_label<'t>(this: &'t io::Reader) -> &'t str {
    io::Reader::label(this)
}
fn reader_alphabet(this: &io::Reader) -> grammar::Alphabet {
    io::Reader::alphabet(this)
}
fn reader_is_blank(this: &io::Reader) -> bool {
    io::Reader::is_blank(this)
}
fn reader_has_headers(this: &io::Reader) -> bool {
    io::Reader::has_headers(this)
}
fn reader_next_record(this: &mut io::Reader) -> Result<bool, io::Error> {
    io::Reader::next_record(this)
}
fn reader_is_by_lines(this: &io::Reader) -> bool {
    io::Reader::is_by_lines(this)
}
fn reader_name<'t>(this: &'t io::Reader) -> &'t [u8] {
    io::Reader::name(this)
}
fn reader_next_chunk<'t>(this: &'t mut io::Reader) -> Result<Option<&'t [u8]>, io::Error> {
    io::Reader::next_chunk(this)
}
fn reader_append_rest(this: &mut io::Reader, out: &mut Vec<u8>) -> Result<(), io::Error> {
    io::Reader::append_rest(this, out)
}
fn reader_read_record(this: &mut io::Reader) -> Result<Option<io::Record>, io::Error> {
    io::Reader::read_record(this)
}
fn reader_records(this: &mut io::Reader) -> impl Iterator<Item = Result<io::Record, io::Error>> {
    io::Reader::records(this)
}
fn reader_write_with<E: From<io::Error> + Send>(
    this: &mut io::Reader,
    threads: usize,
    table: &mut io::rows::Table<'_>,
    each: impl Fn(&[u8], &[u8], &mut io::rows::Rows<'_, '_>) -> Result<(), E> + Sync,
) -> Result<(), E> {
    io::Reader::write_with(this, threads, table, each)
}
fn reader_read_batch(
    this: &mut io::Reader,
    batch: &mut io::Batch,
    size: usize,
) -> Result<bool, io::Error> {
    io::Reader::read_batch(this, batch, size)
}
implements!(io::Reader: Send + std::fmt::Debug);
fn record_fields(this: io::Record) -> (Vec<u8>, Vec<u8>) {
    (this.name, this.sequence)
}
fn record_new(name: impl Into<Vec<u8>>, sequence: impl Into<Vec<u8>>) -> io::Record {
    io::Record::new(name, sequence)
}
implements!(io::Record: Clone + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn source_open(
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<io::Source, io::Error> {
    io::Source::open(path, options)
}
fn source_open_raw(
    path: impl AsRef<std::path::Path>,
    options: io::ReadOptions,
) -> Result<io::Source, io::Error> {
    io::Source::open_raw(path, options)
}
fn source_from_stream(
    name: &str,
    stream: impl std::io::Read + Send + 'static,
) -> Result<io::Source, io::Error> {
    io::Source::from_stream(name, stream)
}
fn source_label<'t>(this: &'t io::Source) -> &'t str {
    io::Source::label(this)
}
fn source_compression(this: &io::Source) -> Option<&'static str> {
    io::Source::compression(this)
}
implements!(io::Source: Send + std::fmt::Debug + std::io::Read);
fn to_utf8(bytes: &[u8]) -> std::borrow::Cow<'_, [u8]> {
    io::to_utf8(bytes)
}
fn selection_new<'g>(grammar: &'g grammar::Grammar, options: io::ReadOptions) -> io::Selection<'g> {
    io::Selection::new(grammar, options)
}
fn selection_keep_to_genome<'g>(
    this: &mut io::Selection<'g>,
    grouping: grammar::Grouping,
    name: &[u8],
) -> Result<(), io::Error> {
    io::Selection::keep_to_genome(this, grouping, name)
}
fn selection_add_all<'g>(this: &mut io::Selection<'g>) {
    io::Selection::add_all(this)
}
fn selection_add_record<'g>(
    this: &mut io::Selection<'g>,
    name: &[u8],
    part: Option<std::ops::Range<u64>>,
) -> Result<(), io::Error> {
    io::Selection::add_record(this, name, part)
}
fn selection_add_region<'g>(this: &mut io::Selection<'g>, region: &[u8]) -> Result<(), io::Error> {
    io::Selection::add_region(this, region)
}
fn selection_add_bed<'g>(this: &mut io::Selection<'g>, bed: io::Source) -> Result<(), io::Error> {
    io::Selection::add_bed(this, bed)
}
fn selection_write<'g>(
    this: &io::Selection<'g>,
    width: usize,
    table: io::rows::Table<'_>,
) -> Result<(), io::Error> {
    io::Selection::write(this, width, table)
}
implements!(io::Selection<'static>: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn repeat_span<'a>(this: &io::Repeat<'a>) -> std::ops::Range<u64> {
    io::Repeat::span(this)
}
fn repeat_period<'a>(this: &io::Repeat<'a>) -> usize {
    io::Repeat::period(this)
}
fn repeat_motif<'a>(this: &io::Repeat<'a>) -> &'a [u8] {
    io::Repeat::motif(this)
}
fn repeat_copies<'a>(this: &io::Repeat<'a>) -> u64 {
    io::Repeat::copies(this)
}
implements!(io::Repeat<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn repeat_format_variants(this: io::RepeatFormat) {
    match this {
        io::RepeatFormat::Tsv => {}
        io::RepeatFormat::Bed => {}
        io::RepeatFormat::Gff => {}
        _ => {}
    }
}
implements!(io::RepeatFormat: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn repeat_search_new(options: core::RunOptions) -> io::RepeatSearch {
    io::RepeatSearch::new(options)
}
fn repeat_search_delta(this: io::RepeatSearch, delta: impl Into<Option<f64>>) -> io::RepeatSearch {
    io::RepeatSearch::delta(this, delta)
}
fn repeat_search_format(this: io::RepeatSearch, format: io::RepeatFormat) -> io::RepeatSearch {
    io::RepeatSearch::format(this, format)
}
fn repeat_search_with_motif(this: io::RepeatSearch, has_motif: bool) -> io::RepeatSearch {
    io::RepeatSearch::with_motif(this, has_motif)
}
fn repeat_search_header(this: io::RepeatSearch, has_header: bool) -> io::RepeatSearch {
    io::RepeatSearch::header(this, has_header)
}
fn repeat_search_find_with(
    this: &io::RepeatSearch,
    sequence: &[u8],
    alphabet: grammar::Alphabet,
    each: impl FnMut(io::Repeat<'_>),
) -> Result<(), io::Error> {
    io::RepeatSearch::find_with(this, sequence, alphabet, each)
}
fn repeat_search_write(
    this: &io::RepeatSearch,
    reader: &mut io::Reader,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::RepeatSearch::write(this, reader, out)
}
implements!(io::RepeatSearch: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn filter_new() -> io::Filter {
    io::Filter::new()
}
fn filter_min_cover(this: io::Filter, min_cover: f64) -> io::Filter {
    io::Filter::min_cover(this, min_cover)
}
fn filter_deplete(this: io::Filter, deplete: bool) -> io::Filter {
    io::Filter::deplete(this, deplete)
}
implements!(io::Filter: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn filtered_fields(this: io::Filtered) -> (u64, u64, u64, u64) {
    (this.reads, this.letters, this.kept_reads, this.kept_letters)
}
implements!(io::Filtered: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn format_variants(this: io::Format) {
    match this {
        io::Format::Tsv => {}
        io::Format::Bed => {}
        io::Format::Paf => {}
        io::Format::Mummer => {}
        _ => {}
    }
}
implements!(io::Format: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn matches_variants(this: io::Matches) {
    match this {
        io::Matches::Mems => {}
        io::Matches::Pairs => {}
        io::Matches::Rare(f0) => drop::<(u64,)>((f0,)),
        _ => {}
    }
}
implements!(io::Matches: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn plot_to_svg(this: &io::Plot) -> String {
    io::Plot::to_svg(this)
}
implements!(io::Plot: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn queries_files(
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
) -> Result<io::Queries, io::Error> {
    io::Queries::files(paths)
}
fn queries_records(records: impl IntoIterator<Item = io::Record>) -> io::Queries {
    io::Queries::records(records)
}
fn queries_from_fn(
    count: usize,
    push: impl Fn(usize, &mut io::Batch) + Send + Sync + std::panic::RefUnwindSafe + 'static,
) -> io::Queries {
    io::Queries::from_fn(count, push)
}
implements!(io::Queries: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn ranking_new() -> io::Ranking {
    io::Ranking::new()
}
fn ranking_min_cover(this: io::Ranking, min_cover: f64) -> io::Ranking {
    io::Ranking::min_cover(this, min_cover)
}
fn ranking_top(this: io::Ranking, top: usize) -> io::Ranking {
    io::Ranking::top(this, top)
}
fn ranking_sum(this: io::Ranking, sum: bool) -> io::Ranking {
    io::Ranking::sum(this, sum)
}
implements!(io::Ranking: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn reads_single(paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>) -> io::Reads {
    io::Reads::single(paths)
}
fn reads_paired(
    first: impl AsRef<std::path::Path>,
    second: impl AsRef<std::path::Path>,
) -> io::Reads {
    io::Reads::paired(first, second)
}
fn reads_interleaved(paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>) -> io::Reads {
    io::Reads::interleaved(paths)
}
implements!(io::Reads: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn report_new() -> io::Report {
    io::Report::new()
}
fn report_matches(this: io::Report, matches: io::Matches) -> io::Report {
    io::Report::matches(this, matches)
}
fn report_format(this: io::Report, format: io::Format) -> io::Report {
    io::Report::format(this, format)
}
fn report_positions(this: io::Report, positions: usize) -> io::Report {
    io::Report::positions(this, positions)
}
fn report_arrange(this: io::Report, is_arranged: bool) -> io::Report {
    io::Report::arrange(this, is_arranged)
}
implements!(io::Report: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn search_write_which(
    this: io::Search<'_>,
    queries: io::Queries,
    ranking: io::Ranking,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_which(this, queries, ranking, out)
}
fn search_write_cover(
    this: io::Search<'_>,
    queries: io::Queries,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_cover(this, queries, out)
}
fn search_write_gaps(
    this: io::Search<'_>,
    queries: io::Queries,
    min_gap: usize,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_gaps(this, queries, min_gap, out)
}
fn search_filter(
    this: io::Search<'_>,
    reads: io::Reads,
    filter: io::Filter,
    out: impl std::io::Write + Send,
    mates_out: Option<&mut (dyn std::io::Write + Send)>,
) -> Result<io::Filtered, io::Error> {
    io::Search::filter(this, reads, filter, out, mates_out)
}
fn search_write_matches(
    this: io::Search<'_>,
    queries: io::Queries,
    report: io::Report,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_matches(this, queries, report, out)
}
fn search_plot_matches(
    this: io::Search<'_>,
    queries: io::Queries,
    report: io::Report,
    out: impl std::io::Write + Send,
) -> Result<io::Plot, io::Error> {
    io::Search::plot_matches(this, queries, report, out)
}
fn search_write_counts(
    this: io::Search<'_>,
    patterns: io::Queries,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_counts(this, patterns, out)
}
fn search_write_occurrences(
    this: io::Search<'_>,
    patterns: io::Queries,
    limit: usize,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_occurrences(this, patterns, limit, out)
}
fn search_new<'a>(index: &'a mem::Index, options: mem::Options) -> io::Search<'a> {
    io::Search::new(index, options)
}
fn search_read_options<'a>(this: io::Search<'a>, reading: io::ReadOptions) -> io::Search<'a> {
    io::Search::read_options(this, reading)
}
fn search_collection_name<'a>(this: io::Search<'a>, name: &'a str) -> io::Search<'a> {
    io::Search::collection_name(this, name)
}
fn search_header<'a>(this: io::Search<'a>, header: bool) -> io::Search<'a> {
    io::Search::header(this, header)
}
fn search_with_genome<'a>(this: io::Search<'a>, with_genome: bool) -> io::Search<'a> {
    io::Search::with_genome(this, with_genome)
}
fn search_with_genome_count<'a>(this: io::Search<'a>, with_genome_count: bool) -> io::Search<'a> {
    io::Search::with_genome_count(this, with_genome_count)
}
fn search_with_filename<'a>(this: io::Search<'a>, with_filename: bool) -> io::Search<'a> {
    io::Search::with_filename(this, with_filename)
}
fn search_degenerate<'a>(this: io::Search<'a>, degenerate: bool) -> io::Search<'a> {
    io::Search::degenerate(this, degenerate)
}
fn search_write_with<'a>(
    this: io::Search<'a>,
    queries: io::Queries,
    out: impl std::io::Write + Send,
    each: impl Fn(&[u8], &[u8], &[mem::Mem], &mut io::rows::Rows<'_, '_>) -> Result<(), io::Error>
    + Sync,
) -> Result<(), io::Error> {
    io::Search::write_with(this, queries, out, each)
}
fn search_write_matching_statistics(
    this: io::Search<'_>,
    queries: io::Queries,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_matching_statistics(this, queries, out)
}
fn search_write_phrases(
    this: io::Search<'_>,
    queries: io::Queries,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_phrases(this, queries, out)
}
fn search_write_overlaps(
    this: io::Search<'_>,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_overlaps(this, out)
}
fn search_write_all_overlaps(
    this: io::Search<'_>,
    out: impl std::io::Write + Send,
) -> Result<(), io::Error> {
    io::Search::write_all_overlaps(this, out)
}
implements!(io::Search<'static>: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn warning_kind(this: &io::Warning) -> io::WarningKind {
    io::Warning::kind(this)
}
fn warning_file<'t>(this: &'t io::Warning) -> Option<&'t str> {
    io::Warning::file(this)
}
implements!(io::Warning: Clone + Send + Sync + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn warning_kind_variants(this: io::WarningKind) {
    match this {
        io::WarningKind::SkippedFiles => {}
        io::WarningKind::EmptyFile => {}
        io::WarningKind::RepeatedNames => {}
        io::WarningKind::ListOfFiles => {}
        io::WarningKind::JoinedLines => {}
        io::WarningKind::TakenAsText => {}
        io::WarningKind::RepeatedReads => {}
        io::WarningKind::DegeneratePattern => {}
        io::WarningKind::TooShort => {}
        io::WarningKind::ClippedRegion => {}
        io::WarningKind::Waiting => {}
        _ => {}
    }
}
implements!(io::WarningKind: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn atomic_file_create(
    path: impl AsRef<std::path::Path>,
    inputs: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
    options: io::WriteOptions,
) -> Result<io::AtomicFile, io::Error> {
    io::AtomicFile::create(path, inputs, options)
}
fn atomic_file_spare(
    this: &io::AtomicFile,
    inputs: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
) -> Result<(), io::Error> {
    io::AtomicFile::spare(this, inputs)
}
fn atomic_file_keep_apart_from(
    this: &io::AtomicFile,
    other: &io::AtomicFile,
) -> Result<(), io::Error> {
    io::AtomicFile::keep_apart_from(this, other)
}
fn atomic_file_label<'t>(this: &'t io::AtomicFile) -> &'t str {
    io::AtomicFile::label(this)
}
fn atomic_file_replaces(this: &io::AtomicFile) -> Option<io::Content> {
    io::AtomicFile::replaces(this)
}
fn atomic_file_commit(this: io::AtomicFile) -> Result<(), io::Error> {
    io::AtomicFile::commit(this)
}
implements!(io::AtomicFile: Send + std::fmt::Debug + std::io::Write);
fn write_options_new(content: io::Content) -> io::WriteOptions {
    io::WriteOptions::new(content)
}
fn write_options_threads(this: io::WriteOptions, threads: usize) -> io::WriteOptions {
    io::WriteOptions::threads(this, threads)
}
fn write_options_force(this: io::WriteOptions, force: bool) -> io::WriteOptions {
    io::WriteOptions::force(this, force)
}
implements!(io::WriteOptions: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
