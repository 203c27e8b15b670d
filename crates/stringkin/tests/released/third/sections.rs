use stringkin::core;

use stringkin_sections::Blob as _;
use stringkin_sections::Error as _;
use stringkin_sections::FORMAT_VERSION as _;
use stringkin_sections::Ints as _;
use stringkin_sections::MAGIC as _;
use stringkin_sections::Section as _;
use stringkin_sections::Sections as _;
use stringkin_sections::write_sections as _;
fn blob_size(this: &stringkin_sections::Blob) -> usize {
    stringkin_sections::Blob::size(this)
}
fn blob_get(
    this: &stringkin_sections::Blob,
    range: std::ops::Range<usize>,
) -> Result<std::borrow::Cow<'_, [u8]>, core::index_file::Error> {
    stringkin_sections::Blob::get(this, range)
}
implements!(stringkin_sections::Blob: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn sections_open(
    path: &std::path::Path,
    threads: usize,
) -> Result<stringkin_sections::Sections, core::index_file::Error> {
    stringkin_sections::Sections::open(path, threads)
}
fn sections_open_by_pages(
    path: &std::path::Path,
) -> Result<Option<stringkin_sections::Sections>, core::index_file::Error> {
    stringkin_sections::Sections::open_by_pages(path)
}
fn sections_read_from(
    reader: impl std::io::Read,
) -> Result<stringkin_sections::Sections, core::index_file::Error> {
    stringkin_sections::Sections::read_from(reader)
}
fn sections_version(this: &stringkin_sections::Sections) -> u32 {
    stringkin_sections::Sections::version(this)
}
fn sections_has(this: &stringkin_sections::Sections, tag: [u8; 4]) -> bool {
    stringkin_sections::Sections::has(this, tag)
}
fn sections_blob(
    this: &mut stringkin_sections::Sections,
    tag: [u8; 4],
) -> Result<stringkin_sections::Blob, core::index_file::Error> {
    stringkin_sections::Sections::blob(this, tag)
}
fn sections_ints(
    this: &mut stringkin_sections::Sections,
    tag: [u8; 4],
) -> Result<stringkin_sections::Ints, core::index_file::Error> {
    stringkin_sections::Sections::ints(this, tag)
}
implements!(stringkin_sections::Sections: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn section_payload(this: &stringkin_sections::Section) -> &[u8] {
    stringkin_sections::Section::payload(this)
}
implements!(stringkin_sections::Section: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn write_sections(
    sections: &[stringkin_sections::Section],
    writer: impl std::io::Write,
) -> std::io::Result<u64> {
    stringkin_sections::write_sections(sections, writer)
}
