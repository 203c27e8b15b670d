//! From folders and lists to the files that they stand for.

use std::collections::HashSet;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use stringkin_codecs::to_utf8;
use stringkin_core::Alphabet;
use stringkin_core::index_file::MAGIC;
use stringkin_core::internal::{RelayReceiver, Relays, is_pipe, lock};

use crate::content::Content;
use crate::endings::{Promise, promise};
use crate::error::{Error, ErrorKind, InFile, Result};
use crate::names::{excerpt, is_same_file, is_standard_stream, label, metadata, path_from};
use crate::options::ReadOptions;
use crate::read::signatures::RLZ_MAGIC;
use crate::read::source::{Source, relay};
use crate::read::text_lines::TextLines;
use crate::refuse;
use crate::warning::WarningKind;

/// The skipped files that a warning names.
const NAMED_SKIPS: usize = 3;
/// Further pipes are opened in their turn.
const MOST_PIPES: usize = 64;
/// The lines by which a list is told from other text.
const SAMPLED_LINES: usize = 16;

/// The `paths`, with each folder replaced by the sequence files in and below it, in order of path.
///
/// Those are the files whose name or content says so; if `options` asks for text, all but indexes and
/// RLZ files. Links are followed, and hidden names are skipped. All that is skipped is counted in a
/// [warning](ReadOptions::warnings). Every call that reads sequences from a path takes
/// a folder in this way.
///
/// ```
/// use stringkin_seqio::{ReadOptions, list_files};
/// # stringkin_testkit::enter_example_folder();
///
/// assert!(list_files(["."], ReadOptions::new())?.iter().any(|path| path.ends_with("genomes.fa")));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// If a path does not exist, or a folder cannot be read or has no such file.
pub fn list_files(
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    options: ReadOptions,
) -> Result<Vec<PathBuf>> {
    let is_text = options.alphabet == Some(Alphabet::Text);
    list(paths, if is_text { Wanted::Documents } else { Wanted::Sequences }, options)
}

/// As [`list_files`], where a folder stands for the indexes in and below it.
///
/// # Errors
///
/// Those of [`list_files`].
pub fn list_indexes(
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    options: ReadOptions,
) -> Result<Vec<PathBuf>> {
    list(paths, Wanted::Indexes, options)
}

/// Opens a file that may hold sequences, text or an index, which its [head](Source::head) then tells.
/// A list of files gives a warning.
///
/// # Errors
///
/// Those of [`Source::open`], and if it is an RLZ file, or an index whose first bytes are damaged,
/// which would otherwise pass as text.
pub fn open_input(path: impl AsRef<Path>, options: ReadOptions) -> Result<Source> {
    checked(path.as_ref(), Source::open(&path, options.live(false))?, options)
}

/// Files that are read one after another, or side by side.
///
/// One program may fill several pipes among them, in an order of its own. So each of those is opened at
/// once and read by a thread. What one is ahead of the one that is awaited stays in memory, and beyond
/// 64 MiB in the folder for temporary files.
#[derive(Clone, Default)]
pub struct Inputs {
    /// Those that no clone has opened yet.
    pipes: Arc<Mutex<Vec<(PathBuf, RelayReceiver)>>>,
}

impl Inputs {
    /// Starts on the pipes among `paths`, if there are several.
    pub fn new(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let mut pipes = Vec::<(PathBuf, fs::Metadata)>::new();
        for path in paths {
            let is_new = |pipe: &_| !pipes.iter().any(|(_, other)| is_same_file(pipe, other));
            let pipe = metadata(path.as_ref()).ok().filter(is_pipe).filter(is_new);
            pipes.extend(pipe.map(|pipe| (path.as_ref().to_owned(), pipe)));
        }
        pipes.truncate(if pipes.len() > 1 { MOST_PIPES } else { 0 });
        let group = Relays::default();
        let start = |(path, _): (PathBuf, _)| relay(&path, &group).map(|bytes| (path, bytes));
        Self { pipes: Arc::new(Mutex::new(pipes.into_iter().filter_map(start).collect())) }
    }

    /// As [`open_input`].
    ///
    /// # Errors
    ///
    /// Those of [`open_input`].
    pub fn open(&self, path: &Path, options: ReadOptions) -> Result<Source> {
        checked(path, self.source(path, options.live(false))?, options)
    }

    pub(crate) fn source(&self, path: &Path, options: ReadOptions) -> Result<Source> {
        let pipe = lock(&self.pipes).extract_if(.., |(pipe, _)| pipe == path).next();
        match pipe {
            Some((_, bytes)) => Source::relayed(path, bytes, options),
            None => Source::open(path, options),
        }
    }

    /// Whether both paths lead to the same file or pipe.
    pub fn are_same(a: &Path, b: &Path) -> bool {
        let is_read = |file: &fs::Metadata| file.is_file() && file.len() > 0 || is_pipe(file);
        matches!((metadata(a), metadata(b)), (Ok(a), Ok(b)) if is_read(&a) && is_same_file(&a, &b))
    }
}

impl std::fmt::Debug for Inputs {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Inputs").finish_non_exhaustive()
    }
}

fn checked(path: &Path, source: Source, options: ReadOptions) -> Result<Source> {
    let (head, name) = (source.head(), source.label());
    let agreeing = head.iter().zip(MAGIC).filter(|&(&a, b)| a == b).count();
    let is_near = agreeing + 2 >= MAGIC.len() || head.starts_with(&MAGIC[..4]);
    if head.starts_with(RLZ_MAGIC) {
        refuse!(UnexpectedRlz, name, "this is an RLZ file");
    } else if !head.is_empty() && head.len() < MAGIC.len() && agreeing == head.len() {
        refuse!(Malformed, name, "the index is cut off");
    } else if is_near && agreeing < MAGIC.len() {
        refuse!(Malformed, name, "the index is damaged in its first bytes; was it copied as text?");
    }
    warn_if_list(path, &source, options);
    Ok(source)
}

/// The paths in a file that has one on each line, or a zero byte after each. Blank lines are skipped,
/// and a relative path starts from the working folder.
///
/// # Errors
///
/// If the list cannot be read, or one of its paths does not exist.
pub fn read_file_list(list: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
    let list = list.as_ref();
    let mut lines = TextLines::new(Source::open(list, ReadOptions::new())?)?.ending_at_zeros();
    let mut paths = Vec::new();
    while let Some(line) = lines.next_line()? {
        // White space around a path counts only if the file has it.
        let line = if path_from(line).exists() { line } else { line.trim_ascii() };
        let path = if line == b"-" { "./-".into() } else { path_from(line) };
        if let Err(error) = path.metadata() {
            let hint = match list.parent().is_some_and(|folder| folder.join(&path).exists()) {
                true => "; paths start from the working folder, not from the list's",
                false => "",
            };
            let error = io::Error::new(error.kind(), format!("'{}': {error}{hint}", excerpt(line)));
            return Err(lines.place(error.into()));
        }
        paths.push(path);
    }
    Ok(paths)
}

/// Warns if most of the first lines of `source`, which is at `path`, name files that exist.
pub(crate) fn warn_if_list(path: &Path, source: &Source, options: ReadOptions) {
    if matches!(source.head().first(), None | Some(b'>' | b'@')) {
        return;
    }
    let head = to_utf8(source.head());
    let head = head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&head);
    let lines = head.split(|byte| b"\n\0".contains(byte)).map(<[u8]>::trim_ascii);
    let lines = Vec::from_iter(lines.filter(|line| !line.is_empty()).take(SAMPLED_LINES));
    let exists = |line: &&&[u8]| {
        let named = path_from(line);
        named.file_name().is_some() && (named.exists() || path.with_file_name(named).exists())
    };
    if lines.iter().filter(exists).count() * 2 > lines.len() {
        let message = "this is a list of files, and those are not read";
        options.warn(WarningKind::ListOfFiles, source.label(), message);
    }
}

/// The files of a folder that count.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Sequences,
    Documents,
    Indexes,
}

impl Wanted {
    fn takes(self, file: &Path) -> bool {
        // A faulty file with the name of a sequence file is taken, so that it is reported.
        let is_promised = || promise(file) == Some(Promise::Sequence);
        match self {
            Self::Sequences if is_promised() => true,
            Self::Sequences => Content::look_at(file).1,
            Self::Documents => !matches!(Content::of(file), Content::Index | Content::Rlz),
            Self::Indexes => Content::of(file) == Content::Index,
        }
    }
}

fn list(
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    wanted: Wanted,
    options: ReadOptions,
) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in paths {
        let path = path.as_ref();
        if is_standard_stream(path) || !path.metadata().in_file(&label(path))?.is_dir() {
            files.push(path.to_owned());
            continue;
        }
        let mut walk =
            Walk { wanted, seen: HashSet::new(), taken: Vec::new(), skipped: Vec::new() };
        walk.folder(path)?;
        walk.report(path, options)?;
        files.append(&mut walk.taken);
    }
    Ok(files)
}

/// walkdir would follow a link to a folder that it has seen, and so index its genomes twice.
struct Walk {
    wanted: Wanted,
    seen: HashSet<PathBuf>,
    taken: Vec<PathBuf>,
    skipped: Vec<PathBuf>,
}

impl Walk {
    fn folder(&mut self, folder: &Path) -> Result<()> {
        if !self.seen.insert(fs::canonicalize(folder).in_file(&label(folder))?) {
            self.skipped.push(folder.to_owned());
            return Ok(());
        }
        let entries = fs::read_dir(folder).and_then(|entries| {
            entries.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>()
        });
        let mut names = entries.in_file(&label(folder))?;
        names.sort_unstable();
        for name in names {
            let path = folder.join(&name);
            match path.metadata() {
                _ if name.as_encoded_bytes().starts_with(b".") => self.skipped.push(path),
                Ok(entry) if entry.is_dir() => self.folder(&path)?,
                Ok(entry) if entry.is_file() && self.wanted.takes(&path) => self.taken.push(path),
                Err(error) if promise(&path).is_some() => return Err(error).in_file(&label(path)),
                _ => self.skipped.push(path),
            }
        }
        Ok(())
    }

    fn report(&self, folder: &Path, options: ReadOptions) -> Result<()> {
        let kind = match self.wanted {
            Wanted::Sequences => "sequence file",
            Wanted::Documents => "document",
            Wanted::Indexes => "index",
        };
        if self.taken.is_empty() {
            let has_others = self.wanted == Wanted::Sequences && !self.skipped.is_empty();
            let error = Error::new(ErrorKind::Empty, format!("the folder holds no {kind}"));
            return Err(error
                .in_file(&label(folder))
                .suggesting(has_others.then_some(Alphabet::Text)));
        }
        let (taken, skipped) = (self.taken.len(), self.skipped.len());
        if skipped > 0 {
            let inside = |path: &PathBuf| label(path.strip_prefix(folder).unwrap_or(path));
            let names = self.skipped.iter().take(NAMED_SKIPS).map(inside);
            let names = Vec::from_iter(names.chain((skipped > NAMED_SKIPS).then(|| "...".into())));
            let (all, names) = (taken + skipped, names.join(", "));
            let message =
                format!("skipped {skipped} of {all} files, as hidden or no {kind}: {names}");
            options.warn(WarningKind::SkippedFiles, &*label(folder), message);
        }
        Ok(())
    }
}
