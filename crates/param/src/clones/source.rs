//! One file's tokens, as codes and line numbers.

use std::ops::{Range, RangeInclusive};

use rustc_hash::FxHashMap;

use super::{Language, tokenize};
use crate::Error;
use crate::code::{FIRST, label};

/// A source file, ready for [`find`](super::find). It keeps 8 bytes for each token, and no text.
#[derive(Clone, Debug)]
pub struct Source {
    codes: Vec<i32>,
    first_lines: Vec<u32>,
    /// The index and last line of each token that spans lines.
    last_lines: Vec<(u32, u32)>,
}

impl Source {
    /// Reads `text`, which is UTF-8 or another superset of ASCII, and need not be valid code.
    ///
    /// # Errors
    ///
    /// If it has 2³¹ tokens or lines, or more.
    pub fn new(language: Language, text: &[u8]) -> Result<Self, Error> {
        let mut source =
            Self { codes: Vec::new(), first_lines: Vec::new(), last_lines: Vec::new() };
        let mut last_seen = FxHashMap::default();
        for (at, token) in tokenize(language, text).enumerate() {
            let (first_line, last_line) = token.lines().into_inner();
            if at.max(last_line) >= i32::MAX as usize {
                return Err(Error::TooMuchSource);
            }
            source.codes.push(if token.is_fixed() {
                fixed_label(token.text())
            } else {
                last_seen.insert(token.text(), at).map_or(FIRST, |before| (at - before) as i32)
            });
            source.first_lines.push(first_line as u32);
            if last_line > first_line {
                source.last_lines.push((at as u32, last_line as u32));
            }
        }
        source.codes.shrink_to_fit();
        source.first_lines.shrink_to_fit();
        Ok(source)
    }

    /// The number of tokens.
    pub fn len(&self) -> usize {
        self.codes.len()
    }

    /// Whether it has nothing but comments and layout.
    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    pub(super) fn codes(&self) -> &[i32] {
        &self.codes
    }

    pub(super) fn lines(&self, tokens: Range<usize>) -> RangeInclusive<usize> {
        let last = tokens.end - 1;
        let spanning = self.last_lines.binary_search_by_key(&last, |&(token, _)| token as usize);
        let last_line = spanning.map_or(self.first_lines[last], |found| self.last_lines[found].1);
        self.first_lines[tokens.start] as usize..=last_line as usize
    }
}

/// A label that is the same in every file and language. No two fixed tokens share one.
fn fixed_label(text: &[u8]) -> i32 {
    let hash = text.iter().fold(1u32, |hash, &byte| hash.wrapping_mul(263) ^ u32::from(byte));
    label(hash as usize % (1 << 30))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::super::lexer::{DIRECTIVES, OPERATORS};
    use super::*;

    #[test]
    fn no_two_fixed_tokens_share_a_label() {
        let keywords = Language::ALL.iter().flat_map(|language| language.syntax().keywords());
        let mut tokens: HashSet<Vec<u8>> = (0..=u8::MAX).map(|byte| vec![byte]).collect();
        tokens.extend(
            keywords
                .chain(OPERATORS.split(' '))
                .chain(DIRECTIVES.split(' '))
                .map(|text| text.as_bytes().to_vec()),
        );
        let labels: HashSet<i32> = tokens.iter().map(|text| fixed_label(text)).collect();
        assert_eq!(labels.len(), tokens.len());
    }
}
