//! Counting and locating a pattern.

use stringkin_grammar::Occurrence;

use crate::Searcher;

impl Searcher<'_> {
    /// The number of occurrences of `pattern` on the strands searched, found without listing them.
    /// The empty pattern has none.
    pub fn count(&mut self, pattern: &[u8]) -> u64 {
        let plain_rules = self.plain_rules();
        self.exact.forget();
        let query = &self.segments.only(pattern);
        match plain_rules {
            _ if query.len < pattern.len().max(1) => 0,
            Some((rules, _)) => rules.count(query),
            None => self.exact.count(query, 0..query.len),
        }
    }

    /// Up to `limit` occurrences of `pattern` on the strands searched, sorted. Each takes time for
    /// a walk in the FM-index, or for one path through the grammar.
    pub fn locate(&mut self, pattern: &[u8], limit: usize) -> Vec<Occurrence> {
        let plain_rules = self.plain_rules();
        self.exact.forget();
        let query = &self.segments.only(pattern);
        let mut found = match plain_rules {
            _ if query.len < pattern.len().max(1) || limit == 0 => Vec::new(),
            Some((rules, symbols)) => rules.locate(symbols, query, limit),
            None => self.exact.locate(query, limit),
        };
        found.sort_unstable();
        found
    }
}
