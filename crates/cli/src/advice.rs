//! What a user of the program, rather than of the library, can do about an error or a warning.

use stringkin_seqio::{Alphabet, Error, ErrorKind, Warning, WarningKind};

use crate::fatal::MEMORY_ADVICE;
use crate::output::note;

const BY_RECORD: &str = " (--by record makes each record a genome)";

/// The words that follow the error's own.
pub(crate) fn on_error(error: &Error) -> Option<String> {
    Some(match (error.kind(), error.suggested_alphabet()) {
        (ErrorKind::WrongAlphabet, Some(alphabet)) => {
            format!(" (--alphabet {alphabet} reads it as that)")
        }
        (ErrorKind::Empty, Some(Alphabet::Text)) => " (--alphabet text takes its documents)".into(),
        (_, Some(alphabet)) => {
            format!(" (if it is a document and no sequence, give --alphabet {alphabet})")
        }
        (ErrorKind::NotAnIndex, _) => "; make one with `stringkin index`".into(),
        (ErrorKind::UnexpectedIndex, _) => ", which can only be REF, the first operand".into(),
        (ErrorKind::UnexpectedRlz, _) => "; unpack it with `stringkin rlz decompress`".into(),
        (ErrorKind::UnexpectedRegion, _) => "; give it with --region".into(),
        (ErrorKind::NoSuchRecord, _) => " (`stringkin stats --records` lists them)".into(),
        (ErrorKind::NoSuchGenome, _) => " (`stringkin stats --genomes` lists them)".into(),
        (ErrorKind::NoReference, _) => {
            " (--against names it; `stringkin stats --genomes` lists them)".into()
        }
        (ErrorKind::NoSample, _) => BY_RECORD.into(),
        (ErrorKind::WouldReplace, _) => " (--force replaces it)".into(),
        (ErrorKind::UnknownLanguage, _) => "; give --language".into(),
        (ErrorKind::OutOfMemory, _) => MEMORY_ADVICE.into(),
        _ => return None,
    })
}

/// Prints the warning on standard error.
pub(crate) fn warn(warning: &Warning) {
    let advice = match warning.kind() {
        WarningKind::ListOfFiles => " (--files-from reads them)",
        WarningKind::JoinedLines => " (--lines makes each line a record)",
        WarningKind::TakenAsText => " (--alphabet says what it is)",
        WarningKind::DegeneratePattern => " (--degenerate lets IUPAC codes match their bases)",
        WarningKind::RepeatedNames => " (--genome tells them apart in a search)",
        WarningKind::CutShort => " (--effort allows more)",
        WarningKind::TooShort => " (lower -l, or --min-len)",
        WarningKind::LooksInterleaved => " (--interleaved judges each pair as one)",
        WarningKind::CutTies => " (--ties keeps them all)",
        WarningKind::OneGenome => BY_RECORD,
        _ => "",
    };
    note(format_args!("warning: {warning}{advice}"));
}

/// As [`warn`], for a command that compares whole genomes, whose contigs may well have the same names.
pub(crate) fn warn_about_genomes(warning: &Warning) {
    if warning.kind() != WarningKind::RepeatedNames {
        warn(warning);
    }
}
