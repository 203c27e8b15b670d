//! The index: a store of pieces, the [tables](Tables) that find a string there, and what searches add.

use std::fmt;
use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;

use stringkin_core::index_file::Progress;
use stringkin_cuts::{Grids, PlainRules};
use stringkin_fm::{Fm, Text};
use stringkin_grammar::graph::Symbols;
use stringkin_grammar::store::Store;
use stringkin_grammar::{Alphabet, Builder, Error, Grammar, Grouping};
use stringkin_paths::Paths;
use stringkin_prefilter::ReadPrefilter;
use stringkin_sections::{Damage, Section, Sections};

use crate::forecast::Forecast;
use crate::genomes::SymbolSets;
use crate::occurrence_set::origin;
use crate::tables::{Recipe, Tables, pieces_of};
use crate::tuning::Tuning;

/// A collection with all its tables. One index serves any number of threads.
///
/// # Errors
///
/// Each call that can fail does so if a file proves damaged, if memory is refused, and with the error of
/// its `progress`.
pub struct Index {
    pub(crate) store: Store,
    pub(crate) tables: Tables,
    pub(crate) tuning: Tuning,
    pub(crate) damage: Damage,
    pub(crate) grids: Grids,
    pub(crate) forecast: Forecast,
    /// Set to `None` if there was no memory for it.
    pub(crate) read_prefilter: OnceLock<Option<ReadPrefilter>>,
    /// The letters that a read prefilter would have served.
    pub(crate) unmatched: AtomicUsize,
    /// For the forward strand, and for both.
    plain_rules: [OnceLock<Option<PlainRules>>; 2],
    /// The same for each grouping.
    pub(crate) symbol_sets: [[OnceLock<SymbolSets>; 2]; Grouping::COUNT],
}

impl Index {
    /// Indexes `grammar`, with the same result for any number of `threads`.
    pub fn new(
        grammar: Grammar,
        threads: usize,
        tuning: Tuning,
        progress: Progress,
    ) -> Result<Self, Error> {
        let (store, routes) =
            Store::new(&grammar, tuning.sharing(grammar.symbols()?), threads, progress)?;
        let (pieces, Tuning { sum_shift, budget, .. }) = (pieces_of(&store)?, tuning);
        let fm = tuning.settings(&store, &Text { store: store.letters().view(), pieces: &pieces });
        let recipe = &Recipe { fm, sum_shift, budget };
        let tables =
            Tables::new((&store, pieces, routes), Some(grammar), recipe, threads, progress)?;
        store.keep(&tables.repeats);
        Ok(Self::assemble(store, tables, tuning))
    }

    /// The index of a file. One that has only a grammar, or an older format, is indexed anew.
    #[doc(hidden)]
    pub fn read(
        mut sections: Sections,
        threads: usize,
        tuning: Tuning,
        progress: Progress,
    ) -> Result<Self, Error> {
        let grammar = Grammar::from_sections(&mut sections)?;
        if let Some(store) = Store::of(&grammar)
            && let Some(tables) = Tables::read(&mut sections, &store, &tuning.fm)?
        {
            return Ok(Self::assemble(store, tables, tuning));
        }
        drop(sections);
        Self::new(grammar, threads, tuning, progress)
    }

    /// An empty index that fails each [check](Index::check), for the damage `what`.
    #[doc(hidden)]
    pub fn damaged(alphabet: Alphabet, what: &str) -> Result<Self, Error> {
        let (empty, damage) = (Builder::new(alphabet).finish()?, Damage::of_file());
        damage.note(what);
        Ok(Self { damage, ..Self::new(empty, 1, Tuning::default(), &mut |_, _, _| Ok(()))? })
    }

    /// The same tables, searched by `tuning`.
    #[doc(hidden)]
    pub fn retuned(self, tuning: Tuning) -> Self {
        Self { tuning, grids: Grids::new(tuning.cuts), ..self }
    }

    fn assemble(store: Store, tables: Tables, tuning: Tuning) -> Self {
        let (forecast, read_prefilter, unmatched, plain_rules, symbol_sets) = Default::default();
        let (damage, grids) = (store.damage().clone(), Grids::new(tuning.cuts));
        Self {
            store,
            tables,
            tuning,
            damage,
            grids,
            forecast,
            read_prefilter,
            unmatched,
            plain_rules,
            symbol_sets,
        }
    }

    /// The sections of its file.
    #[doc(hidden)]
    pub fn sections(&self) -> Result<Vec<Section>, Error> {
        self.check().map(|()| [self.store.sections(), self.tables.sections()].concat())
    }

    /// Fails once its file has been found to be damaged.
    #[inline]
    pub fn check(&self) -> Result<(), Error> {
        self.damage.check()
    }

    /// Builds the grammar and every table again, and compares.
    pub fn verify(&self, progress: Progress) -> Result<(), Error> {
        self.damage.guard(|| {
            let (store, recipe) = (&self.store, &self.tables.recipe(self.tuning.fm));
            let routes = store.verify(self.tables.repeats.kmer_len(), progress)?;
            let (own, parsed) = ((store, pieces_of(store)?, routes), Some(store.grammar().clone()));
            let is_same =
                Tables::new(own, parsed, recipe, 1, progress)?.sections() == self.tables.sections();
            Error::unless(is_same, "its FM-index does not fit its grammar")
        })
    }

    /// Tells it that queries of about so many `letters` are about to be searched, so that it can build
    /// at once what will pay for itself. That changes no result.
    #[doc(hidden)]
    pub fn expect_queries(&self, letters: u64) {
        self.forecast.expect(letters);
    }

    /// The collection.
    #[inline]
    pub fn grammar(&self) -> &Grammar {
        self.store.grammar()
    }

    /// The letters that it stores.
    #[doc(hidden)]
    pub fn store_len(&self) -> usize {
        self.store.letters().len()
    }

    /// The number of its suffix array samples.
    #[doc(hidden)]
    pub fn sample_count(&self) -> usize {
        self.tables.fm.samples().count()
    }

    /// The FM-index of its [text](Index::text).
    #[doc(hidden)]
    pub fn fm(&self) -> &Fm {
        &self.tables.fm
    }

    /// The letters that it stores, on all strands.
    #[inline(always)]
    #[doc(hidden)]
    pub fn text(&self) -> Text<'_> {
        Text { store: self.store.letters().view(), pieces: &self.tables.pieces }
    }

    /// `None` if each segment is a piece.
    #[inline(always)]
    pub(crate) fn paths(&self) -> Option<&Paths> {
        self.store.paths()
    }

    /// Every string of the collection up to this length lies in a piece.
    #[inline(always)]
    #[doc(hidden)]
    pub fn complete_len(&self) -> usize {
        self.paths().map_or(usize::MAX, Paths::kmer_len)
    }

    /// Whether a frequent k-mer starts at `position` of the text.
    #[inline]
    pub(crate) fn is_frequent(&self, position: usize) -> bool {
        let (Tables { frequent, repeats, .. }, text) = (&self.tables, &self.text());
        frequent.may_have(text.in_store(position, repeats.kmer_len()).0)
            && repeats
                .stretch_of(origin(text, position, repeats.kmer_len()), repeats.kmer_len())
                .is_some()
    }

    /// `None` if the grammar is too large for them.
    pub(crate) fn plain_rules(
        &self,
        both_strands: bool,
    ) -> Result<Option<(&PlainRules, &Symbols)>, Error> {
        let symbols = self.grammar().symbols()?;
        let rules = self.plain_rules[usize::from(both_strands)]
            .get_or_init(|| PlainRules::new(symbols, both_strands));
        Ok(rules.as_ref().map(|rules| (rules, symbols)))
    }
}

impl fmt::Debug for Index {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Index").field("grammar", self.grammar()).finish_non_exhaustive()
    }
}
