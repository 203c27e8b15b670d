use stringkin::{grammar, mem};

use stringkin::mem::Alphabet as _;
use stringkin::mem::Builder as _;
use stringkin::mem::Error as _;
use stringkin::mem::FORMAT_VERSION as _;
use stringkin::mem::Grammar as _;
use stringkin::mem::MAGIC as _;
use stringkin::mem::Occurrence as _;
use stringkin::mem::Record as _;
use stringkin::mem::RecordId as _;
use stringkin::mem::Strand as _;
fn any_grammar_rule_index_new(
    rules: &[mem::any_grammar::Rule],
    starts: &[mem::any_grammar::Symbol],
) -> Result<mem::any_grammar::RuleIndex, mem::any_grammar::RuleError> {
    mem::any_grammar::RuleIndex::new(rules, starts)
}
fn any_grammar_rule_index_count(this: &mem::any_grammar::RuleIndex, pattern: &[u8]) -> u64 {
    mem::any_grammar::RuleIndex::count(this, pattern)
}
fn any_grammar_rule_index_locate(
    this: &mem::any_grammar::RuleIndex,
    pattern: &[u8],
) -> impl Iterator<Item = mem::any_grammar::Place> {
    mem::any_grammar::RuleIndex::locate(this, pattern)
}
fn any_grammar_rule_index_mems(
    this: &mem::any_grammar::RuleIndex,
    query: &[u8],
    min_len: usize,
    min_count: u64,
) -> Vec<mem::any_grammar::RuleMem> {
    mem::any_grammar::RuleIndex::mems(this, query, min_len, min_count)
}
implements!(mem::any_grammar::RuleIndex: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn any_grammar_place_text(this: mem::any_grammar::Place) -> usize {
    mem::any_grammar::Place::text(this)
}
fn any_grammar_place_start(this: mem::any_grammar::Place) -> u64 {
    mem::any_grammar::Place::start(this)
}
implements!(mem::any_grammar::Place: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn any_grammar_rule_variants(this: mem::any_grammar::Rule) {
    match this {
        mem::any_grammar::Rule::Sequence(f0) => drop::<(Vec<mem::any_grammar::Symbol>,)>((f0,)),
        mem::any_grammar::Rule::Run(f0, f1) => drop::<(mem::any_grammar::Symbol, u64)>((f0, f1)),
    }
}
implements!(mem::any_grammar::Rule: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn any_grammar_rule_error_variants(this: mem::any_grammar::RuleError) {
    match this {
        mem::any_grammar::RuleError::Undefined(f0) => drop::<(u32,)>((f0,)),
        mem::any_grammar::RuleError::Empty(f0) => drop::<(u32,)>((f0,)),
        mem::any_grammar::RuleError::Cycle(f0) => drop::<(u32,)>((f0,)),
        mem::any_grammar::RuleError::RuleTooLong(f0) => drop::<(u32,)>((f0,)),
        mem::any_grammar::RuleError::TextsTooLong => {}
        mem::any_grammar::RuleError::TooLarge => {}
        _ => {}
    }
}
implements!(mem::any_grammar::RuleError: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn any_grammar_symbol_variants(this: mem::any_grammar::Symbol) {
    match this {
        mem::any_grammar::Symbol::Letter(f0) => drop::<(u8,)>((f0,)),
        mem::any_grammar::Symbol::Rule(f0) => drop::<(u32,)>((f0,)),
    }
}
implements!(mem::any_grammar::Symbol: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn any_grammar_rule_mem_span(this: &mem::any_grammar::RuleMem) -> std::ops::Range<usize> {
    mem::any_grammar::RuleMem::span(this)
}
fn any_grammar_rule_mem_place(this: &mem::any_grammar::RuleMem) -> mem::any_grammar::Place {
    mem::any_grammar::RuleMem::place(this)
}
fn any_grammar_rule_mem_count(this: &mem::any_grammar::RuleMem) -> u64 {
    mem::any_grammar::RuleMem::count(this)
}
implements!(mem::any_grammar::RuleMem: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn delta_value(this: &mem::Delta) -> f64 {
    mem::Delta::value(this)
}
fn delta_is_exact(this: &mem::Delta) -> bool {
    mem::Delta::is_exact(this)
}
implements!(mem::Delta: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn every_variants(this: mem::Every) {
    match this {
        mem::Every::Record => {}
        mem::Every::Source => {}
        _ => {}
    }
}
implements!(mem::Every: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn index_delta(this: &mem::Index) -> mem::Delta {
    mem::Index::delta(this)
}
fn index_new(grammar: grammar::Grammar) -> mem::Index {
    mem::Index::new(grammar)
}
fn index_with_threads(grammar: grammar::Grammar, threads: usize) -> mem::Index {
    mem::Index::with_threads(grammar, threads)
}
fn index_open(path: impl AsRef<std::path::Path>) -> Result<mem::Index, grammar::Error> {
    mem::Index::open(path)
}
fn index_read_from(reader: impl std::io::Read) -> Result<mem::Index, grammar::Error> {
    mem::Index::read_from(reader)
}
fn index_from_bytes(bytes: Vec<u8>) -> Result<mem::Index, grammar::Error> {
    mem::Index::from_bytes(bytes)
}
fn index_write_to(this: &mem::Index, writer: impl std::io::Write) -> std::io::Result<u64> {
    mem::Index::write_to(this, writer)
}
fn index_save(this: &mem::Index, path: impl AsRef<std::path::Path>) -> Result<(), grammar::Error> {
    mem::Index::save(this, path)
}
fn index_verify(this: &mem::Index) -> Result<(), grammar::Error> {
    mem::Index::verify(this)
}
fn index_grammar<'t>(this: &'t mem::Index) -> &'t grammar::Grammar {
    mem::Index::grammar(this)
}
fn index_seed_count(this: &mem::Index) -> usize {
    mem::Index::seed_count(this)
}
fn index_seed_len(this: &mem::Index) -> usize {
    mem::Index::seed_len(this)
}
fn index_searcher<'t>(this: &'t mem::Index, options: mem::Options) -> mem::Searcher<'t> {
    mem::Index::searcher(this, options)
}
implements!(mem::Index: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn mem_span(this: &mem::Mem) -> std::ops::Range<usize> {
    mem::Mem::span(this)
}
fn mem_occurrence(this: &mem::Mem) -> grammar::Occurrence {
    mem::Mem::occurrence(this)
}
fn mem_count(this: &mem::Mem) -> Option<u64> {
    mem::Mem::count(this)
}
implements!(mem::Mem: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn options_new() -> mem::Options {
    mem::Options::new()
}
fn options_min_len(this: mem::Options, min_len: usize) -> mem::Options {
    mem::Options::min_len(this, min_len)
}
fn options_min_count(this: mem::Options, k: u64) -> mem::Options {
    mem::Options::min_count(this, k)
}
fn options_count(this: mem::Options, count: bool) -> mem::Options {
    mem::Options::count(this, count)
}
fn options_forward_only(this: mem::Options, forward_only: bool) -> mem::Options {
    mem::Options::forward_only(this, forward_only)
}
fn options_every(this: mem::Options, every: mem::Every) -> mem::Options {
    mem::Options::every(this, every)
}
fn options_strategy(this: mem::Options, strategy: mem::Strategy) -> mem::Options {
    mem::Options::strategy(this, strategy)
}
implements!(mem::Options: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn strategy_variants(this: mem::Strategy) {
    match this {
        mem::Strategy::Auto => {}
        mem::Strategy::Seeds => {}
        mem::Strategy::Cuts => {}
        mem::Strategy::AnyGrammar => {}
        _ => {}
    }
}
implements!(mem::Strategy: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn overlap_from(this: &mem::Overlap) -> grammar::RecordId {
    mem::Overlap::from(this)
}
fn overlap_from_strand(this: &mem::Overlap) -> grammar::Strand {
    mem::Overlap::from_strand(this)
}
fn overlap_to(this: &mem::Overlap) -> grammar::RecordId {
    mem::Overlap::to(this)
}
fn overlap_to_strand(this: &mem::Overlap) -> grammar::Strand {
    mem::Overlap::to_strand(this)
}
fn overlap_len(this: &mem::Overlap) -> usize {
    mem::Overlap::len(this)
}
implements!(mem::Overlap: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn searcher_overlaps(this: &mut mem::Searcher<'_>, record: grammar::RecordId) -> Vec<mem::Overlap> {
    mem::Searcher::overlaps(this, record)
}
fn searcher_all_overlaps(
    this: &mut mem::Searcher<'_>,
    record: grammar::RecordId,
) -> Vec<mem::Overlap> {
    mem::Searcher::all_overlaps(this, record)
}
fn searcher_maximal_pairs<'t>(this: &'t mut mem::Searcher<'_>, query: &[u8]) -> &'t [mem::Mem] {
    mem::Searcher::maximal_pairs(this, query)
}
fn searcher_rare_mems<'t>(
    this: &'t mut mem::Searcher<'_>,
    query: &[u8],
    at_most: u64,
) -> &'t [mem::Mem] {
    mem::Searcher::rare_mems(this, query, at_most)
}
fn searcher_mems<'t, 'a>(this: &'t mut mem::Searcher<'a>, query: &[u8]) -> &'t [mem::Mem] {
    mem::Searcher::mems(this, query)
}
fn searcher_mems_of_each<'a>(
    this: &mut mem::Searcher<'a>,
    queries: &[&[u8]],
    each: impl FnMut(usize, &[mem::Mem]),
) {
    mem::Searcher::mems_of_each(this, queries, each)
}
fn searcher_count<'a>(this: &mut mem::Searcher<'a>, pattern: &[u8]) -> u64 {
    mem::Searcher::count(this, pattern)
}
fn searcher_locate<'a>(
    this: &mut mem::Searcher<'a>,
    pattern: &[u8],
    limit: usize,
) -> Vec<grammar::Occurrence> {
    mem::Searcher::locate(this, pattern, limit)
}
fn searcher_matching_statistics(
    this: &mut mem::Searcher<'_>,
    query: &[u8],
) -> impl ExactSizeIterator<Item = (usize, Option<grammar::Occurrence>)> {
    mem::Searcher::matching_statistics(this, query)
}
fn searcher_phrases(this: &mut mem::Searcher<'_>, query: &[u8]) -> Vec<mem::Phrase> {
    mem::Searcher::phrases(this, query)
}
implements!(mem::Searcher<'static>: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn phrase_span(this: &mem::Phrase) -> std::ops::Range<usize> {
    mem::Phrase::span(this)
}
fn phrase_occurrence(this: &mem::Phrase) -> Option<grammar::Occurrence> {
    mem::Phrase::occurrence(this)
}
implements!(mem::Phrase: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
