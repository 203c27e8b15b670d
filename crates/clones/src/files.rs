//! Reads source files as tokens.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use stringkin_core::internal::{lock, on_threads};
use stringkin_param::clones::{Language, Source};
use stringkin_seqio::{
    Error, ErrorKind, InFile, ReadOptions, Result, WarningKind, label, refuse, to_utf8,
};

use crate::component::{is_component, scripts};

/// As for git, a file is binary if it has a zero byte among this many.
const BINARY_PROBE: u64 = 8000;

/// The files that are to be searched.
///
/// ```
/// use stringkin_clones::SourceFiles;
/// use stringkin_seqio::ReadOptions;
/// use stringkin_param::clones::{Options, search};
/// # let folder = tempfile::tempdir()?;
/// # let folder = folder.path();
///
/// let mut files = SourceFiles::new(ReadOptions::new());
/// for path in ["a.py", "b.py", "notes.txt"].map(|name| folder.join(name)) {
///     std::fs::write(&path, "def area(w, h): return w * h")?;
///     files.add_found(path);
/// }
/// assert_eq!(files.paths().len(), 2);
/// assert_eq!(search(files.read()?, Options::new().min_tokens(12))?.groups().len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct SourceFiles {
    files: Vec<SourceFile>,
    options: ReadOptions,
}

#[derive(Clone, Debug)]
struct SourceFile {
    path: PathBuf,
    /// `None` if the ending or the first line is to tell.
    language: Option<Language>,
    is_named: bool,
}

impl SourceFiles {
    /// No file yet. `options` gives the threads that will read them, and takes the warnings.
    pub fn new(options: ReadOptions) -> Self {
        Self { files: Vec::new(), options }
    }

    /// Adds a file that has been named directly, or standard input for `-`. Without a `language`, its ending
    /// tells, or else a first line such as `#!/usr/bin/env python3`.
    pub fn add_named(&mut self, path: PathBuf, language: Option<Language>) {
        self.files.push(SourceFile { path, language, is_named: true });
    }

    /// Adds a file that has been found in a folder, if its ending is that of a [`Language`], or of Vue or Svelte,
    /// whose scripts are JavaScript. Returns whether it is.
    pub fn add_found(&mut self, path: PathBuf) -> bool {
        let language = language_of(&path);
        self.files.extend(language.map(|_| SourceFile { path, language, is_named: false }));
        language.is_some()
    }

    /// Their paths, in order.
    pub fn paths(&self) -> impl ExactSizeIterator<Item = &Path> {
        self.files.iter().map(|file| &*file.path)
    }

    /// The path and the tokens of each, for [`search`](stringkin_param::clones::search). A file may be in
    /// UTF-16, and if it was named directly, compressed. Binary files are left out; one that was named gives
    /// a warning.
    ///
    /// # Errors
    ///
    /// If a file cannot be read or is too large, or [its language is unknown](ErrorKind::UnknownLanguage).
    /// It is the first such file for any number of threads.
    pub fn read(self) -> Result<Vec<(PathBuf, Source)>> {
        let Self { files, options } = self;
        let mut outcomes = Vec::from_iter(files.iter().map(|_| Ok(None)));
        let jobs = Mutex::new(files.iter().zip(&mut outcomes));
        let next = || lock(&jobs).next();
        on_threads(options.thread_count().min(files.len()), || {
            let mut text = Vec::new();
            while let Some((file, outcome)) = next() {
                *outcome = options.check_stop().and_then(|()| file.read(&mut text));
                if outcome.is_err() {
                    break;
                }
            }
        });
        let mut sources = Vec::with_capacity(files.len());
        for (file, outcome) in files.into_iter().zip(outcomes) {
            match outcome? {
                Some(source) => sources.push((file.path, source)),
                None if file.is_named => options.warn(
                    WarningKind::SkippedFiles,
                    &*label(file.path),
                    "skipped, as it is binary",
                ),
                None => {}
            }
        }
        Ok(sources)
    }
}

impl SourceFile {
    /// Its tokens, or none if it is binary. `text` is scratch space.
    fn read(&self, text: &mut Vec<u8>) -> Result<Option<Source>> {
        let name = label(&self.path);
        let mut file: Box<dyn Read> = if self.is_named {
            Box::new(stringkin_seqio::Source::open(&self.path, ReadOptions::new())?)
        } else {
            Box::new(File::open(&self.path).in_file(&name)?)
        };
        text.clear();
        file.by_ref().take(BINARY_PROBE).read_to_end(text).in_file(&name)?;
        if to_utf8(text).contains(&0) {
            return Ok(None);
        }
        // An endless stream of no language must fail too.
        let language = language_for(&self.path, text, self.language)?;
        file.read_to_end(text).in_file(&name)?;
        tokens_of(&self.path, text, Some(language)).map(Some)
    }
}

pub(crate) fn tokens_of(path: &Path, text: &[u8], given: Option<Language>) -> Result<Source> {
    let (language, mut text) = (language_for(path, text, given)?, to_utf8(text));
    if language == Language::JavaScript && is_component(path) {
        text = scripts(&text).into();
    }
    Source::new(language, &text)
        .map_err(|error| Error::new(ErrorKind::TooLong, error.to_string()).in_file(&label(path)))
}

/// The language of a text that starts with `head`, unless it is `given`.
fn language_for(path: &Path, head: &[u8], given: Option<Language>) -> Result<Language> {
    match given.or_else(|| language_of(path)).or_else(|| script_language(head)) {
        Some(language) => Ok(language),
        None => refuse!(UnknownLanguage, label(path), "its name does not tell its language"),
    }
}

fn language_of(path: &Path) -> Option<Language> {
    let by_ending = Language::from_extension(path.extension()?.to_str()?);
    by_ending.or(is_component(path).then_some(Language::JavaScript))
}

/// The language that a first line such as `#!/usr/bin/env python3` names.
fn script_language(text: &[u8]) -> Option<Language> {
    let line = text.strip_prefix(b"#!")?.split(|&byte| byte == b'\n').next()?;
    let names = |program: &[u8]| memchr::memmem::find(line, program).is_some();
    let programs = [(&b"python"[..], Language::Python), (b"node", Language::JavaScript)];
    programs.into_iter().find_map(|(program, language)| names(program).then_some(language))
}
