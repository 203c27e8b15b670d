//! What a search passes over, in each language.

use stringkin_param::clones::Language::{self, *};
use stringkin_param::clones::{Options, Source, search};

/// The tokens that are compared, as the pattern of a copy of the whole text.
fn compared(language: Language, text: &str, options: Options) -> String {
    let source = Source::new(language, text.as_bytes()).unwrap();
    let report = search([("a", source.clone()), ("b", source)], options.min_tokens(1)).unwrap();
    let members = report.groups().iter().flat_map(|group| group.members());
    let whole = members.max_by_key(|member| member.fragment().compared_tokens());
    whole.map(|member| report.pattern(member)).unwrap_or_default()
}

/// In each text, `«` and `»` enclose what is omitted unless `keeping` asks for it.
fn check(keeping: Options, cases: &[(Language, &str)]) {
    let everything = Options::new().keep_imports(true).keep_tables(true);
    for &(language, marked) in cases {
        let text = marked.replace(['«', '»'], "");
        let rest = Vec::from_iter(marked.split(['«', '»']).step_by(2)).join(" ");
        let expected = compared(language, &rest, everything);
        assert_eq!(compared(language, &text, Options::new()), expected, "{marked}");
        assert_eq!(compared(language, &text, keeping), compared(language, &text, everything));
    }
}

#[test]
fn imports_are_passed_over_in_every_language() {
    let cases = [
        (C, "«#include <a/b-c.h>\n# import \"d.h\"»\n#define A 1\n«using namespace a::b;» int x;"),
        (C, "«using std::vector;» using Row = vector<int>;"),
        (CSharp, "«global using A.B;\nusing static C.D;\nusing E = F.G<int>;» class H {}"),
        (CSharp, "using (var a = b) {} using var c = d; using E.F g = h;"),
        (Go, "«package a\nimport \"b\"\nimport (\n\t_ \"c\"\n\t. \"d\"\n\te \"f\"\n)»\nvar g = 1"),
        (Java, "«package a.b;\nimport static c.D.*;\nimport e\n  .F;» class G {}"),
        (JavaScript, "«import a, * as b from 'c'\nimport {\n d as e,\n type F\n} from 'g'»\n(h)"),
        (JavaScript, "«import'a';export * from 'b';export type { C };» export const d = 1"),
        (JavaScript, "«import a from 'a' with { type: 'json' };» import('b'); import.meta.c"),
        (
            JavaScript,
            "«const { a, b: c } = require('d')\nvar e = require('f').g,» h = 1; let i = j(1)",
        ),
        (Kotlin, "«package a.b\nimport c.*\nimport d.E as F»\nval g = 1"),
        (Python, "«import a.b as c, \\\n d\nfrom .. import (e,\n f,\n)\nfrom g.h import *»\n(i)"),
        (Python, "def a():\n yield from b\n «import c;» raise d from e\n «from . import f»"),
        (Rust, "«use a::{b::*, c as _};\npub(crate) use self::d;\nextern crate e;» fn f() {}"),
        (Rust, "«mod a; pub mod b;» pub mod c { pub(crate) fn d() -> impl E + use<> {} }"),
        (Swift, "«import A\nimport struct B.C»\nlet d = 1"),
    ];
    check(Options::new().keep_imports(true), &cases);
}

#[test]
fn an_import_that_is_never_closed_does_not_hide_the_file() {
    let cases = [(Python, "«from a import (b,\nc» + d\ne = f"), (Rust, "«use a::{b»")];
    check(Options::new().keep_imports(true), &cases);
}

#[test]
fn eight_literals_make_a_table() {
    let cases = [
        (C, "int a[][2] = {{«1, -2}, {3, 4}, {'a', NULL}, {7, 8»}}; f(1, 2, 3, 4, 5, 6, 7);"),
        (Java, "a = «\"1\" + \"2\" + \"3\" + \"4\" + \"5\" + \"6\" + \"7\" + \"8\"»;"),
        (Kotlin, "mapOf(«1 to 2, 3 to 4, 5 to 6, 7 to null»)"),
        (Python, "a = {«'a': 1, 'b': (None, True), 'c': [2.0, b'3'»]}"),
        (Python, "a = [1, 2, 3, 4, b, 5, 6, 7, 8]"),
        (Rust, "match a { «1 | 2 => 'a', 3..=4 => 'b', 5 => '\\''», _ => b }"),
        (Rust, "struct A<'a, 'b, 'c, 'd, 'e, 'f, 'g, 'h>;"),
    ];
    check(Options::new().keep_tables(true), &cases);
}

#[test]
fn comments_can_mark_code_to_pass_over() {
    for (text, expected) in [
        ("a /* stringkin:ignore-start */ + b /* stringkin:ignore-end */ - a", "$1 - $1"),
        (
            "a // jscpd:ignore-start\n+ b // jscpd:ignore-end\n- c // jscpd:ignore-start\n* d",
            "$1 - $2",
        ),
        ("a /* jscpd:ignore-start */ + /* jscpd:ignore-end jscpd:ignore-start */ b", "$1"),
        (
            "\"stringkin:ignore-start\" + b /* other:ignore-start stringkin:ignore-end */ ;",
            "$1 + $2 ;",
        ),
    ] {
        assert_eq!(compared(C, text, Options::new()), expected);
    }
}

#[test]
fn any_literals_keeps_their_kinds_and_the_names() {
    let any = Options::new().any_literals(true);
    let pattern = compared(Rust, "f::<'a>(1.5, 'b', \"c\", true, f)", any);
    assert_eq!(pattern, "$1 :: < $2 > ( <number> , <string> , <string> , <boolean> , $1 )");
}
