//! Files and pipes as streams of bytes, unpacked if their content is compressed.

use std::fmt;
use std::fs::File;
use std::io::{self, Cursor, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use stringkin_codecs::{Codec, Stream, read_ahead, read_some};
use stringkin_core::internal::{RelayReceiver, Relays, duplicate, spawn};

use super::sniff::Extent;
use crate::error::{InFile, Result};
use crate::names::{is_standard_stream, label};
use crate::options::{Meter, ReadOptions};
use crate::refuse;

/// The number of bytes that the format is told from.
pub(super) const HEAD_LEN: usize = 16 << 10;

/// Compressed data can unpack to itself.
const MOST_LAYERS: usize = 4;

/// The bytes of a file or a pipe, unpacked if they are gzip, bgzip, zstd, xz or bzip2. The errors
/// of [`Read`] do not name the file.
///
/// ```
/// use std::io::Read;
///
/// let (packed, mut text) = (zstd::encode_all(&b"ACGT"[..], 1)?, String::new());
/// let mut source = stringkin_seqio::Source::from_stream("in", std::io::Cursor::new(packed))?;
/// source.read_to_string(&mut text)?;
/// assert_eq!((source.compression(), &text[..]), (Some("zstd"), "ACGT"));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// Opening fails if the first bytes cannot be read or unpacked, or standard input is taken twice.
pub struct Source {
    pub(super) label: String,
    pub(super) path: PathBuf,
    pub(super) head: Cursor<Vec<u8>>,
    pub(super) rest: Stream,
    /// Whether `head` is all that there is.
    pub(super) ended: bool,
    /// Whether `head` holds just what had arrived.
    pub(super) live: bool,
    /// The line of the file that the bytes start on. `None` if their lines are not the file's.
    pub(super) first_line: Option<u64>,
    /// Whether the bytes are the sequences of a file of another format.
    pub(super) is_converted: bool,
    compression: Option<&'static str>,
    plain_file: bool,
    /// Is set when bgzip data has ended without its end marker.
    lacks_marker: Arc<AtomicBool>,
    /// Whether the reader sees to that by itself.
    pub(super) may_lack_marker: bool,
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

    /// The first bytes, by which the format is told. Looking at them takes none.
    #[doc(hidden)]
    pub fn head(&self) -> &[u8] {
        self.head.get_ref()
    }

    pub(super) fn extent(&self) -> Extent {
        if self.ended { Extent::Whole } else { Extent::Start }
    }

    /// The name of the compression that is being undone.
    pub fn compression(&self) -> Option<&'static str> {
        self.compression
    }

    /// Whether opening the path again gives these same bytes.
    #[doc(hidden)]
    pub fn is_plain_file(&self) -> bool {
        self.plain_file
    }

    fn new(path: &Path, rest: Stream) -> Self {
        Self {
            label: label(path),
            path: path.to_owned(),
            head: Cursor::default(),
            rest,
            ended: false,
            live: false,
            first_line: Some(1),
            is_converted: false,
            compression: None,
            plain_file: false,
            lacks_marker: Arc::default(),
            may_lack_marker: false,
        }
    }

    fn open_with(path: &Path, options: ReadOptions) -> Result<Self> {
        let name = label(path);
        let is_stdin = is_standard_stream(path);
        let mut file = open_file(path)?;
        let metadata = file.metadata().ok();
        if metadata.as_ref().is_some_and(|metadata| metadata.is_dir()) {
            refuse!(Unsupported, name, "is a directory, and one file is needed here");
        }
        let len = metadata.filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
        let live = options.live && len.is_none();
        let (head, ended) =
            if live { arrived(&mut file) } else { Ok((Vec::new(), false)) }.in_file(&name)?;
        let mut progress = options.meter(&name, len);
        progress(head.len() as u64);
        let rest: Stream =
            if live { Box::new(file) } else { Box::new(Watched { bytes: file, progress }) };
        let plain_file = len.is_some() && !is_stdin;
        let mut source =
            Self { head: Cursor::new(head), ended, live, plain_file, ..Self::new(path, rest) };
        source.fill_head(if live { 1 } else { HEAD_LEN })?;
        Ok(source)
    }

    /// Opens the pipe that [`relay`] was given.
    pub(crate) fn relayed(path: &Path, bytes: RelayReceiver, options: ReadOptions) -> Result<Self> {
        let progress = options.meter(&label(path), None);
        let mut source = Self::new(path, Box::new(Watched { bytes, progress }));
        source.fill_head(HEAD_LEN)?;
        source.unpacked()
    }

    pub(super) fn lacks_marker(&self) -> bool {
        self.lacks_marker.load(Ordering::Relaxed)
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

    /// If much is left to unpack or convert, which no one waits for byte by byte, a thread does that.
    pub(super) fn unpacked_ahead(self, options: ReadOptions) -> Self {
        let has_work = (self.compression.is_some() || self.is_converted) && !self.ended;
        if !has_work || self.live || options.thread_count() == 1 {
            return self;
        }
        Self { rest: read_ahead(self.rest), ..self }
    }

    /// Undoes the compression, and any that a download or a careless script has added.
    fn unpacked(mut self) -> Result<Self> {
        for layers in 0.. {
            while !self.ended && Codec::is_undecided(self.head()) {
                self.fill_head(self.head().len() + 1)?;
            }
            let Some(codec) = Codec::of(self.head()) else { break };
            if layers == MOST_LAYERS {
                refuse!(Unsupported, self.label, "it is compressed more than {layers} times over");
            }
            self.compression = Some(codec.name());
            let lacks_marker = Arc::clone(&self.lacks_marker);
            self = self.filtered(|packed| codec.decoder(packed, lacks_marker))?;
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
        let mut read = self.head.read(buffer)?;
        if read > 0 || buffer.is_empty() {
            return Ok(read);
        } else if !self.ended {
            read = read_some(&mut self.rest, buffer)?;
            self.ended = read == 0;
        }
        if self.ended && self.lacks_marker() && !self.may_lack_marker {
            let message = "the bgzip data lacks its end marker; the file is cut off";
            return Err(io::Error::new(io::ErrorKind::InvalidData, message));
        }
        Ok(read)
    }
}

fn open_file(path: &Path) -> Result<File> {
    if is_standard_stream(path) { take_stdin() } else { File::open(path).in_file(&label(path)) }
}

/// Has a thread open and read the pipe at `path`. `None` if none can be started.
pub(crate) fn relay(path: &Path, group: &Relays) -> Option<RelayReceiver> {
    let ((mut sender, receiver), path) = (group.channel(), path.to_owned());
    let started = spawn(move || {
        let mut copy = || {
            let (mut pipe, mut buffer) = (open_file(&path)?, vec![0; 64 << 10]);
            // If its reader has given up meanwhile, the bytes may be meant for another.
            sender.flush()?;
            while let read @ 1.. = read_some(&mut pipe, &mut buffer)? {
                sender.write_all(&buffer[..read])?;
            }
            Ok(())
        };
        copy().unwrap_or_else(|error| sender.fail(error));
    });
    started.ok().map(|_| receiver)
}

/// A second reader would find standard input empty.
fn take_stdin() -> Result<File> {
    static TAKEN: AtomicBool = AtomicBool::new(false);
    if TAKEN.swap(true, Ordering::Relaxed) {
        refuse!(Io, _, "standard input can be read only once, but `-` is given twice");
    }
    duplicate(io::stdin()).in_file("standard input")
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

struct Watched<R> {
    bytes: R,
    progress: Meter,
}

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        read_some(&mut self.bytes, buffer).inspect(|&read| (self.progress)(read as u64))
    }
}
