//! The [places](Places) at which a query's matches start, for a caller that goes on from there with
//! errors.

use std::ops::{ControlFlow, Range};

use stringkin_core::Query;
use stringkin_core::internal::{reserve, until};
use stringkin_grammar::Error;

use crate::exact::Started;
use crate::extension::Source;
use crate::index::Index;
use crate::places::{Part, Places};
use crate::search::Search;

/// Where the matches of a query start.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Starts {
    /// Positions of the query, ascending. Each has the places before which the collection differs from the
    /// query, and after which it agrees for the least length or, if that is shorter, for nearly a k-mer.
    pub places: Vec<(usize, Places)>,
    /// The positions that were left out, ascending.
    pub crowded: Vec<Range<usize>>,
}

impl Search<'_> {
    /// The starts of the [maximal pairs](Search::maximal_pairs) of `query`. No path is followed and no visit
    /// is located. The positions whose strings have more than `most_rows` in the FM-index are left out.
    /// `None` if the others have more than `all_rows` together.
    #[doc(hidden)]
    pub fn starts(
        &mut self,
        query: &[u8],
        (most_rows, mut all_rows): (usize, usize),
    ) -> Result<Option<Starts>, Error> {
        self.begin(query.len())?;
        let (index, min_len) = (self.index, self.exact.goal().min_len);
        let (mut offset, mut parts, mut starts) = (0, Vec::new(), Starts::default());
        while query.len().saturating_sub(offset) >= min_len {
            let (segment, mut room) = (&self.segments.only(&query[offset..]), Ok(()));
            let flow = self.exact.each_start(segment, (most_rows, &mut all_rows), |_, started| {
                match started {
                    Started::Crowded(own) => {
                        starts.crowded.push(offset + own.start..offset + own.end)
                    }
                    Started::At(start, source) => {
                        if let Some(part) = part_of(index, source, segment, start..start + min_len)
                        {
                            room =
                                reserve(&mut parts, 1).map(|()| parts.push((offset + start, part)));
                        }
                    }
                }
                until(room.is_err())
            });
            offset += segment.len + 1;
            self.exact.check()?;
            room?;
            if flow.is_break() {
                return Ok(None);
            }
        }
        starts.crowded.sort_unstable_by_key(|own| own.start);
        parts.sort_by_key(|part| part.0);
        for (start, part) in parts {
            match starts.places.last_mut() {
                Some((last, places)) if *last == start => places.0.push(part),
                _ => starts.places.push((start, Places(vec![part]))),
            }
        }
        Ok(Some(starts))
    }

    /// The places after which the collection has `letters` or, if those are more, their first k-mer. `None`
    /// if that has more than `most_rows` in the FM-index.
    pub fn places(&mut self, letters: &[u8], most_rows: usize) -> Result<Option<Places>, Error> {
        self.begin(letters.len())?;
        let (index, query) = (self.index, &self.segments.only(letters));
        if query.len < letters.len().max(1) {
            return Ok(Some(Places::default()));
        }
        let mut parts = Vec::new();
        let flow = self.exact.each_source(query, most_rows, &mut |source| {
            parts.extend(part_of(index, source, query, 0..query.len));
        });
        self.check().map(|()| (flow == ControlFlow::Continue(())).then_some(Places(parts)))
    }
}

/// The places of `source`, unless that is a piece that lacks `wanted` of the query.
fn part_of(index: &Index, source: Source, query: &Query, wanted: Range<usize>) -> Option<Part> {
    let text = &index.text();
    if let Source::Piece(position) = source {
        let room = text.piece_at(position).1.end - position;
        if text.agree_after(position, query, wanted.start, wanted.len().min(room)) < wanted.len() {
            return None;
        }
    }
    Some(Part::of(source, text))
}
