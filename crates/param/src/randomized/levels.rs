//! Process B: it takes matches of the shortest prefix up through prefixes that double in length.
//!
//! Each arriving letter pays for one step of handing a far letter to the levels (B1), and for one
//! turn of one level (B2). A check begins δ letters after its stretch ends, when B1 has handed on
//! all of the stretch, and is over within 2δ more. Matches are more than 3δ apart, so a level
//! never has two checks due.

use super::history::History;
use super::level::{FarLetter, Level, Verdict};
use super::queue::Candidate;
use super::shape::Shape;
use std::ops::Range;

use crate::fifo::Fifo;

#[derive(Clone, Debug)]
pub(super) struct Levels {
    pub(super) levels: Box<[Level]>,
    /// Far letters on their way to the levels.
    buffer: Fifo<FarLetter>,
    /// The level that the front of the buffer goes to next.
    receiver: usize,
    /// The level whose turn is next.
    turn: usize,
    /// The distances that are far, and that a window can hold.
    far: Range<i32>,
    delay: u64,
    /// Candidates in all levels.
    pub(super) candidates: usize,
}

impl Levels {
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
            buffer: Fifo::new(2 * shape.letters),
            receiver: 0,
            turn: 0,
            far: lengths[0] as i32 + 1..shape.len as i32,
            delay: shape.delay as u64,
            candidates: 0,
        }
    }

    /// Takes a match of the shortest prefix that ends with the stream.
    pub(super) fn admit(&mut self, stream: &History) {
        let end = stream.now();
        self.levels[0].queue.push(Candidate { end, fingerprint: stream.prefix(end) });
        self.candidates += 1;
    }

    /// Follows the stream's last code. May return the end of a match of the longest prefix.
    #[inline]
    pub(super) fn push(&mut self, code: i32, stream: &History, steps: &mut u32) -> Option<u64> {
        // A matching window has at most σ far letters in each length of the shortest prefix. Even a
        // full buffer therefore runs empty during that prefix, and holds at most σ from then on.
        if self.far.contains(&code) && !self.buffer.is_full() {
            *steps += 1;
            self.buffer_far(stream.now() - 1, stream);
        }
        if !self.buffer.is_empty() {
            *steps += 1;
            self.hand_on();
        }
        *steps += 1;
        let level = self.turn;
        self.turn = if level + 1 == self.levels.len() { 0 } else { level + 1 };
        if self.levels[level].has_work(stream.now().saturating_sub(self.delay)) {
            return self.give_turn(level, stream, steps);
        }
        None
    }

    /// Follows the stream's last `codes`, at most δ, and does all the work that they make possible.
    /// Calls `found` with the end of each match of the longest prefix.
    pub(super) fn catch_up(&mut self, codes: &[i32], stream: &History, mut found: impl FnMut(u64)) {
        self.drain();
        if codes.iter().fold(false, |any, code| any | self.far.contains(code)) {
            for (position, code) in (stream.now() - codes.len() as u64..).zip(codes) {
                if self.far.contains(code) {
                    self.buffer_far(position, stream);
                    self.drain();
                }
            }
        }
        for level in 0..self.levels.len() {
            while self.levels[level].has_work(stream.now()) {
                if let Some(end) = self.give_turn(level, stream, &mut 0) {
                    found(end);
                }
            }
        }
    }

    fn buffer_far(&mut self, position: u64, stream: &History) {
        let distance = stream.value(position);
        let term = stream.power(position) * distance.into();
        self.buffer.push(FarLetter { position, distance: distance.into(), term });
    }

    fn drain(&mut self) {
        while !self.buffer.is_empty() {
            self.hand_on();
        }
    }

    fn hand_on(&mut self) {
        let letter = self.buffer[0];
        self.levels[self.receiver].record(letter);
        self.receiver += 1;
        if self.levels.get(self.receiver).is_none_or(|next| letter.distance <= next.shorter) {
            self.buffer.pop_front();
            self.receiver = 0;
        }
    }

    fn give_turn(&mut self, level: usize, stream: &History, steps: &mut u32) -> Option<u64> {
        match self.levels[level].turn(stream, steps) {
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

    /// Drops the candidates. Old far letters can stay, as they lie before any later stretch.
    pub(super) fn clear(&mut self) {
        self.levels.iter_mut().for_each(Level::clear);
        self.candidates = 0;
    }
}
