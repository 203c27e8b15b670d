//! Cuts the matches of some queries into tiles, finds the genomes of the new ones, and sweeps.

use std::ops::Range;

use stringkin_core::internal::reserve;
use stringkin_core::internal::strands::reverse_complement;
use stringkin_engine::Search;
use stringkin_grammar::{Error, Strand};

use super::changes::Changes;
use super::sweep::{Coverage, Sweep};
use super::tiles::Tiles;
use crate::index::Index;
use crate::options::Options;

/// An L-mer's place in its tile has at most 16 bits.
const LONGEST_TILE: usize = 1 << 15;
/// The tiles' worth of a long match that is cut into parts at a time.
const TILES_CUT: usize = 32;
/// The stretches whose tiles are asked for together.
const STRETCHES_TOGETHER: usize = 16;
/// The parts by which the requests for their changes run ahead.
const PARTS_AHEAD: usize = 8;

/// Takes the index of a query, and what its genomes cover.
pub(crate) type EachCoverage<'f> = &'f mut dyn FnMut(usize, &[Coverage]) -> Result<(), Error>;

/// What a searcher keeps from one query to the next.
#[derive(Debug, Default)]
pub(crate) struct ByGenome {
    /// `None` until it is needed, and when it has been full.
    known: Option<(Tiles, Changes)>,
    sweep: Sweep,
}

/// L-mers of a query that lie in one match.
struct Stretch {
    query: usize,
    lmers: Range<usize>,
    is_reverse: bool,
    /// Where their letters lie in a buffer. They are there as on the collection's
    /// strand, so that reads of both strands agree.
    letters: Range<usize>,
}

impl ByGenome {
    /// Calls `each` for every query in order. `search` is one of `index` with `options`, which are the
    /// same in each call.
    pub(crate) fn run(
        &mut self,
        (index, options): (&Index, Options),
        search: &mut Search,
        queries: &[&[u8]],
        each: EachCoverage,
    ) -> Result<(), Error> {
        let (tuning, len) = (&index.tuning, options.min_len);
        let tile_len = tuning.tile_lmers.next_multiple_of(search.group_len().min(LONGEST_TILE));
        let (stretches, letters) = stretches(search, queries, len, TILES_CUT * tile_len)?;
        let slots = index.engine.store_len().min(tuning.kept_lmers).next_power_of_two();
        let (mut rest, mut done, mut parts, mut cut) = (&stretches[..], 0, Vec::new(), Vec::new());
        let mut hints = Vec::new();
        self.sweep.prepare(index.grammar().genomes(options.grouping).all().len(), len);
        while !rest.is_empty() {
            self.known.take_if(|(tiles, changes)| {
                tiles.is_full() || changes.size() > tuning.kept_changes
            });
            let (tiles, changes) = match &mut self.known {
                Some(known) => known,
                none => none.insert((Tiles::new(len, tile_len, slots)?, Changes::default())),
            };
            let most_tiles = tiles.count() + tuning.tiles_together;
            parts.clear();
            while tiles.count() < most_tiles && !rest.is_empty() {
                let together = &rest[..rest.len().min(STRETCHES_TOGETHER)];
                let of = |stretch: &Stretch| &letters[stretch.letters.clone()];
                tiles.foresee(together.iter().map(of), &mut hints);
                let mut hints = &hints[..];
                for stretch in together {
                    let (first, own) =
                        (parts.len(), hints.split_off(..tiles.hint_count(of(stretch))));
                    tiles.cut(of(stretch), own.unwrap_or_default(), &mut parts);
                    cut.push((stretch, first..parts.len()));
                }
                rest = &rest[together.len()..];
            }
            changes.catch_up(tiles, search, options)?;
            for (Stretch { query, lmers, is_reverse, .. }, own) in cut.drain(..) {
                (std::mem::replace(&mut done, *query)..*query)
                    .try_for_each(|query| each(query, self.sweep.finish()))?;
                let ahead = |by: usize| {
                    parts.iter().skip(own.start + by).take(own.len()).map(|part| part.tile)
                };
                ahead(PARTS_AHEAD)
                    .zip(ahead(2 * PARTS_AHEAD))
                    .for_each(|(tile, later)| changes.prefetch(tile, later));
                self.sweep.pass(lmers, *is_reverse, &parts[own], changes);
            }
        }
        (done..queries.len()).try_for_each(|query| each(query, self.sweep.finish()))
    }
}

/// The strings of `len` letters in `queries` that occur, in order and up to `most` together, and a buffer
/// with their letters.
fn stretches(
    search: &mut Search,
    queries: &[&[u8]],
    len: usize,
    most: usize,
) -> Result<(Vec<Stretch>, Vec<u8>), Error> {
    let (mut stretches, mut buffer) = (Vec::new(), Vec::new());
    search.each_query(queries, &[], &mut |query, mems| {
        let mut done = 0;
        for mem in mems.unwrap_or_default() {
            let end = (mem.span().end + 1).saturating_sub(len);
            let is_reverse = mem.occurrence().strand() == Strand::Reverse;
            for start in (mem.span().start.max(done)..end).step_by(most) {
                let lmers = start..end.min(start + most);
                let span = start..lmers.end + len - 1;
                let letters = buffer.len()..buffer.len() + span.len();
                reserve(&mut buffer, span.len())?;
                buffer.extend_from_slice(&queries[query][span]);
                if is_reverse {
                    reverse_complement(&mut buffer[letters.clone()]);
                }
                stretches.push(Stretch { query, lmers, is_reverse, letters });
            }
            done = done.max(end);
        }
        Ok(())
    })?;
    Ok((stretches, buffer))
}
