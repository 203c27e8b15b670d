//! What is read or derived on first need.

use std::sync::{Mutex, OnceLock};

use stringkin_core::internal::lock;
use stringkin_sections::Damage;

use crate::Error;

#[derive(Debug)]
pub(crate) struct Late<T> {
    made: OnceLock<T>,
    making: Mutex<()>,
}

impl<T> Default for Late<T> {
    fn default() -> Self {
        Self { made: OnceLock::new(), making: Mutex::new(()) }
    }
}

impl<T> Late<T> {
    /// One thread runs `make` while the others wait. If that fails for damage, this is noted in
    /// `damage`. After any other error, such as a lack of memory, the next call tries again.
    pub(crate) fn get(
        &self,
        damage: &Damage,
        make: impl FnOnce() -> Result<T, Error>,
    ) -> Result<&T, Error> {
        if let Some(made) = self.made.get() {
            return Ok(made);
        }
        let _turn = lock(&self.making);
        match self.made.get() {
            Some(made) => Ok(made),
            None => damage.guard(make).map(|made| self.made.get_or_init(|| made)),
        }
    }
}
