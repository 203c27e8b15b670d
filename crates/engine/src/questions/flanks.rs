//! The letters beside [places](Places), and their positions.

use std::collections::BTreeMap;
use std::ops::Range;

use stringkin_core::internal::strands::complement_code;
use stringkin_core::internal::{reserve, until, with_capacity};
use stringkin_grammar::{Error, Occurrence};
use stringkin_paths::{Way, ranks_in};

use crate::places::{Flank, Part, Places, Side, Visited};
use crate::search::Search;

/// What it costs to find a place's letters, in bytes.
const EXTRACTION_COST: u64 = 256;

/// Some places, and their letters in the direction of reading but as the forward strand has them.
type Read = (Vec<u8>, Part);

impl Search<'_> {
    /// Parts `places` by the `len` letters on one `side` of them, in the order of those letters. It takes
    /// a unit off `allowance` for each byte that it handles, and gives `None` once that is spent.
    ///
    /// It costs the letters and the events along each distinct way through the store. Only the places
    /// that come to a record's end, or to a letter that matches nothing, are located.
    pub fn flanks(
        &mut self,
        places: &Places,
        (side, len): (Side, usize),
        allowance: &mut u64,
    ) -> Result<Option<Vec<Flank>>, Error> {
        self.check()?;
        let mut all: Vec<Read> = Vec::new();
        for part in &places.0 {
            let reverse = part.is_reverse();
            let (first, rightward) = (all.len(), (side == Side::After) != reverse);
            reserve(&mut all, 1)?;
            match part {
                Part::Single(at) => {
                    all.push((self.beside(*at, rightward, 0..len, allowance)?, part.clone()))
                }
                Part::Visits(visited, ranks) => {
                    self.read_ways((visited, ranks), (rightward, len), allowance, &mut all)?;
                }
            }
            for (letters, _) in all[first..].iter_mut().filter(|_| reverse) {
                letters.iter_mut().for_each(|letter| *letter = complement_code(*letter));
            }
            if *allowance == 0 {
                return self.check().map(|()| None);
            }
        }
        all.sort_by(|a, b| a.0.cmp(&b.0));
        let mut flanks: Vec<Flank> = with_capacity(all.len())?;
        for (letters, part) in all {
            match flanks.last_mut() {
                Some(last) if last.letters == letters => last.places.0.push(part),
                _ => flanks.push(Flank { letters, places: Places(vec![part]) }),
            }
        }
        self.check().map(|()| Some(flanks))
    }

    /// Calls `each` with every one of `places`, as an occurrence of the empty string. The visits of a k-mer
    /// are located together, and the search remembers those of the latest k-mers.
    pub fn each_place(
        &mut self,
        places: &Places,
        each: &mut dyn FnMut(Occurrence) -> Result<(), Error>,
    ) -> Result<(), Error> {
        for part in &places.0 {
            match part {
                Part::Single(at) => each(*at)?,
                Part::Visits(visited, ranks) => {
                    self.each_rank(visited, ranks, &mut |_, at| each(at))?
                }
            }
        }
        self.check()
    }

    fn each_rank(
        &mut self,
        &Visited { kmer, ref visits, offset, reverse }: &Visited,
        ranks: &[u64],
        each: &mut dyn FnMut(u32, Occurrence) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let store = &self.index.store;
        let paths = store.paths().ok_or_else(foreign)?;
        let positions = self.exact.kept.positions(paths, kmer, visits.clone());
        self.exact.check()?;
        ranks_in(ranks).try_for_each(|rank| {
            let position = positions.get(rank.wrapping_sub(visits.start) as usize);
            let start = store.occurrence_at(*position.ok_or_else(foreign)?, reverse);
            each(
                rank,
                Occurrence::new(start.record(), start.start() + offset as u64, start.strand()),
            )
        })
    }

    /// Adds the ways of some visits to `all`, until `allowance` is spent.
    fn read_ways(
        &mut self,
        (visited, ranks): (&Visited, &[u64]),
        (rightward, len): (bool, usize),
        allowance: &mut u64,
        all: &mut Vec<Read>,
    ) -> Result<(), Error> {
        let layout = self.index.store.layout();
        let paths = layout.paths().ok_or_else(foreign)?;
        let (mut ended, mut done) = (Vec::new(), Ok(()));
        let mut add = |way: Way| -> Result<(), Error> {
            let mut letters = with_capacity(way.stretches.iter().map(|own| own.len()).sum())?;
            for stretch in way.stretches {
                let first = letters.len();
                layout.letters().unpack(stretch.clone(), &mut letters)?;
                if !rightward {
                    letters[first..].reverse();
                }
            }
            reserve(all, 1)?;
            match letters.len() < len {
                true => ended.push((letters, way.ranks.to_vec())),
                false => all.push((letters, Part::Visits(visited.clone(), way.ranks.to_vec()))),
            }
            Ok(())
        };
        let each = &mut |way: Way| {
            done = add(way);
            until(done.is_err())
        };
        let (slider, from) = (&mut self.slider, (visited.kmer, ranks));
        let _ = match rightward {
            true => paths.each_way::<true>(slider, from, (visited.offset, len), allowance, each),
            false => paths.each_way::<false>(slider, from, (visited.offset, len), allowance, each),
        };
        done?;
        // Beyond the end of its segment, each place has letters of its own.
        for (letters, ranks) in ended {
            let (mut located, mut by_rest) = (Vec::new(), BTreeMap::<_, Vec<u64>>::new());
            self.each_rank(visited, &ranks, &mut |rank, at| {
                reserve(&mut located, 1)
                    .map(|()| located.push((rank as usize, at)))
                    .map_err(Error::Io)
            })?;
            for (rank, at) in located {
                if *allowance == 0 {
                    return Ok(());
                }
                let rest = self.beside(at, rightward, letters.len()..len, allowance)?;
                let own = by_rest.entry(rest).or_insert_with(|| vec![0; ranks.len()]);
                own[rank / 64] |= 1 << (rank % 64);
            }
            for (rest, ranks) in by_rest {
                all.push(([&letters[..], &rest].concat(), Part::Visits(visited.clone(), ranks)));
            }
        }
        Ok(())
    }

    /// The letters at these `distances` on one side of the place `at`, as far as its record has them.
    fn beside(
        &self,
        at: Occurrence,
        rightward: bool,
        distances: Range<usize>,
        allowance: &mut u64,
    ) -> Result<Vec<u8>, Error> {
        let grammar = self.index.grammar();
        let end = grammar.record(at.record()).len();
        let [near, far] = [distances.start, distances.end].map(|len| match rightward {
            true => end.min(at.start() + len as u64),
            false => end.min(at.start().saturating_sub(len as u64)),
        });
        let mut letters = Vec::new();
        if near != far {
            grammar.extract(at.record(), near.min(far)..near.max(far), &mut letters)?;
            *allowance = allowance.saturating_sub(EXTRACTION_COST + letters.len() as u64);
        }
        if !rightward {
            letters.reverse();
        }
        Ok(letters)
    }
}

/// The error for places of another index, or of a file that is wrong.
fn foreign() -> Error {
    Error::Damaged("a visit has no position".into())
}
