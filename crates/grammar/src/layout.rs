//! The store as *pieces*: stretches of the collection, in its order and on its forward strand.
//!
//! A match inside a piece is a match in the collection. Conversely, each string of the collection up
//! to some length, the *reach*, lies inside a piece on one of its strands, and so do both ends of
//! every segment. [Paths](crate::paths) lead through the pieces. Where nothing is shared, each
//! segment is a piece: its path has no event, and the reach no limit.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::internal::{Ints, Progress};

use crate::Error;
use crate::coded::Coded;
use crate::file::{Section, Sections};
use crate::parse::WINDOW;
use crate::paths::{PathShape, Paths, Routes, lay_out_paths};
use crate::stored::{Stored, shared};
use crate::stretches::Spelling;
use crate::symbols::Symbols;
use crate::tuning::Tuning;

const TAGS: [[u8; 4]; 3] = [*b"PDIM", *b"PPOS", *b"PORG"];

/// How a collection is to be laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sharing {
    /// That of the paths.
    pub shape: PathShape,
    /// Whether they share pieces. If not, each segment is one.
    pub is_shared: bool,
}

/// A piece, and where it lies in the collection.
#[derive(Clone, Debug)]
pub struct Placed {
    /// Its place in the store.
    pub range: Range<usize>,
    /// Its record, and its start there.
    pub origin: (u32, u64),
    /// Whether it starts a segment, and whether it ends one.
    pub edges: [bool; 2],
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
        // Format 2 had stores of leaves, with a reach and no paths.
        let is_known = paths.is_some()
            || matches!((dimensions.at(0), sections.version()), (0, _) | (WINDOW, 2));
        Error::unless(is_known, "the reach of its pieces is wrong")?;
        let (reach, digest) = (dimensions.at(0), dimensions.get(1) << 32 | dimensions.get(2));
        Ok(Some(Self { reach: (reach > 0).then_some(reach), digest, starts, origins, paths }))
    }

    /// The digest that a file with pieces states.
    pub(crate) fn read_digest(sections: &mut Sections) -> Result<Option<u64>, Error> {
        let dimensions = sections.has(TAGS[0]).then(|| sections.ints(TAGS[0])).transpose()?;
        Ok(dimensions.filter(|all| all.len() == 3).map(|all| all.get(1) << 32 | all.get(2)))
    }

    /// Checks that the pieces fill the store of `stored`, and lie in its records in order.
    pub(crate) fn check(&self, stored: &Stored) -> Result<(), Error> {
        let (records, len) = (&stored.record_starts, stored.store.len());
        let mut fits = u32::try_from(self.starts.len()).is_ok()
            && (self.starts.at(0), self.starts.at(self.origins.len())) == (0, len);
        let (mut record, mut reached) = (0, 0);
        for piece in 0..self.origins.len() {
            let (Range { start, end }, origin) = (self.starts.range(piece), self.origin(piece));
            fits &= start < end && end <= len && (reached..stored.len()).contains(&origin);
            if !fits {
                break;
            }
            while records.get(record + 1) <= origin {
                record += 1;
            }
            fits = origin + (end - start) as u64 <= records.get(record + 1);
            // The windows of paths overlap, and so may their pieces.
            reached = origin + if self.paths.is_some() { 0 } else { (end - start) as u64 };
        }
        Error::unless(fits, "its pieces do not fit its records")
    }

    /// The pieces, once they have been [checked](Layout::check).
    pub(crate) fn pieces(&self, stored: &Stored) -> impl ExactSizeIterator<Item = Placed> {
        let (records, mut record) = (&stored.record_starts, 0);
        self.origins.iter().enumerate().map(move |(piece, flagged)| {
            while records.get(record + 1) <= flagged >> 2 {
                record += 1;
            }
            Placed {
                range: self.starts.range(piece),
                origin: (record as u32, (flagged >> 2) - records.get(record)),
                edges: [flagged & 2 != 0, flagged & 1 != 0],
            }
        })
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

/// The grammar of `symbols`, whose leaves lie back to back, on a store of pieces, and the ways of its
/// segments through those.
pub(crate) fn lay_out(
    symbols: &Symbols,
    Sharing { shape, is_shared }: Sharing,
    (digest, tuning): (u64, Tuning),
    threads: usize,
    progress: Progress,
) -> (Stored, Routes) {
    let by_paths = is_shared.then(|| lay_out_paths(symbols, shape, threads, progress)).flatten();
    let (mut pieces, paths, routes) = match by_paths {
        Some((pieces, paths, routes)) => (pieces, Some(paths), routes),
        None => {
            let spelling = Spelling { step: tuning.share, shared: 0, threads };
            let pieces = lay_out_whole(symbols, spelling, progress);
            let ends = pieces.starts.iter().skip(1).copied().chain([pieces.store.len() as u64]);
            let all = pieces.starts.iter().zip(ends).zip(&pieces.origins);
            let all =
                all.map(|((&start, end), origin)| (start as usize..end as usize, origin >> 2));
            let routes = Routes::along(all, pieces.store.len(), shape.window);
            (pieces, None, routes)
        }
    };
    let coded = Some(Coded::new(symbols, digest, false, threads, progress));
    pieces.starts.push(pieces.store.len() as u64);
    let [starts, origins] =
        [pieces.starts, pieces.origins].map(|all| Ints::pack(all.iter().copied()));
    let reach = paths.as_ref().map(Paths::window);
    let layout = Some(Layout { reach, digest, starts, origins, paths });
    (Stored { store: shared(pieces.store), layout, coded, ..symbols.stored.catalogue() }, routes)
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
