//! What the ending of a file's name promises. Content decides how a file is read; the name tells
//! when that is a surprise.

use std::path::Path;

use stringkin_codecs::Codec;

use crate::format::FileFormat;

/// Formats that are read, and CRAM, which stands where BAM does.
const SEQUENCE: [&str; 24] = [
    "fa", "fasta", "fna", "faa", "ffn", "frn", "fas", "fsa", "fsa_nt", "mfa", "mpfa", "afa", "fq",
    "fastq", "sam", "bam", "ubam", "cram", "gb", "gbk", "gbff", "genbank", "gpff", "embl",
];
/// Other formats of sequence.
const FOREIGN: [&str; 15] = [
    "2bit", "agc", "naf", "sra", "gfa", "phy", "phylip", "aln", "msf", "sto", "nex", "pir", "ab1",
    "fast5", "pod5",
];
const ARCHIVE: [&str; 9] = ["tar", "tgz", "tbz2", "txz", "tzst", "zip", "7z", "rar", "cpio"];
const OTHER_PACKING: [&str; 6] = ["lz4", "lzma", "lz", "lzo", "br", "z"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Promise {
    /// A format that is read.
    Sequence,
    /// Another format of sequence.
    Foreign,
    Archive,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Packing {
    Known(Codec),
    Other,
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// The compression that the last ending names.
pub(crate) fn packing(path: &Path) -> Option<Packing> {
    Some(match &ending(path)[..] {
        "gz" | "gzip" | "bgz" | "bgzf" => Packing::Known(Codec::Gzip),
        "zst" | "zstd" => Packing::Known(Codec::Zstd),
        "xz" => Packing::Known(Codec::Xz),
        "bz2" => Packing::Known(Codec::Bzip2),
        other => return OTHER_PACKING.contains(&other).then_some(Packing::Other),
    })
}

/// The file's name without the endings of compression.
fn unpacked_name(path: &Path) -> &Path {
    let mut name = path.file_name().map_or(path, Path::new);
    while packing(name).is_some() {
        name = Path::new(name.file_stem().unwrap_or_default());
    }
    name
}

/// What the name says of the content, once that is unpacked.
pub(crate) fn promise(path: &Path) -> Option<Promise> {
    let ending = ending(unpacked_name(path));
    let kinds = [
        (&SEQUENCE[..], Promise::Sequence),
        (&FOREIGN, Promise::Foreign),
        (&ARCHIVE, Promise::Archive),
    ];
    kinds.into_iter().find_map(|(endings, kind)| endings.contains(&&ending[..]).then_some(kind))
}

/// The format of sequence that the name promises, where its ending stands for just one.
pub(crate) fn named_format(path: &Path) -> Option<FileFormat> {
    Some(match &ending(unpacked_name(path))[..] {
        "fq" | "fastq" => FileFormat::Fastq,
        "sam" => FileFormat::Sam,
        "bam" | "ubam" => FileFormat::Bam,
        "gb" | "gbk" | "gbff" | "genbank" | "gpff" => FileFormat::GenBank,
        "embl" => FileFormat::Embl,
        "cram" | "2bit" | "sra" => FileFormat::Other,
        other => return SEQUENCE.contains(&other).then_some(FileFormat::Fasta),
    })
}

/// The file's name without the endings of compression and of a sequence format.
pub fn genome_name(path: &Path) -> &Path {
    let name = unpacked_name(path);
    let is_sequence =
        promise(name) == Some(Promise::Sequence) || ["gff", "gff3"].contains(&&ending(name)[..]);
    name.file_stem().filter(|_| is_sequence).map_or(name, Path::new)
}
