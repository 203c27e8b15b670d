//! A dot plot in SVG: targets along x, queries along y, and a colour for each strand.
//!
//! Matches are kept on a grid finer than the picture, so memory and file size follow the picture
//! and not the number of matches. Cells are powers of two, so the grid can be coarsened exactly as
//! the queries stream in, and the picture does not depend on the order of the matches.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;

use stringkin_mem::Grammar;

use super::arrange::{Arrangement, Dot};
use super::axis::{Axis, GRID_BITS, SIDE};
use super::labels::xml;
use crate::checks::BadSetting;

/// The margins around the frame, in pixels.
const LEFT: f64 = 104.0;
const TOP: f64 = 130.0;
const RIGHT: f64 = 190.0;
const BOTTOM: f64 = 90.0;
/// Blue and vermilion stay apart with any colour vision.
const STRANDS: [(&str, &str); 2] = [("forward", "#0072b2"), ("reverse", "#d55e00")];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Stroke {
    reverse: bool,
    x: [u16; 2],
    y: [u16; 2],
}

/// A dot plot from [`Search::plot_matches`](crate::Search::plot_matches): targets along x, queries
/// along y, and a colour for each strand.
#[derive(Clone, Debug)]
pub struct Plot {
    targets: Axis,
    queries: Axis,
    strokes: BTreeSet<Stroke>,
    /// The queries and their dots, while they wait to be arranged.
    held: Option<Arrangement>,
}

impl Plot {
    pub(crate) fn new(targets: Axis, queries: Axis) -> Self {
        Self { targets, queries, strokes: BTreeSet::new(), held: None }
    }

    /// Orders and flips the queries along the records of `targets` in [`Plot::finish`].
    pub(crate) fn arranging(self, targets: &Grammar) -> Self {
        Self { held: Some(Arrangement::new(targets)), ..self }
    }

    pub(crate) fn finish(mut self) -> Self {
        if let Some(held) = self.held.take() {
            held.arrange(|name, len, dots| {
                let start = self.push_query(name, len);
                dots.for_each(|dot| self.add(&Dot { query: start + dot.query, ..dot }));
            });
        }
        self
    }

    /// Adds a query record, before any of its matches. Returns where it starts on its axis.
    pub(crate) fn push_query(&mut self, name: &[u8], len: u64) -> u64 {
        if let Some(held) = &mut self.held {
            return held.push_query(name, len);
        }
        let old_shift = self.queries.shift();
        let start = self.queries.push(name, len);
        let shift = (self.queries.shift() - old_shift).min(GRID_BITS);
        if shift > 0 {
            let coarsen = |stroke: Stroke| Stroke { y: stroke.y.map(|y| y >> shift), ..stroke };
            self.strokes = std::mem::take(&mut self.strokes).into_iter().map(coarsen).collect();
        }
        start
    }

    pub(crate) fn add(&mut self, dot: &Dot) {
        if let Some(held) = &mut self.held {
            return held.dots.push(*dot);
        }
        let cells =
            |axis: &Axis, start| [start, start + dot.len].map(|at| (at >> axis.shift()) as u16);
        let (x, mut y) = (cells(&self.targets, dot.target), cells(&self.queries, dot.query));
        if dot.reverse {
            y.reverse();
        }
        self.strokes.insert(Stroke { reverse: dot.reverse, x, y });
    }

    /// Checks the name of a file that is to hold a plot.
    ///
    /// # Errors
    ///
    /// If it has the ending of another format of pictures.
    pub fn check_path(path: impl AsRef<Path>) -> Result<(), BadSetting> {
        let ending = path.as_ref().extension().unwrap_or_default();
        let others = ["png", "pdf", "jpg", "jpeg", "ps", "eps"];
        let is_other = others.iter().any(|other| ending.eq_ignore_ascii_case(other));
        if is_other { Err(BadSetting::PlotIsNoSvg) } else { Ok(()) }
    }

    /// The picture. Its size does not grow with the number of matches beyond what it can show.
    pub fn to_svg(&self) -> String {
        let mut svg = String::new();
        self.write_svg(&mut svg).expect("a string takes any text");
        svg
    }

    fn write_svg(&self, svg: &mut String) -> std::fmt::Result {
        let (width, height) = (LEFT + SIDE + RIGHT, TOP + SIDE + BOTTOM);
        writeln!(
            svg,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">"#
        )?;
        let (targets, queries) = (xml(&self.targets.title, 90), xml(&self.queries.title, 90));
        writeln!(svg, "<title>Matches of {queries} in {targets}</title>")?;
        writeln!(svg, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
        // From here on the origin is the frame's lower left corner, and up is negative.
        writeln!(svg, r#"<g transform="translate({LEFT} {})">"#, TOP + SIDE)?;
        self.write_records(svg)?;
        self.write_ticks(svg)?;
        let (middle, title) = (SIDE / 2.0, r#"text-anchor="middle" font-size="14""#);
        writeln!(svg, r#"<text x="{middle}" y="44" {title}>target: {targets}</text>"#)?;
        writeln!(
            svg,
            r#"<text transform="rotate(-90)" x="{middle}" y="-80" {title}>query: {queries}</text>"#
        )?;
        self.write_strokes(svg)?;
        writeln!(svg, "</g>\n</svg>")
    }

    fn write_records(&self, svg: &mut String) -> std::fmt::Result {
        let rule = |is_strong| {
            format!(r#"stroke="{}" fill="none""#, if is_strong { "#888" } else { "#e4e4e4" })
        };
        for (x, is_strong) in self.targets.rules() {
            writeln!(svg, r#"<path d="M{x:.1} 0v-{SIDE}" {}/>"#, rule(is_strong))?;
        }
        for (y, is_strong) in self.queries.rules() {
            writeln!(svg, r#"<path d="M0 -{y:.1}h{SIDE}" {}/>"#, rule(is_strong))?;
        }
        for (x, name) in self.targets.labels() {
            let y = SIDE + 6.0;
            writeln!(
                svg,
                r#"<text transform="translate({x:.1} -{y}) rotate(-45)" font-size="10">{name}</text>"#
            )?;
        }
        for (y, name) in self.queries.labels() {
            writeln!(
                svg,
                r#"<text x="{}" y="{:.1}" font-size="10">{name}</text>"#,
                SIDE + 6.0,
                3.5 - y
            )?;
        }
        Ok(())
    }

    fn write_ticks(&self, svg: &mut String) -> std::fmt::Result {
        let line = r#"stroke="black" fill="none""#;
        writeln!(svg, r#"<rect y="-{SIDE}" width="{SIDE}" height="{SIDE}" {line}/>"#)?;
        for (x, label) in self.targets.ticks() {
            writeln!(svg, r#"<path d="M{x:.1} 0v5" {line}/>"#)?;
            writeln!(svg, r#"<text x="{x:.1}" y="19" text-anchor="middle">{label}</text>"#)?;
        }
        for (y, label) in self.queries.ticks() {
            writeln!(svg, r#"<path d="M0 -{y:.1}h-5" {line}/>"#)?;
            writeln!(svg, r#"<text x="-8" y="{:.1}" text-anchor="end">{label}</text>"#, 4.0 - y)?;
        }
        Ok(())
    }

    fn write_strokes(&self, svg: &mut String) -> std::fmt::Result {
        for (i, (strand, colour)) in STRANDS.into_iter().enumerate() {
            let pen = format!(r#"stroke="{colour}" stroke-width="1.6" stroke-linecap="round""#);
            let x = SIDE / 2.0 - 130.0 + 140.0 * i as f64;
            writeln!(svg, r#"<path d="M{x} 66h20" {pen}/>"#)?;
            writeln!(svg, r#"<text x="{}" y="70">{strand} strand</text>"#, x + 26.0)?;
            writeln!(svg, r#"<g id="{strand}" fill="none" {pen}>"#)?;
            let strokes = Vec::from_iter(self.strokes.iter().filter(|s| s.reverse == (i == 1)));
            // XML parsers limit the length of an attribute.
            for strokes in strokes.chunks(1000) {
                svg.push_str(r#"<path d=""#);
                for stroke in strokes {
                    let [x0, x1] = stroke.x.map(|x| self.targets.cell_pixels(x));
                    let [y0, y1] = stroke.y.map(|y| self.queries.cell_pixels(y));
                    write!(svg, "M{x0:.1} -{y0:.1}L{x1:.1} -{y1:.1}")?;
                }
                svg.push_str("\"/>\n");
            }
            svg.push_str("</g>\n");
        }
        Ok(())
    }
}
