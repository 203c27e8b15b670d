//! What stands for the parser of SAM and BAM without the feature `sam`.

use std::io::BufReader;

use stringkin_codecs::Stream;

use super::header::AlignmentHeader;
use super::sequenced::Sequenced;
use crate::error::Result;
use crate::format::FileFormat;
use crate::refuse;

pub(super) struct File {
    pub(super) header: AlignmentHeader,
    pub(super) raw: Vec<u8>,
}

impl File {
    pub(super) fn new(_: BufReader<Stream>, format: FileFormat, _: bool) -> Self {
        Self { header: AlignmentHeader::new(format), raw: Vec::new() }
    }

    pub(super) fn next(&mut self, _: &mut Sequenced) -> Result<bool> {
        refuse!(Unsupported, _, "SAM and BAM need the feature `sam`")
    }
}

#[derive(Debug)]
pub(super) struct Recoder;

impl Recoder {
    pub(super) fn new(_: &AlignmentHeader) -> Self {
        Self
    }

    pub(super) fn append(&self, _: &[u8], _: FileFormat, _: &mut Vec<u8>) -> Result<()> {
        Ok(())
    }
}
