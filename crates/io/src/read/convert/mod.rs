//! Other formats of sequence, turned into FASTA or FASTQ on their way to the parser.

#[cfg(feature = "sam")]
mod alignments;
#[cfg(any(feature = "sam", feature = "genbank"))]
mod converted;
#[cfg(feature = "genbank")]
mod entries;
mod gff;

use std::io::{self, Read};

use super::signatures::Container;
use super::source::{Source, Stream};
use crate::Result;
use crate::options::ReadOptions;

/// The sequences of `source`, which has the format `container`.
#[cfg_attr(not(feature = "sam"), expect(unused_variables))]
pub(super) fn convert(
    source: Source,
    container: Container,
    options: ReadOptions,
) -> Result<Source> {
    let has = |byte| source.head().contains(&byte);
    let source = match container != Container::Bam && has(b'\r') && !has(b'\n') {
        true => source.filtered(|stream| Ok(Box::new(LineFeeds(stream))))?,
        false => source,
    };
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

/// Text whose lines end with CR, with LF in its place.
struct LineFeeds(Stream);

impl Read for LineFeeds {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.0.read(buffer)?;
        buffer[..read].iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
        Ok(read)
    }
}
