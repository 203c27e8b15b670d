//! The stringkin program.

fn main() {}
