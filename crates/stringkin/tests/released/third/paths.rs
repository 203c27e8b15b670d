use stringkin::core;

use stringkin_paths::Anchor as _;
use stringkin_paths::Error as _;
use stringkin_paths::Ints as _;
use stringkin_paths::Layout as _;
use stringkin_paths::LayoutBuilder as _;
use stringkin_paths::Owners as _;
use stringkin_paths::Part as _;
use stringkin_paths::PathShape as _;
use stringkin_paths::Paths as _;
use stringkin_paths::Routes as _;
fn layout_builder_shared(
    is_dna: bool,
    shape: stringkin_paths::PathShape,
    anchors: usize,
) -> stringkin_paths::LayoutBuilder {
    stringkin_paths::LayoutBuilder::shared(is_dna, shape, anchors)
}
fn layout_builder_whole(
    is_dna: bool,
    shape: stringkin_paths::PathShape,
) -> stringkin_paths::LayoutBuilder {
    stringkin_paths::LayoutBuilder::whole(is_dna, shape)
}
fn layout_builder_add(
    this: &mut stringkin_paths::LayoutBuilder,
    part: &stringkin_paths::Part<'_>,
) -> Result<(), core::index_file::Error> {
    stringkin_paths::LayoutBuilder::add(this, part)
}
fn layout_builder_finish(
    this: stringkin_paths::LayoutBuilder,
    record_starts: stringkin_sections::Ints,
    digest: u64,
) -> Result<(stringkin_paths::Layout, stringkin_paths::Routes), core::index_file::Error> {
    stringkin_paths::LayoutBuilder::finish(this, record_starts, digest)
}
implements!(stringkin_paths::LayoutBuilder: Send + Sync + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn layout_paths(this: &stringkin_paths::Layout) -> Option<&stringkin_paths::Paths> {
    stringkin_paths::Layout::paths(this)
}
fn layout_spell(
    this: &stringkin_paths::Layout,
    range: std::ops::Range<u64>,
    out: &mut Vec<u8>,
) -> Result<(), core::index_file::Error> {
    stringkin_paths::Layout::spell(this, range, out)
}
implements!(stringkin_paths::Layout: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn owners_of<'this>(
    this: &'this mut stringkin_paths::Owners,
    paths: &stringkin_paths::Paths,
    kmer: usize,
) -> &'this [u32] {
    stringkin_paths::Owners::of(this, paths, kmer)
}
implements!(stringkin_paths::Owners: Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn anchor_new(number: usize, is_flipped: bool, start: i64, len: usize) -> stringkin_paths::Anchor {
    stringkin_paths::Anchor::new(number, is_flipped, start, len)
}
implements!(stringkin_paths::Anchor: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn part_new<'a>(
    text: core::Packed<&'a [u8]>,
    len: usize,
    position: u64,
    edges: [bool; 2],
) -> stringkin_paths::Part<'a> {
    stringkin_paths::Part::new(text, len, position, edges)
}
fn part_anchors<'a>(
    this: stringkin_paths::Part<'a>,
    anchors: &'a [stringkin_paths::Anchor],
) -> stringkin_paths::Part<'a> {
    stringkin_paths::Part::anchors(this, anchors)
}
implements!(stringkin_paths::Part<'static>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn paths_locate<B>(
    this: &stringkin_paths::Paths,
    kmer: usize,
    ranks: &[u64],
    each: impl FnMut(u64) -> std::ops::ControlFlow<B>,
) -> std::ops::ControlFlow<B> {
    stringkin_paths::Paths::locate::<B>(this, kmer, ranks, each)
}
fn paths_shape(this: &stringkin_paths::Paths) -> stringkin_paths::PathShape {
    stringkin_paths::Paths::shape(this)
}
fn paths_kmer_len(this: &stringkin_paths::Paths) -> usize {
    stringkin_paths::Paths::kmer_len(this)
}
fn paths_mirror(this: &stringkin_paths::Paths, kmer: usize) -> usize {
    stringkin_paths::Paths::mirror(this, kmer)
}
fn paths_depth(this: &stringkin_paths::Paths, kmer: usize) -> u32 {
    stringkin_paths::Paths::depth(this, kmer)
}
fn paths_position(this: &stringkin_paths::Paths, kmer: usize, rank: u32) -> u64 {
    stringkin_paths::Paths::position(this, kmer, rank)
}
implements!(stringkin_paths::Paths: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(stringkin_paths::Routes: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn path_shape_fields(this: stringkin_paths::PathShape) {
    let _: usize = this.kmer_len;
    let _: u32 = this.sample_shift;
    let _: usize = this.shortest_repeat;
    let _: u32 = this.deepest;
}
const fn path_shape_of(kmer_len: usize) -> stringkin_paths::PathShape {
    stringkin_paths::PathShape::of(kmer_len)
}
implements!(stringkin_paths::PathShape: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
