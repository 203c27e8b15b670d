//! The sizes and budgets at which the index changes course. None of them changes a span or a count.

use stringkin_core::vector::Instructions;
use stringkin_fm::{Settings, Text};
use stringkin_grammar::graph::Symbols;
use stringkin_grammar::parse::{MIN_KMER_LEN, OVERLAP};
use stringkin_grammar::store::Store;
use stringkin_paths::PathShape;

use crate::frequent::Budget;

/// The sizes and budgets at which an [`Index`](crate::Index) changes course. Users want the default.
/// Tests pass [`Tuning::all`], so that small inputs reach every path.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// Segments share pieces if that spares all but one letter in this many.
    pub(crate) sharing_ratio: u64,
    /// Those of the paths, for DNA and for bytes. A match that is shorter than k needs no
    /// path, but a variant costs two k-mers.
    pub(crate) path_shapes: [PathShape; 2],
    /// In a genome of fewer bases, fewer matches are chance. For each half of this, a k-mer has four
    /// bases less.
    pub(crate) large_genome: u64,
    pub(crate) budget: Budget,
    pub(crate) fm: Settings,
    /// A store of up to this many bases has more than two sampled prefixes.
    pub(crate) more_prefixes_up_to: usize,
    /// Weights are summed for blocks of 2^this rows.
    pub(crate) sum_shift: u32,

    /// The queries that are in flight together, at most 64.
    pub(crate) lanes: usize,
    /// The letters of the queries that share the lanes.
    pub(crate) batch_len: usize,
    /// After each so many searches, a lane gives away half of a long stretch.
    pub(crate) split_searches: usize,
    /// The most letters of a lane's backward search, and the most prefixed rows that it looks at.
    pub(crate) longest_search: usize,
    pub(crate) most_prefixed: u64,
    /// How often a match may be extended by a guess before the exact search finds its end.
    pub(crate) guesses: usize,
    /// A k-MEM is first looked for within this many letters of its k-mer.
    pub(crate) first_radius: usize,

    pub(crate) cuts: stringkin_cuts::Tuning,

    /// A batch is prefiltered if this many eighths of the one before had no match.
    pub(crate) filtered_eighths: usize,
    /// The largest store with a read prefilter. That of a larger one outgrows the cache.
    pub(crate) read_prefilter_store: usize,
    /// It is built once the letters that it would have served are the store's, divided by this.
    pub(crate) read_prefilter_payback: usize,
    /// Whether there is a prefilter, if that is not left to the forecast.
    pub(crate) has_prefilter: Option<bool>,

    /// The rows of an anchor, and its visits for each k-mer that holds it and for each genome.
    pub(crate) anchor_rows: usize,
    pub(crate) anchor_visits: usize,
}

fn shape(kmer_len: usize, sample_shift: u32, shortest_repeat: usize) -> PathShape {
    let mut shape = PathShape::of(kmer_len);
    (shape.sample_shift, shape.shortest_repeat) = (sample_shift, shortest_repeat);
    shape
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            sharing_ratio: 2,
            path_shapes: [PathShape::of(48), shape(32, 12, 96)],
            large_genome: 1 << 26,
            budget: Budget {
                rows: 512,
                close_rows: 64,
                close_visits: 8,
                words: 1024,
                bridged: 2048,
            },
            fm: Settings::default(),
            more_prefixes_up_to: 1 << 30,
            sum_shift: 9,
            lanes: 64,
            batch_len: 1 << 19,
            split_searches: 32,
            longest_search: 256,
            most_prefixed: 1000,
            guesses: 6,
            first_radius: 200,
            cuts: Default::default(),
            filtered_eighths: 4,
            read_prefilter_store: 1 << 24,
            read_prefilter_payback: 16,
            has_prefilter: None,
            anchor_rows: 16,
            anchor_visits: 16,
        }
    }
}

impl Tuning {
    /// The default, with the k-mers of a large genome for any.
    #[doc(hidden)]
    pub fn of_large_genome() -> Self {
        Self { large_genome: 0, ..Self::default() }
    }

    /// The default, then tiny ones: with every k-mer frequent, and without vector instructions;
    /// with few frequent ones, and no prefilter; and with no piece shared.
    #[doc(hidden)]
    pub fn all() -> [Self; 4] {
        let (mut small, mut portable) = (shape(MIN_KMER_LEN + 3, 3, 9), Settings::tiny());
        (small.deepest, portable.instructions) = (70, Instructions::PORTABLE);
        let tiny = Self {
            sharing_ratio: 0,
            path_shapes: [small; 2],
            large_genome: 0,
            budget: Budget { rows: 5, close_rows: 2, close_visits: 12, words: 60, bridged: 40 },
            fm: Settings::tiny(),
            sum_shift: 3,
            lanes: 3,
            batch_len: 200,
            split_searches: 2,
            longest_search: 40,
            guesses: 2,
            first_radius: 10,
            cuts: stringkin_cuts::Tuning::tiny(),
            filtered_eighths: 0,
            read_prefilter_payback: usize::MAX,
            has_prefilter: Some(true),
            anchor_rows: 3,
            anchor_visits: 1,
            ..Self::default()
        };
        [
            Self::default(),
            Self {
                fm: portable,
                cuts: tiny.cuts.portable(),
                budget: Budget { rows: 0, close_rows: 0, ..tiny.budget },
                ..tiny
            },
            Self { has_prefilter: Some(false), ..tiny },
            Self { sharing_ratio: u64::MAX, ..tiny },
        ]
    }

    /// The shape of the paths that suits a grammar, and whether they share pieces.
    pub(crate) fn sharing(&self, symbols: &Symbols) -> (PathShape, bool) {
        let mut shape = self.path_shapes[usize::from(!symbols.store().is_dna())];
        // The k-mers of the distinct leaves, and of all their places, by the logarithm of their
        // number of places.
        let mut kmers = [[0; 2]; 64];
        for id in symbols.ids().take(symbols.leaf_count()) {
            let (len, places) = (
                symbols.span(id).saturating_sub(OVERLAP as u64),
                symbols.weight(id.signed(false), true),
            );
            let sums = &mut kmers[places.max(1).ilog2() as usize];
            *sums = [sums[0] + len, sums[1] + len * places];
        }
        let [distinct, all] =
            kmers.iter().fold([0; 2], |sums, more| [sums[0] + more[0], sums[1] + more[1]]);
        // The most frequent leaves that make up half of the collection are about half of one genome.
        let (mut missing, mut genome) = (all as f64 / 2.0, 1.0);
        for &[distinct, all] in kmers.iter().rev().filter(|sums| sums[1] > 0) {
            genome += 2.0 * distinct as f64 * (missing / all as f64).clamp(0.0, 1.0);
            missing -= all as f64;
        }
        let halvings = (self.large_genome as f64 / genome).max(1.0);
        if symbols.store().is_dna() {
            shape.kmer_len = shape
                .kmer_len
                .saturating_sub(4 * (halvings as u64).ilog2() as usize)
                .max(MIN_KMER_LEN);
        }
        // Both ends of a segment are pieces of their own.
        let shared = distinct + 2 * (shape.kmer_len * symbols.roots().len()) as u64;
        (shape, all > shared.saturating_mul(self.sharing_ratio))
    }

    /// Those of the FM-index of a grammar that has been laid out. Near copies take room, which fewer
    /// samples make up for.
    pub(crate) fn settings(&self, store: &Store, text: &Text) -> Settings {
        let (grammar, mut settings) = (store.grammar(), self.fm);
        let kmers =
            |letters: u64, strings: usize| letters.saturating_sub((OVERLAP * strings) as u64);
        let stored = kmers(text.store.len() as u64, text.pieces.all().len());
        let has_copies = stored - stored / 12 > kmers(grammar.leaf_letters(), grammar.leaf_count());
        settings.prefixes = if text.store.len() > self.more_prefixes_up_to {
            2
        } else {
            4 - u64::from(has_copies || store.paths().is_some())
        };
        settings
    }
}
