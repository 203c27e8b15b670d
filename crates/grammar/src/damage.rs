//! The way out of a walk through tables that a file holds wrongly.
//!
//! To check those tables takes several times as long as to read them. So a walk checks what it needs
//! to end, and unwinds if that fails. A look-up outside a table, which the bounds checks of safe Rust
//! turn into a panic, is caught in the same place.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::Grammar;
use crate::tables::MAX_HEIGHT;

pub use stringkin_core::internal::damaged;

/// Runs `work` on `grammar`. If that is from a file, a panic is taken for damage, and described. The
/// caller must not use what `work` has left half done.
#[inline(always)]
pub fn attempt<T>(grammar: &Grammar, work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| describe(grammar, panic))
}

#[cold]
fn describe(grammar: &Grammar, panic: Box<dyn Any + Send>) -> String {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    match formatted.or(panic.downcast_ref::<&str>().copied()) {
        Some(what) if grammar.is_from_file() && !what.contains("memory runs out") => {
            format!("its tables contradict each other ({what})")
        }
        _ => resume_unwind(panic),
    }
}

/// The levels that a recursion has passed, which keeps it from overflowing the stack.
#[derive(Clone, Copy, Debug, Default)]
pub struct Depth(u32);

impl Depth {
    /// One level further. A walk may go all the way up, and from there all the way down.
    #[inline(always)]
    #[must_use]
    pub fn next(self) -> Self {
        if self.0 > 2 * u32::from(MAX_HEIGHT) + 2 {
            damaged("its rules are nested too deeply");
        }
        Self(self.0 + 1)
    }
}
