//! The sink that writes matches as TSV, BED, PAF or MUMmer's text.

use std::cmp::Reverse;

use stringkin_mem::{Grammar, RecordId, Strand};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Column, Field, Layout, Lines, Part, Query, Sink, Takes, Tsv};

use crate::report::{Format, Matches, Report};
use crate::rows::{Match, sign};

#[rustfmt::skip]
pub(crate) const PAF_COLUMNS: [&str; 12] = [
    "query", "query_length", "start", "end", "strand", "target", "target_length", "target_start",
    "target_end", "matches", "block_length", "quality",
];

pub(crate) struct MatchText<'w, 'g> {
    tsv: Tsv<'w>,
    empty: Printer<'g>,
}

impl<'w, 'g> MatchText<'w, 'g> {
    pub(crate) fn new(
        tsv: Tsv<'w>,
        report: Report,
        grammar: &'g Grammar,
        both_strands: bool,
    ) -> Self {
        let has_names = report.format == Format::Mummer && grammar.records().len() > 1;
        let widest = || grammar.records().map(|record| record.name().len()).max();
        let mummer = Mummer {
            both_strands,
            by_target: matches!(report.matches, Matches::Rare(_)),
            name_width: has_names.then(widest).flatten(),
            held: Vec::new(),
        };
        let (lines, format) = (Lines::default(), report.format);
        Self { tsv, empty: Printer { lines, format, grammar, query_len: 0, mummer } }
    }
}

impl<'g> Sink for MatchText<'_, 'g> {
    type Part = Printer<'g>;

    fn begin(&mut self, layout: Layout) -> Result<Printer<'g>> {
        let all = Vec::from_iter(layout.columns().map(Column::name));
        let extra = &all[Layout::of::<Match>(|_| false).columns().count()..];
        let (count, later) = extra.split_at(usize::from(extra.first() == Some(&"count")));
        self.tsv.begin_with(&match self.empty.format {
            Format::Tsv => all.clone(),
            Format::Bed => [&["#query", "start", "end"], extra].concat(),
            Format::Paf => [&PAF_COLUMNS, count, &["type", "edits", "cigar"], later].concat(),
            Format::Mummer => Vec::new(),
        })?;
        let file_tag = if self.empty.format == Format::Paf { "qf:Z:" } else { "" };
        Ok(Printer { lines: Lines::new(layout, file_tag), ..self.empty.clone() })
    }

    fn take(&mut self, part: &mut Printer<'g>) -> Result<()> {
        self.tsv.take(&mut part.lines)
    }

    fn finish(&mut self) -> Result<()> {
        self.tsv.finish()
    }
}

/// Prints the matches of one query after another.
#[derive(Clone)]
pub(crate) struct Printer<'g> {
    lines: Lines,
    format: Format,
    grammar: &'g Grammar,
    query_len: usize,
    mummer: Mummer,
}

impl Part for Printer<'_> {
    #[inline]
    fn size(&self) -> usize {
        self.lines.size()
    }

    fn clear(&mut self) {
        self.lines.clear();
    }

    #[inline]
    fn begin_query(&mut self, query: &Query) {
        self.query_len = query.sequence.len();
        self.lines.begin_query(query);
    }

    #[inline]
    fn end_query(&mut self, query: &Query) {
        if self.format == Format::Mummer {
            self.mummer.print(query.name, self.grammar, self.lines.text());
        }
    }
}

impl Takes<Match<'_>> for Printer<'_> {
    #[inline]
    fn push(&mut self, row: &Match) {
        let Match { query, start, end, target, target_start: at, strand, record, .. } = *row;
        let lines = &mut self.lines;
        match self.format {
            Format::Tsv => return lines.push(row),
            Format::Mummer => {
                return self.mummer.held.push(Held { start, end, at, strand, record });
            }
            Format::Bed => {
                lines.start((query, start, end, row.count.unwrap_or_default()));
                lines.column("", row.genome_count);
            }
            Format::Paf => {
                let (len, target_len) = (end - start, self.grammar.record(record).len());
                let (query_len, sign, to) = (self.query_len, sign(strand), at + len as u64);
                lines.start((
                    query, query_len, start, end, sign, target, target_len, at, to, len, len, "255",
                ));
                lines.column("oc:i:", row.count);
                lines.column("tp:A:P\tNM:i:0\tcg:Z:", Some(len));
                lines.text().push(b'M');
                lines.column("gn:Z:", row.genome);
                lines.column("gc:i:", row.genome_count);
            }
        }
        lines.end();
    }
}

#[derive(Clone)]
struct Mummer {
    both_strands: bool,
    /// MUMmer sorts unique matches by their place in the target, and others by that in the query.
    by_target: bool,
    /// The width of the column of names, which a single record does without.
    name_width: Option<usize>,
    /// MUMmer groups the matches of a query by strand, so they wait for its end.
    held: Vec<Held>,
}

#[derive(Clone, Copy)]
struct Held {
    start: usize,
    end: usize,
    record: RecordId,
    at: u64,
    strand: Strand,
}

impl Mummer {
    fn print(&mut self, query: &[u8], grammar: &Grammar, out: &mut Vec<u8>) {
        self.held.sort_by_key(|held| {
            // The reverse strand is read from the query's end.
            let reverse_end = (held.strand == Strand::Reverse).then_some(Reverse(held.end));
            let in_target = (held.record, held.at);
            (self.by_target.then_some(in_target), reverse_end, held.start, in_target)
        });
        let sections = [(Strand::Forward, "\n"), (Strand::Reverse, " Reverse\n")];
        for (strand, title_end) in sections.into_iter().take(1 + usize::from(self.both_strands)) {
            for part in [b"> ", query, title_end.as_bytes()] {
                part.push_to(out);
            }
            for held in self.held.iter().filter(|held| held.strand == strand) {
                self.push_line(held, grammar.record(held.record).name(), out);
            }
        }
        self.held.clear();
    }

    fn push_line(
        &self,
        &Held { start, end, at, strand, .. }: &Held,
        target: &[u8],
        out: &mut Vec<u8>,
    ) {
        let pad = |out: &mut Vec<u8>, spaces: usize| out.resize(out.len() + spaces, b' ');
        if let Some(width) = self.name_width {
            pad(out, 2);
            out.extend_from_slice(target);
            pad(out, width - target.len() + 2);
        } else if at + 1 >= 10_000_000 {
            // mummerplot cannot read a line that begins with a digit.
            pad(out, 1);
        }
        let in_query = if strand == Strand::Forward { start + 1 } else { end };
        for (number, after) in
            [(at + 1, "  "), (in_query as u64, "  "), ((end - start) as u64, "\n")]
        {
            let mut digits = itoa::Buffer::new();
            let digits = digits.format(number);
            pad(out, 8_usize.saturating_sub(digits.len()));
            digits.push_to(out);
            after.push_to(out);
        }
    }
}
