//! Moves a set of visits along the text, in time for each event on the way and each 64 visits there.
//! Where a few visits pass a block with a great many, as in a tandem array, they are moved one by
//! one.

use crate::bits::{deposit, extract, is_empty, ranks_in};
use crate::events::{Event, Kind};
use crate::paths::Paths;
use crate::shape::BLOCK;

/// Where some visits stand.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Arrival {
    /// The k-mer that they visit.
    pub kmer: usize,
    /// If they have just jumped, the k-mer before. They are then ranked among those that did.
    pub from: Option<usize>,
}

/// Where some visits part from the text.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Exit {
    /// Their last k-mer there.
    pub kmer: usize,
    /// The letter that they have next, which they jump with. `None` at a segment's edge.
    pub letter: Option<u8>,
}

/// Some visits: their ranks where they stand, and their *labels*, which are their ranks where they
/// began.
#[derive(Debug, Default)]
struct Set {
    /// As bits or, if `is_listed`, as numbers.
    ranks: Vec<u64>,
    is_listed: bool,
    labels: Vec<u64>,
}

/// The visits that are being moved, and the memory for that.
#[derive(Debug, Default)]
pub struct Slider {
    set: Set,
    /// Those that the last event has taken out.
    taken: Set,
    mask: Vec<u64>,
    spare: Vec<u64>,
    /// For each event of a block: the bytes from it on, and the depth before it.
    places: Vec<(usize, u32)>,
    /// The sets that wait for their turn, with a number of the caller's, whether they are listed, and
    /// their words.
    waiting: Vec<(Arrival, usize, bool, [usize; 2])>,
    waiting_words: Vec<u64>,
}

impl Slider {
    /// Drops all sets, and takes up one at `kmer`.
    #[inline(always)]
    pub fn begin(&mut self, kmer: usize, ranks: &[u64]) -> Arrival {
        self.waiting.clear();
        self.waiting_words.clear();
        self.set.is_listed = false;
        for out in [&mut self.set.labels, &mut self.set.ranks] {
            out.clear();
            ranks.iter().for_each(|&word| out.push(word));
        }
        Arrival { kmer, from: None }
    }

    /// Takes up a set that waits.
    #[inline(always)]
    pub fn next_set(&mut self) -> Option<(Arrival, usize)> {
        let (arrival, number, is_listed, [ranks, labels]) = self.waiting.pop()?;
        self.set.is_listed = is_listed;
        for (out, len) in [(&mut self.set.labels, labels), (&mut self.set.ranks, ranks)] {
            out.clear();
            out.extend(self.waiting_words.drain(self.waiting_words.len() - len..));
        }
        Some((arrival, number))
    }

    /// The labels of what is left of the set, if anything is.
    #[inline(always)]
    pub fn labels(&self) -> Option<&[u64]> {
        let Set { ranks, is_listed, labels } = &self.set;
        let is_gone = if *is_listed { ranks.is_empty() } else { is_empty(labels) };
        (!is_gone).then_some(labels)
    }

    /// Gives the ranks the form that suits `event`, and returns whether they are then listed.
    #[inline(always)]
    fn prepare(&mut self, event: &Event) -> bool {
        let count = || match self.set.is_listed {
            true => self.set.ranks.len(),
            false => self.set.labels.iter().map(|word| word.count_ones() as usize).sum(),
        };
        if event.mask.suits_few(count) != self.set.is_listed {
            self.change_form();
        }
        self.set.is_listed
    }

    #[inline(never)]
    fn change_form(&mut self) {
        let Self { set, spare, .. } = self;
        spare.clear();
        if set.is_listed {
            spare.resize(set.ranks.iter().max().map_or(0, |&last| last as usize / 64 + 1), 0);
            set.ranks.iter().for_each(|rank| spare[*rank as usize / 64] |= 1 << (rank % 64));
        } else {
            spare.extend(ranks_in(&set.ranks).map(u64::from));
        }
        std::mem::swap(&mut set.ranks, spare);
        set.is_listed ^= true;
    }

    /// Ranks the set among all visits after an entrance, of which it has only members or only others.
    /// `None` if that lacks one of them.
    #[inline(always)]
    fn spread(&mut self, event: &Event, are_members: bool) -> Option<()> {
        if are_members && event.mask.is_full() {
            return Some(());
        } else if self.prepare(event) {
            let select = |rank: &mut u64| {
                event.mask.select(are_members, *rank as u32).map(|new| *rank = new.into())
            };
            return self.set.ranks.iter_mut().try_for_each(select);
        }
        event.mask.unpack(&mut self.mask);
        deposit(
            &self.set.ranks,
            &self.mask,
            u64::from(are_members).wrapping_sub(1),
            &mut self.spare,
        );
        std::mem::swap(&mut self.set.ranks, &mut self.spare);
        Some(())
    }

    /// Takes the members of `event` out of the set, and returns whether it had any. Both parts are
    /// then ranked among their own kind.
    #[inline(always)]
    fn take_members(&mut self, event: &Event) -> bool {
        self.taken.is_listed = self.prepare(event);
        let Self { set, taken, mask, spare, .. } = self;
        let has_any;
        if set.is_listed {
            let mut index = 0;
            taken.ranks.clear();
            mask.clear();
            set.ranks.retain_mut(|rank| {
                let (is_member, own) = event.mask.rank(*rank as u32);
                if is_member {
                    mask.resize(index / 64 + 1, 0);
                    mask[index / 64] |= 1 << (index % 64);
                    taken.ranks.push(own.into());
                }
                (*rank, index) = (own.into(), index + 1);
                !is_member
            });
            has_any = !taken.ranks.is_empty();
            if has_any {
                deposit(mask, &set.labels, 0, &mut taken.labels);
            }
        } else {
            event.mask.unpack(mask);
            has_any = set.ranks.iter().zip(&*mask).any(|(ranks, mask)| ranks & mask != 0);
            if has_any {
                extract(&set.ranks, mask, 0, &mut taken.ranks);
                extract(mask, &set.ranks, 0, spare);
                deposit(spare, &set.labels, 0, &mut taken.labels);
            }
            extract(&set.ranks, mask, u64::MAX, spare);
            std::mem::swap(&mut set.ranks, spare);
        }
        if has_any {
            set.labels.iter_mut().zip(&taken.labels).for_each(|(labels, taken)| *labels ^= taken);
        }
        has_any
    }
}

impl Paths {
    /// Visits the events from k-mer `first` to `last`, in either direction, until `each` is false.
    #[inline(always)]
    fn each_event<const RIGHT: bool>(
        &self,
        [first, last]: [usize; 2],
        slider: &mut Slider,
        mut each: impl FnMut(&mut Slider, &Event) -> bool,
    ) {
        let (low, high) = if RIGHT { (first, last) } else { (last, first) };
        for step in 0..=high / BLOCK - low / BLOCK {
            let block = if RIGHT { low / BLOCK + step } else { high / BLOCK - step };
            let bytes = self.block(block);
            let mut events = self.events(block, &bytes);
            slider.places.clear();
            while let Some(kmer) = events.peek().filter(|&kmer| kmer <= high) {
                if !RIGHT && kmer >= low {
                    slider.places.push((events.rest.len(), events.depth));
                }
                if events.next().is_some_and(|event| RIGHT && kmer >= low && !each(slider, &event))
                {
                    return;
                }
            }
            while let Some((rest, depth)) = slider.places.pop() {
                (events.rest, events.depth) = (&bytes[bytes.len() - rest..], depth);
                if events.next().is_some_and(|event| !each(slider, &event)) {
                    return;
                }
            }
        }
    }

    /// Moves the slider's set from `start` to the k-mer `to`, which is no earlier if `RIGHT` and else
    /// no later. `exit` gets the labels of those that part from the text on the way, or right beyond.
    /// If they jump, it may give a number with which they are to wait.
    #[inline(always)]
    #[doc(hidden)]
    pub fn slide<const RIGHT: bool>(
        &self,
        slider: &mut Slider,
        start: Arrival,
        to: usize,
        mut exit: impl FnMut(Exit, &[u64]) -> Option<usize>,
    ) {
        let (mut awaited, mut is_lost) = (start.from, false);
        self.each_event::<RIGHT>(
            [start.kmer, to],
            slider,
            #[inline(always)]
            |slider, event| {
                let is_entrance =
                    if RIGHT { event.kind < Kind::Sample } else { event.kind > Kind::Sample };
                if let Some(from) = awaited {
                    if is_entrance && event.kind.is_jump() && event.partner() == from {
                        is_lost |= slider.spread(event, true).is_none();
                        awaited = None;
                    }
                    return event.kmer == start.kmer;
                } else if event.kind == Kind::Sample {
                    return true;
                } else if !is_entrance {
                    let letter = event.kind.is_jump().then(|| event.letter());
                    if slider.take_members(event)
                        && let Some(number) =
                            exit(Exit { kmer: event.kmer, letter }, &slider.taken.labels)
                        && event.kind.is_jump()
                        && self.has(event.partner())
                    {
                        let Set { ranks, is_listed, labels } = &slider.taken;
                        let arrival = Arrival { kmer: event.partner(), from: Some(event.kmer) };
                        slider.waiting.push((
                            arrival,
                            number,
                            *is_listed,
                            [ranks.len(), labels.len()],
                        ));
                        slider.waiting_words.extend(ranks.iter().chain(labels));
                    }
                } else if start.from.is_some() || event.kmer != start.kmer {
                    is_lost |= slider.spread(event, false).is_none();
                }
                slider.labels().is_some()
            },
        );
        if awaited.is_some() || is_lost {
            self.damage.note("a jump leads nowhere");
        }
    }

    /// Calls `each` with every exit that a [slide](Paths::slide) could take, in the order of the text.
    /// That is much less work than the slide.
    #[inline(always)]
    #[doc(hidden)]
    pub fn each_exit<const RIGHT: bool>(
        &self,
        start: usize,
        to: usize,
        mut each: impl FnMut(Exit),
    ) {
        let (low, high) = if RIGHT { (start, to) } else { (to, start) };
        for block in low / BLOCK..=high / BLOCK {
            let bytes = self.block(block);
            let mut events = self.events(block, &bytes);
            while events.peek().is_some_and(|kmer| kmer <= high)
                && let Some(event) = events.next()
            {
                if (event.kmer >= low)
                    & if RIGHT { event.kind > Kind::Sample } else { event.kind < Kind::Sample }
                {
                    each(Exit {
                        kmer: event.kmer,
                        letter: event.kind.is_jump().then(|| event.letter()),
                    });
                }
            }
        }
    }
}
