//! Queries and patterns, streamed to the threads in batches.

use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail};
use stringkin_mem::Grammar;

use super::{ReferenceArgs, alphabet_of};
use crate::Context;
use crate::input::{Alphabet, Batch, Reader, label};
use crate::output::Table;
use crate::parallel::{JobOutput, in_order};
use crate::pattern::PatternArgs;

/// Bytes of queries in a job: small enough to stay in the cache and to share out the last ones.
pub(crate) const BATCH_LEN: usize = 448 << 10;

/// The records of several files, each opened when its turn comes.
pub(crate) struct Queries<'a> {
    reference: &'a ReferenceArgs,
    grammar: &'a Grammar,
    paths: std::slice::Iter<'a, PathBuf>,
    reader: Option<Reader>,
}

impl<'a> Queries<'a> {
    /// Finds a misspelt name before any long work.
    pub(crate) fn check_exist(paths: &[PathBuf]) -> Result<()> {
        let mut files = paths.iter().filter(|&path| path != Path::new("-"));
        files.try_for_each(|path| path.metadata().map(drop).with_context(|| label(path)))
    }

    pub(crate) fn new(
        reference: &'a ReferenceArgs,
        grammar: &'a Grammar,
        paths: &'a [PathBuf],
    ) -> Self {
        Self { reference, grammar, paths: paths.iter(), reader: None }
    }

    /// Refills `batch` with about `len` bytes. Returns `false` at the end of the last file.
    pub(crate) fn read_batch(&mut self, batch: &mut Batch, len: usize) -> Result<bool> {
        loop {
            if let Some(reader) = &mut self.reader
                && reader.read_batch(batch, len)?
            {
                return Ok(true);
            }
            self.reader = None;
            let Some(path) = self.paths.next() else { return Ok(false) };
            self.reader = Some(self.reference.open_query(path, self.grammar)?);
        }
    }
}

/// Calls a thread's `worker()` with the name and the symbols of each pattern, which is not empty.
pub(crate) fn for_each_pattern<W>(
    patterns: &PatternArgs,
    (reference, grammar): (&ReferenceArgs, &Grammar),
    context: &Context,
    table: &mut Table,
    worker: impl Fn() -> W + Sync,
) -> Result<()>
where
    W: FnMut(&[u8], &[u8], &mut JobOutput) -> Result<()>,
{
    let alphabet = alphabet_of(grammar);
    if let Some(pattern) = patterns.literal(alphabet)? {
        if alphabet == Alphabet::Dna && pattern.sequence.iter().any(|l| b"EFIJLOPQZ*".contains(l)) {
            bail!("the pattern is protein or text, but {} holds DNA", label(&reference.reference));
        }
        let mut jobs = 0..1;
        let work =
            |(): &mut (), out: &mut JobOutput| worker()(&pattern.name, &pattern.sequence, out);
        return in_order(1, table, |()| Ok(jobs.next().is_some()), || work);
    }
    let paths = Vec::from_iter(patterns.file().map(Path::to_owned));
    let mut queries = Queries::new(reference, grammar, &paths);
    let read = |batch: &mut Batch| queries.read_batch(batch, BATCH_LEN / 8);
    in_order(context.threads(), table, read, || {
        let (mut work, file) = (worker(), label(&paths[0]));
        move |batch: &mut Batch, out: &mut JobOutput| {
            batch.iter().try_for_each(|(name, pattern)| {
                if pattern.is_empty() {
                    bail!("{file}: the pattern '{}' is empty", String::from_utf8_lossy(name));
                }
                work(name, pattern, out)
            })
        }
    })
}
