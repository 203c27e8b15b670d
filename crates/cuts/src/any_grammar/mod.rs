//! MEMs, k-MEMs, counts and occurrences on any run-length grammar, without expanding it.
//!
//! This is the index of Sections 3, 4 and 7 of Navarro, "Computing MEMs and Relatives on Repetitive
//! Text Collections". It asks nothing of the grammar, which may come from RePair, from an LZ parse
//! or from your own program, and may spell up to 2⁶⁴ − 1 letters. Each byte matches itself alone.
//!
//! An occurrence of two letters or more has a lowest rule that contains it, and there it crosses a
//! first boundary between two children. Each boundary is a point on a grid: its column is the rank
//! of the text on its left, read backwards, and its row is the rank of the text on its right. The
//! occurrences that are cut at one position of the pattern are then the points of one rectangle.
//!
//! ```
//! use stringkin_cuts::any_grammar::{Rule, RuleIndex, Symbol};
//!
//! // "abc" a million million times, and then "d".
//! let rules = [
//!     Rule::Sequence(b"abc".map(Symbol::Letter).to_vec()),
//!     Rule::Run(Symbol::Rule(0), 1_000_000_000_000),
//!     Rule::Sequence(vec![Symbol::Rule(1), Symbol::Letter(b'd')]),
//! ];
//! let index = RuleIndex::new(&rules, &[Symbol::Rule(2)])?;
//! assert_eq!(index.count(b"cabca"), 999_999_999_998);
//!
//! let mems = index.mems(b"xxcabcdb", 2, 1);
//! assert_eq!(mems[0].span(), 2..7);
//! assert_eq!(mems[0].place().start(), 2_999_999_999_996);
//! # Ok::<(), stringkin_cuts::any_grammar::RuleError>(())
//! ```
//!
//! In the bounds, g is the size of the grammar, h its height, n the length of its texts, and m that
//! of the query.

mod compare;
mod fingerprints;
mod index;
mod occurrences;
mod patricia;
mod reader;
mod rules;
mod window;

pub use index::RuleIndex;
pub use occurrences::Place;
pub use rules::{Rule, RuleError, Symbol};
pub use window::RuleMem;
