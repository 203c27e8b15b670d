//! How errors pass between a caller and the engine.

use std::alloc::{Layout, handle_alloc_error};
use std::io::ErrorKind;
use std::ops::ControlFlow;

use stringkin_grammar::Error;

/// Carries an error of the caller's type past code that knows only [`Error`], and so is compiled once.
pub(crate) struct Carrier<E>(Option<E>);

impl<E: From<Error>> Carrier<E> {
    /// The result of `work`, or the error that it has handed over.
    pub(crate) fn around(work: impl FnOnce(&mut Self) -> Result<(), Error>) -> Result<(), E> {
        let mut carrier = Self(None);
        let done = work(&mut carrier);
        carrier.0.map_or_else(|| Ok(done?), Err)
    }

    /// Keeps an error, and gives one that ends the work.
    #[inline]
    pub(crate) fn take(&mut self, result: Result<(), E>) -> Result<(), Error> {
        result.map_err(|error| {
            self.0 = Some(error);
            Error::Stopped
        })
    }
}

/// A caller's `progress` as the engine takes it.
pub(crate) fn stoppable(
    mut progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
) -> impl FnMut(&'static str, u64, u64) -> Result<(), Error> {
    move |stage, done, all| Error::if_broken(progress(stage, done, all))
}

/// For a call that cannot give an error. Damage is kept by the index, and a stop by its flag. Nothing
/// would keep a lack of memory, which therefore ends the program, as it does for a [`Vec`].
pub(crate) fn ok<T>(result: Result<T, Error>) -> Option<T> {
    match result {
        Err(Error::Io(error)) if error.kind() == ErrorKind::OutOfMemory => {
            handle_alloc_error(Layout::new::<u8>())
        }
        result => result.ok(),
    }
}
