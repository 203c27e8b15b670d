//! The text on one side of a boundary, and a reader that opens no more of it than it has to.

use std::ops::Range;

use super::rules::{Id, LETTERS, Rules};

/// A string of the paper's Definition 9.
#[derive(Clone, Copy, Debug)]
pub(super) enum Context {
    /// The text of a symbol, read backwards.
    Left(Id),
    /// The text of a rule from one of its boundaries on.
    Right(Id, u64),
}

impl Context {
    pub(super) fn len(self, rules: &Rules) -> u64 {
        match self {
            Self::Left(symbol) => rules.len(symbol),
            Self::Right(rule, offset) => rules.len(rule) - offset,
        }
    }

    /// The symbol and the part of its text that hold these letters of the context.
    pub(super) fn part(self, rules: &Rules, letters: Range<u64>) -> (Id, Range<u64>) {
        match self {
            Self::Left(s) => (s, rules.len(s) - letters.end..rules.len(s) - letters.start),
            Self::Right(rule, offset) => (rule, offset + letters.start..offset + letters.end),
        }
    }

    pub(super) fn letter(self, rules: &Rules, at: u64) -> Option<u8> {
        let (symbol, part) = (at < self.len(rules)).then(|| self.part(rules, at..at + 1))?;
        Some(rules.letter_at(symbol, part.start))
    }
}

/// Some copies of a symbol that are next to be read, and the siblings that follow them.
#[derive(Clone, Debug)]
struct Frame {
    symbol: Id,
    copies: u64,
    siblings: Range<usize>,
}

/// Reads a context as a sequence of symbols, or as an iterator of letters.
#[derive(Clone, Debug)]
pub(super) struct Reader<'a> {
    rules: &'a Rules,
    backwards: bool,
    stack: Vec<Frame>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(rules: &'a Rules) -> Self {
        Self { rules, backwards: false, stack: Vec::new() }
    }

    pub(super) fn start(&mut self, context: Context) -> &mut Self {
        self.stack.clear();
        self.backwards = matches!(context, Context::Left(_));
        self.stack.push(match context {
            Context::Left(symbol) => Frame { symbol, copies: 1, siblings: 0..0 },
            Context::Right(rule, offset) => {
                let (index, before, _) = self.rules.slot_at(rule, offset);
                let slot = self.rules.slots[index];
                let siblings = index + 1..self.rules.slots_of(rule).end;
                Frame { symbol: slot.child, copies: slot.copies - before, siblings }
            }
        });
        self
    }

    /// The next symbol and its number of copies.
    pub(super) fn peek(&self) -> Option<(Id, u64)> {
        self.stack.last().map(|frame| (frame.symbol, frame.copies))
    }

    /// Passes over some of the copies that [`Self::peek`] shows.
    pub(super) fn pass(&mut self, copies: u64) {
        let frame = self.stack.last_mut().expect("there is a symbol to pass");
        frame.copies -= copies;
        if frame.copies == 0 {
            let siblings = frame.siblings.clone();
            self.stack.pop();
            self.push(siblings);
        }
    }

    /// Puts its children in the place of one copy of `rule`, which is next.
    pub(super) fn open(&mut self, rule: Id) {
        self.pass(1);
        self.push(self.rules.slots_of(rule));
    }

    fn push(&mut self, mut siblings: Range<usize>) {
        if let Some(index) = if self.backwards { siblings.next_back() } else { siblings.next() } {
            let slot = self.rules.slots[index];
            self.stack.push(Frame { symbol: slot.child, copies: slot.copies, siblings });
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        loop {
            let (symbol, _) = self.peek()?;
            if symbol < LETTERS {
                self.pass(1);
                return Some(symbol as u8);
            }
            self.open(symbol);
        }
    }
}
