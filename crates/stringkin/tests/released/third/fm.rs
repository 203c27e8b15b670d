use stringkin::{core, fm};

use stringkin::fm::Error as _;
use stringkin::fm::FmIndex as _;
use stringkin::fm::Hit as _;
use stringkin::fm::with_bwt as _;
fn fm_index_of_dna(
    strings: impl IntoIterator<Item = impl AsRef<[u8]>>,
) -> Result<fm::FmIndex, core::index_file::Error> {
    fm::FmIndex::of_dna(strings)
}
fn fm_index_of_bytes(
    strings: impl IntoIterator<Item = impl AsRef<[u8]>>,
) -> Result<fm::FmIndex, core::index_file::Error> {
    fm::FmIndex::of_bytes(strings)
}
fn fm_index_count(this: &fm::FmIndex, pattern: &[u8]) -> usize {
    fm::FmIndex::count(this, pattern)
}
fn fm_index_count_each(this: &fm::FmIndex, patterns: &[&[u8]]) -> Vec<usize> {
    fm::FmIndex::count_each(this, patterns)
}
fn fm_index_locate(this: &fm::FmIndex, pattern: &[u8]) -> Vec<fm::Hit> {
    fm::FmIndex::locate(this, pattern)
}
implements!(fm::FmIndex: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn hit_string(this: &fm::Hit) -> usize {
    fm::Hit::string(this)
}
fn hit_start(this: &fm::Hit) -> u64 {
    fm::Hit::start(this)
}
fn hit_is_reverse(this: &fm::Hit) -> bool {
    fm::Hit::is_reverse(this)
}
implements!(fm::Hit: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
