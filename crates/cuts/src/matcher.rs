//! Compares the query with symbols of the grammar, outward from a junction, without unpacking them.
//!
//! Leaves are compared a word at a time. A long symbol is compared once for each place of the
//! query, and a run costs one copy plus a look-up of how far the query keeps that period. Since the
//! parse is locally consistent, equal stretches consist of the same symbols but for O(log n) at
//! their ends, so a comparison costs O(log n) amortised steps, however long it is.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use stringkin_core::Query;
use stringkin_core::{Agreement, Packed};
use stringkin_grammar::graph::{Rule, Signed, Symbols};
use stringkin_grammar::parse::OVERLAP;

use crate::tuning::Tuning;

/// A place in the query and a direction to read in.
///
/// Reading left from `p` is reading right from its mirror image, `2 * len - p`. Symbols are then
/// flipped too: to the matcher, a flipped symbol is one that is read from its end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ray {
    at: usize,
    end: usize,
}

impl Ray {
    #[inline(always)]
    pub(crate) fn rightward(query: &Query, from: usize) -> Self {
        Self { at: from, end: query.len }
    }

    #[inline(always)]
    pub(crate) fn leftward(query: &Query, from: usize) -> Self {
        Self { at: query.mirror(from), end: query.mirror(0) }
    }

    /// The number of query letters ahead.
    #[inline(always)]
    pub(crate) fn room(self) -> usize {
        self.end - self.at
    }

    #[inline(always)]
    fn skip(self, len: usize) -> Self {
        Self { at: self.at + len, ..self }
    }

    /// The letter `offset` places ahead. Leftward in DNA it is complemented.
    #[inline]
    pub(crate) fn symbol(self, query: &Query, offset: usize) -> u8 {
        let at = self.at + offset;
        query.text.get(if at < query.text.len() { at } else { query.mirror(at) - 1 })
    }
}

/// The comparisons that a searcher keeps. A place is a position plus its segment's origin.
#[derive(Debug, Default)]
pub(crate) struct Memo {
    /// The last comparisons of rules, however short. Similar contexts share most of their rules, so
    /// along a long query the same ones come up again and again.
    recent: Vec<(Signed, u64, Agreement)>,
    remembered: FxHashMap<(Signed, u64), Agreement>,
    /// By period and end: the start of a stretch of places at which the query equals itself one
    /// period on, and the difference that ends it.
    periodic: BTreeMap<(usize, u64), (usize, u8)>,
}

impl Memo {
    /// Frees what it keeps of the segments so far.
    #[inline]
    pub(crate) fn forget(&mut self) {
        if !self.remembered.is_empty() {
            self.remembered = FxHashMap::default();
        }
        if !self.periodic.is_empty() {
            self.periodic.clear();
        }
    }
}

#[derive(Debug)]
pub(crate) struct Matcher<'a> {
    pub(crate) symbols: &'a Symbols,
    pub(crate) query: Query<'a>,
    pub(crate) tuning: &'a Tuning,
    store: Packed<&'a [u8]>,
    memo: &'a mut Memo,
}

impl<'a> Matcher<'a> {
    #[inline]
    pub(crate) fn new(
        symbols: &'a Symbols,
        query: &Query<'a>,
        memo: &'a mut Memo,
        tuning: &'a Tuning,
    ) -> Self {
        if query.len >= tuning.far {
            memo.recent.resize(tuning.recent, Default::default());
        }
        Self { symbols, query: query.clone(), tuning, store: symbols.store().view(), memo }
    }

    #[inline(always)]
    fn place(&self, at: usize) -> u64 {
        self.query.origin + at as u64
    }

    /// Compares up to `len` letters of the store, after `from` or, if `backward`, before it.
    #[inline(always)]
    pub(crate) fn store(&self, from: usize, backward: bool, len: usize, ray: Ray) -> Agreement {
        let (store, query, limit) = (&self.store, &self.query, len.min(ray.room()));
        match backward {
            false => store.common_prefix(from, &query.text, ray.at, limit),
            true => store.common_suffix(from, &query.text, query.mirror(ray.at), limit),
        }
    }

    /// Compares what `symbol` has after its first junction.
    #[inline(always)]
    pub(crate) fn symbol(&mut self, symbol: Signed, ray: Ray) -> Agreement {
        if symbol.id().index() >= self.symbols.leaf_count() {
            if ray.room() < self.tuning.far {
                return self.rule(symbol, ray);
            }
            let place = self.place(ray.at);
            let slot = symbol.id().index().wrapping_add((place as usize).wrapping_mul(0x9E37))
                & (self.tuning.recent - 1);
            return match self.memo.recent[slot] {
                (known, at, agreement) if (known, at) == (symbol, place) => agreement,
                _ => {
                    let agreement = self.rule(symbol, ray);
                    self.memo.recent[slot] = (symbol, place, agreement);
                    agreement
                }
            };
        }
        let leaf = self.symbols.leaf(symbol.id());
        let from = if symbol.is_flipped() { leaf.end - OVERLAP } else { leaf.start + OVERLAP };
        self.store(from, symbol.is_flipped(), leaf.end - leaf.start - OVERLAP, ray)
    }

    fn rule(&mut self, symbol: Signed, ray: Ray) -> Agreement {
        let symbols = self.symbols;
        let Some(rule) = symbols.rule(symbol.id()) else { return Agreement::default() };
        if ray.room() >= self.tuning.worth_remembering
            && symbols.span(symbol.id()) >= self.tuning.worth_remembering as u64
            && let Some(&known) = self.memo.remembered.get(&(symbol, self.place(ray.at)))
        {
            return known;
        }
        let agreement = match rule.is_run() {
            true => self.copies(rule.child_on(0, symbol.is_flipped()), rule.repeats(), ray),
            false => self.children(&rule, symbol.is_flipped(), 0, ray),
        };
        if agreement.len >= self.tuning.worth_remembering {
            self.memo.remembered.insert((symbol, self.place(ray.at)), agreement);
        }
        agreement
    }

    /// Compares the children of a rule, or of its mirror image, from child `first` on.
    #[inline(always)]
    pub(crate) fn children(
        &mut self,
        rule: &Rule,
        flipped: bool,
        first: usize,
        ray: Ray,
    ) -> Agreement {
        let mut len = 0;
        for index in first..rule.size() {
            if len == ray.room() {
                break;
            }
            let next = self.symbol(rule.child_on(index, flipped), ray.skip(len));
            len += next.len;
            if next.difference != 0 {
                return Agreement { len, ..next };
            }
        }
        Agreement { len, difference: 0 }
    }

    /// Lays `symbol` on the query so that its k-mer at `offset` starts `skipped` letters before
    /// `at`, and compares both ways from there.
    pub(crate) fn around(
        &mut self,
        symbol: Signed,
        (offset, skipped): (u64, u64),
        at: usize,
    ) -> [usize; 2] {
        let (symbols, flipped) = (self.symbols, symbol.is_flipped());
        let (leftward, rightward) =
            (Ray::leftward(&self.query, at), Ray::rightward(&self.query, at));
        let Some(rule) = symbols.rule(symbol.id()) else {
            let (leaf, offset) = (symbols.leaf(symbol.id()), (offset + skipped) as usize);
            let from = if flipped { leaf.end - offset } else { leaf.start + offset };
            return [
                self.store(from, !flipped, offset, leftward).len,
                self.store(from, flipped, leaf.len() - offset, rightward).len,
            ];
        };
        let (mut child, mut index, mut inset) = (rule.child_on(0, flipped), 0, offset);
        let mut advance = symbols.advance(child.id());
        if rule.is_run() {
            (index, inset) = ((offset / advance) as usize, offset % advance);
        }
        while inset >= advance {
            (index, inset) = (index + 1, inset - advance);
            child = rule.child_on(index, flipped);
            advance = symbols.advance(child.id());
        }
        let [mut left, mut right] = self.around(child, (inset, skipped), at);
        if left as u64 == inset + skipped {
            left += match rule.is_run() {
                true => self.copies(child.flipped_if(true), index as u64, leftward.skip(left)).len,
                false => {
                    self.children(&rule, !flipped, rule.size() - index, leftward.skip(left)).len
                }
            };
        }
        if inset + skipped + right as u64 == advance + OVERLAP as u64 {
            right += match rule.is_run() {
                true => {
                    self.copies(child, rule.repeats() - 1 - index as u64, rightward.skip(right)).len
                }
                false => self.children(&rule, flipped, index + 1, rightward.skip(right)).len,
            };
        }
        [left, right]
    }

    /// Compares `count` copies of `symbol`.
    pub(crate) fn copies(&mut self, symbol: Signed, count: u64, ray: Ray) -> Agreement {
        if count == 0 || ray.room() == 0 {
            return Agreement::default();
        }
        let first = self.symbol(symbol, ray);
        if first.difference != 0 || first.len == ray.room() || count == 1 {
            return first;
        }
        let period = first.len;
        let limit = (period as u64 * (count - 1)).min((ray.room() - period) as u64) as usize;
        let more = match limit < self.tuning.far {
            true => self.shifted(ray.at, period, limit),
            false => self.periodic_stretch(ray, period),
        };
        match more.len < limit {
            true => Agreement { len: period + more.len, ..more },
            false => Agreement { len: period + limit, difference: 0 },
        }
    }

    /// Compares the query from `at` with itself one period on.
    fn shifted(&self, at: usize, period: usize, limit: usize) -> Agreement {
        let (text, mirror) = (&self.query.text, self.query.mirror(at));
        match at < text.len() {
            true => text.common_prefix(at, text, at + period, limit),
            false => text.common_suffix(mirror, text, mirror - period, limit),
        }
    }

    /// As [`Matcher::shifted`] to the ray's end, reading no place twice for one period.
    fn periodic_stretch(&mut self, ray: Ray, period: usize) -> Agreement {
        let last = ray.end - period;
        let next = self
            .memo
            .periodic
            .range((period, self.place(ray.at))..=(period, self.place(last)))
            .next();
        let (mut end, (start, mut difference)) = next.map_or((last, (last, 0)), |(key, &known)| {
            ((key.1 - self.query.origin) as usize, known)
        });
        if ray.at < start {
            let fresh = self.shifted(ray.at, period, start - ray.at);
            if fresh.difference != 0 {
                (end, difference) = (ray.at + fresh.len, fresh.difference);
            }
            self.memo.periodic.insert((period, self.place(end)), (ray.at, difference));
        }
        Agreement { len: end - ray.at, difference }
    }
}
