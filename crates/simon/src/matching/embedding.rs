//! Pops a normal form, group by group, against a text (Kim, Ko and Han, Algorithm 4).

/// Finds the earliest subsequence of a text that spells some groups, each in any order.
#[derive(Clone, Debug)]
pub(super) struct Embedder {
    /// A letter is still to be popped if its entry is `group`, so nothing is ever cleared.
    wanted_by: Vec<u64>,
    group: u64,
}

impl Embedder {
    pub(super) fn new(codes: usize) -> Self {
        Self { wanted_by: vec![0; codes], group: 0 }
    }

    /// Takes positions with their letters from `text`, and passes on the positions that it uses.
    /// Returns `None` if the text runs out first.
    #[inline]
    pub(super) fn embed<'g>(
        &mut self,
        groups: impl Iterator<Item = &'g [usize]>,
        mut text: impl Iterator<Item = (usize, usize)>,
        mut used: impl FnMut(usize),
    ) -> Option<()> {
        for group in groups {
            self.group += 1;
            for &code in group {
                self.wanted_by[code] = self.group;
            }
            for _ in group {
                let (position, code) = text.find(|&(_, l)| self.wanted_by[l] == self.group)?;
                self.wanted_by[code] = 0;
                used(position);
            }
        }
        Some(())
    }
}
