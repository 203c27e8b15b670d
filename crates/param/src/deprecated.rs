//! Other names of the matchers' methods, which keep working.

use std::hash::Hash;
use std::ops::Range;

use crate::bytes::Matcher;
use crate::error::Error;
use crate::options::Options;
use crate::tokens::TokenMatcher;

impl Matcher {
    /// The same as [`Matcher::build`].
    #[deprecated(note = "use `build`, which takes its options by value")]
    pub fn with_options(pattern: &[u8], options: &Options) -> Result<Self, Error> {
        Self::build(pattern, *options)
    }

    /// The same as [`Matcher::build_fixed`].
    #[deprecated(note = "use `build_fixed`, which takes its options by value")]
    pub fn with_fixed(pattern: &[u8], fixed: &[u8], options: &Options) -> Result<Self, Error> {
        Self::build_fixed(pattern, fixed, *options)
    }

    /// The same as [`Matcher::feed_with`].
    #[deprecated(note = "use `feed_with`, which every streaming matcher has")]
    pub fn feed(&mut self, text: &[u8], found: impl FnMut(Range<u64>)) {
        self.feed_with(text, found);
    }
}

impl<T: Hash + Eq + Clone> TokenMatcher<T> {
    /// The same as [`TokenMatcher::build`].
    #[deprecated(note = "use `build`, which takes its options by value")]
    pub fn with_options(pattern: &[T], options: &Options) -> Result<Self, Error> {
        Self::build(pattern, *options)
    }
}

impl<T: Hash + Eq + Clone, F: Fn(&T) -> bool> TokenMatcher<T, F> {
    /// The same as [`TokenMatcher::build_fixed`].
    #[deprecated(note = "use `build_fixed`, which takes its options by value")]
    pub fn with_fixed(pattern: &[T], is_fixed: F, options: &Options) -> Result<Self, Error> {
        Self::build_fixed(pattern, is_fixed, *options)
    }

    /// The same as [`TokenMatcher::feed_with`].
    #[deprecated(note = "use `feed_with`, which every streaming matcher has")]
    pub fn feed(&mut self, text: &[T], found: impl FnMut(Range<u64>)) {
        self.feed_with(text, found);
    }
}
