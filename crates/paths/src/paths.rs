//! The paths of all segments, and their sections in a file.

use std::borrow::Cow;
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, OnceLock};

use stringkin_core::internal::Ints;
use stringkin_sections::{Blob, Damage, Error, Section, Sections};

use crate::events::{Events, Kind};
use crate::shape::{BLOCK, PathShape, Sizes};

const EVENTS: [u8; 4] = *b"VEVT";
const OWNERS: [[u8; 4]; 2] = [*b"VRST", *b"VREC"];
const ARRAYS: [[u8; 4]; 5] = [*b"VDIM", *b"VBLK", *b"VPOS", *b"VWIN", *b"VRNK"];

/// The paths of all segments.
///
/// Events are checked as they are read. Those of a file that was written wrongly give wrong answers,
/// and where that shows, a note in the file's [`Damage`].
#[derive(Clone, Debug)]
pub struct Paths {
    pub(crate) shape: PathShape,
    /// Where the events of each block start, then their end. Later blocks have no visit.
    pub(crate) blocks: Ints,
    pub(crate) events: Blob,
    /// The position of each entry, ascending; its k-mer; and its rank plus 1. A segment that is too
    /// short for a k-mer has 0 there, and its start in the store for the k-mer.
    pub(crate) entries: [Ints; 3],
    /// A bit for each entry whose visit has been found to be there.
    pub(crate) checked: Arc<OnceLock<Box<[AtomicU64]>>>,
    /// The [records](crate::owners) of the visits: the bit at which those of each block start, and all
    /// bits. Format 2 has none.
    pub(crate) owners: Option<(Ints, Blob)>,
    pub(crate) sizes: Sizes,
    pub(crate) damage: Damage,
}

impl Paths {
    pub(crate) fn tags() -> impl Iterator<Item = [u8; 4]> {
        ARRAYS.into_iter().chain([EVENTS]).chain(OWNERS)
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let PathShape { sample_shift, shortest_repeat, deepest, .. } = self.shape;
        let dimensions = [sample_shift.into(), shortest_repeat as u64, deepest.into()];
        let dimensions = Ints::pack(dimensions.into_iter());
        let arrays = [&dimensions, &self.blocks].into_iter().chain(&self.entries);
        let loaded = |blob| Blob::loaded(blob).expect("paths that are read by pages only spell");
        let owners = self.owners.iter().flat_map(|(starts, bits)| [starts.bytes(), loaded(bits)]);
        let payloads = arrays.map(Ints::bytes).chain([loaded(&self.events)]).chain(owners);
        Self::tags().zip(payloads).map(|(tag, bytes)| Section::required(tag, bytes)).collect()
    }

    /// The paths of a file with these `sizes`, if it has any.
    pub(crate) fn read(
        sections: &mut Sections,
        sizes: Sizes,
        kmer_len: usize,
    ) -> Result<Option<Self>, Error> {
        if !sections.has(EVENTS) {
            return Ok(None);
        }
        let [dimensions, blocks, positions, kmers, ranks] = ARRAYS.map(|tag| sections.ints(tag));
        let (dimensions, blocks, entries) = (dimensions?, blocks?, [positions?, kmers?, ranks?]);
        let is_current = sections.version() > 2;
        let size = |index| dimensions.iter().nth(index).and_then(|size| size.try_into().ok());
        let [sample_shift, shortest_repeat, deepest] =
            [0, 1, 2].map(|at| size(at).unwrap_or(u32::MAX));
        let shape = PathShape {
            kmer_len,
            sample_shift,
            shortest_repeat: shortest_repeat as usize,
            deepest,
        };
        let fits = dimensions.len() == 2 + usize::from(is_current)
            && shape.is_valid()
            && !blocks.is_empty()
            && entries.iter().all(|array| array.len() == entries[0].len());
        Error::unless(fits, "its paths have the wrong size")?;
        let owners = is_current
            .then(|| Ok::<_, Error>((sections.ints(OWNERS[0])?, sections.blob(OWNERS[1])?)));
        let owners = owners.transpose()?;
        let has_all = owners.as_ref().is_none_or(|(starts, _)| starts.len() + 1 == blocks.len());
        Error::unless(has_all, "its paths have the wrong size")?;
        Ok(Some(Self {
            owners,
            shape,
            blocks,
            events: sections.blob(EVENTS)?,
            entries,
            checked: Arc::default(),
            sizes,
            damage: sections.damage().clone(),
        }))
    }

    /// The choices that they were made with.
    pub fn shape(&self) -> PathShape {
        self.shape
    }

    /// The letters of a k-mer.
    #[inline(always)]
    pub fn kmer_len(&self) -> usize {
        self.shape.kmer_len
    }

    /// The k-mer that is the reverse complement of `kmer`. With bytes, it has no visit.
    #[inline(always)]
    pub fn mirror(&self, kmer: usize) -> usize {
        (2 * self.sizes.store).wrapping_sub(kmer + self.shape.kmer_len)
    }

    /// Whether `kmer` lies on one strand of the text, as it does unless a file is wrong.
    #[inline(always)]
    pub(crate) fn has(&self, kmer: usize) -> bool {
        let Sizes { store, text, .. } = self.sizes;
        let is_there = kmer + self.shape.kmer_len <= if kmer < store { store } else { text };
        if !is_there {
            self.damage.note("a path leaves the text");
        }
        is_there
    }

    /// The bytes of the events of `block`.
    #[inline(always)]
    pub(crate) fn block(&self, block: usize) -> Cow<'_, [u8]> {
        if block >= self.blocks.len() - 1 {
            return Cow::Borrowed(&[]);
        }
        match self.events.loaded().and_then(|events| events.get(self.blocks.range(block))) {
            Some(bytes) => bytes.into(),
            None => self.read_block(block),
        }
    }

    #[cold]
    fn read_block(&self, block: usize) -> Cow<'_, [u8]> {
        self.events.get(self.blocks.range(block)).unwrap_or_else(|error| {
            match error {
                Error::Damaged(what) => self.damage.note(&what),
                other => self.damage.note(&format!("a page cannot be read ({other})")),
            }
            Cow::Borrowed(&[])
        })
    }

    /// The events in the `bytes` of `block`.
    #[inline(always)]
    pub(crate) fn events<'a>(&'a self, block: usize, bytes: &'a [u8]) -> Events<'a> {
        Events::new(block, bytes, self.sizes, &self.damage)
    }

    /// The number of visits of `kmer`.
    #[inline]
    pub fn depth(&self, kmer: usize) -> u32 {
        let bytes = self.block(kmer / BLOCK);
        let mut events = self.events(kmer / BLOCK, &bytes);
        let mut depth = events.depth;
        while events.peek().is_some_and(|next| next <= kmer)
            && events.next().is_some_and(|event| event.kmer < kmer || event.kind < Kind::Sample)
        {
            depth = events.depth;
        }
        depth
    }

    /// Calls `each` with every k-mer that may differ in its [depth](Paths::depth) from the one before.
    #[doc(hidden)]
    pub fn each_change(&self, mut each: impl FnMut(usize)) {
        for block in 0..self.blocks.len() {
            for event in self.events(block, &self.block(block)) {
                each(event.kmer + usize::from(event.kind > Kind::Sample));
            }
        }
    }

    /// Prepares for [`Paths::prefetch`].
    #[inline(always)]
    #[doc(hidden)]
    pub fn prefetch_directory(&self, kmer: usize) {
        if kmer / BLOCK < self.blocks.len() {
            self.blocks.prefetch(kmer / BLOCK);
        }
    }

    /// Asks for the events around `kmer`.
    #[inline(always)]
    #[doc(hidden)]
    pub fn prefetch(&self, kmer: usize) {
        if let Some(events) = self.events.loaded().filter(|_| kmer / BLOCK < self.blocks.len()) {
            let start = self.blocks.at(kmer / BLOCK);
            stringkin_core::vector::prefetch(events, start.saturating_sub(16));
            stringkin_core::vector::prefetch(events, start + 48);
        }
    }
}
