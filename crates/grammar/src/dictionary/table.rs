//! A hash table of the numbers of symbols.
//!
//! hashbrown was measured in its place. It reads two cache lines for a new symbol, in small pages, and
//! cannot ask for them ahead, which made the parse of a genome half as slow again.

use memmap2::MmapMut;
use stringkin_core::internal::huge_zeros;
use stringkin_core::vector::prefetch_item;

/// A slot has 32 bits of hash, so that growing reads no content, and one more than its number; 0 if it is empty.
type Slot = [u32; 2];

const FEWEST_SLOTS: usize = 1 << 9;

/// Open addressing. A symbol lies at or after the slot that the highest bits of its hash give.
#[derive(Debug, Default)]
pub(super) struct Table {
    /// `None` while it is empty.
    memory: Option<MmapMut>,
    len: usize,
    /// Set once there was no memory to grow. Later numbers are not entered.
    pub(super) is_refused: bool,
}

impl Table {
    #[inline(always)]
    fn slots(&self) -> &[Slot] {
        self.memory.as_deref().map_or(&[], bytemuck::cast_slice)
    }

    #[inline(always)]
    pub(super) fn prefetch(&self, hash: u32) {
        prefetch_item(self.slots(), home(hash, self.slots().len()));
    }

    /// The number with this `hash` of which `is_it` holds.
    #[inline(always)]
    pub(super) fn find(&self, hash: u32, is_it: impl Fn(usize) -> bool) -> Option<u32> {
        let slots = self.slots();
        let mut at = home(hash, slots.len());
        loop {
            let &[other, number] = slots.get(at)?;
            let number = number.checked_sub(1)?;
            if other == hash && is_it(number as usize) {
                return Some(number);
            }
            at = (at + 1) & (slots.len() - 1);
        }
    }

    /// Adds the next number, which is that of the symbols so far.
    #[inline(always)]
    pub(super) fn push(&mut self, hash: u32) -> u32 {
        let has_room = 4 * self.len < 3 * self.slots().len() || self.grow();
        self.len += 1;
        if has_room {
            let memory = self.memory.as_deref_mut().unwrap_or_default();
            put(bytemuck::cast_slice_mut(memory), [hash, self.len as u32]);
        }
        self.len as u32 - 1
    }

    #[cold]
    fn grow(&mut self) -> bool {
        let size = size_of::<Slot>() * FEWEST_SLOTS.max(2 * self.slots().len());
        let Some(mut memory) = (!self.is_refused).then(|| huge_zeros(size).ok()).flatten() else {
            self.is_refused = true;
            return false;
        };
        let slots = bytemuck::cast_slice_mut(&mut memory);
        self.slots().iter().filter(|slot| slot[1] != 0).for_each(|&slot| put(slots, slot));
        self.memory = Some(memory);
        true
    }
}

#[inline(always)]
fn home(hash: u32, slots: usize) -> usize {
    ((u64::from(hash.wrapping_mul(0x9E37_79B9)) * slots as u64) >> 32) as usize
}

/// The number of `slots` is a power of two, and one is empty.
#[inline(always)]
fn put(slots: &mut [Slot], slot: Slot) {
    let mut at = home(slot[0], slots.len());
    while slots[at][1] != 0 {
        at = (at + 1) & (slots.len() - 1);
    }
    slots[at] = slot;
}

#[cfg(test)]
mod tests {
    use super::Table;

    #[test]
    fn each_number_is_found_by_its_hash_as_the_table_grows() {
        // Few hashes make long chains, some of which pass the last slot.
        for (count, hashes) in [(0, 1), (1000, 1), (3000, 40), (200_000, u32::MAX)] {
            let (mut table, hash) = (Table::default(), |number: u32| !(number % hashes) / 3);
            for number in 0..count {
                assert_eq!(table.find(hash(number), |other| other == number as usize), None);
                assert_eq!(table.push(hash(number)), number);
            }
            for number in 0..=count {
                let found = table.find(hash(number), |other| other == number as usize);
                assert_eq!(found, (number < count).then_some(number));
            }
        }
    }
}
