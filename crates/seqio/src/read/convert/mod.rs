//! Other formats of sequence, turned into FASTA or FASTQ on their way to the parser.

#[cfg(feature = "sam")]
mod alignments;
pub(super) mod containers;
#[cfg(any(feature = "sam", feature = "genbank"))]
mod converted;
#[cfg(feature = "genbank")]
mod entries;
mod gff;
