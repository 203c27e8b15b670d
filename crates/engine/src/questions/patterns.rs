//! The occurrences of a whole pattern, and of its suffixes.

use stringkin_grammar::{Error, Occurrence};

use crate::search::Search;

impl Search<'_> {
    /// The number of occurrences of `pattern`, found without listing them. The empty pattern has none.
    pub fn count(&mut self, pattern: &[u8]) -> Result<u64, Error> {
        self.begin(pattern.len())?;
        let (plain_rules, query) = (self.plain_rules()?, &self.segments.only(pattern));
        let count = match plain_rules {
            _ if query.len < pattern.len().max(1) => 0,
            Some((rules, _)) => rules.count(query),
            None => self.exact.count(query, 0..query.len),
        };
        self.check().map(|()| count)
    }

    /// Up to `limit` occurrences of `pattern`, sorted.
    pub fn locate(&mut self, pattern: &[u8], limit: usize) -> Result<Vec<Occurrence>, Error> {
        self.begin(pattern.len())?;
        let (plain_rules, query) = (self.plain_rules()?, &self.segments.only(pattern));
        let mut found = match plain_rules {
            _ if query.len < pattern.len().max(1) || limit == 0 => Vec::new(),
            Some((rules, symbols)) => rules.locate(symbols, query, limit),
            None => self.exact.locate(query, limit)?,
        };
        self.check()?;
        found.sort_unstable();
        found.iter().try_for_each(|&at| self.spot_check.check(self.index, pattern, at))?;
        Ok(found)
    }

    /// Visits occurrences of the suffixes of `letters` that have the least length or more, each with that
    /// length. `letters` are the end of a segment of the collection. Among those occurrences is each with
    /// which another segment starts, on either strand.
    #[doc(hidden)]
    pub fn each_suffix(
        &mut self,
        letters: &[u8],
        each: &mut dyn FnMut(Occurrence, usize),
    ) -> Result<(), Error> {
        self.begin(letters.len())?;
        let (query, mut checked) = (&self.segments.only(letters), Ok(()));
        self.exact.each_prefix(query, &mut |occurrence, len| {
            if checked.is_ok() {
                let suffix =
                    letters.len().checked_sub(len).map_or(&[][..], |start| &letters[start..]);
                checked = self
                    .spot_check
                    .check(self.index, suffix, occurrence)
                    .map(|()| each(occurrence, len));
            }
        });
        self.check().and(checked)
    }
}
