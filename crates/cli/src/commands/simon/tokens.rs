//! `--tokens`: each word between white space is one letter.

use std::collections::HashSet;

use anyhow::{Result, bail};
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Reads UTF-8, or UTF-16 with a byte-order mark. `label` names the source.
pub(super) fn decode(mut text: Vec<u8>, label: &str) -> Result<String> {
    let unit: Option<fn([u8; 2]) -> u16> = match text[..] {
        [0xFF, 0xFE, ..] => Some(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => Some(u16::from_be_bytes),
        _ => None,
    };
    if let Some(unit) = unit {
        let (pairs, odd) = text.as_chunks();
        let units = char::decode_utf16(pairs.iter().map(|&pair| unit(pair)));
        match units.collect::<Result<String, _>>() {
            Ok(decoded) if odd.is_empty() => text = decoded.into_bytes(),
            _ => bail!("{label}: starts as UTF-16 but is not; save it as UTF-8"),
        }
    }
    let line = |offset| memchr::memchr_iter(b'\n', &text[..offset]).count() + 1;
    if let Some(nul) = memchr::memchr(0, &text) {
        bail!("{label}, line {}: a NUL byte, but --tokens needs text; save it as UTF-8", line(nul));
    }
    // In another code page, a word with an accent would silently fail to match.
    if let Err(error) = str::from_utf8(&text) {
        let line = line(error.valid_up_to());
        bail!("{label}, line {line}: not UTF-8, which --tokens needs; convert it with `iconv`");
    }
    Ok(String::from_utf8(text)?)
}

/// Byte-order marks, which joined files have at each seam, and DOS's end of file are no words.
fn split(text: &str) -> impl Iterator<Item = &str> {
    let is_gap = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\x1A');
    text.split(is_gap).filter(|word| !word.is_empty())
}

/// The distinct tokens of some texts, numbered in the order of their bytes.
pub(super) struct Vocabulary {
    tokens: Vec<String>,
    numbers: FxHashMap<String, u32>,
}

impl Vocabulary {
    pub(super) fn of(texts: &[String]) -> Self {
        let distinct: HashSet<_, FxBuildHasher> = texts.iter().flat_map(|t| split(t)).collect();
        let mut tokens: Vec<String> = distinct.into_iter().map(str::to_owned).collect();
        tokens.sort_unstable();
        Self { numbers: tokens.iter().cloned().zip(0..).collect(), tokens }
    }

    /// The letters of `text`. All unknown tokens are one further letter.
    pub(super) fn encode(&self, text: &str) -> Vec<u32> {
        let unknown = self.tokens.len() as u32;
        split(text).map(|token| self.numbers.get(token).copied().unwrap_or(unknown)).collect()
    }

    /// The tokens of known letters, with spaces between them.
    pub(super) fn spell(&self, symbols: &[u32]) -> Vec<u8> {
        let tokens: Vec<&str> = symbols.iter().map(|&s| &self.tokens[s as usize][..]).collect();
        tokens.join(" ").into_bytes()
    }
}
