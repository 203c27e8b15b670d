//! What has been found wrong with a file whose checksums are right.

use std::sync::{Arc, OnceLock};

use stringkin_core::index_file::Error;

/// The first fault that has been met in the tables of one file. Clones share it.
///
/// Some tables take as long to check as to build, so they are checked as they are read. A loop that
/// meets a wrong value [takes note](Damage::note) of that and goes on with a harmless one, which keeps a
/// `Result` out of each step. Whoever has called the loop then [checks](Damage::check), and drops what it gave.
///
/// The default is that of tables that were built in memory, and so cannot be damaged.
///
/// ```
/// use stringkin_sections::Damage;
///
/// let damage = Damage::of_file();
/// damage.clone().note("a path has no end");
/// assert_eq!(damage.check().unwrap_err().to_string(), "the index is damaged: a path has no end");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Damage(Option<Arc<OnceLock<String>>>);

impl Damage {
    /// That of a file in which nothing has been found yet.
    pub fn of_file() -> Self {
        Self(Some(Arc::default()))
    }

    /// Whether the tables stem from a file.
    #[inline]
    pub fn is_possible(&self) -> bool {
        self.0.is_some()
    }

    /// Whether a fault has been met.
    #[inline]
    pub fn is_found(&self) -> bool {
        self.0.as_ref().is_some_and(|found| found.get().is_some())
    }

    /// Takes note of a fault, unless one is known.
    ///
    /// # Panics
    ///
    /// If the tables were built in memory. The fault is then a bug.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub fn note(&self, what: &str) {
        match &self.0 {
            Some(found) => _ = found.get_or_init(|| what.to_owned()),
            None => panic!("a bug in stringkin has built a wrong index: {what}"),
        }
    }

    /// Fails once a fault has been met.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`].
    #[inline]
    pub fn check(&self) -> Result<(), Error> {
        match self.0.as_ref().and_then(|found| found.get()) {
            Some(what) => Err(Error::Damaged(what.clone())),
            None => Ok(()),
        }
    }

    /// The result of `work`, unless a fault is known before it or after. If it fails for damage, that
    /// is noted.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`], and those of `work`.
    #[inline(always)]
    pub fn guard<T>(&self, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        self.check()?;
        let done = work();
        if let Err(Error::Damaged(what)) = &done {
            self.note(what);
        }
        self.check().and(done)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_fault_stays_and_ends_all_later_work() {
        let damage = Damage::of_file();
        assert!(matches!(damage.guard::<()>(|| Err(Error::Stopped)), Err(Error::Stopped)));
        assert_eq!(damage.guard(|| Ok(1)).unwrap(), 1);
        assert!(damage.guard(|| Error::unless(false, "first")).is_err());
        damage.note("second");
        let later = damage.guard::<()>(|| unreachable!());
        assert!(matches!(later, Err(Error::Damaged(what)) if what == "first"));
    }

    #[test]
    #[should_panic(expected = "a bug in stringkin")]
    fn a_fault_in_tables_that_no_file_held_is_a_bug() {
        Damage::default().note("a path has no end");
    }
}
