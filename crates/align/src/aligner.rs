//! Aligns a query with every genome of an index, once for each distinct target sequence.
//!
//! The places at which seeds start are never listed. They are parted by the letters beside them, as far as
//! an extension asks for, and each part is aligned once. Only those of a good alignment are located.

use std::fmt;
use std::sync::atomic::AtomicBool;

use rustc_hash::FxHashSet;
use stringkin_core::common_prefix;
use stringkin_core::internal::reserve;
use stringkin_engine::{Places, Request, Search, Side};
use stringkin_mem::{Alphabet, Grammar, Index, Occurrence, RecordId, Strand};

use crate::alignment::Alignment;
use crate::alignments::{Alignments, Hit, LEAST_CUT, covers};
use crate::chains;
use crate::cigar::Op;
use crate::error::{Error, Halt, LONGEST_QUERY};
use crate::options::Options;
use crate::pairwise::Target;
use crate::score::PRELIMINARY_DROP;
use crate::seeds::{Most, Seeds};
use crate::through::{Pause, Query, Seed, Sides};
use crate::windows::{Windows, longer};

// Work is counted in blocks of eight cells, which take about 5 ns each.
/// The work that a try at any query may take, and what each letter of the query adds.
const WORK_OF_A_QUERY: u64 = 1 << 24;
const WORK_OF_A_LETTER: u64 = 1 << 7;
/// What each column and each difference of an alignment adds: once for each record, and for each other place
/// that is reported. So more genomes, or more rows, are no reason to leave seeds out.
const WORK_OF_A_COPY: [u64; 2] = [1 << 4, 1 << 9];
/// What a seed takes at least, and what listing a place does.
const WORK_OF_A_SEED: u64 = 128;
const WORK_OF_A_PLACE: u64 = 16;
/// The rows of the FM-index that one position may have at first. If all together are too many, the next
/// try allows an eighth of that.
const MOST_ROWS: u64 = 1 << 12;

/// Aligns queries with one [`Index`] of DNA, and keeps the working memory for that. Use one on each thread.
pub struct Aligner<'a> {
    search: Search<'a>,
    grammar: &'a Grammar,
    options: Options,
    sides: Sides,
    windows: Windows,
    /// What the tries at the current query have found.
    found: Alignments,
    /// The copies that have added to the allowance of this try: their records, and for one that is good,
    /// its start in lengths of the query.
    copies: FxHashSet<(RecordId, u64)>,
}

/// An alignment that is kept.
#[derive(Clone, Copy)]
struct Kept {
    alignment: usize,
    /// The letters of its target before the seed.
    before: usize,
    /// Whether it is to be reported. If not, it may be a part of a chain.
    is_good: bool,
}

/// Those of one seed and one target. A preliminary one stays beside its final one, as a chain may find a
/// better way over a long gap.
type Placed = [Option<Kept>; 2];

impl<'a> Aligner<'a> {
    /// An aligner for `index`.
    ///
    /// # Errors
    ///
    /// [`Error::NotDna`].
    pub fn new(index: &'a Index, options: Options) -> Result<Self, Error> {
        let grammar = index.grammar();
        if grammar.alphabet() != Alphabet::Dna {
            return Err(Error::NotDna(grammar.alphabet()));
        }
        let mut request = Request::new(options.min_len);
        request.forward_only = options.forward_only;
        let (search, (windows, found, copies)) =
            (index.engine().search(request), Default::default());
        Ok(Self { search, grammar, options, sides: Sides::new(), windows, found, copies })
    }

    /// Once `flag` is set, a search soon ends with an error. The flag must stay set until then.
    #[must_use]
    pub fn stop_on(mut self, flag: &'a AtomicBool) -> Self {
        self.search.stop_on(flag);
        self
    }

    /// The local alignments of `query` with the collection. Its case does not matter, U is T, and any other
    /// letter than a base is a mismatch.
    ///
    /// Each is the best alignment through some seed. Of two that overlap by over half of the shorter, in
    /// the query and on one strand of a record, only the better is kept.
    ///
    /// # Errors
    ///
    /// [`Error::TooLong`] and [`Error::Index`].
    ///
    /// # Complexity
    ///
    /// A few steps in the FM-index for each letter. Then, for each distinct target sequence, a few rows of
    /// up to 200 cells for each difference, and a step for each place that is reported. All that is
    /// [limited](Alignments::is_complete) to a constant times the length of the query for each record and place with
    /// an alignment, in each of O(log n) tries.
    pub fn align(&mut self, query: &[u8]) -> Result<Alignments, Error> {
        if query.len() > LONGEST_QUERY {
            return Err(Error::TooLong(query.len()));
        }
        let allowance = WORK_OF_A_QUERY + WORK_OF_A_LETTER * query.len() as u64;
        let allowance = allowance.saturating_mul(self.options.effort);
        let rows = [MOST_ROWS.saturating_mul(self.options.effort), allowance / WORK_OF_A_SEED];
        let rows = rows.map(|rows| usize::try_from(rows).unwrap_or(usize::MAX));
        let (mut most, query) = (Most { places: u64::MAX, rows }, Query::new(query)?);
        self.found = Alignments::default();
        loop {
            self.sides.extender.allowance = allowance;
            self.copies.clear();
            self.sides.forget();
            match self.try_with(&query, &mut most) {
                Err(Halt::Failed(error)) => return Err(error),
                Err(Halt::Spent) if !self.found.is_cut_short => {}
                _ => break,
            }
        }
        self.found.finish(self.grammar, self.options);
        Ok(std::mem::take(&mut self.found))
    }

    /// Aligns through the seeds that `most` allows. If that takes too much, it lowers `most` for another try,
    /// or if it cannot, lets the alignments so far stand as cut short.
    fn try_with(&mut self, query: &Query, most: &mut Most) -> Result<(), Halt> {
        let (min_len, last) = (self.options.min_len, *most);
        most.rows[0] = most.rows[0].min(most.places.try_into().unwrap_or(usize::MAX)) / 8;
        let seeds = Seeds::find(&mut self.search, &query.forward, min_len, last)?;
        let mut works = Vec::new();
        let extended = seeds.starts.iter().try_for_each(|&(start, ref places)| {
            let (seed, before) =
                (Seed { query, start, min_len, mask: &seeds.mask }, self.sides.extender.allowance);
            let done = self.extend(seed, places, [Target { letters: &[], is_whole: false }; 2]);
            works.push(before.saturating_sub(self.sides.extender.allowance));
            done.map(drop)
        });
        let of_query = (&query.forward[..], self.grammar, self.options);
        let joined = extended
            .and_then(|()| chains::join(&mut self.found, of_query, &mut self.sides.extender));
        self.found.is_cut_short =
            if joined.is_ok() { !seeds.mask.is_empty() } else { last.places == 0 };
        if joined.is_err() {
            *most = Most { places: seeds.affordable(&works).min(last.places / 16), ..last };
        }
        joined
    }

    /// Aligns through `seed` at `places`, all of which have the letters `targets` beside them. If those
    /// are enough, it returns the result and the letters of each side that it has read.
    fn extend(
        &mut self,
        seed: Seed,
        places: &Places,
        targets: [Target; 2],
    ) -> Result<Option<(Placed, [usize; 2])>, Halt> {
        self.search.check()?;
        self.spend(WORK_OF_A_SEED / 4)?;
        let options = self.options;
        let is_good = |own: &Alignment, before: usize| {
            // A record whose end has not been met is taken to go on.
            let rooms =
                targets.map(|side| side.letters.len() + if side.is_whole { 0 } else { LEAST_CUT });
            let spans = [own.span(), rooms[0] - before..rooms[0] - before + own.target().len()];
            own.identity() >= options.min_identity
                && covers(spans, [own.query_len(), rooms[0] + rooms[1]], options)
        };
        let (side, score) = match self.sides.align(seed, targets, is_good) {
            Err(Pause::Spent) => return Err(Halt::Spent),
            Err(Pause::Failed(error)) => return Err(error.into()),
            Err(Pause::Needs(side, score)) => (side, score),
            Err(Pause::Dropped) => return Ok(Some(([None; 2], self.sides.read))),
            Ok(found) => {
                let placed = found.map(|own| {
                    let (own, before) = own?;
                    let (alignment, is_good) = (self.found.distinct.len(), is_good(&own, before));
                    let is_kept = is_good || own.score() > PRELIMINARY_DROP as u64;
                    is_kept.then(|| self.found.distinct.push(own))?;
                    Some(Kept { alignment, before, is_good })
                });
                placed.iter().flatten().try_for_each(|&kept| self.place(kept, places, seed))?;
                return Ok(Some((placed, self.sides.read)));
            }
        };
        let at = usize::from(side == Side::After);
        let len = longer(targets[at].letters.len(), score, seed.query.around(seed.start)[at].len());
        let allowance = &mut self.sides.extender.allowance;
        let flanks = self.windows.flanks(&mut self.search, places, (side, len), allowance)?;
        // The flanks are sorted, so those that differ only beyond what is read follow each other.
        let mut last: Option<(&[u8], Placed, usize)> = None;
        for flank in &*flanks {
            let letters = &flank.letters[..];
            if let Some((_, placed, _)) =
                last.filter(|last| common_prefix(last.0, letters) >= last.2)
            {
                placed
                    .iter()
                    .flatten()
                    .try_for_each(|&kept| self.place(kept, &flank.places, seed))?;
                continue;
            }
            let mut targets = targets;
            targets[at] = Target { letters, is_whole: letters.len() < len };
            let settled = self.extend(seed, &flank.places, targets)?;
            last = settled.map(|(placed, read)| (letters, placed, read[at]));
        }
        Ok(None)
    }

    /// Lists the places of an alignment.
    fn place(&mut self, kept: Kept, places: &Places, seed: Seed) -> Result<(), Halt> {
        let Kept { alignment, before, is_good } = kept;
        let (len, known) =
            (self.found.distinct[alignment].target().len() as u64, self.copies.len());
        let query_len = seed.query.forward.len() as u64;
        reserve(&mut self.found.hits, places.count() as usize)?;
        self.search.each_place(places, &mut |place| {
            let (record, strand) = (place.record(), place.strand());
            let before =
                if strand == Strand::Forward { before as u64 } else { len - before as u64 };
            let start = place.start().checked_sub(before);
            let start = start.filter(|start| start + len <= self.grammar.record(record).len());
            let outside =
                || stringkin_mem::Error::Damaged("a match lies outside its record".into());
            let at = Occurrence::new(record, start.ok_or_else(outside)?, strand);
            self.found.hits.push(Hit { at, alignment });
            self.copies.insert((record, if is_good { at.start() / query_len } else { 0 }));
            Ok(())
        })?;
        let cigar = self.found.distinct[alignment].cigar();
        let (columns, matches) = (cigar.columns() as u64, cigar.count(Op::Match) as u64);
        let each = WORK_OF_A_COPY[0] * columns + WORK_OF_A_COPY[1] * (columns - matches);
        let each = each.saturating_mul(self.options.effort);
        let allowance = &mut self.sides.extender.allowance;
        *allowance =
            allowance.saturating_add(each.saturating_mul((self.copies.len() - known) as u64));
        self.spend(WORK_OF_A_PLACE * places.count())
    }

    fn spend(&mut self, work: u64) -> Result<(), Halt> {
        let allowance = &mut self.sides.extender.allowance;
        allowance.checked_sub(work).map(|rest| *allowance = rest).ok_or(Halt::Spent)
    }
}

impl fmt::Debug for Aligner<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Aligner").field("options", &self.options).finish_non_exhaustive()
    }
}
