//! Picks the samples of all levels in expected linear time (Kociumaka et al., Section 7).
//!
//! At the level of width w, a window is w + 1 consecutive starts of factors of length w, none of
//! them periodic. Its sample is the leftmost factor with the smallest id.
//!
//! Equal factors are neighbours in the suffix array, so the rank of the first names them all, and a
//! random permutation of ranks gives the ids. A sample nearly always has a very small id. Only such
//! factors, O(n log w / w) of them, are listed as candidates; the rare window that has none makes
//! all its factors candidates.

use std::ops::Range;

use bitvec::prelude::{BitVec, bitvec};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng as _, SeedableRng};
use stringkin_core::{Lce, Run};

use crate::level::{Level, SHORTEST_FACTOR, Sample};

/// Settings that change the work done, and never which order gives which samples.
#[derive(Clone, Copy)]
struct Tuning {
    /// A window holds about this many candidates for each bit of its width.
    candidates_per_bit: f64,
    /// An order that puts more samples into one block is drawn again. This bounds the time of a
    /// query and the size of the index, whatever the seed.
    most_per_block: usize,
}

/// The levels for the text of `lce`, from its sorted `suffixes` and its `runs`.
pub(crate) fn build_levels(lce: &Lce, suffixes: &[u32], runs: Vec<Run>, seed: u64) -> Vec<Level> {
    let tuning = Tuning { candidates_per_bit: 1.4, most_per_block: 32 };
    draw_levels(lce, suffixes, &runs, seed, tuning).0
}

fn draw_levels(
    lce: &Lce,
    suffixes: &[u32],
    runs: &[Run],
    seed: u64,
    tuning: Tuning,
) -> (Vec<Level>, Order) {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    loop {
        let order = Order(std::array::from_fn(|_| random.next_u32()));
        let levels = Sampler { lce, suffixes, order }.levels(runs, tuning.candidates_per_bit);
        if levels.iter().all(|level| level.fullest_block() <= tuning.most_per_block) {
            return (levels, order);
        }
    }
}

/// A pseudorandom permutation of the 32-bit numbers, by its keys.
#[derive(Clone, Copy)]
struct Order([u32; 3]);

impl Order {
    #[inline]
    fn id(self, rank: u32) -> u32 {
        // Each step can be undone, so different ranks get different ids.
        self.0.into_iter().fold(rank, |mixed, key| {
            let product = (mixed ^ key).wrapping_mul(0x9E37_79B1);
            product ^ (product >> 15)
        })
    }
}

struct Sampler<'a> {
    lce: &'a Lce,
    suffixes: &'a [u32],
    order: Order,
}

impl Sampler<'_> {
    fn levels(&self, runs: &[Run], candidates_per_bit: f64) -> Vec<Level> {
        let len = self.suffixes.len();
        let id_limit = |width: usize| {
            let share = candidates_per_bit * f64::from(width.ilog2()) / width as f64;
            (share * f64::from(u32::MAX)) as u32
        };
        let limit = id_limit(SHORTEST_FACTOR);
        let mut ranks: Vec<u32> = (0..len as u32).filter(|&r| self.order.id(r) < limit).collect();
        let mut runs = runs.to_vec();
        let mut ids = vec![0; len];
        let mut levels = Vec::new();
        let mut width = SHORTEST_FACTOR;
        while width <= len / 2 {
            let limit = id_limit(width);
            ranks.retain(|&rank| self.order.id(rank) < limit);
            runs.retain(|run| run.span().len() >= width);
            let periodic: Vec<Run> =
                runs.iter().copied().filter(|run| 2 * run.period() <= width).collect();
            let marks = self.mark_candidates(width, &ranks, &mut ids);

            let mut samples = Vec::new();
            let mut sample = |stretch: Range<usize>| {
                if stretch.len() > width {
                    let starts = marks[stretch.clone()].iter_ones().map(|at| stretch.start + at);
                    let listed = starts.map(|start| Sample { start: start as u32, id: ids[start] });
                    let candidates = self.fill_gaps(width, stretch.clone(), listed);
                    samples.extend(window_minima(width, stretch, &candidates));
                }
            };
            let mut start = 0;
            for run in &periodic {
                sample(start..run.start());
                start = run.end() - width + 1;
            }
            sample(start..len - width + 1);
            levels.push(Level::new(len, width, samples, periodic));
            width *= 2;
        }
        levels
    }

    /// Marks each occurrence of the factors that `ranks` name, and notes its id.
    fn mark_candidates(&self, width: usize, ranks: &[u32], ids: &mut [u32]) -> BitVec {
        let lcp = self.lce.lcp().values();
        let continues = |rank: usize| lcp.get(rank).is_some_and(|&shared| shared as usize >= width);
        let mut marks = bitvec![0; ids.len()];
        for &first in ranks.iter().filter(|&&rank| !continues(rank as usize)) {
            let id = self.order.id(first);
            let mut rank = first as usize;
            while rank == first as usize || continues(rank) {
                let start = self.suffixes[rank] as usize;
                marks.set(start, true);
                ids[start] = id;
                rank += 1;
            }
        }
        marks
    }

    /// The `listed` candidates, and every factor of each window of `stretch` that has none.
    fn fill_gaps(
        &self,
        width: usize,
        stretch: Range<usize>,
        listed: impl Iterator<Item = Sample>,
    ) -> Vec<Sample> {
        let mut candidates = Vec::new();
        let mut gap_start = stretch.start;
        for next in listed.map(Some).chain([None]) {
            let gap = gap_start..next.map_or(stretch.end, |next| next.start as usize);
            gap_start = gap.end + 1;
            if gap.len() > width {
                candidates.extend(gap.map(|start| self.factor_at(start, width)));
            }
            candidates.extend(next);
        }
        candidates
    }

    fn factor_at(&self, start: usize, width: usize) -> Sample {
        let rank = self.lce.ranks()[start] as usize;
        let first = self.lce.lcp().previous_below(rank + 1, width as u32).unwrap_or(0);
        Sample { start: start as u32, id: self.order.id(first as u32) }
    }
}

/// The candidates that are the leftmost minimum of some window inside `stretch`.
fn window_minima(
    width: usize,
    stretch: Range<usize>,
    candidates: &[Sample],
) -> impl Iterator<Item = Sample> {
    let mut wins = vec![false; candidates.len()];
    // The candidates that no later one has beaten yet, each with the first start that it beats.
    let mut unbeaten: Vec<(usize, usize)> = Vec::new();
    for (index, next) in candidates.iter().enumerate() {
        while let Some((beaten, from)) = unbeaten.pop_if(|top| candidates[top.0].id > next.id) {
            wins[beaten] = next.start as usize - from > width;
        }
        let after = |top: &(usize, usize)| candidates[top.0].start as usize + 1;
        unbeaten.push((index, unbeaten.last().map_or(stretch.start, after)));
    }
    unbeaten.into_iter().for_each(|(index, from)| wins[index] = stretch.end - from > width);
    candidates.iter().zip(wins).filter_map(|(&candidate, wins)| wins.then_some(candidate))
}

#[cfg(test)]
mod tests {
    use stringkin_core::{SuffixArray, runs};
    use stringkin_testkit::effort;
    use stringkin_testkit::repetitions::{periods, repetitive_text};
    use stringkin_testkit::words::{Random, fibonacci, thue_morse};

    use super::*;

    fn draw(text: &[u8], seed: u64, tuning: Tuning) -> (Vec<Level>, Order) {
        let (lce, suffixes) = Lce::from_suffix_array(SuffixArray::new(text).unwrap());
        draw_levels(&lce, &suffixes, &runs(text).unwrap(), seed, tuning)
    }

    fn samples_by_definition(text: &[u8], width: usize, order: Order) -> Vec<Sample> {
        let factors = text.windows(width).zip(0..).map(|(factor, start)| {
            let rank = (0..text.len()).filter(|&other| &text[other..] < factor).count();
            let periodic = periods(factor).next().is_some_and(|period| 2 * period <= width);
            (!periodic).then_some(Sample { start, id: order.id(rank as u32) })
        });
        let mut samples: Vec<Sample> = (factors.collect::<Vec<_>>().windows(width + 1))
            .filter(|window| window.iter().all(Option::is_some))
            .filter_map(|window| window.iter().flatten().copied().min_by_key(|factor| factor.id))
            .collect();
        samples.dedup();
        samples
    }

    #[test]
    fn samples_are_the_window_minima_however_few_candidates_are_listed() {
        for seed in 0..effort(6, 60) {
            let text = repetitive_text(&mut Random::new(seed), 600);
            let candidates_per_bit = [0.0, 0.2, 1.4][seed as usize % 3];
            let (levels, order) =
                draw(&text, seed, Tuning { candidates_per_bit, most_per_block: 32 });
            assert_eq!(levels.len(), 4);
            for level in levels {
                let samples: Vec<Sample> = level.samples(0, text.len()).copied().collect();
                assert_eq!(samples, samples_by_definition(&text, level.width(), order));
            }
        }
    }

    #[test]
    fn an_order_that_crowds_a_block_is_drawn_again() {
        let text = Random::new(3).word(b"ACGT", 2000);
        let fullest = |most_per_block| {
            let (levels, _) = draw(&text, 0, Tuning { candidates_per_bit: 1.4, most_per_block });
            levels.iter().map(Level::fullest_block).max().unwrap()
        };
        let first_draw = fullest(usize::MAX);
        assert!(fullest(first_draw - 1) < first_draw);
    }

    #[test]
    fn a_window_meets_few_samples_and_runs_at_every_level() {
        let len = effort(1 << 14, 1 << 17);
        let tuning = Tuning { candidates_per_bit: 1.4, most_per_block: usize::MAX };
        let random = Random::new(1).word(b"ACGT", len);
        for text in [random, fibonacci(0, 1, len), thue_morse(0, 1, len), vec![0; len]] {
            for level in draw(&text, 0, tuning).0 {
                let width = level.width();
                assert!(level.samples(0, len).count() <= 6 * len / width);
                assert!(level.fullest_block() <= 16);
                assert!((0..len).step_by(width).all(|at| level.runs(at, at + width).count() <= 8));
            }
        }
    }
}
