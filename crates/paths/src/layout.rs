//! The store as *pieces*: stretches of the collection, in its order and on its forward strand.
//!
//! A match inside a piece is a match in the collection. Conversely, each string of the collection up to
//! some length, the *complete length*, lies inside a piece on one of its strands, and so do both ends
//! of every segment. [Paths](Paths) lead through the pieces. Where nothing is shared, each segment is a
//! piece: its path has no event, and the complete length no limit.

use std::ops::Range;

use stringkin_core::internal::Ints;
use stringkin_sections::{Error, Section, Sections};

use crate::letters::Letters;
use crate::paths::Paths;
use crate::piecework::Piecework;
use crate::shape::Sizes;

const TAGS: [[u8; 4]; 3] = [*b"PDIM", *b"PPOS", *b"PORG"];
/// The complete length of a store of the leaves of a grammar, which format 2 had.
const COMPLETE_IN_LEAVES: usize = 19;

/// A piece, and where it lies in the collection.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Placed {
    /// Its place in the store.
    pub range: Range<usize>,
    /// Its record, and its start there.
    pub origin: (u32, u64),
    /// Whether it starts a segment, and whether it ends one.
    pub edges: [bool; 2],
}

/// A store of pieces, and the paths through them.
#[derive(Clone, Debug)]
pub struct Layout {
    letters: Letters,
    /// `None` if the pieces are the whole collection.
    complete_len: Option<usize>,
    digest: u64,
    /// Where each piece starts in the store, then the store's length.
    starts: Ints,
    /// Four times each piece's position, plus 2 if it starts a segment, plus 1 if it ends one.
    origins: Ints,
    paths: Option<Paths>,
    record_starts: Ints,
}

impl Layout {
    pub(crate) fn new(
        mut pieces: Piecework,
        paths: Option<Paths>,
        record_starts: Ints,
        digest: u64,
    ) -> Self {
        pieces.starts.push(pieces.store.len() as u64);
        let [starts, origins] =
            [pieces.starts, pieces.origins].map(|all| Ints::pack(all.iter().copied()));
        let (letters, complete_len) = (pieces.store.into(), paths.as_ref().map(Paths::kmer_len));
        Self { letters, complete_len, digest, starts, origins, paths, record_starts }
    }

    /// The letters of the pieces, end to end.
    #[doc(hidden)]
    pub fn letters(&self) -> &Letters {
        &self.letters
    }

    /// `None` unless segments share pieces.
    #[inline(always)]
    pub fn paths(&self) -> Option<&Paths> {
        self.paths.as_ref()
    }

    /// The number that its maker has given it.
    #[doc(hidden)]
    pub fn digest(&self) -> u64 {
        self.digest
    }

    /// Whether it can [spell](Layout::spell) the collection. A store of leaves, which format 2 had,
    /// cannot.
    #[doc(hidden)]
    pub fn can_spell(&self) -> bool {
        self.complete_len.is_none() || self.paths.is_some()
    }

    /// Those of all sections that it may have in a file.
    #[doc(hidden)]
    pub fn tags() -> impl Iterator<Item = [u8; 4]> {
        TAGS.into_iter().chain(Paths::tags())
    }

    /// What a file holds of it, but for the letters.
    ///
    /// # Panics
    ///
    /// If it is read by pages.
    #[doc(hidden)]
    pub fn sections(&self) -> Vec<Section> {
        let dimensions =
            [self.complete_len.unwrap_or(0) as u64, self.digest >> 32, self.digest & 0xFFFF_FFFF];
        let arrays = [&Ints::pack(dimensions.into_iter()), &self.starts, &self.origins];
        let own =
            TAGS.into_iter().zip(arrays).map(|(tag, ints)| Section::required(tag, ints.bytes()));
        own.chain(self.paths.iter().flat_map(Paths::sections)).collect()
    }

    /// The layout of a file with these `letters` and `record_starts`, if it has one. Those ascend from 0
    /// to the collection's length.
    ///
    /// # Errors
    ///
    /// If a section is missing, or its pieces do not fit the letters and the records.
    #[doc(hidden)]
    pub fn read(
        sections: &mut Sections,
        letters: Letters,
        record_starts: Ints,
    ) -> Result<Option<Self>, Error> {
        if !sections.has(TAGS[0]) {
            return Ok(None);
        }
        let [dimensions, starts, origins] = TAGS.map(|tag| sections.ints(tag));
        let (dimensions, starts, origins) = (dimensions?, starts?, origins?);
        let fits = dimensions.len() == 3 && starts.len() == origins.len() + 1;
        Error::unless(fits, "its pieces do not fit its records")?;
        let sizes = Sizes::new(letters.len, letters.is_dna, &record_starts);
        let paths = Paths::read(sections, sizes, dimensions.at(0))?;
        let is_known = paths.is_some()
            || matches!((dimensions.at(0), sections.version()), (0, _) | (COMPLETE_IN_LEAVES, 2));
        Error::unless(is_known, "the complete length of its pieces is wrong")?;
        let (complete_len, digest) =
            (dimensions.at(0), dimensions.get(1) << 32 | dimensions.get(2));
        let complete_len = (complete_len > 0).then_some(complete_len);
        let layout = Self { letters, complete_len, digest, starts, origins, paths, record_starts };
        layout.check(sizes).map(|()| Some(layout))
    }

    /// The [digest](Layout::digest) of a file's layout, if it has one.
    #[doc(hidden)]
    pub fn read_digest(sections: &mut Sections) -> Result<Option<u64>, Error> {
        let dimensions = sections.has(TAGS[0]).then(|| sections.ints(TAGS[0])).transpose()?;
        Ok(dimensions.filter(|all| all.len() == 3).map(|all| all.get(1) << 32 | all.get(2)))
    }

    /// Checks that the pieces fill the store, and lie in the records in order.
    fn check(&self, sizes: Sizes) -> Result<(), Error> {
        let (records, len) = (&self.record_starts, sizes.store);
        let mut fits = u32::try_from(self.starts.len()).is_ok()
            && (self.starts.at(0), self.starts.at(self.origins.len())) == (0, len);
        let (mut record, mut reached) = (0, 0);
        for piece in 0..self.origins.len() {
            let (Range { start, end }, origin) = (self.starts.range(piece), self.origin(piece));
            fits &= start < end && end <= len && (reached..sizes.len).contains(&origin);
            if !fits {
                break;
            }
            while records.get(record + 1) <= origin {
                record += 1;
            }
            fits = origin + (end - start) as u64 <= records.get(record + 1);
            // The k-mers of paths overlap, and so may their pieces.
            reached = origin + if self.paths.is_some() { 0 } else { (end - start) as u64 };
        }
        Error::unless(fits, "its pieces do not fit its records")
    }

    /// The pieces, in the order of the store and of the collection.
    #[doc(hidden)]
    pub fn pieces(&self) -> impl ExactSizeIterator<Item = Placed> {
        let (records, mut record) = (&self.record_starts, 0);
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
    fn origin(&self, piece: usize) -> u64 {
        self.origins.get(piece) >> 2
    }

    /// Appends the letters of `range` of the collection, which lies in one segment. Along a path, that
    /// takes time for each event from the last entry before the range.
    ///
    /// # Errors
    ///
    /// If its file cannot be read, or proves damaged. Some other damage only shows in a wrong number of
    /// letters.
    pub fn spell(&self, range: Range<u64>, out: &mut Vec<u8>) -> Result<(), Error> {
        if let Some(paths) = &self.paths {
            return paths.damage.guard(|| paths.spell(&self.letters, range, out));
        }
        let Some(piece) = self.origins.count_up_to(range.start << 2 | 3).checked_sub(1) else {
            return Ok(());
        };
        let stretch = self.starts.range(piece);
        let at = |position: u64| {
            stretch.start + (position - self.origin(piece)).min(stretch.len() as u64) as usize
        };
        self.letters.unpack(at(range.start)..at(range.end), out)
    }
}
