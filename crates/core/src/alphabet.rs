//! The kinds of letters.

use std::fmt;

/// How the letters of a collection, and of its queries, are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Alphabet {
    /// A, C, G and T in either case, on two strands. U reads as T. Any other letter is kept, in
    /// upper case, and matches nothing.
    Dna,
    /// Bytes, with ASCII case ignored.
    Protein,
    /// Bytes as they are.
    Text,
}

impl Alphabet {
    /// Its name in a sentence: DNA, protein or text.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dna => "DNA",
            Self::Protein => "protein",
            Self::Text => "text",
        }
    }
}

impl fmt::Display for Alphabet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Dna => "dna",
            Self::Protein => "protein",
            Self::Text => "text",
        })
    }
}
