//! The check of a grammar against its own records.

use crate::build::Builder;
use crate::error::Error;
use crate::grammar::Grammar;

impl Grammar {
    /// Checks that every table follows from the rules, and that the rules are those that a
    /// [`Builder`] makes of the records, on which searches and merges rely. Opening a file checks
    /// its checksum; this finds a file that was written wrongly. It takes about the time and memory
    /// of a build.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`].
    pub fn verify(&self) -> Result<(), Error> {
        self.checked_symbols()?;
        Error::unless(
            self.rebuilt().is_ok_and(|rebuilt| rebuilt.content_hash() == self.content_hash()),
            "its grammar is not the parse of its records",
        )
    }

    /// The grammar of the same letters, parsed and laid out afresh.
    fn rebuilt(&self) -> Result<Self, Error> {
        let (mut builder, mut letters) =
            (Builder::tuned(self.alphabet(), self.tuning()), Vec::new());
        let step = self.tuning().spelled;
        for record in self.records() {
            builder.start_record(b"")?;
            for start in (0..record.len()).step_by(step as usize) {
                letters.clear();
                self.extract(record.id(), start..record.len().min(start + step), &mut letters)?;
                builder.push(&letters)?;
            }
        }
        let rebuilt = builder.finish()?;
        Ok(self.pieces().map_or(rebuilt.clone(), |pieces| rebuilt.laid_out(pieces.reach())))
    }
}
