//! The occurrences in the collection that rows stand for.
//!
//! In a whole store each row is one occurrence. In any other, this holds for strings of up to a
//! window: an occurrence belongs to the window that starts with it. The row of that window at its leaf's
//! home stands for it, or the row of the window that its path visits. Within a window of a segment's end
//! there is no such window, but there the store has a row of its own. All other rows stand for nothing.

use std::ops::ControlFlow;

use stringkin_grammar::raw::{Paths, Place, StoreKind, Symbols, WINDOW, fill_ranks, ranks_in};
use stringkin_grammar::{Grammar, Occurrence, Strand};

use crate::engine::text::Text;

/// What leads from a row to its occurrences.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Copies<'a> {
    /// The store is whole.
    None,
    Rules(&'a Symbols),
    Paths(&'a Paths),
}

impl<'a> Copies<'a> {
    pub(crate) fn of(grammar: &'a Grammar) -> Self {
        match (grammar.paths(), grammar.store_kind()) {
            (Some(paths), _) => Self::Paths(paths),
            (_, Some(StoreKind::Leaves)) => grammar.symbols().map_or(Self::None, Self::Rules),
            _ => Self::None,
        }
    }
}

/// Some visits of one window, each with an occurrence that starts `inset` letters after the window.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Visits<'a> {
    pub(crate) paths: &'a Paths,
    pub(crate) window: usize,
    pub(crate) ranks: &'a [u64],
    pub(crate) inset: i64,
    pub(crate) reverse: bool,
    /// The positions of all visits of the window by their ranks, if they are known.
    pub(crate) positions: Option<&'a [u64]>,
}

impl Visits<'_> {
    fn each<B>(self, each: &mut impl FnMut(Occurrence) -> ControlFlow<B>) -> ControlFlow<B> {
        let Self { paths, window, ranks, inset, reverse, positions } = self;
        let mut each = |at: u64| each(paths.occurrence_at(at.wrapping_add_signed(inset), reverse));
        match positions {
            Some(positions) => ranks_in(ranks).try_for_each(|rank| each(positions[rank as usize])),
            None => paths.locate(window, ranks, each),
        }
    }
}

/// One occurrence, which may have yet to be located.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Witness {
    Known(Occurrence),
    Visit { window: usize, rank: u32, inset: i64, reverse: bool },
}

impl Witness {
    pub(crate) fn occurrence(self, text: &Text, paths: Option<&Paths>) -> Occurrence {
        let Self::Visit { window, rank, inset, reverse } = self else { return self.walked(paths) };
        match paths.filter(|_| rank == 0 && window < text.store.len()) {
            // A piece is a copy of its first visits.
            Some(paths) => {
                let position = paths.position_of(text.occurrence(window, 1));
                paths.occurrence_at(position.wrapping_add_signed(inset), reverse)
            }
            None => self.walked(paths),
        }
    }

    fn walked(self, paths: Option<&Paths>) -> Occurrence {
        match self {
            Self::Known(occurrence) => occurrence,
            Self::Visit { window, rank, inset, reverse } => {
                let paths = paths.expect("a visit is that of a path");
                paths
                    .occurrence_at(paths.position(window, rank).wrapping_add_signed(inset), reverse)
            }
        }
    }
}

/// Some of a pattern's occurrences. The sets of one pattern share none.
#[derive(Clone, Copy, Debug)]
pub(crate) enum OccurrenceSet<'a> {
    /// A primary occurrence: one for each place of its symbol.
    Symbol(&'a Symbols, Place),
    /// A single occurrence.
    Single(Occurrence),
    /// One for each visit of a window that starts with it, and of that window's mirror image.
    Window {
        paths: &'a Paths,
        window: usize,
        depths: [u32; 2],
    },
    Visits(Visits<'a>),
}

impl<'a> OccurrenceSet<'a> {
    /// What the `len` letters at `position` of the text stand for. Unless the store is whole, `len` is at
    /// most a window.
    #[inline(always)]
    pub(crate) fn at(text: &Text, copies: Copies<'a>, position: usize, len: usize) -> Option<Self> {
        let window_len = match copies {
            Copies::None => return Some(Self::Single(text.occurrence(position, len))),
            Copies::Rules(symbols) => {
                let (window, reverse) = text.in_store(position, WINDOW);
                if position + WINDOW <= text.len()
                    && let Some((id, leaf)) = symbols.leaves_around(window..window + WINDOW).next()
                {
                    let offset = (text.in_store(position, len).0 - leaf.start) as u64;
                    return Some(Self::Symbol(
                        symbols,
                        Place { symbol: id.signed(reverse), offset },
                    ));
                }
                WINDOW
            }
            Copies::Paths(paths) => {
                let depths = [paths.depth(position), paths.depth(paths.mirror(position))];
                if depths != [0; 2] {
                    return Some(Self::Window { paths, window: position, depths });
                }
                paths.window()
            }
        };
        let (piece, range) = text.piece_at(position);
        (range.end - position < window_len && piece.is_at_edge(position < text.store.len()))
            .then(|| Self::Single(text.occurrence(position, len)))
    }

    /// The number of its occurrences.
    #[inline(always)]
    pub(crate) fn weight(self, both_strands: bool) -> u64 {
        match self {
            Self::Symbol(symbols, place) => symbols.weight(place.symbol, both_strands),
            Self::Single(occurrence) => {
                (both_strands || occurrence.strand() == Strand::Forward).into()
            }
            Self::Window { depths: [own, mirrored], .. } => {
                u64::from(own) + if both_strands { mirrored.into() } else { 0 }
            }
            Self::Visits(visits) => {
                visits.ranks.iter().map(|word| u64::from(word.count_ones())).sum()
            }
        }
    }

    /// As [`OccurrenceSet::first`], but it leaves the walk along a path for later.
    #[inline]
    pub(crate) fn witness(self, len: usize, both_strands: bool) -> Witness {
        match self {
            Self::Symbol(symbols, place) => {
                Witness::Known(symbols.first_occurrence(place, len as u64, both_strands))
            }
            Self::Single(occurrence) => Witness::Known(occurrence),
            Self::Window { window, depths: [own, _], .. } if own > 0 => {
                Witness::Visit { window, rank: 0, inset: 0, reverse: false }
            }
            Self::Window { paths, window, .. } => {
                let inset = (paths.window() - len) as i64;
                Witness::Visit { window: paths.mirror(window), rank: 0, inset, reverse: true }
            }
            Self::Visits(Visits { window, ranks, inset, reverse, .. }) => {
                Witness::Visit { window, rank: ranks_in(ranks).next().unwrap_or(0), inset, reverse }
            }
        }
    }

    /// One of its occurrences of a pattern of `len` letters. It must have a weight.
    #[inline]
    pub(crate) fn first(self, len: usize, both_strands: bool) -> Occurrence {
        self.witness(len, both_strands).walked(match self {
            Self::Window { paths, .. } | Self::Visits(Visits { paths, .. }) => Some(paths),
            _ => None,
        })
    }

    /// Visits all its occurrences of a pattern of `len` letters. It must have a weight.
    #[inline]
    pub(crate) fn for_each(self, len: usize, both_strands: bool, mut each: impl FnMut(Occurrence)) {
        let _ = self.each_occurrence::<()>(len, both_strands, &mut |occurrence| {
            each(occurrence);
            ControlFlow::Continue(())
        });
    }

    /// The same, until `each` breaks.
    pub(crate) fn each_occurrence<B>(
        self,
        len: usize,
        both_strands: bool,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self {
            Self::Symbol(symbols, place) => {
                symbols.each_occurrence(place, len as u64, both_strands, each)
            }
            Self::Single(occurrence) => each(occurrence),
            Self::Window { paths, window, depths } => {
                let strands =
                    [(window, 0, false), (paths.mirror(window), paths.window() - len, true)];
                let strands = strands.into_iter().zip(depths).take(1 + usize::from(both_strands));
                strands.filter(|&(_, depth)| depth > 0).try_for_each(
                    |((window, inset, reverse), depth)| {
                        let ranks = &mut Vec::new();
                        fill_ranks(0..depth, ranks);
                        Visits {
                            paths,
                            window,
                            ranks,
                            inset: inset as i64,
                            reverse,
                            positions: None,
                        }
                        .each(each)
                    },
                )
            }
            Self::Visits(visits) => visits.each(each),
        }
    }
}
