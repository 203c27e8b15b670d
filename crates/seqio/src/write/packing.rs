//! Compression of an output, a member at a time and on several threads. The bytes are the same for any
//! number of those.

use std::collections::VecDeque;
use std::io::{self, Write};
use std::sync::Arc;
use std::thread::JoinHandle;

use crate::read::codecs::Codec;

/// The bytes of a member: at least as many as its codec looks back.
fn member_len(codec: Codec) -> usize {
    match codec {
        Codec::Gzip => 1 << 20,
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
            let mut packed = vec![0; encoder.gzip_compress_bound(bytes.len())];
            let len = encoder.gzip_compress(bytes, &mut packed).map_err(io::Error::other)?;
            packed.truncate(len);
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

pub(super) struct Packer {
    codec: Codec,
    threads: usize,
    waiting: Vec<u8>,
    /// The members that are being packed, the first in front.
    packing: VecDeque<JoinHandle<io::Result<Vec<u8>>>>,
    has_begun: bool,
}

impl Packer {
    pub(super) fn new(codec: Codec, threads: usize) -> Self {
        Self { codec, threads, waiting: Vec::new(), packing: VecDeque::new(), has_begun: false }
    }

    /// Whether `bytes` would be the first, and have this compression already.
    pub(super) fn is_needless_for(&self, bytes: &[u8]) -> bool {
        !self.has_begun && Codec::of(bytes) == Some(self.codec)
    }

    /// Takes some of `bytes`, and returns how many.
    pub(super) fn write(&mut self, bytes: &[u8], file: &mut impl Write) -> io::Result<usize> {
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

    pub(super) fn finish(mut self, file: &mut impl Write) -> io::Result<()> {
        let last = std::mem::take(&mut self.waiting);
        self.write_here(&last, file)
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
