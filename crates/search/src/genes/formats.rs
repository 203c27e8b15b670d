//! The sink that writes alignments as TSV, PAF, a BLAST table or FASTA.

use stringkin_align::Op;
use stringkin_mem::{Grammar, Strand};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Column, Field, Layout, Lines, Part, Query, Sink, Takes, Tsv};

use super::paf::{PafAlignment, paf_columns};
use super::settings::AlignmentFormat;
use super::significance::{bit_score, e_value, search_space};
use crate::fasta::start_part;
use crate::rows::Aligned;

#[rustfmt::skip]
const BLAST_COLUMNS: [&str; 12] = [
    "qseqid", "sseqid", "pident", "length", "mismatch", "gapopen", "qstart", "qend", "sstart", "send",
    "evalue", "bitscore",
];

pub(super) struct AlignmentText<'w, 'g> {
    tsv: Tsv<'w>,
    format: AlignmentFormat,
    grammar: &'g Grammar,
}

impl<'w, 'g> AlignmentText<'w, 'g> {
    pub(super) fn new(tsv: Tsv<'w>, format: AlignmentFormat, grammar: &'g Grammar) -> Self {
        Self { tsv, format, grammar }
    }
}

impl<'g> Sink for AlignmentText<'_, 'g> {
    type Part = Printer<'g>;

    fn begin(&mut self, layout: Layout) -> Result<Printer<'g>> {
        let (format, grammar, file) =
            (self.format, self.grammar, &["file"][..layout.has_file().into()]);
        let (names, file_tag) = match format {
            AlignmentFormat::Paf => ([&paf_columns(), file].concat(), "qf:Z:"),
            AlignmentFormat::Blast => ([&BLAST_COLUMNS, file].concat(), ""),
            AlignmentFormat::Sequences => (Vec::new(), ""),
            _ => (layout.columns().map(Column::name).collect(), ""),
        };
        self.tsv.begin_with(&names)?;
        Ok(Printer {
            lines: Lines::new(layout, file_tag),
            format,
            grammar,
            query_len: 0,
            space: None,
            file: layout.has_file().then(Vec::new),
        })
    }

    fn take(&mut self, part: &mut Printer<'g>) -> Result<()> {
        self.tsv.take(&mut part.lines)
    }

    fn finish(&mut self) -> Result<()> {
        self.tsv.finish()
    }
}

/// Prints the alignments of one query after another.
#[derive(Clone)]
pub(super) struct Printer<'g> {
    lines: Lines,
    format: AlignmentFormat,
    grammar: &'g Grammar,
    query_len: usize,
    /// The query's search space, once it is needed.
    space: Option<f64>,
    /// Its file, if that is asked for.
    file: Option<Vec<u8>>,
}

impl Part for Printer<'_> {
    fn size(&self) -> usize {
        self.lines.size()
    }

    fn clear(&mut self) {
        self.lines.clear();
    }

    fn begin_query(&mut self, query: &Query) {
        (self.query_len, self.space) = (query.sequence.len(), None);
        self.file.iter_mut().for_each(|file| query.file.unwrap_or(b"*").clone_into(file));
        self.lines.begin_query(query);
    }
}

impl Takes<Aligned<'_>> for Printer<'_> {
    fn push(&mut self, row: &Aligned) {
        match self.format {
            AlignmentFormat::Paf => self.paf(row),
            AlignmentFormat::Blast => self.blast(row),
            AlignmentFormat::Sequences => self.fasta(row),
            _ => self.lines.push(row),
        }
    }
}

impl Printer<'_> {
    fn paf(&mut self, row: &Aligned) {
        let reversed = (row.strand == Strand::Reverse).then(|| row.cigar.reversed());
        self.lines.start((PafAlignment {
            query: (row.query, self.query_len as u64, row.start as u64..row.end as u64),
            strand: row.strand,
            target: (
                row.target,
                self.grammar.record(row.record).len(),
                row.target_start..row.target_end,
            ),
            cigar: reversed.as_ref().unwrap_or(row.cigar),
            genome: row.genome,
        },));
        self.lines.end();
    }

    fn blast(&mut self, row: &Aligned) {
        let Aligned { query, start, end, target, target_start, target_end, cigar, score, .. } =
            *row;
        let (from, to) = match row.strand {
            Strand::Forward => (target_start + 1, target_end),
            Strand::Reverse => (target_end, target_start + 1),
        };
        let gaps = cigar.gaps();
        let percent =
            format!("{:.3}", 100.0 * cigar.count(Op::Match) as f64 / cigar.columns() as f64);
        let space = *self.space.get_or_insert_with(|| search_space(self.query_len, self.grammar));
        let (len, unequal, e, bits) =
            (cigar.columns(), cigar.count(Op::Mismatch), e_value(score, space), bit_score(score));
        self.lines.start((
            query,
            target,
            percent,
            len,
            unequal,
            gaps,
            start + 1,
            end,
            from,
            to,
            e,
            bits,
        ));
        self.lines.end();
    }

    fn fasta(&mut self, row: &Aligned) {
        let notes: [(&str, &dyn Field); 4] = [
            ("query", &row.query),
            ("genome", &row.genome),
            ("identity", &row.identity),
            ("cover", &row.cover),
        ];
        let file = self.file.as_ref().map(|file| ("file", file as &dyn Field));
        let (text, part) =
            (self.lines.text(), (row.target, row.target_start..row.target_end, row.strand));
        start_part(part, notes.into_iter().chain(file), text);
        text.extend_from_slice(row.sequence);
        text.push(b'\n');
    }
}
