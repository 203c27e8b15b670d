use stringkin::{core, grammar, mem};

use stringkin_approx::Amplification as _;
use stringkin_approx::Finder as _;
use stringkin_approx::Hit as _;
use stringkin_approx::Product as _;
use stringkin_approx::Tolerance as _;
fn finder_count(
    this: &mut stringkin_approx::Finder,
    search: &mut stringkin_engine::Search<'_>,
    pattern: &[u8],
    tolerance: mem::Tolerance,
) -> Result<u64, core::index_file::Error> {
    stringkin_approx::Finder::count(this, search, pattern, tolerance)
}
fn finder_locate(
    this: &mut stringkin_approx::Finder,
    search: &mut stringkin_engine::Search<'_>,
    pattern: &[u8],
    tolerance: mem::Tolerance,
    limit: usize,
) -> Result<Vec<mem::Hit>, core::index_file::Error> {
    stringkin_approx::Finder::locate(this, search, pattern, tolerance, limit)
}
implements!(stringkin_approx::Finder: Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn hit_occurrence(this: &mem::Hit) -> grammar::Occurrence {
    stringkin_approx::Hit::occurrence(this)
}
fn hit_end(this: &mem::Hit) -> u64 {
    stringkin_approx::Hit::end(this)
}
fn hit_errors(this: &mem::Hit) -> usize {
    stringkin_approx::Hit::errors(this)
}
implements!(stringkin_approx::Hit: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn amplification_new(sites: [Vec<mem::Hit>; 2], max_len: u64) -> mem::Amplification {
    stringkin_approx::Amplification::new(sites, max_len)
}
fn amplification_sites(this: &mem::Amplification) -> [&[mem::Hit]; 2] {
    stringkin_approx::Amplification::sites(this)
}
fn amplification_each_product<E: From<std::io::Error>>(
    this: &mem::Amplification,
    each: impl FnMut(mem::Product) -> Result<(), E>,
) -> Result<(), E> {
    stringkin_approx::Amplification::each_product::<E>(this, each)
}
fn amplification_may_hide_a_product(
    grammar: &grammar::Grammar,
    site: &mem::Hit,
    len: u64,
) -> Result<bool, core::index_file::Error> {
    stringkin_approx::Amplification::may_hide_a_product(grammar, site, len)
}
implements!(stringkin_approx::Amplification: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn product_record(this: &mem::Product) -> grammar::RecordId {
    stringkin_approx::Product::record(this)
}
fn product_span(this: &mem::Product) -> std::ops::Range<u64> {
    stringkin_approx::Product::span(this)
}
fn product_strand(this: &mem::Product) -> grammar::Strand {
    stringkin_approx::Product::strand(this)
}
fn product_errors(this: &mem::Product) -> [usize; 2] {
    stringkin_approx::Product::errors(this)
}
implements!(stringkin_approx::Product: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const fn tolerance_mismatches(k: usize) -> mem::Tolerance {
    stringkin_approx::Tolerance::mismatches(k)
}
const fn tolerance_edits(k: usize) -> mem::Tolerance {
    stringkin_approx::Tolerance::edits(k)
}
const fn tolerance_fixed_end(this: mem::Tolerance, n: usize) -> mem::Tolerance {
    stringkin_approx::Tolerance::fixed_end(this, n)
}
const fn tolerance_degenerate(this: mem::Tolerance, degenerate: bool) -> mem::Tolerance {
    stringkin_approx::Tolerance::degenerate(this, degenerate)
}
const fn tolerance_is_degenerate(this: mem::Tolerance) -> bool {
    stringkin_approx::Tolerance::is_degenerate(this)
}
fn tolerance_check(this: mem::Tolerance, len: usize) -> Result<(), core::index_file::Error> {
    stringkin_approx::Tolerance::check(this, len)
}
implements!(stringkin_approx::Tolerance: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
