//! Compression of an output, chosen by the ending of its name.

use std::io::{self, Write};

use stringkin_core::internal::Replacement;

use crate::read::Codec;

/// A file behind an encoder.
pub(super) enum Packer {
    Plain(Replacement),
    Gzip(flate2::write::GzEncoder<Replacement>),
    Zstd(zstd::Encoder<'static, Replacement>),
    Xz(liblzma::write::XzEncoder<Replacement>),
    Bzip2(bzip2::write::BzEncoder<Replacement>),
}

impl Packer {
    /// Each codec has the level and the checksum that its own program has by default.
    pub(super) fn new(file: Replacement, codec: Codec) -> io::Result<Self> {
        Ok(match codec {
            Codec::Gzip => Self::Gzip(flate2::write::GzEncoder::new(file, Default::default())),
            Codec::Zstd => {
                let mut encoder = zstd::Encoder::new(file, zstd::DEFAULT_COMPRESSION_LEVEL)?;
                encoder.include_checksum(true)?;
                Self::Zstd(encoder)
            }
            Codec::Xz => {
                let stream =
                    liblzma::stream::Stream::new_easy_encoder(6, liblzma::stream::Check::Crc64)?;
                Self::Xz(liblzma::write::XzEncoder::new_stream(file, stream))
            }
            Codec::Bzip2 => {
                Self::Bzip2(bzip2::write::BzEncoder::new(file, bzip2::Compression::best()))
            }
        })
    }

    pub(super) fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Plain(file) => file,
            Self::Gzip(encoder) => encoder,
            Self::Zstd(encoder) => encoder,
            Self::Xz(encoder) => encoder,
            Self::Bzip2(encoder) => encoder,
        }
    }

    pub(super) fn finish(self) -> io::Result<Replacement> {
        match self {
            Self::Plain(file) => Ok(file),
            Self::Gzip(encoder) => encoder.finish(),
            Self::Zstd(encoder) => encoder.finish(),
            Self::Xz(encoder) => encoder.finish(),
            Self::Bzip2(encoder) => encoder.finish(),
        }
    }
}
