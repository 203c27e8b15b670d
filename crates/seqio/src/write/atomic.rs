//! Output files that appear whole or not at all, and never in place of an input.

use std::fmt;
use std::fs::{self, Metadata};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use stringkin_codecs::{Codec, Packer};
use stringkin_core::internal::{Relays, Replacement, duplicate, is_pipe};

use super::turn::Turn;
use crate::content::Content;
use crate::endings::{self, Packing};
use crate::error::{Error, ErrorKind, InFile, Result};
use crate::format::FileFormat;
use crate::inputs::list_files;
use crate::names::{is_same_file, is_standard_stream, label, metadata};
use crate::options::ReadOptions;
use crate::refuse;
use crate::warning::WarningKind;

const MISNAMED: &str = "its ending promises a format that is not written here; give it another";

/// What an [`AtomicFile`] will hold, and so what it may replace.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
#[must_use]
pub struct WriteOptions {
    content: Content,
    force: bool,
    threads: usize,
}

impl WriteOptions {
    /// It replaces sequences, an index or an RLZ file only by more of that kind, and an archive only
    /// by sequences.
    pub fn new(content: Content) -> Self {
        Self { content, force: false, threads: 1 }
    }

    /// The most threads to compress on; 0 reads as 1, which is the default. The file does not depend
    /// on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: threads.max(1), ..self }
    }

    /// Whether it replaces any file but an input.
    pub fn force(self, force: bool) -> Self {
        Self { force, ..self }
    }
}

/// A file that is written under a temporary name and takes its own in [`AtomicFile::commit`].
///
/// Dropped without that, it leaves nothing behind. Standard output, which is `-`, a device, a pipe
/// or a path such as `/dev/stdout` is written directly. Unless it is an index or an RLZ file, an
/// ending of `.gz`, `.bgz` or `.bam` gives BGZF, and `.zst`, `.xz` and `.bz2` compress too. Writes are not buffered, and their errors
/// name the file.
///
/// ```
/// use std::io::Write;
/// use stringkin_seqio::{AtomicFile, Content, WriteOptions};
/// # let folder = tempfile::tempdir()?;
/// # let (path, input) = (folder.path().join("out.tsv"), folder.path().join("in.fa"));
///
/// let mut file = AtomicFile::create(&path, [input], WriteOptions::new(Content::Other))?;
/// file.write_all(b"done")?;
/// assert!(!path.exists());
/// file.commit()?;
/// assert_eq!(std::fs::read(path)?, b"done");
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
pub struct AtomicFile {
    path: PathBuf,
    label: String,
    /// The regular file that is there now.
    old: Option<Metadata>,
    file: Replacement,
    packer: Option<Packer>,
    turn: Option<Turn>,
    /// The pipe that it writes to.
    pipe: Option<Metadata>,
    /// The format that the name promises, until the first bytes have been held against it.
    promised: Option<FileFormat>,
}

impl AtomicFile {
    /// Prepares to write `path`. `inputs` are files and folders.
    ///
    /// # Errors
    ///
    /// If it cannot be written, is one of `inputs` under any name, holds what `options` may not
    /// replace, is a terminal and the content is binary, or is named as a format such as BAM and the
    /// content is no sequence.
    pub fn create(
        path: impl AsRef<Path>,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
        options: WriteOptions,
    ) -> Result<Self> {
        let (path, inputs) = (path.as_ref(), Vec::from_iter(inputs));
        let is_binary = matches!(options.content, Content::Index | Content::Rlz);
        if is_standard_stream(path) {
            if is_binary && io::stdout().is_terminal() {
                refuse!(
                    BadOutput,
                    _,
                    "standard output is a terminal; redirect it, or name a file to write"
                );
            }
            return Ok(Self::standard_output(io::stdout()));
        }
        let name = label(path);
        let there = match fs::metadata(path) {
            Ok(old) if old.is_dir() => {
                refuse!(BadOutput, name, "is a directory; name a file to write")
            }
            Err(error) if error.kind() != io::ErrorKind::NotFound => {
                return Err(error).in_file(&name);
            }
            old => old.ok(),
        };
        let promised = endings::named_format(path)
            .filter(|format| !matches!(format, FileFormat::Fasta | FileFormat::Fastq));
        if promised.is_some() && options.content != Content::Sequences {
            refuse!(BadOutput, name, "{MISNAMED}");
        }
        let codec = match endings::packing(path).filter(|_| !is_binary) {
            Some(Packing::Other) => {
                refuse!(BadOutput, name, "only .gz, .zst, .xz and .bz2 can be written")
            }
            Some(Packing::Known(codec)) => Some(codec),
            None => (promised == Some(FileFormat::Bam)).then_some(Codec::Gzip),
        };
        let file = Replacement::new(path).map_err(|error| explained("cannot be written", error));
        let mut file = Self::new(path, file.in_file(&name)?, there);
        file.promised = promised;
        file.packer = codec.map(|codec| Packer::new(codec, options.threads));
        file.spare(&inputs)?;
        if let (Some(old), Some(_)) = (&file.old, file.file.target()) {
            if old.permissions().readonly() {
                refuse!(BadOutput, name, "the file is read-only");
            }
            if !options.force && old.len() > 0 {
                check_replaceable(path, &inputs, options.content).in_file(&name)?;
            }
        }
        Ok(file)
    }

    /// Standard output, by way of `stream`.
    pub fn standard_output(stream: impl Write + Send + 'static) -> Self {
        let pipe = duplicate(io::stdout()).and_then(|file| file.metadata()).ok().filter(is_pipe);
        let file = Self::new(Path::new("-"), Replacement::stream(stream), pipe);
        Self { label: "standard output".into(), ..file }
    }

    fn new(path: &Path, file: Replacement, there: Option<Metadata>) -> Self {
        let (old, pipe) = (there.clone().filter(Metadata::is_file), there.filter(is_pipe));
        let (path, label) = (path.to_owned(), label(path));
        Self { path, label, old, file, packer: None, turn: None, pipe, promised: None }
    }

    /// The format of sequence that its name promises.
    pub fn named_format(&self) -> Option<FileFormat> {
        endings::named_format(&self.path)
    }

    /// Whether it is written directly, and so has nothing to take back.
    pub fn is_stream(&self) -> bool {
        self.file.target().is_none()
    }

    /// Lets the pipes among `files` be opened and read in any order and at any pace. What one is ahead of
    /// another waits in memory, and beyond 64 MiB in the folder for temporary files. End them with
    /// [`AtomicFile::commit_all`].
    #[doc(hidden)]
    pub fn write_side_by_side<'f>(files: impl IntoIterator<Item = &'f mut Self>) {
        let pipes = Vec::from_iter(files.into_iter().filter(|file| file.pipe.is_some()));
        if pipes.len() > 1 {
            let group = Relays::default();
            pipes.into_iter().for_each(|pipe| pipe.file.relay(&group));
        }
    }

    /// Checks `inputs` that were not known to [`AtomicFile::create`].
    ///
    /// # Errors
    ///
    /// If one of them is this file under any name, or is a folder that has it as an input.
    pub fn spare(&self, inputs: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<()> {
        let Some(old) = &self.old else { return Ok(()) };
        // What cannot be listed is reported by its reader.
        let listed = |input| list_files([input], ReadOptions::new()).unwrap_or_default();
        let is_old = |file: &PathBuf| metadata(file).is_ok_and(|file| is_same_file(&file, old));
        if let Some(input) = inputs.into_iter().flat_map(listed).find(is_old) {
            let input = label(input);
            refuse!(
                BadOutput,
                self.label,
                "the output would overwrite an input ({input}); name another"
            );
        }
        Ok(())
    }

    /// Checks that `other` is written somewhere else.
    ///
    /// # Errors
    ///
    /// If both would take the same name, or write to the same pipe.
    pub fn keep_apart_from(&self, other: &Self) -> Result<()> {
        let pipes = self.pipe.as_ref().zip(other.pipe.as_ref());
        if self.file.target().is_some() && self.file.target() == other.file.target()
            || pipes.is_some_and(|(own, other)| is_same_file(own, other))
        {
            refuse!(BadOutput, self.label, "two outputs would go to this file; name another");
        }
        Ok(())
    }

    /// The name of the file in messages.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// What the file holds now that this one will replace. `None` if it is absent or empty.
    pub fn replaces(&self) -> Option<Content> {
        self.replaced().map(Content::of)
    }

    fn replaced(&self) -> Option<&Path> {
        let has_bytes = self.file.target()?.metadata().is_ok_and(|file| file.len() > 0);
        has_bytes.then_some(&self.path)
    }

    /// Waits until no other process is changing the file, and keeps them out until this one is
    /// committed or dropped. Returns its path, unless it is absent or empty by then.
    ///
    /// # Errors
    ///
    /// If it is a stream, or cannot be locked.
    #[doc(hidden)]
    pub fn take_turn(&mut self, options: ReadOptions) -> Result<Option<&Path>> {
        let Some(target) = self.file.target() else {
            refuse!(BadOutput, self.label, "this is a stream, and appending needs a file");
        };
        let message = "waiting for another process that adds to it";
        let turn = Turn::take(target, || options.warn(WarningKind::Waiting, self.label(), message));
        self.turn = Some(turn.in_file(&self.label)?);
        Ok(self.replaced())
    }

    /// Puts the finished file in its place.
    ///
    /// # Errors
    ///
    /// If it cannot be written out or renamed. An older file is then still whole.
    pub fn commit(self) -> Result<()> {
        Self::commit_all([self])
    }

    /// As [`AtomicFile::commit`] for files that belong together: none takes its name until all are on the disk.
    ///
    /// # Errors
    ///
    /// Those of [`AtomicFile::commit`].
    pub fn commit_all(files: impl IntoIterator<Item = Self>) -> Result<()> {
        let mut files = Vec::from_iter(files);
        for Self { packer, file, label, .. } in &mut files {
            packer.take().map_or(Ok(()), |packer| packer.finish(file)).in_file(label)?;
            file.end();
        }
        for Self { file, label, turn, .. } in &mut files {
            file.close().in_file(label)?;
            if turn.as_ref().is_some_and(|turn| !turn.is_undisturbed()) {
                refuse!(BadOutput, label, "another process has replaced it meanwhile; try again");
            }
        }
        files.into_iter().try_for_each(|file| file.file.commit().in_file(&file.label))
    }
}

/// Whether a file that starts with `head` cannot have `format`.
fn is_misnamed(format: FileFormat, head: &[u8]) -> bool {
    match format {
        FileFormat::Bam => !head.starts_with(b"BAM\x01") && Codec::of(head) != Some(Codec::Gzip),
        FileFormat::Sam => head.starts_with(b">"),
        _ => matches!(head, [b'>' | b'@', ..]),
    }
}

/// Refuses to replace the file at `path` by `new` content, where that looks like a slip.
fn check_replaceable(path: &Path, inputs: &[impl AsRef<Path>], new: Content) -> Result<()> {
    let has_same_ending =
        |input: &_| Path::extension(input).is_some_and(|e| Some(e) == path.extension());
    let what = match Content::of(path) {
        old if old == new => return Ok(()),
        Content::Sequences => "a sequence file",
        Content::Index => "an index",
        Content::Rlz => "an RLZ file",
        // An RLZ file may have been made from one.
        Content::Archive if new == Content::Sequences => return Ok(()),
        Content::Archive => "an archive",
        // As in `-o *.txt`. Rows may well have the ending of their inputs.
        Content::Other | Content::Plot
            if matches!(new, Content::Index | Content::Rlz | Content::Plot)
                && inputs.iter().map(AsRef::as_ref).any(has_same_ending) =>
        {
            "a file with the ending of the inputs"
        }
        Content::Other | Content::Plot => return Ok(()),
    };
    refuse!(WouldReplace, _, "the output would replace {what}; is the output's name missing?")
}

fn explained(context: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{context}: {}", Error::from(error)))
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.is_empty() {
            return Ok(0);
        }
        if self.promised.take().is_some_and(|format| is_misnamed(format, bytes)) {
            return Err(Error::new(ErrorKind::BadOutput, MISNAMED).in_file(&self.label).into());
        }
        self.packer.take_if(|packer| packer.is_needless_for(bytes));
        let written = match &mut self.packer {
            Some(packer) => packer.write(bytes, &mut self.file),
            None => self.file.write(bytes),
        };
        written.map_err(|error| explained(&self.label, error))
    }

    /// What waits to be compressed stays, as small members would pack badly.
    fn flush(&mut self) -> io::Result<()> {
        self.file.flush().map_err(|error| explained(&self.label, error))
    }
}

impl fmt::Debug for AtomicFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AtomicFile").field("label", &self.label).finish_non_exhaustive()
    }
}
