//! Files and pipes as streams of bytes, unpacked if their content is compressed.

use std::fmt;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::Result;
use crate::error::{InFile, refuse};
use crate::names::{is_standard_stream, label, path_name};
use crate::options::{Meter, ReadOptions};

/// The number of bytes that the format is told from.
pub(super) const HEAD_LEN: usize = 16 << 10;

pub(super) type Stream = Box<dyn Read + Send>;

/// The bytes of a file or a pipe, unpacked if they are gzip, bgzip, zstd, xz or bzip2. The errors
/// of [`Read`] do not name the file.
///
/// ```
/// use std::io::Read;
///
/// let (packed, mut text) = (zstd::encode_all(&b"ACGT"[..], 1)?, String::new());
/// let mut source = stringkin_io::Source::from_stream("in", std::io::Cursor::new(packed))?;
/// source.read_to_string(&mut text)?;
/// assert_eq!((source.compression(), &text[..]), (Some("zstd"), "ACGT"));
/// # Ok::<(), stringkin_io::Error>(())
/// ```
///
/// # Errors
///
/// Opening fails if the first bytes cannot be read or unpacked, or standard input is taken twice.
pub struct Source {
    pub(super) label: String,
    /// The record's name, if the input has no headers.
    pub(super) name: Vec<u8>,
    pub(super) head: Cursor<Vec<u8>>,
    pub(super) rest: Stream,
    /// Whether `head` is all that there is.
    pub(super) ended: bool,
    /// Whether `head` holds just what had arrived.
    pub(super) live: bool,
    compression: Option<&'static str>,
    plain_file: bool,
}

impl Source {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: impl AsRef<Path>, options: ReadOptions) -> Result<Self> {
        Self::open_with(path.as_ref(), options)?.unpacked()
    }

    /// As [`Source::open`], but it leaves compressed content as it is.
    pub fn open_raw(path: impl AsRef<Path>, options: ReadOptions) -> Result<Self> {
        Self::open_with(path.as_ref(), options)
    }

    /// Takes the bytes from `stream`, as the content of a file called `name`.
    pub fn from_stream(name: &str, stream: impl Read + Send + 'static) -> Result<Self> {
        let mut source = Self::new(Path::new(name), Box::new(stream));
        source.fill_head(HEAD_LEN)?;
        source.unpacked()
    }

    /// The name of the input in messages.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// The first bytes.
    pub(crate) fn head(&self) -> &[u8] {
        self.head.get_ref()
    }

    /// The name of the compression that is being undone.
    pub fn compression(&self) -> Option<&'static str> {
        self.compression
    }

    /// Whether opening the path again gives these same bytes.
    pub(crate) fn is_plain_file(&self) -> bool {
        self.plain_file
    }

    fn new(path: &Path, rest: Stream) -> Self {
        Self {
            label: label(path),
            name: path_name(path),
            head: Cursor::default(),
            rest,
            ended: false,
            live: false,
            compression: None,
            plain_file: false,
        }
    }

    fn open_with(path: &Path, options: ReadOptions) -> Result<Self> {
        let name = label(path);
        let is_stdin = is_standard_stream(path);
        let mut file = if is_stdin { take_stdin()? } else { File::open(path).in_file(&name)? };
        let metadata = file.metadata().ok();
        if metadata.as_ref().is_some_and(|metadata| metadata.is_dir()) {
            refuse!(Unsupported, name, "is a directory; name the files in it");
        }
        let len = metadata.filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
        let live = options.live && len.is_none();
        let (head, ended) =
            if live { arrived(&mut file) } else { Ok((Vec::new(), false)) }.in_file(&name)?;
        let mut progress = options.meter(&name, len);
        progress(head.len() as u64);
        let rest: Stream = if live { Box::new(file) } else { Box::new(Watched { file, progress }) };
        let plain_file = len.is_some() && !is_stdin;
        let mut source =
            Self { head: Cursor::new(head), ended, live, plain_file, ..Self::new(path, rest) };
        source.fill_head(if live { 1 } else { HEAD_LEN })?;
        Ok(source)
    }

    /// Reads until the head has `len` bytes or the input ends.
    pub(super) fn fill_head(&mut self, len: usize) -> Result<()> {
        let head = self.head.get_mut();
        let mut filled = head.len();
        head.resize(len.max(HEAD_LEN).max(filled), 0);
        while filled < len && !self.ended {
            let read = read_some(&mut self.rest, &mut head[filled..]);
            let read = read.in_file(&self.label)?;
            self.ended = read == 0;
            filled += read;
        }
        head.truncate(filled);
        Ok(())
    }

    /// Puts `filter` between the bytes and their reader.
    pub(super) fn filtered(
        mut self,
        filter: impl FnOnce(Stream) -> io::Result<Stream>,
    ) -> Result<Self> {
        let rest = if self.ended { Box::new(io::empty()) } else { self.rest };
        self.rest = filter(Box::new(self.head.chain(rest))).in_file(&self.label)?;
        (self.head, self.ended, self.plain_file) = (Cursor::default(), false, false);
        self.fill_head(if self.live { 1 } else { HEAD_LEN })?;
        Ok(self)
    }

    /// Undoes the compression, twice over if a download has added its own.
    fn unpacked(mut self) -> Result<Self> {
        for _ in 0..2 {
            while !self.ended && CODECS.iter().any(|codec| codec.may_begin_with(self.head())) {
                self.fill_head(self.head().len() + 1)?;
            }
            let Some(codec) = CODECS.iter().find(|codec| codec.begins(self.head())) else { break };
            self.compression = Some(codec.name);
            self = self.filtered(|packed| {
                let decoder = (codec.decoder)(BufReader::with_capacity(64 << 10, packed))?;
                Ok(Box::new(Unpacked { decoder, codec: codec.name }))
            })?;
        }
        Ok(self)
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").field("label", &self.label).finish_non_exhaustive()
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.head.read(buffer)? {
            0 if !self.ended && !buffer.is_empty() => {
                let read = read_some(&mut self.rest, buffer)?;
                self.ended = read == 0;
                Ok(read)
            }
            read => Ok(read),
        }
    }
}

pub(super) fn read_some(stream: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match stream.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

/// Standard input without the standard library's buffer. A second reader would find it empty.
fn take_stdin() -> Result<File> {
    static TAKEN: AtomicBool = AtomicBool::new(false);
    if TAKEN.swap(true, Ordering::Relaxed) {
        refuse!(Io, _, "standard input can be read only once, but `-` is given twice");
    }
    #[cfg(unix)]
    let handle = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
    Ok(handle.in_file("standard input")?.into())
}

/// The first bytes of a pipe and what follows them within a moment, and whether that is all.
fn arrived(pipe: &mut File) -> io::Result<(Vec<u8>, bool)> {
    const MOMENT: std::time::Duration = std::time::Duration::from_millis(20);
    let mut head = vec![0; HEAD_LEN];
    let mut read = read_some(pipe, &mut head)?;
    let mut filled = read;
    let start = std::time::Instant::now();
    while read > 0 && filled < HEAD_LEN && is_ready(pipe, MOMENT.saturating_sub(start.elapsed())) {
        read = read_some(pipe, &mut head[filled..])?;
        filled += read;
    }
    head.truncate(filled);
    Ok((head, read == 0))
}

#[cfg(unix)]
fn is_ready(pipe: &File, within: std::time::Duration) -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    let timeout = Timespec::try_from(within).unwrap_or_default();
    poll(&mut [PollFd::new(pipe, PollFlags::IN)], Some(&timeout)).is_ok_and(|ready| ready > 0)
}

#[cfg(not(unix))]
fn is_ready(_: &File, _: std::time::Duration) -> bool {
    false
}

struct Watched {
    file: File,
    progress: Meter,
}

impl Read for Watched {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.read(buffer).inspect(|&read| (self.progress)(read as u64))
    }
}

struct Codec {
    name: &'static str,
    /// The first bytes, where `?` is any byte.
    magic: &'static [u8],
    decoder: fn(BufReader<Stream>) -> io::Result<Stream>,
}

const CODECS: [Codec; 6] = [
    Codec { name: "gzip", magic: b"\x1f\x8b\x08", decoder: gzip },
    Codec { name: "zstd", magic: b"\x28\xb5\x2f\xfd", decoder: zstd },
    // A skippable frame, which pzstd writes first.
    Codec { name: "zstd", magic: b"\x50\x2a\x4d\x18", decoder: zstd },
    Codec { name: "xz", magic: b"\xfd7zXZ\0", decoder: xz },
    Codec { name: "bzip2", magic: b"BZh?1AY&SY", decoder: bzip2 },
    // The end of a stream that holds nothing.
    Codec { name: "bzip2", magic: b"BZh?\x17rE8P\x90", decoder: bzip2 },
];

impl Codec {
    fn agrees_with(&self, head: &[u8]) -> bool {
        self.magic.iter().zip(head).all(|(&magic, &byte)| magic == byte || magic == b'?')
    }

    fn begins(&self, head: &[u8]) -> bool {
        head.len() >= self.magic.len() && self.agrees_with(head)
    }

    fn may_begin_with(&self, head: &[u8]) -> bool {
        head.len() < self.magic.len() && self.agrees_with(head)
    }
}

fn gzip(packed: BufReader<Stream>) -> io::Result<Stream> {
    Ok(Box::new(flate2::bufread::MultiGzDecoder::new(packed)))
}

fn zstd(packed: BufReader<Stream>) -> io::Result<Stream> {
    let mut decoder = zstd::Decoder::with_buffer(packed)?;
    // Collections of genomes are often packed with `zstd --long=31`.
    decoder.window_log_max(if usize::BITS > 32 { 31 } else { 30 })?;
    Ok(Box::new(decoder))
}

fn xz(packed: BufReader<Stream>) -> io::Result<Stream> {
    Ok(Box::new(liblzma::bufread::XzDecoder::new_multi_decoder(packed)))
}

fn bzip2(packed: BufReader<Stream>) -> io::Result<Stream> {
    Ok(Box::new(bzip2::bufread::MultiBzDecoder::new(packed)))
}

/// Words a decoder's errors for the user.
struct Unpacked {
    decoder: Stream,
    codec: &'static str,
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.decoder.read(buffer).map_err(|error| {
            let codec = self.codec;
            if error.raw_os_error().is_some() {
                error
            } else if error.kind() == io::ErrorKind::UnexpectedEof {
                io::Error::new(
                    io::ErrorKind::InvalidData,
                    format!("the {codec} data ends early; the file is cut off"),
                )
            } else {
                io::Error::new(
                    io::ErrorKind::InvalidData,
                    format!("the {codec} data is damaged ({error})"),
                )
            }
        })
    }
}
