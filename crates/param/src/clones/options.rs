//! What counts as a clone.

use std::fmt;

use super::omitted::Omission;

/// How to [`search`](super::search).
///
/// ```
/// use stringkin_param::clones::{Language, Options, Source, search};
///
/// let files = vec![
///     ("a.c", Source::new(Language::C, b"int f(int x) { return 2 * x + 2; }")?),
///     ("b.c", Source::new(Language::C, b"int g(int y) { return 3 * y + 4; }")?),
/// ];
/// let options = Options::new().min_tokens(15);
/// assert_eq!(search(files.clone(), options)?.pairs().len(), 0);
/// assert_eq!(search(files, options.any_literals(true))?.pairs().len(), 1);
/// # Ok::<(), stringkin_param::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Options {
    min_tokens: usize,
    pub(super) any_literals: bool,
    keep_tables: bool,
    keep_imports: bool,
    pub(super) keep_lists: bool,
    /// 0 reads as 1.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) threads: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// Clones of 50 tokens or more, with every switch off, on one thread.
    pub fn new() -> Self {
        Self {
            min_tokens: 50,
            any_literals: false,
            keep_tables: false,
            keep_imports: false,
            keep_lists: false,
            threads: 0,
        }
    }

    /// The length of the shortest clone. Zero counts as one.
    #[must_use]
    pub fn min_tokens(self, min_tokens: usize) -> Self {
        Self { min_tokens, ..self }
    }

    /// Lets any number match any number, any string any string, and `true` match `false`.
    /// Otherwise numbers and strings are renamed one to one, as names are.
    #[must_use]
    pub fn any_literals(self, any_literals: bool) -> Self {
        Self { any_literals, ..self }
    }

    /// Compares tables too: 8 or more literals with only brackets and separators between them.
    /// Otherwise they are passed over, as comments are.
    #[must_use]
    pub fn keep_tables(self, keep_tables: bool) -> Self {
        Self { keep_tables, ..self }
    }

    /// Compares imports too. Otherwise they are passed over, as comments are.
    #[must_use]
    pub fn keep_imports(self, keep_imports: bool) -> Self {
        Self { keep_imports, ..self }
    }

    /// Lets lists of like items, such as a row of assignments or of assertions, match under a
    /// renaming. Otherwise a clone that is nothing but a list needs a stretch of `min_tokens` with
    /// the same names and literals.
    #[must_use]
    pub fn keep_lists(self, keep_lists: bool) -> Self {
        Self { keep_lists, ..self }
    }

    /// The most threads to use; 0 reads as 1. No result depends on it.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// The length of a window.
    pub(super) fn width(self) -> usize {
        self.min_tokens.max(1)
    }

    pub(super) fn omits(self, omission: Omission) -> bool {
        match omission {
            Omission::Import => !self.keep_imports,
            Omission::Table => !self.keep_tables,
            Omission::Marked => true,
        }
    }
}

/// In words, such as `50 tokens or more, any literals, tables kept`.
impl fmt::Display for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} tokens or more", self.min_tokens)?;
        let switches = [
            (self.any_literals, "any literals"),
            (self.keep_tables, "tables kept"),
            (self.keep_imports, "imports kept"),
            (self.keep_lists, "lists kept"),
        ];
        switches.iter().filter(|(is_on, _)| *is_on).try_for_each(|(_, name)| write!(f, ", {name}"))
    }
}
