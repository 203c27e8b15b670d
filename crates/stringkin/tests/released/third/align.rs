use stringkin::{align, grammar, mem};

use stringkin::align::Aligner as _;
use stringkin::align::Alignment as _;
use stringkin::align::Alignments as _;
use stringkin::align::Allele as _;
use stringkin::align::Cigar as _;
use stringkin::align::Error as _;
use stringkin::align::Error::Index as _;
use stringkin::align::Error::NotDna as _;
use stringkin::align::Error::TooLong as _;
use stringkin::align::Op as _;
use stringkin::align::Op::Deletion as _;
use stringkin::align::Op::Insertion as _;
use stringkin::align::Op::Match as _;
use stringkin::align::Op::Mismatch as _;
use stringkin::align::Options as _;
use stringkin::align::keep_best as _;
fn aligner_new<'a>(
    index: &'a mem::Index,
    options: align::Options,
) -> Result<align::Aligner<'a>, align::Error> {
    align::Aligner::new(index, options)
}
fn aligner_stop_on<'a>(
    this: align::Aligner<'a>,
    flag: &'a std::sync::atomic::AtomicBool,
) -> align::Aligner<'a> {
    align::Aligner::stop_on(this, flag)
}
fn aligner_align<'a>(
    this: &mut align::Aligner<'a>,
    query: &[u8],
) -> Result<align::Alignments, align::Error> {
    align::Aligner::align(this, query)
}
implements!(align::Aligner<'static>: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn alignment_span(this: &align::Alignment) -> std::ops::Range<usize> {
    align::Alignment::span(this)
}
fn alignment_query_len(this: &align::Alignment) -> usize {
    align::Alignment::query_len(this)
}
fn alignment_target(this: &align::Alignment) -> &[u8] {
    align::Alignment::target(this)
}
fn alignment_cigar(this: &align::Alignment) -> &align::Cigar {
    align::Alignment::cigar(this)
}
fn alignment_score(this: &align::Alignment) -> u64 {
    align::Alignment::score(this)
}
fn alignment_identity(this: &align::Alignment) -> f64 {
    align::Alignment::identity(this)
}
fn alignment_cover(this: &align::Alignment) -> f64 {
    align::Alignment::cover(this)
}
implements!(align::Alignment: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn alignments_iter(
    this: &align::Alignments,
) -> impl ExactSizeIterator<Item = (&align::Alignment, grammar::Occurrence)> {
    align::Alignments::iter(this)
}
fn alignments_alleles(this: &align::Alignments) -> Vec<align::Allele<'_>> {
    align::Alignments::alleles(this)
}
fn alignments_is_complete(this: &align::Alignments) -> bool {
    align::Alignments::is_complete(this)
}
implements!(align::Alignments: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn allele_fields<'a>(this: align::Allele<'a>) {
    let _: &'a align::Alignment = this.alignment;
    let _: Vec<grammar::Occurrence> = this.places;
}
implements!(align::Allele<'static>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn cigar_runs(
    this: &align::Cigar,
) -> impl DoubleEndedIterator<Item = (align::Op, usize)> + ExactSizeIterator {
    align::Cigar::runs(this)
}
fn cigar_reversed(this: &align::Cigar) -> align::Cigar {
    align::Cigar::reversed(this)
}
fn cigar_columns(this: &align::Cigar) -> usize {
    align::Cigar::columns(this)
}
fn cigar_count(this: &align::Cigar, op: align::Op) -> usize {
    align::Cigar::count(this, op)
}
fn cigar_gaps(this: &align::Cigar) -> usize {
    align::Cigar::gaps(this)
}
implements!(align::Cigar: Clone + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn op_letter(this: align::Op) -> char {
    align::Op::letter(this)
}
implements!(align::Op: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(align::Error: Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display);
fn keep_best(all: &mut [align::Alignments]) {
    align::keep_best(all)
}
const _: usize = align::Options::MIN_LEN;
const fn options_new() -> align::Options {
    align::Options::new()
}
fn options_min_len(this: align::Options, min_len: usize) -> align::Options {
    align::Options::min_len(this, min_len)
}
fn options_min_identity(this: align::Options, min_identity: f64) -> align::Options {
    align::Options::min_identity(this, min_identity)
}
fn options_min_cover(this: align::Options, min_cover: f64) -> align::Options {
    align::Options::min_cover(this, min_cover)
}
fn options_forward_only(this: align::Options, forward_only: bool) -> align::Options {
    align::Options::forward_only(this, forward_only)
}
fn options_effort(this: align::Options, effort: u64) -> align::Options {
    align::Options::effort(this, effort)
}
implements!(align::Options: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
