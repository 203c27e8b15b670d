//! Every k-abelian matcher and comparison against its oracle.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_abelian::{
    AmortisedMatcher, Index, Letter, Match, Matcher, MaxK, Options, RealTimeMatcher, distance,
    equivalent, largest_k, matches_by_encoding, powers,
};
use stringkin_testkit::abelian::{self as oracle, Rule};

fuzz_target!(|input: ([u8; 6], &[u8])| {
    let ([mask, len, k, delta, flags, chunk_len], bytes) = input;
    let rule = Rule {
        k: 1 + usize::from(if flags & 4 == 0 { k % 6 } else { k % 80 }),
        extended: flags & 1 != 0,
        delta: delta.into(),
        same_factors: flags & 2 != 0,
    };
    // Few letters make matches likely.
    let word: Vec<u8> = bytes.iter().take(300).map(|byte| byte & mask).collect();
    let (len, chunk_len) = (word.len().min(len.into()), 1 + usize::from(chunk_len));
    if flags & 8 == 0 {
        check(&word, len, rule, chunk_len);
    } else {
        let wide: Vec<u64> = word.iter().map(|&byte| u64::from(byte) << 50).collect();
        check(&wide, len, rule, chunk_len);
    }
});

/// The pattern is the end of the text, so there is always a match.
fn check<S: Letter>(text: &[S], len: usize, rule: Rule, chunk_len: usize) {
    let (pattern, k) = (&text[text.len() - len..], rule.k);
    let options =
        Options::new().extended(rule.extended).delta(rule.delta).same_factors(rule.same_factors);
    let matcher = Matcher::new(pattern, k, options).unwrap();
    let found: Vec<Match> = matcher.matches(text).collect();
    let rows: Vec<_> = found.iter().map(|found| (found.start(), found.distance())).collect();
    assert_eq!(rows, oracle::matches(pattern, text, rule));

    assert_eq!(matches_by_encoding(pattern, text, k, options).unwrap(), found);
    assert_eq!(Index::new(text, k).unwrap().matches(pattern, options).unwrap(), found);
    let (mut stream, mut streamed) = (matcher.stream(), Vec::new());
    for (chunk, fed) in text.chunks(chunk_len).zip((chunk_len..).step_by(chunk_len)) {
        stream.feed_with(chunk, |found| streamed.push(found));
        assert_eq!(streamed.len(), found.partition_point(|found| found.end() <= fed));
    }
    stream.finish_with(|found| streamed.push(found));
    assert_eq!(streamed, found);

    let mut real_time = RealTimeMatcher::new(pattern, k, options).unwrap();
    let mut amortised = AmortisedMatcher::new(pattern, k, options).unwrap();
    for (&symbol, end) in text.iter().zip(1..) {
        let expected = found.iter().copied().find(|found| found.end() == end);
        assert_eq!([real_time.push(symbol), amortised.push(symbol)], [expected; 2]);
    }

    // The start of the text is a pattern that its rest may lack.
    let (other, rest) = text.split_at(len);
    let indexed = Index::new(rest, k).unwrap().matches(other, options).unwrap();
    assert_eq!(indexed, matches_by_encoding(other, rest, k, options).unwrap());
    assert_eq!(distance(pattern, other, k), Ok(oracle::distance(pattern, other, k)));
    assert_eq!(equivalent(pattern, other, k), Ok(oracle::equivalent(pattern, other, k)));
    assert_eq!(
        largest_k(pattern, other),
        Ok(oracle::max_k(pattern, other).map_or(MaxK::Infinite, MaxK::Finite))
    );

    let (word, exponent) = (&text[..text.len().min(40)], 2 + chunk_len % 3);
    let found = powers(word, k, exponent, ..).unwrap();
    let rows: Vec<_> = found.map(|power| (power.start(), power.block_len())).collect();
    assert_eq!(rows, oracle::powers(word, k, exponent));
}
