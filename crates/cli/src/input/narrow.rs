//! Text that is held whole, in an encoding that extends ASCII.

use std::borrow::Cow;

use super::wide::Wide;

/// `bytes` as UTF-8 if they are UTF-16 or UTF-32, and otherwise as they are.
pub(crate) fn narrow_text(bytes: &[u8]) -> Cow<'_, [u8]> {
    let Some(wide) = Wide::detect(bytes) else { return Cow::Borrowed(bytes) };
    let mut decoded = Vec::new();
    wide.decode(bytes, &mut decoded);
    Cow::Owned(decoded)
}
