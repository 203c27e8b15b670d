//! The settings that a search cannot take. A program can check them before it opens an index.

use std::fmt;

use stringkin_mem::Grammar;
use stringkin_seqio::{Alphabet, Error, ErrorKind, refuse};

/// Why some settings cannot be meant. It prints in the library's words; a program with other names for
/// the settings can match on it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum BadSetting {
    /// This number is no [`share`].
    Share(f64),
    /// No file of reads is given.
    NoReads,
    /// Mates come apart and go together, or the other way round, and are not said to be interleaved.
    Unpaired,
    /// One file of second mates is given for several files of first mates.
    MatesOfSeveralFiles,
    /// Files are to be taken two at a time, and their number is odd.
    OddFiles,
    /// BED is to show a target, or its genome.
    TargetInBed,
    /// MUMmer's format is to have an [extra column](crate::ExtraColumns).
    ColumnInMummer,
    /// The name of a plot's file promises another format than SVG.
    PlotIsNoSvg,
}

impl fmt::Display for BadSetting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Share(share) => return write!(f, "must be a share from 0 to 1, not {share}"),
            Self::NoReads => "there is no file of reads",
            Self::Unpaired => "pairs need two files in and two out, unless they are interleaved",
            Self::MatesOfSeveralFiles => "mates can go with only one file of reads",
            Self::OddFiles => "files of first and second mates must be even in number",
            Self::TargetInBed => "BED has no target, and so no genome",
            Self::ColumnInMummer => "MUMmer's format has no room for further columns",
            Self::PlotIsNoSvg => "a plot is SVG; name a file that ends in .svg",
        })
    }
}

impl std::error::Error for BadSetting {}

impl From<BadSetting> for Error {
    fn from(bad: BadSetting) -> Self {
        let is_format = matches!(bad, BadSetting::TargetInBed | BadSetting::ColumnInMummer);
        Self::new(
            if is_format { ErrorKind::Unsupported } else { ErrorKind::BadOption },
            bad.to_string(),
        )
    }
}

/// `number`, as the `min_cover` of a [`Ranking`](crate::Ranking) or a [`Filter`](crate::Filter).
///
/// # Errors
///
/// Unless it is from 0 to 1.
pub fn share(number: f64) -> Result<f64, BadSetting> {
    if (0.0..=1.0).contains(&number) { Ok(number) } else { Err(BadSetting::Share(number)) }
}

/// Fails unless a collection holds DNA, which alone can be `treated` as was asked.
pub fn expect_dna(grammar: &Grammar, treated: &str) -> Result<(), Error> {
    if grammar.alphabet() != Alphabet::Dna {
        refuse!(
            WrongAlphabet,
            _,
            "it holds {}, and only DNA can be {treated}",
            grammar.alphabet().name()
        );
    }
    Ok(())
}

/// The position of the first byte that no sequence of `alphabet` has, in either case. DNA has the IUPAC
/// codes, X and I, protein all letters and `*`, and text any byte. A query with such a byte is likely a
/// slip, such as a path.
///
/// ```
/// use stringkin_seqio::Alphabet;
///
/// assert_eq!(stringkin_search::stray_letter(b"gatNca.fa", Alphabet::Dna), Some(6));
/// ```
pub fn stray_letter(letters: &[u8], alphabet: Alphabet) -> Option<usize> {
    let allowed = match alphabet {
        Alphabet::Dna => const { &either_case(b"ACGTURYSWKMBDHVNXI") },
        Alphabet::Protein => const { &either_case(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ*") },
        _ => return None,
    };
    letters.iter().position(|&byte| !allowed[usize::from(byte)])
}

/// Whether each byte is one of `letters`.
const fn either_case(mut letters: &[u8]) -> [bool; 256] {
    let mut table = [false; 256];
    while let [letter, rest @ ..] = letters {
        table[*letter as usize] = true;
        table[letter.to_ascii_lowercase() as usize] = true;
        letters = rest;
    }
    table
}
