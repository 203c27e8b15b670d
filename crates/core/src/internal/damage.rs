//! The way out of a walk through tables that a file holds wrongly.

/// Gives up a walk that has met a wrong table. It unwinds, without a message, to whoever has read the
/// file.
#[cold]
pub fn damaged(what: &'static str) -> ! {
    std::panic::resume_unwind(Box::new(what))
}
