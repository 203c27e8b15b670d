//! The matches between one place of the query and one of the collection that extend neither way.
//!
//! A pair is found at its [start](super::starts). From a rare k-mer its visits are extended together.
//! Among the repeats each is compared with the rules, which passes a tandem array at once.

use std::convert::Infallible;
use std::ops::{ControlFlow, Range};

use stringkin_fm::Query;
use stringkin_grammar::{Error, Occurrence, Strand};

use super::starts::Started;
use super::state::Exact;
use crate::extension::{Bounds, Extended, Source, Visitors};
use crate::occurrence_set::origin;

/// The letters that are first read beyond a stretch of the repeats.
const FIRST_READ: usize = 32;

type Out<'o> = &'o mut dyn FnMut(Range<usize>, Occurrence);

impl Exact<'_> {
    /// Visits those of the least length or more, in no order.
    pub(crate) fn each_pair(&mut self, query: &Query, out: Out) {
        let _ = self.each_start(query, (usize::MAX, &mut { usize::MAX }), |exact, started| {
            if let Started::At(start, source) = started {
                exact.follow_source(query, start, source, out);
            }
            ControlFlow::Continue(())
        });
    }

    /// Visits the pairs that start at `start` of the query and at the places of `source`.
    #[inline]
    fn follow_source(&mut self, query: &Query, start: usize, source: Source, out: Out) {
        let (index, kmer_len, among) =
            (self.index, self.kmer_len, (&self.index.store, self.goal.both_strands));
        let needed = start..start + self.goal.min_len;
        match source {
            Source::Visitors(Visitors { paths, kmer: at, visits, reverse, offset })
                if let skipped @ 0..=1 = if reverse { kmer_len - offset } else { offset }
                    && index.is_frequent(at) =>
            {
                for &position in &*self.kept.positions(paths, at, visits.clone()) {
                    self.follow_repeat(
                        query,
                        needed.clone(),
                        index.store.occurrence_at(position, reverse),
                        skipped,
                        out,
                    );
                }
            }
            Source::Piece(position)
                if index.paths().is_none() && self.is_long_repeat(query, start, position) =>
            {
                self.follow_repeat(
                    query,
                    needed,
                    origin(&index.text(), position, kmer_len),
                    0,
                    out,
                );
            }
            _ => {
                let bounds = &mut Bounds { within: start..query.len, needed };
                let each = &mut |Extended { span, set, .. }: Extended, _: &mut Bounds| {
                    set.each_occurrence(among, span.len(), &mut |occurrence| {
                        out(span.clone(), occurrence);
                        ControlFlow::Continue(())
                    })
                };
                let ControlFlow::<Infallible>::Continue(()) =
                    self.extender.extend_from(query, start, source, bounds, each);
            }
        }
    }

    /// Whether the query from `start` on matches a frequent k-mer at `position`, and much more of
    /// its piece.
    #[inline]
    fn is_long_repeat(&self, query: &Query, start: usize, position: usize) -> bool {
        let (text, len) = (self.index.text(), self.kmer_len.max(self.index.tuning.longest_search));
        len <= (query.len - start).min(text.piece_at(position).1.end - position)
            && text.agree_after(position, query, start, len) == len
            && self.index.is_frequent(position)
    }

    /// Visits the pair that starts `skipped` letters into the frequent k-mer at `found`, if it holds
    /// `needed`.
    fn follow_repeat(
        &mut self,
        query: &Query,
        needed: Range<usize>,
        found: Occurrence,
        skipped: usize,
        out: Out,
    ) {
        let compared = self.cuts.compare(query, found, skipped as u64, needed.start);
        let Some(([_, mut len], is_at_end)) = compared else {
            if !self.is_halted() {
                self.index.damage.note("a frequent k-mer has no rules");
            }
            return;
        };
        let (reverse, kmer_len) = (found.strand() == Strand::Reverse, self.kmer_len);
        // The gap at which the pair has come to `len` letters.
        let gap = |len: usize| {
            let start = found.start() + if reverse { kmer_len } else { skipped + len } as u64;
            let start = if reverse { start.saturating_sub((skipped + len) as u64) } else { start };
            Occurrence::new(found.record(), start, found.strand())
        };
        let mut step = FIRST_READ;
        while is_at_end && self.add_agreement(query, needed.start + len, gap(len), step, &mut len) {
            step *= 4;
        }
        if len >= needed.len() {
            out(needed.start..needed.start + len, gap(if reverse { len } else { 0 }));
        }
    }

    /// Adds to `len` how many of `step` letters after `gap`, on its strand, equal those of the query
    /// from `at` on. Returns whether all do.
    fn add_agreement(
        &mut self,
        query: &Query,
        at: usize,
        gap: Occurrence,
        step: usize,
        len: &mut usize,
    ) -> bool {
        let (grammar, reverse) = (self.index.grammar(), gap.strand() == Strand::Reverse);
        let mut read = || {
            let (mut letters, start, end) =
                (Vec::new(), gap.start(), grammar.record(gap.record()).len());
            let range = if reverse {
                start.saturating_sub(step as u64)..start
            } else {
                start..end.min(start + step as u64)
            };
            match grammar.extract(gap.record(), range, &mut letters) {
                Ok(()) => {}
                Err(Error::Io(_)) => self.cuts.lacks_memory = true,
                Err(_) => self.index.damage.note("a match lies outside its record"),
            }
            letters
        };
        let later;
        let letters = match step {
            FIRST_READ => self.kept.beyond.entry(gap).or_insert_with(|| {
                self.kept.size += FIRST_READ;
                read()
            }),
            _ => {
                later = read();
                &later
            }
        };
        let (span, mut own) = (at..query.len.min(at + letters.len()), Vec::new());
        query.text.unpack(if reverse { query.mirrored(&span) } else { span }, &mut own);
        let agreed = match reverse {
            true => letters.iter().rev().zip(own.iter().rev()).take_while(|(a, b)| a == b).count(),
            false => stringkin_core::common_prefix(letters, &own),
        };
        *len += agreed;
        agreed == step
    }
}
