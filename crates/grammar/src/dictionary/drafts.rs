//! Takes the symbols of a finished grammar over into a dictionary.

use super::distinct::{Dictionary, Draft};
use crate::parse::Leaf;
use crate::symbols::{Signed, Symbols};

/// What each symbol of one grammar has become.
#[derive(Default)]
pub(crate) struct Drafts {
    of_symbols: Vec<Option<Draft>>,
    /// The children of the rules that are under way.
    children: Vec<Draft>,
}

impl Drafts {
    /// Adds `symbol` and all below it, the leaves in the order in which it reads them.
    pub(crate) fn of(
        &mut self,
        symbols: &Symbols,
        symbol: Signed,
        dictionary: &mut Dictionary,
    ) -> Draft {
        let (id, flipped) = (symbol.id(), symbol.is_flipped());
        self.of_symbols.resize(symbols.len(), None);
        let draft = self.of_symbols[id.index()].unwrap_or_else(|| match symbols.rule(id) {
            None => {
                let store = &symbols.store().view();
                dictionary.leaf(store, &Leaf::new(store, symbols.leaf(id)), None)[0]
            }
            Some(rule) => {
                let first = self.children.len();
                for index in 0..rule.size() {
                    let child = self.of(symbols, rule.child_on(index, flipped), dictionary);
                    self.children.push(child.flipped_if(flipped));
                }
                if flipped {
                    self.children[first..].reverse();
                }
                dictionary.add_rule(self.children.drain(first..), rule.repeats())
            }
        });
        self.of_symbols[id.index()] = Some(draft);
        draft.flipped_if(flipped)
    }
}
