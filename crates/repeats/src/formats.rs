//! Repeats as TSV, BED and GFF3.

use stringkin_seqio::Result;
use stringkin_seqio::rows::{Field, Row, Rows, push_escaped};

use crate::repeat::Repeat;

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

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Printer {
    pub(crate) format: RepeatFormat,
    pub(crate) has_motif: bool,
}

impl Printer {
    /// Appends what stands before the first row.
    pub(crate) fn begin(self, has_header: bool, out: &mut Vec<u8>) {
        if self.format == RepeatFormat::Gff {
            "##gff-version 3\n".push_to(out);
        }
        let header = match self.format {
            _ if !has_header => "",
            RepeatFormat::Tsv if self.has_motif => "name\tstart\tend\tperiod\tmotif\tcopies\n",
            RepeatFormat::Tsv => "name\tstart\tend\tperiod\n",
            RepeatFormat::Bed => "#name\tstart\tend\tmotif\tcopies\tstrand\n",
            RepeatFormat::Gff => {
                "#seqid\tsource\ttype\tstart\tend\tscore\tstrand\tphase\tattributes\n"
            }
        };
        header.push_to(out);
    }

    /// The function that prints a repeat of the record called `name`.
    #[inline]
    pub(crate) fn of_record(
        self,
        name: &[u8],
        rows: &mut Rows,
    ) -> impl FnMut(Repeat) -> Result<()> {
        // Most reads have no repeat, so the name waits for the first.
        let mut spelt = None;
        move |repeat| {
            let (Repeat { start, end, motif }, out) = (repeat, rows.buffer());
            match self.format {
                RepeatFormat::Tsv => {
                    (name, start, end, motif.len()).push_fields(out);
                    if self.has_motif {
                        out.push(b'\t');
                        push_escaped(motif, out);
                        rows.column("", Some(repeat.copies()));
                    }
                }
                RepeatFormat::Bed => {
                    let name = &*spelt.get_or_insert_with(|| bed_chrom(name));
                    let score = repeat.copies().min(BED_SCORE);
                    (name, start, end, BedName(motif), score, '.').push_fields(out);
                }
                RepeatFormat::Gff => {
                    let name = &*spelt.get_or_insert_with(|| first_column(name, fits_seqid));
                    let (source, kind) = ("stringkin", "tandem_repeat");
                    (name, source, kind, start + 1, end, ".\t.\t.", Attributes(repeat))
                        .push_fields(out);
                }
            }
            rows.end_row()
        }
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
struct Attributes<'a>(Repeat<'a>);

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
        self.0.period().push_to(out);
        ";copies=".push_to(out);
        self.0.copies().push_to(out);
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
