//! The collection as *paths* through the store, for a large collection of a few hundred genomes.
//!
//! Here a *window* is a string of [`PathShape::window`] letters inside a piece, on either strand. It is
//! named by its position in the *text*: the store and, in DNA, its reverse complement after it. Each
//! such string of a segment *visits* one equal window. The visits mostly go on to the next window, and
//! at a variant they *jump*. So a substitution costs a piece of twice the window and two jumps, however
//! many genomes have it.
//!
//! The visits of a window have *ranks*, in the collection's order. Where some of them jump away or
//! arrive, an [event](events) tells which. No step changes the order of two visits, so a set of ranks can
//! be [moved](slide) along the text without knowing whose they are. That is the idea of Sirén and others,
//! "Haplotype-aware graph indexes", but with this order one list serves both directions.
//!
//! Now and then a visit has a *mark* with its position in the collection. Some marks are also listed by
//! that position, as *entries*.

mod bits;
mod choose;
mod copies;
mod events;
mod locate;
mod mask;
mod single;
mod slide;
mod write;

use stringkin_core::internal::{Ints, width_of};

pub use bits::{fill_ranks, ranks_in};
pub(crate) use choose::lay_out_paths;
pub use slide::Slider;

use crate::file::{Blob, Section, Sections};
use crate::parse::WINDOW;
use crate::stored::Stored;
use crate::{Error, Occurrence};

const EVENTS: [u8; 4] = *b"VEVT";
const ARRAYS: [[u8; 4]; 5] = [*b"VDIM", *b"VBLK", *b"VPOS", *b"VWIN", *b"VRNK"];

/// The windows whose events are read together.
const BLOCK: usize = 1 << 8;

/// The choices that paths are made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PathShape {
    /// The letters of a window, from 19 to 256.
    pub window: usize,
    /// All visits of one window in 2^this have a mark. From 2 to 16.
    pub mark_shift: u32,
    /// A segment copies from itself only if that spares this many windows. From 1 to 2^16.
    pub shortest_repeat: usize,
}

impl PathShape {
    /// The marks at the multiples of this are entries.
    fn entry_gap(self) -> usize {
        4 << self.mark_shift
    }

    /// A path that has gone this far without an entry gets one before its next jump.
    fn overdue(self) -> usize {
        4 * self.entry_gap()
    }

    /// No path goes this far without an entry.
    fn longest_unmarked(self) -> usize {
        self.overdue() + 2 * self.entry_gap()
    }
}

/// The paths of all segments.
#[derive(Clone, Debug)]
pub struct Paths {
    shape: PathShape,
    /// Where the events of each block start, then their end. Later blocks have no visit.
    blocks: Ints,
    events: Blob,
    /// The position of each entry, ascending; its window; and its rank plus 1. A segment that is too
    /// short for a window has 0 there, and its start in the store for the window.
    entries: [Ints; 3],
    sizes: Sizes,
    record_starts: Ints,
}

/// What follows from the sizes of the store and the collection.
#[derive(Clone, Copy, Debug)]
struct Sizes {
    store: usize,
    text: usize,
    len: u64,
    /// The bytes of a window's name, and of a position in the collection.
    window_bytes: usize,
    position_bytes: usize,
}

impl Sizes {
    fn new(stored: &Stored, store: usize) -> Self {
        let (text, bytes) =
            (store << usize::from(stored.is_dna()), |max| width_of(max).div_ceil(8));
        Self {
            store,
            text,
            len: stored.len(),
            window_bytes: bytes(text as u64),
            position_bytes: bytes(stored.len()),
        }
    }
}

impl Paths {
    pub(crate) fn tags() -> impl Iterator<Item = [u8; 4]> {
        ARRAYS.into_iter().chain([EVENTS])
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let PathShape { mark_shift, shortest_repeat, .. } = self.shape;
        let dimensions = Ints::pack([mark_shift.into(), shortest_repeat as u64].into_iter());
        let arrays = [&dimensions, &self.blocks].into_iter().chain(&self.entries);
        let events = self.events.loaded().expect("paths that are read by pages only spell");
        let arrays = ARRAYS.into_iter().zip(arrays.map(Ints::bytes));
        arrays.chain([(EVENTS, events)]).map(|(tag, bytes)| Section::required(tag, bytes)).collect()
    }

    /// The paths of a file whose store has `store_len` letters, if it has any.
    pub(crate) fn read(
        sections: &mut Sections,
        stored: &Stored,
        store_len: usize,
        window: usize,
    ) -> Result<Option<Self>, Error> {
        if !sections.has(EVENTS) {
            return Ok(None);
        }
        let [dimensions, blocks, positions, windows, ranks] = ARRAYS.map(|tag| sections.ints(tag));
        let (dimensions, blocks, entries) = (dimensions?, blocks?, [positions?, windows?, ranks?]);
        let fits = dimensions.len() == 2
            && matches!(
                (window, dimensions.at(0), dimensions.at(1)),
                (WINDOW..=256, 2..=16, 1..=0x10000)
            )
            && !blocks.is_empty()
            && entries.iter().all(|array| array.len() == entries[0].len());
        Error::unless(fits, "its paths have the wrong size")?;
        let (mark_shift, shortest_repeat) = (dimensions.get(0) as u32, dimensions.at(1));
        Ok(Some(Self {
            shape: PathShape { window, mark_shift, shortest_repeat },
            blocks,
            events: sections.blob(EVENTS)?,
            entries,
            sizes: Sizes::new(stored, store_len),
            record_starts: stored.record_starts.clone(),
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

    /// The occurrence that starts at `position` of the whole collection.
    #[inline]
    pub fn occurrence_at(&self, position: u64, reverse: bool) -> Occurrence {
        Occurrence::at(&self.record_starts, position, reverse)
    }

    /// Where `occurrence` starts in the whole collection.
    pub fn position_of(&self, occurrence: Occurrence) -> u64 {
        self.record_starts.get(occurrence.record().index()) + occurrence.start()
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
