//! Consistently renamed copies in source code.
//!
//! Identifiers and literals are parameters, keywords and punctuation are fixed, and comments and
//! layout are ignored. Two fragments are clones if they p-match.
//!
//! [`find`] gives every such match. [`search`] is for reviewing a project: it passes over imports
//! and tables, puts the copies of a piece in one group, counts the copied lines, and can leave out
//! the clones of a [`Baseline`].
//!
//! ```
//! use stringkin_param::clones::{self, Language, Source};
//!
//! let sources = [
//!     Source::new(Language::Python, b"def area(w, h):\n    return w * h")?,
//!     Source::new(Language::Python, b"# Ohm\ndef volts(i, r): return i * r")?,
//!     Source::new(Language::Python, b"def square(x, x2): return x * x")?,
//! ];
//! let pairs = clones::find(&sources, 12)?;
//! assert_eq!(pairs.len(), 1);
//! assert_eq!((pairs[0].original().source(), pairs[0].original().lines()), (0, 1..=2));
//! assert_eq!((pairs[0].copy().source(), pairs[0].copy().lines()), (1, 2..=2));
//! # Ok::<(), stringkin_param::Error>(())
//! ```

mod baseline;
mod encoded;
mod groups;
mod interpolated;
mod jsx;
mod labels;
mod language;
mod lexer;
mod links;
mod lists;
mod literals;
mod omitted;
mod options;
mod pair;
mod pattern;
mod repeats;
mod report;
mod source;
mod stream;
mod summary;
mod windows;

pub use baseline::Baseline;
pub use groups::{Group, Member};
pub use language::Language;
pub use lexer::{Token, Tokens, tokenize};
pub use options::Options;
pub use pair::{Fragment, Pair};
pub use report::{Report, search};
pub use source::Source;
pub use summary::Summary;

use crate::Error;
use stream::Stream;

/// The clones of at least `min_tokens` tokens (and at least one), ordered by their originals.
///
/// Each stretch of `min_tokens` that p-matches an earlier one is inside the copy of some pair, or
/// inside a repetition. A copy is paired with one original, so k copies make k − 1 pairs.
///
/// Pairs are maximal: one more token on either side would break the match. The exception is a
/// repetition, where the match overlaps itself. It is cut into its units if they have `min_tokens`,
/// and otherwise into two halves if those do.
///
/// ```
/// use stringkin_param::clones::{Language, Source, find};
///
/// let area = Source::new(Language::Python, b"def area(w, h): return w * h")?;
/// let volts = Source::new(Language::Python, b"def volts(i, r): return i * r")?;
/// assert_eq!(find(&[area, volts], 12)?[0].copy().source(), 1);
/// # Ok::<(), stringkin_param::Error>(())
/// ```
///
/// # Complexity
///
/// O(n log n) time for n tokens, plus time linear in the lengths of the pairs and repetitions.
/// From 14 to 26 bytes for each token, besides the sources.
///
/// # Errors
///
/// If the sources have 2³¹ tokens or more.
pub fn find(sources: &[Source], min_tokens: usize) -> Result<Vec<Pair>, Error> {
    let options = Options::new().min_tokens(min_tokens).keep_lists(true);
    let (stream, repeats) = Stream::search(sources, options, |_| false)?;
    Ok(repeats.iter().map(|repeat| stream.pair(sources, repeat)).collect())
}
