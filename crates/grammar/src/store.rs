//! A grammar as an index keeps it: its letters are *pieces* of the collection, and its rules are coded.

use bytes::Bytes;
use stringkin_core::Packed;
use stringkin_core::index_file::Progress;
use stringkin_paths::{Layout, LayoutBuilder, PathShape, Paths, Routes};
use stringkin_sections::{Damage, Section};

use crate::Error;
use crate::catalogue::Occurrence;
use crate::coded::Coded;
use crate::contents::Contents;
use crate::grammar::Grammar;
pub use crate::repeats::Repeats;
use crate::speller::Speller;
use crate::stored::{Stored, in_memory};
use crate::stretches::Spelling;
use crate::symbols::Symbols;

/// A [`Grammar`] that has been laid out in pieces.
#[derive(Clone, Debug)]
pub struct Store(Grammar);

impl Store {
    /// Lays `grammar` out, and returns the ways of its segments through the pieces too. Unless those are
    /// to be `shared`, each segment is one.
    ///
    /// # Errors
    ///
    /// Those of [`Grammar::symbols`] and of `progress`.
    pub fn new(
        grammar: &Grammar,
        (shape, shared): (PathShape, bool),
        threads: usize,
        progress: Progress,
    ) -> Result<(Self, Routes), Error> {
        let (symbols, catalogue, digest) =
            (grammar.symbols()?, grammar.catalogue(), grammar.digest());
        let (mut builder, step, overlap) = match shared {
            true => {
                let builder =
                    LayoutBuilder::shared(catalogue.is_dna(), shape, symbols.leaf_count());
                (builder, 64 << shape.sample_shift, shape.kmer_len)
            }
            false => (LayoutBuilder::whole(catalogue.is_dna(), shape), grammar.0.tuning.share, 0),
        };
        Spelling { step, shared: overlap, threads }
            .each(symbols, progress, |part| builder.add(part))?;
        let (layout, routes) = match builder.finish(catalogue.record_starts.clone(), digest) {
            Err(Error::TooLarge(_)) if shared => {
                return Self::new(grammar, (shape, false), threads, progress);
            }
            finished => finished?,
        };
        let coded = Some(Coded::new(symbols, digest, false, threads, progress)?);
        let stored =
            Stored { store: in_memory(layout.letters()), ..Stored::blank(catalogue.clone()) };
        let contents = Contents { stored, layout: Some(layout), coded };
        Ok((Self(Grammar::new(contents, grammar.damage().clone(), grammar.0.tuning)?), routes))
    }

    /// The store of `grammar`, if that is in memory and has one.
    pub fn of(grammar: &Grammar) -> Option<Self> {
        grammar.0.speller.is_some().then(|| Self(grammar.clone()))
    }

    /// The collection.
    #[inline(always)]
    pub fn grammar(&self) -> &Grammar {
        &self.0
    }

    #[inline(always)]
    fn speller(&self) -> &Speller {
        self.0.0.speller.as_ref().expect("a store has been laid out")
    }

    /// The letters of the pieces, end to end.
    #[inline(always)]
    pub fn letters(&self) -> &Packed<Bytes> {
        &self.0.0.contents.stored.store
    }

    /// Its pieces.
    pub fn layout(&self) -> &Layout {
        &self.speller().layout
    }

    /// `None` unless segments share pieces.
    #[inline(always)]
    pub fn paths(&self) -> Option<&Paths> {
        self.0.0.contents.layout.as_ref()?.paths()
    }

    /// What has been found wrong with its file.
    #[inline(always)]
    pub fn damage(&self) -> &Damage {
        self.0.damage()
    }

    /// The occurrence that starts at `position` of the whole collection.
    #[inline]
    pub fn occurrence_at(&self, position: u64, reverse: bool) -> Occurrence {
        Occurrence::at(&self.0.catalogue().record_starts, position, reverse)
    }

    /// Those that its file has, or that it has been told to [keep](Store::keep).
    pub fn repeats(&self) -> Option<&Repeats> {
        self.speller().repeats.get()
    }

    /// Parses the repeats. `edges` are the first and the end of each run of frequent k-mers in the
    /// store, and `routes` are its own. A segment that is frequent throughout takes its rules from
    /// `parsed`, if that is given, and is not parsed again.
    ///
    /// # Errors
    ///
    /// If memory is refused, and those of `progress`.
    pub fn parse_repeats(
        &self,
        routes: &Routes,
        (edges, parsed): (&[usize], Option<&Symbols>),
        threads: usize,
        progress: Progress,
    ) -> Result<Repeats, Error> {
        let (own, settings) =
            ((self.0.catalogue(), self.layout(), routes), (self.damage(), self.0.0.tuning));
        Repeats::new(own, (edges, parsed), settings, threads, progress)
    }

    /// Spells by its `repeats` from now on, unless it has some.
    pub fn keep(&self, repeats: &Repeats) {
        self.speller().repeats.get_or_init(|| repeats.clone());
    }

    /// What a file holds of it, but for the repeats.
    pub fn sections(&self) -> Vec<Section> {
        self.0.0.contents.sections()
    }
}
