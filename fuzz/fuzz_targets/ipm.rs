//! Runs, subrepetitions and every internal query against their oracles.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_core::runs;
use stringkin_ipm::Index;
use stringkin_testkit::{internal, repetitions};

const LONGEST: usize = 600;

/// A letter, and the distance and length of a copy.
type Step = (u8, u8, u8);

/// Each step copies earlier letters and adds one, so short inputs give long repetitive texts.
fn expand(steps: &[Step]) -> Vec<u8> {
    let mut text = Vec::new();
    for &(letter, distance, len) in steps {
        text.push(letter % 3);
        let distance = 1 + usize::from(distance) % text.len();
        for _ in 0..len {
            text.push(text[text.len() - distance]);
        }
        if text.len() >= LONGEST {
            break;
        }
    }
    text
}

fuzz_target!(|input: (u8, [[u16; 5]; 4], Vec<Step>)| {
    let (seed, queries, steps) = input;
    let text = expand(&steps);
    let index = Index::with_seed(&text, seed.into()).unwrap();

    let found = runs(&text).unwrap();
    assert!(found.iter().map(|run| (run.span(), run.period())).eq(repetitions::runs(&text)));
    assert!(found.iter().all(|run| repetitions::is_lyndon(&text[run.lyndon_root()])));
    let eighths = 1 + usize::from(seed % 8);
    let found = index.subrepetitions(eighths as f64 / 8.0, ..).unwrap();
    let expected = repetitions::subrepetitions(&text, eighths, 8);
    assert!(found.iter().map(|found| (found.span(), found.period())).eq(expected));

    for numbers in queries {
        let [a, b, c, d, n] = numbers.map(|number| usize::from(number) % (text.len() + 1));
        let (x, y) = (|| a.min(b)..a.max(b), || c.min(d)..c.max(d));
        let (u, v) = (&text[x()], &text[y()]);
        assert!(index.find_all(x(), y()).unwrap().flatten().eq(internal::occurrences(
            &text,
            x(),
            y()
        )));
        let lengths = index.prefix_suffixes(x(), y(), n).unwrap();
        assert!(lengths.iter().eq(internal::prefix_suffixes(u, v, n)));
        assert!(index.periods(x()).unwrap().iter().flatten().eq(repetitions::periods(u)));
        let short = repetitions::periods(u).next().filter(|period| 2 * period <= u.len());
        assert_eq!(index.short_period(x()), Ok(short));
        assert_eq!(index.is_primitive(x()), Ok(internal::is_primitive(u)));
        let other = c..text.len().min(c + u.len());
        let shifts = internal::rotations(u, &text[other.clone()]);
        assert!(index.rotations(x(), other).unwrap().iter().eq(shifts));
        let longest = internal::interval_lcp(u, &text, y());
        assert_eq!(index.interval_lcp(x(), y()).unwrap().len, longest);
        let inside = internal::interval_lcp(u, v, 0..v.len());
        assert_eq!(index.bounded_lcp(x(), y()).unwrap().len, inside);
        let lengths = index.lz_phrases(x(), y()).unwrap().map(|phrase| phrase.span.len());
        assert!(lengths.eq(internal::lz_lengths(u, v)));
    }
});
