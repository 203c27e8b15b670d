//! What the online matchers share: from the automaton's place after each letter to a verdict.

use std::collections::VecDeque;

use stringkin_core::Letter;

use crate::criteria::Criteria;
use crate::kmers::{Alphabet, Automaton, Cursor, FOREIGN, Layout};
use crate::window::Window;
use crate::{Error, Match, Options};

#[derive(Clone, Debug)]
pub(super) struct OnlineWindow {
    criteria: Criteria,
    pub alphabet: Alphabet,
    /// `None` if windows have no k-mers.
    pub automaton: Option<Automaton>,
    /// The automaton's names for the pattern's first and last k − 1 letters.
    head: Option<u32>,
    tail: Option<u32>,
    window: Window,
    /// The k-mers in the window, and whether each starts with the pattern's head.
    recent: VecDeque<(u32, bool)>,
    /// Whether the text so far ends with the pattern's head.
    at_head: bool,
    read: usize,
}

impl OnlineWindow {
    pub fn new<S: Letter>(
        pattern: &[S],
        k: usize,
        options: Options,
        layout: Option<Layout>,
    ) -> Result<Self, Error> {
        let criteria = Criteria::new(pattern.len(), k, options)?;
        let mut window = Self {
            criteria,
            alphabet: Alphabet::new(pattern),
            automaton: None,
            head: None,
            tail: None,
            window: Window::default(),
            recent: VecDeque::with_capacity(criteria.width),
            at_head: false,
            read: 0,
        };
        if criteria.width > 0 {
            let codes: Vec<u32> = pattern.iter().map(|&s| window.alphabet.code(s)).collect();
            let automaton = Automaton::new(&codes, window.alphabet.size(), criteria.k, layout);
            let (head, rest) = codes.split_at(criteria.k - 1);
            let mut cursor = Cursor::default();
            head.iter().for_each(|&code| automaton.read(&mut cursor, code));
            window.head = automaton.overlap(cursor);
            let mut ids = Vec::with_capacity(rest.len());
            for &code in rest {
                automaton.read(&mut cursor, code);
                ids.push(automaton.id(cursor));
            }
            window.tail = automaton.overlap(cursor);
            window.window = Window::new(&ids, automaton.bound(), &criteria);
            window.automaton = Some(automaton);
        }
        Ok(window)
    }

    pub fn k(&self) -> usize {
        self.criteria.k
    }

    pub fn reset(&mut self) {
        self.recent.drain(..).for_each(|(id, _)| self.window.remove(id));
        (self.at_head, self.read) = (false, 0);
    }

    /// Judges the window that ends with a new letter. `cursor` is the automaton's place after it,
    /// and may be `None` if the last k − 1 letters are no factor of the pattern.
    #[inline]
    pub fn advance(&mut self, cursor: Option<Cursor>) -> Option<Match> {
        let Criteria { len, k, width, end_len, .. } = self.criteria;
        self.read += 1;
        let Some(automaton) = &self.automaton else {
            return Some(Match::new(self.read.checked_sub(len)?, len, 0));
        };
        let overlap = cursor.and_then(|cursor| automaton.overlap(cursor));
        let after_head = std::mem::replace(&mut self.at_head, overlap == self.head);
        if self.read < k {
            return None;
        }
        let id = cursor.map_or(FOREIGN, |cursor| automaton.id(cursor));
        self.window.add(id);
        self.recent.push_back((id, after_head));
        if self.recent.len() < width {
            return None;
        }
        let distance = self.window.distance();
        let (first, starts_with_head) = self.recent.pop_front()?;
        self.window.remove(first);
        let distance = distance?;
        (end_len == 0 || starts_with_head && overlap == self.tail)
            .then(|| Match::new(self.read - len, len, distance))
    }
}
