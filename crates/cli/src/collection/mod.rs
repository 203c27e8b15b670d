//! What the commands on a collection share: opening `REF`, reading queries, printing matches.

mod build;
mod formats;
mod matches;
mod queries;
mod reference;

pub(crate) use build::Assembly;
pub(crate) use matches::{Finder, MatchArgs, parse_limit};
pub(crate) use queries::{BATCH_LEN, Queries, for_each_pattern};
pub(crate) use reference::{Opened, ReferenceArgs, alphabet_of};

use stringkin_mem::{Grammar, Occurrence, Strand};

/// The columns of `mem`.
pub(crate) const MATCH_COLUMNS: [&str; 6] =
    ["query", "start", "end", "target", "target_start", "strand"];

/// The columns `target`, `target_start` and `strand`.
#[inline]
pub(crate) fn place(grammar: &Grammar, occurrence: Occurrence) -> (&[u8], u64, char) {
    (grammar.record(occurrence.record()).name(), occurrence.start(), sign(occurrence.strand()))
}

#[inline]
pub(crate) fn sign(strand: Strand) -> char {
    if strand == Strand::Forward { '+' } else { '-' }
}

/// Where each record starts if all are laid end to end.
pub(crate) fn record_starts(grammar: &Grammar) -> Vec<u64> {
    let step = |end: &mut u64, len| Some(std::mem::replace(end, *end + len));
    grammar.records().map(|record| record.len()).scan(0, step).collect()
}
