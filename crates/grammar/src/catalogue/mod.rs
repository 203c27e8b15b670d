//! What a collection is made of, without its letters: records, gaps, sources and genomes.

mod files;
mod genomes;
mod occurrences;
mod records;
mod table;

pub(crate) use files::{File, Files};
pub use genomes::{Genome, GenomeId, Genomes, Grouping};
pub use occurrences::{Occurrence, Strand};
pub use records::{Record, RecordId};
pub(crate) use table::{Catalogue, MAX_LEN};
