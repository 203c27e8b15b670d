//! The input as jobs of about one size, whether its records are reads or chromosomes.

use stringkin_seqio::rows::{Rows, Takes};
use stringkin_seqio::{Batch, Error, ErrorKind, Reader, Result};

use crate::finder::Finder;
use crate::pieces::{Cutter, Piece};
use crate::repeat::RepeatRow;

/// Whole records, or if there are none, a piece of one.
#[derive(Default)]
pub(crate) struct Job {
    batch: Batch,
    piece: Piece,
    /// The name of the piece's record.
    name: Vec<u8>,
    /// The file of the last record. Only that one can be too long, since it fills the batch.
    label: String,
}

impl Job {
    pub(crate) fn run(
        &self,
        finder: &mut Finder,
        rows: &mut Rows<impl for<'r> Takes<RepeatRow<'r>>>,
    ) -> Result<()> {
        if self.batch.is_empty() {
            return finder
                .piece(&self.piece, |repeat| rows.push(&RepeatRow::new(&self.name, repeat)));
        }
        self.batch.iter().try_for_each(|(name, letters)| {
            let found = finder.whole(letters, |repeat| rows.push(&RepeatRow::new(name, repeat)));
            found.map_err(|error| self.locate(error, name))
        })
    }

    #[cold]
    fn locate(&self, error: Error, name: &[u8]) -> Error {
        if error.kind() != ErrorKind::TooLong {
            return error;
        }
        let cause = format!("record {}: {error}", String::from_utf8_lossy(name));
        Error::new(error.kind(), cause).in_file(&self.label)
    }
}

/// The source of jobs.
pub(crate) struct Jobs<'r> {
    reader: &'r mut Reader,
    cutter: Cutter,
    batch_len: usize,
}

impl<'r> Jobs<'r> {
    pub(crate) fn new(reader: &'r mut Reader, cutter: Cutter, batch_len: usize) -> Self {
        Self { reader, cutter, batch_len }
    }

    /// Returns `false` at the end of the input.
    pub(crate) fn refill(&mut self, job: &mut Job) -> Result<bool> {
        let Self { reader, cutter, batch_len } = self;
        job.batch.clear();
        if !cutter.is_in_record() {
            let long = cutter.piece_len();
            reader.read_short_records(&mut job.batch, *batch_len, long, &mut cutter.ahead)?;
            reader.label().clone_into(&mut job.label);
            if !job.batch.is_empty() || !cutter.is_in_record() {
                return Ok(!job.batch.is_empty());
            }
        }
        reader.name().clone_into(&mut job.name);
        cutter.cut(reader, &mut job.piece)?;
        Ok(true)
    }
}
