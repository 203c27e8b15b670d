//! The paths of all segments, and their sections in a file.

use std::borrow::Cow;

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
    /// The position of each entry, ascending; its window; and its rank plus 1. A segment that is too
    /// short for a window has 0 there, and its start in the store for the window.
    pub(crate) entries: [Ints; 3],
    /// The [records](crate::owners) of the visits: the bit at which those of each block start, and all bits.
    /// Format 2 has none.
    pub(crate) owners: Option<(Ints, Blob)>,
    pub(crate) sizes: Sizes,
    pub(crate) damage: Damage,
}

impl Paths {
    pub(crate) fn tags() -> impl Iterator<Item = [u8; 4]> {
        ARRAYS.into_iter().chain([EVENTS]).chain(OWNERS)
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let PathShape { mark_shift, shortest_repeat, deepest, .. } = self.shape;
        let dimensions = [mark_shift.into(), shortest_repeat as u64, deepest.into()];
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
        window: usize,
    ) -> Result<Option<Self>, Error> {
        if !sections.has(EVENTS) {
            return Ok(None);
        }
        let [dimensions, blocks, positions, windows, ranks] = ARRAYS.map(|tag| sections.ints(tag));
        let (dimensions, blocks, entries) = (dimensions?, blocks?, [positions?, windows?, ranks?]);
        let is_current = sections.version() > 2;
        let size = |index| dimensions.iter().nth(index).and_then(|size| size.try_into().ok());
        let [mark_shift, shortest_repeat, deepest] =
            [0, 1, 2].map(|at| size(at).unwrap_or(u32::MAX));
        let shape =
            PathShape { window, mark_shift, shortest_repeat: shortest_repeat as usize, deepest };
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
            sizes,
            damage: sections.damage().clone(),
        }))
    }

    /// The choices that they were made with.
    pub fn shape(&self) -> PathShape {
        self.shape
    }

    /// The letters of a window.
    #[inline(always)]
    pub fn window(&self) -> usize {
        self.shape.window
    }

    /// The window that is the reverse complement of `window`. With bytes, it has no visit.
    #[inline(always)]
    pub fn mirror(&self, window: usize) -> usize {
        (2 * self.sizes.store).wrapping_sub(window + self.shape.window)
    }

    /// Whether `window` lies on one strand of the text, as it does unless a file is wrong.
    #[inline(always)]
    pub(crate) fn has(&self, window: usize) -> bool {
        let Sizes { store, text, .. } = self.sizes;
        let is_there = window + self.shape.window <= if window < store { store } else { text };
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

    /// The number of visits of `window`.
    #[inline]
    pub fn depth(&self, window: usize) -> u32 {
        let bytes = self.block(window / BLOCK);
        let mut events = self.events(window / BLOCK, &bytes);
        let mut depth = events.depth;
        while events.peek().is_some_and(|next| next <= window)
            && events.next().is_some_and(|event| event.window < window || event.kind < Kind::Mark)
        {
            depth = events.depth;
        }
        depth
    }

    /// Calls `each` with every window that may differ in its [depth](Paths::depth) from the one before.
    pub fn each_change(&self, mut each: impl FnMut(usize)) {
        for block in 0..self.blocks.len() {
            for event in self.events(block, &self.block(block)) {
                each(event.window + usize::from(event.kind > Kind::Mark));
            }
        }
    }

    /// Prepares for [`Paths::prefetch`].
    #[inline(always)]
    pub fn prefetch_directory(&self, window: usize) {
        if window / BLOCK < self.blocks.len() {
            self.blocks.prefetch(window / BLOCK);
        }
    }

    /// Asks for the events around `window`.
    #[inline(always)]
    pub fn prefetch(&self, window: usize) {
        if let Some(events) = self.events.loaded().filter(|_| window / BLOCK < self.blocks.len()) {
            let start = self.blocks.at(window / BLOCK);
            stringkin_core::vector::prefetch(events, start.saturating_sub(16));
            stringkin_core::vector::prefetch(events, start + 48);
        }
    }
}
