//! The lines that `stringkin query` reads.
#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;

const WORDS: [&str; 10] = [
    "find",
    "borders",
    "periods",
    "period",
    "primitive",
    "rotations",
    "lcp",
    "interval-lcp",
    "bounded-lcp",
    "lz",
];

static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("text"), "abaababaabaababaababa".repeat(4)).unwrap();
    folder
});

fuzz_target!(|data: &[u8]| {
    // High bytes stand for whole words and numbers, which the fuzzer would take long to spell.
    let spell = |&byte: &u8| match byte {
        0x80..0x8A => format!("\n{}", WORDS[usize::from(byte - 0x80)]).into_bytes(),
        0x8A..0xF0 => format!(" {}", byte - 0x8A).into_bytes(),
        0xF0 => format!(" {}", u64::MAX).into_bytes(),
        _ => vec![byte],
    };
    let [text, questions] = ["text", "questions"].map(|name| FOLDER.path().join(name));
    let _ = std::fs::remove_file(&questions);
    std::fs::write(&questions, Vec::from_iter(data.iter().flat_map(spell))).unwrap();
    let _ = stringkin_cli::run_captured(["query".into(), text, "--queries".into(), questions]);
});
