//! Picks the converter for a format.

use std::io::{self, Read};

use crate::error::Result;
use crate::options::ReadOptions;
use crate::read::signatures::Container;
use crate::read::source::Source;
use crate::read::stream::Stream;

/// The sequences of `source`, which has the format `container`.
#[cfg_attr(not(feature = "sam"), expect(unused_variables))]
pub(crate) fn convert(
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
        Container::Gff => super::gff::skip_annotations(source),
        #[cfg(feature = "sam")]
        Container::Sam | Container::Bam => {
            super::alignments::to_fastq(source, container == Container::Bam, options)
        }
        #[cfg(feature = "genbank")]
        Container::GenBank | Container::Embl => {
            super::entries::to_fasta(source, container == Container::Embl)
        }
        #[cfg(not(feature = "sam"))]
        Container::Sam | Container::Bam => {
            crate::refuse!(Unsupported, source.label(), "SAM and BAM need the feature `sam`")
        }
        #[cfg(not(feature = "genbank"))]
        Container::GenBank | Container::Embl => crate::refuse!(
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
