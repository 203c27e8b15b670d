use stringkin::{align, grammar, seqio, variants};

use stringkin::variants::AlignedPart as _;
use stringkin::variants::Comparison as _;
use stringkin::variants::Distance as _;
use stringkin::variants::DistanceMatrix as _;
use stringkin::variants::Distances as _;
use stringkin::variants::RowLayout as _;
use stringkin::variants::Variant as _;
use stringkin::variants::Variants as _;
fn comparison_new(grammar: &grammar::Grammar) -> variants::Comparison {
    variants::Comparison::new(grammar)
}
fn comparison_group_by(
    this: variants::Comparison,
    grouping: grammar::Grouping,
) -> variants::Comparison {
    variants::Comparison::group_by(this, grouping)
}
fn comparison_queries(
    this: variants::Comparison,
    paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
) -> variants::Comparison {
    variants::Comparison::queries(this, paths)
}
fn comparison_read_options(
    this: variants::Comparison,
    options: seqio::ReadOptions,
) -> variants::Comparison {
    variants::Comparison::read_options(this, options)
}
fn comparison_collection_name(this: variants::Comparison, name: &str) -> variants::Comparison {
    variants::Comparison::collection_name(this, name)
}
fn comparison_distances(this: &variants::Comparison) -> seqio::Result<variants::Distances> {
    variants::Comparison::distances(this)
}
fn comparison_distances_within(
    this: &variants::Comparison,
    max_snps: u64,
) -> seqio::Result<variants::Distances> {
    variants::Comparison::distances_within(this, max_snps)
}
fn comparison_distance_matrix(
    this: &variants::Comparison,
) -> seqio::Result<variants::DistanceMatrix> {
    variants::Comparison::distance_matrix(this)
}
fn comparison_variants(this: &variants::Comparison) -> seqio::Result<variants::Variants> {
    variants::Comparison::variants(this)
}
fn comparison_variants_against(
    this: &variants::Comparison,
    name: impl AsRef<[u8]>,
) -> seqio::Result<variants::Variants> {
    variants::Comparison::variants_against(this, name)
}
implements!(variants::Comparison: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn distance_fields<'a>(this: variants::Distance<'a>) {
    let _: &'a [u8] = this.a;
    let _: &'a [u8] = this.b;
    let _: Option<u64> = this.snps;
    let _: u64 = this.compared;
    let _: Option<&'a [u8]> = this.file;
}
implements!(variants::Distance<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn distance_matrix_names(this: &variants::DistanceMatrix) -> impl ExactSizeIterator<Item = &[u8]> {
    variants::DistanceMatrix::names(this)
}
fn distance_matrix_get(this: &variants::DistanceMatrix, a: usize, b: usize) -> Option<u64> {
    variants::DistanceMatrix::get(this, a, b)
}
fn distance_matrix_write(
    this: &variants::DistanceMatrix,
    out: impl std::io::Write + Send,
) -> seqio::Result<()> {
    variants::DistanceMatrix::write(this, out)
}
implements!(variants::DistanceMatrix: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn distances_iter(
    this: &variants::Distances,
) -> impl ExactSizeIterator<Item = variants::Distance<'_>> {
    variants::Distances::iter(this)
}
fn distances_write(
    this: &variants::Distances,
    layout: variants::RowLayout,
    out: impl std::io::Write + Send,
) -> seqio::Result<()> {
    variants::Distances::write(this, layout, out)
}
implements!(variants::Distances: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn row_layout_new() -> variants::RowLayout {
    variants::RowLayout::new()
}
fn row_layout_header(this: variants::RowLayout, has_header: bool) -> variants::RowLayout {
    variants::RowLayout::header(this, has_header)
}
fn row_layout_with_filename(this: variants::RowLayout, has_file: bool) -> variants::RowLayout {
    variants::RowLayout::with_filename(this, has_file)
}
implements!(variants::RowLayout: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn aligned_part_fields<'a>(this: variants::AlignedPart<'a>) {
    let _: &'a [u8] = this.sample;
    let _: &'a [u8] = this.query;
    let _: std::ops::Range<u64> = this.span;
    let _: grammar::Strand = this.strand;
    let _: &'a [u8] = this.target;
    let _: std::ops::Range<u64> = this.target_span;
    let _: &'a align::Cigar = this.cigar;
}
implements!(variants::AlignedPart<'static>: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn variant_fields<'a>(this: variants::Variant<'a>) {
    let _: &'a [u8] = this.sample;
    let _: &'a [u8] = this.target;
    let _: u64 = this.start;
    let _: &'a [u8] = this.reference;
    let _: &'a [u8] = this.alternative;
}
implements!(variants::Variant<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn variants_samples(this: &variants::Variants) -> impl ExactSizeIterator<Item = &[u8]> {
    variants::Variants::samples(this)
}
fn variants_iter(this: &variants::Variants) -> impl Iterator<Item = variants::Variant<'_>> {
    variants::Variants::iter(this)
}
fn variants_parts(this: &variants::Variants) -> impl Iterator<Item = variants::AlignedPart<'_>> {
    variants::Variants::parts(this)
}
fn variants_write_vcf(
    this: &variants::Variants,
    out: impl std::io::Write + Send,
) -> seqio::Result<()> {
    variants::Variants::write_vcf(this, out)
}
fn variants_write_bed(
    this: &variants::Variants,
    out: impl std::io::Write + Send,
) -> seqio::Result<()> {
    variants::Variants::write_bed(this, out)
}
fn variants_write_paf(
    this: &variants::Variants,
    layout: variants::RowLayout,
    out: impl std::io::Write + Send,
) -> seqio::Result<()> {
    variants::Variants::write_paf(this, layout, out)
}
fn variants_write_core(
    this: &variants::Variants,
    out: impl std::io::Write + Send,
) -> seqio::Result<usize> {
    variants::Variants::write_core(this, out)
}
implements!(variants::Variants: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
