//! The kinds of store, and their [pieces](crate::pieces) as a file holds them.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::internal::{Ints, Progress};

use crate::choose_leaves::lay_out_leaves;
use crate::coded::Coded;
use crate::error::Error;
use crate::file::{Section, Sections};
use crate::parse::{Leaf, WINDOW};
use crate::paths::{PathShape, Paths, lay_out_paths};
use crate::stored::{Stored, shared};
use crate::stretches::Spelling;
use crate::symbols::Symbols;
use crate::tuning::Tuning;

const TAGS: [[u8; 4]; 3] = [*b"PDIM", *b"PPOS", *b"PORG"];

/// What the pieces of a store are, and what leads from them to the rest of the collection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoreKind {
    /// Each segment is a piece.
    Whole,
    /// They hold the first occurrence of each leaf, and the rules lead on from there.
    Leaves,
    /// They hold the windows of [paths](Paths).
    Paths(PathShape),
}

/// The pieces as a file holds them.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// `None` if the pieces are the whole collection.
    pub(crate) reach: Option<usize>,
    /// [`Grammar::digest`](crate::Grammar::digest), which is defined on leaves that lie back to back.
    pub(crate) digest: u64,
    /// Where each piece starts in the store, then the store's length.
    pub(crate) starts: Ints,
    /// Four times each piece's position, plus 2 if it starts a segment, plus 1 if it ends one.
    pub(crate) origins: Ints,
    pub(crate) paths: Option<Paths>,
}

impl Layout {
    pub(crate) fn tags() -> impl Iterator<Item = [u8; 4]> {
        TAGS.into_iter().chain(Paths::tags())
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let dimensions =
            [self.reach.unwrap_or(0) as u64, self.digest >> 32, self.digest & 0xFFFF_FFFF];
        let arrays = [&Ints::pack(dimensions.into_iter()), &self.starts, &self.origins];
        let own =
            TAGS.into_iter().zip(arrays).map(|(tag, ints)| Section::required(tag, ints.bytes()));
        own.chain(self.paths.iter().flat_map(Paths::sections)).collect()
    }

    /// The pieces of a file whose store has `len` letters, unless its leaves lie back to back.
    pub(crate) fn read(
        sections: &mut Sections,
        stored: &Stored,
        len: usize,
    ) -> Result<Option<Self>, Error> {
        if !sections.has(TAGS[0]) {
            return Ok(None);
        }
        let [dimensions, starts, origins] = TAGS.map(|tag| sections.ints(tag));
        let (dimensions, starts, origins) = (dimensions?, starts?, origins?);
        let fits = dimensions.len() == 3 && starts.len() == origins.len() + 1;
        Error::unless(fits, "its pieces do not fit its records")?;
        let paths = Paths::read(sections, stored, len, dimensions.at(0))?;
        let is_known = paths.is_some() || matches!(dimensions.at(0), 0 | WINDOW);
        Error::unless(is_known, "the reach of its pieces is wrong")?;
        let (reach, digest) = (dimensions.at(0), dimensions.get(1) << 32 | dimensions.get(2));
        Ok(Some(Self { reach: (reach > 0).then_some(reach), digest, starts, origins, paths }))
    }

    /// The digest that a file with pieces states.
    pub(crate) fn read_digest(sections: &mut Sections) -> Result<Option<u64>, Error> {
        let dimensions = sections.has(TAGS[0]).then(|| sections.ints(TAGS[0])).transpose()?;
        Ok(dimensions.filter(|all| all.len() == 3).map(|all| all.get(1) << 32 | all.get(2)))
    }

    pub(crate) fn kind(&self) -> StoreKind {
        match (&self.paths, self.reach) {
            (Some(paths), _) => StoreKind::Paths(paths.shape()),
            (None, Some(_)) => StoreKind::Leaves,
            (None, None) => StoreKind::Whole,
        }
    }

    /// Where a piece starts in the collection.
    pub(crate) fn origin(&self, piece: usize) -> u64 {
        self.origins.get(piece) >> 2
    }
}

/// Pieces in the making. The last one ends with the store.
pub(crate) struct Piecework {
    pub(crate) store: Packed,
    starts: Vec<u64>,
    origins: Vec<u64>,
}

impl Piecework {
    pub(crate) fn new(dna: bool) -> Self {
        Self { store: Packed::new(dna), starts: Vec::new(), origins: Vec::new() }
    }

    /// Begins a piece that lies at `position` of the collection.
    pub(crate) fn begin(&mut self, position: u64, starts_segment: bool) {
        self.starts.push(self.store.len() as u64);
        self.origins.push(position << 2 | u64::from(starts_segment) << 1);
    }

    pub(crate) fn end_segment(&mut self) {
        self.origins.last_mut().into_iter().for_each(|origin| *origin |= 1);
    }

    /// The piece that holds position `at` of the store.
    pub(crate) fn around(&self, at: usize) -> Option<Range<usize>> {
        let next = self.starts.partition_point(|&start| start <= at as u64);
        let end = self.starts.get(next).map_or(self.store.len(), |&end| end as usize);
        (at < end).then(|| self.starts[next - 1] as usize..end)
    }
}

/// The grammar of `symbols`, whose leaves lie back to back, on a store of pieces.
pub(crate) fn lay_out(
    symbols: &Symbols,
    kind: StoreKind,
    (digest, tuning): (u64, Tuning),
    threads: usize,
    progress: Progress,
) -> Stored {
    let by_paths = match kind {
        StoreKind::Paths(shape) => lay_out_paths(symbols, shape, threads, progress),
        _ => None,
    };
    let (mut pieces, reach, paths) = match by_paths {
        Some((pieces, paths)) => (pieces, Some(paths.window()), Some(paths)),
        None if kind == StoreKind::Whole => (
            lay_out_whole(symbols, Spelling { step: tuning.share, shared: 0, threads }, progress),
            None,
            None,
        ),
        None => (lay_out_leaves(symbols), Some(WINDOW), None),
    };
    let rules = match paths {
        Some(_) => Stored {
            coded: Some(Coded::new(symbols, digest, false, threads, progress)),
            ..symbols.stored.catalogue()
        },
        None => with_signs_at_home(symbols),
    };
    pieces.starts.push(pieces.store.len() as u64);
    let [starts, origins] =
        [pieces.starts, pieces.origins].map(|all| Ints::pack(all.iter().copied()));
    let layout = Some(Layout { reach, digest, starts, origins, paths });
    Stored { store: shared(pieces.store), layout, ..rules }
}

fn lay_out_whole(symbols: &Symbols, spelling: Spelling, progress: Progress) -> Piecework {
    let mut pieces = Piecework::new(symbols.stored.is_dna());
    spelling.each(symbols, progress, |part| {
        if part.starts_segment {
            pieces.begin(part.position, true);
        }
        pieces.store.extend_from(&part.text, 0..part.len);
        if part.ends_segment {
            pieces.end_segment();
        }
    });
    pieces
}

/// The same rules, for leaves that read as they do at their first occurrences.
fn with_signs_at_home(symbols: &Symbols) -> Stored {
    let store = symbols.store().view();
    let is_turned =
        |id| symbols.is_first_flipped(id) && Leaf::strand_order(&store, &symbols.leaf(id)).is_ne();
    let turned = Vec::from_iter(symbols.ids().take(symbols.leaf_count()).map(is_turned));
    let at_home = |signed: &Ints| {
        let turn = |value: u64| value ^ u64::from(turned.get(value as usize >> 1) == Some(&true));
        Ints::pack(signed.iter().map(turn))
    };
    let Stored { children, roots, .. } = &symbols.stored;
    Stored { children: at_home(children), roots: at_home(roots), ..symbols.stored.clone() }
}
