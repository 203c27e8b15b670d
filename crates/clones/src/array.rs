//! What both kinds of JSON share.

use serde::Serialize;

/// A JSON array whose items are made while it is written.
pub(crate) struct Array<I>(pub(crate) I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Array<I> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}
