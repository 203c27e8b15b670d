//! The records of a collection, written out again.

use std::ops::Range;

use stringkin_core::internal::strands::reverse_complement_codes;
use stringkin_mem::{Alphabet, Grammar, RecordId, Strand};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Field, Table};

/// Letters taken from the grammar at a time.
const CHUNK_LEN: u64 = 64 << 10;

/// Writes a record, or a `part` of it that is then named `NAME:START-END`. Sequence comes as FASTA in
/// lines of `width` letters, or in one if that is 0. Text comes as its bytes.
///
/// ```
/// use stringkin_search::{load_grammar, write_record};
/// use stringkin_seqio::{ReadOptions, rows::Table};
/// # stringkin_testkit::enter_example_folder();
///
/// let grammar = load_grammar("genomes.fa", ReadOptions::new())?;
/// let (first, mut fasta) = (grammar.records().next().unwrap(), Vec::new());
/// let mut table = Table::new(&mut fasta, &[]);
/// write_record(&grammar, first.id(), Some(100..130), 60, &mut table)?;
/// table.finish()?;
/// assert!(fasta.starts_with(b">strain_a:100-130\n"));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// If the part does not lie in the record, or writing fails.
pub fn write_record(
    grammar: &Grammar,
    id: RecordId,
    part: Option<Range<u64>>,
    width: usize,
    table: &mut Table,
) -> Result<()> {
    let record = grammar.record(id);
    let span = part.as_ref().map(|part| format!(":{}-{}", part.start, part.end));
    let name = [record.name(), span.unwrap_or_default().as_bytes()].concat();
    write_named(grammar, id, part.unwrap_or(0..record.len()), &name, Strand::Forward, width, table)
}

/// Adds the header of a part of a record that is read along a strand. It is named as by `bedtools getfasta -s`,
/// and each of `notes` follows as `key=value`.
pub(crate) fn start_part<'k>(
    (record, span, strand): (&[u8], Range<u64>, Strand),
    notes: impl IntoIterator<Item = (&'k str, impl Field)>,
    out: &mut Vec<u8>,
) {
    out.push(b'>');
    record.push_to(out);
    format!(":{}-{}({strand})", span.start, span.end).push_to(out);
    for (key, value) in notes {
        [" ", key, "="].iter().for_each(|part| part.push_to(out));
        value.push_to(out);
    }
    out.push(b'\n');
}

/// As [`write_record`], under any name and of either strand.
pub(crate) fn write_named(
    grammar: &Grammar,
    id: RecordId,
    range: Range<u64>,
    name: &[u8],
    strand: Strand,
    width: usize,
    table: &mut Table,
) -> Result<()> {
    let (record, mut chunk, mut column) = (grammar.record(id), Vec::new(), 0);
    if range.start > range.end || range.end > record.len() {
        // The grammar words the error, before any header is written.
        grammar.extract(id, range.clone(), &mut chunk)?;
    }
    let is_fasta = grammar.alphabet() != Alphabet::Text;
    if is_fasta {
        table.row(([b">", name].concat(),))?;
    }
    let width = if is_fasta && width > 0 { width } else { usize::MAX };
    for start in range.clone().step_by(CHUNK_LEN as usize) {
        chunk.clear();
        let (skipped, len) = (start - range.start, CHUNK_LEN.min(range.end - start));
        if strand == Strand::Forward {
            grammar.extract(id, start..start + len, &mut chunk)?;
        } else {
            grammar.extract(id, range.end - skipped - len..range.end - skipped, &mut chunk)?;
            reverse_complement_codes(&mut chunk);
        }
        let mut rest = &chunk[..];
        while let Some(line) = rest.split_off(..width - column) {
            table.row((line,))?;
            column = 0;
        }
        table.write(rest)?;
        column += rest.len();
    }
    if is_fasta && column > 0 { table.write(b"\n") } else { Ok(()) }
}
