//! The occurrences in the collection that rows stand for.
//!
//! Where no piece is shared, each row is one occurrence. Elsewhere this holds for strings of up to a
//! k-mer: an occurrence belongs to the k-mer that starts with it, and the row of the k-mer that
//! its path visits stands for it. Within a k-mer of a segment's end there is no such k-mer, but
//! there the store has a row of its own. All other rows stand for nothing.

use std::ops::ControlFlow;

use stringkin_fm::Text;
use stringkin_grammar::graph::{Place, Rules};
use stringkin_grammar::store::{Repeats, Store};
use stringkin_grammar::{Occurrence, RecordId, Strand};
use stringkin_paths::{Paths, fill_ranks, ranks_in};

/// The occurrence at an offset of a record.
#[inline(always)]
pub(crate) fn placed((record, start): (u32, u64), reverse: bool) -> Occurrence {
    let strand = if reverse { Strand::Reverse } else { Strand::Forward };
    Occurrence::new(RecordId::new(record as usize), start, strand)
}

/// The occurrence of which the `len` letters at `position` of the text are a copy.
#[inline(always)]
pub(crate) fn origin(text: &Text, position: usize, len: usize) -> Occurrence {
    let (place, reverse) = text.origin(position, len);
    placed(place, reverse)
}

/// Where `occurrence` starts in the whole collection.
#[inline]
pub(crate) fn position_of(store: &Store, occurrence: Occurrence) -> u64 {
    store.grammar().record(occurrence.record()).start() + occurrence.start()
}

/// Some visits of one k-mer, each with an occurrence that starts `inset` letters after the k-mer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Visits<'a> {
    pub(crate) paths: &'a Paths,
    pub(crate) kmer: usize,
    pub(crate) ranks: &'a [u64],
    pub(crate) inset: i64,
    pub(crate) reverse: bool,
}

impl Visits<'_> {
    fn each<B>(
        self,
        store: &Store,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Self { paths, kmer, ranks, inset, reverse } = self;
        paths.locate(kmer, ranks, |at| {
            each(store.occurrence_at(at.wrapping_add_signed(inset), reverse))
        })
    }
}

/// One occurrence, which may have yet to be located.
#[derive(Clone, Copy, Debug)]
pub(crate) enum LazyOccurrence {
    Known(Occurrence),
    Visit { kmer: usize, rank: u32, inset: i64, reverse: bool },
}

impl LazyOccurrence {
    pub(crate) fn occurrence(self, store: &Store, text: &Text) -> Occurrence {
        let (kmer, rank, inset, reverse) = match self {
            Self::Known(occurrence) => return occurrence,
            Self::Visit { kmer, rank, inset, reverse } => (kmer, rank, inset, reverse),
        };
        let paths = store.paths().expect("a visit is that of a path");
        // A piece is a copy of its first visits.
        let position = match rank == 0 && kmer < text.store.len() {
            true => position_of(store, origin(text, kmer, 1)),
            false => paths.position(kmer, rank),
        };
        store.occurrence_at(position.wrapping_add_signed(inset), reverse)
    }
}

/// Some of a pattern's occurrences. The sets of one pattern share none.
#[derive(Clone, Copy)]
pub(crate) enum OccurrenceSet<'a> {
    /// A primary occurrence among the repeats: one for each place of its symbol.
    Symbol(&'a Repeats, &'a Rules, Place),
    /// A single occurrence.
    Single(Occurrence),
    /// One for each visit of a k-mer that starts with it, and of that k-mer's mirror image.
    Kmer {
        paths: &'a Paths,
        kmer: usize,
        depths: [u32; 2],
    },
    Visits(Visits<'a>),
}

impl<'a> OccurrenceSet<'a> {
    /// What the `len` letters at `position` of the text stand for. With paths, `len` is at most a
    /// k-mer.
    #[inline(always)]
    pub(crate) fn at(
        text: &Text,
        paths: Option<&'a Paths>,
        position: usize,
        len: usize,
    ) -> Option<Self> {
        if let Some(paths) = paths {
            let depths = [paths.depth(position), paths.depth(paths.mirror(position))];
            if depths != [0; 2] {
                return Some(Self::Kmer { paths, kmer: position, depths });
            }
            let (piece, range) = text.piece_at(position);
            if range.end - position >= paths.kmer_len()
                || !piece.is_at_edge(position < text.store.len())
            {
                return None;
            }
        }
        Some(Self::Single(origin(text, position, len)))
    }

    /// The number of its occurrences.
    #[inline(always)]
    pub(crate) fn weight(self, both_strands: bool) -> u64 {
        match self {
            Self::Symbol(_, rules, place) => rules.symbols().weight(place.symbol, both_strands),
            Self::Single(occurrence) => {
                (both_strands || occurrence.strand() == Strand::Forward).into()
            }
            Self::Kmer { depths: [own, mirrored], .. } => {
                u64::from(own) + if both_strands { mirrored.into() } else { 0 }
            }
            Self::Visits(visits) => {
                visits.ranks.iter().map(|word| u64::from(word.count_ones())).sum()
            }
        }
    }

    /// One of its occurrences of a pattern of `len` letters. It must have a weight.
    #[inline]
    pub(crate) fn first_occurrence(self, len: usize, both_strands: bool) -> LazyOccurrence {
        match self {
            Self::Symbol(repeats, rules, place) => {
                let found = rules.first_occurrence(place, len as u64, both_strands);
                LazyOccurrence::Known(repeats.in_collection(found))
            }
            Self::Single(occurrence) => LazyOccurrence::Known(occurrence),
            Self::Kmer { kmer, depths: [own, _], .. } if own > 0 => {
                LazyOccurrence::Visit { kmer, rank: 0, inset: 0, reverse: false }
            }
            Self::Kmer { paths, kmer, .. } => {
                let inset = (paths.kmer_len() - len) as i64;
                LazyOccurrence::Visit { kmer: paths.mirror(kmer), rank: 0, inset, reverse: true }
            }
            Self::Visits(Visits { kmer, ranks, inset, reverse, .. }) => LazyOccurrence::Visit {
                kmer,
                rank: ranks_in(ranks).next().unwrap_or(0),
                inset,
                reverse,
            },
        }
    }

    /// Visits its occurrences of a pattern of `len` letters, until `each` breaks. It must have a
    /// weight.
    pub(crate) fn each_occurrence<B>(
        self,
        (store, both_strands): (&Store, bool),
        len: usize,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self {
            Self::Symbol(repeats, rules, place) => {
                let each = &mut |found| each(repeats.in_collection(found));
                rules.each_occurrence(place, len as u64, both_strands, each)
            }
            Self::Single(occurrence) => each(occurrence),
            Self::Kmer { paths, kmer, depths } => {
                let strands =
                    [(kmer, 0, false), (paths.mirror(kmer), (paths.kmer_len() - len) as i64, true)];
                let strands = strands.into_iter().zip(depths).take(1 + usize::from(both_strands));
                strands.filter(|&(_, depth)| depth > 0).try_for_each(
                    |((kmer, inset, reverse), depth)| {
                        let ranks = &mut Vec::new();
                        fill_ranks(0..depth, ranks);
                        Visits { paths, kmer, ranks, inset, reverse }.each(store, each)
                    },
                )
            }
            Self::Visits(visits) => visits.each(store, each),
        }
    }
}
