//! The index together with its strings, for callers that only count and locate.

use std::fmt;

use stringkin_core::Packed;
use stringkin_sections::Error;

use crate::columns::IN_FLIGHT;
use crate::index::Fm;
use crate::locator::Locator;
use crate::pieces::{Piece, Pieces};
use crate::rows::Rows;
use crate::settings::Settings;
use crate::text::Text;
use stringkin_core::Query;

/// An FM-index of some strings. No match reaches from one string into the next.
pub struct FmIndex {
    store: Packed,
    pieces: Pieces,
    pub(crate) fm: Fm,
}

/// Where a pattern occurs. Hits are ordered by string, start and strand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Hit {
    string: usize,
    start: u64,
    is_reverse: bool,
}

impl Hit {
    /// The number of strings before the one that holds it.
    pub fn string(&self) -> usize {
        self.string
    }

    /// Its lowest position in that string, from 0.
    pub fn start(&self) -> u64 {
        self.start
    }

    /// Whether the string holds the pattern's reverse complement.
    pub fn is_reverse(&self) -> bool {
        self.is_reverse
    }
}

impl FmIndex {
    /// Indexes DNA on both strands, in O(n log n) time. Case is ignored, U reads as T, and any letter
    /// that is no base matches nothing.
    ///
    /// # Errors
    ///
    /// If there are 2³² strings or as many stretches of bases, or if memory is refused.
    pub fn of_dna(strings: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Self, Error> {
        Self::new(true, strings, &Settings::default())
    }

    /// Indexes bytes as they are, in O(n log n) time.
    ///
    /// ```
    /// let index = stringkin_fm::FmIndex::of_bytes(["to be or not to be", "To be"])?;
    /// assert_eq!((index.count(b"to be"), index.count(b"be")), (2, 3));
    /// # Ok::<(), stringkin_fm::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`FmIndex::of_dna`].
    pub fn of_bytes(strings: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Result<Self, Error> {
        Self::new(false, strings, &Settings::default())
    }

    pub(crate) fn new(
        is_dna: bool,
        strings: impl IntoIterator<Item = impl AsRef<[u8]>>,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let (mut store, mut pieces) = (Packed::new(is_dna), Vec::new());
        for (number, string) in strings.into_iter().enumerate() {
            let (string, mut offset) = (string.as_ref(), 0);
            let number = u32::try_from(number.max(pieces.len())).map(|_| number as u32);
            let number = number.map_err(|_| Error::TooLarge("2^32 - 1 strings"))?;
            store.try_reserve(string.len())?;
            while offset < string.len() {
                let (start, len) = (store.len(), store.extend_letters(&string[offset..]));
                let piece = Piece::new(start..start + len, (number, offset as u64), [true; 2]);
                pieces.extend((len > 0).then_some(piece));
                offset += len + 1;
            }
        }
        let pieces = Pieces::new(store.len(), pieces.into_iter())?;
        let text = Text { store: store.view(), pieces: &pieces };
        let fm = Fm::new(&text, settings, 1, &mut |_, _, _| Ok(()), &mut |_| {})?;
        Ok(Self { store, pieces, fm })
    }

    pub(crate) fn text(&self) -> Text<'_> {
        Text { store: self.store.view(), pieces: &self.pieces }
    }

    /// `None` if `pattern` is empty, or has a letter that matches nothing.
    fn pack(&self, pattern: &[u8]) -> Option<Packed> {
        let packed = Packed::of_query(pattern, self.store.is_dna());
        (Query::new(packed.view(), 0).len == pattern.len().max(1)).then_some(packed)
    }

    pub(crate) fn rows(&self, pattern: &[u8]) -> Rows {
        self.pack(pattern).map_or(Rows::default(), |packed| {
            let query = Query::new(packed.view(), 0);
            self.fm.find(&query, 0..query.len)
        })
    }

    /// The number of occurrences of `pattern`, by a backward search of one step for each letter. The
    /// empty pattern has none, and a palindrome of DNA counts once on each strand.
    pub fn count(&self, pattern: &[u8]) -> usize {
        self.rows(pattern).len
    }

    /// The [count](FmIndex::count) of each pattern. Those of one length wait for memory together,
    /// which in a large index is several times as fast.
    pub fn count_each(&self, patterns: &[&[u8]]) -> Vec<usize> {
        let pack =
            |(index, pattern): (usize, &&[u8])| Some((pattern.len(), index, self.pack(pattern)?));
        let mut packed = Vec::from_iter(patterns.iter().enumerate().filter_map(pack));
        packed.sort_by_key(|&(len, ..)| len);
        let (mut counts, mut found) = (vec![0; patterns.len()], [Rows::default(); IN_FLIGHT]);
        for batch in packed.chunk_by(|a, b| a.0 == b.0).flat_map(|same| same.chunks(IN_FLIGHT)) {
            let (len, found) = (batch[0].0, &mut found[..batch.len()]);
            let query = |id: usize| Query::new(batch[id].2.view(), 0);
            self.fm.find_each(len, |id, depth| query(id).backward(len - depth), found);
            batch.iter().zip(found).for_each(|(&(_, index, _), rows)| counts[index] = rows.len);
        }
        counts
    }

    /// The occurrences of `pattern`, sorted. Each takes about 16 steps.
    pub fn locate(&self, pattern: &[u8]) -> Vec<Hit> {
        let (text, mut positions) = (self.text(), Vec::new());
        Locator::default().locate(&self.fm, &text, self.rows(pattern), &mut positions);
        let mut hits = Vec::from_iter(positions.into_iter().map(|position| {
            let ((string, start), is_reverse) = text.origin(position, pattern.len());
            Hit { string: string as usize, start, is_reverse }
        }));
        hits.sort_unstable();
        hits
    }
}

impl fmt::Debug for FmIndex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FmIndex").field("letters", &self.store.len()).finish_non_exhaustive()
    }
}
