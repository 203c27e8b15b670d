//! The paths segment by segment, as they are known while an index is built.

use std::ops::Range;

use crate::copies::Copied;
use crate::shape::BLOCK;

/// What it costs to pass a block of k-mers.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Load {
    /// The words of the masks of its events.
    pub words: u32,
    /// The most visits of one k-mer that follow each other closely in the collection, as in a tandem
    /// array.
    pub returns: u32,
}

impl Load {
    /// That of so many [`words`](Load::words) and [`returns`](Load::returns).
    pub fn new(words: u32, returns: u32) -> Self {
        Self { words, returns }
    }
}

/// The stretches of the text that each segment copies, in the collection's order.
#[derive(Debug)]
pub struct Routes {
    /// Their k-mers are positions of the text.
    copies: Vec<Copied>,
    /// For each block of the text.
    loads: Vec<Load>,
    store_len: usize,
    kmer_len: usize,
}

impl Routes {
    pub(crate) fn new(
        copies: Vec<Copied>,
        loads: Vec<Load>,
        store_len: usize,
        kmer_len: usize,
    ) -> Self {
        Self { copies, loads, store_len, kmer_len }
    }

    /// Those of segments that are each one of `pieces`: a part of the store, and its position.
    pub(crate) fn along(
        pieces: impl Iterator<Item = (Range<usize>, u64)>,
        store_len: usize,
        kmer_len: usize,
    ) -> Self {
        let copies =
            pieces.filter(|(piece, _)| piece.len() >= kmer_len).flat_map(|(piece, position)| {
                let end = position + (piece.len() + 1 - kmer_len) as u64;
                [
                    Copied { kmer: piece.start as i64, position },
                    Copied { kmer: Copied::END, position: end },
                ]
            });
        Self::new(copies.collect(), Vec::new(), store_len, kmer_len)
    }

    /// The letters of a k-mer.
    #[doc(hidden)]
    pub fn kmer_len(&self) -> usize {
        self.kmer_len
    }

    /// For each segment with a k-mer, the position and the k-mers of each of its copies.
    fn segments(&self) -> impl Iterator<Item = impl Iterator<Item = (u64, Range<usize>)>> {
        self.copies.split_inclusive(|copy| copy.kmer == Copied::END).map(|segment| {
            segment.windows(2).map(|pair| {
                let (first, len) = (pair[0].kmer as usize, pair[1].position - pair[0].position);
                (pair[0].position, first..first + len as usize)
            })
        })
    }

    /// The mirror images of some k-mers.
    fn mirrored(&self, kmers: &Range<usize>) -> Range<usize> {
        let end = 2 * self.store_len + 1 - self.kmer_len;
        end - kmers.end..end - kmers.start
    }

    fn in_store(&self, kmers: &Range<usize>) -> Range<usize> {
        if kmers.start < self.store_len { kmers.clone() } else { self.mirrored(kmers) }
    }

    /// Calls `each` with the *busy* k-mers of the store, in no order and some many times, and
    /// returns the number of their visits. Those of a block are busy if its load exceeds `most` in
    /// any way. So are up to `bridged` that a path passes between two such blocks, or between one and
    /// its segment's edge.
    #[doc(hidden)]
    pub fn each_busy(&self, most: Load, bridged: usize, mut each: impl FnMut(Range<usize>)) -> u64 {
        let is_busy = |block: usize| {
            self.loads
                .get(block)
                .is_some_and(|load| load.words > most.words || load.returns > most.returns)
        };
        if !(0..self.loads.len()).any(is_busy) {
            return 0;
        }
        let (mut between, mut visits) = (Vec::new(), 0);
        for segment in self.segments() {
            let (mut passed, mut is_after_busy) = (0, false);
            let mut sample = |kmers: Range<usize>| {
                visits += kmers.len() as u64;
                each(self.in_store(&kmers));
            };
            for (_, copy) in segment {
                for block in copy.start / BLOCK..copy.end.div_ceil(BLOCK) {
                    let part = copy.start.max(block * BLOCK)..copy.end.min((block + 1) * BLOCK);
                    if is_busy(block) {
                        between.drain(..).chain([part]).for_each(&mut sample);
                        (passed, is_after_busy) = (0, true);
                    } else {
                        passed += part.len();
                        if passed <= bridged { between.push(part) } else { between.clear() }
                    }
                }
            }
            between.drain(..).filter(|_| is_after_busy).for_each(sample);
        }
        visits
    }

    /// Calls `each` with every maximal stretch of a segment whose k-mers lie in runs of the store,
    /// each from one of `edges` to the next: its position, the k-mers that it copies, and whether it
    /// is all of the segment.
    #[doc(hidden)]
    pub fn each_stretch<E>(
        &self,
        edges: &[usize],
        mut each: impl FnMut(u64, &[Range<usize>], bool) -> Result<(), E>,
    ) -> Result<(), E> {
        let (runs, mut copies) = (edges.as_chunks::<2>().0, Vec::new());
        for segment in self.segments().take_while(|_| !runs.is_empty()) {
            let (mut stretch, mut whole) = (0..0, None::<Range<u64>>);
            for (position, copy) in segment {
                whole.get_or_insert(position..position).end = position + copy.len() as u64;
                let (stored, is_reverse) = (self.in_store(&copy), copy.start >= self.store_len);
                let rest = &runs[runs.partition_point(|run| run[1] <= stored.start)..];
                let inside = &rest[..rest.iter().take_while(|run| run[0] < stored.end).count()];
                for index in 0..inside.len() {
                    let [start, end] =
                        inside[if is_reverse { inside.len() - 1 - index } else { index }];
                    let part = start.max(stored.start)..end.min(stored.end);
                    let part = if is_reverse { self.mirrored(&part) } else { part };
                    let at = position + (part.start - copy.start) as u64;
                    if at != stretch.end && !copies.is_empty() {
                        each(stretch.start, &copies, false)?;
                        copies.clear();
                    }
                    stretch =
                        if copies.is_empty() { at } else { stretch.start }..at + part.len() as u64;
                    copies.push(part);
                }
            }
            if !copies.is_empty() {
                each(stretch.start, &copies, whole == Some(stretch))?;
                copies.clear();
            }
        }
        Ok(())
    }
}
