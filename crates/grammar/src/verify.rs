//! The check of a grammar against its own records.

use stringkin_core::index_file::Progress;
use stringkin_paths::{PathShape, Paths, Routes};

use crate::Error;
use crate::build::Builder;
use crate::contents::Contents;
use crate::grammar::Grammar;
use crate::parse::MIN_KMER_LEN;
use crate::store::Store;
use crate::stored::Stored;

impl Store {
    /// As [`Grammar::verify`]. It returns the ways of the segments through the store, by its own k-mers
    /// or, if it has no paths, by those of `kmer_len` letters.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`], and those of `progress`.
    pub fn verify(&self, kmer_len: usize, progress: Progress) -> Result<Routes, Error> {
        let routes = self.damage().guard(|| self.grammar().verified(kmer_len, progress))?;
        Ok(routes.expect("a store has been laid out"))
    }
}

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
        self.damage().guard(|| self.verified(MIN_KMER_LEN, &mut |_, _, _| Ok(()))).map(drop)
    }

    fn verified(&self, kmer_len: usize, progress: Progress) -> Result<Option<Routes>, Error> {
        let (own, symbols, rebuilt) =
            (&self.loaded()?.0.contents, self.symbols()?, self.rebuilt(progress)?);
        let is_coded_right = own.coded.as_ref().is_none_or(|coded| {
            [coded.digest, symbols.stored.content_hash(None)] == [rebuilt.digest(); 2]
                && coded.size == symbols.size()
        });
        let (expected, routes) = match &own.layout {
            Some(layout) => {
                let shape = layout.paths().map_or(PathShape::of(kmer_len), Paths::shape);
                let (store, routes) =
                    Store::new(&rebuilt, (shape, layout.paths().is_some()), 1, progress)?;
                (store.grammar().0.contents.clone(), Some(routes))
            }
            None if own.coded.is_some() => {
                (Contents::plain(Stored::blank(rebuilt.catalogue().clone())), None)
            }
            None => (rebuilt.0.contents.clone(), None),
        };
        let is_right = is_coded_right && expected.content_hash() == own.content_hash();
        Error::unless(is_right, "its grammar is not the parse of its records").map(|()| routes)
    }

    /// The grammar of the same letters, parsed afresh.
    fn rebuilt(&self, progress: Progress) -> Result<Self, Error> {
        let (mut builder, mut letters) =
            (Builder::tuned(self.alphabet(), self.0.tuning), Vec::new());
        let step = self.0.tuning.spelled;
        for record in self.records() {
            builder.start_record(b"")?;
            for start in (0..record.len()).step_by(step as usize) {
                progress("parsing the records", record.start() + start, self.len())?;
                letters.clear();
                self.extract(record.id(), start..record.len().min(start + step), &mut letters)?;
                builder.push(&letters)?;
            }
        }
        builder.finish()
    }
}
