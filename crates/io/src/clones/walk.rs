//! Which source files are searched.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use ignore::WalkBuilder;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use stringkin_param::clones::Language;

use super::files::{SourceFile, SourceFiles};
use crate::error::InFile;
use crate::names::is_standard_stream;
use crate::{Error, ErrorKind, ReadOptions, Result, WarningKind, label};

/// The rules by which paths lead to source files. In a folder, a file counts if its ending is that of
/// a [`Language`], and it is neither hidden nor ruled out by a `.gitignore` or an `.ignore`.
///
/// ```
/// use stringkin_io::{ReadOptions, clones::Walk};
/// use stringkin_param::clones::{Options, search};
/// # let folder = tempfile::tempdir()?;
/// # let folder = folder.path();
///
/// for name in ["a.py", "b.py", "a_test.py", "notes.txt"] {
///     std::fs::write(folder.join(name), "def area(w, h): return w * h")?;
/// }
/// let files = Walk::new().exclude(["*_test.py"])?.list([folder], ReadOptions::new())?;
/// assert_eq!(files.paths().len(), 2);
/// assert_eq!(search(files.read()?, Options::new().min_tokens(12))?.groups().len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Walk {
    language: Option<Language>,
    no_ignore: bool,
    excluded: Gitignore,
}

impl Default for Walk {
    fn default() -> Self {
        Self { language: None, no_ignore: false, excluded: Gitignore::empty() }
    }
}

impl Walk {
    /// The rules above, and no others.
    pub fn new() -> Self {
        Self::default()
    }

    /// The language of the files that are named directly. Without it, their endings tell, or else a
    /// first line such as `#!/usr/bin/env python3`.
    pub fn language(self, language: impl Into<Option<Language>>) -> Self {
        Self { language: language.into(), ..self }
    }

    /// Whether hidden files count too, and those that a `.gitignore` or an `.ignore` rules out.
    pub fn no_ignore(self, no_ignore: bool) -> Self {
        Self { no_ignore, ..self }
    }

    /// Skips what `globs` match, as the lines of a `.gitignore` in each listed folder would. They take the
    /// place of any earlier ones.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::BadOption`] if one is malformed.
    pub fn exclude(self, globs: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let refusal = |error: ignore::Error| Error::new(ErrorKind::BadOption, error.to_string());
        let mut rules = GitignoreBuilder::new(".");
        for glob in globs {
            let glob = glob.as_ref();
            // A shell completes a folder as `./build`, which in a .gitignore would match nothing.
            let line = glob.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(glob);
            rules.add_line(None, line).map_err(refusal)?;
        }
        Ok(Self { excluded: rules.build().map_err(refusal)?, ..self })
    }

    /// The files under `paths`, in that order and then by name; `-` is standard input. A file comes once,
    /// under its first path. `options` gives the threads that will read them, and takes the warnings.
    ///
    /// # Errors
    ///
    /// If a path is missing, or a folder cannot be read.
    pub fn list(
        &self,
        paths: impl IntoIterator<Item = impl AsRef<Path>>,
        options: ReadOptions,
    ) -> Result<SourceFiles> {
        let (mut files, mut seen) = (Vec::new(), HashSet::new());
        for path in paths {
            let path = path.as_ref();
            let is_stdin = is_standard_stream(path);
            // A pipe has no canonical path.
            let canonical = fs::canonicalize(path).unwrap_or_else(|_| path.into());
            if is_stdin || !fs::metadata(path).in_file(&label(path))?.is_dir() {
                if (is_stdin || !self.excludes_named(path)) && seen.insert(canonical) {
                    let language = self.language.or_else(|| language_of(path));
                    files.push(SourceFile { path: path.into(), language, is_named: true });
                }
                continue;
            }
            for entry in self.walk(path, &canonical) {
                options.check_stop()?;
                let entry = entry.map_err(|error| walk_error(error, path))?;
                if let Some(error) = entry.error() {
                    options.warn(WarningKind::BadIgnoreFile, None, error.to_string());
                }
                let language = language_of(entry.path());
                let inside = entry.path().strip_prefix(path).unwrap_or(entry.path());
                if language.is_some()
                    && entry.file_type().is_some_and(|kind| kind.is_file())
                    && seen.insert(canonical.join(inside))
                {
                    files.push(SourceFile { path: entry.into_path(), language, is_named: false });
                }
            }
        }
        Ok(SourceFiles { files, options })
    }

    fn walk(&self, folder: &Path, canonical: &Path) -> ignore::Walk {
        // Inside a repository, the rules of the folders above it do not count. Outside, all do.
        let is_in_repository = canonical.ancestors().any(|folder| folder.join(".git").exists());
        let (root, rules) = (folder.to_owned(), self.clone());
        WalkBuilder::new(folder)
            .standard_filters(!self.no_ignore)
            .require_git(is_in_repository)
            .filter_entry(move |entry| {
                let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
                !entry.path().strip_prefix(&root).is_ok_and(|path| rules.excludes(path, is_folder))
            })
            .sort_by_file_name(Ord::cmp)
            .build()
    }

    fn excludes(&self, relative: &Path, is_folder: bool) -> bool {
        self.excluded.matched(relative, is_folder).is_ignore()
    }

    /// A file that is named directly counts from the current folder, or if it is elsewhere, from
    /// its own.
    fn excludes_named(&self, file: &Path) -> bool {
        let inside = std::env::current_dir().ok().and_then(|here| file.strip_prefix(here).ok());
        let relative = match (inside, file.file_name()) {
            (Some(inside), _) => inside,
            (None, Some(name)) if file.is_absolute() || file.starts_with("..") => Path::new(name),
            _ => file,
        };
        let mut folders = relative.ancestors().skip(1).filter(|path| path.file_name().is_some());
        self.excludes(relative, false) || folders.any(|folder| self.excludes(folder, true))
    }
}

fn language_of(path: &Path) -> Option<Language> {
    Language::from_extension(path.extension()?.to_str()?)
}

/// The system's error, in the file or folder where the walk of `folder` has met it.
fn walk_error(error: ignore::Error, folder: &Path) -> Error {
    match error {
        ignore::Error::WithDepth { err, .. } => walk_error(*err, folder),
        ignore::Error::WithPath { path, err } => walk_error(*err, &path),
        ignore::Error::Io(error) => Error::from(error).in_file(&label(folder)),
        other => Error::new(ErrorKind::Malformed, other.to_string()).in_file(&label(folder)),
    }
}
