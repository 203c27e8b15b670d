//! Turns copies into events, in one sweep along the text.

use stringkin_core::Packed;
use stringkin_core::internal::Ints;
use stringkin_sections::{Blob, Damage};

use crate::copies::Copied;
use crate::events::{Kind, write_head};
use crate::mask::{Mask, insert_ranks, remove_ranks};
use crate::numbers::{write_number, write_varint};
use crate::owners::Lists;
use crate::paths::Paths;
use crate::routes::{Load, Routes};
use crate::shape::{BLOCK, CLOSE, PathShape, Sizes};

/// Stands for all copies at a k-mer.
const ALL: u32 = u32::MAX;

/// The copies, by their numbers. Their k-mers are positions of the text.
struct Copies {
    all: Vec<Copied>,
    /// Whether each has a sample at its last k-mer.
    is_sampled: Vec<bool>,
}

impl Copies {
    fn new(all: Vec<Copied>, shape: PathShape, sizes: Sizes) -> Self {
        let mut copies = Self { is_sampled: vec![false; all.len()], all };
        for copy in copies.all.iter_mut().filter(|copy| (Copied::END + 1..0).contains(&copy.kmer)) {
            copy.kmer += sizes.text as i64;
        }
        let mut unsampled = 0;
        for copy in 0..copies.all.len() as u32 {
            let Some([first, last]) = copies.kmers(copy) else { continue };
            unsampled = (unsampled + last + 1 - first).min(match last % shape.entry_gap() {
                since if since <= last - first => since,
                _ => usize::MAX,
            });
            if unsampled >= shape.overdue() || copies.kmers(copy + 1).is_none() {
                (copies.is_sampled[copy as usize], unsampled) = (true, 0);
            }
        }
        copies
    }

    /// Its first k-mer and its last, unless it is empty.
    #[inline(always)]
    fn kmers(&self, copy: u32) -> Option<[usize; 2]> {
        let own = self.all.get(copy as usize)?;
        let first = usize::try_from(own.kmer).ok()?;
        Some([first, first + (self.all[copy as usize + 1].position - own.position) as usize - 1])
    }

    fn position(&self, copy: u32, kmer: usize) -> u64 {
        let own = self.all[copy as usize];
        own.position + (kmer as u64 - own.kmer as u64)
    }

    /// A counting sort by the block of the first k-mer or, for `edge` 1, of the last: where each block
    /// ends, and the copies.
    fn by_block(&self, edge: usize, blocks: usize) -> (Vec<u32>, Vec<u32>) {
        let keyed = (0..self.all.len() as u32)
            .filter_map(|copy| Some((self.kmers(copy)?[edge] / BLOCK, copy)));
        let (mut next, mut total) = (vec![0; blocks], 0);
        keyed.clone().for_each(|(block, _)| next[block] += 1);
        next.iter_mut().for_each(|count| total += std::mem::replace(count, total));
        let mut sorted = vec![0; total as usize];
        for (block, copy) in keyed {
            sorted[next[block] as usize] = copy;
            next[block] += 1;
        }
        (next, sorted)
    }
}

/// One copy's share in an event: its k-mer, its kind, the other k-mer of a jump, and the copy.
type Share = (usize, Kind, usize, u32);

struct Sweep<'a> {
    copies: &'a Copies,
    store: &'a Packed,
    shape: PathShape,
    sizes: Sizes,
    /// The copies at the current k-mer, by rank.
    active: Vec<u32>,

    ranks: Vec<u32>,
    events: Vec<u8>,
    entries: Vec<[u64; 3]>,
    record_starts: &'a Ints,
    owners: Lists,
    /// That of the current block.
    load: Load,
}

impl Sweep<'_> {
    fn letter(&self, at: usize) -> u8 {
        if at < self.sizes.store {
            self.store.get(at)
        } else {
            3 - self.store.get(self.sizes.text - 1 - at)
        }
    }

    /// Lists the records of some of the active copies.
    fn list_owners(&mut self, ranks: impl Iterator<Item = u32>) {
        let (starts, mut record) = (self.record_starts, 0);
        self.owners.push(ranks.map(|rank| {
            let position = self.copies.all[self.active[rank as usize] as usize].position;
            if starts.get(record + 1) <= position {
                let is_next = position < starts.get(record + 2);
                record = if is_next { record + 1 } else { starts.count_up_to(position) - 1 };
            }
            record as u32
        }));
    }

    /// Takes note of how often in a row a path returns to `kmer`, going by some of the active copies.
    fn count_returns(&mut self, kmer: usize, ranks: impl Iterator<Item = u32>) {
        let (mut last, mut returns) = (0, 0);
        for position in ranks.map(|rank| self.copies.position(self.active[rank as usize], kmer)) {
            returns = if position - std::mem::replace(&mut last, position) < CLOSE {
                returns + 1
            } else {
                1
            };
            self.load.returns = self.load.returns.max(returns);
        }
    }

    /// Writes the event of `shares`.
    fn write(&mut self, shares: &[Share]) {
        let (kmer, kind, partner, last) = shares[shares.len() - 1];
        let rank_of = |copy| self.active.partition_point(|&other| other < copy) as u32;
        self.ranks.clear();
        match last {
            ALL => self.ranks.extend(0..self.active.len() as u32),
            _ => self.ranks.extend(shares.iter().map(|share| rank_of(share.3))),
        }
        if kind < Kind::Sample {
            (0..).zip(&mut self.ranks).for_each(|(earlier, rank)| *rank += earlier);
            insert_ranks(&mut self.active, &self.ranks, |index| shares[index].3);
            let ranks = std::mem::take(&mut self.ranks);
            self.list_owners(ranks.iter().copied());
            self.count_returns(kmer, ranks.iter().copied());
            self.ranks = ranks;
        }
        let depth = self.active.len() as u32;
        if self.ranks.is_empty() {
            return;
        }
        self.load.words = self.load.words.saturating_add(if kind == Kind::Sample {
            0
        } else {
            depth.div_ceil(64)
        });
        write_head(kmer, kind, self.ranks.len(), &mut self.events);
        Mask::write(&self.ranks, depth, &mut self.events);
        if kind.is_jump() {
            let added =
                if kind == Kind::Fork { partner + self.shape.kmer_len - 1 } else { partner };
            self.events.push(self.letter(added));
            write_number(partner as u64, self.sizes.kmer_bytes, &mut self.events);
        } else if kind == Kind::Sample {
            for &rank in &self.ranks {
                let copy = self.active[rank as usize];
                let position = self.copies.position(copy, kmer);
                write_number(position, self.sizes.position_bytes, &mut self.events);
                let is_own = || shares.binary_search_by_key(&copy, |share| share.3).is_ok();
                if kmer.is_multiple_of(self.shape.entry_gap()) || is_own() {
                    self.entries.push([position, kmer as u64, u64::from(rank) + 1]);
                }
            }
        }
        if kind > Kind::Sample {
            remove_ranks(&mut self.active, &self.ranks);
        }
    }
}

/// `short` are the position and the place in the store of each segment without a k-mer.
pub(crate) fn write_paths(
    record_starts: &Ints,
    store: &Packed,
    shape: PathShape,
    copies: Vec<Copied>,
    short: &[(u64, usize)],
) -> (Paths, Routes) {
    let sizes = Sizes::new(store.len(), store.is_dna(), record_starts);
    let all = Copies::new(copies, shape, sizes);
    let copies = &all;
    let lasts = (0..copies.all.len() as u32).filter_map(|copy| Some(copies.kmers(copy)?[1]));
    let count = lasts.max().map_or(0, |last| last / BLOCK + 1);
    let sorted = [0, 1].map(|edge| copies.by_block(edge, count));
    let entries = short.iter().map(|&(position, at)| [position, at as u64, 0]).collect();
    let (active, ranks, events, owners) = Default::default();
    let mut sweep = Sweep {
        copies,
        store,
        shape,
        sizes,
        active,
        ranks,
        events,
        entries,
        record_starts,
        owners,
        load: Load::default(),
    };
    let (mut blocks, mut shares, mut loads) = (vec![0], Vec::<Share>::new(), Vec::new());
    for block in 0..count {
        shares.clear();
        for (edge, (ends, sorted)) in sorted.iter().enumerate() {
            let start = block.checked_sub(1).map_or(0, |before| ends[before]);
            for &copy in &sorted[start as usize..ends[block] as usize] {
                let kmer = copies.kmers(copy).map_or(0, |kmers| kmers[edge]);
                let neighbour =
                    copies.kmers(if edge == 0 { copy.wrapping_sub(1) } else { copy + 1 });
                shares.push(match neighbour {
                    Some(kmers) => (kmer, [Kind::Join, Kind::Fork][edge], kmers[1 - edge], copy),
                    None => (kmer, [Kind::Start, Kind::End][edge], 0, copy),
                });
                if neighbour.is_none() || edge == 1 && copies.is_sampled[copy as usize] {
                    shares.push((kmer, Kind::Sample, 0, copy));
                }
            }
        }
        let (first, gap) = (block * BLOCK, 1 << shape.sample_shift);
        let sampled = (first.next_multiple_of(gap)..first + BLOCK).step_by(gap);
        shares.extend(sampled.map(|kmer| (kmer, Kind::Sample, 0, ALL)));
        shares.sort_unstable();
        shares.dedup();
        write_varint(sweep.active.len() as u64, &mut sweep.events);
        sweep.count_returns(first, 0..sweep.active.len() as u32);
        sweep.owners.start_block();
        sweep.list_owners(0..sweep.active.len() as u32);
        shares
            .chunk_by(|a, b| (a.0, a.1, a.2) == (b.0, b.1, b.2))
            .for_each(|event| sweep.write(event));
        blocks.push(sweep.events.len() as u64);
        loads.push(std::mem::take(&mut sweep.load));
    }
    let Sweep { events, mut entries, owners, .. } = sweep;
    entries.sort_unstable();
    let paths = Paths {
        checked: Default::default(),
        shape,
        owners: Some(owners.finish()),
        blocks: Ints::pack(blocks.into_iter()),
        events: Blob::from(bytes::Bytes::from(events)),
        entries: [0, 1, 2].map(|field| Ints::pack(entries.iter().map(|entry| entry[field]))),
        sizes,
        damage: Damage::default(),
    };
    (paths, Routes::new(all.all, loads, store.len(), shape.kmer_len))
}
