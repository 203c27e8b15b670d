//! Which files `param clones` searches, and how it reads them.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use ignore::WalkBuilder;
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

fn language_of(path: &Path) -> Option<Language> {
    Language::from_extension(path.extension()?.to_str()?)
}

/// The files under `paths`, in that order and then by name. A file comes once, under its first path.
pub(super) fn list(
    paths: &[PathBuf],
    language: Option<Language>,
    obey_ignores: bool,
) -> Result<Vec<SourceFile>> {
    let mut files = Vec::new();
    let mut seen = HashSet::new();
    for path in paths {
        let is_stdin = path.as_os_str() == "-";
        let is_folder = !is_stdin && fs::metadata(path).with_context(|| label(path))?.is_dir();
        // A pipe has no canonical path.
        let canonical = fs::canonicalize(path).unwrap_or_else(|_| path.clone());
        if !is_folder {
            if seen.insert(canonical) {
                let language = language.or_else(|| language_of(path));
                files.push(SourceFile { path: path.clone(), language, is_named: true });
            }
            continue;
        }
        let mut walk = WalkBuilder::new(path);
        walk.standard_filters(obey_ignores).require_git(in_repository(&canonical));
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
    pub(super) fn read(&self, text: &mut Vec<u8>) -> Result<Source> {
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
            return Ok(Source::new(Language::C, b"")?);
        }
        let language = self.language.or_else(|| script_language(text)).with_context(|| {
            format!("{}: its name does not tell its language; give --language", name())
        })?;
        file.read_to_end(text).with_context(name)?;
        Source::new(language, &to_utf8(text)).with_context(name)
    }
}

/// The language that a first line such as `#!/usr/bin/env python3` names.
fn script_language(text: &[u8]) -> Option<Language> {
    let line = text.strip_prefix(b"#!")?.split(|&byte| byte == b'\n').next()?;
    let names = |program: &[u8]| memchr::memmem::find(line, program).is_some();
    let programs = [(&b"python"[..], Language::Python), (b"node", Language::JavaScript)];
    programs.into_iter().find_map(|(program, language)| names(program).then_some(language))
}
