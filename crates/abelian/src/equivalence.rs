//! Comparing two words in linear time (Ehlers et al., Lemma 4 and Theorem 3).

use stringkin_core::{CompactText, Letter, MaxK, SuffixArray};

use crate::Error;
use crate::encoding::JointEncoding;
use crate::error::check_k;

/// The L1 distance between the counts of the `k`-mers in `u` and in `v`.
///
/// The words are *extended* k-abelian equivalent if it is 0. Takes O(|u| + |v|) time.
///
/// ```
/// assert_eq!(stringkin_abelian::distance(b"abca", b"bcab", 2), Ok(0));
/// assert_eq!(stringkin_abelian::distance(b"abca", b"abcb", 2), Ok(2));
/// ```
///
/// # Errors
/// If `k` is 0, or the words have 2³¹ letters or more together.
pub fn distance<S: Letter>(u: &[S], v: &[S], k: usize) -> Result<usize, Error> {
    let encoding = JointEncoding::new(u, v, k)?;
    let mut difference = vec![0_i32; encoding.bound()];
    encoding.first().iter().for_each(|&rank| difference[rank as usize] += 1);
    encoding.second().iter().for_each(|&rank| difference[rank as usize] -= 1);
    Ok(difference.iter().map(|count| count.unsigned_abs() as usize).sum())
}

/// Whether each word of up to `k` letters occurs equally often in `u` and in `v`.
///
/// Takes O(|u| + |v|) time.
///
/// ```
/// assert_eq!(stringkin_abelian::equivalent(b"ACAGA", b"AGACA", 2), Ok(true));
/// assert_eq!(stringkin_abelian::equivalent(b"ACAGA", b"AGACA", 3), Ok(false));
/// ```
///
/// # Errors
/// If `k` is 0, or the words need comparing and have 2³¹ letters or more together.
pub fn equivalent<S: Letter>(u: &[S], v: &[S], k: usize) -> Result<bool, Error> {
    check_k(k)?;
    // Equal heads and equal k-mer counts force equal tails, and equal counts of shorter factors.
    let head = u.len().min(k - 1);
    Ok(u.len() == v.len() && u[..head] == v[..head] && distance(u, v, k)? == 0)
}

/// The largest k for which `u` and `v` are k-abelian equivalent, or 0 if there is none.
///
/// It is infinite for equal words. Takes O(|u| + |v|) time.
///
/// ```
/// use stringkin_abelian::{MaxK, largest_k};
///
/// assert_eq!(largest_k(b"ACAGA", b"AGACA"), Ok(MaxK::Finite(2)));
/// assert_eq!(largest_k(b"ACAGA", b"ACAGA"), Ok(MaxK::Infinite));
/// ```
///
/// # Errors
/// If the words need comparing and have 2³¹ − 1 letters or more together.
pub fn largest_k<S: Letter>(u: &[S], v: &[S]) -> Result<MaxK, Error> {
    if u == v {
        return Ok(MaxK::Infinite);
    }
    if u.len() != v.len() {
        return Ok(MaxK::Finite(0));
    }
    let len = u.len();
    let mut joined = CompactText::new(&[u, v].concat())?.into_ranks();
    joined.iter_mut().for_each(|rank| *rank += 1);
    joined.insert(len, 0);
    let sorted = SuffixArray::new(&joined)?;

    // The words are k-abelian equivalent if their suffixes, cut to k letters, form the same
    // multiset. So wherever the sorted suffixes change within k letters, each word must have
    // supplied half of those before. The separator's own suffix sorts first and is left out.
    let mut largest = len;
    let mut balance = 0_isize;
    let mut previous_len = 0;
    for (&start, &shared) in sorted.suffixes().iter().zip(sorted.lcp()).skip(1) {
        let (start, shared) = (start as usize, shared as usize);
        let (suffix_len, side) =
            if start < len { (len - start, 1) } else { (joined.len() - start, -1) };
        let same_suffix = shared == suffix_len && shared == previous_len;
        if balance != 0 && !same_suffix {
            largest = largest.min(shared);
        }
        balance += side;
        previous_len = suffix_len;
    }
    Ok(MaxK::Finite(largest))
}

/// [`largest_k`], with `None` for equal words.
#[deprecated(note = "use `largest_k`, which has the same result in `stringkin-simon`")]
pub fn max_k<S: Letter>(u: &[S], v: &[S]) -> Result<Option<usize>, Error> {
    Ok(match largest_k(u, v)? {
        MaxK::Finite(k) => Some(k),
        MaxK::Infinite => None,
    })
}
