//! Maximal exact matches: queries are cut into segments, and those share the lanes.

use std::num::NonZeroU64;

use stringkin_core::internal::reserve;
use stringkin_grammar::Error;

use crate::mem::Mem;
use crate::search::Search;

/// Takes the index of a query and its MEMs, or `None` if its search has stopped at a long match.
pub type EachQuery<'f> = &'f mut dyn FnMut(usize, Option<&[Mem]>) -> Result<(), Error>;

impl Search<'_> {
    /// The maximal exact matches of `query`, by start.
    pub fn mems(&mut self, query: &[u8]) -> Result<&[Mem], Error> {
        self.each_query(&[query], &[], &mut |_, _| Ok(()))?;
        Ok(&self.mems)
    }

    /// Calls `each` for every query in order, until it fails. Many are in flight together. If `enough`
    /// has a length for each, its search may stop at a match that is so long.
    pub fn each_query(
        &mut self,
        queries: &[&[u8]],
        enough: &[usize],
        each: EachQuery,
    ) -> Result<(), Error> {
        self.check()?;
        let (mut first, min_len) = (0, self.exact.goal().min_len);
        while first < queries.len() {
            // Each segment's query, and its offset there.
            let (mut owners, mut end, mut letters) = (Vec::new(), first, 0);
            self.begin(0)?;
            let (read_prefilter, mut filtered) = (self.prefiltering.read_prefilter(self.index), 0);
            while let Some(query) =
                queries.get(end).filter(|_| letters < self.index.tuning.batch_len)
            {
                let may_match = read_prefilter
                    .is_none_or(|read_prefilter| read_prefilter.may_match(query, min_len));
                filtered += if may_match { 0 } else { query.len() as u64 };
                self.segments.reserve(query.len())?;
                let mut offset = 0;
                while may_match && query.len().saturating_sub(offset) >= min_len {
                    let len = self.segments.push(&query[offset..], min_len);
                    owners.extend((len >= min_len).then_some((end, offset)));
                    offset += len + 1;
                }
                (end, letters) = (end + 1, letters + query.len());
            }
            let enough = owners.iter().map_while(|owner| enough.get(owner.0));
            let enough = Vec::from_iter(enough.map(|&len| len.max(min_len)));
            self.index.forecast.pass(filtered);
            let in_vain = self.search_segments(&queries[..end], first, &owners, &enough, each)?;
            if !self.request.any_grammar {
                self.prefiltering.note(self.index, min_len, letters, in_vain);
            }
            first = end;
        }
        Ok(())
    }

    /// Searches the segments, which are those of the `queries` from `first` on. Returns the letters of
    /// those without a match.
    fn search_segments(
        &mut self,
        queries: &[&[u8]],
        first: usize,
        owners: &[(usize, usize)],
        enough: &[usize],
        each: EachQuery,
    ) -> Result<usize, Error> {
        let (plain_rules, goal) = (self.plain_rules()?, self.exact.goal());
        let Self { index, request, segments, lanes, exact, mems, spot_check, .. } = self;
        let segments = Vec::from_iter(segments.iter());
        if plain_rules.is_none() {
            lanes.run(index, exact, &segments, enough)?;
            if request.count {
                lanes.results.count(exact, &segments);
                exact.check()?;
            }
        }
        let (mut segment, mut in_vain) = (0, 0);
        for (query, letters) in queries.iter().enumerate().skip(first) {
            mems.clear();
            let mut is_sated = false;
            while let Some(&(_, offset)) = owners.get(segment).filter(|owner| owner.0 == query) {
                let (known, own) = (mems.len(), &segments[segment]);
                match plain_rules {
                    Some((rules, symbols)) => {
                        let found = rules.mems(symbols, own, goal.min_len, goal.min_count);
                        mems.extend(found.filter_map(|it| {
                            Some(Mem::new(it.span, it.occurrence?, Some(it.count)))
                        }));
                    }
                    None => {
                        is_sated |= lanes.results.is_sated(segment);
                        lanes.results.take(segment, mems);
                    }
                }
                for mem in &mut mems[known..] {
                    mem.count = match mem.count {
                        _ if !request.count => None,
                        None => {
                            let count = exact.count(own, mem.span());
                            exact.check().map(|()| NonZeroU64::new(count))?
                        }
                        known => known,
                    };
                    mem.shift(offset);
                    spot_check.check(
                        index,
                        letters.get(mem.span()).unwrap_or_default(),
                        mem.occurrence,
                    )?;
                }
                segment += 1;
            }
            in_vain += if mems.is_empty() && !is_sated { letters.len() } else { 0 };
            each(query, (!is_sated).then_some(mems))?;
        }
        Ok(in_vain)
    }

    /// Every match of the least length or more between one place of `query` and one place of the
    /// collection that cannot be extended there. They are ordered by start, occurrence and end.
    pub fn maximal_pairs(&mut self, query: &[u8]) -> Result<&[Mem], Error> {
        self.begin(query.len())?;
        self.mems.clear();
        let (mut offset, mut room) = (0, Ok(()));
        while query.len().saturating_sub(offset) >= self.exact.goal().min_len {
            let segment = &self.segments.only(&query[offset..]);
            self.exact.each_pair(segment, &mut |span, occurrence| {
                let pair = Mem::new(offset + span.start..offset + span.end, occurrence, None);
                if room.is_ok() {
                    room = reserve(&mut self.mems, 1).map(|()| self.mems.push(pair));
                }
            });
            offset += segment.len + 1;
            self.exact.check()?;
        }
        room?;
        self.mems.sort_unstable_by_key(|pair| (pair.start, pair.occurrence, pair.end));
        for pair in &self.mems {
            self.spot_check.check(
                self.index,
                query.get(pair.span()).unwrap_or_default(),
                pair.occurrence,
            )?;
        }
        Ok(&self.mems)
    }
}
