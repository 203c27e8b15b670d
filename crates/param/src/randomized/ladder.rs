//! Process B: it takes matches of the shortest prefix up through prefixes that double in length.
//!
//! Each arriving symbol pays for one step of handing a far symbol to the levels (B1), and for one
//! turn of one level (B2). A check begins δ symbols after its stretch ends, when B1 has handed on
//! all of the stretch, and is over 2δ symbols later. Matches are more than 3δ apart, so a level
//! never has two checks due.

use super::Shape;
use super::field::Element;
use super::fingerprints::Fingerprints;
use super::level::{FarSymbol, Level, Verdict};
use super::queue::Candidate;
use crate::fifo::Fifo;

#[derive(Clone, Debug)]
pub(super) struct Ladder {
    pub(super) levels: Box<[Level]>,
    stream: Fingerprints,
    /// Far symbols on their way to the levels.
    buffer: Fifo<FarSymbol>,
    /// The level that the front of the buffer goes to next.
    receiver: usize,
    /// The level whose turn is next.
    turn: usize,
    shortest: u32,
    delay: u64,
    /// Candidates in all levels.
    pub(super) candidates: usize,
}

impl Ladder {
    /// `lengths` are those of two or more prefixes.
    pub(super) fn new(
        pattern: &[i32],
        borders: &[usize],
        lengths: &[usize],
        shape: &Shape,
    ) -> Self {
        let level = |&[shorter, longer]: &[usize; 2]| {
            Level::new(&pattern[..longer], shorter, shorter - borders[shorter], shape)
        };
        Self {
            levels: lengths.array_windows().map(level).collect(),
            stream: Fingerprints::new(shape.base, shape.delay + lengths.len()),
            buffer: Fifo::new(2 * shape.symbols),
            receiver: 0,
            turn: 0,
            shortest: lengths[0] as u32,
            delay: shape.delay as u64,
            candidates: 0,
        }
    }

    /// Takes a match of the shortest prefix that ends `now`.
    pub(super) fn admit(&mut self, now: u64) {
        self.levels[0].queue.push(Candidate { end: now, fingerprint: self.stream.prefix(now) });
        self.candidates += 1;
    }

    /// Reads the value that ends at `now`. May return the end of a match of the longest prefix.
    #[inline(always)]
    pub(super) fn push(&mut self, value: u32, now: u64, steps: &mut u32) -> Option<u64> {
        *steps += 2;
        self.stream.push(value);
        // Labels are negative, and so are never far.
        if value as i32 > self.shortest as i32 {
            *steps += 1;
            self.buffer_far(value, now - 1);
        }
        if !self.buffer.is_empty() {
            *steps += 1;
            self.hand_on();
        }
        let level = self.turn;
        self.turn = if level + 1 == self.levels.len() { 0 } else { level + 1 };
        if self.levels[level].has_work(now.saturating_sub(self.delay)) {
            return self.give_turn(level, steps);
        }
        None
    }

    /// A matching window has at most σ far symbols in each length of the shortest prefix. Even a
    /// full buffer therefore runs empty during that prefix, and holds at most σ from then on.
    fn buffer_far(&mut self, distance: u32, position: u64) {
        if !self.buffer.is_full() {
            let term = Element::ZERO.add_product(self.stream.power(position), distance);
            self.buffer.push(FarSymbol { position, distance: distance.into(), term });
        }
    }

    fn hand_on(&mut self) {
        let symbol = self.buffer[0];
        self.levels[self.receiver].record(symbol);
        self.receiver += 1;
        if self.levels.get(self.receiver).is_none_or(|next| symbol.distance <= next.shorter) {
            self.buffer.pop_front();
            self.receiver = 0;
        }
    }

    fn give_turn(&mut self, level: usize, steps: &mut u32) -> Option<u64> {
        match self.levels[level].turn(&self.stream, steps) {
            Verdict::Pending => {}
            Verdict::Failed => self.candidates -= 1,
            Verdict::Matched(candidate) => {
                *steps += 1;
                let Some(next) = self.levels.get_mut(level + 1) else {
                    self.candidates -= 1;
                    return Some(candidate.end);
                };
                next.queue.push(candidate);
            }
        }
        None
    }

    /// Drops the candidates. Old far symbols can stay, as they lie before any later stretch.
    pub(super) fn clear(&mut self) {
        self.levels.iter_mut().for_each(Level::clear);
        self.candidates = 0;
    }
}
