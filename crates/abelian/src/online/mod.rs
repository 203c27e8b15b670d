//! Matchers that answer after each letter, in memory that depends on the pattern alone
//! (Ehlers et al., sections 3 and 4).
//!
//! Both follow the text in an automaton of the pattern, which names the k-mer that ends at each
//! letter, and feed these names to a window of counts. They differ in when the automaton moves.

mod amortised;
mod real_time;
#[cfg(test)]
mod tests;
mod window;

pub use amortised::AmortisedMatcher;
pub use real_time::RealTimeMatcher;
