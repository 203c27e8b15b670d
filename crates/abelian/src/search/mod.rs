//! The fast matcher, for texts in memory and for streams.

mod backward;
mod ends;
mod matcher;
mod matches;
mod scan;
mod stream;

pub(crate) use ends::{Ends, EndsMemo};
pub use matcher::Matcher;
pub use matches::Matches;
pub(crate) use scan::Scan;
pub use stream::Stream;
