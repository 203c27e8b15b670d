//! The codes of the tokens that cannot be renamed. They are the same in every file and language.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::Language;
use super::lexer::{DIRECTIVES, OPERATORS};
use crate::code::label;

/// What stands for each kind of literal, where any matches any other of its kind.
pub(super) const NUMBER: &str = "<number>";
pub(super) const STRING: &str = "<string>";
pub(super) const BOOLEAN: &str = "<boolean>";

pub(super) const TRUTH_VALUES: [&str; 4] = ["true", "false", "True", "False"];

/// No two fixed tokens share a label.
pub(super) fn of(text: impl AsRef<[u8]>) -> i32 {
    let mix = |hash: u32, &byte: &u8| hash.wrapping_mul(263) ^ u32::from(byte);
    label(text.as_ref().iter().fold(1, mix) as usize % (1 << 30))
}

/// The fixed token with this label.
pub(super) fn text(label: i32) -> &'static str {
    static TEXTS: LazyLock<FxHashMap<i32, String>> =
        LazyLock::new(|| fixed_tokens().map(|text| (of(&text), text)).collect());
    &TEXTS[&label]
}

fn fixed_tokens() -> impl Iterator<Item = String> {
    let keywords = Language::ALL.iter().flat_map(|language| language.syntax().keywords());
    let others = OPERATORS.split(' ').chain(DIRECTIVES.split(' ')).chain([NUMBER, STRING, BOOLEAN]);
    keywords.chain(others).map(String::from).chain(('!'..='\x7f').map(String::from))
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_two_fixed_tokens_share_a_label() {
        for token in super::fixed_tokens() {
            assert_eq!(super::text(super::of(&token)), token);
        }
    }
}
