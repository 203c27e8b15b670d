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
        let (own, symbols) = (self.loaded()?, self.checked_symbols()?);
        let is_parse = |rebuilt: Self| {
            let is_coded_right = own.stored().coded.as_ref().is_none_or(|coded| {
                [coded.digest, symbols.stored.content_hash()] == [rebuilt.digest(); 2]
                    && coded.size == symbols.size()
            });
            let laid_out = match own.store_kind() {
                Some(kind) => rebuilt.laid_out(kind, 1, &mut |_, _, _| {}).stored().clone(),
                None if own.stored().coded.is_some() => rebuilt.stored().catalogue(),
                None => rebuilt.stored().clone(),
            };
            is_coded_right && laid_out.content_hash() == own.stored().content_hash()
        };
        Error::unless(
            self.rebuilt().is_ok_and(is_parse),
            "its grammar is not the parse of its records",
        )
    }

    /// The grammar of the same letters, parsed afresh.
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
        builder.finish()
    }
}
