//! The runs that meet some limits, by whichever method costs less.

use super::scan::Scanner;
use super::{Run, RunOptions, long_runs};
use crate::Letter;
use crate::error::{TextTooLong, check_len};
use crate::letter::as_bytes;

/// Finds the runs that meet [`RunOptions`], in one text after another.
///
/// ```
/// use stringkin_core::{RunFinder, RunOptions};
///
/// let text = b"TTCAGCAGCAGCATTGATAGATAC";
/// let mut finder = RunFinder::new(RunOptions::new().max_period(6).min_copies(3));
/// let [run] = finder.find(text)? else { panic!("there is one") };
/// assert_eq!((run.span(), run.copies()), (2..13, 3));
/// assert_eq!(&text[run.motif()], b"CAG");
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
#[derive(Clone, Debug)]
pub struct RunFinder {
    options: RunOptions,
    least_len: usize,
    scanner: Scanner,
    found: Vec<Run>,
}

impl RunFinder {
    /// A finder keeps its buffers, so make one for each thread and not for each text.
    pub fn new(options: RunOptions) -> Self {
        let least_len = options.least_len().max(2);
        Self { options, least_len, scanner: Scanner::new(), found: Vec::new() }
    }

    /// The [`runs`](crate::runs) of `text` that meet the options, ordered by start, then period.
    ///
    /// Takes linear time. Bytes are scanned for each period in turn where that costs less than to
    /// find all runs: for microsatellites, about a hundredth. No text takes much more than twice as
    /// long as it does to find all runs.
    ///
    /// # Errors
    /// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
    pub fn find<S: Letter>(&mut self, text: &[S]) -> Result<&[Run], TextTooLong> {
        check_len(text.len())?;
        if text.len() < self.least_len {
            return Ok(&[]);
        }
        let scan = |bytes| self.scanner.scan_if_cheaper(bytes, &self.options, &mut self.found);
        if !as_bytes(text).is_some_and(scan) {
            // What the scan has gathered is freed first.
            self.found = Vec::new();
            self.found = long_runs(text, self.least_len)?;
            self.found.retain(|run| self.options.admits(run.span().len(), run.period()));
        }
        Ok(&self.found)
    }
}
