//! Simon's congruence against sets of subsequences and, on longer texts, the quadratic matcher.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_simon::{Pattern, congruent, distinguish, normal_form};
use stringkin_testkit::simon::{self as oracle, is_subsequence, repeat_with_defects};
use stringkin_testkit::words::{Random, periodic};

fuzz_target!(|input: ([u8; 5], &[u8])| {
    let ([letters, k, pattern_len, overlap, repeat], bytes) = input;
    let word: Vec<u8> = bytes.iter().take(200).map(|byte| byte % (letters % 6 + 1)).collect();
    let (pattern, _) = word.split_at(word.len().min(usize::from(pattern_len % 32)));
    // A text that starts inside the pattern is likely to have matches and near misses.
    let text = &word[pattern.len().min(usize::from(overlap % 32))..];
    let k = usize::from(k % 12);
    let prepared = Pattern::new(pattern, k);

    // Now and then the text is repeated over several batches of the matcher.
    let long = match repeat {
        255 => periodic(text, 4000),
        // Defects keep the matches from being copied, so that they are found through shortcuts.
        248.. => {
            let root = &pattern[..pattern.len().min(usize::from(repeat - 246))];
            repeat_with_defects(root, 2000, 1 + bytes.len(), &mut Random::new(overlap.into()))
        }
        _ => text.to_vec(),
    };
    let blocks = prepared.blocks(&long).map(|block| (block.starts(), block.ends()));
    assert_eq!(oracle::ends_by_start(blocks), oracle::quadratic_matches(pattern, &long, k));

    match distinguish(pattern, text) {
        None => assert_eq!(pattern, text),
        Some(difference) => {
            let (k, witness) = (difference.max_k(), difference.subsequence());
            assert!(congruent(pattern, text, k) && !congruent(pattern, text, k + 1));
            assert_eq!(is_subsequence(witness, pattern), difference.is_in_first());
            assert_eq!(is_subsequence(witness, text), !difference.is_in_first());
        }
    }

    if k <= 3 && pattern.len() <= 7 {
        let text = &text[..text.len().min(16)];
        assert_eq!(normal_form(pattern, k), oracle::normal_form(pattern, k));
        assert!(prepared.matches(text).eq(oracle::matches(pattern, text, k)));
        let found = prepared.shortest_subsequence(text);
        let extent = found.map(|found| (found.len(), found.last().map_or(0, |last| last + 1)));
        assert_eq!(extent, oracle::shortest_subsequence(pattern, text, k));
    }
});
