use stringkin::{core, simon};

use stringkin::simon::Letter as _;
use stringkin::simon::MaxK as _;
fn max_k<S: core::Letter>(u: &[S], v: &[S]) -> core::MaxK {
    simon::max_k(u, v)
}
fn largest_k<S: core::Letter>(u: &[S], v: &[S]) -> core::MaxK {
    simon::largest_k(u, v)
}
fn rankers_x<S: core::Letter>(this: &simon::Rankers<S>, from: usize, letter: S) -> Option<usize> {
    simon::Rankers::x(this, from, letter)
}
fn rankers_y<S: core::Letter>(this: &simon::Rankers<S>, from: usize, letter: S) -> Option<usize> {
    simon::Rankers::y(this, from, letter)
}
fn threshold<S: core::Letter>(pattern: &[S], text: &[S], at_least: u128) -> Option<core::MaxK> {
    simon::threshold(pattern, text, at_least)
}
