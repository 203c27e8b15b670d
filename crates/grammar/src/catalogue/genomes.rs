//! The records of a collection, grouped into named genomes.

use std::collections::HashMap;
use std::fmt;

use super::records::{Record, RecordId};
use super::table::Catalogue;

/// What counts as one genome.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Grouping {
    /// Each [file](crate::Builder::start_genome), under its name, or under its path if another has
    /// that name too. The nth is called `genomeN` if it was given no name.
    #[default]
    File,
    /// Each record, under its name.
    Record,
    /// The records whose names begin with the same `sample#haplotype`, as in PanSN. A name with one
    /// `#` counts up to that, and one with none as a whole.
    PanSn,
}

impl Grouping {
    /// The number of groupings, each of which has a lower number as a `usize`.
    #[doc(hidden)]
    pub const COUNT: usize = 3;
}

/// A genome's place among those of one [`Grouping`] of one collection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct GenomeId(u32);

impl GenomeId {
    /// That of the genome with `index` others before it.
    #[inline]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The number of genomes before this one.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One genome. A file without a record is one too.
#[derive(Clone, Debug)]
pub struct Genome {
    id: GenomeId,
    name: Box<[u8]>,
    record_count: usize,
    len: u64,
}

impl Genome {
    /// Its place among the genomes.
    #[inline]
    pub fn id(&self) -> GenomeId {
        self.id
    }

    /// Its name, which others may have too.
    #[inline]
    pub fn name(&self) -> &[u8] {
        &self.name
    }

    /// The number of its records.
    pub fn record_count(&self) -> usize {
        self.record_count
    }

    /// The number of letters in them.
    pub fn len(&self) -> u64 {
        self.len
    }

    /// Whether it has no letter.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }
}

/// The genomes of a collection in the order of their first records, from [`Grammar::genomes`](crate::Grammar::genomes).
#[derive(Clone, Default)]
pub struct Genomes {
    genomes: Vec<Genome>,
    of_records: Vec<GenomeId>,
}

impl Genomes {
    pub(crate) fn new(catalogue: &Catalogue, grouping: Grouping) -> Self {
        let mut all = Self::default();
        match grouping {
            Grouping::File => {
                let mut uses = HashMap::<_, usize>::new();
                let given = |number: usize, name: &[u8]| match name {
                    [] => format!("genome{number}").into_bytes(),
                    name => name.to_vec(),
                };
                let names =
                    Vec::from_iter((1..).zip(catalogue.files()).map(|(n, file)| given(n, file.0)));
                names.iter().for_each(|name| *uses.entry(name).or_default() += 1);
                for (name, (_, path, records)) in names.iter().zip(catalogue.files()) {
                    let id = all.push(if uses[name] > 1 && !path.is_empty() { path } else { name });
                    records.for_each(|index| all.add(id, catalogue.record(RecordId::new(index))));
                }
            }
            Grouping::Record => catalogue.records().for_each(|record| {
                let id = all.push(record.name());
                all.add(id, record);
            }),
            Grouping::PanSn => {
                let mut ids = HashMap::new();
                for record in catalogue.records() {
                    let name = record.name();
                    let marks = (0..name.len()).filter(|&at| name[at] == b'#');
                    let name = &name[..marks.take(2).last().unwrap_or(name.len())];
                    let id = *ids.entry(name).or_insert_with(|| all.push(name));
                    all.add(id, record);
                }
            }
        }
        all
    }

    fn push(&mut self, name: &[u8]) -> GenomeId {
        let id = GenomeId::new(self.genomes.len());
        self.genomes.push(Genome { id, name: name.into(), record_count: 0, len: 0 });
        id
    }

    fn add(&mut self, id: GenomeId, record: Record) {
        self.of_records.push(id);
        self.genomes[id.index()].record_count += 1;
        self.genomes[id.index()].len += record.len();
    }

    /// All of them.
    #[inline]
    pub fn all(&self) -> &[Genome] {
        &self.genomes
    }

    /// One of them.
    ///
    /// # Panics
    ///
    /// If `id` comes from another grouping or collection, with more genomes.
    #[inline]
    pub fn get(&self, id: GenomeId) -> &Genome {
        &self.genomes[id.index()]
    }

    /// The genome that holds `record`.
    ///
    /// # Panics
    ///
    /// As [`Grammar::record`](crate::Grammar::record).
    #[inline]
    pub fn of(&self, record: RecordId) -> GenomeId {
        self.of_records[record.index()]
    }
}

impl fmt::Debug for Genomes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Genomes").field("len", &self.genomes.len()).finish_non_exhaustive()
    }
}
