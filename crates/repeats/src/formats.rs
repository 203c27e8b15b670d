//! The formats of repeats, and the sink for BED and GFF3.

use std::io::Write;

use stringkin_seqio::Result;
use stringkin_seqio::rows::{Field, Layout, Lines, Part, Sink, Table, Takes};

use crate::repeat::RepeatRow;

const BED_HEADER: &str = "#name\tstart\tend\tmotif\tcopies\tstrand\n";
const GFF_HEADER: &str = "#seqid\tsource\ttype\tstart\tend\tscore\tstrand\tphase\tattributes\n";
/// The most characters of a name in BED, and its highest score.
const BED_NAME_LEN: usize = 255;
const BED_SCORE: u64 = 1000;
/// What ends a motif that is too long for BED.
const CUT_MARK: &[u8] = b"...";

/// The layout of the rows of repeats. Positions are from 0 and half-open, except in GFF3.
///
/// In BED and GFF3, a byte that a column cannot hold is written as in `%3B`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RepeatFormat {
    /// name, start, end, period
    #[default]
    Tsv,
    /// Six columns. The name is the motif, cut to 255 characters; the score is the copies, up to 1,000
    Bed,
    /// GFF3: a `tandem_repeat` with the motif as its `Name`, and the attributes `period` and `copies`
    Gff,
}

/// The sink that writes repeats as the features of GFF3, or else of BED.
pub(crate) struct Features<'w> {
    table: Table<'w>,
    is_gff: bool,
    has_header: bool,
}

impl<'w> Features<'w> {
    pub(crate) fn new(out: impl Write + Send + 'w, is_gff: bool, has_header: bool) -> Self {
        Self { table: Table::new(out, &[]), is_gff, has_header }
    }
}

impl Sink for Features<'_> {
    type Part = Printer;

    fn begin(&mut self, _: Layout) -> Result<Printer> {
        let (version, header) = match self.is_gff {
            true => ("##gff-version 3\n", GFF_HEADER),
            false => ("", BED_HEADER),
        };
        self.table
            .write([version, if self.has_header { header } else { "" }].concat().as_bytes())?;
        Ok(Printer { is_gff: self.is_gff, ..Printer::default() })
    }

    fn take(&mut self, part: &mut Printer) -> Result<()> {
        self.table.write(part.lines.text())
    }

    fn finish(&mut self) -> Result<()> {
        self.table.flush()
    }
}

#[derive(Clone, Default)]
pub(crate) struct Printer {
    lines: Lines,
    is_gff: bool,
    /// The last record's name, and how the format spells it, which is never empty.
    name: Vec<u8>,
    spelt: Vec<u8>,
}

impl Printer {
    #[inline]
    fn spell(&mut self, name: &[u8], spell: impl FnOnce(&[u8]) -> Vec<u8>) {
        if self.spelt.is_empty() || self.name != name {
            name.clone_into(&mut self.name);
            self.spelt = spell(name);
        }
    }
}

impl Part for Printer {
    #[inline]
    fn size(&self) -> usize {
        self.lines.size()
    }

    fn clear(&mut self) {
        self.lines.clear();
    }
}

impl Takes<RepeatRow<'_>> for Printer {
    #[inline]
    fn push(&mut self, row: &RepeatRow) {
        let RepeatRow { name, start, end, motif, copies, .. } = *row;
        if self.is_gff {
            self.spell(name, |name| first_column(name, fits_seqid));
            let (name, source, kind) = (&self.spelt, "stringkin", "tandem_repeat");
            self.lines.start((name, source, kind, start + 1, end, ".\t.\t.", Attributes(row)));
        } else {
            self.spell(name, bed_chrom);
            let score = copies.min(BED_SCORE);
            self.lines.start((&self.spelt, start, end, BedName(motif), score, '.'));
        }
        self.lines.end();
    }
}

/// A motif as the name of a BED feature.
struct BedName<'a>(&'a [u8]);

impl Field for BedName<'_> {
    #[inline]
    fn push_to(&self, out: &mut Vec<u8>) {
        let (start, head) = (out.len(), &self.0[..self.0.len().min(BED_NAME_LEN + 1)]);
        push_encoded(head, |byte| byte.is_ascii_graphic() && byte != b'%', out);
        if out.len() > start + BED_NAME_LEN {
            let end = start + BED_NAME_LEN - CUT_MARK.len();
            // An encoded byte stays whole or goes.
            out.truncate((end - 2..end).find(|&at| out[at] == b'%').unwrap_or(end));
            CUT_MARK.push_to(out);
        }
    }
}

/// The last column of GFF3.
struct Attributes<'a>(&'a RepeatRow<'a>);

impl Field for Attributes<'_> {
    #[inline]
    fn push_to(&self, out: &mut Vec<u8>) {
        "Name=".push_to(out);
        push_encoded(
            self.0.motif,
            |byte| byte.is_ascii_graphic() && !b"%;=&,".contains(&byte),
            out,
        );
        ";period=".push_to(out);
        self.0.period.push_to(out);
        ";copies=".push_to(out);
        self.0.copies.push_to(out);
    }
}

fn fits_seqid(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b".:^*$@!+_?-|".contains(&byte)
}

/// BED has no way to decode, so a name stays as its FASTA file has it wherever that can be read.
fn bed_chrom(name: &[u8]) -> Vec<u8> {
    let mut spelt = first_column(name, |byte| byte > b' ');
    // Readers skip a line that begins like a comment or a heading.
    if ["#", "track", "browser"].iter().any(|word| name.starts_with(word.as_bytes())) {
        spelt.splice(..1, encoded(name[0]));
    }
    spelt
}

/// A record's name, which must not be empty.
fn first_column(name: &[u8], fits: impl Fn(u8) -> bool) -> Vec<u8> {
    let mut spelt = Vec::with_capacity(name.len());
    push_encoded(if name.is_empty() { b"." } else { name }, fits, &mut spelt);
    spelt
}

#[inline]
fn push_encoded(text: &[u8], fits: impl Fn(u8) -> bool, out: &mut Vec<u8>) {
    for &byte in text {
        if fits(byte) { out.push(byte) } else { out.extend(encoded(byte)) }
    }
}

fn encoded(byte: u8) -> [u8; 3] {
    let digit = |value: u8| b"0123456789ABCDEF"[usize::from(value)];
    [b'%', digit(byte >> 4), digit(byte & 15)]
}
