//! A table for small stores of DNA that is built once the searches would soon have paid for it.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::Index;

#[derive(Debug)]
pub(crate) struct Shortcut<T> {
    /// Set to `None` if there was no memory for it.
    table: OnceLock<Option<T>>,
    /// The letters that it would have served so far.
    letters: AtomicUsize,
}

impl<T> Shortcut<T> {
    pub(crate) fn new() -> Self {
        Self { table: OnceLock::new(), letters: AtomicUsize::new(0) }
    }

    /// The table, if it has been built.
    pub(crate) fn get(&self) -> Option<&T> {
        self.table.get()?.as_ref()
    }

    /// The table, if it is worth having now that `letters` more could use it.
    pub(crate) fn earn(
        &self,
        index: &Index,
        letters: usize,
        build: impl FnOnce() -> Option<T>,
    ) -> Option<&T> {
        let (store, tuning) = (index.text().store, &index.tuning);
        if self.table.get().is_none() && store.is_dna() && store.len() <= tuning.shortcut_store {
            let total = self.letters.fetch_add(letters, Ordering::Relaxed) + letters;
            if total >= store.len() / tuning.shortcut_payback {
                self.table.get_or_init(build);
            }
        }
        self.get()
    }
}
