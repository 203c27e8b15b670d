//! A client of every public item of each release, with its types as they were then. The first release
//! (commit 78c5428) has the files beside this one, and each later one a folder.
//!
//! It stops compiling if one is removed or changed. Add to it with each release, and never edit a line.
#![allow(dead_code, deprecated, unused_imports, dropping_copy_types, unconditional_recursion)]
#![allow(clippy::needless_lifetimes, clippy::drop_non_drop, clippy::multiple_bound_locations)]

/// Compiles only if the type has the traits.
macro_rules! implements {
    ($type:ty: $($traits:tt)+) => {
        const _: () = {
            const fn is<T: $($traits)+>() {}
            is::<$type>();
        };
    };
}

mod abelian;
mod core;
mod grammar;
mod ipm;
mod mem;
mod param;
mod second;
mod simon;
mod third;

#[test]
fn the_names_that_have_successors_give_what_they_did() {
    use stringkin::{abelian, param, simon};

    assert_eq!(abelian::max_k(b"ACAGA", b"AGACA"), Ok(Some(2)));
    assert_eq!(abelian::max_k(b"AC", b"AC"), Ok(None));
    assert_eq!(simon::max_k(b"ababb", b"baba"), simon::MaxK::Finite(2));

    let (options, text, mut starts) = (&param::Options::new(), b"a=b c+c", Vec::new());
    let mut push = |span: std::ops::Range<u64>| starts.push(span.start);
    param::Matcher::with_options(b"x-x", options).unwrap().feed(text, &mut push);
    param::Matcher::with_fixed(b"x=y", b"=", options).unwrap().feed(text, &mut push);
    param::TokenMatcher::with_options(b"x-x", options).unwrap().feed(text, &mut push);
    let is_fixed = |&token: &u8| token == b'=';
    param::TokenMatcher::with_fixed(b"x=y", is_fixed, options).unwrap().feed(text, &mut push);
    assert_eq!(starts, [4, 0, 4, 0]);
}
