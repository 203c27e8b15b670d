//! What a column of a table holds, and what a header may call it.

use stringkin_core::Alphabet;

use crate::read::census::Census;
use crate::read::lines::{is_code, is_letter};

/// A column that [`read_table`](crate::read_table) looks for.
#[derive(Clone, Copy, Debug)]
pub struct TableColumn {
    pub(super) titles: &'static [&'static str],
    pub(super) alphabet: Alphabet,
}

impl TableColumn {
    /// The name of a primer, a probe or a peptide.
    pub const NAME: Self = Self::new(
        &["name", "id", "label", "primer", "oligo", "probe", "guide", "assay", "gene", "target"],
        Alphabet::Text,
    );

    /// A column that a header may call by any of `titles`, which are in lower case and the best first.
    /// Messages use the first. Its cells are text as it is, or letters of DNA or protein.
    pub const fn new(titles: &'static [&'static str], alphabet: Alphabet) -> Self {
        Self { titles, alphabet }
    }

    pub(super) fn title(self) -> &'static str {
        self.titles.first().unwrap_or(&"cell")
    }

    pub(super) fn is_sequence(self) -> bool {
        self.alphabet != Alphabet::Text
    }

    /// What `cell` stands for, or what is wrong with it.
    pub(super) fn value(self, cell: &[u8]) -> Result<Vec<u8>, String> {
        let value = if self.is_sequence() { letters(cell) } else { cell.to_vec() };
        match value.iter().position(|&byte| !has_letter(self.alphabet, byte)) {
            _ if value.is_empty() => Err(format!("the row has no {}", self.title())),
            Some(at) => {
                let rest = String::from_utf8_lossy(&value[at..]);
                let stray = String::from_iter(rest.chars().take(1).flat_map(char::escape_debug));
                let (title, cell) = (self.title(), crate::names::excerpt(cell));
                let alphabet = self.alphabet.name();
                Err(format!(
                    "the {title} '{cell}' holds '{stray}', which is no letter of {alphabet}"
                ))
            }
            None => Ok(value),
        }
    }

    /// Whether `cell` is meant as a sequence of this column, though it may have a slip.
    pub(super) fn is_like(self, cell: &[u8]) -> bool {
        let letters = letters(cell);
        let census = Census::of([&letters[..]]);
        let (fitting, all) = (census.count(|&byte| has_letter(self.alphabet, byte)), letters.len());
        let is_one_case =
            !cell.iter().any(u8::is_ascii_lowercase) || !cell.iter().any(u8::is_ascii_uppercase);
        match self.alphabet {
            _ if fitting == 0 => false,
            Alphabet::Dna => fitting == all || census.among(b"ACGTUN") * 10 >= all * 7,
            Alphabet::Protein => is_one_case && fitting * 10 >= all * 8,
            _ => false,
        }
    }
}

pub(super) fn has_letter(alphabet: Alphabet, byte: u8) -> bool {
    match alphabet {
        Alphabet::Dna => is_code(byte),
        Alphabet::Protein => is_letter(byte),
        _ => true,
    }
}

/// A sequence as catalogues print it, `5'-acg tac-3'`, as `ACGTAC`.
fn letters(cell: &[u8]) -> Vec<u8> {
    let text = String::from_utf8_lossy(cell).to_ascii_uppercase();
    let text = text.replace(|c: char| c.is_whitespace() || "-‐‑–\u{200b}".contains(c), "");
    let primes = ['\'', '′', '’', '`', '´'];
    let text = text.strip_prefix('5').and_then(|rest| rest.strip_prefix(primes)).unwrap_or(&text);
    text.strip_suffix(primes).and_then(|rest| rest.strip_suffix('3')).unwrap_or(text).into()
}
