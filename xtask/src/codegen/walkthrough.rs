//! The example of the design page: four tiny genomes, a read, and a picture of what an index makes of
//! them.

use std::fmt::Write;
use std::fs;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result};
use stringkin_grammar::graph::{Signed, Symbols};
use stringkin_grammar::parse::OVERLAP;
use stringkin_grammar::store::Store;
use stringkin_mem::{Alphabet, Index, Options};
use stringkin_testkit::words::Random;

use crate::{fasta, genomes};

pub const FILES: [&str; 2] = ["tiny.fa", "tiny-read.fa"];

const LEN: usize = 320;
/// Where genome `d` differs from the other three, and the part of it that is read, with one error.
const VARIANT: usize = 200;
const READ: Range<usize> = 60..290;
const ERROR: usize = 100;

const OLD: &str = "#cfe3f1";
const NEW: &str = "#f6d3b8";
const LINE: f64 = 22.0;

pub fn write(root: &Path) -> Result<()> {
    let random = &mut Random::new(5);
    let common = genomes::bases(random, LEN);
    let mut variant = common.clone();
    variant[VARIANT] = genomes::other_base(random, variant[VARIANT]);
    let mut read = variant[READ].to_vec();
    read[ERROR - READ.start] = genomes::other_base(random, variant[ERROR]);
    let records = [("a", &common), ("b", &common), ("c", &common), ("d", &variant)];

    let mut files = [Vec::new(), Vec::new()];
    records.iter().try_for_each(|(name, bases)| fasta::write(&mut files[0], name, bases))?;
    fasta::write(&mut files[1], "read", &read)?;
    FILES
        .iter()
        .zip(files)
        .try_for_each(|(name, text)| fs::write(root.join("example").join(name), text))?;
    let picture = draw(&Index::from_records(Alphabet::Dna, records)?, &read)?;
    Ok(fs::write(root.join("docs/design.svg"), picture)?)
}

/// Lines of boxes, in which a letter has the same place from top to bottom.
#[derive(Default)]
struct Picture {
    svg: String,
    line: usize,
    is_drawn: Vec<bool>,
}

impl Picture {
    fn text(&mut self, x: f64, line: usize, anchor: &str, text: &str) {
        let y = 23.0 + LINE * line as f64;
        _ = writeln!(self.svg, r#"<text x="{x}" y="{y}" text-anchor="{anchor}">{text}</text>"#);
    }

    fn title(&mut self, text: &str) {
        self.text(10.0, self.line, "start", text);
    }

    fn bar(&mut self, line: usize, span: Range<u64>, fill: &str, text: &str) {
        let [x, end] = [span.start, span.end].map(|at| 100.0 + 2.0 * at as f64);
        let (y, width) = (10.0 + LINE * line as f64, end - x);
        _ = writeln!(
            self.svg,
            r##"<rect x="{x}" y="{y}" width="{width}" height="18" fill="{fill}" fill-opacity="0.7" stroke="#555"/>"##
        );
        self.text(x + width / 2.0, line, "middle", text);
    }

    /// Draws `symbol` at `start`, above its children, and the leaves on `leaf_line`.
    fn tree(&mut self, symbols: &Symbols, symbol: Signed, start: u64, leaf_line: usize) -> usize {
        let (id, mut at, mut height) = (symbol.id(), start, 0);
        let rule = symbols.rule(id);
        for child in rule
            .iter()
            .flat_map(|rule| (0..rule.size()).map(|i| rule.child_on(i, symbol.is_flipped())))
        {
            height = height.max(1 + self.tree(symbols, child, at, leaf_line));
            at += symbols.advance(child.id());
        }
        let name = match id.index().checked_sub(symbols.leaf_count()) {
            Some(rule) => format!("R{rule}"),
            None => format!("L{}", id.index()),
        };
        let fill = if std::mem::replace(&mut self.is_drawn[id.index()], true) { OLD } else { NEW };
        self.bar(
            leaf_line - height,
            start..at + if rule.is_some() { OVERLAP as u64 } else { symbols.span(id) },
            fill,
            &name,
        );
        height
    }
}

fn draw(index: &Index, read: &[u8]) -> Result<String> {
    let (grammar, symbols) = (index.grammar(), index.grammar().symbols()?);
    let mut picture = Picture { is_drawn: vec![false; symbols.len()], ..Picture::default() };
    let range = |span: Range<u64>| format!("{}..{}", span.start, span.end);
    for (title, segment) in [("a, b, c", 0), ("d", 3)] {
        picture.title(title);
        picture.tree(symbols, symbols.segment(segment).1, 0, picture.line + grammar.height());
        picture.line += grammar.height() + 2;
    }
    picture.title("store");
    let names =
        Vec::from_iter(grammar.records().map(|record| record.name().escape_ascii().to_string()));
    for piece in Store::of(grammar).context("an index has pieces")?.layout().pieces() {
        let (record, span) =
            (piece.origin.0 as usize, piece.origin.1..piece.origin.1 + piece.range.len() as u64);
        let name = &names[record];
        let text = if span.end - span.start > 40 {
            format!("{name} {}", range(span.clone()))
        } else {
            name.to_string()
        };
        picture.bar(picture.line + record, span, NEW, &text);
    }
    picture.line += grammar.records().len() + 1;
    picture.title("MEMs");
    for (below, mem) in index.searcher(Options::new()).mems(read).iter().enumerate() {
        let (at, span) = (mem.occurrence().start(), mem.span().start as u64..mem.span().end as u64);
        let name = grammar.record(mem.occurrence().record()).name().escape_ascii();
        let text = format!("{} in {name}", range(span.clone()));
        picture.bar(picture.line + below, at..at + span.end - span.start, "#d9ead3", &text);
    }
    let height = 20.0 + LINE * (picture.line + 2) as f64;
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"760\" height=\"{height}\" font-family=\"sans-serif\" font-size=\"12\">\n\
         <title>The grammar and the store of four tiny genomes, and the MEMs of a read</title>\n\
         <rect width=\"760\" height=\"{height}\" fill=\"white\"/>\n{}</svg>\n",
        picture.svg
    ))
}
