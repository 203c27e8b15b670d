use stringkin::{core, grammar};

use stringkin_cuts::Cuts as _;
use stringkin_cuts::Found as _;
use stringkin_cuts::Goal as _;
use stringkin_cuts::Grids as _;
use stringkin_cuts::IsAbsent as _;
use stringkin_cuts::any_grammar::Place as _;
use stringkin_cuts::any_grammar::Rule as _;
use stringkin_cuts::any_grammar::Rule::Run as _;
use stringkin_cuts::any_grammar::Rule::Sequence as _;
use stringkin_cuts::any_grammar::RuleError as _;
use stringkin_cuts::any_grammar::RuleError::Cycle as _;
use stringkin_cuts::any_grammar::RuleError::Empty as _;
use stringkin_cuts::any_grammar::RuleError::RuleTooLong as _;
use stringkin_cuts::any_grammar::RuleError::TextsTooLong as _;
use stringkin_cuts::any_grammar::RuleError::TooLarge as _;
use stringkin_cuts::any_grammar::RuleError::Undefined as _;
use stringkin_cuts::any_grammar::RuleIndex as _;
use stringkin_cuts::any_grammar::RuleMem as _;
use stringkin_cuts::any_grammar::Symbol as _;
use stringkin_cuts::any_grammar::Symbol::Letter as _;
use stringkin_cuts::any_grammar::Symbol::Rule as _;
fn any_grammar_rule_index_new(
    rules: &[stringkin_cuts::any_grammar::Rule],
    starts: &[stringkin_cuts::any_grammar::Symbol],
) -> Result<stringkin_cuts::any_grammar::RuleIndex, stringkin_cuts::any_grammar::RuleError> {
    stringkin_cuts::any_grammar::RuleIndex::new(rules, starts)
}
fn any_grammar_rule_index_count(
    this: &stringkin_cuts::any_grammar::RuleIndex,
    pattern: &[u8],
) -> u64 {
    stringkin_cuts::any_grammar::RuleIndex::count(this, pattern)
}
fn any_grammar_rule_index_locate(
    this: &stringkin_cuts::any_grammar::RuleIndex,
    pattern: &[u8],
) -> impl Iterator<Item = stringkin_cuts::any_grammar::Place> {
    stringkin_cuts::any_grammar::RuleIndex::locate(this, pattern)
}
fn any_grammar_rule_index_mems(
    this: &stringkin_cuts::any_grammar::RuleIndex,
    query: &[u8],
    min_len: usize,
    min_count: u64,
) -> Vec<stringkin_cuts::any_grammar::RuleMem> {
    stringkin_cuts::any_grammar::RuleIndex::mems(this, query, min_len, min_count)
}
implements!(stringkin_cuts::any_grammar::RuleIndex: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn any_grammar_place_text(this: stringkin_cuts::any_grammar::Place) -> usize {
    stringkin_cuts::any_grammar::Place::text(this)
}
fn any_grammar_place_start(this: stringkin_cuts::any_grammar::Place) -> u64 {
    stringkin_cuts::any_grammar::Place::start(this)
}
implements!(stringkin_cuts::any_grammar::Place: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(stringkin_cuts::any_grammar::Rule: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(stringkin_cuts::any_grammar::RuleError: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(stringkin_cuts::any_grammar::Symbol: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn any_grammar_rule_mem_span(
    this: &stringkin_cuts::any_grammar::RuleMem,
) -> std::ops::Range<usize> {
    stringkin_cuts::any_grammar::RuleMem::span(this)
}
fn any_grammar_rule_mem_place(
    this: &stringkin_cuts::any_grammar::RuleMem,
) -> stringkin_cuts::any_grammar::Place {
    stringkin_cuts::any_grammar::RuleMem::place(this)
}
fn any_grammar_rule_mem_count(this: &stringkin_cuts::any_grammar::RuleMem) -> u64 {
    stringkin_cuts::any_grammar::RuleMem::count(this)
}
implements!(stringkin_cuts::any_grammar::RuleMem: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(stringkin_cuts::Grids: Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn goal_new(both_strands: bool) -> stringkin_cuts::Goal {
    stringkin_cuts::Goal::new(both_strands)
}
fn goal_counted(
    this: stringkin_cuts::Goal,
    min_len: usize,
    min_count: u64,
) -> stringkin_cuts::Goal {
    stringkin_cuts::Goal::counted(this, min_len, min_count)
}
implements!(stringkin_cuts::Goal: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn cuts_new<'a>(
    rules: &'a grammar::graph::Rules,
    grids: &'a stringkin_cuts::Grids,
    goal: stringkin_cuts::Goal,
) -> stringkin_cuts::Cuts<'a> {
    stringkin_cuts::Cuts::new(rules, grids, goal)
}
fn cuts_count<'a>(
    this: &mut stringkin_cuts::Cuts<'a>,
    query: &core::Query<'_>,
    span: std::ops::Range<usize>,
) -> u64 {
    stringkin_cuts::Cuts::count(this, query, span)
}
fn cuts_first_mem<'a>(
    this: &mut stringkin_cuts::Cuts<'a>,
    query: &core::Query<'_>,
    argument2: (usize, usize),
    lead: Option<std::ops::Range<usize>>,
    is_absent: stringkin_cuts::IsAbsent<'_>,
) -> Option<stringkin_cuts::Found> {
    stringkin_cuts::Cuts::first_mem(this, query, argument2, lead, is_absent)
}
fn cuts_each_primary<'a>(
    this: &mut stringkin_cuts::Cuts<'a>,
    query: &core::Query<'_>,
    span: std::ops::Range<usize>,
    most_copies: u64,
    each: impl FnMut(grammar::graph::Place) -> std::ops::ControlFlow<()>,
) -> bool {
    stringkin_cuts::Cuts::each_primary(this, query, span, most_copies, each)
}
implements!(stringkin_cuts::Cuts<'static>: Send + Sync + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn found_fields(this: stringkin_cuts::Found) {
    let _: std::ops::Range<usize> = this.span;
    let _: Option<grammar::Occurrence> = this.occurrence;
    let _: u64 = this.count;
}
implements!(stringkin_cuts::Found: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
