//! What an index holds beside its grammar: how it is built, and its sections in a file.

use stringkin_core::dispatch;
use stringkin_core::index_file::Progress;
use stringkin_fm::{Fm, Piece, Pieces, Settings, Text};
use stringkin_grammar::store::{Repeats, Store};
use stringkin_grammar::{Error, Grammar};
use stringkin_paths::Routes;
use stringkin_sections::{Section, Sections};

use crate::frequent::{Budget, Finder, FrequentBlocks};
use crate::sums::{self, Sums};

pub(crate) struct Tables {
    pub(crate) pieces: Pieces,
    pub(crate) fm: Fm,
    pub(crate) sums: Sums,
    pub(crate) budget: Budget,
    pub(crate) frequent: FrequentBlocks,
    pub(crate) repeats: Repeats,
}

/// The choices that tables are built with.
pub(crate) struct Recipe {
    pub(crate) fm: Settings,
    pub(crate) sum_shift: u32,
    pub(crate) budget: Budget,
}

pub(crate) fn pieces_of(store: &Store) -> Result<Pieces, Error> {
    let all = store.layout().pieces();
    let all = all.map(|piece| Piece::new(piece.range, piece.origin, piece.edges));
    Ok(Pieces::new(store.letters().len(), all)?)
}

impl Tables {
    /// The tables of a store whose segments take `routes` through its `pieces`. If its rules are at
    /// hand as `parsed`, they are kept through the sort only where most of them will be the repeats'.
    pub(crate) fn new(
        (store, pieces, routes): (&Store, Pieces, Routes),
        parsed: Option<Grammar>,
        recipe: &Recipe,
        threads: usize,
        progress: Progress,
    ) -> Result<Self, Error> {
        let (text, budget) =
            (Text { store: store.letters().view(), pieces: &pieces }, recipe.budget);
        let mut finder = Finder::new(text.clone(), &routes, budget)?;
        let parsed = parsed.filter(|_| 2 * finder.busy_visits > store.grammar().len());
        let mut sums = sums::Writer::new(&text, store.paths(), recipe.sum_shift)?;
        let fm = Fm::new(&text, &recipe.fm, threads, progress, &mut |positions| {
            dispatch!(recipe.fm.instructions, sums.add(positions));
            finder.add(positions);
        })?;
        let (sums, edges) = (sums.finish(), finder.finish());
        let parsed = parsed.as_ref().map(Grammar::symbols).transpose()?;
        let repeats = store.parse_repeats(&routes, (&edges, parsed), threads, progress)?;
        let frequent = FrequentBlocks::new(text.store.len(), &edges);
        Ok(Self { pieces, fm, sums, budget, frequent, repeats })
    }

    /// What they were built with, but for what changes no table, which is as in `settings`.
    pub(crate) fn recipe(&self, settings: Settings) -> Recipe {
        Recipe {
            fm: self.fm.samples().settings(settings),
            sum_shift: self.sums.shift,
            budget: self.budget,
        }
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        [
            self.fm.sections(),
            self.sums.sections(),
            vec![self.budget.section(), self.frequent.section()],
            self.repeats.sections(),
        ]
        .concat()
    }

    /// Those in the rest of the file of `store`, if it has any.
    pub(crate) fn read(
        sections: &mut Sections,
        store: &Store,
        settings: &Settings,
    ) -> Result<Option<Self>, Error> {
        let Some(repeats) = store.repeats().cloned() else {
            return Ok(None);
        };
        let pieces = pieces_of(store)?;
        let text = &Text { store: store.letters().view(), pieces: &pieces };
        let fm = Fm::read(sections, text, settings)?;
        let (sums, budget) = (Sums::read(sections, text, store.paths())?, Budget::read(sections)?);
        let frequent = FrequentBlocks::read(sections, text.store.len())?;
        Ok(Some(Self { pieces, fm, sums, budget, frequent, repeats }))
    }
}
