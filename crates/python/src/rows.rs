//! The sink that keeps the rows of any search as [columns](crate::columns).

use std::collections::HashSet;

use stringkin::core::internal::reserve;
use stringkin::seqio::rows::{
    Cell, Cells, Kind, Layout, Part, Query, Sink, Takes, TypedRow, escape,
};
use stringkin::seqio::{Result, refuse};

use crate::column::Column;
use crate::columns::Columns;

/// How the queries of a search go by in its first column.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Naming {
    /// By their names, as in any other column.
    #[default]
    Names,
    Numbers,
    /// The caller knows its one query, so the column is left out.
    Nothing,
}

#[derive(Default)]
pub(crate) struct Gatherer {
    naming: Naming,
    columns: Columns,
}

impl Gatherer {
    pub(crate) fn new(naming: Naming) -> Self {
        Self { naming, ..Self::default() }
    }

    pub(crate) fn into_columns(self) -> Columns {
        self.columns
    }
}

impl Sink for Gatherer {
    type Part = Chunk;

    fn begin(&mut self, layout: Layout) -> Result<Chunk> {
        let mut all = Vec::from_iter(layout.columns().map(|column| Column {
            name: column.name().into(),
            kind: column.kind(),
            values: Vec::new(),
        }));
        let has_queries = matches!(&*all[0].name, "query" | "pattern");
        let naming = if has_queries { self.naming } else { Naming::Names };
        match naming {
            Naming::Names => {}
            Naming::Numbers => all[0].kind = Kind::Number,
            Naming::Nothing => drop(all.remove(0)),
        }
        self.columns.all.clone_from(&all);
        Ok(Chunk { all, rows: 0, bytes: 0, layout, naming, number: 0, file: Vec::new() })
    }

    fn take(&mut self, chunk: &mut Chunk) -> Result<()> {
        for (column, more) in self.columns.all.iter_mut().zip(&chunk.all) {
            if more.is_text() && memchr::memchr_iter(b'\n', &more.values).count() != chunk.rows {
                refuse!(Unsupported, _, "a name holds a line end");
            }
            reserve(&mut column.values, more.values.len())?;
            column.values.extend_from_slice(&more.values);
        }
        self.columns.rows += chunk.rows;
        Ok(())
    }
}

/// The rows of one thread.
#[derive(Clone)]
pub(crate) struct Chunk {
    all: Vec<Column>,
    rows: usize,
    bytes: usize,
    layout: Layout,
    naming: Naming,
    /// The number and the file of the query that has begun.
    number: u64,
    file: Vec<u8>,
}

impl Part for Chunk {
    #[inline]
    fn size(&self) -> usize {
        self.bytes
    }

    fn clear(&mut self) {
        self.all.iter_mut().for_each(|column| column.values.clear());
        (self.rows, self.bytes) = (0, 0);
    }

    #[inline]
    fn begin_query(&mut self, query: &Query) {
        self.number = query.number;
        if self.layout.has_file() {
            query.file.unwrap_or(b"*").clone_into(&mut self.file);
        }
    }
}

impl<R: TypedRow> Takes<R> for Chunk {
    #[inline]
    fn push(&mut self, row: &R) {
        let (columns, skips_name) = (self.all.iter_mut(), self.naming != Naming::Names);
        let mut cells = Spread { columns, skips_name, bytes: 0 };
        if self.naming == Naming::Numbers {
            cells.number(self.number);
        }
        row.put(self.layout, &mut cells);
        if self.layout.has_file() {
            cells.text(&self.file);
        }
        self.bytes += cells.bytes;
        self.rows += 1;
    }
}

/// Appends each value of a row to its column.
struct Spread<'c> {
    columns: std::slice::IterMut<'c, Column>,
    /// Whether the next text is the name of the query, and is not wanted.
    skips_name: bool,
    bytes: usize,
}

impl Cells for Spread<'_> {
    #[inline]
    fn text(&mut self, text: &[u8]) {
        if !std::mem::take(&mut self.skips_name)
            && let Some(column) = self.columns.next()
        {
            column.values.extend_from_slice(text);
            column.values.push(b'\n');
            self.bytes += text.len() + 1;
        }
    }

    #[inline]
    fn number(&mut self, number: u64) {
        if let Some(column) = self.columns.next() {
            column.values.extend_from_slice(&number.to_le_bytes());
            self.bytes += size_of::<u64>();
        }
    }

    #[inline]
    fn decimal(&mut self, number: f64) {
        self.number(number.to_bits());
    }

    #[inline]
    fn none(&mut self) {
        match self.columns.as_slice().first().is_some_and(Column::is_text) {
            true => self.text(b"*"),
            false => self.number((-1_i64).cast_unsigned()),
        }
    }
}

/// The columns of rows that are at hand, and are about no query.
pub(crate) fn of_rows<R: TypedRow>(rows: impl Iterator<Item = R>) -> Result<Columns> {
    let mut gatherer = Gatherer::default();
    let mut chunk = gatherer.begin(Layout::of::<R>(|_| true))?;
    for row in rows {
        chunk.push(&row);
        if chunk.size() > 1 << 16 {
            gatherer.take(&mut chunk)?;
            chunk.clear();
        }
    }
    gatherer.take(&mut chunk).map(|()| gatherer.into_columns())
}

/// The column `genome`, and one for each of `names`. A name that is taken gets `.1`, `.2` and so on.
pub(crate) fn of_matrix<'n, C: Cell>(
    names: impl Iterator<Item = &'n [u8]>,
    rows: impl ExactSizeIterator<Item = (&'n [u8], impl IntoIterator<Item = C>)>,
) -> Result<Columns> {
    let mut taken = HashSet::new();
    let mut column = |name: &[u8], kind| {
        let name = String::from_utf8_lossy(name);
        let mut names =
            [name.to_string()].into_iter().chain((1..).map(|number| format!("{name}.{number}")));
        Column {
            name: names.find(|name| taken.insert(name.clone())).unwrap_or_default(),
            kind,
            values: Vec::new(),
        }
    };
    let mut all = vec![column(b"genome", Kind::Text)];
    all.extend(names.map(|name| column(name, C::KIND)));
    let count = rows.len();
    all.iter_mut().try_for_each(|column| reserve(&mut column.values, size_of::<u64>() * count))?;
    for (genome, values) in rows {
        let mut cells = Spread { columns: all.iter_mut(), skips_name: false, bytes: 0 };
        cells.text(&escape(genome));
        values.into_iter().for_each(|value| value.put(&mut cells));
    }
    Ok(Columns { all, rows: count })
}
