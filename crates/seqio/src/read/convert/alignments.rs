//! SAM and BAM, as the reads that were sequenced. noodles parses them.
//!
//! The reads are those of `samtools fasta`. Secondary and supplementary records are skipped, and
//! reversed ones turned back. Neighbouring records of one name give at most a first mate, a second
//! mate and an unpaired read, in that order.

use std::io::{self, BufRead, BufReader, Read};

use noodles_sam::alignment::record::Flags;

use super::converted::converted;
use crate::error::{Error, ErrorKind, Result};
use crate::options::ReadOptions;
use crate::read::source::Source;
use crate::read::stream::Stream;
use crate::warning::WarningKind;

/// The bases in the order of their codes in BAM, where the bits in reverse give the complement.
const BASES: &[u8; 16] = b"NACMGRSVTWYHKDBN";
/// Quality 1, which samtools gives to reads that have none.
const NO_QUALITY: u8 = b'"';
const SUFFIXES: [&[u8]; 3] = [b"/1", b"/2", b""];

pub(super) fn to_fastq(source: Source, is_bam: bool, options: ReadOptions) -> Result<Source> {
    let label = source.label().to_owned();
    converted(source, |bytes| {
        let mut file = File {
            bytes,
            number: 0,
            raw: Vec::new(),
            sam: Default::default(),
            bam: Default::default(),
        };
        let (mut read, mut template) = (Sequenced::default(), Template::default());
        let mut has_warned = false;
        move |fastq: &mut Vec<u8>| {
            let found = if is_bam { file.next_bam(&mut read) } else { file.next_sam(&mut read) };
            // Reads without a name have nothing to do with each other.
            if !matches!(found, Ok(true)) || read.name != template.name || read.name == b"*" {
                template.write(fastq);
            }
            if matches!(found, Ok(true)) && !template.add(&mut read) && !has_warned {
                let name = String::from_utf8_lossy(&template.name);
                let message = format!(
                    "different reads in a row are named '{name}'; of each such run only one is read"
                );
                options.warn(WarningKind::RepeatedReads, &*label, message);
                has_warned = true;
            }
            found
        }
    })
}

#[derive(Default)]
struct Sequenced {
    name: Vec<u8>,
    flags: Flags,
    bases: Vec<u8>,
    /// As in FASTQ, or empty.
    qualities: Vec<u8>,
}

impl Sequenced {
    /// Takes a record with the bases as `codes`, and turns it back if it was reversed.
    fn set(&mut self, name: Option<&[u8]>, flags: Flags, codes: impl Iterator<Item = u8>) {
        self.name.clear();
        self.name.extend(name.unwrap_or(b"*").iter().take_while(|&&byte| byte > b' '));
        self.flags = flags;
        self.bases.clear();
        if flags.is_reverse_complemented() {
            self.bases.extend(codes.map(|code| BASES[usize::from(code.reverse_bits() >> 4)]));
            self.bases.reverse();
            self.qualities.reverse();
        } else {
            self.bases.extend(codes.map(|code| BASES[usize::from(code & 15)]));
        }
    }
}

/// The reads of one name, in the order of [`SUFFIXES`].
#[derive(Default)]
struct Template {
    name: Vec<u8>,
    reads: [(bool, Sequenced); 3],
}

impl Template {
    /// Takes `read`, and gives its buffers in exchange. Returns `false` if other bases are lost.
    fn add(&mut self, read: &mut Sequenced) -> bool {
        self.name.clone_from(&read.name);
        let (is_set, held) = match (read.flags.is_first_segment(), read.flags.is_last_segment()) {
            (true, false) => &mut self.reads[0],
            (false, true) => &mut self.reads[1],
            _ => &mut self.reads[2],
        };
        let is_whole = !*is_set || held.bases == read.bases;
        if !std::mem::replace(is_set, true)
            || held.qualities.is_empty() && !read.qualities.is_empty()
        {
            std::mem::swap(held, read);
        }
        is_whole
    }

    fn write(&mut self, fastq: &mut Vec<u8>) {
        for ((is_set, read), suffix) in self.reads.iter_mut().zip(SUFFIXES) {
            if std::mem::take(is_set) && !read.bases.is_empty() {
                read.qualities.resize(read.bases.len(), NO_QUALITY);
                for part in [
                    b"@",
                    &self.name[..],
                    suffix,
                    b"\n",
                    &read.bases,
                    b"\n+\n",
                    &read.qualities,
                    b"\n",
                ] {
                    fastq.extend_from_slice(part);
                }
            }
        }
    }
}

struct File {
    bytes: BufReader<Stream>,
    /// The last line of SAM, or the last record of BAM.
    number: u64,
    raw: Vec<u8>,
    sam: noodles_sam::Record,
    bam: noodles_bam::Record,
}

fn is_primary(flags: Flags) -> bool {
    !flags.is_secondary() && !flags.is_supplementary()
}

impl File {
    fn next_sam(&mut self, read: &mut Sequenced) -> Result<bool> {
        loop {
            self.number += 1;
            self.raw.clear();
            let line = Some(self.number);
            let len = self.bytes.read_until(b'\n', &mut self.raw);
            if len.map_err(|error| Error::from(error).on_line(line))? == 0 {
                return Ok(false);
            }
            let text = self.raw.trim_ascii();
            let text = text.strip_prefix(crate::read::lines::BOM).unwrap_or(text);
            if matches!(text.first(), None | Some(b'@')) {
                continue;
            }
            let fault = |cause: String| Error::new(ErrorKind::Malformed, cause).on_line(line);
            let parsed = noodles_sam::io::Reader::new(text).read_record(&mut self.sam);
            parsed.map_err(|_| {
                fault("a SAM record needs 11 columns; the file may be cut off".into())
            })?;
            let flags =
                self.sam.flags().map_err(|_| fault("the SAM flags are no number".into()))?;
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
            if is_primary(flags) {
                qualities.clone_into(&mut read.qualities);
                let codes = bases.iter().map(|&base| CODES[usize::from(base & 31)]);
                read.set(self.sam.name().map(|name| &**name), flags, codes);
                return Ok(true);
            }
        }
    }

    fn next_bam(&mut self, read: &mut Sequenced) -> Result<bool> {
        if self.number == 0 {
            self.skip_bam_header().map_err(|error| bam_fault("the BAM header", error))?;
        }
        while !self.bytes.fill_buf()?.is_empty() {
            self.number += 1;
            self.read_bam_record()
                .map_err(|error| bam_fault(&format!("BAM record {}", self.number), error))?;
            if is_primary(self.bam.flags()) {
                let (bases, values) = (self.bam.sequence(), self.bam.quality_scores().as_bytes());
                read.qualities.clear();
                if values.first() != Some(&u8::MAX) {
                    read.qualities
                        .extend(values.iter().map(|&value| b'!' + value.min(b'~' - b'!')));
                }
                let codes = bases.as_bytes().iter().flat_map(|pair| [pair >> 4, pair & 15]);
                read.set(
                    self.bam.name().map(|name| &**name),
                    self.bam.flags(),
                    codes.take(bases.len()),
                );
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The text of the header is not parsed: its slips do not touch the reads.
    fn skip_bam_header(&mut self) -> io::Result<()> {
        let mut reader = noodles_bam::io::Reader::from(&mut self.bytes);
        let mut header = reader.header_reader();
        header.read_magic_number()?;
        header.raw_sam_header_reader()?.discard_to_end()?;
        header.read_reference_sequences().map(drop)
    }

    /// noodles would allocate whatever size a record states, and take a size of 0 for the end.
    fn read_bam_record(&mut self) -> io::Result<()> {
        let mut size = [0; 4];
        self.bytes.read_exact(&mut size)?;
        size[..].clone_into(&mut self.raw);
        let size = u64::from(u32::from_le_bytes(size));
        if (&mut self.bytes).take(size).read_to_end(&mut self.raw)? as u64 != size {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        match noodles_bam::io::Reader::from(&self.raw[..]).read_record(&mut self.bam) {
            Ok(1..) => Ok(()),
            _ => Err(io::Error::other("its sizes do not add up")),
        }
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
