//! What the lexer takes for a token, in each language.

use proptest::prelude::*;
use stringkin_param::clones::Language::{self, *};
use stringkin_param::clones::tokenize;
use stringkin_testkit::seeded;

/// The tokens with spaces between them, and each parameter in angle quotes.
fn marked(language: Language, text: &str) -> String {
    let tokens = tokenize(language, text.as_bytes()).map(|token| {
        let text = str::from_utf8(token.text()).unwrap();
        if token.is_fixed() { text.to_owned() } else { format!("‹{text}›") }
    });
    tokens.collect::<Vec<_>>().join(" ")
}

#[test]
fn names_and_literals_are_parameters_and_comments_vanish() {
    for (language, text, expected) in [
        (Python, "if x//2: # it's\n  y **= 1e-3 \\\n+ .5", "if ‹x› // ‹2› : ‹y› **= ‹1e-3› + ‹.5›"),
        (Python, r#"rb'\'#' f"{a}" '''it's''' or''"#, r#"‹rb'\'#'› ‹f"{a}"› ‹'''it's'''› or ‹''›"#),
        (Python, "\u{feff}größe\u{a0}= 'open\nx", "‹größe› = ‹'open› ‹x›"),
        (Rust, "&'a /* /* */ */ 'b' '\\'' b'\"' 'é'", "& ‹'a› ‹'b'› ‹'\\''› ‹b'\"'› ‹'é'›"),
        (Rust, r###"r#"a"b\"# r#fn br"\""###, r###"‹r#"a"b\"#› ‹r#fn› ‹br"\"›"###),
        (Rust, "0..9 t.0 1.max(2.) 0xe+1", "‹0› .. ‹9› ‹t› . ‹0› ‹1› . ‹max› ( ‹2.› ) ‹0xe› + ‹1›"),
        (Rust, "#![a] V<V<u8>>", "# ! [ ‹a› ] ‹V› < ‹V› < ‹u8› > >"),
        (C, "# define error /* /* */ 1'000 // x", "# define ‹error› ‹1'000›"),
        (C, r#"p->q R"x()")x" L'"' "//""#, r#"‹p› -> ‹q› ‹R"x()")x"› ‹L'"'› ‹"//"›"#),
        (CSharp, r#"@"a\""b\" $"c" """ " """"#, r#"‹@"a\""b\"› ‹$"c"› ‹""" " """›"#),
        (Go, "s := `a\\` // b", "‹s› := ‹`a\\`›"),
        (Java, "\"\"\"\n\"a\"\"\" instanceof", "‹\"\"\"\n\"a\"\"\"› instanceof"),
        (JavaScript, "#!/bin/node\n$a / b / c; f(/[/']/g)", "‹$a› / ‹b› / ‹c› ; ‹f› ( ‹/[/']/g› )"),
        (JavaScript, "`a${{b: `}`}['`']}` </p>", "‹`a${{b: `}`}['`']}`› < / ‹p› >"),
        (JavaScript, r#"`${"}`"}` a"#, r#"‹`${"}`"}`› ‹a›"#),
        (Kotlin, r#"val `a b` = """\""""#, r#"val ‹`a b`› = ‹"""\"""›"#),
        (Swift, r##"#if #"\"# /* /* */ */"##, r##"# if ‹#"\"#›"##),
    ] {
        assert_eq!(marked(language, text), expected);
    }
}

#[test]
fn lines_are_counted_alike_under_every_line_end() {
    for line_end in ["\n", "\r\n", "\r"] {
        let text = "a // b\n/*\n*/ \"c\n\\\nd\"\n\ne".replace('\n', line_end);
        let lines: Vec<_> = tokenize(Rust, text.as_bytes()).map(|token| token.lines()).collect();
        assert_eq!(lines, [1..=1, 3..=5, 7..=7]);
    }
}

#[test]
fn each_language_is_known_by_its_extension() {
    let extensions = ["H", "cs", "go", "java", "tsx", "kt", "py", "rs", "swift"];
    assert_eq!(
        extensions.map(|extension| Language::from_extension(extension).unwrap()),
        Language::ALL
    );
    assert_eq!((JavaScript.name(), Swift.name()), ("javascript", "swift"));
    assert_eq!(Language::from_extension(""), None);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_bytes_give_tokens_in_order_on_the_right_lines(
        text in prop::collection::vec(prop::sample::select(&b"\"\"''`\\/*#@$(){}[.1erRbf:<<>>+ \n\r\xC2\xA0"[..]), 0..40),
    ) {
        for &language in Language::ALL {
            let mut end = 0;
            for token in tokenize(language, &text) {
                let start = text.element_offset(&token.text()[0]).unwrap();
                prop_assert!(start >= end);
                end = start + token.text().len();
                let line_ends = (0..start).filter(|&at| {
                    text[at] == b'\n' || text[at] == b'\r' && text[at + 1] != b'\n'
                });
                prop_assert_eq!(*token.lines().start(), 1 + line_ends.count());
            }
        }
    }
}

#[test]
fn a_quote_in_interpolated_code_does_not_end_the_string() {
    for (language, string) in [
        (Kotlin, r#""a ${m ?: "*/*"} \${ ${f('"') { "${"}"}" }}""#),
        (Kotlin, r#""""a\${f("""/*""")}"""""#),
        (Swift, r#""a \(f("/*", (1))) b""#),
        (CSharp, r#"$"{{ {(a ? "/*" : "'")} {d:yyyy'-} \"""#),
        (CSharp, "$@\"\\{f(\"/*\")} \"\"\n\""),
        (Python, r##"f"{d["#"]!r:'>{w["'"]}} {{" "##.trim_end()),
        (Python, r#"rf'\{d['"""']}'"#),
        (JavaScript, "`${s.replace(/['`]/g, '') /* it's */} ${<p>it's</p>}`"),
    ] {
        assert_eq!(marked(language, &format!("{string} x")), format!("‹{string}› ‹x›"));
    }
    assert_eq!(marked(Kotlin, "\"${\"\nx"), "‹\"${\"› ‹x›");
    assert_eq!(marked(Python, "\"{\" + \"}\""), "‹\"{\"› + ‹\"}\"›");
}

#[test]
fn the_text_of_jsx_has_no_strings_and_no_comments() {
    for (text, expected) in [
        ("(<p>it's a/* {b}</p>) // c", "( < ‹p› > ‹it› ' ‹s› ‹a› / * { ‹b› } < / ‹p› > )"),
        (
            "<>`{/* c */}//{a && <i>'</i>}</>; 'b'",
            "< > ` { } // { ‹a› && < ‹i› > ' < / ‹i› > } < / > ; ‹'b'›",
        ),
        ("<A<T> b='\n\\' // it's\n default/>, 1", "< ‹A› < ‹T› > ‹b› = ‹'\n\\'› default / > , ‹1›"),
        ("f = <T>(a: T) => 'b'; // c", "‹f› = < ‹T› > ( ‹a› : ‹T› ) => ‹'b'› ;"),
        ("a = <any>'b' /* c */", "‹a› = < ‹any› > ‹'b'›"),
        ("a <b> '</b>'", "‹a› < ‹b› > ‹'</b>'›"),
    ] {
        assert_eq!(marked(JavaScript, text), expected);
    }
}

#[test]
fn what_is_never_closed_is_read_to_its_end_however_deep() {
    for (language, opener) in
        [(JavaScript, "`${"), (JavaScript, "(<a>{"), (Kotlin, "\"${\n"), (Python, "f'{\n")]
    {
        let text = opener.repeat(30_000) + "\nend";
        assert!(tokenize(language, text.as_bytes()).last().unwrap().text().ends_with(b"end"));
    }
}
