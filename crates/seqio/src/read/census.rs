//! How letters tell the alphabets apart.

use stringkin_core::Alphabet;

/// How often each byte occurs in some lines.
pub(crate) struct Census([usize; 256]);

impl Census {
    pub(crate) fn of<'a>(lines: impl IntoIterator<Item = &'a [u8]>) -> Self {
        let mut counts = [0; 256];
        lines.into_iter().flatten().for_each(|&byte| counts[usize::from(byte)] += 1);
        Self(counts)
    }

    pub(crate) fn count(&self, wanted: impl Fn(&u8) -> bool) -> usize {
        (0..=255).filter(wanted).map(|byte| self.0[usize::from(byte)]).sum()
    }

    /// Occurrences of the upper-case `letters`, in either case.
    pub(crate) fn among(&self, letters: &[u8]) -> usize {
        letters.iter().map(|&l| self.0[usize::from(l)] + self.0[usize::from(l | 0x20)]).sum()
    }

    /// How many of the upper-case `letters` occur, in either case.
    pub(super) fn distinct(&self, letters: &[u8]) -> usize {
        letters.iter().filter(|&&letter| self.among(&[letter]) > 0).count()
    }

    pub(super) fn letters(&self) -> usize {
        self.count(u8::is_ascii_alphabetic)
    }

    /// Bytes that no sequence line may hold.
    pub(super) fn foreign(&self) -> usize {
        self.count(|&byte| !super::lines::is_allowed(byte))
    }

    /// Whether a primer could have all the letters.
    pub(super) fn only_iupac(&self) -> bool {
        self.count(|&byte| super::lines::is_code(byte)) == self.letters()
    }

    /// Whether nine letters in ten are bases or N.
    pub(super) fn mostly_bases(&self) -> bool {
        self.letters() > 0 && self.among(b"ACGTUN") * 10 >= self.letters() * 9
    }

    /// Whether the letters are the twenty amino acids or X, and most of them occur.
    pub(super) fn amino_acids(&self) -> bool {
        const STANDARD: &[u8] = b"ACDEFGHIKLMNPQRSTVWY";
        (self.among(STANDARD) + self.among(b"X")) * 50 >= self.letters() * 49
            && self.distinct(STANDARD) >= 12
    }

    /// The alphabet of sequence lines. In a protein, a third of the letters are no IUPAC base code.
    pub(super) fn alphabet(&self) -> Alphabet {
        // With just one base, as in `abaab`, the other letters are hardly ambiguity codes.
        let (bases, plain) = (self.distinct(b"ACGTU"), self.among(b"ACGTUNX"));
        let coded = self.only_iupac()
            && self.among(b"I") == 0
            && (bases >= 4 || bases != 1 && plain * 5 >= self.letters() * 3);
        if coded || self.mostly_bases() { Alphabet::Dna } else { Alphabet::Protein }
    }
}
