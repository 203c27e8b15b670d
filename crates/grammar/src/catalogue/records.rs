//! The records of a collection: their names, lengths and sources.

use std::fmt;

use super::table::Catalogue;

/// A record's place in its collection. It means nothing in another collection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct RecordId(u32);

impl RecordId {
    /// That of the record with `index` others before it.
    #[inline]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The number of records before this one.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One sequence or document of a collection.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    catalogue: &'a Catalogue,
    id: RecordId,
}

impl Catalogue {
    #[inline]
    pub(crate) fn record(&self, id: RecordId) -> Record<'_> {
        assert!(id.index() < self.record_count(), "{id:?} is of another collection");
        Record { catalogue: self, id }
    }

    pub(crate) fn records(&self) -> impl ExactSizeIterator<Item = Record<'_>> {
        (0..self.record_count()).map(|index| self.record(RecordId::new(index)))
    }
}

impl<'a> Record<'a> {
    /// Its place in the collection.
    #[inline]
    pub fn id(&self) -> RecordId {
        self.id
    }

    /// The name that it was added under.
    #[inline]
    pub fn name(&self) -> &'a [u8] {
        &self.catalogue.names[self.catalogue.name_starts.range(self.id.index())]
    }

    /// Its number of letters.
    #[inline]
    pub fn len(&self) -> u64 {
        self.catalogue.record_starts.get(self.id.index() + 1) - self.start()
    }

    /// Whether it has no letter.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of [sources](crate::Builder::start_source) before its own.
    pub fn source(&self) -> usize {
        self.catalogue.source_starts.count_up_to(self.id.index() as u64) - 1
    }

    /// Where it starts when all records stand back to back.
    #[inline]
    pub fn start(&self) -> u64 {
        self.catalogue.record_starts.get(self.id.index())
    }
}

impl fmt::Debug for Record<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = String::from_utf8_lossy(self.name());
        f.debug_struct("Record").field("name", &name).field("len", &self.len()).finish()
    }
}
