//! A growing list for each signed leaf. Most have one value, which needs no hashing.

use rustc_hash::FxHashMap;

/// An encoder finds places by their values, and a decoder values by their places.
pub(super) struct Lists<const ENCODES: bool> {
    /// The length of each list, and its first value.
    heads: Vec<[u32; 2]>,
    rest: FxHashMap<[u32; 2], u32>,
}

impl<const ENCODES: bool> Lists<ENCODES> {
    pub(super) fn new(leaves: usize) -> Self {
        Self { heads: vec![[0; 2]; 2 * leaves], rest: FxHashMap::default() }
    }

    #[inline]
    pub(super) fn push(&mut self, list: u32, value: u32) {
        let [len, first] = &mut self.heads[list as usize];
        match std::mem::replace(len, *len + 1) {
            0 => *first = value,
            place if ENCODES => _ = self.rest.insert([list, value], place),
            place => _ = self.rest.insert([list, place], value),
        }
    }

    /// The place of a value, or the value at a place.
    #[inline]
    pub(super) fn find(&self, list: u32, key: u32) -> Option<u32> {
        let [len, first] = self.heads[list as usize];
        let (own, found) = if ENCODES { (first, 0) } else { (0, first) };
        match len {
            1.. if key == own => Some(found),
            0 | 1 => None,
            _ => self.rest.get(&[list, key]).copied(),
        }
    }
}
