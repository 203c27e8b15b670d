//! A stream of text that is made a record at a time.

use std::io::{self, BufReader, Read};

use stringkin_codecs::Stream;

use crate::error::{Error, Result};
use crate::read::source::Source;

/// Replaces the bytes of `source` by those that `start(bytes)` appends, call by call, until it returns
/// `false`. The new text has no lines that the user could look up.
pub(super) fn converted<F>(
    source: Source,
    start: impl FnOnce(BufReader<Stream>) -> F,
) -> Result<Source>
where
    F: FnMut(&mut Vec<u8>) -> Result<bool> + Send + 'static,
{
    let live = source.live;
    let mut source = source.filtered(|stream| {
        let append = start(BufReader::with_capacity(64 << 10, stream));
        Ok(Box::new(Converted { append, live, text: Vec::new(), taken: 0, end: None }))
    })?;
    source.first_line = None;
    Ok(source)
}

struct Converted<F> {
    append: F,
    live: bool,
    text: Vec<u8>,
    taken: usize,
    /// How the records have ended. A fault waits until the text before it has been read.
    end: Option<Option<Error>>,
}

impl<F: FnMut(&mut Vec<u8>) -> Result<bool>> Read for Converted<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.taken == self.text.len() {
            self.text.clear();
            self.taken = 0;
            let wanted = if self.live { 1 } else { buffer.len() };
            while self.end.is_none() && self.text.len() < wanted {
                match (self.append)(&mut self.text) {
                    Ok(true) => {}
                    ended => self.end = Some(ended.err()),
                }
            }
            if self.text.is_empty()
                && let Some(fault) = self.end.as_mut().and_then(Option::take)
            {
                return Err(fault.into());
            }
        }
        let read = (&self.text[self.taken..]).read(buffer)?;
        self.taken += read;
        Ok(read)
    }
}
