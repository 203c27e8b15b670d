//! Suffix sorting and longest common extensions against their oracles.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_core::{Lce, sort_suffixes};
use stringkin_testkit::suffixes;

fuzz_target!(|input: (u8, &[u8])| {
    // Few letters make long common prefixes likely.
    let (mask, bytes) = input;
    let text: Vec<u8> = bytes.iter().take(300).map(|byte| byte & mask).collect();

    let sorted = sort_suffixes(&text).unwrap();
    assert!(sorted.iter().map(|&start| start as usize).eq(suffixes::sorted(&text)));

    let lce = Lce::new(&text).unwrap();
    for i in 0..text.len() {
        for j in (i % 7..text.len()).step_by(7) {
            assert_eq!(lce.get(i, j), suffixes::common_prefix(&text[i..], &text[j..]));
        }
    }
});
