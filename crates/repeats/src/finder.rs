//! The repeats of a whole record, or of a piece of one.

use std::ops::Range;

use stringkin_core::internal::reserve;
use stringkin_core::{MAX_TEXT_LEN, RunFinder, RunOptions, TextTooLong};
use stringkin_seqio::{Alphabet, Error, ErrorKind, ReadOptions, Result};

use crate::bases;
use crate::pieces::Piece;
use crate::repeat::Repeat;

/// What one thread needs for a search.
pub(crate) struct Finder<'s> {
    options: &'s RunOptions,
    #[cfg(feature = "subrepetitions")]
    delta: Option<f64>,
    is_dna: bool,
    /// For its stop flag.
    reading: ReadOptions,
    runs: RunFinder,
}

impl<'s> Finder<'s> {
    pub(crate) fn new(options: &'s RunOptions, alphabet: Alphabet, reading: ReadOptions) -> Self {
        Self {
            options,
            #[cfg(feature = "subrepetitions")]
            delta: None,
            is_dna: alphabet == Alphabet::Dna,
            reading,
            runs: RunFinder::new(options.clone()),
        }
    }

    /// Finds subrepetitions in place of runs, if there is a `delta`, which is above 0.
    #[cfg(feature = "subrepetitions")]
    pub(crate) fn delta(self, delta: Option<f64>) -> Self {
        Self { delta, ..self }
    }

    /// Calls `each` with the repeats of `letters`, in order.
    #[inline]
    pub(crate) fn whole(
        &mut self,
        letters: &[u8],
        mut each: impl FnMut(Repeat) -> Result<()>,
    ) -> Result<()> {
        if !self.is_dna {
            return self.stretch(letters, 0, &mut each);
        }
        let (mut letters, mut folded) = (letters, Vec::new());
        if memchr::memchr(b'U', letters).is_some() {
            reserve(&mut folded, letters.len())?;
            folded.extend_from_slice(letters);
            bases::fold_uracil(&mut folded);
            letters = &folded;
        }
        bases::stretches(letters)
            .try_for_each(|span| self.stretch(&letters[span.clone()], span.start, &mut each))
    }

    /// Calls `each` with the repeats that `piece` answers for, in order, and placed in its record.
    pub(crate) fn piece(
        &mut self,
        piece: &Piece,
        mut each: impl FnMut(Repeat) -> Result<()>,
    ) -> Result<()> {
        let mut unfinished = piece.unfinished_run().filter(|run| {
            let len = usize::try_from(run.end - run.start).unwrap_or(usize::MAX);
            self.options.admits(len, run.period())
        });
        self.whole(piece.letters(), |found| {
            let Some(repeat) = piece.place(found) else { return Ok(()) };
            let key = |repeat: &Repeat| (repeat.start, repeat.period());
            unfinished.take_if(|run| key(run) < key(&repeat)).map_or(Ok(()), &mut each)?;
            each(repeat)
        })?;
        unfinished.map_or(Ok(()), each)
    }

    /// Searches `text`, in which every letter matches its like, and which starts at `offset`.
    #[inline]
    fn stretch(
        &mut self,
        text: &[u8],
        offset: usize,
        each: &mut impl FnMut(Repeat) -> Result<()>,
    ) -> Result<()> {
        self.reading.check_stop()?;
        let mut report = |span: Range<usize>, period: usize| {
            let [start, end] = [span.start, span.end].map(|at| (offset + at) as u64);
            each(Repeat { start, end, motif: &text[span][..period] })
        };
        #[cfg(feature = "subrepetitions")]
        if let Some(delta) = self.delta {
            let options = self.options;
            if text.len() < options.least_len().max(2) {
                return Ok(());
            }
            // The least that building the index takes.
            stringkin_core::internal::expect_room(text.len(), 20)?;
            let index = stringkin_ipm::Index::new(text).map_err(too_long)?;
            let mut all = Vec::new();
            let keep = |found: &[stringkin_ipm::Subrepetition]| {
                reserve(&mut all, found.len())?;
                all.extend(
                    found.iter().filter(|it| options.admits(it.span().len(), it.period())).copied(),
                );
                self.reading.check_stop()
            };
            index.subrepetitions_with(delta, options.periods(), keep).expect("delta is checked")?;
            all.sort_unstable();
            return all.iter().try_for_each(|found| report(found.span(), found.period()));
        }
        let runs = self.runs.find(text).map_err(too_long)?;
        runs.iter().try_for_each(|run| report(run.span(), run.period()))
    }
}

fn too_long(TextTooLong { len, .. }: TextTooLong) -> Error {
    let cause = format!(
        "it has {len} letters in a row, and at most {MAX_TEXT_LEN} can be searched whole; \
         split it, or look only for runs with short periods"
    );
    Error::new(ErrorKind::TooLong, cause)
}
