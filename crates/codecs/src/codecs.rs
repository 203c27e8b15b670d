//! Compressed data, unpacked a member at a time.
//!
//! The decoders can chain members themselves. But they take padding with zeros for damage, and do not
//! know that bgzip marks its end.

use std::io::{self, BufRead, BufReader, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::stream::Stream;

type Packed = BufReader<Stream>;

/// A compression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Codec {
    /// gzip, which is written as BGZF.
    Gzip,
    /// Zstandard.
    Zstd,
    /// xz.
    Xz,
    /// bzip2.
    Bzip2,
}

/// The first bytes of each, where `?` is any byte.
const MAGICS: [(&[u8], Codec); 6] = [
    (b"\x1f\x8b\x08", Codec::Gzip),
    (b"\x28\xb5\x2f\xfd", Codec::Zstd),
    // One of the skippable frames, which pzstd and others write first.
    (b"?\x2a\x4d\x18", Codec::Zstd),
    (b"\xfd7zXZ\0", Codec::Xz),
    (b"BZh?1AY&SY", Codec::Bzip2),
    // The end of a stream that holds nothing.
    (b"BZh?\x17rE8P\x90", Codec::Bzip2),
];

/// The codecs whose first bytes agree with `head`, and whether `head` has all of those.
fn candidates(head: &[u8]) -> impl Iterator<Item = (Codec, bool)> {
    let agrees = move |magic: &[u8]| {
        (magic[0] != b'?' || head.first().is_none_or(|first| first >> 4 == 5))
            && magic.iter().zip(head).all(|(&magic, &byte)| magic == byte || magic == b'?')
    };
    let agreeing = MAGICS.into_iter().filter(move |(magic, _)| agrees(magic));
    agreeing.map(|(magic, codec)| (codec, head.len() >= magic.len()))
}

impl Codec {
    /// That of data which starts with `head`.
    pub fn of(head: &[u8]) -> Option<Self> {
        candidates(head).find_map(|(codec, is_whole)| is_whole.then_some(codec))
    }

    /// Whether more bytes could show that `head` is compressed.
    pub fn is_undecided(head: &[u8]) -> bool {
        candidates(head).any(|(_, is_whole)| !is_whole)
    }

    /// Its name in messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Gzip => "gzip",
            Self::Zstd => "zstd",
            Self::Xz => "xz",
            Self::Bzip2 => "bzip2",
        }
    }

    /// Unpacks all members. It sets `lacks_marker` where bgzip data ends without its end marker.
    pub fn decoder(self, packed: Stream, lacks_marker: Arc<AtomicBool>) -> io::Result<Stream> {
        let member = Member::new(self, BufReader::with_capacity(64 << 10, packed));
        let member = Some(member.map_err(|error| self.explain(error))?);
        Ok(Box::new(Members {
            codec: self,
            member,
            has_bytes: false,
            end_is_due: false,
            lacks_marker,
        }))
    }

    /// Whether a codec has failed because memory was refused.
    pub(crate) fn lacks_memory(error: &io::Error) -> bool {
        let of_xz = error.get_ref().and_then(|cause| cause.downcast_ref());
        error.kind() == io::ErrorKind::OutOfMemory || of_xz == Some(&liblzma::stream::Error::Mem)
    }

    /// Words a decoder's error for the user.
    fn explain(self, error: io::Error) -> io::Error {
        let (codec, said) = (self.name(), error.to_string().to_lowercase());
        let message = match error.kind() {
            // A layer below has worded it already.
            _ if error.raw_os_error().is_some() || said.starts_with("the ") => return error,
            _ if Self::lacks_memory(&error) => {
                let message = format!("memory ran out while unpacking the {codec} data");
                return io::Error::new(io::ErrorKind::OutOfMemory, message);
            }
            _ if said.contains("too much memory") => {
                format!("the {codec} data has a window above the limit of 2 GiB")
            }
            io::ErrorKind::UnexpectedEof => {
                format!("the {codec} data ends early; the file is cut off")
            }
            _ => format!("the {codec} data is damaged ({error})"),
        };
        io::Error::new(io::ErrorKind::InvalidData, message)
    }
}

enum Member {
    Gzip(Box<flate2::bufread::GzDecoder<Packed>>),
    Zstd(zstd::Decoder<'static, Packed>),
    Xz(liblzma::bufread::XzDecoder<Packed>),
    Bzip2(bzip2::bufread::BzDecoder<Packed>),
}

impl Member {
    fn new(codec: Codec, packed: Packed) -> io::Result<Self> {
        Ok(match codec {
            Codec::Gzip => Self::Gzip(Box::new(flate2::bufread::GzDecoder::new(packed))),
            Codec::Zstd => {
                let mut decoder = zstd::Decoder::with_buffer(packed)?.single_frame();
                // Collections of genomes are often packed with `zstd --long=31`.
                decoder.window_log_max(if usize::BITS > 32 { 31 } else { 30 })?;
                Self::Zstd(decoder)
            }
            Codec::Xz => {
                let stream = liblzma::stream::Stream::new_stream_decoder(u64::MAX, 0)?;
                Self::Xz(liblzma::bufread::XzDecoder::new_stream(packed, stream))
            }
            Codec::Bzip2 => Self::Bzip2(bzip2::bufread::BzDecoder::new(packed)),
        })
    }

    fn reader(&mut self) -> &mut dyn Read {
        match self {
            Self::Gzip(decoder) => decoder,
            Self::Zstd(decoder) => decoder,
            Self::Xz(decoder) => decoder,
            Self::Bzip2(decoder) => decoder,
        }
    }

    fn is_bgzip(&self) -> bool {
        let Self::Gzip(decoder) = self else { return false };
        decoder
            .header()
            .and_then(|header| header.extra())
            .is_some_and(|extra| extra.starts_with(b"BC\x02\0"))
    }

    /// What follows a member that has been read to its end.
    fn into_rest(self) -> Packed {
        match self {
            Self::Gzip(decoder) => decoder.into_inner(),
            Self::Zstd(decoder) => decoder.finish(),
            Self::Xz(decoder) => decoder.into_inner(),
            Self::Bzip2(decoder) => decoder.into_inner(),
        }
    }
}

struct Members {
    codec: Codec,
    /// `None` after the last.
    member: Option<Member>,
    has_bytes: bool,
    /// Whether the last member was a block of bgzip with data. Its files end with an empty one.
    end_is_due: bool,
    lacks_marker: Arc<AtomicBool>,
}

impl Members {
    fn read_on(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.member {
            let (read, is_bgzip) = (member.reader().read(buffer)?, member.is_bgzip());
            if self.end_is_due && !is_bgzip {
                self.lacks_marker.store(true, Ordering::Relaxed);
            }
            if read > 0 {
                self.has_bytes = true;
                return Ok(read);
            }
            self.end_is_due = std::mem::take(&mut self.has_bytes) && is_bgzip;
            if let Some(mut rest) = self.member.take().map(Member::into_rest)
                && skip_zeros(&mut rest)?
            {
                self.member = Some(Member::new(self.codec, rest)?);
            }
        }
        self.lacks_marker.fetch_or(self.end_is_due, Ordering::Relaxed);
        Ok(0)
    }
}

impl Read for Members {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if buffer.is_empty() {
            return Ok(0);
        }
        self.read_on(buffer).map_err(|error| self.codec.explain(error))
    }
}

/// Skips the padding that tapes and block devices add. Returns whether anything follows.
fn skip_zeros(packed: &mut Packed) -> io::Result<bool> {
    loop {
        let bytes = packed.fill_buf()?;
        match bytes.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!bytes.is_empty()),
            zeros => packed.consume(zeros),
        }
    }
}
