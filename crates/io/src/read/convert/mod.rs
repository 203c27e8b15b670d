//! Other formats of sequence, turned into FASTA or FASTQ on their way to the parser.

#[cfg(feature = "sam")]
mod alignments;
#[cfg(any(feature = "sam", feature = "genbank"))]
mod converted;
#[cfg(feature = "genbank")]
mod entries;
mod gff;

use super::signatures::Container;
use super::source::Source;
use crate::Result;
use crate::options::ReadOptions;

/// The sequences of `source`, which has the format `container`.
#[cfg_attr(not(feature = "sam"), expect(unused_variables))]
pub(super) fn convert(
    source: Source,
    container: Container,
    options: ReadOptions,
) -> Result<Source> {
    match container {
        Container::Gff => gff::skip_annotations(source),
        #[cfg(feature = "sam")]
        Container::Sam | Container::Bam => {
            alignments::to_fastq(source, container == Container::Bam, options)
        }
        #[cfg(feature = "genbank")]
        Container::GenBank | Container::Embl => {
            entries::to_fasta(source, container == Container::Embl)
        }
        #[cfg(not(feature = "sam"))]
        Container::Sam | Container::Bam => {
            crate::error::refuse!(Unsupported, source.label(), "SAM and BAM need the feature `sam`")
        }
        #[cfg(not(feature = "genbank"))]
        Container::GenBank | Container::Embl => crate::error::refuse!(
            Unsupported,
            source.label(),
            "GenBank and EMBL need the feature `genbank`"
        ),
    }
}
