//! Counts and lists the occurrences of a pattern with errors.

use std::ops::ControlFlow;

use stringkin_core::internal::{reserve, until};
use stringkin_engine::{Places, Search};
use stringkin_grammar::{Error, Occurrence, Strand};

use crate::letters::Pattern;
use crate::matcher::Matcher;
use crate::plan::{Method, Plan, Planner};
use crate::strings::Strings;
use crate::tolerance::Tolerance;
use crate::windows::{self, Found};

/// An occurrence of a pattern with errors. Hits are ordered by record, start, strand and end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Hit {
    occurrence: Occurrence,
    end: u64,
    errors: usize,
}

impl Hit {
    /// Its record, its strand, and its lowest position on the record's forward strand.
    pub fn occurrence(&self) -> Occurrence {
        self.occurrence
    }

    /// The position after its highest.
    pub fn end(&self) -> u64 {
        self.end
    }

    /// Its mismatches or edits.
    pub fn errors(&self) -> usize {
        self.errors
    }
}

/// Finds patterns with errors in one index, and remembers the best way for each kind of pattern.
///
/// # Errors
///
/// Those of [`Tolerance::check`], and of the [`Search`].
#[derive(Debug, Default)]
pub struct Finder {
    planner: Planner,
}

/// Takes the hits, or only their number.
#[derive(Debug)]
pub(crate) struct Tally {
    pub(crate) count: u64,
    /// The hits, and how many of them are enough.
    pub(crate) list: Option<(Vec<Hit>, usize)>,
}

type Flow = Result<ControlFlow<()>, Error>;

impl Finder {
    /// The number of hits of `pattern` on the strands of `search`. Equal ones are counted together, and none
    /// is located.
    pub fn count(
        &mut self,
        search: &mut Search,
        pattern: &[u8],
        tolerance: Tolerance,
    ) -> Result<u64, Error> {
        Ok(self.find(search, pattern, tolerance, None)?.count)
    }

    /// Up to `limit` of those hits, in order.
    pub fn locate(
        &mut self,
        search: &mut Search,
        pattern: &[u8],
        tolerance: Tolerance,
        limit: usize,
    ) -> Result<Vec<Hit>, Error> {
        let (mut hits, _) =
            self.find(search, pattern, tolerance, Some(limit))?.list.unwrap_or_default();
        hits.sort_unstable();
        hits.truncate(limit);
        Ok(hits)
    }

    fn find(
        &mut self,
        search: &mut Search,
        letters: &[u8],
        tolerance: Tolerance,
        limit: Option<usize>,
    ) -> Result<Tally, Error> {
        tolerance.check(letters.len())?;
        let pattern = Pattern::new(letters, search.index().grammar().alphabet(), tolerance);
        let mut tally = Tally { count: 0, list: limit.map(|limit| (Vec::new(), limit)) };
        let _ = tally.find(search, &pattern, &self.planner.plan(search.index(), &pattern))?;
        search.check().map(|()| tally)
    }
}

impl Tally {
    pub(crate) fn find(&mut self, search: &mut Search, pattern: &Pattern, plan: &Plan) -> Flow {
        // Such strings are the hits themselves.
        let are_hits = !pattern.has_indels
            && matches!(&plan.stretches[..], [(span, _)] if span.len() == pattern.len());
        let (mut found, mut rows) = (Vec::new(), 0);
        for (span, method) in &plan.stretches {
            let stretch = pattern.stretch(span.clone(), plan.most);
            let strings = match *method {
                Method::Exact => Some(Strings::of_exact(&stretch)),
                Method::Search(heads) => {
                    Strings::search(search, &stretch, (heads, plan.most_steps))?
                }
                Method::Scan => None,
            };
            let strings = match strings {
                None => Strings::scan(search, &stretch, plan.most_rows)?,
                known => known,
            };
            rows += strings.as_ref().map_or(0, |own| own.rows);
            match strings.filter(|_| are_hits || rows <= plan.most_rows) {
                Some(strings) => found.push((span.clone(), strings.all)),
                None => return self.scan_records(search, pattern),
            }
        }
        if found.is_empty() {
            return self.scan_records(search, pattern);
        }
        let strands = [false, true].into_iter().take(1 + usize::from(search.has_reverse_strand()));
        let mut strands = Vec::from_iter(
            strands
                .filter(|_| !are_hits)
                .map(|own| windows::Strand::new(pattern, own, &found, plan.allowance)),
        );
        for (stretch, (_, strings)) in found.iter().enumerate() {
            for codes in strings {
                let flow = match are_hits {
                    true => self.add_string(search, pattern, codes)?,
                    false => self.follow(search, &mut strands, stretch, codes)?,
                };
                if strands.iter().any(|own| own.allowance == 0) {
                    self.count = 0;
                    self.list.iter_mut().for_each(|list| list.0.clear());
                    return self.scan_records(search, pattern);
                } else if flow.is_break() {
                    return Ok(flow);
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Adds the occurrences of a string, each of which is a hit.
    fn add_string(&mut self, search: &mut Search, pattern: &Pattern, codes: &[u8]) -> Flow {
        let letters = pattern.decode(codes);
        let Some((hits, limit)) = &mut self.list else {
            self.count = self.count.saturating_add(search.count(&letters)?);
            return Ok(ControlFlow::Continue(()));
        };
        let errors = pattern
            .codes
            .iter()
            .zip(codes)
            .filter(|(own, code)| !pattern.fits(**own, **code))
            .count();
        let places = search.locate(&letters, *limit - hits.len())?;
        reserve(hits, places.len())?;
        hits.extend(places.into_iter().map(|at| Hit {
            occurrence: at,
            end: at.start() + codes.len() as u64,
            errors,
        }));
        Ok(until(hits.len() >= *limit))
    }

    /// Adds the hits that a string of a stretch reports.
    fn follow(
        &mut self,
        search: &mut Search,
        strands: &mut [windows::Strand],
        stretch: usize,
        codes: &[u8],
    ) -> Flow {
        let is_wanted =
            [0, 1].map(|at| strands.get(at).is_some_and(|own| own.wants(stretch, codes)));
        if is_wanted == [false; 2] {
            return Ok(ControlFlow::Continue(()));
        }
        let letters = strands[0].matcher.pattern.decode(codes);
        let places = search.places(&letters, usize::MAX)?.unwrap_or_default().by_strand();
        for ((strand, places), is_wanted) in strands.iter_mut().zip(places).zip(is_wanted) {
            let each = &mut |search: &mut Search, places: &Places, found: &[Found]| {
                self.add_places(search, places, found)
            };
            if is_wanted
                && places.rows() > 0
                && strand.follow(search, &places, (stretch, codes.len()), each)?.is_break()
            {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn add_places(&mut self, search: &mut Search, places: &Places, found: &[Found]) -> Flow {
        self.count = self.count.saturating_add(places.count().saturating_mul(found.len() as u64));
        let Some((hits, limit)) = &mut self.list else { return Ok(ControlFlow::Continue(())) };
        let grammar = search.index().grammar();
        search.each_place(places, &mut |place| {
            reserve(hits, found.len())?;
            for &(offset, len, errors) in found.iter().take(limit.saturating_sub(hits.len())) {
                let start = place.start().checked_add_signed(offset as i64);
                let start = start
                    .filter(|start| start + len as u64 <= grammar.record(place.record()).len());
                let start = start
                    .ok_or_else(|| Error::Damaged("a match lies outside its record".into()))?;
                let occurrence = Occurrence::new(place.record(), start, place.strand());
                hits.push(Hit { occurrence, end: start + len as u64, errors });
            }
            Ok(())
        })?;
        Ok(until(hits.len() >= *limit))
    }

    /// Matches every record by itself.
    fn scan_records(&mut self, search: &mut Search, pattern: &Pattern) -> Flow {
        let mut matchers = vec![(Strand::Forward, Matcher::new(pattern.clone()))];
        matchers.extend(
            search
                .has_reverse_strand()
                .then(|| (Strand::Reverse, Matcher::new(pattern.reversed(true)))),
        );
        let (grammar, mut codes, mut ends) = (search.index().grammar(), Vec::new(), Vec::new());
        for record in grammar.records() {
            codes.clear();
            grammar.extract(record.id(), .., &mut codes)?;
            pattern.encode(&mut codes);
            for (strand, matcher) in &matchers {
                search.check()?;
                matcher.ends(&codes, &mut ends)?;
                for cluster in matcher.clusters(&ends) {
                    let kept = matcher.kept(cluster)?;
                    self.count += kept.len() as u64;
                    let Some((hits, limit)) = &mut self.list else { continue };
                    reserve(hits, kept.len())?;
                    hits.extend(kept.iter().map(|&end| {
                        let occurrence = Occurrence::new(
                            record.id(),
                            matcher.span(&codes, end).start as u64,
                            *strand,
                        );
                        Hit { occurrence, end: end.at as u64, errors: end.errors }
                    }));
                    if hits.len() >= *limit {
                        return Ok(ControlFlow::Break(()));
                    }
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}
