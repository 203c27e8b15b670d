//! The index file: none makes opening or searching panic or hang, and one that verifies answers rightly.
#![no_main]

#[path = "../../crates/mem/tests/all/forgery.rs"]
mod forgery;

use forgery::{Original, edit, join, sealed};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|input: ([u8; 4], &[u8])| {
    let ([seed, kind, choice, min_len], bytes) = input;
    let original = Original::new(seed, kind);
    let mut sections = original.sections.clone();
    bytes.as_chunks().0.iter().take(6).for_each(|&step| edit(&mut sections, step));
    for file in [bytes.to_vec(), sealed(seed.into(), bytes), join(&sections)] {
        original.ask(file, [choice, min_len]);
    }
});
