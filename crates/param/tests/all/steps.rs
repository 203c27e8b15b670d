//! The work for one letter has a bound that does not depend on the pattern.

use stringkin_param::{Algorithm, Matcher, Options};
use stringkin_testkit::Sample;
use stringkin_testkit::param::{KINDS, hard_case};
use stringkin_testkit::words::Random;

#[test]
fn no_letter_takes_more_than_a_fixed_number_of_steps() {
    let sample = Sample::one_in(3);
    let mut random = Random::new(5);
    // Randomised: 8 for process A, 1 for the fingerprint, 2 for B1, 8 for B2 and 4 for C.
    for (algorithm, bound) in [(Algorithm::Deterministic, 6), (Algorithm::Randomized, 23)] {
        for len in [1 << 8, 1 << 11, 1 << 14] {
            let mut most = 0;
            for kind in sample.of(0..2 * KINDS) {
                let (pattern, text) = hard_case(&mut random, kind % KINDS, 4, len);
                let options = Options::new().algorithm(algorithm).seed(5);
                let mut matcher = Matcher::build(&pattern, options).unwrap();
                most = text.iter().fold(most, |most, &byte| most.max(matcher.push_counted(byte).1));
            }
            assert!((6..=bound).contains(&most), "{algorithm:?} took {most} steps at {len}");
        }
    }
}
