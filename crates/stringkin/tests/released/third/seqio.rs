use stringkin::{core, seqio};

use stringkin::seqio::Alphabet as _;
use stringkin::seqio::AtomicFile as _;
use stringkin::seqio::Batch as _;
use stringkin::seqio::Content as _;
use stringkin::seqio::Error as _;
use stringkin::seqio::ErrorKind as _;
use stringkin::seqio::ErrorKind::NoReference as _;
use stringkin::seqio::ErrorKind::NoSample as _;
use stringkin::seqio::FileFormat as _;
use stringkin::seqio::FileFormat::Bam as _;
use stringkin::seqio::FileFormat::Embl as _;
use stringkin::seqio::FileFormat::Fasta as _;
use stringkin::seqio::FileFormat::Fastq as _;
use stringkin::seqio::FileFormat::GenBank as _;
use stringkin::seqio::FileFormat::Gff as _;
use stringkin::seqio::FileFormat::Other as _;
use stringkin::seqio::FileFormat::Sam as _;
use stringkin::seqio::FileFormat::Text as _;
use stringkin::seqio::InFile as _;
use stringkin::seqio::Meter as _;
use stringkin::seqio::RLZ_MAGIC as _;
use stringkin::seqio::ReadOptions as _;
use stringkin::seqio::Reader as _;
use stringkin::seqio::Record as _;
use stringkin::seqio::Result as _;
use stringkin::seqio::Source as _;
use stringkin::seqio::TableColumn as _;
use stringkin::seqio::TableRow as _;
use stringkin::seqio::Warning as _;
use stringkin::seqio::WarningKind as _;
use stringkin::seqio::WarningKind::AlikeGenomes as _;
use stringkin::seqio::WarningKind::BadIgnoreFile as _;
use stringkin::seqio::WarningKind::CutShort as _;
use stringkin::seqio::WarningKind::CutTies as _;
use stringkin::seqio::WarningKind::HiddenProduct as _;
use stringkin::seqio::WarningKind::LooksInterleaved as _;
use stringkin::seqio::WarningKind::MayBeCutOff as _;
use stringkin::seqio::WarningKind::MisnamedOutput as _;
use stringkin::seqio::WarningKind::NoGroup as _;
use stringkin::seqio::WarningKind::NoStrand as _;
use stringkin::seqio::WarningKind::OddMates as _;
use stringkin::seqio::WarningKind::OldFormat as _;
use stringkin::seqio::WarningKind::OneGenome as _;
use stringkin::seqio::WarningKind::Stranger as _;
use stringkin::seqio::WarningKind::TakenAsHeader as _;
use stringkin::seqio::WriteOptions as _;
use stringkin::seqio::columns as _;
use stringkin::seqio::describe_file as _;
use stringkin::seqio::genome_name as _;
use stringkin::seqio::is_table as _;
use stringkin::seqio::label as _;
use stringkin::seqio::list_files as _;
use stringkin::seqio::list_indexes as _;
use stringkin::seqio::open_input as _;
use stringkin::seqio::path_name as _;
use stringkin::seqio::read_file_list as _;
use stringkin::seqio::read_table as _;
use stringkin::seqio::refuse as _;
use stringkin::seqio::rows::Cell as _;
use stringkin::seqio::rows::Cells as _;
use stringkin::seqio::rows::Collect as _;
use stringkin::seqio::rows::Column as _;
use stringkin::seqio::rows::Field as _;
use stringkin::seqio::rows::Kind as _;
use stringkin::seqio::rows::Kind::Decimal as _;
use stringkin::seqio::rows::Kind::Number as _;
use stringkin::seqio::rows::Kind::Text as _;
use stringkin::seqio::rows::Layout as _;
use stringkin::seqio::rows::Lines as _;
use stringkin::seqio::rows::Part as _;
use stringkin::seqio::rows::Query as _;
use stringkin::seqio::rows::Row as _;
use stringkin::seqio::rows::Rows as _;
use stringkin::seqio::rows::Sink as _;
use stringkin::seqio::rows::SinkOf as _;
use stringkin::seqio::rows::Table as _;
use stringkin::seqio::rows::Takes as _;
use stringkin::seqio::rows::Tsv as _;
use stringkin::seqio::rows::TypedRow as _;
use stringkin::seqio::rows::Unescaped as _;
use stringkin::seqio::rows::escape as _;
use stringkin::seqio::rows::fill_sink as _;
use stringkin::seqio::rows::in_order as _;
use stringkin::seqio::to_utf8 as _;
fn rows_collect_new<T, F>(make: F) -> seqio::rows::Collect<T, F> {
    seqio::rows::Collect::new(make)
}
fn rows_collect_into_vec<T, F>(this: seqio::rows::Collect<T, F>) -> Vec<T> {
    seqio::rows::Collect::into_vec(this)
}
fn rows_lines_new(layout: seqio::rows::Layout, file_tag: &'static str) -> seqio::rows::Lines {
    seqio::rows::Lines::new(layout, file_tag)
}
fn rows_lines_text(this: &mut seqio::rows::Lines) -> &mut Vec<u8> {
    seqio::rows::Lines::text(this)
}
fn rows_lines_start(this: &mut seqio::rows::Lines, fields: impl seqio::rows::Row) {
    seqio::rows::Lines::start(this, fields)
}
fn rows_lines_column(
    this: &mut seqio::rows::Lines,
    tag: &str,
    value: Option<impl seqio::rows::Field>,
) {
    seqio::rows::Lines::column(this, tag, value)
}
fn rows_lines_end(this: &mut seqio::rows::Lines) {
    seqio::rows::Lines::end(this)
}
implements!(seqio::rows::Lines: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_tsv_new<'w>(out: impl std::io::Write + Send + 'w) -> seqio::rows::Tsv<'w> {
    seqio::rows::Tsv::new(out)
}
fn rows_tsv_header<'w>(this: seqio::rows::Tsv<'w>, has_header: bool) -> seqio::rows::Tsv<'w> {
    seqio::rows::Tsv::header(this, has_header)
}
fn rows_rows_push<P: seqio::rows::Part, R>(
    this: &mut seqio::rows::Rows<'_, '_, P>,
    row: &R,
) -> seqio::Result<()>
where
    P: seqio::rows::Takes<R>,
{
    seqio::rows::Rows::push::<R>(this, row)
}
fn rows_rows_of_query<P: seqio::rows::Part>(
    this: &mut seqio::rows::Rows<'_, '_, P>,
    query: seqio::rows::Query<'_>,
    add: impl FnOnce(seqio::rows::Query<'_>, &mut seqio::rows::Rows<'_, '_, P>) -> seqio::Result<()>,
) -> seqio::Result<()> {
    seqio::rows::Rows::of_query(this, query, add)
}
fn rows_rows_part<'this, P: seqio::rows::Part>(
    this: &'this mut seqio::rows::Rows<'_, '_, P>,
) -> &'this mut P {
    seqio::rows::Rows::part(this)
}
fn rows_fill_sink<
    S: seqio::rows::Sink,
    J: Default,
    W: FnMut(&mut J, &mut seqio::rows::Rows<'_, '_, S::Part>) -> seqio::Result<()>,
>(
    sink: &mut S,
    layout: seqio::rows::Layout,
    options: seqio::ReadOptions,
    read: impl FnMut(&mut J) -> seqio::Result<bool> + Send,
    worker: impl Fn() -> W + Sync,
) -> seqio::Result<()> {
    seqio::rows::fill_sink::<S, J, W>(sink, layout, options, read, worker)
}
fn rows_in_order<P, J, W, E>(
    threads: usize,
    empty: &P,
    output: impl FnMut(&mut P) -> seqio::Result<()> + Send,
    read: impl FnMut(&mut J) -> seqio::Result<bool> + Send,
    worker: impl Fn() -> W + Sync,
) -> seqio::Result<(), E>
where
    P: seqio::rows::Part,
    J: Default,
    W: FnMut(&mut J, &mut seqio::rows::Rows<'_, '_, P>) -> seqio::Result<(), E>,
    E: From<seqio::Error> + Send,
{
    seqio::rows::in_order::<P, J, W, E>(threads, empty, output, read, worker)
}
fn rows_query_fields<'a>(this: seqio::rows::Query<'a>) {
    let _: u64 = this.number;
    let _: &'a [u8] = this.name;
    let _: &'a [u8] = this.sequence;
    let _: Option<&'a [u8]> = this.file;
}
fn rows_query_new<'a>(
    number: u64,
    name: &'a [u8],
    sequence: &'a [u8],
    file: Option<&'a [u8]>,
) -> seqio::rows::Query<'a> {
    seqio::rows::Query::new(number, name, sequence, file)
}
implements!(seqio::rows::Query<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_table_wide_row<'w>(
    this: &mut seqio::rows::Table<'w>,
    first: impl seqio::rows::Field,
    rest: impl IntoIterator<Item: seqio::rows::Field>,
) -> seqio::Result<()> {
    seqio::rows::Table::wide_row(this, first, rest)
}
const fn rows_column_of<R, C: seqio::rows::Cell>(
    name: &'static str,
    argument1: fn(R) -> C,
) -> seqio::rows::Column {
    seqio::rows::Column::of::<R, C>(name, argument1)
}
const fn rows_column_optional(this: seqio::rows::Column) -> seqio::rows::Column {
    seqio::rows::Column::optional(this)
}
fn rows_column_name(this: seqio::rows::Column) -> &'static str {
    seqio::rows::Column::name(this)
}
fn rows_column_kind(this: seqio::rows::Column) -> seqio::rows::Kind {
    seqio::rows::Column::kind(this)
}
implements!(seqio::rows::Column: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(seqio::rows::Kind: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn rows_layout_of<R: seqio::rows::TypedRow>(
    is_asked: impl Fn(&str) -> bool,
) -> seqio::rows::Layout {
    seqio::rows::Layout::of::<R>(is_asked)
}
fn rows_layout_with_file(this: seqio::rows::Layout, has_file: bool) -> seqio::rows::Layout {
    seqio::rows::Layout::with_file(this, has_file)
}
fn rows_layout_has_file(this: seqio::rows::Layout) -> bool {
    seqio::rows::Layout::has_file(this)
}
fn rows_layout_shows(this: seqio::rows::Layout, column: usize) -> bool {
    seqio::rows::Layout::shows(this, column)
}
fn rows_layout_columns(this: seqio::rows::Layout) -> impl Iterator<Item = seqio::rows::Column> {
    seqio::rows::Layout::columns(this)
}
implements!(seqio::rows::Layout: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(seqio::rows::Unescaped<'static>: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn describe_file(
    path: impl AsRef<std::path::Path>,
) -> seqio::Result<Option<(seqio::FileFormat, Option<&'static str>)>> {
    seqio::describe_file(path)
}
fn genome_name(path: &std::path::Path) -> &std::path::Path {
    seqio::genome_name(path)
}
fn error_new(kind: seqio::ErrorKind, message: impl Into<String>) -> seqio::Error {
    seqio::Error::new(kind, message)
}
fn error_in_file(this: seqio::Error, label: &str) -> seqio::Error {
    seqio::Error::in_file(this, label)
}
fn error_on_line(this: seqio::Error, line: Option<u64>) -> seqio::Error {
    seqio::Error::on_line(this, line)
}
fn file_format_name(this: seqio::FileFormat) -> &'static str {
    seqio::FileFormat::name(this)
}
fn file_format_has_alignments(this: seqio::FileFormat) -> bool {
    seqio::FileFormat::has_alignments(this)
}
implements!(seqio::FileFormat: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn list_indexes(
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
    options: seqio::ReadOptions,
) -> seqio::Result<Vec<std::path::PathBuf>> {
    seqio::list_indexes(paths, options)
}
fn open_input(
    path: impl AsRef<std::path::Path>,
    options: seqio::ReadOptions,
) -> seqio::Result<seqio::Source> {
    seqio::open_input(path, options)
}
const _: u16 = seqio::ReadOptions::MAX_THREADS;
fn read_options_stop_flag(
    this: seqio::ReadOptions,
) -> Option<&'static std::sync::atomic::AtomicBool> {
    seqio::ReadOptions::stop_flag(this)
}
fn read_options_check_stop(this: &seqio::ReadOptions) -> seqio::Result<()> {
    seqio::ReadOptions::check_stop(this)
}
fn read_options_asked_alphabet(this: seqio::ReadOptions) -> Option<core::Alphabet> {
    seqio::ReadOptions::asked_alphabet(this)
}
fn read_options_warn<'a>(
    this: seqio::ReadOptions,
    kind: seqio::WarningKind,
    file: impl Into<Option<&'a str>>,
    message: impl Into<String>,
) {
    seqio::ReadOptions::warn(this, kind, file, message)
}
fn read_options_meter(this: seqio::ReadOptions, label: &str, total: Option<u64>) -> seqio::Meter {
    seqio::ReadOptions::meter(this, label, total)
}
fn batch_try_push(this: &mut seqio::Batch, name: &[u8], sequence: &[u8]) -> seqio::Result<()> {
    seqio::Batch::try_push(this, name, sequence)
}
fn batch_size(this: &seqio::Batch) -> usize {
    seqio::Batch::size(this)
}
fn batch_clear(this: &mut seqio::Batch) {
    seqio::Batch::clear(this)
}
fn reader_options(this: &seqio::Reader) -> seqio::ReadOptions {
    seqio::Reader::options(this)
}
const _: &[u8; 8] = seqio::RLZ_MAGIC;
fn table_row_line(this: &seqio::TableRow) -> u64 {
    seqio::TableRow::line(this)
}
fn table_row_cell(this: &seqio::TableRow, column: usize) -> &[u8] {
    seqio::TableRow::cell(this, column)
}
implements!(seqio::TableRow: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const _: seqio::TableColumn = seqio::TableColumn::NAME;
const fn table_column_new(
    titles: &'static [&'static str],
    alphabet: core::Alphabet,
) -> seqio::TableColumn {
    seqio::TableColumn::new(titles, alphabet)
}
implements!(seqio::TableColumn: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn read_table(
    source: seqio::Source,
    columns: &[seqio::TableColumn],
    options: seqio::ReadOptions,
) -> seqio::Result<Vec<seqio::TableRow>> {
    seqio::read_table(source, columns, options)
}
fn is_table(source: &seqio::Source, alphabet: core::Alphabet) -> bool {
    seqio::is_table(source, alphabet)
}
fn atomic_file_standard_output(stream: impl std::io::Write + Send + 'static) -> seqio::AtomicFile {
    seqio::AtomicFile::standard_output(stream)
}
fn atomic_file_named_format(this: &seqio::AtomicFile) -> Option<seqio::FileFormat> {
    seqio::AtomicFile::named_format(this)
}
fn atomic_file_is_stream(this: &seqio::AtomicFile) -> bool {
    seqio::AtomicFile::is_stream(this)
}
fn atomic_file_commit_all(files: impl IntoIterator<Item = seqio::AtomicFile>) -> seqio::Result<()> {
    seqio::AtomicFile::commit_all(files)
}
