//! Where the rows of a search go.

use super::typed::Layout;
use crate::error::Result;

/// What a search hands its rows to. Each thread fills a part, and the sink takes those in order.
///
/// A pair of sinks is a sink too, and both get every row.
pub trait Sink: Send {
    /// What a thread gathers rows in.
    type Part: Part;

    /// Is called before any row, and returns an empty part, of which each thread gets a clone.
    fn begin(&mut self, layout: Layout) -> Result<Self::Part>;

    /// Takes the next rows. Those of one query may come in several parts. An error ends the search.
    fn take(&mut self, part: &mut Self::Part) -> Result<()>;

    /// Is called after the last row, unless the search has failed.
    fn finish(&mut self) -> Result<()> {
        Ok(())
    }
}

/// A sink whose parts take rows of the kind `R`. Every such sink has this trait by itself.
pub trait SinkOf<R>: Sink<Part: Takes<R>> {}

impl<R, S: Sink<Part: Takes<R>>> SinkOf<R> for S {}

/// The output of one thread, while it waits for its turn.
pub trait Part: Clone + Send + Sync {
    /// About the bytes that its rows take. It decides how many may wait.
    fn size(&self) -> usize;

    /// Drops the rows. The query that has begun stays.
    fn clear(&mut self);

    /// The rows that follow are those of `query`. Searches of queries call this for each, even if it has
    /// no row.
    fn begin_query(&mut self, _query: &Query) {}

    /// That was the last row of `query`.
    fn end_query(&mut self, _query: &Query) {}
}

/// A part that takes rows of the kind `R`.
pub trait Takes<R>: Part {
    /// Adds a row.
    fn push(&mut self, row: &R);
}

/// The query that some rows are about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Query<'a> {
    /// Its place among all queries of the search, from 0.
    pub number: u64,
    /// Its name.
    pub name: &'a [u8],
    /// Its letters.
    pub sequence: &'a [u8],
    /// The [path](crate::path_name) of its file, if it has one.
    pub file: Option<&'a [u8]>,
}

impl<'a> Query<'a> {
    /// A query with these fields.
    #[inline]
    pub fn new(number: u64, name: &'a [u8], sequence: &'a [u8], file: Option<&'a [u8]>) -> Self {
        Self { number, name, sequence, file }
    }
}

impl Part for Vec<u8> {
    #[inline]
    fn size(&self) -> usize {
        self.len()
    }

    fn clear(&mut self) {
        Vec::clear(self);
    }
}

impl<A: Sink, B: Sink> Sink for (A, B) {
    type Part = (A::Part, B::Part);

    fn begin(&mut self, layout: Layout) -> Result<Self::Part> {
        Ok((self.0.begin(layout)?, self.1.begin(layout)?))
    }

    fn take(&mut self, part: &mut Self::Part) -> Result<()> {
        self.0.take(&mut part.0).and_then(|()| self.1.take(&mut part.1))
    }

    fn finish(&mut self) -> Result<()> {
        self.0.finish().and_then(|()| self.1.finish())
    }
}

impl<A: Part, B: Part> Part for (A, B) {
    #[inline]
    fn size(&self) -> usize {
        self.0.size() + self.1.size()
    }

    fn clear(&mut self) {
        self.0.clear();
        self.1.clear();
    }

    fn begin_query(&mut self, query: &Query) {
        self.0.begin_query(query);
        self.1.begin_query(query);
    }

    fn end_query(&mut self, query: &Query) {
        self.0.end_query(query);
        self.1.end_query(query);
    }
}

impl<R, A: Takes<R>, B: Takes<R>> Takes<R> for (A, B) {
    #[inline]
    fn push(&mut self, row: &R) {
        self.0.push(row);
        self.1.push(row);
    }
}
