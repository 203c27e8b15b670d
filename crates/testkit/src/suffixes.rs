//! Oracles for common prefixes and the order of suffixes.

/// How many symbols `a` and `b` share at their starts.
pub fn common_prefix<T: Eq>(a: &[T], b: &[T]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

/// How many symbols `a` and `b` share at their ends.
pub fn common_suffix<T: Eq>(a: &[T], b: &[T]) -> usize {
    a.iter().rev().zip(b.iter().rev()).take_while(|(x, y)| x == y).count()
}

/// The starts of the suffixes of `text` in lexicographic order.
pub fn sorted<T: Ord>(text: &[T]) -> Vec<usize> {
    let mut starts: Vec<usize> = (0..text.len()).collect();
    starts.sort_by_key(|&start| &text[start..]);
    starts
}
