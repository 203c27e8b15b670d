//! Compression of an output, a member at a time and on several threads. The bytes are the same for any
//! number of those.

use std::collections::VecDeque;
use std::io::{self, Write};
use std::sync::Arc;
use std::thread::JoinHandle;

use crate::codecs::Codec;

/// The bytes in a block of BGZF, which is gzip in members that state their size. Any data of this length
/// packs into the 64 KiB that a block may have.
const BLOCK_LEN: usize = 0xff00;
const BLOCK_HEADER: &[u8; 16] = b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0";
/// What follows the header in the empty block that marks the end.
const END_MARKER: &[u8; 12] = b"\x1b\0\x03\0\0\0\0\0\0\0\0\0";

/// The bytes that a thread takes: at least as many as its codec looks back.
fn member_len(codec: Codec) -> usize {
    match codec {
        Codec::Gzip => 16 * BLOCK_LEN,
        Codec::Zstd | Codec::Bzip2 => 4 << 20,
        Codec::Xz => 16 << 20,
    }
}

fn pack(codec: Codec, bytes: &[u8]) -> io::Result<Vec<u8>> {
    encode(codec, bytes).map_err(|error| match Codec::lacks_memory(&error) {
        true => io::ErrorKind::OutOfMemory.into(),
        false => error,
    })
}

fn encode(codec: Codec, bytes: &[u8]) -> io::Result<Vec<u8>> {
    match codec {
        Codec::Gzip => {
            // On bases, the usual level 6 takes many times as long to save a tenth.
            let level = libdeflater::CompressionLvl::new(1).unwrap_or_default();
            let mut encoder = libdeflater::Compressor::new(level);
            let (mut packed, mut deflated) = (Vec::new(), vec![0; (1 << 16) - 26]);
            for block in bytes.chunks(BLOCK_LEN) {
                let len =
                    encoder.deflate_compress(block, &mut deflated).map_err(io::Error::other)?;
                packed.extend(BLOCK_HEADER.iter().chain(&(len as u16 + 25).to_le_bytes()));
                packed.extend_from_slice(&deflated[..len]);
                packed.extend(libdeflater::crc32(block).to_le_bytes());
                packed.extend((block.len() as u32).to_le_bytes());
            }
            Ok(packed)
        }
        Codec::Zstd => {
            let mut encoder = zstd::bulk::Compressor::new(zstd::DEFAULT_COMPRESSION_LEVEL)?;
            encoder.include_checksum(true).and_then(|()| encoder.compress(bytes))
        }
        Codec::Xz => {
            let stream =
                liblzma::stream::Stream::new_easy_encoder(6, liblzma::stream::Check::Crc64)?;
            let mut encoder = liblzma::write::XzEncoder::new_stream(Vec::new(), stream);
            encoder.write_all(bytes).and_then(|()| encoder.finish())
        }
        Codec::Bzip2 => {
            let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::best());
            encoder.write_all(bytes).and_then(|()| encoder.finish())
        }
    }
}

/// Packs what is written through it.
pub struct Packer {
    codec: Codec,
    threads: usize,
    waiting: Vec<u8>,
    /// The members that are being packed, the first in front.
    packing: VecDeque<JoinHandle<io::Result<Vec<u8>>>>,
    has_begun: bool,
}

impl Packer {
    /// It packs on up to `threads` threads.
    pub fn new(codec: Codec, threads: usize) -> Self {
        let threads = threads.max(1);
        Self { codec, threads, waiting: Vec::new(), packing: VecDeque::new(), has_begun: false }
    }

    /// Whether `bytes` would be the first, and have this compression already.
    pub fn is_needless_for(&self, bytes: &[u8]) -> bool {
        !self.has_begun && Codec::of(bytes) == Some(self.codec)
    }

    /// Takes some of `bytes`, and returns how many.
    pub fn write(&mut self, bytes: &[u8], file: &mut impl Write) -> io::Result<usize> {
        if self.waiting.len() == member_len(self.codec) {
            let (codec, member) = (self.codec, Arc::new(std::mem::take(&mut self.waiting)));
            let shared = Arc::clone(&member);
            self.write_packed(self.threads - 1, file)?;
            let spawn = || stringkin_core::internal::spawn(move || pack(codec, &shared)).ok();
            match (self.threads > 1).then(spawn).flatten() {
                Some(thread) => self.packing.push_back(thread),
                None => self.write_here(&member, file)?,
            }
        }
        let len = bytes.len().min(member_len(self.codec) - self.waiting.len());
        stringkin_core::internal::reserve(&mut self.waiting, len)?;
        self.waiting.extend_from_slice(&bytes[..len]);
        self.has_begun = true;
        Ok(len)
    }

    /// Writes what is left, and the end marker of BGZF.
    pub fn finish(mut self, file: &mut impl Write) -> io::Result<()> {
        let last = std::mem::take(&mut self.waiting);
        self.write_here(&last, file)?;
        match self.codec {
            Codec::Gzip => file.write_all(&[&BLOCK_HEADER[..], END_MARKER].concat()),
            _ => Ok(()),
        }
    }

    fn write_here(&mut self, member: &[u8], file: &mut impl Write) -> io::Result<()> {
        let packed = pack(self.codec, member)?;
        self.write_packed(0, file).and_then(|()| file.write_all(&packed))
    }

    /// Waits for members and writes them, until `left` are being packed.
    fn write_packed(&mut self, left: usize, file: &mut impl Write) -> io::Result<()> {
        let due = self.packing.len().saturating_sub(left);
        self.packing.drain(..due).try_for_each(|thread| {
            file.write_all(&thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?)
        })
    }
}
