use std::fs;

use super::check::check;

/// The report and the faults of a checkout with one crate, which has these files under `src`.
fn checked(files: &[(&str, &str)]) -> (String, Vec<String>) {
    let root = tempfile::tempdir().unwrap();
    fs::create_dir(root.path().join("xtask")).unwrap();
    for (name, text) in files {
        let path = root.path().join("crates/x/src").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    fs::write(root.path().join("crates/x/Cargo.toml"), "").unwrap();
    check(root.path()).unwrap()
}

/// Whether there is a ring if `a.rs` uses `b.rs`, and `b.rs` also holds `code`.
fn closes_a_ring(code: &str) -> bool {
    let (_, faults) = checked(&[
        ("lib.rs", "mod a; mod b; pub use a::{A, A as Renamed, a}; pub use std::fmt::Debug;"),
        ("a.rs", "use crate::b::B; pub struct A(B); pub fn a() {} make!(Made);"),
        ("b.rs", &format!("pub struct B;\n{code}")),
    ]);
    !faults.is_empty()
}

#[test]
fn a_ring_is_reported_with_its_edges_and_no_others() {
    let (report, faults) = checked(&[
        ("lib.rs", "mod a; mod b; mod c; mod d;"),
        ("a.rs", "use crate::{b::B, d::D}; pub struct A;"),
        ("b.rs", "use crate::c::{C, K}; pub struct B;"),
        ("c.rs", "use crate::a::A; pub struct C; pub const K: u8 = 0;"),
        ("d.rs", "pub struct D;"),
    ]);
    assert_eq!(faults, ["crates/x has a ring of 3 files"]);
    let edges = Vec::from_iter(report.lines().skip(2).map(str::trim));
    assert_eq!(edges, ["a.rs -> b.rs: B", "b.rs -> c.rs: C, K", "c.rs -> a.rs: A"]);
}

#[test]
fn every_way_to_name_an_item_is_an_edge() {
    for code in [
        "use crate::a::A;",
        "use crate::A;",
        "use super::Renamed as _;",
        "use crate::a;",
        "use crate::a::Made;",
        "use crate::*; fn f(_: A) {}",
        "use crate::a::{self as other}; fn f(_: other::A) {}",
        "pub use crate::A; fn f(_: A) {}",
        "fn f() { use crate::A; }",
        "fn f() { crate::A::new(); }",
        "fn f(_: Vec<super::a::A>) {}",
        "fn f() { assert!(crate::a::a()); }",
        "macro_rules! m { () => { $crate::A } }",
        "mod inner { use super::super::A; }",
    ] {
        assert!(closes_a_ring(code), "{code}");
    }
}

#[test]
fn tests_comments_and_reexports_are_no_edges() {
    for code in [
        "",
        "pub use crate::A;",
        "pub(crate) use crate::a::*;",
        "use crate::Debug;",
        "/// Unlike [`crate::A`].\nfn f() {}",
        "#[cfg(test)] use crate::A;",
        "#[cfg(test)] mod tests { use crate::A; }",
        "impl B { #[cfg(test)] fn f(_: crate::A) {} }",
    ] {
        assert!(!closes_a_ring(code), "{code}");
    }
}

#[test]
fn a_parent_and_its_child_are_a_ring_only_if_each_uses_the_other() {
    let faults = |parent: &str| {
        let child = ("p/child.rs", "use super::P; pub fn f(_: P) {}");
        checked(&[("main.rs", "mod p;"), ("p/mod.rs", parent), child]).1
    };
    assert_eq!(faults("mod child; pub use child::f; pub struct P;"), [""; 0]);
    assert_eq!(
        faults("mod child; pub struct P; fn g() { child::f(P) }"),
        ["crates/x has a ring of 2 files"]
    );
}

#[test]
fn a_crate_may_have_7000_lines_beside_its_tests() {
    let faults = |lines: usize| {
        let tests = "#[cfg(test)]\nmod helpers;\n#[cfg(test)]\nmod inline {\n}\n";
        let library = "// A line.\n".repeat(lines - 1) + tests;
        let line = "fn f() {}\n";
        checked(&[("lib.rs", &library), ("a.rs", line), ("a/tests.rs", line), ("helpers.rs", line)])
            .1
    };
    assert_eq!(faults(7_000), [""; 0]);
    assert_eq!(faults(7_001), ["crates/x has 7001 lines, over 7000"]);
}
