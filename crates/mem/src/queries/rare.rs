//! MUMs and rare MEMs (Navarro, Sections 7.2 and 7.3), without an index of the query.
//!
//! The paper counts a MEM in the query with the query's suffix tree. But wherever the query holds
//! a MEM's string, some MEM covers it, and that one is no more frequent in the collection. So the
//! copies in the query show in the collection: lay each rare MEM on one of its occurrences, and
//! count how many of them lie over the occurrences of another.

use std::collections::BTreeSet;
use std::ops::Range;

use stringkin_core::internal::{reserve, strands, with_capacity};
use stringkin_engine::Mem;
use stringkin_grammar::{Error, Grammar, Occurrence, Strand};

use crate::errors::Carrier;
use crate::searcher::Searcher;

type EachRare<'f> = &'f mut dyn FnMut(usize, &[Mem]) -> Result<(), Error>;

/// A MEM that is rare in the collection.
#[derive(Debug)]
struct Candidate {
    mem: Mem,
    /// Where the next MEM starts. A copy in the query is counted in the last MEM to start before it.
    owned_end: usize,
    copies_in_query: u64,
}

/// An occurrence of a candidate, as positions among all records.
#[derive(Debug)]
struct Site {
    range: Range<u64>,
    candidate: usize,
}

fn positions(grammar: &Grammar, occurrence: Occurrence, len: usize) -> Range<u64> {
    let start = grammar.record(occurrence.record()).start() + occurrence.start();
    start..start + len as u64
}

fn reversed(occurrence: Occurrence) -> Occurrence {
    Occurrence::new(occurrence.record(), occurrence.start(), Strand::Reverse)
}

fn reverse_complement(letters: &[u8]) -> Result<Vec<u8>, Error> {
    let mut copy = with_capacity(letters.len())?;
    copy.extend_from_slice(letters);
    strands::reverse_complement(&mut copy);
    Ok(copy)
}

impl Searcher<'_> {
    /// The [MEMs](Searcher::try_mems) that occur at most `at_most` times in the collection, and at most
    /// as often in `query`, both on the strands searched. With 1, these are the MUMs.
    ///
    /// With [`Options::min_genomes`](crate::Options::min_genomes) or `every`, the limit holds for each
    /// genome by itself.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// // GATTA is in both records, so it is no MUM.
    /// let mut search = index.searcher(Options::new().min_len(5));
    /// assert_eq!(search.try_rare_mems(b"GATTANACAGG", 1)?[0].span(), 6..11);
    /// assert_eq!(search.try_rare_mems(b"GATTANACAGG", 2)?.len(), 2);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// That of [`Searcher::try_mems`] with counts, and of locating the rare ones that occur more than
    /// once. Then, for each of their occurrences, a logarithm and a step for each MEM that covers it.
    pub fn try_rare_mems(&mut self, query: &[u8], at_most: u64) -> Result<&[Mem], Error> {
        self.each_rare(&[query], at_most, &mut |_, _| Ok(()))?;
        Ok(&self.mems)
    }

    /// Calls `each` with the index and the [rare MEMs](Searcher::try_rare_mems) of every query, in order.
    pub fn try_rare_mems_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        at_most: u64,
        mut each: impl FnMut(usize, &[Mem]) -> Result<(), E>,
    ) -> Result<(), E> {
        Carrier::around(|errors| {
            self.each_rare(queries, at_most, &mut |i, mems| errors.take(each(i, mems)))
        })
    }

    /// It leaves the last query's in `mems`.
    fn each_rare(&mut self, queries: &[&[u8]], at_most: u64, each: EachRare) -> Result<(), Error> {
        /// The queries whose MEMs wait together.
        const TOGETHER: usize = 1 << 10;
        self.search.check()?;
        if self.judges_each_strand() {
            return (0..)
                .zip(queries)
                .try_for_each(|(i, query)| each(i, self.rare_on_each_strand(query, at_most)?));
        }
        let (mut mems, mut starts) = (Vec::new(), Vec::new());
        for (first, queries) in (0..).step_by(TOGETHER).zip(queries.chunks(TOGETHER)) {
            starts.push(0);
            self.with(self.options.count(true)).try_mems_of_each(queries, |_, found| {
                reserve(&mut mems, found.len())?;
                mems.extend_from_slice(found);
                starts.push(mems.len());
                Ok::<(), Error>(())
            })?;
            for (i, query) in queries.iter().enumerate() {
                each(first + i, self.keep_rare(query, &mems[starts[i]..starts[i + 1]], at_most)?)?;
            }
            mems.clear();
            starts.clear();
        }
        Ok(())
    }

    /// Up to `limit` occurrences of a rare MEM of `query`, sorted. That is [`Searcher::try_locate`] of its
    /// letters, but with [`Options::each_strand`](crate::Options::each_strand) only on its own strand.
    ///
    /// # Panics
    ///
    /// If the MEM does not lie in `query`.
    pub fn try_locate_rare(
        &mut self,
        query: &[u8],
        mem: &Mem,
        limit: usize,
    ) -> Result<Vec<Occurrence>, Error> {
        let letters = &query[mem.span()];
        if !self.judges_each_strand() {
            return self.try_locate(letters, limit);
        }
        let search = self.with(self.options.forward_only(true));
        if mem.occurrence().strand() == Strand::Forward {
            return search.try_locate(letters, limit);
        }
        Ok(search
            .try_locate(&reverse_complement(letters)?, limit)?
            .into_iter()
            .map(reversed)
            .collect())
    }

    fn judges_each_strand(&self) -> bool {
        self.options.each_strand && self.options.has_reverse_strand(self.index.grammar().alphabet())
    }

    fn rare_on_each_strand(&mut self, query: &[u8], at_most: u64) -> Result<&[Mem], Error> {
        let search = self.with(self.options.forward_only(true));
        let mut mems = search.try_rare_mems(query, at_most)?.to_vec();
        mems.extend(search.try_rare_mems(&reverse_complement(query)?, at_most)?.iter().map(
            |mem| {
                let span = query.len() - mem.span().end..query.len() - mem.span().start;
                Mem::new(span, reversed(mem.occurrence()), mem.count())
            },
        ));
        mems.sort_by_key(|mem| (mem.span().start, mem.span().end));
        self.mems = mems;
        Ok(&self.mems)
    }

    /// Keeps the rare ones of `mems`, which are all those of `query`, with counts.
    fn keep_rare(&mut self, query: &[u8], mems: &[Mem], at_most: u64) -> Result<&[Mem], Error> {
        let (grammar, options) = (self.index.grammar(), self.options);
        let genomes = options.quorum(grammar).map(|(grouping, _)| grammar.genomes(grouping));
        let most = at_most.saturating_mul(genomes.map_or(1, |genomes| genomes.all().len() as u64));
        let search = self.with(options.count(true));
        let (mut candidates, mut sites) = (Vec::new(), Vec::new());
        for (index, &mem) in mems.iter().enumerate() {
            let occurrences = match mem.count() {
                Some(1) if most > 0 => &[mem.occurrence()][..],
                Some(count) if count <= most => {
                    &search.try_locate(&query[mem.span()], usize::MAX)?
                }
                _ => continue,
            };
            if let Some(genomes) = genomes {
                let mut holders =
                    Vec::from_iter(occurrences.iter().map(|at| genomes.of(at.record())));
                holders.sort_unstable();
                if holders.chunk_by(|a, b| a == b).any(|same| same.len() as u64 > at_most) {
                    continue;
                }
            }
            reserve(&mut sites, occurrences.len())?;
            sites.extend(occurrences.iter().map(|&found| Site {
                range: positions(grammar, found, mem.span().len()),
                candidate: candidates.len(),
            }));
            let owned_end = mems.get(index + 1).map_or(mem.span().end, |next| next.span().start);
            candidates.push(Candidate { mem, owned_end, copies_in_query: 0 });
        }
        count_copies(grammar, &mut candidates, sites, at_most);

        let rare = candidates.iter().filter(|candidate| candidate.copies_in_query <= at_most);
        self.mems.clear();
        self.mems.extend(rare.map(|Candidate { mem, .. }| {
            Mem::new(mem.span(), mem.occurrence(), mem.count().filter(|_| options.count))
        }));
        Ok(&self.mems)
    }
}

/// Counts the copies of each candidate in the query, but stops past `at_most`.
fn count_copies(
    grammar: &Grammar,
    candidates: &mut [Candidate],
    mut sites: Vec<Site>,
    at_most: u64,
) {
    let cover = |(candidate, Candidate { mem, .. }): (usize, &Candidate)| Site {
        range: positions(grammar, mem.occurrence(), mem.span().len()),
        candidate,
    };
    let mut covers: Vec<Site> = candidates.iter().enumerate().map(cover).collect();
    covers.sort_unstable_by_key(|cover| cover.range.start);
    sites.sort_unstable_by_key(|site| site.range.start);

    let mut covers = covers.into_iter().peekable();
    // The covers that have started, by their end.
    let mut open = BTreeSet::new();
    for site in sites {
        while let Some(cover) = covers.next_if(|cover| cover.range.start <= site.range.start) {
            open.insert((cover.range.end, cover.range.start, cover.candidate));
        }
        while open.first().is_some_and(|cover| cover.0 <= site.range.start) {
            open.pop_first();
        }
        for &(end, start, host) in open.range((site.range.end, 0, 0)..) {
            if candidates[site.candidate].copies_in_query > at_most {
                break;
            }
            let Candidate { mem, owned_end, .. } = candidates[host];
            let inset = match mem.occurrence().strand() {
                Strand::Forward => site.range.start - start,
                Strand::Reverse => end - site.range.end,
            };
            let is_owned = mem.span().start + (inset as usize) < owned_end;
            candidates[site.candidate].copies_in_query += u64::from(is_owned);
        }
    }
}
