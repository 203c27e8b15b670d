//! Which source files lie under some paths.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};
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
        for (number, glob) in globs.enumerate() {
            let glob = glob.as_ref();
            // A shell completes a folder as `./build`, which in a .gitignore would match nothing.
            let line = glob.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(glob);
            // Its number stands for its file, so that the later of two rules can be told.
            rules.add_line(Some(format!("{number:020}").into()), line).map_err(malformed)?;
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
            let is_folder = !is_stdin && fs::metadata(path).in_file(&label(path))?.is_dir();
            let routes = Routes::to(path, &canonical);
            if !is_stdin && self.excludes_named(&routes, is_folder) {
                continue;
            } else if !is_folder {
                if seen.insert(canonical) {
                    files.add_named(path.to_owned(), self.language);
                }
                continue;
            }
            for entry in self.walk(path, &canonical, routes) {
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

    fn walk(&self, folder: &Path, canonical: &Path, routes: Routes) -> ignore::Walk {
        // Inside a repository, the rules of the folders above it do not count. Outside, all do.
        let is_in_repository = canonical.ancestors().any(|folder| folder.join(".git").exists());
        let (root, rules) = (folder.to_owned(), self.clone());
        WalkBuilder::new(folder)
            .standard_filters(!self.no_ignore)
            .require_git(is_in_repository)
            .filter_entry(move |entry| {
                let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
                let Ok(inside) = entry.path().strip_prefix(&root) else { return true };
                let starts =
                    [Path::new(""), &routes.typed].into_iter().chain(routes.from_here.as_deref());
                !rules.excludes(starts.map(|start| start.join(inside)), is_folder)
            })
            .sort_by_file_name(Ord::cmp)
            .build()
    }

    /// Whether the last rule that matches any of the `paths` of one file excludes it.
    fn excludes(&self, paths: impl Iterator<Item: AsRef<Path>>, is_folder: bool) -> bool {
        let rules =
            paths.filter_map(|path| self.excluded.matched(path, is_folder).inner().copied());
        !self.excluded.is_empty()
            && rules.max_by_key(|rule| rule.from()).is_some_and(|rule| !rule.is_whitelist())
    }

    /// What is named directly goes with any folder between it and the current one. The folders above
    /// one that is elsewhere do not count.
    fn excludes_named(&self, routes: &Routes, is_folder: bool) -> bool {
        let Some(path) = &routes.from_here else {
            let name = routes.typed.file_name().filter(|_| !is_folder).map(Path::new);
            return name
                .is_some_and(|name| self.excludes([name, &routes.typed].into_iter(), false));
        };
        let mut parts = path.ancestors().filter(|path| path.file_name().is_some()).enumerate();
        parts.any(|(up, path)| self.excludes([path].into_iter(), is_folder || up > 0))
    }
}

/// The ways in which a pattern may spell a path.
struct Routes {
    /// As it was given, without a leading `/` or `./`, which a pattern loses too.
    typed: PathBuf,
    /// From the current folder, if it lies in that.
    from_here: Option<PathBuf>,
}

impl Routes {
    fn to(path: &Path, canonical: &Path) -> Self {
        let is_named = |part: &Component| !matches!(part, Component::RootDir | Component::CurDir);
        let typed = PathBuf::from_iter(path.components().filter(is_named));
        if path.is_relative() && !path.components().any(|part| part == Component::ParentDir) {
            return Self { from_here: Some(typed.clone()), typed };
        }
        let inside = |here| canonical.strip_prefix(here).ok().map(Path::to_owned);
        Self { typed, from_here: fs::canonicalize(".").ok().and_then(inside) }
    }
}
