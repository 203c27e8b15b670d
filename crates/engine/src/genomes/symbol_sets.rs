//! The genomes that each symbol occurs in.

use stringkin_grammar::Genomes;
use stringkin_grammar::graph::{Parent, Rules, Signed};
use stringkin_grammar::store::Repeats;

use super::set::{Chunk, GenomeSet};

/// Marks a set of several chunks. A word has no such bit, as there are fewer than 2³² genomes.
const SEVERAL: u32 = 1 << 31;

/// It takes 12 bytes for each symbol, and 12 for each 64 genomes of which an unshared set has any.
#[derive(Debug)]
pub(crate) struct SymbolSets {
    /// The one chunk of a set. Or else where its chunks start, and their number beside `SEVERAL`.
    heads: Vec<Chunk>,
    chunks: Vec<Chunk>,
    /// On one strand, a symbol and its reverse complement have a set each.
    both_strands: bool,
}

impl SymbolSets {
    /// Takes time for each use of a symbol, and each chunk of the rule that uses it.
    pub(crate) fn new(
        repeats: &Repeats,
        rules: &Rules,
        genomes: &Genomes,
        both_strands: bool,
    ) -> Self {
        let symbols = rules.symbols();
        let signs = &[false, true][..2 - usize::from(both_strands)];
        let heads = vec![Chunk::default(); symbols.len() * signs.len()];
        let (mut sets, mut union) =
            (Self { heads, chunks: Vec::new(), both_strands }, GenomeSet::default());
        for symbol in
            symbols.ids().rev().flat_map(|id| signs.iter().map(move |&sign| id.signed(sign)))
        {
            let head_of =
                |parent| match parent {
                    Parent::Rule { rule, .. } if both_strands => sets.heads[rule.index()],
                    Parent::Rule { rule, slot } => {
                        let flipped =
                            rules.rule_above(symbol.id(), rule, slot).is_some_and(|above| above.1);
                        sets.heads[sets.place(rule.signed(flipped != symbol.is_flipped()))]
                    }
                    Parent::Segment { start, flipped }
                        if both_strands || flipped == symbol.is_flipped() =>
                    {
                        Chunk::of(genomes.of(
                            repeats.in_collection(symbols.occurrence_at(start, false)).record(),
                        ))
                    }
                    Parent::Segment { .. } => Chunk::default(),
                };
            let mut heads = rules.parents(symbol.id()).map(head_of).peekable();
            let mut head = heads.next().unwrap_or_default();
            if heads.peek().is_some() {
                union.clear();
                for head in heads.chain([head]) {
                    sets.each_of_head(head, |chunk| _ = union.insert(chunk));
                }
                let start = sets.chunks.len();
                sets.chunks.extend(union.chunks());
                head = match sets.chunks.len() - start {
                    0 => Chunk::default(),
                    1 => sets.chunks.pop().unwrap_or_default(),
                    len => Chunk { bits: start as u64, word: SEVERAL | len as u32 },
                };
            }
            let place = sets.place(symbol);
            sets.heads[place] = head;
        }
        sets.chunks.shrink_to_fit();
        sets
    }

    #[inline(always)]
    fn place(&self, symbol: Signed) -> usize {
        let index = symbol.id().index();
        if self.both_strands { index } else { 2 * index + usize::from(symbol.is_flipped()) }
    }

    #[inline(always)]
    fn each_of_head(&self, head: Chunk, mut each: impl FnMut(Chunk)) {
        if head.word & SEVERAL == 0 {
            return each(head);
        }
        self.chunks[head.bits as usize..][..(head.word ^ SEVERAL) as usize]
            .iter()
            .copied()
            .for_each(each);
    }

    /// Visits the genomes in which `symbol` stands on a strand that is searched.
    #[inline(always)]
    pub(super) fn each_chunk(&self, symbol: Signed, each: impl FnMut(Chunk)) {
        self.each_of_head(self.heads[self.place(symbol)], each);
    }
}
