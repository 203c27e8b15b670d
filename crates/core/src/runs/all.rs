//! Every run of a text, by the quicker method where it succeeds.

use super::run::Run;
use super::{direct, linear};
use crate::Letter;
use crate::error::{TextTooLong, check_len};
use crate::letter::as_bytes;

/// Every run of `text`, ordered by start, then period. There are fewer runs than letters.
///
/// Takes linear time. Beside the result, most texts need next to no memory; one made of long,
/// nested repeats needs 16 bytes per letter.
///
/// ```
/// let runs = stringkin_core::runs(b"mississippi")?;
/// let found: Vec<_> = runs.iter().map(|run| (run.span(), run.period())).collect();
/// assert_eq!(found, [(1..8, 3), (2..4, 1), (5..7, 1), (8..10, 1)]);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn runs<S: Letter>(text: &[S]) -> Result<Vec<Run>, TextTooLong> {
    long_runs(text, 0)
}

/// The [`runs`] of at least `min_len` letters. The others are never stored.
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn long_runs<S: Letter>(text: &[S], min_len: usize) -> Result<Vec<Run>, TextTooLong> {
    check_len(text.len())?;
    Ok(as_bytes(text).map_or_else(|| find(text, min_len), |bytes| find_in_bytes(bytes, min_len)))
}

/// Not generic, so it is compiled here once and not in each crate that calls it.
#[inline(never)]
fn find_in_bytes(text: &[u8], min_len: usize) -> Vec<Run> {
    find(text, min_len)
}

fn find<S: Letter>(text: &[S], min_len: usize) -> Vec<Run> {
    direct::runs(text, min_len, text.len()).unwrap_or_else(|| linear::runs(text, min_len))
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::effort;
    use stringkin_testkit::repetitions::repetitive_text;
    use stringkin_testkit::words::{Random, all_words, fibonacci, periodic};

    use super::*;

    fn check<S: Letter>(text: &[S]) {
        for min_len in [0, 9] {
            let direct = direct::runs(text, min_len, usize::MAX);
            assert_eq!(direct, Some(linear::runs(text, min_len)), "{text:?}");
        }
    }

    #[test]
    fn both_methods_find_the_same_runs() {
        all_words(&[0, u64::MAX], effort(11, 14)).iter().for_each(|word| check(word));
        all_words(&[1_u64, 2, 3], effort(7, 9)).iter().for_each(|word| check(word));
        let mut random = Random::new(6);
        for len in (0..1500).step_by(effort(7, 1)) {
            let text = repetitive_text(&mut random, len);
            check(&text);
            check(&text.iter().map(|&letter| u16::from(letter) << 7).collect::<Vec<_>>());
        }
    }

    #[test]
    fn tandem_arrays_need_no_tables_but_nested_repeats_do() {
        let fits = |text: &[u8]| direct::runs(text, 0, text.len()).is_some();
        let mut random = Random::new(7);
        for period in [1, 2, 6, 171, 100_000] {
            assert!(fits(&periodic(&random.word(b"ACGT", period), 100_000)), "{period}");
        }
        assert!(!fits(&fibonacci(0, 1, 100_000)));
    }
}
