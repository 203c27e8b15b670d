//! From the places of one string of a stretch to the occurrences of the whole pattern there.
//!
//! The places are parted by the letters around them, and each distinct *window* is matched once. Several
//! strings lead to the same [cluster](Matcher::clusters) of ends. It is reported by the first of those that lie
//! where the cluster's best end has its stretches, which the window alone shows. A window grows until it holds
//! its clusters, or shows that they are another's.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashSet;
use stringkin_engine::{Places, Search, Side};
use stringkin_grammar::Error;

use crate::letters::{Pattern, reverse_complement};
use crate::matcher::{End, Matcher};

/// An occurrence at each of some places: where it starts on the forward strand, counted from the place, its
/// length and its errors.
pub(crate) type Found = (isize, usize, usize);

/// Takes the occurrences at some places, and says whether that is enough.
pub(crate) type Each<'f> =
    &'f mut dyn FnMut(&mut Search, &Places, &[Found]) -> Result<ControlFlow<()>, Error>;

/// The pattern as one strand has it, read along the forward one.
pub(crate) struct Strand {
    pub(crate) matcher: Matcher,
    is_reverse: bool,
    /// For each stretch: the letters of the pattern after it, and its strings.
    stretches: Vec<(usize, FxHashSet<Vec<u8>>)>,
    /// The lengths of the strings, and how far one may end from where the pattern has its stretch.
    lens: Range<usize>,
    drift: usize,
    ends: Vec<End>,
    /// The nanoseconds that its windows may still take. Once they are spent, it breaks.
    pub(crate) allowance: u64,
}

/// Codes of the forward strand around a string.
struct Window {
    codes: Vec<u8>,
    /// The string's stretch, and its span here.
    stretch: usize,
    string: Range<usize>,
    /// Whether the record starts with it, and whether it ends with it.
    is_whole: [bool; 2],
}

impl Strand {
    pub(crate) fn new(
        pattern: &Pattern,
        is_reverse: bool,
        found: &[(Range<usize>, FxHashSet<Vec<u8>>)],
        allowance: u64,
    ) -> Self {
        let matcher =
            Matcher::new(if is_reverse { pattern.reversed(true) } else { pattern.clone() });
        let is_whole = matches!(found, [(span, _)] if span.len() == pattern.len());
        let lens = found.iter().flat_map(|own| &own.1).map(Vec::len);
        let lens = lens.clone().min().unwrap_or(0)..lens.max().map_or(0, |len| len + 1);
        let drift = if is_whole { 0 } else { pattern.slack() };
        let mut own = Self {
            matcher,
            is_reverse,
            stretches: Vec::new(),
            lens,
            drift,
            ends: Vec::new(),
            allowance,
        };
        for (span, strings) in found {
            let strings = strings.iter().map(|codes| own.turned(codes));
            let strings = Vec::from_iter(strings)
                .into_iter()
                .filter(|codes| !is_whole || own.may_lead(codes))
                .collect();
            own.stretches
                .push((if is_reverse { span.start } else { pattern.len() - span.end }, strings));
        }
        own
    }

    fn turned(&self, codes: &[u8]) -> Vec<u8> {
        if self.is_reverse { reverse_complement(codes) } else { codes.to_vec() }
    }

    /// Whether a string is the span of the best end of a cluster, as far as its own letters tell.
    fn may_lead(&mut self, codes: &[u8]) -> bool {
        let is_listed = self.matcher.ends(codes, &mut self.ends).is_ok();
        let best = self
            .matcher
            .clusters(&self.ends)
            .last()
            .and_then(|own| own.iter().copied().min_by_key(End::rank));
        !is_listed || best.is_some_and(|best| self.matcher.span(codes, best) == (0..codes.len()))
    }

    /// Whether the places of a string of a stretch have to be looked at.
    pub(crate) fn wants(&self, stretch: usize, codes: &[u8]) -> bool {
        self.stretches[stretch].1.contains(&self.turned(codes))
    }

    /// Passes on the occurrences that a string of `len` letters of a `stretch` reports at its `places`.
    pub(crate) fn follow(
        &mut self,
        search: &mut Search,
        places: &Places,
        (stretch, len): (usize, usize),
        each: Each,
    ) -> Result<ControlFlow<()>, Error> {
        let pattern = &self.matcher.pattern;
        let (after, margin) = (self.stretches[stretch].0, self.drift + 2 * pattern.slack());
        let before = (pattern.len() - after + pattern.slack() + margin).saturating_sub(len);
        let mut lens = [before, after + margin];
        if self.is_reverse {
            lens.reverse();
        }
        lens[1] += len;
        self.read(search, places, (stretch, len), [(&[], lens[0]), (&[], lens[1])], [true; 2], each)
    }

    /// `sides` are the letters before `places` and after them, as their strand has them, and how many are
    /// wanted. Those that are `missing` have yet to be read.
    fn read(
        &mut self,
        search: &mut Search,
        places: &Places,
        string: (usize, usize),
        mut sides: [(&[u8], usize); 2],
        mut missing: [bool; 2],
        each: Each,
    ) -> Result<ControlFlow<()>, Error> {
        let side = match missing.iter().position(|&is_missing| is_missing) {
            Some(side) => side,
            None => match self.judge(&self.window(string, sides))? {
                Ok(found) if found.is_empty() => return Ok(ControlFlow::Continue(())),
                Ok(found) => return each(search, places, &found),
                Err(side) => {
                    let side = side ^ usize::from(self.is_reverse);
                    sides[side].1 = 2 * sides[side].1 + 8;
                    side
                }
            },
        };
        missing[side] = false;
        let wanted = ([Side::Before, Side::After][side], sides[side].1);
        let Some(flanks) = search.flanks(places, wanted, &mut self.allowance)? else {
            return Ok(ControlFlow::Break(()));
        };
        for flank in flanks {
            let mut sides = sides;
            sides[side].0 = &flank.letters;
            if self.read(search, &flank.places, string, sides, missing, each)?.is_break()
                || self.allowance == 0
            {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn window(&self, (stretch, len): (usize, usize), sides: [(&[u8], usize); 2]) -> Window {
        let [(before, _), (after, _)] = sides;
        let mut codes = Vec::with_capacity(before.len() + after.len());
        codes.extend(before.iter().rev().chain(after));
        self.matcher.pattern.encode(&mut codes);
        let (mut is_whole, len) =
            (sides.map(|(letters, wanted)| letters.len() < wanted), len.min(after.len()));
        if !self.is_reverse {
            return Window { codes, stretch, string: before.len()..before.len() + len, is_whole };
        }
        is_whole.reverse();
        Window {
            codes: reverse_complement(&codes),
            stretch,
            string: after.len() - len..after.len(),
            is_whole,
        }
    }

    /// The occurrences that the window's string reports, or the side on which that takes more letters.
    fn judge(&mut self, window: &Window) -> Result<Result<Vec<Found>, usize>, Error> {
        let Window { ref codes, stretch, ref string, is_whole } = *window;
        self.matcher.ends(codes, &mut self.ends)?;
        self.allowance = self.allowance.saturating_sub(self.matcher.cost(codes.len()));
        let (matcher, slack) = (&self.matcher, self.matcher.pattern.slack());
        // An earlier end may have an occurrence that starts before the window.
        let first_sure = if is_whole[0] { 0 } else { matcher.pattern.len() + slack };
        let (expected, mut found) = (string.end + self.stretches[stretch].0, Vec::new());
        for cluster in
            matcher.clusters(&self.ends[self.ends.partition_point(|end| end.at < first_sure)..])
        {
            let (first, last) = (cluster[0].at, cluster[cluster.len() - 1].at);
            let best = cluster.iter().min_by_key(|end| end.rank()).map_or(first, |end| end.at);
            if best.abs_diff(expected) > self.drift
                || self.first_string(codes, best) != Some((stretch, string.clone()))
            {
                continue;
            } else if !is_whole[0] && first < first_sure + slack {
                return Ok(Err(0));
            } else if !is_whole[1] && last + slack > codes.len() {
                return Ok(Err(1));
            }
            let place = if self.is_reverse { string.end } else { string.start };
            found.extend(matcher.kept(cluster)?.iter().map(|&end| {
                let span = matcher.span(codes, end);
                (span.start as isize - place as isize, span.len(), end.errors)
            }));
        }
        Ok(Ok(found))
    }

    /// The first string that lies where an occurrence that ends at `end` may have it: its stretch and its span.
    fn first_string(&self, codes: &[u8], end: usize) -> Option<(usize, Range<usize>)> {
        self.stretches.iter().enumerate().find_map(|(stretch, (after, strings))| {
            let last = (end + self.drift).checked_sub(*after)?;
            let mut spans =
                (last.saturating_sub(2 * self.drift)..=last.min(codes.len())).flat_map(|end| {
                    self.lens.clone().filter_map(move |len| Some(end.checked_sub(len)?..end))
                });
            Some((stretch, spans.find(|span| strings.contains(&codes[span.clone()]))?))
        })
    }
}
