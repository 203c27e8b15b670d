//! Annotated formats of sequence, turned into FASTA on their way to the parser.

#[cfg(feature = "genbank")]
pub(super) mod entries;
pub(super) mod gff;
