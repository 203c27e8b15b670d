//! The source lexer on any bytes, the clones in its tokens against the definition, and their
//! reports as baselines.
#![no_main]

use std::io::Cursor;

use libfuzzer_sys::fuzz_target;
use stringkin_clones::{Format, read_baseline, write_report};
use stringkin_param::clones::{self, Baseline, Language, Options, Source, tokenize};
use stringkin_testkit::param::is_match;

fn baseline(json: Vec<u8>) -> Result<Baseline, stringkin_seqio::Error> {
    read_baseline(stringkin_seqio::Source::from_stream("baseline", Cursor::new(json))?)
}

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

    let switch = |bit: u8| width >> bit & 1 == 1;
    let source = Source::new(language, text).unwrap();
    let width = 1 + usize::from(width % 16);
    for pair in clones::find(std::slice::from_ref(&source), width).unwrap() {
        let (original, copy) = (pair.original().tokens(), pair.copy().tokens());
        assert!(copy.len() >= width && original.end <= copy.start);
        assert!(is_match(&tokens[original], &tokens[copy], |token| token.0));
    }

    let options = Options::new().min_tokens(width).any_literals(switch(4)).keep_lists(switch(5));
    let options = options.keep_tables(switch(6)).keep_imports(switch(7));
    let search = |names: &[&str]| {
        clones::search(names.iter().map(|name| (name, source.clone())), options).unwrap()
    };
    let (report, mut json) = (search(&["a", "b"]), Vec::new());
    assert!(report.summary().copied_lines() <= report.summary().lines());
    write_report(&report, Format::Json, &mut json).unwrap();
    let known = baseline(json).unwrap();
    assert!(search(&["c", "d"]).without(&known).unwrap().groups().is_empty());
    let with_third = search(&["a", "b", "c"]).without(&known).unwrap();
    assert_eq!(with_third.groups().is_empty(), report.groups().is_empty());

    let mut damaged = baseline(text.to_vec()).unwrap_or_else(|_| Baseline::new(options));
    damaged.add("a", usize::MAX - width, &String::from_utf8_lossy(text));
    drop(report.without(&damaged));
});
