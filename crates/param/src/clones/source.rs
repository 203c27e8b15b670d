//! One file's tokens, as symbols and line numbers.

use std::hash::BuildHasher;
use std::ops::{Range, RangeInclusive};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::lexer::Kind;
use super::omitted::{Omission, Omitted, Scanner};
use super::{Language, labels, tokenize};
use crate::Error;
use crate::code::label;

/// A source file, ready for [`find`](super::find) and [`search`](super::search). It keeps 8 bytes
/// for each token and for each distinct name or literal, and no text.
#[derive(Clone, Debug, Default)]
pub struct Source {
    /// The label of each fixed token, and for each other its index in `parameters`.
    pub(super) symbols: Vec<i32>,
    pub(super) parameters: Vec<Parameter>,
    first_lines: Vec<u32>,
    /// The index and last line of each token that spans lines.
    last_lines: Vec<(u32, u32)>,
    omitted: Omitted,
}

/// A distinct name or literal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parameter {
    pub(super) kind: Kind,
    /// A hash of its text, as a label.
    pub(super) spelling: i32,
}

impl Source {
    /// Reads `text`, which is UTF-8 or another superset of ASCII, and need not be valid code.
    ///
    /// # Errors
    ///
    /// If it has 2³¹ tokens or lines, or more.
    pub fn new(language: Language, text: &[u8]) -> Result<Self, Error> {
        let mut source = Self::default();
        // Most files then never grow the table.
        let capacity = (text.len() / 48).min(1 << 12);
        let mut indexes = FxHashMap::with_capacity_and_hasher(capacity, FxBuildHasher);
        let mut scanner = Scanner::new(language, text);
        let mut tokens = tokenize(language, text);
        while let Some(token) = tokens.next() {
            let at = source.len();
            let (first_line, last_line) = token.lines().into_inner();
            if at.max(last_line) >= i32::MAX as usize {
                return Err(Error::TooMuchSource);
            }
            source.symbols.push(if token.is_fixed() {
                labels::of(token.text())
            } else {
                *indexes.entry(token.text()).or_insert_with(|| {
                    let spelling = label(FxBuildHasher.hash_one(token.text()) as usize % (1 << 30));
                    source.parameters.push(Parameter { kind: token.kind, spelling });
                    source.parameters.len() as i32 - 1
                })
            });
            source.first_lines.push(first_line as u32);
            if last_line > first_line {
                source.last_lines.push((at as u32, last_line as u32));
            }
            scanner.push(at, token, &tokens);
        }
        source.omitted = scanner.finish(source.len());
        source.symbols.shrink_to_fit();
        source.parameters.shrink_to_fit();
        source.first_lines.shrink_to_fit();
        Ok(source)
    }

    /// The number of tokens.
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// Whether it has nothing but comments and layout.
    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty()
    }

    /// The ranges of tokens that remain, in order. None is empty.
    pub(super) fn without(&self, omits: impl Fn(Omission) -> bool) -> Vec<Range<usize>> {
        let gaps = self.omitted.iter().filter(|(_, omission)| omits(*omission));
        let (mut kept, mut start) = (Vec::new(), 0);
        for gap in gaps.map(|(tokens, _)| tokens).chain([&(self.len()..self.len())]) {
            if start < gap.start {
                kept.push(start..gap.start);
            }
            start = start.max(gap.end);
        }
        kept
    }

    /// The line on which each token begins.
    pub(super) fn first_lines(&self) -> &[u32] {
        &self.first_lines
    }

    pub(super) fn lines(&self, tokens: Range<usize>) -> RangeInclusive<usize> {
        let last = tokens.end - 1;
        let spanning = self.last_lines.binary_search_by_key(&last, |&(token, _)| token as usize);
        let last_line = spanning.map_or(self.first_lines[last], |found| self.last_lines[found].1);
        self.first_lines[tokens.start] as usize..=last_line as usize
    }
}
