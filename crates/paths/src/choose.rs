//! Finds a path for each segment, and with that the pieces: a greedy Lempel-Ziv parse whose phrases
//! overlap by a k-mer.
//!
//! A path follows the text and the jumps of earlier paths for as long as they agree with its segment.
//! Then it looks ahead for an [anchor](crate::Anchor) that has been seen before. It follows that
//! back, and the k-mers that remain between the two are a new piece. Any choice of equal k-mers gives
//! the same answers; a poor one only costs room.
//!
//! An event costs time for all visits of its k-mer. So a block that is full is stored anew, and no
//! k-mer gets ever more visits, not even in a tandem array.

use crate::copies::{Copied, Graph, Stretch};
use crate::part::{Anchor, Part};
use crate::shape::PathShape;

const UNSEEN: i64 = i64::MIN;
/// New k-mers wait this long for an anchor that leads back to them.
const PATIENCE: usize = 256;
/// A genome seldom takes more copies than this from one block, which it enters again after each
/// variant.
const COPIES_PER_GENOME: u64 = 4;

/// An anchor, as the k-mer in its middle.
#[derive(Clone, Copy)]
struct Middle {
    /// Where that lies in the part, and how far from the anchor's start.
    at: usize,
    inset: i64,
    number: usize,
    len: i64,
    is_flipped: bool,
}

impl Middle {
    /// From where the anchor starts as it reads here to where it starts as stored, or back.
    fn turned(&self, start: i64) -> i64 {
        if self.is_flipped { -start - self.len } else { start }
    }
}

pub(crate) struct Chooser {
    shape: PathShape,
    pub(crate) graph: Graph,
    pub(crate) copies: Vec<Copied>,
    /// The position and the place in the store of each segment without a k-mer.
    pub(crate) short: Vec<(u64, usize)>,
    /// Where each anchor first lay, going by the k-mer in its middle.
    first_places: Vec<i64>,
    /// The length of the store when the segment began.
    inherited: usize,
    /// The segment's last k-mer so far, and whether that is new.
    last: Option<(i64, bool)>,
    /// Added to a position of the collection, it gives the k-mer on the line of the last long copy.
    diagonal: i64,
    /// The part's position and anchors, its first k-mer without a visit, and its first anchor from
    /// there.
    position: u64,
    anchors: Vec<Middle>,
    next: usize,
    next_anchor: usize,
}

impl Chooser {
    pub(crate) fn new(is_dna: bool, shape: PathShape, anchors: usize) -> Self {
        Self {
            shape,
            graph: Graph::new(is_dna, shape.kmer_len),
            copies: Vec::new(),
            short: Vec::new(),
            first_places: vec![UNSEEN; anchors],
            inherited: 0,
            last: None,
            diagonal: 0,
            position: 0,
            anchors: Vec::new(),
            next: 0,
            next_anchor: 0,
        }
    }

    /// Visits the next `count` k-mers, from `kmer` on.
    fn visit(&mut self, (kmer, count): Stretch, is_new: bool, part: &Part) {
        let position = self.position + self.next as u64;
        match self.last {
            Some((last, _)) if last + 1 == kmer => {}
            last => {
                if let Some((last, _)) = last {
                    self.graph.add_jump(last, kmer);
                } else if !is_new {
                    self.graph.pieces.begin(position, true);
                    self.graph.pieces.store.extend_from(&part.text, 0..self.shape.kmer_len - 1);
                }
                self.copies.push(Copied { kmer, position });
            }
        }
        while let Some(anchor) = self.anchors.get(self.next_anchor)
            && anchor.at < self.next + count
        {
            if self.first_places[anchor.number] == UNSEEN {
                let middle = kmer + (anchor.at - self.next) as i64;
                self.first_places[anchor.number] = anchor.turned(middle - anchor.inset);
            }
            self.next_anchor += 1;
        }
        (self.last, self.next) = (Some((kmer + count as i64 - 1, is_new)), self.next + count);
    }

    /// Visits the stretches that have been `found`, up to the first full block.
    fn copy(&mut self, found: &[Stretch], part: &Part) {
        for &(kmer, count) in found {
            let taken = self.graph.take((kmer, count), self.shape.deepest);
            if taken > self.shape.kmer_len {
                self.diagonal = kmer - (self.position + self.next as u64) as i64;
            }
            if taken > 0 {
                self.visit((kmer, taken), false, part);
            }
            if taken < count {
                break;
            }
        }
    }

    /// Stores the k-mers before `end` that have no visit yet.
    fn add_new(&mut self, end: usize, part: &Part) {
        if end <= self.next {
            return;
        }
        let (pieces, shared) = (&mut self.graph.pieces, self.shape.kmer_len - 1);
        if !self.last.is_some_and(|(_, is_new)| is_new) {
            pieces.begin(self.position + self.next as u64, self.last.is_none());
            pieces.store.extend_from(&part.text, self.next..self.next + shared);
        }
        let kmer = (pieces.store.len() - shared) as i64;
        pieces.store.extend_from(&part.text, self.next + shared..end + shared);
        self.visit((kmer, end - self.next), true, part);
    }

    /// Follows `anchor` both ways, if that spares enough k-mers.
    fn try_anchor(&mut self, anchor: Middle, part: &Part, found: &mut Vec<Stretch>) {
        // After a substitution the path goes on where it was. The anchor's first place may be another
        // copy of a repeat.
        let (first_place, onward) = (
            self.first_places[anchor.number],
            self.diagonal + (self.position + anchor.at as u64) as i64,
        );
        let kmers =
            (first_place != UNSEEN).then(|| [onward, anchor.turned(first_place) + anchor.inset]);
        let Some(kmer) =
            kmers.into_iter().flatten().find(|&kmer| self.graph.holds(kmer, part, anchor.at))
        else {
            return;
        };
        if self.graph.is_full(kmer, self.shape.deepest) {
            self.first_places[anchor.number] = UNSEEN;
            return;
        }
        found.clear();
        let before = self.graph.follow_left(kmer, part, self.next..anchor.at, found);
        found.reverse();
        let spared = before + self.graph.follow_right(kmer, part, anchor.at, found);
        // A short repeat stays where it is, so that a search seldom has to leave the text, and no
        // block gets the variants of a whole family. It shows by lying in the same segment, or in a
        // block with unusually many copies.
        let usual = COPIES_PER_GENOME * (self.position + self.next as u64)
            / self.graph.pieces.store.len() as u64;
        let is_popular =
            kmer != onward && self.graph.is_full(kmer, usual.min(u32::MAX.into()) as u32);
        let is_repeat = is_popular || self.graph.in_store(kmer) >= self.inherited;
        if spared >= if is_repeat { self.shape.shortest_repeat } else { self.shape.kmer_len } {
            self.add_new(anchor.at + 1 - before, part);
            self.copy(found, part);
        }
    }

    /// Takes the next part of a segment. It shares a k-mer with the one before.
    pub(crate) fn add(&mut self, part: &Part) {
        let (kmer_len, found) = (self.shape.kmer_len, &mut Vec::new());
        if part.starts_segment {
            (self.inherited, self.last) = (self.graph.pieces.store.len(), None);
        }
        let Some(last_kmer) = part.len.checked_sub(kmer_len) else {
            self.short.push((part.position, self.inherited));
            self.graph.pieces.begin(part.position, true);
            self.graph.pieces.store.extend_from(&part.text, 0..part.len);
            return self.graph.pieces.end_segment();
        };
        (self.position, self.next, self.next_anchor) =
            (part.position, usize::from(!part.starts_segment), 0);
        self.anchors.clear();
        self.anchors.extend(part.anchors.iter().filter_map(|anchor| {
            let Anchor { number, start, len, is_flipped } = *anchor;
            let inset = (len - kmer_len as i64) / 2;
            let at = usize::try_from(start + inset)
                .ok()
                .filter(|at| (self.next..=last_kmer).contains(at))?;
            Some(Middle { at, inset, number, len, is_flipped })
        }));
        if let Some((last, _)) = self.last {
            found.clear();
            self.graph.follow_right(last, part, 0, found);
            self.copy(found, part);
        }
        let mut tried = self.next_anchor;
        while let Some(&anchor) = self.anchors.get(tried) {
            if anchor.at >= self.next + 2 * PATIENCE {
                self.add_new(anchor.at - PATIENCE, part);
            }
            self.try_anchor(anchor, part, found);
            tried = self.next_anchor.max(tried + 1);
        }
        self.add_new(last_kmer + 1, part);
        if part.ends_segment {
            let (pieces, position) = (&mut self.graph.pieces, self.position + self.next as u64);
            self.copies.push(Copied { kmer: Copied::END, position });
            if self.last.is_some_and(|(_, is_new)| !is_new) {
                pieces.begin(position, false);
                pieces.store.extend_from(&part.text, self.next..part.len);
            }
            pieces.end_segment();
        }
    }
}
