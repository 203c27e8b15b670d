use stringkin::{core, grammar, mem};

use stringkin_engine::EachQuery as _;
use stringkin_engine::Flank as _;
use stringkin_engine::Index as _;
use stringkin_engine::Mem as _;
use stringkin_engine::Places as _;
use stringkin_engine::Request as _;
use stringkin_engine::Search as _;
use stringkin_engine::Segment as _;
use stringkin_engine::Side as _;
use stringkin_engine::Side::After as _;
use stringkin_engine::Side::Before as _;
use stringkin_engine::Tuning as _;
fn request_fields(this: stringkin_engine::Request) {
    let _: usize = this.min_len;
    let _: u64 = this.min_count;
    let _: bool = this.count;
    let _: bool = this.forward_only;
    let _: bool = this.any_grammar;
}
fn request_new(min_len: usize) -> stringkin_engine::Request {
    stringkin_engine::Request::new(min_len)
}
implements!(stringkin_engine::Request: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn index_new(
    grammar: grammar::Grammar,
    threads: usize,
    tuning: stringkin_engine::Tuning,
    progress: core::index_file::Progress<'_>,
) -> Result<stringkin_engine::Index, core::index_file::Error> {
    stringkin_engine::Index::new(grammar, threads, tuning, progress)
}
fn index_check(this: &stringkin_engine::Index) -> Result<(), core::index_file::Error> {
    stringkin_engine::Index::check(this)
}
fn index_verify(
    this: &stringkin_engine::Index,
    progress: core::index_file::Progress<'_>,
) -> Result<(), core::index_file::Error> {
    stringkin_engine::Index::verify(this, progress)
}
fn index_grammar(this: &stringkin_engine::Index) -> &grammar::Grammar {
    stringkin_engine::Index::grammar(this)
}
fn index_search(
    this: &stringkin_engine::Index,
    request: stringkin_engine::Request,
) -> stringkin_engine::Search<'_> {
    stringkin_engine::Index::search(this, request)
}
implements!(stringkin_engine::Index: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn mem_span(this: &mem::Mem) -> std::ops::Range<usize> {
    stringkin_engine::Mem::span(this)
}
fn mem_occurrence(this: &mem::Mem) -> grammar::Occurrence {
    stringkin_engine::Mem::occurrence(this)
}
fn mem_count(this: &mem::Mem) -> Option<u64> {
    stringkin_engine::Mem::count(this)
}
implements!(stringkin_engine::Mem: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn flank_fields(this: stringkin_engine::Flank) {
    let _: Vec<u8> = this.letters;
    let _: stringkin_engine::Places = this.places;
}
implements!(stringkin_engine::Flank: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn places_before(occurrence: grammar::Occurrence, len: usize) -> stringkin_engine::Places {
    stringkin_engine::Places::before(occurrence, len)
}
fn places_by_strand(this: stringkin_engine::Places) -> [stringkin_engine::Places; 2] {
    stringkin_engine::Places::by_strand(this)
}
fn places_count(this: &stringkin_engine::Places) -> u64 {
    stringkin_engine::Places::count(this)
}
implements!(stringkin_engine::Places: Clone + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(stringkin_engine::Side: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn segment_letters(this: &stringkin_engine::Segment<'_, '_>) -> usize {
    stringkin_engine::Segment::letters(this)
}
fn segment_count(
    this: &mut stringkin_engine::Segment<'_, '_>,
    span: std::ops::Range<usize>,
) -> u64 {
    stringkin_engine::Segment::count(this, span)
}
fn segment_is_shared(
    this: &mut stringkin_engine::Segment<'_, '_>,
    span: std::ops::Range<usize>,
    needed: usize,
    each: u64,
) -> bool {
    stringkin_engine::Segment::is_shared(this, span, needed, each)
}
implements!(stringkin_engine::Segment<'static, 'static>: Send + Sync + std::panic::RefUnwindSafe);
fn search_flanks(
    this: &mut stringkin_engine::Search<'_>,
    places: &stringkin_engine::Places,
    argument2: (stringkin_engine::Side, usize),
    allowance: &mut u64,
) -> Result<Option<Vec<stringkin_engine::Flank>>, core::index_file::Error> {
    stringkin_engine::Search::flanks(this, places, argument2, allowance)
}
fn search_each_place(
    this: &mut stringkin_engine::Search<'_>,
    places: &stringkin_engine::Places,
    each: &mut dyn FnMut(grammar::Occurrence) -> Result<(), core::index_file::Error>,
) -> Result<(), core::index_file::Error> {
    stringkin_engine::Search::each_place(this, places, each)
}
fn search_mems<'this>(
    this: &'this mut stringkin_engine::Search<'_>,
    query: &[u8],
) -> Result<&'this [mem::Mem], core::index_file::Error> {
    stringkin_engine::Search::mems(this, query)
}
fn search_each_query(
    this: &mut stringkin_engine::Search<'_>,
    queries: &[&[u8]],
    enough: &[usize],
    each: stringkin_engine::EachQuery<'_>,
) -> Result<(), core::index_file::Error> {
    stringkin_engine::Search::each_query(this, queries, enough, each)
}
fn search_maximal_pairs<'this>(
    this: &'this mut stringkin_engine::Search<'_>,
    query: &[u8],
) -> Result<&'this [mem::Mem], core::index_file::Error> {
    stringkin_engine::Search::maximal_pairs(this, query)
}
fn search_count(
    this: &mut stringkin_engine::Search<'_>,
    pattern: &[u8],
) -> Result<u64, core::index_file::Error> {
    stringkin_engine::Search::count(this, pattern)
}
fn search_locate(
    this: &mut stringkin_engine::Search<'_>,
    pattern: &[u8],
    limit: usize,
) -> Result<Vec<grammar::Occurrence>, core::index_file::Error> {
    stringkin_engine::Search::locate(this, pattern, limit)
}
fn search_places(
    this: &mut stringkin_engine::Search<'_>,
    letters: &[u8],
    most_rows: usize,
) -> Result<Option<stringkin_engine::Places>, core::index_file::Error> {
    stringkin_engine::Search::places(this, letters, most_rows)
}
fn search_with_segment<'a, T>(
    this: &mut stringkin_engine::Search<'a>,
    letters: &[u8],
    grouping: grammar::Grouping,
    ask: impl FnOnce(&mut stringkin_engine::Segment<'_, 'a>) -> T,
) -> Result<T, core::index_file::Error> {
    stringkin_engine::Search::with_segment::<T>(this, letters, grouping, ask)
}
fn search_stop_on<'a>(
    this: &mut stringkin_engine::Search<'a>,
    flag: &'a std::sync::atomic::AtomicBool,
) {
    stringkin_engine::Search::stop_on(this, flag)
}
fn search_index<'a>(this: &stringkin_engine::Search<'a>) -> &'a stringkin_engine::Index {
    stringkin_engine::Search::index(this)
}
fn search_has_reverse_strand<'a>(this: &stringkin_engine::Search<'a>) -> bool {
    stringkin_engine::Search::has_reverse_strand(this)
}
fn search_check<'a>(
    this: &mut stringkin_engine::Search<'a>,
) -> Result<(), core::index_file::Error> {
    stringkin_engine::Search::check(this)
}
implements!(stringkin_engine::Search<'static>: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(stringkin_engine::Tuning: Clone + Copy + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
