//! A file that was written wrongly, under a right checksum, ends in an error or an answer.

use proptest::prelude::*;
use stringkin_core::internal::Ints;
use stringkin_mem::{Error, Grammar, Index, Options};
use stringkin_testkit::seeded;

use crate::forgery::{Original, edit, join, sealed};

/// DNA with every k-mer frequent, with few, and with no piece shared; a compact file; and plain rules.
const FREQUENT: u8 = 48 + 4;
const PATHS: u8 = 48 + 8;
const WHOLE: u8 = 48 + 12;
const COMPACT: u8 = 32;
const PLAIN: u8 = 0;

fn forged(original: &Original, tag: &[u8; 4], change: impl Fn(&mut Vec<u64>)) -> Vec<u8> {
    let mut sections = original.sections.clone();
    let (_, payload) = sections.iter_mut().find(|(head, _)| head.starts_with(tag)).unwrap();
    let mut values = Vec::from_iter(Ints::from_bytes(payload.clone().into()).unwrap().iter());
    change(&mut values);
    *payload = Ints::pack(values.into_iter()).bytes().to_vec();
    join(&sections)
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_change_makes_a_question_panic_or_hang(seed: u8, kind: u8, choice: [u8; 2], edits in prop::collection::vec(any::<[u8; 6]>(), 0..3)) {
        let original = Original::new(seed, kind);
        let mut sections = original.sections.clone();
        edits.iter().for_each(|&step| edit(&mut sections, step));
        let index = original.ask(join(&sections), choice);
        prop_assert!(!edits.is_empty() || index.unwrap().verify().is_ok());
    }

    #[test]
    fn any_body_is_refused(sections in 0..4_u32, body: Vec<u8>) {
        prop_assert!(Index::from_bytes(sealed(sections, &body)).is_err());
    }
}

#[test]
fn changes_that_random_cases_seldom_make_are_found() {
    type Case = ([u8; 2], &'static [[u8; 6]], [u8; 2]);
    let cases: [Case; 5] = [
        // A suffix array sample leads past the end of its piece,
        ([83, 97], &[[113, 117, 69, 111, 117, 131], [198, 81, 253, 230, 227, 187]], [20, 17]),
        // and past that of the text.
        ([207, 191], &[[206, 17, 77, 12, 77, 83], [235, 211, 16, 154, 227, 51]], [171, 54]),
        // The BWT denies a match that the rules have.
        ([61, 244], &[[132, 182, 20, 231, 144, 138]], [81, 183]),
        // More rows may be close than there may be at all.
        ([61, 244], &[[93, 115, 140, 53, 36, 121]], [140, 114]),
        // The paths lack a k-mer that is far from the end of a segment.
        ([224, 232], &[[64, 235, 20, 63, 42, 125], [95, 145, 195, 190, 12, 1]], [65, 122]),
    ];
    for ([seed, kind], edits, choice) in cases {
        let original = Original::new(seed, kind);
        let mut sections = original.sections.clone();
        edits.iter().for_each(|&step| edit(&mut sections, step));
        assert!(original.ask(join(&sections), choice).is_none_or(|index| index.verify().is_err()));
    }
}

#[test]
fn verify_refuses_a_change_to_any_table() {
    for kind in [FREQUENT, PATHS, WHOLE, FREQUENT + 3, COMPACT] {
        let original = Original::new(3, kind);
        for (which, (head, payload)) in original.sections.iter().enumerate() {
            // Names and the budget are not derived from anything, and an empty array has no value to
            // change.
            if [b"NAME", b"CNAM", b"gnam", b"rlim"].iter().any(|&tag| head.starts_with(tag))
                || payload.len() <= 24
            {
                continue;
            }
            // A compact file has an empty store, which is only padding.
            if kind == COMPACT && head.starts_with(b"LEAF") {
                continue;
            }
            let mut sections = original.sections.clone();
            sections[which].1[16] ^= 1;
            let verified = Index::from_bytes(join(&sections)).and_then(|index| index.verify());
            assert!(verified.is_err(), "{}", head[..4].escape_ascii());
        }
    }
}

#[test]
fn rules_that_hold_themselves_end_in_an_error() {
    let original = Original::new(3, PLAIN);
    let sizes = original.sections.iter().find(|(head, _)| head.starts_with(b"RLEN")).unwrap();
    let sizes = Ints::from_bytes(sizes.1.clone().into()).unwrap();
    let file = forged(&original, b"KIDS", |children| {
        let (last, mut rest) = (*children.iter().max().unwrap(), &mut children[..]);
        for size in sizes.iter() {
            rest.split_off_mut(..size as usize).unwrap()[1..].fill(last);
        }
    });
    assert!(matches!(Index::from_bytes(file), Err(Error::Damaged(_))));
}

#[test]
fn a_chain_of_rules_does_not_overflow_the_stack() {
    // Each rule is the one before it and a leaf of one k-mer, which is right but for its height.
    const RULES: u64 = 200_000;
    let len = 19 + RULES;
    let array = |values: &mut dyn Iterator<Item = u64>| {
        Ints::pack(Vec::from_iter(values).into_iter()).bytes().to_vec()
    };
    let few = |values: &[u64]| array(&mut values.iter().copied());
    let mut sections = Vec::new();
    for (tag, payload) in [
        (b"META", few(&[2, 19])),
        (b"LEAF", [&[0; 8][..], &[b'a'; 19], &[0; 24]].concat()),
        (b"LLEN", few(&[19])),
        (b"RLEN", array(&mut (0..RULES).map(|_| 2))),
        (b"KIDS", array(&mut (0..RULES).flat_map(|rule| [2 * rule, 0]))),
        (b"ROOT", few(&[2 * RULES])),
        (b"RPOS", few(&[0, len])),
        (b"NAME", Vec::new()),
        (b"NPOS", few(&[0, 0])),
        (b"SRCS", few(&[0, 1])),
    ]
    .into_iter()
    .chain([b"REPS", b"GPOS", b"GLEN", b"GLET"].map(|tag| (tag, few(&[]))))
    {
        sections.push(([*tag, [0; 4]].concat(), payload));
    }
    assert!(matches!(Grammar::from_bytes(join(&sections)), Err(Error::Damaged(_))));
}

#[test]
fn wrong_positions_are_reported_and_not_returned() {
    type Change = fn(&mut Vec<u64>);
    let cases: [(u8, &[u8; 4], Change); 2] = [
        (WHOLE, b"fmrk", |positions| positions.iter_mut().for_each(|position| *position ^= 1)),
        (FREQUENT, b"rorg", |origins| origins.iter_mut().for_each(|origin| *origin += 1)),
    ];
    for (kind, tag, change) in cases {
        let original = Original::new(3, kind);
        let index = Index::from_bytes(forged(&original, tag, change)).unwrap();
        assert_eq!(index.searcher(Options::new()).mems(&original.query), []);
        assert!(matches!(index.check(), Err(Error::Damaged(_))), "{}", tag.escape_ascii());
        assert!(index.write_to(Vec::new()).is_err());
    }
}
