//! The state of one lane, and how it moves along its query.

use std::hint::select_unpredictable;
use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_fm::Text;

use super::diagonal::Diagonal;
use crate::exact::Located;
use crate::goal::Goal;
use crate::index::Index;
use crate::mem::Mem;

/// Up to this many rows are worth a diagonal each.
pub(super) const FEW_ROWS: usize = 4;
/// The earliest rows of the first stretch that get a diagonal.
const FIRST_ROWS: usize = 2;
/// Past the complete length, a search can only find diagonals. It is given this many letters for that.
const PAST_COMPLETE: usize = 40;
/// The most diagonals of a lane.
pub(super) const MOST_DIAGONALS: usize = 8;

/// The most prefixed rows that are worth a look. Among variants, the few earliest get a diagonal, since
/// their pieces are the longest. Where a piece has few copies, many rows are rather those of a
/// repeat.
pub(super) fn worthwhile_rows(index: &Index) -> usize {
    let copies = index.grammar().len() / index.text().store.len().max(1) as u64;
    (FEW_ROWS as u64 * copies).clamp(FEW_ROWS as u64, index.tuning.most_prefixed) as usize
}

/// How much of the work the lanes can do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Mode {
    /// Every row and every diagonal is a match.
    #[default]
    Plain,
    /// Only those on the forward strand are.
    Forward,
    /// A string needs some number of rows.
    Counted,
    /// The rows only rule strings out, and the [exact search](crate::exact) does the rest.
    Filter,
}

impl Mode {
    pub(super) fn new(index: &Index, goal: Goal) -> Self {
        match goal.min_count {
            1 if goal.all_strands => Self::Plain,
            1 => Self::Forward,
            _ if goal.both_strands && index.complete_len() == usize::MAX => Self::Counted,
            _ => Self::Filter,
        }
    }

    /// The most letters of a backward search.
    pub(super) fn longest_search(self, index: &Index) -> usize {
        match self {
            Self::Filter => index.tables.repeats.kmer_len(),
            _ => {
                index.complete_len().saturating_add(PAST_COMPLETE).min(index.tuning.longest_search)
            }
        }
    }
}

/// The MEMs of a segment whose ends lie from `first` to `last`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Task {
    pub(super) segment: usize,
    pub(super) first: usize,
    pub(super) last: usize,
}

/// What the lane's cursor looks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Search {
    /// First diagonals, from a stretch that starts with a sampled prefix and so needs no walk.
    #[default]
    Prefixed,
    /// The start of the longest match that ends at `end`.
    Start,
    /// The end of the longest match that starts at `lower_bound`, on the other strand.
    End,
}

/// What the lane does with the positions that it waits for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum AfterWalks {
    /// They are those of all the cursor's rows.
    #[default]
    Settle,
    /// They are some of them. If they do not do, the cursor goes on.
    Resume,
    /// They are some of them, and the cursor has ended.
    GiveUp,
    /// One places a MEM that is otherwise known, and has this count if rows tell it.
    Place(Option<NonZeroU64>),
}

/// Where a lane's [seek](super::seek) stands.
#[derive(Debug, Default)]
pub(super) struct Seek {
    /// The end that is being probed, the letters of that probe, and whether it stops at the holders.
    pub(super) end: usize,
    pub(super) len: usize,
    pub(super) may_be_held: bool,
    /// The seek stops here. A diagonal may hold the L-mer before this end, but before no earlier one.
    pub(super) limit: usize,
    /// No L-mer ends between the last limit and this.
    pub(super) reached: usize,
    /// The earliest start of the diagonals that hold an L-mer further on, and how many start there.
    pub(super) held_from: usize,
    pub(super) holders: usize,
    /// The ends that the prefilter was last asked about, and a bit for each that it has passed.
    pub(super) checked: Range<usize>,
    pub(super) passed: u64,
}

impl Seek {
    /// The first end from `end` on that the prefilter has not ruled out.
    #[inline(always)]
    pub(super) fn first_passed(&self, end: usize) -> usize {
        let passed = self.passed >> (end.wrapping_sub(self.checked.start) % 64);
        (end + passed.trailing_zeros() as usize).min(self.checked.end).max(end)
    }
}

#[derive(Debug, Default)]
pub(super) struct Lane {
    pub(super) id: usize,
    pub(super) task: Task,
    pub(super) mode: Mode,
    /// A string of up to this length occurs only if it has a row. `usize::MAX` if any does.
    pub(super) complete_len: usize,
    /// Every MEM that ends before `end` has been found, or is `open`.
    pub(super) end: usize,
    /// No match that ends at `end` starts before this.
    pub(super) lower_bound: usize,
    /// A match that starts at the lower bound, as a MEM does, and may be that MEM.
    pub(super) open: Option<Mem>,
    /// How often it has grown.
    pub(super) guesses: usize,
    pub(super) mems: Vec<Mem>,
    pub(super) diagonals: Vec<Diagonal>,
    pub(super) seek: Seek,
    /// For the counts of those MEMs: the stretches of which it has located all rows.
    pub(super) located: Vec<Located>,

    /// The cursor reads the query's text from `from` down to `to`, and its chunk ends at `chunk_end`.
    pub(super) search: Search,
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) chunk_end: usize,
    /// From this many letters on, its rows are worth a look.
    pub(super) watched_len: usize,
    /// The stretch of the query's text whose rows are walking, those rows, and the positions found so
    /// far.
    pub(super) walked: Range<usize>,
    pub(super) first_row: usize,
    pub(super) walking: usize,
    pub(super) positions: Vec<usize>,
    pub(super) then: AfterWalks,
    /// Whether those are all its rows, and a count will want them.
    pub(super) is_kept: bool,

    /// The searches until it next thinks of giving work away, and where it last did.
    pub(super) until_split: usize,
    pub(super) last_split: usize,
    /// The questions that it has left to the exact search since it last thought of that.
    pub(super) asked: usize,
    /// Its farthest lower bound and end when it thought of that, and how often it has since been no
    /// farther.
    pub(super) farthest: (usize, usize),
    pub(super) stalls: usize,
}

impl Lane {
    /// Whether the rows of any string are its occurrences.
    #[inline(always)]
    pub(super) fn is_flat(&self) -> bool {
        self.complete_len == usize::MAX
    }

    /// Whether a match along `diagonal` counts.
    #[inline(always)]
    pub(super) fn allows(&self, diagonal: &Diagonal) -> bool {
        self.mode == Mode::Plain || !diagonal.is_reverse()
    }

    /// The diagonals on either strand that match all of `span`.
    #[inline(always)]
    pub(super) fn holders(&self, span: &Range<usize>) -> usize {
        self.diagonals.iter().filter(|diagonal| diagonal.holds(span)).count()
    }

    /// Takes the position of a walk, and returns whether it was the last.
    #[inline(always)]
    pub(super) fn arrive(&mut self, position: usize) -> bool {
        self.positions.push(position);
        self.walking -= 1;
        self.walking == 0
    }

    /// Takes the positions of prefixed rows, which need no walk.
    #[inline(always)]
    pub(super) fn take(&mut self, text: &Text, positions: impl Iterator<Item = usize>) {
        if self.walking <= MOST_DIAGONALS {
            return positions.for_each(|position| self.positions.push(position));
        }
        // Most positions lie between the last that is kept and its mirror image.
        let (mut earliest, mut later) = (Earliest::default(), 0..0);
        for position in positions {
            if position.wrapping_sub(later.start) >= later.len() {
                earliest.insert(Earliest::key(text, position));
                let last = earliest.0[FEW_ROWS - 1] / 2;
                later = last + 1..text.len().saturating_sub(last);
            }
        }
        self.positions.extend(earliest.positions(text));
    }

    /// Keeps the positions that are worth a diagonal, and asks for the letters around them.
    #[inline(always)]
    pub(super) fn sift(&mut self, text: &Text) {
        if self.is_kept {
            self.located.extend(Located::new(self.walked.clone(), &self.positions));
        }
        if self.then == AfterWalks::Settle && self.positions.len() > FEW_ROWS {
            self.positions.sort_unstable_by_key(|&position| Earliest::key(text, position));
        } else if self.positions.len() > 1 {
            let mut earliest = Earliest::default();
            self.positions
                .iter()
                .for_each(|&position| earliest.insert(Earliest::key(text, position)));
            self.positions.truncate(if self.search == Search::Prefixed {
                FIRST_ROWS
            } else {
                FEW_ROWS
            });
            self.positions
                .iter_mut()
                .zip(earliest.positions(text))
                .for_each(|(kept, position)| *kept = position);
        }
        for &position in &self.positions {
            text.prefetch_directory(position);
            if !matches!(self.then, AfterWalks::Place(_)) {
                text.prefetch_around(position);
            }
        }
    }

    /// Reports the open match, which is known to be a MEM.
    #[inline(always)]
    pub(super) fn close(&mut self, min_len: usize) {
        if let Some(mem) = self.open.take()
            && mem.end - mem.start >= min_len
        {
            self.mems.push(mem);
        }
    }

    /// Takes note that no match that ends at `end` starts before `start`.
    #[inline(always)]
    pub(super) fn raise_lower_bound(&mut self, start: usize, min_len: usize) {
        if start > self.lower_bound {
            self.close(min_len);
            (self.lower_bound, self.guesses) = (start, 0);
        }
    }

    /// As [`Lane::raise_lower_bound`], where that leaves no long match: it moves on to the first end
    /// that one could have.
    #[inline(always)]
    pub(super) fn skip_to(&mut self, start: usize, min_len: usize) {
        self.raise_lower_bound(start, min_len);
        self.end = start + min_len;
    }

    /// Takes a match that starts where the longest one through `end` does, and reaches `end`.
    #[inline(always)]
    pub(super) fn accept(&mut self, mem: Mem, is_maximal: bool, min_len: usize) {
        self.raise_lower_bound(mem.start, min_len);
        self.open = (mem.end <= self.task.last).then_some(mem);
        (self.end, self.guesses) = (mem.end + 1, self.guesses + 1);

        if is_maximal {
            self.raise_lower_bound(mem.start + 1, min_len);
            self.end = self.end.max(self.lower_bound + min_len);
        }
    }
}

/// The few positions that are earliest in the store, on whichever strand.
struct Earliest([usize; FEW_ROWS]);

impl Default for Earliest {
    #[inline(always)]
    fn default() -> Self {
        Self([usize::MAX; FEW_ROWS])
    }
}

impl Earliest {
    #[inline(always)]
    fn key(text: &Text, position: usize) -> usize {
        let (at, reverse) = text.in_store(position, 0);
        2 * at + usize::from(reverse)
    }

    #[inline(always)]
    fn insert(&mut self, mut key: usize) {
        self.0.iter_mut().for_each(|least| (*least, key) = (key.min(*least), key.max(*least)));
    }

    /// In order. Only as many are valid as were inserted.
    #[inline(always)]
    fn positions(&self, text: &Text) -> [usize; FEW_ROWS] {
        self.0.map(|key| {
            select_unpredictable(key % 2 == 1, text.len().wrapping_sub(key / 2), key / 2)
        })
    }
}
