//! Runs a matcher over records as their letters arrive.

use std::path::Path;

use anyhow::Result;
use stringkin_seqio::rows::Row;
use stringkin_seqio::{Alphabet, Reader};

use crate::context::Context;
use crate::pattern::PatternAndInput;

/// A search that takes a record in chunks.
pub(crate) trait ChunkSearch {
    type Match: Hit;

    /// Calls `found` with each match that ends in `chunk`.
    fn search(&mut self, chunk: &[u8], found: impl FnMut(Self::Match));

    fn end_record(&mut self);
}

/// A match that can be printed.
pub(crate) trait Hit {
    const COLUMNS: &[&str];

    fn row(self, name: &[u8]) -> impl Row;
}

/// Files or pipes, of which no more is read than has arrived.
pub(crate) struct LiveInput {
    reader: Reader,
    /// A file never keeps the next chunk waiting, so its rows can be written in bulk.
    may_wait: bool,
}

impl LiveInput {
    pub(crate) fn open(operands: &PatternAndInput, context: &Context) -> Result<Self> {
        let inputs = operands.inputs(context)?;
        let reader = Reader::open_all(&inputs, operands.format.reading(context).live(true))?;
        Ok(Self { reader, may_wait: !inputs.iter().all(|input| is_on_disk(input)) })
    }

    pub(crate) fn alphabet(&self) -> Alphabet {
        self.reader.alphabet()
    }

    /// Prints a row for each match, before it waits for more input.
    pub(crate) fn print_matches<S: ChunkSearch>(
        mut self,
        mut search: S,
        context: &Context,
    ) -> Result<()> {
        let mut table = context.table(S::Match::COLUMNS);
        let mut name = Vec::new();
        table.flush()?;
        while self.reader.next_record()? {
            self.reader.name().clone_into(&mut name);
            while let Some(chunk) = self.reader.next_chunk()? {
                let mut written = Ok(());
                search.search(chunk, |found| {
                    if written.is_ok() {
                        written = table.row(found.row(&name));
                    }
                });
                written?;
                if self.may_wait {
                    table.flush()?;
                }
            }
            search.end_record();
        }
        Ok(table.finish()?)
    }
}

/// Standard input is, if it was redirected from a file and the system has a path for it.
fn is_on_disk(input: &Path) -> bool {
    let input = if input == "-" { Path::new("/dev/stdin") } else { input };
    input.is_file() || input.is_dir()
}
