//! What is no error, but may not be what the user meant.

use std::fmt;

/// A doubt about a file, for the function that is set in
/// [`ReadOptions::warnings`](crate::ReadOptions::warnings). It prints as one line.
#[derive(Clone, Debug)]
pub struct Warning {
    pub(crate) kind: WarningKind,
    pub(crate) file: Option<String>,
    pub(crate) message: String,
}

/// The kinds of [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// A folder has files that are no inputs, or a source file is binary.
    SkippedFiles,
    /// A file of a collection has no letter.
    EmptyFile,
    /// Records of different genomes have the same name: see `Search::with_genome`.
    RepeatedNames,
    /// An input is a list of files: see [`read_file_list`](crate::read_file_list).
    ListOfFiles,
    /// Several lines are one record: see [`ReadOptions::lines`](crate::ReadOptions::lines).
    JoinedLines,
    /// A file is read as text, though its name or its content suggests sequence.
    TakenAsText,
    /// Records of a SAM or BAM file are left out, as they repeat a name.
    RepeatedReads,
    /// A DNA pattern has IUPAC codes: see `Search::degenerate`.
    DegeneratePattern,
    /// Records are shorter than the shortest match.
    TooShort,
    /// A region reaches beyond its record, and is cut to fit.
    ClippedRegion,
    /// Another process is changing the file.
    Waiting,
    /// An index of an older format is converted each time that it is opened for a search.
    OldFormat,
    /// A search has left out the most frequent seeds of a query: see `Aligning::effort`.
    CutShort,
    /// A genome has no product of a pair of primers, but a gap in its assembly could hide one.
    HiddenProduct,
    /// A `.gitignore` or its like cannot be read, or has a malformed line, which is left out.
    BadIgnoreFile,
    /// The first row of a table has no sequence and no known titles, and is skipped as its header.
    TakenAsHeader,
    /// FASTQ in bgzip ends on a whole record, but without the end marker.
    MayBeCutOff,
    /// Reads that are judged one by one are named as interleaved mates.
    LooksInterleaved,
    /// Reads are flagged as paired and have no mate, or the second mates repeat the first.
    OddMates,
    /// FASTQ is written under an ending of FASTA, or the other way round.
    MisnamedOutput,
    /// Strands are asked of a BED file that has none.
    NoStrand,
    /// The top of a ranking leaves out a genome that ties with its last: see `Ranking::ties`.
    CutTies,
    /// The reads of a sample cannot tell some genomes apart.
    AlikeGenomes,
    /// A table of groups lacks some genomes.
    NoGroup,
    /// Distances are asked of one genome, without a query.
    OneGenome,
    /// Under half of a sample aligns one to one with the reference.
    Stranger,
}

impl Warning {
    /// What kind of doubt it is.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// The file's [label](crate::label), if it is about one.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.file.iter().try_for_each(|file| write!(f, "{file}: "))?;
        f.write_str(&self.message)
    }
}
