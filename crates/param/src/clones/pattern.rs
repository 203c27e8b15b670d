//! Codes as text, with the parameters numbered as they appear: `def $1 ( $2 ) : return $2 * $2`.

use std::fmt::Write;

use super::labels;
use crate::code::{FIRST, distances};

pub(super) fn write(codes: &[i32]) -> String {
    let mut pattern = String::new();
    let (mut numbers, mut count) = (vec![0; codes.len()], 0);
    for (at, &code) in codes.iter().enumerate() {
        if at > 0 {
            pattern.push(' ');
        }
        let Ok(distance) = usize::try_from(code) else {
            pattern.push_str(labels::text(code));
            continue;
        };
        count += usize::from(distance > at);
        numbers[at] = at.checked_sub(distance).map_or(count, |before| numbers[before]);
        let _ = write!(pattern, "${}", numbers[at]);
    }
    pattern
}

pub(super) fn read(pattern: &str) -> Vec<i32> {
    let words = || pattern.split_ascii_whitespace();
    let code = |(word, distance): (&str, Option<usize>)| match distance {
        _ if !word.starts_with('$') => labels::of(word),
        Some(distance) => i32::try_from(distance).unwrap_or(FIRST),
        None => FIRST,
    };
    words().zip(distances(words())).map(code).collect()
}
