//! Which source files `param clones` and the Python package search. It is here because no library may depend
//! on the crate ignore.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use ignore::WalkBuilder;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use stringkin_clones::SourceFiles;
use stringkin_param::clones::Language;
use stringkin_seqio::{ReadOptions, label};

/// The rules by which paths lead to source files.
#[derive(Clone, Debug)]
pub struct Walk {
    language: Option<Language>,
    no_ignore: bool,
    excluded: Gitignore,
}

impl Walk {
    /// Takes the values of `--language`, `--no-ignore` and `--exclude`. The error is that of a malformed glob.
    pub fn new(
        language: Option<Language>,
        no_ignore: bool,
        globs: &[String],
    ) -> Result<Self, String> {
        let mut rules = GitignoreBuilder::new(".");
        for glob in globs {
            // A shell completes a folder as `./build`, which in a .gitignore would match nothing.
            let line = glob.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(glob);
            rules.add_line(None, line).map_err(|error| error.to_string())?;
        }
        let excluded = rules.build().map_err(|error| error.to_string())?;
        Ok(Self { language, no_ignore, excluded })
    }

    /// The files under `paths`, in that order and then by name. A file comes once, under its first path.
    /// `warn` takes the faults of ignore files.
    pub fn list(
        &self,
        paths: &[PathBuf],
        options: ReadOptions,
        mut warn: impl FnMut(String),
    ) -> io::Result<SourceFiles> {
        let (mut files, mut seen) = (SourceFiles::new(options), HashSet::new());
        for path in paths {
            let is_stdin = path.as_os_str() == "-";
            let named = |error: io::Error| {
                io::Error::new(error.kind(), format!("{}: {error}", label(path)))
            };
            // A pipe has no canonical path.
            let canonical = fs::canonicalize(path).unwrap_or_else(|_| path.clone());
            if is_stdin || !fs::metadata(path).map_err(named)?.is_dir() {
                if (is_stdin || !self.excludes_named(path)) && seen.insert(canonical) {
                    files.add_named(path.clone(), self.language);
                }
                continue;
            }
            for entry in self.walk(path, &canonical) {
                let entry = entry.map_err(|error| {
                    let kind = error.io_error().map_or(io::ErrorKind::Other, io::Error::kind);
                    io::Error::new(kind, error.to_string())
                })?;
                entry.error().into_iter().for_each(|error| warn(error.to_string()));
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
