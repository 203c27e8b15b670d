//! A caller's run-length grammar: its public form, its checks, and the flat form that is searched.

use std::ops::Range;

/// A letter, or a rule by its position in the list of rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// Spells this byte.
    Letter(u8),
    /// Spells what the rule at this position spells.
    Rule(u32),
}

/// The right-hand side of a rule.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Rule {
    /// These symbols, one after another.
    Sequence(Vec<Symbol>),
    /// This symbol, so many times.
    Run(Symbol, u64),
}

/// Why a list of rules is not a grammar that can be indexed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RuleError {
    /// A rule or a start symbol names a rule that is not in the list.
    #[error("rule {0} is used but not defined")]
    Undefined(u32),
    /// This rule has no symbols, or no copies.
    #[error("rule {0} spells nothing")]
    Empty(u32),
    /// This rule is among its own descendants.
    #[error("rule {0} contains itself")]
    Cycle(u32),
    /// This rule spells 2⁶⁴ letters or more.
    #[error("rule {0} spells more than 2^64 - 1 letters")]
    RuleTooLong(u32),
    /// The start symbols together spell 2⁶⁴ letters or more.
    #[error("the start symbols spell more than 2^64 - 1 letters in all")]
    TextsTooLong,
    /// The rules and the start symbols together have more than 2³⁰ symbols.
    #[error("the grammar has more than 2^30 symbols")]
    TooLarge,
}

const MAX_SIZE: usize = 1 << 30;

/// A letter by its value, or a rule by its position plus [`LETTERS`].
pub(super) type Id = u32;
pub(super) const LETTERS: Id = 256;

/// One child of a rule. A run is a rule of one slot with several copies.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub(super) child: Id,
    /// Where the child starts in the text of its rule.
    pub(super) offset: u64,
    pub(super) copies: u64,
}

/// A checked grammar.
#[derive(Clone, Debug)]
pub(super) struct Rules {
    /// The slots of symbol s are those from `first_slots[s]` to `first_slots[s + 1]`.
    first_slots: Vec<u32>,
    pub(super) slots: Vec<Slot>,
    lens: Vec<u64>,
    /// Every rule, each after all its children.
    pub(super) bottom_up: Vec<Id>,
    pub(super) starts: Vec<Id>,
}

impl Rules {
    pub(super) fn new(rules: &[Rule], starts: &[Symbol]) -> Result<Self, RuleError> {
        let size = |rule: &Rule| match rule {
            Rule::Sequence(symbols) => symbols.len().max(1),
            Rule::Run(..) => 2,
        };
        if rules.iter().map(size).sum::<usize>() + starts.len() > MAX_SIZE {
            return Err(RuleError::TooLarge);
        }
        let id = |&symbol: &Symbol| match symbol {
            Symbol::Letter(letter) => Ok(Id::from(letter)),
            Symbol::Rule(rule) if (rule as usize) < rules.len() => Ok(LETTERS + rule),
            Symbol::Rule(rule) => Err(RuleError::Undefined(rule)),
        };
        let mut first_slots = vec![0; LETTERS as usize + 1];
        let mut slots = Vec::new();
        for (rule, number) in rules.iter().zip(0..) {
            let (symbols, copies) = match rule {
                Rule::Sequence(symbols) => (&symbols[..], 1),
                Rule::Run(symbol, copies) => (std::slice::from_ref(symbol), *copies),
            };
            if symbols.is_empty() || copies == 0 {
                return Err(RuleError::Empty(number));
            }
            for symbol in symbols {
                slots.push(Slot { child: id(symbol)?, offset: 0, copies });
            }
            first_slots.push(slots.len() as u32);
        }
        let starts = starts.iter().map(id).collect::<Result<_, _>>()?;
        let mut lens = vec![1; LETTERS as usize];
        lens.resize(lens.len() + rules.len(), 0);
        let mut flat = Self { first_slots, slots, lens, bottom_up: Vec::new(), starts };
        flat.measure()?;
        let total = flat.starts.iter().try_fold(0_u64, |sum, &s| sum.checked_add(flat.len(s)));
        total.ok_or(RuleError::TextsTooLong)?;
        Ok(flat)
    }

    /// Finds the lengths, the offsets and the order from the bottom up, by a depth-first search with
    /// its own stack: a grammar may be as high as it is large.
    fn measure(&mut self) -> Result<(), RuleError> {
        let mut entered = vec![false; self.symbol_count()];
        let mut path = Vec::new();
        for root in LETTERS..self.symbol_count() as Id {
            if !std::mem::replace(&mut entered[root as usize], true) {
                path.push((root, self.slots_of(root), 0_u64));
            }
            while let Some((rule, slots, len)) = path.last_mut() {
                if slots.start == slots.end {
                    self.lens[*rule as usize] = *len;
                    self.bottom_up.push(*rule);
                    path.pop();
                    continue;
                }
                let Slot { child, copies, .. } = self.slots[slots.start];
                if self.len(child) > 0 {
                    self.slots[slots.start].offset = *len;
                    slots.start += 1;
                    let longer =
                        self.len(child).checked_mul(copies).and_then(|l| l.checked_add(*len));
                    *len = longer.ok_or(RuleError::RuleTooLong(*rule - LETTERS))?;
                } else if std::mem::replace(&mut entered[child as usize], true) {
                    return Err(RuleError::Cycle(child - LETTERS));
                } else {
                    path.push((child, self.slots_of(child), 0));
                }
            }
        }
        Ok(())
    }

    pub(super) fn symbol_count(&self) -> usize {
        self.lens.len()
    }

    pub(super) fn len(&self, symbol: Id) -> u64 {
        self.lens[symbol as usize]
    }

    pub(super) fn slots_of(&self, symbol: Id) -> Range<usize> {
        self.first_slots[symbol as usize] as usize..self.first_slots[symbol as usize + 1] as usize
    }

    /// The slot of `rule` that holds position `at`, how many of its copies lie before that position,
    /// and the position inside its own copy.
    pub(super) fn slot_at(&self, rule: Id, at: u64) -> (usize, u64, u64) {
        let slots = self.slots_of(rule);
        let slot = slots.start + self.slots[slots].partition_point(|slot| slot.offset <= at) - 1;
        let (inside, len) = (at - self.slots[slot].offset, self.len(self.slots[slot].child));
        if inside < len { (slot, 0, inside) } else { (slot, inside / len, inside % len) }
    }

    pub(super) fn letter_at(&self, mut symbol: Id, mut at: u64) -> u8 {
        while symbol >= LETTERS {
            let (slot, _, inside) = self.slot_at(symbol, at);
            (symbol, at) = (self.slots[slot].child, inside);
        }
        symbol as u8
    }
}
