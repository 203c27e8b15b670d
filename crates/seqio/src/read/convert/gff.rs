//! GFF3, which may end with FASTA.

use std::io::{BufRead, BufReader};

use crate::error::{Error, ErrorKind, Result};
use crate::read::source::Source;

/// Moves to the first header. `##FASTA` stands before that, but early files do without.
pub(crate) fn skip_annotations(source: Source) -> Result<Source> {
    let mut line = 1;
    let mut source = source.filtered(|stream| {
        let mut text = BufReader::new(stream);
        while let Some(&first) = text.fill_buf()?.first() {
            if first == b'>' {
                return Ok(Box::new(text));
            }
            text.skip_until(b'\n')?;
            line += 1;
        }
        let cause = "this GFF file has no ##FASTA section; give the FASTA file that it annotates";
        Err(Error::new(ErrorKind::Unsupported, cause).into())
    })?;
    source.first_line = Some(line);
    Ok(source)
}
