//! What happens to the visits at a k-mer, as bytes. `docs/format.md` specifies them.

use stringkin_sections::Damage;

use crate::mask::Mask;
use crate::numbers::{number, take_varint, write_varint};
use crate::shape::{BLOCK, Sizes};

/// At one k-mer they come in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    /// Some visits come from another k-mer, or start their segments.
    Join,
    Start,
    /// Some have their positions listed.
    Sample,
    /// Some go on to another k-mer, or end their segments.
    Fork,
    End,
}

const KINDS: [Kind; 8] = {
    use Kind::*;
    [Join, Start, Sample, Fork, End, End, End, End]
};

impl Kind {
    #[inline(always)]
    pub(crate) fn is_jump(self) -> bool {
        matches!(self, Self::Join | Self::Fork)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Event<'a> {
    pub(crate) kmer: usize,
    pub(crate) kind: Kind,
    /// Its visits, among all that the k-mer has while they are there.
    pub(crate) mask: Mask<'a>,
    /// Of a jump, the letter that the other k-mer adds, and that k-mer. Of a sample, the positions.
    pub(crate) detail: &'a [u8],
}

impl Event<'_> {
    #[inline(always)]
    pub(crate) fn letter(&self) -> u8 {
        self.detail[0]
    }

    /// The position of the member of a sample that has `rank` among them. If a file has too few, it is
    /// one that no record has.
    #[inline(always)]
    pub(crate) fn position(&self, rank: u32, sizes: &Sizes) -> u64 {
        let start = rank as usize * sizes.position_bytes;
        self.detail.get(start..start + sizes.position_bytes).map_or(u64::MAX / 2, number)
    }

    #[inline(always)]
    pub(crate) fn partner(&self) -> usize {
        number(&self.detail[1..]) as usize
    }
}

/// Writes the start of an event. Its mask and its detail follow.
pub(crate) fn write_head(kmer: usize, kind: Kind, members: usize, out: &mut Vec<u8>) {
    out.push((kmer % BLOCK) as u8);
    write_varint((members as u64) << 3 | kind as u64, out);
}

/// The events of one block, in order. They end at the first that is malformed.
#[derive(Clone, Copy)]
pub(crate) struct Events<'a> {
    pub(crate) rest: &'a [u8],
    first_kmer: usize,
    /// The visits after the events so far.
    pub(crate) depth: u32,
    sizes: Sizes,
    damage: &'a Damage,
}

impl<'a> Events<'a> {
    #[inline(always)]
    pub(crate) fn new(block: usize, bytes: &'a [u8], sizes: Sizes, damage: &'a Damage) -> Self {
        let mut events = Self { rest: bytes, first_kmer: block * BLOCK, depth: 0, sizes, damage };
        if !bytes.is_empty() {
            match take_varint(&mut events.rest).filter(|&depth| depth <= sizes.len) {
                Some(depth) => events.depth = depth as u32,
                None => events.give_up(),
            }
        }
        events
    }

    /// The k-mer of the next event.
    #[inline(always)]
    pub(crate) fn peek(&self) -> Option<usize> {
        self.rest.first().map(|&offset| self.first_kmer + usize::from(offset))
    }

    #[inline(always)]
    fn give_up(&mut self) {
        self.damage.note("an event of its paths is malformed");
        self.rest = &[];
    }

    /// The rest of an event at `kmer`.
    #[inline(always)]
    fn take(&mut self, kmer: usize) -> Option<Event<'a>> {
        let head = take_varint(&mut self.rest)?;
        let (kind, members) = (KINDS[head as usize & 7], (head >> 3) as u32);
        let with_them = self.depth.wrapping_add(if kind < Kind::Sample { members } else { 0 });
        if (u64::from(with_them) > self.sizes.len) | (members > with_them) {
            return None;
        }
        self.depth = with_them - if kind > Kind::Sample { members } else { 0 };
        let mask = Mask::take(members, with_them, &mut self.rest)?;
        let len = match kind {
            Kind::Sample => members as usize * self.sizes.position_bytes,
            _ => usize::from(kind.is_jump()) * (1 + self.sizes.kmer_bytes),
        };
        Some(Event { kmer, kind, mask, detail: self.rest.split_off(..len)? })
    }
}

impl<'a> Iterator for Events<'a> {
    type Item = Event<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Event<'a>> {
        let kmer = self.first_kmer + usize::from(*self.rest.split_off_first()?);
        let event = self.take(kmer);
        if event.is_none() {
            self.give_up();
        }
        event
    }
}
