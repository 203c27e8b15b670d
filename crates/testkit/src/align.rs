//! Alignments by the recurrences of Smith and Waterman and of Gotoh, with every cell of the table.
//!
//! A match scores 2, a mismatch −3, and a gap of n letters −(5 + 2n).

use crate::words::Random;

const NONE: i64 = i64::MIN / 2;

/// Whether two letters are the same base, in either case and with U for T.
pub fn is_match(a: u8, b: u8) -> bool {
    let base = |letter: u8| b"ACGTU".iter().position(|&own| own == letter.to_ascii_uppercase());
    matches!((base(a), base(b)), (Some(a), Some(b)) if a.min(3) == b.min(3))
}

/// The best score of an alignment that ends with each pair of prefixes. It starts with both strings or, if
/// `is_local`, anywhere.
pub fn scores(query: &[u8], target: &[u8], is_local: bool) -> Vec<Vec<i64>> {
    let mut best = vec![vec![NONE; target.len() + 1]; query.len() + 1];
    let mut down = vec![NONE; target.len() + 1];
    for row in 0..=query.len() {
        let mut along = NONE;
        for column in 0..=target.len() {
            let mut score = if is_local || row + column == 0 { 0 } else { NONE };
            if row > 0 {
                down[column] = (down[column] - 2).max(best[row - 1][column] - 7);
            }
            if column > 0 {
                along = (along - 2).max(best[row][column - 1] - 7);
            }
            if row > 0 && column > 0 {
                let gain = if is_match(query[row - 1], target[column - 1]) { 2 } else { -3 };
                score = score.max(best[row - 1][column - 1] + gain);
            }
            best[row][column] = score.max(down[column]).max(along);
        }
    }
    best
}

/// The best score of any local alignment, and that of the best that holds `seed_len` matches in a row.
pub fn local_scores(query: &[u8], target: &[u8], seed_len: usize) -> (i64, Option<i64>) {
    let backward = |letters: &[u8]| Vec::from_iter(letters.iter().rev().copied());
    let (before, after) =
        (scores(query, target, true), scores(&backward(query), &backward(target), true));
    let mut seeded = None;
    for row in 0..(query.len() + 1).saturating_sub(seed_len) {
        for column in 0..(target.len() + 1).saturating_sub(seed_len) {
            if (0..seed_len).all(|at| is_match(query[row + at], target[column + at])) {
                let rest = after[query.len() - row - seed_len][target.len() - column - seed_len];
                seeded = seeded.max(Some(before[row][column] + 2 * seed_len as i64 + rest));
            }
        }
    }
    (before.into_iter().flatten().max().unwrap_or(0), seeded)
}

/// The score of a CIGAR string of `=`, `X`, `I` and `D`, if it describes all of `query` and `target`.
pub fn replay(cigar: &str, mut query: &[u8], mut target: &[u8]) -> Option<i64> {
    let (mut score, mut last) = (0, "");
    for run in cigar.split_inclusive(|letter: char| !letter.is_ascii_digit()) {
        let (len, op) = run.split_at(run.len() - 1);
        let len = len.parse::<usize>().ok().filter(|&len| len > 0 && op != last)?;
        let own = query.split_off(..if op == "D" { 0 } else { len })?;
        let other = target.split_off(..if op == "I" { 0 } else { len })?;
        score += match op {
            "I" | "D" => -5 - 2 * len as i64,
            "=" if own.iter().zip(other).all(|(&a, &b)| is_match(a, b)) => 2 * len as i64,
            "X" if !own.iter().zip(other).any(|(&a, &b)| is_match(a, b)) => -3 * len as i64,
            _ => return None,
        };
        last = op;
    }
    (query.is_empty() && target.is_empty()).then_some(score)
}

/// A copy of `dna` with about one change in `gap` letters. One in four is an insertion or a deletion of up to
/// `longest` letters.
pub fn mutated(random: &mut Random, mut dna: &[u8], gap: usize, longest: usize) -> Vec<u8> {
    let mut copy = Vec::new();
    while let Some(&letter) = dna.split_off_first() {
        let len = 1 + random.below(longest) / (1 + random.below(8));
        match random.below(8 * gap) {
            0 => dna = &dna[(len - 1).min(dna.len())..],
            1 => copy.extend(random.word(b"ACGT", len).into_iter().chain([letter])),
            2..8 => copy.push(b"ACGT"[random.below(4)]),
            _ => copy.push(letter),
        }
    }
    copy
}
