//! The way from paths and the user's options to a report.

use std::path::{Path, PathBuf};

use stringkin_param::clones::{Baseline, Language, Options, Report, Source, search};
use stringkin_seqio::{Error, ErrorKind, ReadOptions, Result, label, refuse};

use crate::baseline::read_baseline;
use crate::files::{SourceFiles, tokens_of};
use crate::walk::Walk;

/// A search for copied code. Its options take the words that a user writes, and check them.
///
/// [`Search::run`] does all of it. Its steps are [`Search::files`], [`SourceFiles::read`] and
/// [`Search::compare`].
///
/// ```
/// use stringkin_clones::{Options, Search};
///
/// let search = Search::new(Options::new().min_tokens(12)).language("python")?;
/// let sources = [
///     search.text("one", b"def area(w, h): return w * h")?,
///     search.text("two", b"def size(a, b): return a * b")?,
/// ];
/// assert_eq!(search.compare(sources)?.summary().copied_lines(), 1);
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Search {
    options: Options,
    reading: ReadOptions,
    walk: Walk,
    /// With the label of its file.
    baseline: Option<(Baseline, String)>,
}

impl Search {
    /// In folders it skips hidden and git-ignored files. It has no baseline.
    pub fn new(options: Options) -> Self {
        Self { options, reading: ReadOptions::new(), walk: Walk::new(), baseline: None }
    }

    /// Gives the threads for all steps, and takes the warnings. Its stop flag holds for all steps but the
    /// last.
    pub fn read_options(self, reading: ReadOptions) -> Self {
        Self { options: self.options.threads(reading.thread_count()), reading, ..self }
    }

    /// Also reports `tables` of literals, `imports`, `lists` of like items, or `all` three.
    ///
    /// # Errors
    ///
    /// If `what` is another word.
    pub fn keep(self, what: &str) -> Result<Self> {
        let options = match what {
            "tables" => self.options.keep_tables(true),
            "imports" => self.options.keep_imports(true),
            "lists" => self.options.keep_lists(true),
            "all" => self.options.keep_tables(true).keep_imports(true).keep_lists(true),
            _ => refuse!(
                BadOption,
                _,
                r#"keep takes "tables", "imports", "lists" and "all", not {what:?}"#
            ),
        };
        Ok(Self { options, ..self })
    }

    /// The language of texts, and of the files that are named directly, whatever their names suggest.
    ///
    /// # Errors
    ///
    /// If no [`Language`] has that [name](Language::name).
    pub fn language(mut self, name: &str) -> Result<Self> {
        self.walk.language = Language::ALL.iter().copied().find(|language| language.name() == name);
        if self.walk.language.is_none() {
            let known = Vec::from_iter(Language::ALL.iter().map(|language| language.name()));
            refuse!(BadOption, _, "language must be one of {}, not {name:?}", known.join(", "));
        }
        Ok(self)
    }

    /// Skips what `globs` match, as a `.gitignore` with those lines in each folder that is named would, or
    /// one in the current folder. A glob may also begin with such a folder as it was given. Earlier globs are dropped.
    ///
    /// # Errors
    ///
    /// If one is malformed.
    pub fn exclude(mut self, globs: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        self.walk.exclude(globs.into_iter()).map(|()| self)
    }

    /// Whether to search hidden files too, and those that `.gitignore` or `.ignore` rule out.
    pub fn no_ignore(mut self, no_ignore: bool) -> Self {
        self.walk.no_ignore = no_ignore;
        self
    }

    /// Leaves out the clones of the JSON report at `path`.
    ///
    /// # Errors
    ///
    /// Those of [`read_baseline`].
    pub fn baseline(self, path: impl AsRef<Path>) -> Result<Self> {
        let baseline = read_baseline(stringkin_seqio::Source::open(&path, ReadOptions::new())?)?;
        Ok(Self { baseline: Some((baseline, label(path))), ..self })
    }

    /// The clones in the files and folders at `paths`.
    ///
    /// # Errors
    ///
    /// Those of its three steps.
    pub fn run(&self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<Report> {
        self.compare(self.files(paths)?.read()?)
    }

    /// The source files under `paths`, in that order and then by name. A file comes once, under its first
    /// path, and `-` is standard input.
    ///
    /// # Errors
    ///
    /// If a path does not exist, or a folder cannot be read.
    pub fn files(&self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<SourceFiles> {
        self.walk.list(paths.into_iter(), self.reading)
    }

    /// The name and the tokens of a text in memory, as of a file that is named directly.
    ///
    /// # Errors
    ///
    /// If it is too large, or [its language is unknown](ErrorKind::UnknownLanguage).
    pub fn text(&self, name: impl Into<PathBuf>, text: &[u8]) -> Result<(PathBuf, Source)> {
        let name = name.into();
        self.reading.check_stop()?;
        tokens_of(&name, text, self.walk.language).map(|source| (name, source))
    }

    /// The clones in `sources`, less those of the baseline.
    ///
    /// # Errors
    ///
    /// If there are too many tokens, or the baseline was made with other options.
    pub fn compare(&self, sources: impl IntoIterator<Item = (PathBuf, Source)>) -> Result<Report> {
        let report = search(sources, self.options)
            .map_err(|error| Error::new(ErrorKind::TooLong, error.to_string()))?;
        let Some((baseline, name)) = &self.baseline else { return Ok(report) };
        let report = report.without(baseline);
        report.map_err(|error| Error::new(ErrorKind::BadOption, error.to_string()).in_file(name))
    }
}
