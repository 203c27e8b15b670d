//! Finds the class of a piece of the text, by its normal form.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_core::Letter;

use super::shape::Shape;
use crate::alphabet::Alphabet;
use crate::normal::Normalizer;
use crate::steps;

/// Distinct pieces remembered by their content.
const REMEMBERED_PIECES: usize = 1 << 12;

#[derive(Clone, Debug)]
pub(super) struct Classifier<'a, S> {
    shape: &'a Shape,
    alphabet: &'a Alphabet<S>,
    text: &'a [S],
    normalizer: Normalizer,
    /// Spares repetitive text most of its normal forms.
    by_content: FxHashMap<&'a [S], Option<usize>>,
}

impl<'a, S: Letter> Classifier<'a, S> {
    pub(super) fn new(shape: &'a Shape, alphabet: &'a Alphabet<S>, text: &'a [S]) -> Self {
        let (normalizer, by_content) = Default::default();
        Self { shape, alphabet, text, normalizer, by_content }
    }

    /// The first piece of the pattern that is congruent to this one, if any is.
    pub(super) fn class(&mut self, piece: Range<usize>) -> Option<usize> {
        let Self { shape, alphabet, text, .. } = *self;
        steps::note(piece.len());
        let piece = &text[piece];
        if let Some(&class) = self.by_content.get(piece) {
            return class;
        }
        if self.by_content.len() == REMEMBERED_PIECES {
            self.by_content.clear();
        }
        steps::note(piece.len());
        let form = self.normalizer.normalize(alphabet.codes(piece), alphabet.len(), shape.piece_k);
        let class = shape.classes.get(form.codes()).copied();
        self.by_content.insert(piece, class);
        class
    }
}
