use stringkin::core;

use stringkin::core::Alphabet as _;
use stringkin::core::Query as _;
use stringkin::core::index_file::Error as _;
use stringkin::core::index_file::Error::Stopped as _;
use stringkin::core::index_file::Error::TooManyErrors as _;
use stringkin::core::index_file::FORMAT_VERSION as _;
use stringkin::core::index_file::MAGIC as _;
use stringkin::core::index_file::Progress as _;
use stringkin::core::index_file::format_version as _;
fn index_file_format_version(head: &[u8]) -> Option<u32> {
    core::index_file::format_version(head)
}
fn packed_try_reserve(this: &mut core::Packed, more: usize) -> std::io::Result<()> {
    core::Packed::try_reserve(this, more)
}
fn packed_of_query(letters: &[u8], dna: bool) -> core::Packed {
    core::Packed::of_query(letters, dna)
}
fn query_fields<'q>(this: core::Query<'q>) {
    let _: core::Packed<&'q [u8]> = this.text;
    let _: usize = this.len;
    let _: u64 = this.origin;
}
fn query_new<'q>(text: core::Packed<&'q [u8]>, origin: u64) -> core::Query<'q> {
    core::Query::new(text, origin)
}
fn query_mirror<'q>(this: &core::Query<'q>, at: usize) -> usize {
    core::Query::mirror(this, at)
}
fn query_mirrored<'q>(
    this: &core::Query<'q>,
    span: &std::ops::Range<usize>,
) -> std::ops::Range<usize> {
    core::Query::mirrored(this, span)
}
implements!(core::Query<'static>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
