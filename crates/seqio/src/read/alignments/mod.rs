//! SAM and BAM. `file` has noodles parse their records, and `template` gathers those of one name. A
//! [`Reader`](crate::Reader) gets the reads as FASTQ, and `batches` keeps mates and records together.

pub(crate) mod batches;
#[cfg_attr(not(feature = "sam"), path = "absent.rs")]
mod file;
#[cfg_attr(not(feature = "sam"), allow(dead_code))]
pub(crate) mod header;
#[cfg_attr(not(feature = "sam"), allow(dead_code))]
mod sequenced;
pub(super) mod template;
