//! Tells a format by its signature, and makes its bytes fit for its converter.

use std::io::{self, Read};

use stringkin_codecs::{Stream, Wide, to_utf8};

use super::signatures::{Signature, signature};
use super::source::Source;
use crate::error::Result;
use crate::format::FileFormat;
use crate::refuse;

pub(crate) fn signature_of(source: &Source) -> Option<Signature> {
    signature(source.head()).or_else(|| signature(&to_utf8(source.head())))
}

/// The format of `source` if its sequences are read. Refuses the other formats that have a signature.
pub(crate) fn container(source: &Source) -> Result<Option<FileFormat>> {
    match signature_of(source) {
        Some(Signature::Foreign(what) | Signature::Archive(what)) => {
            refuse!(Unsupported, source.label(), "this is {what}")
        }
        Some(Signature::Read(container)) => Ok(Some(container)),
        None => Ok(None),
    }
}

pub(super) fn decoded(source: Source) -> Result<Source> {
    let Some(wide) = Wide::detect(source.head()) else { return Ok(source) };
    source.filtered(|stream| Ok(wide.decoder(stream)))
}

/// The bytes of `source`, which has `format`, in UTF-8 and with LF at the end of each line.
pub(super) fn as_lines(source: Source, format: FileFormat) -> Result<Source> {
    let source = decoded(source)?;
    let has = |byte| source.head().contains(&byte);
    match format != FileFormat::Bam && has(b'\r') && !has(b'\n') {
        true => source.filtered(|stream| Ok(Box::new(LineFeeds(stream)))),
        false => Ok(source),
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
