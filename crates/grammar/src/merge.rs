//! What a builder makes of finished grammars, and how it finishes one.

use stringkin_sections::Damage;

use crate::Error;
use crate::build::Builder;
use crate::contents::Contents;
use crate::grammar::Grammar;

impl Builder {
    /// Adds all records, sources and genomes of `grammar`, in time linear in its size, not in its
    /// length. The grammar of an index first decodes its rules.
    ///
    /// ```
    /// use stringkin_grammar::{Alphabet, Builder};
    ///
    /// let mut builder = Builder::new(Alphabet::Dna);
    /// builder.add_record(b"chr1", b"GATTACA")?;
    /// let grammar = builder.finish()?;
    ///
    /// let mut both = Builder::new(Alphabet::Dna);
    /// both.append(&grammar)?;
    /// both.add_record(b"chr2", b"CCGG")?;
    /// assert_eq!(both.finish()?.records().len(), 2);
    /// # Ok::<(), stringkin_grammar::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::AlphabetMismatch`], [`Error::Damaged`], or [`Error::TooLarge`] as for [`Builder::push`].
    pub fn append(&mut self, grammar: &Grammar) -> Result<(), Error> {
        self.check_alphabet(grammar.catalogue())?;
        self.has_rules_of_file |= grammar.damage().is_possible();
        self.add_symbols(grammar.symbols()?)
    }

    /// Ends the last record and returns the grammar.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] as for [`Builder::push`].
    pub fn finish(self) -> Result<Grammar, Error> {
        let damage = if self.has_rules_of_file { Damage::of_file() } else { Damage::default() };
        let tuning = self.tuning;
        Grammar::new(Contents::plain(self.into_stored()?), damage, tuning)
    }
}
