//! The sink that draws matches into a plot.

use stringkin_mem::{Grammar, Strand};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Layout, Part, Query, Sink, Takes};

use super::arrange::Dot;
use super::picture::Plot;
use crate::rows::Match;

pub(crate) struct Drawing<'g> {
    plot: Plot,
    targets: &'g Grammar,
    /// Where the last query starts on its axis.
    start: u64,
}

impl<'g> Drawing<'g> {
    pub(crate) fn new(plot: Plot, targets: &'g Grammar) -> Self {
        Self { plot, targets, start: 0 }
    }

    pub(crate) fn into_plot(self) -> Plot {
        self.plot.finish()
    }
}

impl<'g> Sink for Drawing<'g> {
    type Part = Marks<'g>;

    fn begin(&mut self, _: Layout) -> Result<Marks<'g>> {
        Ok(Marks { targets: self.targets, marks: Vec::new(), names: Vec::new() })
    }

    fn take(&mut self, part: &mut Marks) -> Result<()> {
        let mut names = &part.names[..];
        for mark in &part.marks {
            match *mark {
                Mark::Query { name_len, len } => {
                    let name;
                    (name, names) = names.split_at(name_len);
                    self.start = self.plot.push_query(name, len);
                }
                Mark::Dot(dot) => self.plot.add(&Dot { query: self.start + dot.query, ..dot }),
            }
        }
        Ok(())
    }
}

#[derive(Clone)]
pub(crate) struct Marks<'g> {
    targets: &'g Grammar,
    marks: Vec<Mark>,
    /// Those of the queries in `marks`, end to end.
    names: Vec<u8>,
}

#[derive(Clone, Copy)]
enum Mark {
    Query {
        name_len: usize,
        len: u64,
    },
    /// A match of the last query, counted from that one's start.
    Dot(Dot),
}

impl Part for Marks<'_> {
    fn size(&self) -> usize {
        size_of_val(&self.marks[..]) + self.names.len()
    }

    fn clear(&mut self) {
        self.marks.clear();
        self.names.clear();
    }

    fn begin_query(&mut self, query: &Query) {
        self.names.extend_from_slice(query.name);
        self.marks
            .push(Mark::Query { name_len: query.name.len(), len: query.sequence.len() as u64 });
    }
}

impl Takes<Match<'_>> for Marks<'_> {
    #[inline]
    fn push(&mut self, row: &Match) {
        self.marks.push(Mark::Dot(Dot {
            target: self.targets.record(row.record).start() + row.target_start,
            query: row.start as u64,
            len: (row.end - row.start) as u64,
            reverse: row.strand == Strand::Reverse,
        }));
    }
}
