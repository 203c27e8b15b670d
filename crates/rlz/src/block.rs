//! One block of input, packed without regard to the others.

use stringkin_core::internal::insist;
use stringkin_seqio::Result;
use xxhash_rust::xxh3::xxh3_64;

use crate::copies::Copies;
use crate::layout::Layout;
use crate::reference::{Phrase, Reference};
use crate::varint::{self, Malformed};

/// The most bytes of input in a block.
pub(crate) const BLOCK_LEN: usize = 8 << 20;

/// A packed block.
#[derive(Default)]
pub(crate) struct Block {
    /// The number of input bytes.
    pub(crate) len: usize,
    /// The hash of the input bytes.
    pub(crate) hash: u64,
    /// The eight streams.
    pub(crate) payload: Vec<u8>,
}

impl Block {
    /// Packs `bytes`, of which there are 1 to [`BLOCK_LEN`]. `parse` gives the phrases of the
    /// letters among them, from left to right and without overlap.
    pub(crate) fn pack(
        bytes: &[u8],
        reference: &Reference,
        parse: impl FnOnce(&[u8]) -> Result<Vec<Phrase>>,
    ) -> Result<Self> {
        let (layout, letters) = Layout::split(bytes, reference.alphabet());
        let Copies { literal_lens, copy_lens, jumps, literals } =
            Copies::encode(&letters, &parse(&letters)?, reference);
        let Layout { stretches, other, case_changes, uracil_changes } = layout;
        let mut payload = Vec::new();
        for stream in [stretches, other, case_changes, uracil_changes] {
            push_stream(&stream, &mut payload)?;
        }
        for stream in [literal_lens, copy_lens, jumps, literals] {
            push_stream(&stream, &mut payload)?;
        }
        Ok(Self { len: bytes.len(), hash: xxh3_64(bytes), payload })
    }

    /// Appends the input bytes. On failure it appends nothing.
    pub(crate) fn unpack(&self, reference: &Reference, out: &mut Vec<u8>) -> Result<(), Malformed> {
        let mut payload = &self.payload[..];
        let mut stream = || take_stream(&mut payload, Self::max_streams_len(self.len));
        let layout = Layout {
            stretches: stream()?,
            other: stream()?,
            case_changes: stream()?,
            uracil_changes: stream()?,
        };
        let copies = Copies {
            literal_lens: stream()?,
            copy_lens: stream()?,
            jumps: stream()?,
            literals: stream()?,
        };
        let old_len = out.len();
        let joined = layout.join(copies.decode(self.len, reference)?, out);
        let bytes = &out[old_len..];
        if joined.is_ok() && bytes.len() == self.len && xxh3_64(bytes) == self.hash {
            return Ok(());
        }
        out.truncate(old_len);
        Err(Malformed)
    }

    /// No stream of a block of `len` bytes is longer, and neither are all eight together.
    pub(crate) fn max_streams_len(len: usize) -> usize {
        6 * len + 256
    }
}

/// Appends the stream's length, the length of what is stored, and that: the stream itself if the
/// two are equal, else a zstd frame.
fn push_stream(stream: &[u8], payload: &mut Vec<u8>) -> Result<()> {
    // The best level takes a second for a few megabytes.
    let level = if stream.len() <= 256 << 10 { 19 } else { 7 };
    let frame = zstd::bulk::compress(stream, level)?;
    let stored = if frame.len() < stream.len() { &frame } else { stream };
    varint::push(payload, stream.len() as u64);
    varint::push(payload, stored.len() as u64);
    payload.extend_from_slice(stored);
    Ok(())
}

fn take_stream(payload: &mut &[u8], limit: usize) -> Result<Vec<u8>, Malformed> {
    let len = varint::take_len(payload, limit)?;
    let stored_len = varint::take_len(payload, len)?;
    let stored = payload.split_off(..stored_len).ok_or(Malformed)?;
    if stored_len == len {
        return Ok(stored.to_vec());
    }
    // A lack of memory must not pass for damage.
    let unpacked = insist(|| match zstd::bulk::decompress(stored, len) {
        Err(error) if error.kind() == std::io::ErrorKind::OutOfMemory => None,
        done => Some(done),
    });
    unpacked.ok().filter(|stream| stream.len() == len).ok_or(Malformed)
}
