//! The index file: none makes opening or searching panic or hang, and one that verifies answers rightly.
#![no_main]

#[path = "../../crates/mem/tests/forged/forgery.rs"]
mod forgery;

use forgery::{Original, edit, join, sealed};
use libfuzzer_sys::fuzz_target;

fuzz_target!(
    // The fuzzer's own hook would abort on the panics that an index catches. Others still end the run.
    init: std::panic::set_hook(Box::new(|panic| eprintln!("{panic}"))),
    |input: ([u8; 4], &[u8])| {
        let ([seed, kind, choice, min_len], bytes) = input;
        let original = Original::new(seed, kind);
        let mut sections = original.sections.clone();
        bytes.as_chunks().0.iter().take(6).for_each(|&step| edit(&mut sections, step));
        for file in [bytes.to_vec(), sealed(seed.into(), bytes), join(&sections)] {
            original.ask(file, [choice, min_len]);
        }
    }
);
