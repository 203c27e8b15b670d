//! What a table has beside its own columns.

use std::io::Write;

use stringkin_seqio::rows::Table;

/// Whether rows come with a header, and with the file of their query. By default they have neither.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct RowLayout {
    has_header: bool,
    has_file: bool,
}

impl RowLayout {
    /// The rows alone.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether the first line has the names of the columns.
    pub fn header(self, has_header: bool) -> Self {
        Self { has_header, ..self }
    }

    /// Whether a last column has the path of the query, or `*` for a genome of the collection.
    pub fn with_filename(self, has_file: bool) -> Self {
        Self { has_file, ..self }
    }

    pub(crate) fn table<'w>(self, columns: &[&str], out: impl Write + Send + 'w) -> Table<'w> {
        let columns = [columns, &["file"][..self.has_file.into()]].concat();
        Table::new(out, if self.has_header { &columns } else { &[] })
    }

    /// The last column of a query with this `path`, if there is to be one.
    pub(crate) fn file(self, path: Option<&[u8]>) -> Option<&[u8]> {
        self.has_file.then(|| path.unwrap_or(b"*"))
    }
}
