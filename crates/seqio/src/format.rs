//! The formats of files, by name.

/// The format of a file, once it is unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FileFormat {
    /// FASTA.
    Fasta,
    /// FASTQ.
    Fastq,
    /// SAM.
    Sam,
    /// BAM.
    Bam,
    /// GenBank.
    GenBank,
    /// EMBL, or UniProt's text.
    Embl,
    /// GFF3.
    Gff,
    /// Text, or sequence without headers.
    Text,
    /// One that is not read, or nothing at all.
    Other,
}

impl FileFormat {
    /// Its name in messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fasta => "FASTA",
            Self::Fastq => "FASTQ",
            Self::Sam => "SAM",
            Self::Bam => "BAM",
            Self::GenBank => "GenBank",
            Self::Embl => "EMBL",
            Self::Gff => "GFF3",
            Self::Text => "text",
            Self::Other => "other",
        }
    }

    /// Whether it is SAM or BAM.
    pub fn has_alignments(self) -> bool {
        matches!(self, Self::Sam | Self::Bam)
    }
}
