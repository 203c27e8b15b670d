//! One source as a search sees it: the codes of the tokens that it compares, and a key for each
//! window. Windows with equal keys start a clone.

use std::hint::select_unpredictable as select;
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
    if any_literals {
        let kinds =
            source.parameters.iter().zip(0..).map(|(parameter, index)| match parameter.kind {
                Kind::Number => number,
                Kind::String => string,
                _ => index,
            });
        let symbols: Vec<i32> = kinds.collect();
        for code in &mut codes {
            let fixed = select(truth_values.contains(code), boolean, *code);
            *code = select(*code < 0, fixed, *symbols.get((*code).max(0) as usize).unwrap_or(&0));
        }
    }
    // The spelling and the last place of each parameter, after a spare entry for fixed tokens.
    let mut seen = vec![(0, -1)];
    seen.extend(source.parameters.iter().map(|parameter| (parameter.spelling, -1)));
    let mut spellings = vec![0; codes.len()];
    for (at, (code, spelling)) in (0..).zip(codes.iter_mut().zip(&mut spellings)) {
        let (its_spelling, last) = &mut seen[(*code + 1).max(0) as usize];
        let distance = select(*last < 0, FIRST, at - *last);
        *last = at;
        *spelling = select(*code < 0, *code, *its_spelling);
        *code = select(*code < 0, *code, distance);
    }
    (codes, spellings)
}
