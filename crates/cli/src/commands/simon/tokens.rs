//! `--tokens`: each word between white space is one symbol.

use std::collections::HashSet;

use anyhow::{Result, bail};
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Drops a byte-order mark, and turns UTF-16 that has one into UTF-8. `label` names the source.
pub(super) fn decode(mut text: Vec<u8>, label: &str) -> Result<Vec<u8>> {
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
    if let Some(nul) = memchr::memchr(0, &text) {
        let line = memchr::memchr_iter(b'\n', &text[..nul]).count() + 1;
        bail!("{label}, line {line}: a NUL byte, but --tokens needs text; save it as UTF-8");
    }
    // Files joined end to end have a mark at each seam.
    let marks: Vec<usize> = memchr::memmem::find_iter(&text, "\u{FEFF}").collect();
    marks.into_iter().for_each(|mark| text[mark..mark + 3].fill(b' '));
    Ok(text)
}

fn split(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(|byte| matches!(byte, b' ' | b'\t'..=b'\r' | 0x1A)).filter(|word| !word.is_empty())
}

/// The distinct tokens of some texts, numbered in the order of their bytes.
pub(super) struct Vocabulary {
    tokens: Vec<Vec<u8>>,
    numbers: FxHashMap<Vec<u8>, u32>,
}

impl Vocabulary {
    pub(super) fn of(texts: &[Vec<u8>]) -> Self {
        let distinct: HashSet<_, FxBuildHasher> = texts.iter().flat_map(|t| split(t)).collect();
        let mut tokens: Vec<Vec<u8>> = distinct.into_iter().map(<[u8]>::to_vec).collect();
        tokens.sort_unstable();
        Self { numbers: tokens.iter().cloned().zip(0..).collect(), tokens }
    }

    /// The symbols of `text`. All unknown tokens are one further symbol.
    pub(super) fn encode(&self, text: &[u8]) -> Vec<u32> {
        let unknown = self.tokens.len() as u32;
        split(text).map(|token| self.numbers.get(token).copied().unwrap_or(unknown)).collect()
    }

    /// The tokens of known symbols, with spaces between them.
    pub(super) fn spell(&self, symbols: &[u32]) -> Vec<u8> {
        let tokens: Vec<&[u8]> = symbols.iter().map(|&s| &self.tokens[s as usize][..]).collect();
        tokens.join(&b' ')
    }
}
