//! The records of SAM and BAM, which noodles parses and converts.

use std::io::{self, BufRead, BufReader};
use std::num::NonZero;

use noodles_sam::alignment::io::Write;
use noodles_sam::header::record::value::{Map, map::ReferenceSequence};
use stringkin_codecs::Stream;

use super::header::{AlignmentHeader, append_sized};
use super::sequenced::{BASES, Sequenced, is_primary};
use crate::error::{Error, ErrorKind, Result};
use crate::format::FileFormat;
use crate::read::lines::BOM;

pub(super) struct File {
    bytes: BufReader<Stream>,
    /// It is whole once the first record has been read.
    pub(super) header: AlignmentHeader,
    /// Whether records are to be written again, and so the secondary and supplementary ones count.
    keeps_all: bool,
    has_record: bool,
    /// The last line of SAM, or the last record of BAM.
    number: u64,
    /// The last record: a line that ends with LF, or BAM's bytes.
    pub(super) raw: Vec<u8>,
    sam: noodles_sam::Record,
    bam: noodles_bam::Record,
}

impl File {
    pub(super) fn new(bytes: BufReader<Stream>, format: FileFormat, keeps_all: bool) -> Self {
        let (header, sam, bam) =
            (AlignmentHeader::new(format), Default::default(), Default::default());
        Self { bytes, header, keeps_all, has_record: false, number: 0, raw: Vec::new(), sam, bam }
    }

    /// Sets `read` to that of the next record. Returns `false` at the end.
    pub(super) fn next(&mut self, read: &mut Sequenced) -> Result<bool> {
        if self.header.format == FileFormat::Bam {
            self.next_bam(read)
        } else {
            self.next_sam(read)
        }
    }

    fn next_sam(&mut self, read: &mut Sequenced) -> Result<bool> {
        loop {
            self.number += 1;
            self.raw.clear();
            let line = Some(self.number);
            let len = self.bytes.read_until(b'\n', &mut self.raw);
            if len.map_err(|error| Error::from(error).on_line(line))? == 0 {
                return Ok(false);
            }
            let start = if self.raw.starts_with(BOM) { BOM.len() } else { 0 };
            self.raw.drain(..self.raw.len() - self.raw[start..].trim_ascii_start().len());
            // Spaces at the end count only in a tag of text.
            let last =
                memchr::memrchr(b'\t', self.raw.trim_ascii_end()).map(|tab| &self.raw[tab + 1..]);
            let is_text = matches!(last, Some([_, _, b':', b'Z', b':', ..]));
            while self
                .raw
                .pop_if(|last| b"\r\n\t".contains(last) || *last == b' ' && !is_text)
                .is_some()
            {}
            let text = self.raw.trim_ascii_end();
            let fault = |cause: String| Error::new(ErrorKind::Malformed, cause).on_line(line);
            match text.first() {
                Some(b'@') if !self.has_record => self.header.add_line(&self.raw),
                Some(b'@') if self.keeps_all => {
                    return Err(fault(
                        "a header follows records; join files with `samtools merge`".into(),
                    ));
                }
                _ => {}
            }
            if matches!(text.first(), None | Some(b'@')) {
                continue;
            }
            self.has_record = true;
            let parsed = noodles_sam::io::Reader::new(text).read_record(&mut self.sam);
            parsed.map_err(|_| {
                fault("a SAM record needs 11 columns; the file may be cut off".into())
            })?;
            let flags =
                self.sam.flags().map_err(|_| fault("the SAM flags are no number".into()))?.bits();
            let (bases, qualities) = (self.sam.sequence(), self.sam.quality_scores());
            let (bases, qualities) = (bases.as_ref(), qualities.as_ref());
            if !qualities.is_empty() && qualities.len() != bases.len() {
                let (bases, values) = (bases.len(), qualities.len());
                return Err(fault(format!("{bases} bases but {values} quality values")));
            }
            let is_base = |byte: &&u8| byte.is_ascii_alphabetic() || b"=.".contains(byte);
            let stray = bases.iter().find(|byte| !is_base(byte));
            if let Some(byte) =
                stray.or_else(|| qualities.iter().find(|byte| !byte.is_ascii_graphic()))
            {
                return Err(fault(format!(
                    "'{}' is no base or quality value",
                    byte.escape_ascii()
                )));
            }
            if self.keeps_all || is_primary(flags) {
                qualities.clone_into(&mut read.qualities);
                let codes = bases.iter().map(|&base| CODES[usize::from(base & 31)]);
                read.set(self.sam.name().map(|name| &**name), flags, codes);
                self.raw.push(b'\n');
                return Ok(true);
            }
        }
    }

    fn next_bam(&mut self, read: &mut Sequenced) -> Result<bool> {
        if self.number == 0 {
            self.header
                .read_bam(&mut self.bytes)
                .map_err(|error| bam_fault("the BAM header", error))?;
        }
        while !self.bytes.fill_buf()?.is_empty() {
            self.number += 1;
            self.read_bam_record()
                .map_err(|error| bam_fault(&format!("BAM record {}", self.number), error))?;
            if self.keeps_all || is_primary(self.bam.flags().bits()) {
                let (bases, values) = (self.bam.sequence(), self.bam.quality_scores().as_bytes());
                read.qualities.clear();
                if values.first() != Some(&u8::MAX) {
                    read.qualities
                        .extend(values.iter().map(|&value| b'!' + value.min(b'~' - b'!')));
                }
                let codes = bases.as_bytes().iter().flat_map(|pair| [pair >> 4, pair & 15]);
                read.set(
                    self.bam.name().map(|name| &**name),
                    self.bam.flags().bits(),
                    codes.take(bases.len()),
                );
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// noodles would allocate whatever size a record states, and take a size of 0 for the end.
    fn read_bam_record(&mut self) -> io::Result<()> {
        self.raw.clear();
        append_sized(&mut self.bytes, &mut self.raw)?;
        match noodles_bam::io::Reader::from(&self.raw[..]).read_record(&mut self.bam) {
            Ok(1..) => Ok(()),
            _ => Err(io::Error::other("its sizes do not add up")),
        }
    }
}

/// Turns records of SAM into BAM, and back.
#[derive(Debug)]
pub(super) struct Recoder(Option<noodles_sam::Header>);

impl Recoder {
    pub(super) fn new(header: &AlignmentHeader) -> Self {
        let references = header.references.iter().map(|(name, len)| {
            let len = NonZero::new(*len as usize).unwrap_or(NonZero::<usize>::MIN);
            (name.clone().into(), Map::<ReferenceSequence>::new(len))
        });
        let known =
            noodles_sam::Header::builder().set_reference_sequences(references.collect()).build();
        Self((known.reference_sequences().len() == header.references.len()).then_some(known))
    }

    /// Appends `record`, which has the other format, in `format`.
    pub(super) fn append(
        &self,
        record: &[u8],
        format: FileFormat,
        out: &mut Vec<u8>,
    ) -> Result<()> {
        let Some(header) = &self.0 else {
            crate::refuse!(
                Malformed,
                _,
                "two references have one name, so its format cannot be changed"
            );
        };
        let (mut sam, mut bam) = (noodles_sam::Record::default(), noodles_bam::Record::default());
        let (written, name) = if format == FileFormat::Bam {
            noodles_sam::io::Reader::new(record).read_record(&mut sam)?;
            (noodles_bam::io::Writer::from(out).write_alignment_record(header, &sam), sam.name())
        } else {
            noodles_bam::io::Reader::from(record).read_record(&mut bam)?;
            (noodles_sam::io::Writer::new(out).write_alignment_record(header, &bam), bam.name())
        };
        written.map_err(|error| {
            let (name, format) = (name.unwrap_or_default(), format.name());
            let hint = if header.reference_sequences().is_empty() {
                "; the header has no @SQ line"
            } else {
                ""
            };
            let cause = format!("the record '{name}' cannot be written as {format}: {error}{hint}");
            Error::new(ErrorKind::Malformed, cause)
        })
    }
}

/// The code of each letter by its low five bits, with N for those that are no base.
const CODES: [u8; 32] = {
    let (mut codes, mut code) = ([15; 32], 1);
    while code < 16 {
        codes[(BASES[code] & 31) as usize] = code as u8;
        code += 1;
    }
    codes[(b'U' & 31) as usize] = 8;
    codes
};

fn bam_fault(part: &str, error: io::Error) -> Error {
    let cause = match error.kind() {
        _ if error.raw_os_error().is_some() => return error.into(),
        io::ErrorKind::UnexpectedEof => format!("{part} ends early; the file is cut off"),
        _ => format!("{part} cannot be read: {error}"),
    };
    Error::new(ErrorKind::Malformed, cause)
}
