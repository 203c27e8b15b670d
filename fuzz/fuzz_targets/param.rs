//! The parameterized matchers against the definition.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_param::{Algorithm, Matcher, Options, TokenMatcher};
use stringkin_testkit::param::{KINDS, find_all, hard_case};
use stringkin_testkit::words::Random;

fuzz_target!(|input: ([u8; 5], u16, &[u8])| {
    let ([kind, letters, fixed, piece, seed], len, bytes) = input;
    let (kind, letters) = (usize::from(kind) % (KINDS + 2), 2 + letters % 5);
    let (pattern, text) = if kind < KINDS {
        // Only long patterns reach the fingerprints, so the input edits a generated case.
        let len = 1 + usize::from(len) % 1500;
        let (pattern, mut text) = hard_case(&mut Random::new(seed.into()), kind, letters, len);
        for &[high, low, letter] in bytes.as_chunks().0 {
            let at = usize::from(u16::from_be_bytes([high, low])) % text.len();
            text[at] = letter % (letters + 2);
        }
        (pattern, text)
    } else {
        let text: Vec<u8> = bytes.iter().map(|byte| byte % letters).chain([0]).collect();
        (text[..1 + usize::from(len) % text.len()].to_vec(), text)
    };
    let fixed: Vec<u8> = (0..7).filter(|letter| fixed >= 128 && fixed >> letter & 1 == 1).collect();
    let is_fixed = |letter: &u8| fixed.contains(letter);
    let expected = find_all(&pattern, &text, is_fixed);
    if fixed.is_empty() {
        assert_eq!(stringkin_param::find_all(&pattern, &text), expected);
    }
    for algorithm in [Algorithm::Deterministic, Algorithm::Randomized] {
        let options = Options::new().algorithm(algorithm).seed(seed.into());
        let mut matcher = Matcher::build_fixed(&pattern, &fixed, options).unwrap();
        let mut starts = Vec::new();
        for chunk in text.chunks(1 + usize::from(piece)) {
            if matcher.push(chunk[0]) {
                starts.push(matcher.position() as usize - pattern.len());
            }
            matcher.feed_with(&chunk[1..], |span| starts.push(span.start as usize));
        }
        assert_eq!(starts, expected);

        starts.clear();
        let mut matcher = TokenMatcher::build_fixed(&pattern, is_fixed, options).unwrap();
        matcher.feed_with(&text, |span| starts.push(span.start as usize));
        assert_eq!(starts, expected);
    }
});
