//! Decides which matches have their first arch end at a given node (Kim, Ko and Han, Algorithm 3).
//!
//! The X-tree gives the arches. Popping the pattern's last link gives the earliest end, the Y-tree
//! leads back from there, and popping the first link gives the latest start. Every match of the
//! node holds this candidate, so it alone is tested, piece by piece, and then widened.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_core::Letter;

use super::block::Block;
use super::embedding::Embedder;
use super::shape::Shape;
use super::trees::Trees;
use crate::alphabet::Alphabet;
use crate::normal::Normalizer;

/// Distinct pieces remembered by their content.
const REMEMBERED_PIECES: usize = 1 << 12;

#[derive(Clone, Debug)]
pub(super) struct Verifier<'a, S> {
    shape: &'a Shape,
    alphabet: &'a Alphabet<S>,
    text: &'a [S],
    embedder: Embedder,
    normalizer: Normalizer,
    /// For each X-arch of the candidate, the node at which it ends.
    x_path: Vec<usize>,
    /// Where each link of the candidate ends.
    link_ends: Vec<usize>,
    /// The paper's checkpoints: classes of inner pieces by their place in the text.
    by_place: FxHashMap<Range<usize>, Option<usize>>,
    /// Spares repetitive text most of its normal forms.
    by_content: FxHashMap<&'a [S], Option<usize>>,
}

impl<'a, S: Letter> Verifier<'a, S> {
    pub(super) fn new(shape: &'a Shape, alphabet: &'a Alphabet<S>, text: &'a [S]) -> Self {
        Self {
            shape,
            alphabet,
            text,
            embedder: Embedder::new(alphabet.len()),
            normalizer: Normalizer::default(),
            x_path: vec![0; shape.arches()],
            link_ends: vec![0; shape.arches() + 1],
            by_place: FxHashMap::default(),
            by_content: FxHashMap::default(),
        }
    }

    /// Appends the blocks of the first `nodes` nodes, whose matches lie within `bounds`.
    pub(super) fn search(
        &mut self,
        trees: &Trees,
        nodes: usize,
        bounds: Range<usize>,
        out: &mut Vec<Block>,
    ) {
        self.by_place.clear();
        let windows = &trees.windows()[..nodes];
        // In a tandem repeat, where candidates are densest, the blocks repeat with the text. The
        // first node and the end of the stretch see what lies outside it, and are no models.
        let period = if trees.is_complete() { None } else { trees.period(self.text) };
        let tested = period.map_or(nodes, |(period, _)| nodes.min(period + 1));
        let mut lowest = bounds.start;
        for (node, window) in windows[..tested].iter().enumerate() {
            if self.climb(trees, node).is_some() {
                out.extend(self.block(trees, lowest..bounds.end));
            }
            lowest = window.start + 1;
        }
        if let Some((_, shift)) = period {
            let mut model = out.partition_point(|block| block.last_start <= windows[0].start);
            while let Some(copy) = out.get(model).map(|block| block.shifted(shift))
                && copy.last_start <= windows[nodes - 1].start
            {
                out.push(copy);
                model += 1;
            }
        }
    }

    /// Walks up the X-tree. An arch ends in a letter that the link at its start lacks.
    #[inline]
    fn climb(&mut self, trees: &Trees, mut node: usize) -> Option<()> {
        for (arch, (slot, link)) in self.x_path.iter_mut().zip(&self.shape.links).enumerate() {
            if arch > 0 {
                node = trees.x_parent(node)?;
            }
            if link.has_code[self.alphabet.code(self.text[trees.windows()[node].end - 1])] {
                return None;
            }
            *slot = node;
        }
        Some(())
    }

    /// The matches along `x_path`. Any start from `bounds.start` to the first window's leads there.
    fn block(&mut self, trees: &Trees, bounds: Range<usize>) -> Option<Block> {
        let Self { shape, alphabet, text, .. } = *self;
        let (arches, windows) = (shape.arches(), trees.windows());
        let code_at = |index: usize| (index, alphabet.code(text[index]));

        // A link lacks some letter, so none of the scans below leaves its arch.
        let mut first_end = windows[self.x_path[arches - 1]].end;
        let link = &shape.links[arches];
        let ahead = (first_end..bounds.end).map(code_at).take_while(|&(_, l)| link.has_code[l]);
        self.embedder.embed(shape.back.form.groups(), ahead, |index| first_end = index + 1)?;

        let mut position = first_end;
        for (arch, &node) in self.x_path.iter().enumerate().rev() {
            if !shape.links[arch + 1].admits_len(position - windows[node].end) {
                return None;
            }
            self.link_ends[arch + 1] = position;
            position = windows[trees.y_parent(position, node)].start;
        }

        let mut last_start = position;
        let link = &shape.links[0];
        let behind = (bounds.start..position).rev().map(code_at);
        let behind = behind.take_while(|&(_, l)| link.has_code[l]);
        self.embedder.embed(shape.front.form.groups().rev(), behind, |index| last_start = index)?;
        if last_start > windows[self.x_path[0]].start {
            return None;
        }

        let mut start = last_start;
        for (arch, &class) in shape.pieces.iter().enumerate() {
            let piece = start..self.link_ends[arch + 1];
            let is_inner = arch > 0 && arch + 1 < arches;
            let found = if is_inner { self.shared_class(piece) } else { self.class(piece) };
            if found != Some(class) {
                return None;
            }
            start = windows[self.x_path[arch]].end;
        }

        let before = alphabet.codes(&text[bounds.start..last_start]).rev();
        let after = alphabet.codes(&text[first_end..bounds.end]);
        Some(Block {
            first_start: last_start - before.take_while(|&l| shape.front.absorbs[l]).count(),
            last_start,
            first_end,
            last_end: first_end + after.take_while(|&l| shape.back.absorbs[l]).count(),
        })
    }

    /// An inner piece runs from an X-node to one of at most σ Y-nodes, whatever the candidate.
    fn shared_class(&mut self, piece: Range<usize>) -> Option<usize> {
        if let Some(&class) = self.by_place.get(&piece) {
            return class;
        }
        let class = self.class(piece.clone());
        self.by_place.insert(piece, class);
        class
    }

    /// The class of a piece of the text, if the pattern has a piece of that class.
    fn class(&mut self, piece: Range<usize>) -> Option<usize> {
        let Self { shape, alphabet, text, .. } = *self;
        if self.by_content.len() == REMEMBERED_PIECES {
            self.by_content.clear();
        }
        *self.by_content.entry(&text[piece]).or_insert_with_key(|piece| {
            let form =
                self.normalizer.normalize(alphabet.codes(piece), alphabet.len(), shape.piece_k);
            shape.classes.get(form.codes()).copied()
        })
    }
}
