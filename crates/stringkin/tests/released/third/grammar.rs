use stringkin::{core, grammar};

use stringkin::grammar::graph::Parent as _;
use stringkin::grammar::graph::Parent::Rule as _;
use stringkin::grammar::graph::Parent::Segment as _;
use stringkin::grammar::graph::Place as _;
use stringkin::grammar::graph::Rule as _;
use stringkin::grammar::graph::Rules as _;
use stringkin::grammar::graph::Signed as _;
use stringkin::grammar::graph::SymbolId as _;
use stringkin::grammar::graph::Symbols as _;
implements!(grammar::graph::Parent: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn graph_rules_symbols(this: &grammar::graph::Rules) -> &grammar::graph::Symbols {
    grammar::graph::Rules::symbols(this)
}
fn graph_rules_kmer_len(this: &grammar::graph::Rules) -> usize {
    grammar::graph::Rules::kmer_len(this)
}
fn graph_rules_each_place(
    this: &grammar::graph::Rules,
    query: &core::Query<'_>,
    span: std::ops::Range<usize>,
    each: impl FnMut(usize, bool),
) {
    grammar::graph::Rules::each_place(this, query, span, each)
}
fn graph_rules_parents(
    this: &grammar::graph::Rules,
    id: grammar::graph::SymbolId,
) -> impl Iterator<Item = grammar::graph::Parent> {
    grammar::graph::Rules::parents(this, id)
}
fn graph_rules_rule_above(
    this: &grammar::graph::Rules,
    child: grammar::graph::SymbolId,
    rule: grammar::graph::SymbolId,
    slot: usize,
) -> Option<(grammar::graph::Rule<'_>, bool)> {
    grammar::graph::Rules::rule_above(this, child, rule, slot)
}
fn graph_rules_first_occurrence(
    this: &grammar::graph::Rules,
    place: grammar::graph::Place,
    len: u64,
    both_strands: bool,
) -> grammar::Occurrence {
    grammar::graph::Rules::first_occurrence(this, place, len, both_strands)
}
fn graph_rules_each_occurrence<B>(
    this: &grammar::graph::Rules,
    place: grammar::graph::Place,
    len: u64,
    both_strands: bool,
    each: &mut impl FnMut(grammar::Occurrence) -> std::ops::ControlFlow<B>,
) -> std::ops::ControlFlow<B> {
    grammar::graph::Rules::each_occurrence::<B>(this, place, len, both_strands, each)
}
implements!(grammar::graph::Rules: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn graph_rule_size(this: &grammar::graph::Rule<'_>) -> usize {
    grammar::graph::Rule::size(this)
}
fn graph_rule_is_run(this: &grammar::graph::Rule<'_>) -> bool {
    grammar::graph::Rule::is_run(this)
}
fn graph_rule_child(this: &grammar::graph::Rule<'_>, slot: usize) -> grammar::graph::Signed {
    grammar::graph::Rule::child(this, slot)
}
fn graph_rule_child_on(
    this: &grammar::graph::Rule<'_>,
    index: usize,
    flipped: bool,
) -> grammar::graph::Signed {
    grammar::graph::Rule::child_on(this, index, flipped)
}
fn graph_rule_repeats(this: &grammar::graph::Rule<'_>) -> u64 {
    grammar::graph::Rule::repeats(this)
}
fn graph_rule_offset(this: &grammar::graph::Rule<'_>, slot: usize) -> u64 {
    grammar::graph::Rule::offset(this, slot)
}
fn graph_signed_id(this: grammar::graph::Signed) -> grammar::graph::SymbolId {
    grammar::graph::Signed::id(this)
}
fn graph_signed_is_flipped(this: grammar::graph::Signed) -> bool {
    grammar::graph::Signed::is_flipped(this)
}
fn graph_signed_flipped_if(this: grammar::graph::Signed, flip: bool) -> grammar::graph::Signed {
    grammar::graph::Signed::flipped_if(this, flip)
}
implements!(grammar::graph::Signed: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn graph_symbol_id_index(this: grammar::graph::SymbolId) -> usize {
    grammar::graph::SymbolId::index(this)
}
fn graph_symbol_id_signed(this: grammar::graph::SymbolId, flipped: bool) -> grammar::graph::Signed {
    grammar::graph::SymbolId::signed(this, flipped)
}
implements!(grammar::graph::SymbolId: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn graph_symbols_spell(
    this: &grammar::graph::Symbols,
    symbol: grammar::graph::Signed,
    range: std::ops::Range<u64>,
    out: &mut Vec<u8>,
) {
    grammar::graph::Symbols::spell(this, symbol, range, out)
}
fn graph_symbols_len(this: &grammar::graph::Symbols) -> usize {
    grammar::graph::Symbols::len(this)
}
fn graph_symbols_is_empty(this: &grammar::graph::Symbols) -> bool {
    grammar::graph::Symbols::is_empty(this)
}
fn graph_symbols_leaf_count(this: &grammar::graph::Symbols) -> usize {
    grammar::graph::Symbols::leaf_count(this)
}
fn graph_symbols_id(this: &grammar::graph::Symbols, index: usize) -> grammar::graph::SymbolId {
    grammar::graph::Symbols::id(this, index)
}
fn graph_symbols_ids(
    this: &grammar::graph::Symbols,
) -> impl DoubleEndedIterator<Item = grammar::graph::SymbolId> {
    grammar::graph::Symbols::ids(this)
}
fn graph_symbols_roots(
    this: &grammar::graph::Symbols,
) -> impl ExactSizeIterator<Item = grammar::graph::Signed> {
    grammar::graph::Symbols::roots(this)
}
fn graph_symbols_segment(
    this: &grammar::graph::Symbols,
    index: usize,
) -> (u64, grammar::graph::Signed) {
    grammar::graph::Symbols::segment(this, index)
}
fn graph_symbols_rule(
    this: &grammar::graph::Symbols,
    id: grammar::graph::SymbolId,
) -> Option<grammar::graph::Rule<'_>> {
    grammar::graph::Symbols::rule(this, id)
}
fn graph_symbols_span(this: &grammar::graph::Symbols, id: grammar::graph::SymbolId) -> u64 {
    grammar::graph::Symbols::span(this, id)
}
fn graph_symbols_advance(this: &grammar::graph::Symbols, id: grammar::graph::SymbolId) -> u64 {
    grammar::graph::Symbols::advance(this, id)
}
fn graph_symbols_count(this: &grammar::graph::Symbols, symbol: grammar::graph::Signed) -> u64 {
    grammar::graph::Symbols::count(this, symbol)
}
fn graph_symbols_weight(
    this: &grammar::graph::Symbols,
    symbol: grammar::graph::Signed,
    both_strands: bool,
) -> u64 {
    grammar::graph::Symbols::weight(this, symbol, both_strands)
}
implements!(grammar::graph::Symbols: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn genome_id_new(index: usize) -> grammar::GenomeId {
    grammar::GenomeId::new(index)
}
fn occurrence_new(
    record: grammar::RecordId,
    start: u64,
    strand: grammar::Strand,
) -> grammar::Occurrence {
    grammar::Occurrence::new(record, start, strand)
}
fn record_id_new(index: usize) -> grammar::RecordId {
    grammar::RecordId::new(index)
}
fn grammar_compact_with_progress(
    this: &grammar::Grammar,
    threads: usize,
    progress: impl FnMut(&str, u64, u64) -> std::ops::ControlFlow<()>,
) -> Result<grammar::Grammar, core::index_file::Error> {
    grammar::Grammar::compact_with_progress(this, threads, progress)
}
fn grammar_symbols(
    this: &grammar::Grammar,
) -> Result<&grammar::graph::Symbols, core::index_file::Error> {
    grammar::Grammar::symbols(this)
}
fn grammar_rules(
    this: &grammar::Grammar,
    kmer_len: usize,
) -> Result<grammar::graph::Rules, core::index_file::Error> {
    grammar::Grammar::rules(this, kmer_len)
}
