use stringkin_codecs::Codec as _;
use stringkin_codecs::Codec::Bzip2 as _;
use stringkin_codecs::Codec::Gzip as _;
use stringkin_codecs::Codec::Xz as _;
use stringkin_codecs::Codec::Zstd as _;
use stringkin_codecs::Packer as _;
use stringkin_codecs::Stream as _;
use stringkin_codecs::Wide as _;
use stringkin_codecs::read_ahead as _;
use stringkin_codecs::read_some as _;
use stringkin_codecs::to_utf8 as _;
fn read_ahead(stream: stringkin_codecs::Stream) -> stringkin_codecs::Stream {
    stringkin_codecs::read_ahead(stream)
}
fn codec_of(head: &[u8]) -> Option<stringkin_codecs::Codec> {
    stringkin_codecs::Codec::of(head)
}
fn codec_is_undecided(head: &[u8]) -> bool {
    stringkin_codecs::Codec::is_undecided(head)
}
fn codec_name(this: stringkin_codecs::Codec) -> &'static str {
    stringkin_codecs::Codec::name(this)
}
fn codec_decoder(
    this: stringkin_codecs::Codec,
    packed: stringkin_codecs::Stream,
    lacks_marker: std::sync::Arc<std::sync::atomic::AtomicBool>,
) -> std::io::Result<stringkin_codecs::Stream> {
    stringkin_codecs::Codec::decoder(this, packed, lacks_marker)
}
implements!(stringkin_codecs::Codec: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn packer_new(codec: stringkin_codecs::Codec, threads: usize) -> stringkin_codecs::Packer {
    stringkin_codecs::Packer::new(codec, threads)
}
fn packer_is_needless_for(this: &stringkin_codecs::Packer, bytes: &[u8]) -> bool {
    stringkin_codecs::Packer::is_needless_for(this, bytes)
}
fn packer_write(
    this: &mut stringkin_codecs::Packer,
    bytes: &[u8],
    file: &mut impl std::io::Write,
) -> std::io::Result<usize> {
    stringkin_codecs::Packer::write(this, bytes, file)
}
fn packer_finish(
    this: stringkin_codecs::Packer,
    file: &mut impl std::io::Write,
) -> std::io::Result<()> {
    stringkin_codecs::Packer::finish(this, file)
}
implements!(stringkin_codecs::Packer: Send + Sync);
fn read_some(stream: &mut impl std::io::Read, buffer: &mut [u8]) -> std::io::Result<usize> {
    stringkin_codecs::read_some(stream, buffer)
}
fn wide_detect(head: &[u8]) -> Option<stringkin_codecs::Wide> {
    stringkin_codecs::Wide::detect(head)
}
fn wide_decoder(
    this: stringkin_codecs::Wide,
    stream: stringkin_codecs::Stream,
) -> stringkin_codecs::Stream {
    stringkin_codecs::Wide::decoder(this, stream)
}
implements!(stringkin_codecs::Wide: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn to_utf8(bytes: &[u8]) -> std::borrow::Cow<'_, [u8]> {
    stringkin_codecs::to_utf8(bytes)
}
