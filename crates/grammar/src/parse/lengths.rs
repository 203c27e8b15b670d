//! The two lengths that the whole parse turns on.

/// Every stretch of this many letters lies in exactly one leaf of the parse.
pub const MIN_KMER_LEN: usize = 19;
/// Neighbouring symbols share this many letters. The *junction* at `r` is the shared `r..r + OVERLAP`.
pub const OVERLAP: usize = MIN_KMER_LEN - 1;
