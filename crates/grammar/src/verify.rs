//! The check of a grammar against its own records.

use crate::Error;
use crate::build::Builder;
use crate::grammar::Grammar;
use crate::layout::{Layout, Sharing};
use crate::parse::WINDOW;
use crate::paths::{PathShape, Paths, Routes};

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
        self.verified(WINDOW).map(drop)
    }

    /// As [`Grammar::verify`]. Of a store of pieces it returns the ways of the segments through it, by
    /// its own windows or, if it has no paths, by those of `window` letters.
    #[doc(hidden)]
    pub fn verified(&self, window: usize) -> Result<Option<Routes>, Error> {
        const WRONG: &str = "its grammar is not the parse of its records";
        let (own, symbols) = (self.loaded()?.stored(), self.symbols()?);
        let rebuilt = self.rebuilt().map_err(|_| Error::Damaged(WRONG.into()))?;
        let is_coded_right = own.coded.as_ref().is_none_or(|coded| {
            [coded.digest, symbols.stored.content_hash()] == [rebuilt.digest(); 2]
                && coded.size == symbols.size()
        });
        let (expected, routes) = match &own.layout {
            Some(Layout { paths, .. }) => {
                let shape = paths.as_ref().map_or(PathShape::of(window), Paths::shape);
                let sharing = Sharing { shape, is_shared: paths.is_some() };
                let (laid_out, routes) = rebuilt.laid_out(sharing, 1, &mut |_, _, _| {})?;
                (laid_out.stored().clone(), Some(routes))
            }
            None if own.coded.is_some() => (rebuilt.stored().catalogue(), None),
            None => (rebuilt.stored().clone(), None),
        };
        Error::unless(is_coded_right && expected.content_hash() == own.content_hash(), WRONG)?;
        Ok(routes)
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
