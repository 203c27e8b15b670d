//! The sink that keeps values in memory.

use std::fmt;
use std::sync::Arc;

use stringkin_core::internal::reserve;

use super::sink::{Part, Sink, Takes};
use super::typed::Layout;
use crate::error::Result;

/// Keeps what a function makes of each row, in the order of the rows.
///
/// A row only borrows its names, so the function copies what it needs. It runs on the search's threads.
pub struct Collect<T, F> {
    values: Vec<T>,
    make: Arc<F>,
}

impl<T, F> Collect<T, F> {
    /// Keeps `make(&row)` for each row.
    pub fn new(make: F) -> Self {
        Self { values: Vec::new(), make: Arc::new(make) }
    }

    /// The values.
    pub fn into_vec(self) -> Vec<T> {
        self.values
    }
}

impl<T: Clone + Send + Sync, F: Send + Sync> Sink for Collect<T, F> {
    type Part = Self;

    fn begin(&mut self, _: Layout) -> Result<Self> {
        Ok(Self { values: Vec::new(), make: Arc::clone(&self.make) })
    }

    fn take(&mut self, part: &mut Self) -> Result<()> {
        reserve(&mut self.values, part.values.len())?;
        self.values.append(&mut part.values);
        Ok(())
    }
}

impl<T: Clone + Send + Sync, F: Send + Sync> Part for Collect<T, F> {
    fn size(&self) -> usize {
        self.values.len() * size_of::<T>().max(1)
    }

    fn clear(&mut self) {
        self.values.clear();
    }
}

impl<R, T: Clone + Send + Sync, F: Fn(&R) -> T + Send + Sync> Takes<R> for Collect<T, F> {
    #[inline]
    fn push(&mut self, row: &R) {
        self.values.push((self.make)(row));
    }
}

impl<T: Clone, F> Clone for Collect<T, F> {
    fn clone(&self) -> Self {
        Self { values: self.values.clone(), make: Arc::clone(&self.make) }
    }
}

impl<T: fmt::Debug, F> fmt::Debug for Collect<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Collect").field("values", &self.values).finish_non_exhaustive()
    }
}
