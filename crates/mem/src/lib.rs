//! Maximal exact matches and their relatives on grammar-compressed collections.

mod grid;
