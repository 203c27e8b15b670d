//! One source as a search sees it: the codes of the tokens that it compares, and a key for each
//! window. Windows with equal keys start a clone.

use std::ops::Range;

use super::lexer::Kind;
use super::links::NO_WINDOW;
use super::lists::windows_in_lists;
use super::windows::Windows;
use super::{Options, Source, labels};
use crate::code::FIRST;

pub(super) struct Encoded {
    /// The ranges of tokens that are compared.
    pub(super) kept: Vec<Range<usize>>,
    pub(super) codes: Vec<i32>,
    /// One for each code.
    pub(super) keys: Vec<u64>,
}

impl Encoded {
    pub(super) fn new(source: &Source, kept: Vec<Range<usize>>, options: Options) -> Self {
        let (codes, spellings) = codes_and_spellings(source, &kept, options.any_literals);
        let (mut keys, width) = (vec![NO_WINDOW; codes.len()], options.width());
        let mut windows = Windows::new(width);
        windows.roll(&codes, |at, fingerprint| keys[at] = fingerprint);
        if !options.keep_lists {
            // A window in a list is equal only to those with the same names and literals.
            let mut start = 0;
            for alike in windows_in_lists(&codes, width).chunk_by(|a, b| a == b) {
                if alike[0] {
                    let list = &spellings[start..start + alike.len() + width - 1];
                    windows.roll(list, |at, fingerprint| keys[start + at] = fingerprint);
                }
                start += alike.len();
            }
        }
        Self { kept, codes, keys }
    }
}

/// The codes of the kept tokens, and the same with a label for each parameter.
fn codes_and_spellings(
    source: &Source,
    kept: &[Range<usize>],
    any_literals: bool,
) -> (Vec<i32>, Vec<i32>) {
    let [number, string, boolean] =
        [labels::NUMBER, labels::STRING, labels::BOOLEAN].map(labels::of);
    let truth_values = labels::TRUTH_VALUES.map(labels::of);
    let mut codes = Vec::with_capacity(source.len());
    kept.iter().for_each(|tokens| codes.extend_from_slice(&source.symbols[tokens.clone()]));
    let mut spellings = vec![0; codes.len()];
    let mut last_seen = vec![None; source.parameters.len()];
    for (at, (code, spelling)) in (0..).zip(codes.iter_mut().zip(&mut spellings)) {
        (*code, *spelling) = match usize::try_from(*code) {
            Err(_) if any_literals && truth_values.contains(code) => (boolean, boolean),
            Err(_) => (*code, *code),
            Ok(index) => match source.parameters[index].kind {
                Kind::Number if any_literals => (number, number),
                Kind::String if any_literals => (string, string),
                _ => {
                    let distance = last_seen[index].replace(at).map_or(FIRST, |before| at - before);
                    (distance, source.parameters[index].spelling)
                }
            },
        };
    }
    (codes, spellings)
}
