//! Turns a store of leaves that lie back to back into one of [pieces](crate::pieces).
//!
//! The first occurrence of a string lies in the first occurrence of a leaf, or it crosses a junction
//! in the first occurrence of a rule (Navarro, Section 3.2). So one walk over those first
//! occurrences, which keeps each leaf and the letters around each junction, keeps every short string.

use std::collections::HashSet;
use std::ops::Range;

use stringkin_core::Packed;

use crate::layout::Layout;
use crate::parse::{Leaf, OVERLAP, WINDOW};
use crate::stored::Stored;
use crate::symbols::{Signed, Symbols};
use stringkin_core::internal::Ints;

/// A piece costs about as much as this many letters, so stretches this close become one.
const BRIDGED: u64 = 12;

/// The walk that chooses which stretches of each segment to keep.
struct Chooser<'a> {
    symbols: &'a Symbols,
    reach: u64,
    is_visited: Vec<bool>,
    /// Hashes of the strings around junctions that are kept already.
    contexts: HashSet<u128>,
    letters: Vec<u8>,
    /// The segment, and the stretches of it that are kept so far.
    root: Signed,
    kept: Vec<Range<u64>>,
}

impl Chooser<'_> {
    fn stretches_of(&mut self, root: Signed) -> Vec<Range<u64>> {
        let len = self.symbols.span(root.id());
        self.root = root;
        self.keep(0..len.min(OVERLAP as u64));
        self.visit(root, 0);
        self.keep(len.saturating_sub(OVERLAP as u64)..len);
        std::mem::take(&mut self.kept)
    }

    fn keep(&mut self, mut range: Range<u64>) {
        while let Some(last) = self.kept.pop_if(|last| range.start <= last.end + BRIDGED) {
            range = range.start.min(last.start)..range.end.max(last.end);
        }
        self.kept.push(range);
    }

    fn visit(&mut self, symbol: Signed, mut at: u64) {
        let symbols = self.symbols;
        if std::mem::replace(&mut self.is_visited[symbol.id().index()], true) {
            return;
        }
        let Some(rule) = symbols.rule(symbol.id()) else {
            return self.keep(at..at + symbols.span(symbol.id()));
        };
        for index in 0..rule.size() {
            let child = rule.child_on(index, symbol.is_flipped());
            self.visit(child, at);
            at += symbols.windows(child.id());
            if index + 1 < rule.size() || rule.is_run() {
                self.keep_around(at);
            }
        }
    }

    /// Keeps the strings of `reach` letters that cross the junction at `at`.
    fn keep_around(&mut self, at: u64) {
        if self.reach == WINDOW as u64 {
            return;
        }
        let end = self.symbols.span(self.root.id()).min(at - 1 + self.reach);
        let context = (at + WINDOW as u64).saturating_sub(self.reach)..end;
        self.letters.clear();
        self.symbols.spell(self.root, context.clone(), &mut self.letters);
        if self.contexts.insert(xxhash_rust::xxh3::xxh3_128(&self.letters)) {
            self.keep(context);
        }
    }
}

/// The same grammar on a store of pieces, which are the whole segments if there is no `reach`.
pub(crate) fn lay_out(
    symbols: &Symbols,
    reach: Option<usize>,
    digest: u64,
    spelled: u64,
) -> Stored {
    let mut chooser = reach.map(|reach| Chooser {
        symbols,
        reach: reach as u64,
        is_visited: vec![false; symbols.len()],
        contexts: HashSet::new(),
        letters: Vec::new(),
        root: Signed::default(),
        kept: Vec::new(),
    });
    let (mut store, mut letters) = (Packed::new(symbols.store().is_dna()), Vec::new());
    let (mut starts, mut origins) = (vec![0], Vec::new());
    for (position, root) in (0..symbols.roots().len()).map(|segment| symbols.segment(segment)) {
        let len = symbols.span(root.id());
        let whole = || Vec::from_iter(Some(0..len));
        for kept in chooser.as_mut().map_or_else(whole, |chooser| chooser.stretches_of(root)) {
            for from in kept.clone().step_by(spelled as usize) {
                letters.clear();
                symbols.spell(root, from..kept.end.min(from + spelled), &mut letters);
                store.extend_letters(&letters);
            }
            starts.push(store.len() as u64);
            let edges = 2 * u64::from(kept.start == 0) + u64::from(kept.end == len);
            origins.push((position + kept.start) << 2 | edges);
        }
    }
    let [starts, origins] = [starts, origins].map(|values| Ints::pack(values.iter().copied()));
    let (len, dna, turned) = (store.len(), store.is_dna(), turned_leaves(symbols));
    let signs_at_home = |signed: &Ints| {
        let turn = |value: u64| value ^ u64::from(turned.get(value as usize >> 1) == Some(&true));
        Ints::pack(signed.iter().map(turn))
    };
    Stored {
        store: Packed::from_bytes(store.into_bytes().into(), len, dna)
            .expect("a string's own buffer has its size"),
        children: signs_at_home(&symbols.stored.children),
        roots: signs_at_home(&symbols.stored.roots),
        layout: Some(Layout { reach, digest, starts, origins }),
        ..symbols.stored.clone()
    }
}

/// Whether each leaf reads at its home as the reverse complement of what was stored.
fn turned_leaves(symbols: &Symbols) -> Vec<bool> {
    let store = symbols.store().view();
    let is_turned =
        |id| symbols.is_first_flipped(id) && Leaf::strand_order(&store, &symbols.leaf(id)).is_ne();
    symbols.ids().take(symbols.leaf_count()).map(is_turned).collect()
}
