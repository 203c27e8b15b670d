//! Which genomes hold a string, and how much of a query each of them covers.
//!
//! A genome covers the union of those *windows* of the query that it holds, where a window has the
//! least length of a match. Each window that occurs at all lies in a MEM, and so is a window of the
//! collection at a known place. The genomes of the collection's windows are found a [block](blocks) at
//! a time and kept, since reads come back to the same places. A [sweep] along the query adds them up.

mod blocks;
mod sweep;

use std::cmp::Reverse;
use std::ops::Range;

use blocks::{BlockId, Blocks};
use stringkin_grammar::{GenomeId, Strand};
use sweep::Sweep;

use crate::engine::exact::until;
use crate::engine::genomes::{Chunk, Holders};
use crate::{Mem, Searcher};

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
    blocks: Blocks,
    sweep: Sweep,
}

/// Windows of a query that are windows of one block, in its order or in the reverse.
struct Part {
    query: usize,
    start: usize,
    block: BlockId,
    in_block: Range<usize>,
    is_reverse: bool,
}

/// The windows `starts` of `mem`, each of `len` letters, cut where blocks of `block_len` end.
fn parts(
    query: usize,
    mem: Mem,
    starts: Range<usize>,
    len: usize,
    block_len: usize,
) -> impl Iterator<Item = Part> {
    let (is_reverse, mut start) = (mem.occurrence.strand() == Strand::Reverse, starts.start);
    std::iter::from_fn(move || {
        let at = (start < starts.end).then(|| mem.occurrence_of(start..start + len).start())?;
        let (block, offset) = (at / block_len as u64, (at % block_len as u64) as usize);
        let count =
            (starts.end - start).min(if is_reverse { offset + 1 } else { block_len - offset });
        let first = if is_reverse { offset + 1 - count } else { offset };
        start += count;
        let block = (mem.occurrence.record(), block);
        Some(Part {
            query,
            start: start - count,
            block,
            in_block: first..first + count,
            is_reverse,
        })
    })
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
    /// A step for each distinct context of the pattern, up to the first that completes the genomes.
    /// Where genomes share little, each occurrence is a context. The first such search of an index
    /// finds the genomes of every rule.
    pub fn genomes_with(&mut self, pattern: &[u8]) -> Vec<GenomeId> {
        if self.genome_count(pattern) == 0 {
            return Vec::new();
        }
        self.genome_set.sort();
        self.genome_set.chunks().flat_map(Chunk::genomes).map(GenomeId::new).collect()
    }

    /// The number of [`Searcher::genomes_with`] `pattern`.
    pub fn genome_count(&mut self, pattern: &[u8]) -> usize {
        let (index, holders) = (self.index, self.holders(self.options.grouping));
        index.guarded(|| self.find_genomes(pattern, holders)).unwrap_or(0)
    }

    /// Sets `genome_set` to the genomes that hold `pattern`, and returns their number.
    fn find_genomes(&mut self, pattern: &[u8], holders: Holders) -> usize {
        self.genome_set.clear();
        self.exact.forget();
        let (query, mut count) = (&self.segments.only(pattern), 0);
        if query.len >= pattern.len().max(1) {
            self.exact.each_set(query, None, |set| {
                holders.each_chunk(set, |chunk| count += self.genome_set.insert(chunk));
                until(count >= holders.most())
            });
        }
        count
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
    /// That of [`Searcher::mems`], and a step wherever a genome starts or stops matching. A place of
    /// the collection that the searcher has not met lately costs a step for each distinct context that
    /// its strings of `min_len` letters have. No occurrence is listed that genomes share.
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
        let mut windows = Vec::new();
        self.mems_of_each(queries, |query, mems| {
            let mut done = 0;
            for &mem in mems {
                let starts = mem.start.max(done)..mem.end + 1 - len;
                done = starts.end;
                windows.push((query, mem, starts));
            }
        });
        let (index, block_len, mut which) =
            (self.index, self.block_len(), std::mem::take(&mut self.which));
        let mut parts = windows
            .into_iter()
            .flat_map(|(query, mem, starts)| parts(query, mem, starts, len, block_len));
        let (mut together, mut done) = (Vec::new(), 0);
        which.sweep.prepare(holders.genomes.all().len(), len);
        loop {
            together.clear();
            together.extend(parts.by_ref().take(index.tuning.blocks_together));
            let ids = together.iter().map(|part| part.block);
            let found = index.guarded(|| self.find_blocks(&mut which.blocks, ids, holders));
            let Some(places) = found.filter(|places| !places.is_empty()) else { break };
            for (part, place) in together.iter().zip(places) {
                (done..part.query).for_each(|query| each(query, which.sweep.finish()));
                done = part.query;
                which.sweep.pass(part, which.blocks.changes(place));
            }
        }
        (done..queries.len()).for_each(|query| each(query, which.sweep.finish()));
        self.which = which;
    }
}
