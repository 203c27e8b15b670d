//! The sizes and budgets at which the index changes course. None of them changes a span or a count.

use stringkin_core::vector::Instructions;
use stringkin_grammar::Grammar;
use stringkin_grammar::raw::{OVERLAP, PathShape, StoreKind, WINDOW};

use crate::engine::text::Text;

/// Every tuning constant of an [`Index`](crate::Index). Not part of the public interface: tests
/// pass [`Tuning::all`], so that small inputs reach every path.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub(crate) instructions: Instructions,

    /// The store is the whole collection if that is at most this many times its distinct windows.
    pub(crate) whole_ratio: u64,
    /// Any other has paths from this many distinct windows on, for DNA and for bytes, unless it has more
    /// than `deepest_paths` times as many in all, or its segments are shorter than `shortest_paths`.
    pub(crate) paths_from: [u64; 2],
    pub(crate) deepest_paths: u64,
    pub(crate) shortest_paths: u64,
    /// A match that is shorter than a window needs no path, but a variant costs two windows.
    pub(crate) path_shapes: [PathShape; 2],

    /// The rows that one pass of the suffix sort should hold.
    pub(crate) pass_rows: usize,
    /// Those that are sorted together in the cache.
    pub(crate) part_rows: usize,
    /// The period of the difference cover is the square of this.
    pub(crate) cover_root: usize,
    /// Besides the marked rows, one row in 2^this keeps its position: for DNA, and for bytes.
    pub(crate) sample_shifts: [u32; 2],
    /// A small store keeps more of them, so as to have about this many.
    pub(crate) fewest_samples: usize,
    /// A store of up to this many bases has more than two markers, unless it is one of leaves.
    pub(crate) more_markers_up_to: usize,
    /// Weights are summed for blocks of 2^this rows.
    pub(crate) sum_shift: u32,

    /// The queries that are in flight together, at most 64.
    pub(crate) lanes: usize,
    /// The letters of the queries that share the lanes.
    pub(crate) batch_len: usize,
    /// After each so many searches, a lane gives away half of a long stretch.
    pub(crate) split_searches: usize,
    /// The letters that a lane may spend beyond 256 for each that it has advanced. Past that, its
    /// matches overlap so much that the grammar's search takes over.
    pub(crate) spare_letters: usize,

    /// The steps of one climb, and the further ones for each letter that a segment's climbs share.
    pub(crate) climb_steps: usize,
    pub(crate) reserve_steps: usize,
    /// A window that occurs more often than this may not draw on that reserve.
    pub(crate) reserve_contexts: u64,
    /// How often a match may be extended by a guess before the cuts find its end.
    pub(crate) guesses: usize,
    /// Along paths, a k-MEM is first looked for within this many letters of its window.
    pub(crate) first_radius: usize,

    /// The matcher remembers the comparisons of rules that reach this length.
    pub(crate) worth_remembering: usize,
    /// It also keeps this many recent ones, a power of two, while the query has `far` letters left.
    pub(crate) recent: usize,
    pub(crate) far: usize,

    /// The points that the buckets of the cuts may hold before they are all dropped.
    pub(crate) kept_points: usize,
    /// The loci that a searcher keeps, a power of two. A window has O(log m) at a time.
    pub(crate) kept_loci: usize,
    /// Each round mostly climbs a level of the grammar, so a start is seldom farther than this.
    pub(crate) leftward_rounds: usize,
    /// The most points of a seed that are scanned instead of sorted.
    pub(crate) scanned_points: usize,
    /// The longest scan of a grid, the most points of a grid without wavelet matrices, and the
    /// smallest cell of its table of sums.
    pub(crate) longest_scan: usize,
    pub(crate) flat_points: usize,
    pub(crate) smallest_cell: usize,

    /// A batch is screened if this many eighths of the one before had no match.
    pub(crate) screened_eighths: usize,
    /// The largest store with a screen and witnesses. Those of a larger one outgrow the cache.
    pub(crate) shortcut_store: usize,
    /// Either is built once the letters that it would have served are the store's, divided by this.
    pub(crate) shortcut_payback: usize,

    /// A block has up to about this many neighbouring windows, whose genomes are kept together.
    pub(crate) block_windows: usize,
    /// With up to this many genomes, blocks are found by their place, and with more by their letters.
    pub(crate) few_genomes: usize,
    /// The blocks that are found together, and the windows and changes that a searcher keeps.
    pub(crate) blocks_together: usize,
    pub(crate) kept_windows: usize,
    pub(crate) kept_changes: usize,
    /// The steps of the climbs from one anchor, for each window that holds it and for each genome.
    pub(crate) anchor_steps: usize,

    /// The most strings that are looked up for a pattern with IUPAC codes.
    pub(crate) most_spellings: u64,
    /// The letters that are scanned in the time that it takes to check one occurrence.
    pub(crate) scanned_per_candidate: u64,

    /// With more leaves than this, the estimate of δ samples substrings.
    pub(crate) fully_counted_leaves: usize,
}

impl Tuning {
    /// What users get.
    pub fn shipped() -> Self {
        Self {
            instructions: Instructions::detect(),
            whole_ratio: 2,
            paths_from: [1 << 24, 1 << 20],
            deepest_paths: 512,
            shortest_paths: 1 << 10,
            path_shapes: [
                PathShape { window: 48, mark_shift: 11, shortest_repeat: 256 },
                PathShape { window: 32, mark_shift: 12, shortest_repeat: 96 },
            ],
            pass_rows: 1 << 20,
            part_rows: 1 << 11,
            cover_root: 64,
            sample_shifts: [8, 4],
            fewest_samples: 1 << 9,
            more_markers_up_to: 1 << 30,
            sum_shift: 9,
            lanes: 64,
            batch_len: 1 << 19,
            split_searches: 32,
            spare_letters: 1 << 20,
            climb_steps: 48,
            reserve_steps: 8,
            reserve_contexts: 2000,
            guesses: 6,
            first_radius: 200,
            worth_remembering: 2048,
            recent: 1 << 12,
            far: 200,
            kept_points: 1 << 22,
            kept_loci: 1 << 10,
            leftward_rounds: 12,
            scanned_points: 1 << 11,
            longest_scan: 1 << 14,
            flat_points: 1 << 17,
            smallest_cell: 64,
            screened_eighths: 4,
            shortcut_store: 1 << 24,
            shortcut_payback: 16,
            block_windows: 48,
            few_genomes: 32,
            blocks_together: 1 << 8,
            kept_windows: 1 << 22,
            kept_changes: 1 << 21,
            anchor_steps: 16,
            most_spellings: 256,
            scanned_per_candidate: 256,
            fully_counted_leaves: 1 << 13,
        }
    }

    /// The shipped tuning, then tiny ones: for a store of leaves, without vector instructions; for
    /// one with paths; and for a whole store.
    pub fn all() -> [Self; 4] {
        let tiny = Self {
            whole_ratio: 0,
            paths_from: [u64::MAX; 2],
            deepest_paths: u64::MAX,
            shortest_paths: 0,
            path_shapes: [PathShape { window: WINDOW + 3, mark_shift: 3, shortest_repeat: 9 }; 2],
            pass_rows: 100,
            part_rows: 8,
            cover_root: 5,
            sample_shifts: [4, 2],
            fewest_samples: 1,
            sum_shift: 3,
            lanes: 3,
            batch_len: 200,
            split_searches: 2,
            spare_letters: 300,
            climb_steps: 5,
            reserve_steps: 1,
            reserve_contexts: 8,
            guesses: 2,
            first_radius: 10,
            worth_remembering: 90,
            recent: 8,
            far: 30,
            kept_points: 300,
            kept_loci: 4,
            leftward_rounds: 2,
            scanned_points: 12,
            longest_scan: 24,
            flat_points: 64,
            smallest_cell: 2,
            screened_eighths: 0,
            shortcut_payback: usize::MAX,
            block_windows: 7,
            few_genomes: 3,
            blocks_together: 5,
            kept_windows: 512,
            kept_changes: 400,
            anchor_steps: 1,
            most_spellings: 4,
            scanned_per_candidate: 1,
            fully_counted_leaves: 1 << 10,
            ..Self::shipped()
        };
        [
            Self::shipped(),
            Self { instructions: Instructions::PORTABLE, ..tiny },
            Self { paths_from: [0; 2], ..tiny },
            Self { whole_ratio: u64::MAX, ..tiny },
        ]
    }

    /// The store that suits a grammar whose leaves lie back to back.
    ///
    /// Rules are small and quick among thousands of short genomes, where few windows recur unless they
    /// are homologous. Long ones differ so often that each has rules of its own, and they have repeats.
    pub(crate) fn store_kind(&self, grammar: &Grammar) -> StoreKind {
        let Ok(symbols) = grammar.symbols() else { return StoreKind::Whole };
        let windows = |id| symbols.span(id).saturating_sub(OVERLAP as u64);
        let distinct: u64 = symbols.ids().take(symbols.leaf_count()).map(windows).sum();
        let all: u64 = symbols.roots().map(|root| windows(root.id())).sum();
        let kind = usize::from(!symbols.store().is_dna());
        if all <= distinct.saturating_mul(self.whole_ratio) {
            StoreKind::Whole
        } else if distinct >= self.paths_from[kind]
            && all <= distinct.saturating_mul(self.deepest_paths)
            && all >= self.shortest_paths * symbols.roots().len() as u64
        {
            StoreKind::Paths(self.path_shapes[kind])
        } else {
            StoreKind::Leaves
        }
    }

    /// Besides the marked rows, one row in 2^this keeps its position.
    pub(crate) fn sample_shift(&self, text: &Text) -> u32 {
        let most = self.sample_shifts[usize::from(!text.store.is_dna())];
        most.min((text.len() / self.fewest_samples).max(1).ilog2())
    }

    /// The number of strings of three bases that mark a row. Near copies take room in a whole store,
    /// which fewer samples make up for.
    pub(crate) fn markers(&self, grammar: &Grammar) -> u64 {
        let text = Text::new(grammar);
        if grammar.store_kind() == Some(StoreKind::Leaves)
            || text.store.len() > self.more_markers_up_to
        {
            return 2;
        } else if !text.is_whole() {
            return 4;
        }
        let windows =
            |letters: u64, strings: usize| letters.saturating_sub((OVERLAP * strings) as u64);
        let all = windows(text.store.len() as u64, text.pieces.all().len());
        if all - all / 12 > windows(grammar.leaf_letters(), grammar.leaf_count()) { 3 } else { 4 }
    }
}
