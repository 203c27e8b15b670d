//! Which genomes hold a string, and how much of a query each of them covers.
//!
//! A genome covers the union of those *windows* of the query that it holds, where a window has the
//! least length of a match. Each window that occurs at all lies in a MEM. Reads come back to the same
//! windows, so those are [kept](known), each with [its genomes](blocks). A [sweep] along the query adds
//! them up.

mod blocks;
mod known;
mod sweep;

use std::cmp::Reverse;
use std::ops::Range;

use blocks::Blocks;
use known::Known;
use stringkin_grammar::{GenomeId, Strand};
use sweep::Sweep;

use crate::Searcher;
use crate::engine::genomes::{Chunk, Holders};
use crate::engine::until;

/// A window's place in its block has at most 16 bits.
const LONGEST_BLOCK: usize = 1 << 15;
/// The blocks' worth of a long match that is cut into parts at a time.
const BLOCKS_CUT: usize = 32;
/// The stretches by which the requests for memory run ahead.
const STRETCHES_AHEAD: usize = 4;

/// How much of a query one genome covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Coverage {
    genome: GenomeId,
    covered: usize,
}

impl Coverage {
    /// The genome, among those of the search's [grouping](crate::Options::group_by).
    #[inline]
    pub fn genome(&self) -> GenomeId {
        self.genome
    }

    /// The positions of the query that lie in a match with it. There is at least one.
    #[inline]
    pub fn covered(&self) -> usize {
        self.covered
    }
}

/// What a searcher keeps from one query to the next.
#[derive(Debug, Default)]
pub(crate) struct Which {
    /// `None` until it is needed, and when it has been full.
    known: Option<(Known, Blocks)>,
    sweep: Sweep,
}

/// Windows of a query that lie in one match.
struct Stretch {
    query: usize,
    windows: Range<usize>,
    is_reverse: bool,
    /// Where their letters lie in a buffer. They are there as on the collection's
    /// strand, so that reads of both strands agree.
    letters: Range<usize>,
}

/// `bases` are in either case, and may have U. They come out in upper case, with T.
fn reverse_complement(bases: &mut [u8]) {
    bases.reverse();
    for base in bases {
        // C and G have the second bit set, and G, T and U the third.
        let (is_strong, is_late) = (*base & 2 != 0, *base & 4 != 0);
        *base = if is_strong {
            if is_late { b'C' } else { b'G' }
        } else if is_late {
            b'A'
        } else {
            b'T'
        };
    }
}

impl<'a> Searcher<'a> {
    /// The [genomes](crate::Options::group_by) that hold `pattern` on the strands searched, in order.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Grouping, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().group_by(Grouping::Record));
    /// assert!(search.genomes_with(b"TTAG").iter().map(|genome| genome.index()).eq([1]));
    /// assert_eq!(search.genome_count(b"ATTA"), 2);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// That of [`Searcher::count`], and a step for each visit or primary occurrence, up to the first
    /// that completes the genomes. None is located. The first such search among the repeats of an
    /// index finds the genomes of all their rules.
    pub fn genomes_with(&mut self, pattern: &[u8]) -> Vec<GenomeId> {
        if self.genome_count(pattern) == 0 {
            return Vec::new();
        }
        self.genome_set.sort();
        self.genome_set.chunks().flat_map(Chunk::genomes).map(GenomeId::new).collect()
    }

    /// The number of [`Searcher::genomes_with`] `pattern`.
    pub fn genome_count(&mut self, pattern: &[u8]) -> usize {
        self.genome_counts(pattern, std::iter::once(0..pattern.len()))[0]
    }

    /// The [`Searcher::genome_count`] of each of `spans` of `query`. Spans that overlap the one
    /// before, as MEMs do in a tandem array, share the work of reading their letters.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Grouping, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().group_by(Grouping::Record));
    /// assert_eq!(search.genome_counts(b"GATTACN", [0..5, 1..6, 2..7]), [2, 1, 0]);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a span does not lie in `query`.
    pub fn genome_counts(
        &mut self,
        query: &[u8],
        spans: impl IntoIterator<Item = Range<usize>>,
    ) -> Vec<usize> {
        let (index, holders) = (self.index, self.holders(self.options.grouping));
        let spans = Vec::from_iter(spans.into_iter().inspect(|span| _ = &query[span.clone()]));
        let mut counts = Vec::new();
        for run in spans.chunk_by(|left, right| left.start <= right.start && right.start < left.end)
        {
            let end = run.iter().map(|span| span.end).max().unwrap_or(0);
            index.guarded(|| self.add_genome_counts(&query[..end], run, holders, &mut counts));
        }
        counts.resize(spans.len(), 0);
        counts
    }

    /// Appends the number of genomes that hold each of `spans`, whose starts ascend. It leaves the
    /// last ones in `genome_set`.
    fn add_genome_counts(
        &mut self,
        letters: &[u8],
        mut spans: &[Range<usize>],
        holders: Holders,
        counts: &mut Vec<usize>,
    ) {
        while let Some(offset) = spans.first().map(|span| span.start) {
            self.exact.forget();
            let query = &self.segments.only(&letters[offset..]);
            let inside = spans.partition_point(|span| span.start <= offset + query.len);
            for span in spans.split_off(..inside).into_iter().flatten() {
                let mut count = 0;
                self.genome_set.clear();
                if !span.is_empty() && span.end <= offset + query.len {
                    self.exact.each_set(query, span.start - offset..span.end - offset, 1, |set| {
                        holders.each_chunk(&mut self.owners, set, |chunk| {
                            count += self.genome_set.insert(chunk)
                        });
                        until(count >= holders.most())
                    });
                }
                counts.push(count);
            }
        }
    }

    /// How much of `query` each [genome](crate::Options::group_by) covers with matches of at least
    /// `min_len` letters, if it covers any: the most first, then in the collection's order. Of the
    /// other [`Options`](crate::Options), only `forward_only` applies.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Grouping, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(5).group_by(Grouping::Record));
    /// let found = search.which(b"CCGATTAC");
    /// assert!(found.iter().map(|by| (by.genome().index(), by.covered())).eq([(1, 7), (0, 6)]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// That of [`Searcher::mems`], and a step wherever a genome starts or stops matching. A string of
    /// `min_len` letters that the searcher has not met lately costs at most what
    /// [`Searcher::genomes_with`] does, and mostly shares that with its neighbours.
    pub fn which(&mut self, query: &[u8]) -> Vec<Coverage> {
        let mut found = Vec::new();
        self.which_of_each(&[query], |_, all| all.clone_into(&mut found));
        found.sort_by_key(|coverage| Reverse(coverage.covered));
        found
    }

    /// Calls `each` with the index of every query, in order, and with what [`Searcher::which`] finds
    /// for it, but in the order of the collection.
    pub fn which_of_each(&mut self, queries: &[&[u8]], mut each: impl FnMut(usize, &[Coverage])) {
        self.with(self.options.anywhere()).cover_by_genomes(queries, &mut each);
    }

    fn cover_by_genomes(&mut self, queries: &[&[u8]], each: &mut dyn FnMut(usize, &[Coverage])) {
        let (holders, len) = (self.holders(self.options.grouping), self.exact.goal().min_len);
        if holders.genomes.all().len() == 1 {
            return self.cover_of_each(queries, |i, stretches| {
                let covered = stretches.iter().map(Range::len).sum();
                each(
                    i,
                    (covered > 0)
                        .then_some(Coverage { genome: GenomeId::new(0), covered })
                        .as_slice(),
                );
            });
        }
        let (index, mut which) = (self.index, std::mem::take(&mut self.which));
        let (tuning, group_len) = (&index.tuning, self.exact.group_len(len));
        let block_len = tuning.block_windows.next_multiple_of(group_len.min(LONGEST_BLOCK));
        let mut letters = Vec::new();
        let stretches = self.stretches(queries, BLOCKS_CUT * block_len, &mut letters);
        let slots = index.text().store.len().min(tuning.kept_windows).next_power_of_two();
        let (mut rest, mut done, mut parts, mut cut) = (&stretches[..], 0, Vec::new(), Vec::new());
        which.sweep.prepare(holders.genomes.all().len(), len);
        while !rest.is_empty() {
            which.known.take_if(|(known, blocks)| {
                known.is_full() || blocks.change_count() > tuning.kept_changes
            });
            let (known, blocks) = which
                .known
                .get_or_insert_with(|| (Known::new(len, block_len, slots), Blocks::default()));
            let most_blocks = known.block_count() + tuning.blocks_together;
            parts.clear();
            let prepare = || {
                while known.block_count() < most_blocks
                    && let Some(stretch) = rest.split_off_first()
                {
                    let first = parts.len();
                    rest.get(STRETCHES_AHEAD)
                        .inspect(|later| known.prefetch(&letters[later.letters.clone()]));
                    known.cut(&letters[stretch.letters.clone()], &mut parts);
                    cut.push((stretch, first..parts.len()));
                }
                self.find_changes(known, blocks, holders);
            };
            if index.guarded(prepare).is_none() {
                break;
            }
            for (Stretch { query, windows, is_reverse, .. }, own) in cut.drain(..) {
                (std::mem::replace(&mut done, *query)..*query)
                    .for_each(|query| each(query, which.sweep.finish()));
                which.sweep.pass(windows, *is_reverse, &parts[own], blocks);
            }
        }
        (done..queries.len()).for_each(|query| each(query, which.sweep.finish()));
        self.which = which;
    }

    /// The windows of `queries` that occur, in order and up to `most` together.
    fn stretches(&mut self, queries: &[&[u8]], most: usize, buffer: &mut Vec<u8>) -> Vec<Stretch> {
        let (len, mut stretches) = (self.exact.goal().min_len, Vec::new());
        self.mems_of_each(queries, |query, mems| {
            let mut done = 0;
            for mem in mems {
                let end = (mem.end + 1).saturating_sub(len);
                for start in (mem.start.max(done)..end).step_by(most) {
                    let windows = start..end.min(start + most);
                    let span = start..windows.end + len - 1;
                    let (letters, is_reverse) = (
                        buffer.len()..buffer.len() + span.len(),
                        mem.occurrence.strand() == Strand::Reverse,
                    );
                    buffer.extend_from_slice(&queries[query][span]);
                    if is_reverse {
                        reverse_complement(&mut buffer[letters.clone()]);
                    }
                    stretches.push(Stretch { query, windows, is_reverse, letters });
                }
                done = done.max(end);
            }
        });
        stretches
    }
}
