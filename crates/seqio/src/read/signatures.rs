//! Formats other than FASTA and FASTQ, told by their first bytes.

use stringkin_core::index_file::MAGIC;

use super::lines::BOM;
use crate::format::FileFormat;

/// The first bytes of an RLZ file.
pub const RLZ_MAGIC: &[u8; 8] = b"\x89RLZSKN\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signature {
    /// A format that is turned into FASTA or FASTQ.
    Read(FileFormat),
    /// Sequence that is not read: what it is, and what to do.
    Foreign(&'static str),
    /// An archive or a compression that is not read: what it is, and what to do.
    Archive(&'static str),
}

const FOREIGN: [(&[u8], &str); 22] = [
    (&MAGIC, "an index; extract its records first"),
    (RLZ_MAGIC, "an RLZ file; unpack it first"),
    (b"CRAM\x02", "a CRAM file; convert it with `samtools fasta`"),
    (b"CRAM\x03", "a CRAM file; convert it with `samtools fasta`"),
    (b"\x43\x27\x41\x1a", "a 2bit file; convert it to FASTA"),
    (b"\x1a\x41\x27\x43", "a 2bit file; convert it to FASTA"),
    (b"\x01\xf9\xec", "a NAF file; convert it with `unnaf`"),
    (b"NCBI.sra", "an SRA file; convert it to FASTQ"),
    (b"\x89HDF\r\n", "an HDF5 or FAST5 file; convert it to FASTQ"),
    (b"\x8bPOD\r\n", "a POD5 file of signals; call its bases first"),
    (b".sff\0", "an SFF file; convert it to FASTQ"),
    (b"ABIF\0", "an ABI trace; convert it to FASTQ"),
    (b"\t\0\0\0\x0eSnapGene", "a SnapGene file; export it as GenBank"),
    (b"H\tVN:Z:", "a GFA file; convert it to FASTA"),
    (b"CLUSTAL ", "a Clustal alignment; convert it to FASTA"),
    (b"# STOCKHOLM", "a Stockholm alignment; convert it to FASTA"),
    (b"#NEXUS", "a NEXUS file; convert it to FASTA"),
    (b"##maf", "a MAF alignment; convert it to FASTA"),
    (b"!!NA_", "a GCG file; convert it to FASTA"),
    (b"!!AA_", "a GCG file; convert it to FASTA"),
    (b">P1;", "a PIR file; convert it to FASTA"),
    (b">DL;", "a PIR file; convert it to FASTA"),
];

const ARCHIVES: [(&[u8], &str); 18] = [
    (b"PK\x03\x04", "a zip archive; unpack it"),
    (b"PK\x05\x06", "an empty zip archive"),
    (b"7z\xbc\xaf\x27\x1c", "a 7z archive; unpack it"),
    (b"Rar!\x1a\x07", "a RAR archive; unpack it"),
    (b"!<arch>\n", "an ar archive; unpack it"),
    (b"\xc7\x71", "a cpio archive; unpack it"),
    (b"\x04\x22\x4d\x18", "compressed with lz4; unpack it with `lz4 -dc`"),
    (b"\x02\x21\x4c\x18", "compressed with lz4; unpack it with `lz4 -dc`"),
    (b"\x5d\0\0", "compressed with lzma; unpack it with `xz -dc`"),
    (b"LZIP\x01", "compressed with lzip; unpack it with `lzip -dc`"),
    (b"\x89LZO\0", "compressed with lzop; unpack it with `lzop -dc`"),
    (b"\x1f\x9d", "compressed with compress; unpack it with `gzip -dc`"),
    (b"\x1f\x8b", "gzip data that is damaged or cut off"),
    (b"\xff\x06\0\0sNaPpY", "compressed with snappy; unpack it"),
    (b"\x78\x01", "compressed with zlib; unpack it with `pigz -dzc`"),
    (b"\x78\x9c", "compressed with zlib; unpack it with `pigz -dzc`"),
    (b"\x78\xda", "compressed with zlib; unpack it with `pigz -dzc`"),
    (b"\x81\xcf\xb2\xce", "compressed with brotli; unpack it"),
];

pub(super) fn signature(head: &[u8]) -> Option<Signature> {
    let text = head.strip_prefix(BOM).unwrap_or(head).trim_ascii_start();
    let listed = |table: &[(&[u8], &'static str)]| {
        let begins = |magic| head.starts_with(magic) || text.starts_with(magic);
        table.iter().find_map(|&(magic, what)| begins(magic).then_some(what))
    };
    // As Arabic is written in UTF-8, `x` may stand before the first byte of a letter.
    let is_prose =
        head.starts_with(b"x") && head.utf8_chunks().nth(1).is_none() && !head.contains(&1);
    if is_tar(head) {
        Some(Signature::Archive("a tar archive; unpack it, and name its folder"))
    } else if let Some(what) = listed(&ARCHIVES).filter(|_| !is_prose) {
        Some(Signature::Archive(what))
    } else if head.starts_with(b"07070") && head.contains(&0) {
        Some(Signature::Archive("a cpio archive; unpack it"))
    } else if let Some(what) = listed(&FOREIGN) {
        Some(Signature::Foreign(what))
    } else {
        container(text).map(Signature::Read)
    }
}

/// Whether the first block has tar's checksum, which its oldest form has in place of a magic word.
fn is_tar(head: &[u8]) -> bool {
    let Some(block) = head.first_chunk::<512>() else { return false };
    let digits = block[148..156].iter().filter(|byte| byte.is_ascii_digit());
    let stated = digits.fold(0, |sum, digit| 8 * sum + u32::from(digit - b'0'));
    let others = block[..148].iter().chain(&block[156..]).map(|&byte| u32::from(byte));
    block[511] == 0 && stated == others.sum::<u32>() + 8 * u32::from(b' ')
}

fn container(text: &[u8]) -> Option<FileFormat> {
    let line_end = if text.contains(&b'\n') { b'\n' } else { b'\r' };
    let lines = || text.split(move |&byte| byte == line_end);
    let has_line = |starts: &[&str]| {
        lines().any(|line| starts.iter().any(|start| line.starts_with(start.as_bytes())))
    };
    let first = lines().next()?;
    let is_release = memchr::memmem::find(first, b"Genetic Sequence Data Bank").is_some();
    if text.starts_with(b"BAM\x01") {
        Some(FileFormat::Bam)
    } else if text.starts_with(b"LOCUS   ")
        || is_release && has_line(&["LOCUS   "])
        || text.starts_with(b"LOCUS ") && has_line(&["ORIGIN", "FEATURES  "])
    {
        Some(FileFormat::GenBank)
    } else if text.starts_with(b"ID   ") && has_line(&["XX", "AC   ", "SQ   ", "FT   "]) {
        Some(FileFormat::Embl)
    } else if is_sam_header(first) && !lines().nth(2).is_some_and(|line| line.starts_with(b"+"))
        || is_sam_record(first)
    {
        Some(FileFormat::Sam)
    } else {
        let feature = lines().find(|line| !line.starts_with(b"#"));
        let is_gff = text.starts_with(b"##gff-version") || feature.is_some_and(is_feature);
        is_gff.then_some(FileFormat::Gff)
    }
}

fn is_sam_header(line: &[u8]) -> bool {
    [b"@HD\t", b"@SQ\t", b"@RG\t", b"@PG\t", b"@CO\t"].iter().any(|&kind| line.starts_with(kind))
}

/// Whether it is a line of GFF3, by its positions and the attribute `ID`.
fn is_feature(line: &[u8]) -> bool {
    let fields = columns(line, 9);
    fields.len() == 9
        && are_numbers(&fields, &[3, 4])
        && memchr::memmem::find(line, b"\tID=").is_some()
}

/// Whether it is a record of SAM. A long CIGAR or read may run past the head, and hide the later columns.
fn is_sam_record(line: &[u8]) -> bool {
    let fields = columns(line, 11);
    let has_only = |field: &[u8], is_usual: fn(&u8) -> bool, others: &[u8]| {
        field == b"*" || field.iter().all(|byte| is_usual(byte) || others.contains(byte))
    };
    let is_cut = line.len() > 8000
        && fields.get(5).is_some_and(|cigar| has_only(cigar, u8::is_ascii_digit, b"MIDNSHP=X"));
    (fields.len() == 11 || is_cut)
        && are_numbers(&fields[..fields.len() - 1], &[1, 3, 4, 7, 8])
        && fields.get(9).is_none_or(|bases| has_only(bases, u8::is_ascii_alphabetic, b"=."))
}

fn columns(line: &[u8], most: usize) -> Vec<&[u8]> {
    line.split(|&byte| byte == b'\t').take(most).collect()
}

/// Whether those of the columns `numeric` that are among `fields` hold whole numbers.
fn are_numbers(fields: &[&[u8]], numeric: &[usize]) -> bool {
    numeric.iter().filter_map(|&column| fields.get(column)).all(|field| {
        let digits = field.strip_prefix(b"-").unwrap_or(field);
        !digits.is_empty() && digits.iter().all(u8::is_ascii_digit)
    })
}
