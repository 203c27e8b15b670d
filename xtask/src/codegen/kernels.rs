//! Checks that the hot kernels are vector code in the program that users build.
//!
//! A kernel is a function `avx2`, never inlined, in a module named after it. The sources say which
//! kernels there are, so one that was inlined away or stopped vectorising cannot pass unseen.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::harness::Table;
use crate::workspace::{self, files_under, output};

/// Scalar code uses these on wide registers too, to copy and to clear memory.
const NO_ARITHMETIC: [&str; 6] = ["vmov", "vbroadcast", "vpbroadcast", "vxor", "vpxor", "vinsert"];

pub fn check() -> Result<()> {
    if !cfg!(all(target_arch = "x86_64", target_os = "linux")) {
        println!("The kernels were not checked: that needs Linux on x86-64.");
        return Ok(());
    }
    let mut kernels = Vec::new();
    for path in files_under(&workspace::root().join("crates"))? {
        if path.extension().is_some_and(|extension| extension == "rs") {
            let file = if path.ends_with("mod.rs") { path.parent() } else { Some(&*path) };
            let module = file.and_then(|file| file.file_stem()?.to_str()).unwrap_or_default();
            let source = fs::read_to_string(&path)?;
            kernels.extend(declared(module, &source).into_iter().map(String::from));
        }
    }
    ensure!(!kernels.is_empty(), "the sources declare no kernel");

    let flags = ["--disassemble", "--demangle", "--no-show-raw-insn"];
    let listing = output(Command::new("objdump").args(flags).arg(workspace::stringkin()?))
        .context("the check of the kernels needs objdump, from GNU binutils")?;
    let compiled = compiled(&listing);
    let mut table = Table::new("Kernels", &["kernel", "256-bit arithmetic instructions"]);
    for (module, count) in &compiled {
        table.row([module.to_string(), count.to_string()]);
    }
    table.print();
    for kernel in kernels {
        let is_there = compiled.iter().any(|found| found.0.rsplit("::").next() == Some(&kernel));
        ensure!(is_there, "the program has no function {kernel}::avx2; is it unused, or inlined?");
    }
    for (module, count) in compiled {
        ensure!(count > 0, "{module}::avx2 does not compile to vector instructions");
    }
    Ok(())
}

/// The kernels that `source` makes with `vectorized!` or by hand, outside its tests.
fn declared<'a>(mut module: &'a str, source: &'a str) -> Vec<&'a str> {
    let (mut kernels, mut in_macro) = (Vec::new(), false);
    for line in source.lines().map(str::trim).take_while(|&line| line != "mod tests {") {
        let mut words = line.split([' ', '(', '<']);
        if line.starts_with("//") {
            continue;
        } else if line.ends_with("vectorized! {") {
            in_macro = true;
        } else if let Some(keyword) = words.find(|word| ["fn", "mod"].contains(word)) {
            match (keyword, words.next().unwrap_or_default()) {
                ("mod", name) if line.ends_with('{') => module = name,
                ("fn", name) if std::mem::take(&mut in_macro) => kernels.push(name),
                ("fn", "avx2") if !module.starts_with('$') => kernels.push(module),
                _ => {}
            }
        }
    }
    kernels
}

/// The module of each of our `avx2` functions in objdump's listing, and its vector instructions.
fn compiled(listing: &str) -> Vec<(&str, usize)> {
    let is_vector = |line: &&str| {
        let mnemonic = line.split_whitespace().nth(1).unwrap_or_default();
        line.contains("%ymm") && !NO_ARITHMETIC.iter().any(|prefix| mnemonic.starts_with(prefix))
    };
    let kernel = |function| {
        let (label, body) = str::split_once(function, ">:\n")?;
        let (module, rest) = label.split_once(" <")?.1.split_once("::avx2")?;
        let is_kernel = module.starts_with("stringkin") && !rest.starts_with(['_', ':']);
        is_kernel.then(|| (module, body.lines().filter(is_vector).count()))
    };
    listing.split("\n\n").filter_map(kernel).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kernels_made_by_the_macro_and_by_hand_are_both_found() {
        let source = "vectorized! {\n /// A fn that sums.\n pub(crate) fn sum(a: &[u8]) {\n\
            fn helper() {}\n}}\nfn avx2() {}\npub mod hash {\n fn avx2<T>() {}\n}\n\
            mod $name {\n fn avx2() {}\n}";
        assert_eq!(declared("file", source), ["sum", "file", "hash"]);
    }

    #[test]
    fn wide_copies_do_not_count_as_vector_code() {
        let listing = "10 <stringkin_core::sum::avx2>:\n 10:\tvpaddb %ymm0,%ymm1,%ymm0\n\n\
            20 <stringkin_core::copy::avx2>:\n 20:\tvmovups (%rsi),%ymm0\n 24:\tadd %eax,%ebx\n\n\
            30 <memchr::avx2::find>:\n 30:\tvpcmpeqb %ymm0,%ymm1,%ymm0\n";
        assert_eq!(compiled(listing), [("stringkin_core::sum", 1), ("stringkin_core::copy", 0)]);
    }
}
