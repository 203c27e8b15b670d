//! Secondary occurrences: where, and how often, each symbol stands in the texts (Section 3.3).

use super::rules::{Id, Rules};

/// A position in one of the texts of a grammar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Place {
    text: usize,
    start: u64,
}

impl Place {
    /// Which text, by its position among the start symbols.
    pub fn text(self) -> usize {
        self.text
    }

    /// How many letters of that text lie before it.
    pub fn start(self) -> u64 {
        self.start
    }

    pub(super) fn after(self, offset: u64) -> Self {
        Self { start: self.start + offset, ..self }
    }
}

/// For each symbol, the number of its nodes in the parse trees, and where one of them starts.
pub(super) fn counts_and_places(rules: &Rules) -> (Vec<u64>, Vec<Place>) {
    let mut counts = vec![0; rules.symbol_count()];
    let mut places = vec![Place::default(); rules.symbol_count()];
    for (text, &start) in rules.starts.iter().enumerate().rev() {
        counts[start as usize] += 1;
        places[start as usize] = Place { text, start: 0 };
    }
    for &rule in rules.bottom_up.iter().rev() {
        for slot in &rules.slots[rules.slots_of(rule)] {
            let (rule, child) = (rule as usize, slot.child as usize);
            if counts[child] == 0 {
                places[child] = places[rule].after(slot.offset);
            }
            counts[child] += counts[rule] * slot.copies;
        }
    }
    (counts, places)
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Host {
    Symbol(Id),
    Text(usize),
}

/// Evenly spaced positions in a symbol or a text.
#[derive(Clone, Copy, Debug)]
pub(super) struct SpacedPositions {
    pub(super) host: Host,
    pub(super) offset: u64,
    pub(super) stride: u64,
    pub(super) copies: u64,
}

impl SpacedPositions {
    pub(super) fn one(host: Host, offset: u64) -> Self {
        Self { host, offset, stride: 0, copies: 1 }
    }

    fn after(self, offset: u64) -> Self {
        Self { offset: self.offset + offset, ..self }
    }
}

/// For each symbol, where it is used. A rule that is used once is passed through, so each step up
/// either forks or ends in a text, and an occurrence costs constant amortized time.
#[derive(Clone, Debug)]
pub(super) struct Uses(Vec<Vec<SpacedPositions>>);

impl Uses {
    pub(super) fn new(rules: &Rules) -> Self {
        let mut uses = vec![Vec::new(); rules.symbol_count()];
        for (text, &start) in rules.starts.iter().enumerate() {
            uses[start as usize].push(SpacedPositions::one(Host::Text(text), 0));
        }
        for &rule in rules.bottom_up.iter().rev() {
            for slot in &rules.slots[rules.slots_of(rule)] {
                let (offset, stride, copies) = (slot.offset, rules.len(slot.child), slot.copies);
                let spots = match uses[rule as usize][..] {
                    [] => break,
                    [only] if copies == 1 => only.after(offset),
                    _ => SpacedPositions { host: Host::Symbol(rule), offset, stride, copies },
                };
                uses[slot.child as usize].push(spots);
            }
        }
        Self(uses)
    }

    /// Every place in the texts that `spots` stand for.
    pub(super) fn places(&self, spots: SpacedPositions) -> impl Iterator<Item = Place> {
        // Each entry has the number of its host's uses that its first copy has been followed to.
        let mut path = vec![(spots, 0)];
        std::iter::from_fn(move || {
            loop {
                let (spots, followed) = path.last_mut()?;
                let offset = spots.offset;
                match spots.host {
                    Host::Text(text) => {
                        path.pop();
                        return Some(Place { text, start: offset });
                    }
                    Host::Symbol(symbol) => {
                        if let Some(up) = self.0[symbol as usize].get(*followed) {
                            *followed += 1;
                            path.push((up.after(offset), 0));
                        } else if spots.copies > 1 {
                            spots.copies -= 1;
                            spots.offset += spots.stride;
                            *followed = 0;
                        } else {
                            path.pop();
                        }
                    }
                }
            }
        })
    }
}
