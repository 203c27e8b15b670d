//! Matches as TSV, BED, PAF and MUMmer's text.

use std::cmp::Reverse;

use stringkin_mem::{Grammar, Occurrence, Strand};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Field, Row, Rows};

pub(crate) const MATCH_COLUMNS: [&str; 6] =
    ["query", "start", "end", "target", "target_start", "strand"];

/// The columns `target`, `target_start` and `strand`.
#[inline]
pub(crate) fn place(grammar: &Grammar, occurrence: Occurrence) -> (&[u8], u64, char) {
    (grammar.record(occurrence.record()).name(), occurrence.start(), sign(occurrence.strand()))
}

#[inline]
pub(crate) fn sign(strand: Strand) -> char {
    if strand == Strand::Forward { '+' } else { '-' }
}

/// The layout of the rows of matches. Positions are from 0 and half-open, except in MUMmer's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// query, start, end, target, target_start, strand
    #[default]
    Tsv,
    /// query, start, end, count: what `ropebwt3 mem` prints
    Bed,
    /// The 12 columns of PAF and the tags `tp:A`, `NM:i` and `cg:Z`; a count adds `oc:i` before those
    Paf,
    /// What `mummer -b -c` prints, or plain `mummer` on the forward strand alone
    Mummer,
}

impl Format {
    pub(crate) fn columns(self, with_count: bool) -> Vec<&'static str> {
        let count = with_count.then_some("count");
        match self {
            Self::Tsv => MATCH_COLUMNS.into_iter().chain(count).collect(),
            Self::Bed => vec!["#query", "start", "end", "count"],
            Self::Paf => ["query", "query_length", "start", "end", "strand", "target"]
                .into_iter()
                .chain(["target_length", "target_start", "target_end"])
                .chain(["matches", "block_length", "quality"])
                .chain(count)
                .chain(["type", "edits", "cigar"])
                .collect(),
            Self::Mummer => Vec::new(),
        }
    }
}

/// A stretch of the query, and one place where it occurs.
#[derive(Clone, Copy)]
pub(crate) struct Hit {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) occurrence: Occurrence,
    /// Set if it is to be printed.
    pub(crate) count: Option<u64>,
    pub(crate) genome_count: Option<usize>,
}

impl Hit {
    pub(crate) fn is_reverse(&self) -> bool {
        self.occurrence.strand() == Strand::Reverse
    }
}

/// Prints the hits of one query after another.
pub(crate) struct Printer<'g> {
    format: Format,
    grammar: &'g Grammar,
    mummer: MummerLayout,
    /// MUMmer groups the hits of a query by strand, so they wait for its end.
    held: Vec<Hit>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct MummerLayout {
    pub(crate) both_strands: bool,
    /// MUMmer sorts unique matches by their place in the target, and others by that in the query.
    pub(crate) by_target: bool,
    /// The width of the column of names, which a single record does without.
    pub(crate) name_width: Option<usize>,
}

impl<'g> Printer<'g> {
    pub(crate) fn new(format: Format, grammar: &'g Grammar, mummer: MummerLayout) -> Self {
        Self { format, grammar, mummer, held: Vec::new() }
    }

    #[inline]
    pub(crate) fn print(
        &mut self,
        name: &[u8],
        query_len: usize,
        (hit, genome): (Hit, Option<&[u8]>),
        rows: &mut Rows,
    ) -> Result<()> {
        let Hit { start, end, count, .. } = hit;
        let ((target, at, strand), out) = (place(self.grammar, hit.occurrence), rows.buffer());
        match self.format {
            Format::Mummer => {
                self.held.push(hit);
                return Ok(());
            }
            Format::Bed => (name, start, end, count.unwrap_or_default()).push_fields(out),
            Format::Tsv => {
                (name, start, end, target, at, strand).push_fields(out);
                rows.column("", count);
            }
            Format::Paf => {
                let (len, target_len) =
                    (end - start, self.grammar.record(hit.occurrence.record()).len());
                let to = at + len as u64;
                (name, query_len, start, end, strand, target, target_len, at, to, len, len, "255")
                    .push_fields(out);
                rows.column("oc:i:", count);
                rows.column("tp:A:P\tNM:i:0\tcg:Z:", Some(len));
                rows.buffer().push(b'M');
            }
        }
        let tags = if self.format == Format::Paf { ["gn:Z:", "gc:i:"] } else { ["", ""] };
        rows.column(tags[0], genome);
        rows.column(tags[1], hit.genome_count);
        rows.end_row()
    }

    #[inline]
    pub(crate) fn end_query(&mut self, name: &[u8], out: &mut Rows) -> Result<()> {
        if self.format == Format::Mummer { self.print_mummer(name, out) } else { Ok(()) }
    }

    fn print_mummer(&mut self, name: &[u8], out: &mut Rows) -> Result<()> {
        let in_target = |hit: &Hit| (hit.occurrence.record(), hit.occurrence.start());
        self.held.sort_by_key(|hit| {
            // The reverse strand is read from the query's end.
            let reverse_end = hit.is_reverse().then_some(Reverse(hit.end));
            (self.mummer.by_target.then(|| in_target(hit)), reverse_end, hit.start, in_target(hit))
        });
        let sections = [(Strand::Forward, "\n"), (Strand::Reverse, " Reverse\n")];
        for (strand, title_end) in
            sections.into_iter().take(1 + usize::from(self.mummer.both_strands))
        {
            for part in [b"> ", name, title_end.as_bytes()] {
                part.push_to(out.buffer());
            }
            for hit in self.held.iter().filter(|hit| hit.occurrence.strand() == strand) {
                self.push_mummer_line(hit, out.buffer());
                out.flush_if_full()?;
            }
        }
        self.held.clear();
        Ok(())
    }

    fn push_mummer_line(&self, hit: &Hit, out: &mut Vec<u8>) {
        let (target, at, _) = place(self.grammar, hit.occurrence);
        let pad = |out: &mut Vec<u8>, spaces: usize| out.resize(out.len() + spaces, b' ');
        if let Some(width) = self.mummer.name_width {
            pad(out, 2);
            out.extend_from_slice(target);
            pad(out, width - target.len() + 2);
        } else if at + 1 >= 10_000_000 {
            // mummerplot cannot read a line that begins with a digit.
            pad(out, 1);
        }
        let in_query =
            if hit.occurrence.strand() == Strand::Forward { hit.start + 1 } else { hit.end };
        let numbers =
            [(at + 1, "  "), (in_query as u64, "  "), ((hit.end - hit.start) as u64, "\n")];
        for (number, after) in numbers {
            let mut digits = itoa::Buffer::new();
            let digits = digits.format(number);
            pad(out, 8_usize.saturating_sub(digits.len()));
            digits.push_to(out);
            after.push_to(out);
        }
    }
}
