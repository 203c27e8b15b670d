//! Which source files lie under some paths.

use std::collections::HashSet;
use std::path::Path;
use std::{fs, io};

use ignore::WalkBuilder;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use stringkin_param::clones::Language;
use stringkin_seqio::{Error, ErrorKind, InFile, ReadOptions, Result, WarningKind, label};

use crate::files::SourceFiles;

/// The rules by which paths lead to source files.
#[derive(Clone, Debug)]
pub(crate) struct Walk {
    pub(crate) language: Option<Language>,
    pub(crate) no_ignore: bool,
    excluded: Gitignore,
}

impl Walk {
    pub(crate) fn new() -> Self {
        Self { language: None, no_ignore: false, excluded: Gitignore::empty() }
    }

    pub(crate) fn exclude(&mut self, globs: impl Iterator<Item: AsRef<str>>) -> Result<()> {
        let malformed = |error: ignore::Error| Error::new(ErrorKind::BadOption, error.to_string());
        let mut rules = GitignoreBuilder::new(".");
        for glob in globs {
            let glob = glob.as_ref();
            // A shell completes a folder as `./build`, which in a .gitignore would match nothing.
            let line = glob.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(glob);
            rules.add_line(None, line).map_err(malformed)?;
        }
        self.excluded = rules.build().map_err(malformed)?;
        Ok(())
    }

    pub(crate) fn list(
        &self,
        paths: impl Iterator<Item: AsRef<Path>>,
        options: ReadOptions,
    ) -> Result<SourceFiles> {
        let (mut files, mut seen) = (SourceFiles::new(options), HashSet::new());
        for path in paths {
            let path = path.as_ref();
            let is_stdin = path.as_os_str() == "-";
            // A pipe has no canonical path.
            let canonical = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
            if is_stdin || !fs::metadata(path).in_file(&label(path))?.is_dir() {
                if (is_stdin || !self.excludes_named(path)) && seen.insert(canonical) {
                    files.add_named(path.to_owned(), self.language);
                }
                continue;
            }
            for entry in self.walk(path, &canonical) {
                options.check_stop()?;
                let entry = entry.map_err(|error| {
                    let kind = error.io_error().map_or(io::ErrorKind::Other, io::Error::kind);
                    io::Error::new(kind, error.to_string())
                })?;
                if let Some(error) = entry.error() {
                    options.warn(WarningKind::BadIgnoreFile, None, error.to_string());
                }
                let inside =
                    canonical.join(entry.path().strip_prefix(path).unwrap_or(entry.path()));
                // A file of no language may yet be named directly.
                if entry.file_type().is_some_and(|kind| kind.is_file())
                    && !seen.contains(&inside)
                    && files.add_found(entry.into_path())
                {
                    seen.insert(inside);
                }
            }
        }
        Ok(files)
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
