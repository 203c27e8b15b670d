//! A long record as pieces that can be searched apart, for runs with periods up to some P.
//!
//! Neighbouring pieces share 2P letters, and a piece answers for the runs that start before the second
//! of those. Such a run ends within the piece, or else covers all the shared letters. By the lemma of
//! Fine and Wilf, only one run can do that, and its period is their shortest. The cutter reads on to the
//! end of that run, so that its row can precede those of the runs inside it. It keeps only the number
//! of letters passed, and spells them again from the period for the pieces that follow.

use memchr::memmem;
use stringkin_core::{MAX_TEXT_LEN, common_prefix, common_suffix};
use stringkin_seqio::{Alphabet, Reader, Result};

use crate::bases;
use crate::repeat::Repeat;

/// A piece is at least so many times as long as what it shares with the next.
const OVERLAPS: usize = 8;

/// Some letters of a record, and what a search must know of the rest.
#[derive(Default)]
pub(crate) struct Piece {
    letters: Vec<u8>,
    offset: u64,
    /// Where the next piece starts in `letters`, if there is one.
    next: Option<usize>,
    /// The run that covers the letters from `next` on, unless an earlier piece has followed it.
    tail: Option<Tail>,
}

/// How a run goes on after some letters.
#[derive(Clone, Copy)]
struct Tail {
    period: usize,
    len: u64,
}

impl Piece {
    pub(crate) fn letters(&self) -> &[u8] {
        &self.letters
    }

    /// A run of the letters, with its positions in the record. `None` if another piece answers for it,
    /// or if it may go on.
    #[inline]
    pub(crate) fn place<'a>(&self, run: Repeat<'a>) -> Option<Repeat<'a>> {
        let is_left = |next: usize| run.start > next as u64 || run.end == self.letters.len() as u64;
        (!self.is_earlier(run.start) && !self.next.is_some_and(is_left)).then_some(Repeat {
            start: self.offset + run.start,
            end: self.offset + run.end,
            ..run
        })
    }

    /// The run that this piece answers for and that reaches its end, with its positions in the record.
    pub(crate) fn unfinished_run(&self) -> Option<Repeat<'_>> {
        let (Tail { period, len }, letters) = (self.tail?, &self.letters[..]);
        let before_last_copy = &letters[..letters.len() - period];
        let start = before_last_copy.len() - common_suffix(before_last_copy, letters);
        (!self.is_earlier(start as u64)).then(|| Repeat {
            start: self.offset + start as u64,
            end: self.offset + letters.len() as u64 + len,
            motif: &letters[start..][..period],
        })
    }

    /// Whether an earlier piece answers for a run that seems to start at `start` in the letters.
    #[inline]
    fn is_earlier(&self, start: u64) -> bool {
        start == 0 && self.offset > 0
    }
}

/// Cuts one record after another.
pub(crate) struct Cutter {
    piece_len: usize,
    overlap_len: usize,
    is_dna: bool,
    /// Where the next piece starts. The letters from there are `overlap`, `passed`, `ahead`, and then
    /// those that the reader has left.
    offset: u64,
    overlap: Vec<u8>,
    passed: Option<Tail>,
    pub(crate) ahead: Vec<u8>,
}

impl Cutter {
    /// Cuts pieces of at least `least_len` letters, or none if `longest_period` is too long for that.
    pub(crate) fn new(longest_period: usize, least_len: usize, alphabet: Alphabet) -> Self {
        let overlap_len = longest_period.max(1).saturating_mul(2);
        let piece_len = least_len.max(overlap_len.saturating_mul(OVERLAPS));
        Self {
            piece_len: if piece_len <= MAX_TEXT_LEN { piece_len } else { usize::MAX },
            overlap_len,
            is_dna: alphabet == Alphabet::Dna,
            offset: 0,
            overlap: Vec::new(),
            passed: None,
            ahead: Vec::new(),
        }
    }

    /// A record of so many letters or more is cut.
    pub(crate) fn piece_len(&self) -> usize {
        self.piece_len
    }

    /// Whether a record has been begun, by putting its first letters in `ahead`, and not finished.
    pub(crate) fn is_in_record(&self) -> bool {
        self.offset > 0 || !self.ahead.is_empty()
    }

    /// Refills `piece` from the current record of `reader`.
    pub(crate) fn cut(&mut self, reader: &mut Reader, piece: &mut Piece) -> Result<()> {
        (piece.offset, piece.next, piece.tail) = (self.offset, None, None);
        let letters = &mut piece.letters;
        letters.clear();
        letters.append(&mut self.overlap);
        self.spell_passed(letters);
        if self.passed.is_none() {
            letters.append(&mut self.ahead);
            reader.append_until(letters, self.piece_len)?;
            self.fold(letters);
            if letters.len() < self.piece_len {
                self.offset = 0;
                return Ok(());
            }
            self.ahead.extend(letters.drain(self.piece_len..));
        }
        let next = self.piece_len - self.overlap_len;
        self.overlap.extend_from_slice(&letters[next..]);
        self.offset += next as u64;
        piece.next = Some(next);
        if self.passed.is_none()
            && let Some(period) = self.period_of_overlap()
        {
            self.passed = Some(Tail { period, len: self.pass_run(reader, period)? });
            piece.tail = self.passed;
        }
        Ok(())
    }

    fn fold(&self, letters: &mut [u8]) {
        if self.is_dna {
            bases::fold_uracil(letters);
        }
    }

    /// The period of the run that covers the overlap, if there is one.
    fn period_of_overlap(&self) -> Option<usize> {
        let overlap = &self.overlap[..];
        // With a period of up to half its length, that half occurs again no sooner than a period on.
        let period = 1 + memmem::find(&overlap[1..], &overlap[..overlap.len() / 2])?;
        let may_repeat = !self.is_dna || overlap[..period].iter().copied().all(bases::is_base);
        (may_repeat && overlap.starts_with(&overlap[period..])).then_some(period)
    }

    /// Counts the letters after the overlap that keep its `period`, and leaves the next ones `ahead`.
    fn pass_run(&mut self, reader: &mut Reader, period: usize) -> Result<u64> {
        let mut letters = [&self.overlap[self.overlap_len - period..], &self.ahead[..]].concat();
        // `letters[..known]` has the period.
        let (mut passed, mut known) = (0, period);
        loop {
            reader.append_until(&mut letters, known + 1)?;
            self.fold(&mut letters[known..]);
            let more = common_prefix(&letters[known - period..], &letters[known..]);
            (passed, known) = (passed + more as u64, known + more);
            if more == 0 || known < letters.len() {
                letters.drain(..known);
                self.ahead = letters;
                return Ok(passed);
            } else if known >= 2 * period {
                letters.drain(..known - period);
                known = period;
            }
        }
    }

    /// Continues `letters`, which hold the overlap, with those that were passed, up to a whole piece.
    fn spell_passed(&mut self, letters: &mut Vec<u8>) {
        while let Some(Tail { period, len }) = &mut self.passed
            && letters.len() < self.piece_len
        {
            let from = letters.len() % *period;
            let room = (letters.len() - from).min(self.piece_len - letters.len());
            let taken = (*len).min(room as u64);
            letters.extend_from_within(from..from + taken as usize);
            *len -= taken;
            self.passed.take_if(|tail| tail.len == 0);
        }
    }
}
