//! The source lexer on any bytes, and the clones in its tokens against the definition.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_param::clones::{self, Language, Source, tokenize};
use stringkin_testkit::param::is_match;

fuzz_target!(|input: (u8, u8, &[u8])| {
    let (language, width, text) = input;
    let language = Language::ALL[usize::from(language) % Language::ALL.len()];
    let mut tokens = Vec::new();
    let (mut end, mut line) = (0, 1);
    for token in tokenize(language, text) {
        let start = text.element_offset(&token.text()[0]).unwrap();
        assert!(start >= end);
        let ends_line = |&at: &usize| {
            text[at] == b'\n' || text[at] == b'\r' && text.get(at + 1) != Some(&b'\n')
        };
        let first = line + (end..start).filter(ends_line).count();
        end = start + token.text().len();
        line = first + (start..end).filter(ends_line).count();
        assert_eq!(token.lines(), first..=line);
        tokens.push((token.is_fixed(), token.text()));
    }

    let width = 1 + usize::from(width % 16);
    for pair in clones::find(&[Source::new(language, text).unwrap()], width).unwrap() {
        let (original, copy) = (pair.original().tokens(), pair.copy().tokens());
        assert!(copy.len() >= width && original.end <= copy.start);
        assert!(is_match(&tokens[original], &tokens[copy], |token| token.0));
    }
});
