//! Which files `param clones` searches, and how it reads them.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use ignore::WalkBuilder;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use stringkin_io::{ReadOptions, label, to_utf8};
use stringkin_param::clones::{Language, Source};

use crate::output::note;

/// As for git, a file is binary if it has a zero byte among this many.
const BINARY_PROBE: usize = 8000;

pub(super) struct SourceFile {
    pub(super) path: PathBuf,
    /// None for a file that is named directly and has no known extension.
    language: Option<Language>,
    is_named: bool,
}

/// The globs of `--exclude`.
#[derive(Clone)]
pub(super) struct Exclusions(Gitignore);

impl Exclusions {
    pub(super) fn new(globs: &[String]) -> Result<Self> {
        let mut rules = GitignoreBuilder::new(".");
        for glob in globs {
            // A shell completes a folder as `./build`, which in a .gitignore would match nothing.
            let line = glob.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(glob);
            rules.add_line(None, line).map_err(|error| anyhow!("--exclude: {error}"))?;
        }
        Ok(Self(rules.build()?))
    }

    fn matches(&self, relative: &Path, is_folder: bool) -> bool {
        self.0.matched(relative, is_folder).is_ignore()
    }

    /// A file that is named directly counts from the current folder, or if it is elsewhere, from
    /// its own.
    fn matches_named(&self, file: &Path) -> bool {
        let inside = std::env::current_dir().ok().and_then(|here| file.strip_prefix(here).ok());
        let relative = match (inside, file.file_name()) {
            (Some(inside), _) => inside,
            (None, Some(name)) if file.is_absolute() || file.starts_with("..") => Path::new(name),
            _ => file,
        };
        let mut folders = relative.ancestors().skip(1).filter(|path| path.file_name().is_some());
        self.matches(relative, false) || folders.any(|folder| self.matches(folder, true))
    }
}

fn language_of(path: &Path) -> Option<Language> {
    Language::from_extension(path.extension()?.to_str()?)
}

/// The files under `paths`, in that order and then by name. A file comes once, under its first path.
pub(super) fn list(
    paths: &[PathBuf],
    language: Option<Language>,
    obey_ignores: bool,
    exclusions: &Exclusions,
) -> Result<Vec<SourceFile>> {
    let mut files = Vec::new();
    let mut seen = HashSet::new();
    for path in paths {
        let is_stdin = path.as_os_str() == "-";
        let is_folder = !is_stdin && fs::metadata(path).with_context(|| label(path))?.is_dir();
        // A pipe has no canonical path.
        let canonical = fs::canonicalize(path).unwrap_or_else(|_| path.clone());
        if !is_folder {
            if (is_stdin || !exclusions.matches_named(path)) && seen.insert(canonical) {
                let language = language.or_else(|| language_of(path));
                files.push(SourceFile { path: path.clone(), language, is_named: true });
            }
            continue;
        }
        let mut walk = WalkBuilder::new(path);
        walk.standard_filters(obey_ignores).require_git(in_repository(&canonical));
        let (root, exclusions) = (path.clone(), exclusions.clone());
        walk.filter_entry(move |entry| {
            let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
            !entry.path().strip_prefix(&root).is_ok_and(|path| exclusions.matches(path, is_folder))
        });
        for entry in walk.sort_by_file_name(Ord::cmp).build() {
            let entry = entry.map_err(|error| anyhow!("{error}"))?;
            if let Some(error) = entry.error() {
                note(format_args!("warning: {error}"));
            }
            let language = language_of(entry.path());
            if language.is_some()
                && entry.file_type().is_some_and(|kind| kind.is_file())
                && seen.insert(canonical.join(entry.path().strip_prefix(path)?))
            {
                files.push(SourceFile { path: entry.into_path(), language, is_named: false });
            }
        }
    }
    Ok(files)
}

/// Inside a repository, the rules of the folders above it do not count. Outside, all do.
fn in_repository(folder: &Path) -> bool {
    folder.ancestors().any(|folder| folder.join(".git").exists())
}

impl SourceFile {
    /// Its tokens, or none if it is binary. `text` is scratch space.
    pub(super) fn read(&self, text: &mut Vec<u8>) -> Result<Option<Source>> {
        let name = || label(&self.path);
        let mut file: Box<dyn Read> = if self.is_named {
            Box::new(stringkin_io::Source::open(&self.path, ReadOptions::new())?)
        } else {
            Box::new(File::open(&self.path).with_context(name)?)
        };
        text.clear();
        file.by_ref().take(BINARY_PROBE as u64).read_to_end(text).with_context(name)?;
        if to_utf8(text).contains(&0) {
            if self.is_named {
                note(format_args!("{}: skipped, as it is binary", name()));
            }
            return Ok(None);
        }
        let language = self.language.or_else(|| script_language(text)).with_context(|| {
            format!("{}: its name does not tell its language; give --language", name())
        })?;
        file.read_to_end(text).with_context(name)?;
        Source::new(language, &to_utf8(text)).map(Some).with_context(name)
    }
}

/// The language that a first line such as `#!/usr/bin/env python3` names.
fn script_language(text: &[u8]) -> Option<Language> {
    let line = text.strip_prefix(b"#!")?.split(|&byte| byte == b'\n').next()?;
    let names = |program: &[u8]| memchr::memmem::find(line, program).is_some();
    let programs = [(&b"python"[..], Language::Python), (b"node", Language::JavaScript)];
    programs.into_iter().find_map(|(program, language)| names(program).then_some(language))
}
