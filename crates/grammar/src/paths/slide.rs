//! Moves a set of visits along the text, in time for each event on the way and each 64 visits there.

use super::bits::{deposit, extract, is_empty};
use super::events::{Event, Events, Kind};
use super::{BLOCK, Paths};
use crate::damage::damaged;

/// Where some visits stand.
#[derive(Clone, Copy, Debug)]
pub struct Arrival {
    /// The window that they visit.
    pub window: usize,
    /// If they have just jumped, the window before. They are then ranked among those that did.
    pub from: Option<usize>,
}

/// Where some visits part from the text.
#[derive(Clone, Copy, Debug)]
pub struct Exit {
    /// Their last window there.
    pub window: usize,
    /// The letter that they have next, which they jump with. `None` at a segment's edge.
    pub letter: Option<u8>,
}

/// Some visits: their ranks where they stand, and their *labels*, which are their ranks where they began.
#[derive(Debug, Default)]
struct Set {
    ranks: Vec<u64>,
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
    /// The sets that wait for their turn, with a number of the caller's, and their words.
    waiting: Vec<(Arrival, usize, [usize; 2])>,
    waiting_words: Vec<u64>,
}

impl Slider {
    /// Drops all sets, and lets one wait at `window`.
    #[inline(always)]
    pub fn begin(&mut self, window: usize, ranks: &[u64]) {
        self.waiting.clear();
        self.waiting_words.clear();
        self.waiting.push((Arrival { window, from: None }, 0, [ranks.len(); 2]));
        self.waiting_words.extend(ranks.iter().chain(ranks));
    }

    /// Takes up a set that waits.
    #[inline(always)]
    pub fn next_set(&mut self) -> Option<(Arrival, usize)> {
        let (arrival, number, [ranks, labels]) = self.waiting.pop()?;
        for (out, len) in [(&mut self.set.labels, labels), (&mut self.set.ranks, ranks)] {
            out.clear();
            out.extend(self.waiting_words.drain(self.waiting_words.len() - len..));
        }
        Some((arrival, number))
    }

    /// The labels of what is left of the set, if anything is.
    #[inline(always)]
    pub fn labels(&self) -> Option<&[u64]> {
        Some(&self.set.labels[..]).filter(|labels| !is_empty(labels))
    }

    #[inline(always)]
    fn spread(&mut self, event: &Event, are_members: bool) {
        if !(are_members && event.mask.is_full()) {
            event.mask.unpack(&mut self.mask);
            deposit(
                &self.set.ranks,
                &self.mask,
                u64::from(are_members).wrapping_sub(1),
                &mut self.spare,
            );
            std::mem::swap(&mut self.set.ranks, &mut self.spare);
        }
    }

    /// Takes the members of `event` out of the set, ranked among them, and returns whether it had any.
    #[inline(always)]
    fn take_members(&mut self, event: &Event) -> bool {
        let Self { set, taken, mask, spare, .. } = self;
        event.mask.unpack(mask);
        extract(&set.ranks, mask, 0, &mut taken.ranks);
        if is_empty(&taken.ranks) {
            return false;
        }
        extract(mask, &set.ranks, 0, spare);
        deposit(spare, &set.labels, 0, &mut taken.labels);
        set.labels.iter_mut().zip(&taken.labels).for_each(|(labels, taken)| *labels ^= taken);
        true
    }
}

impl Paths {
    /// Visits the events from window `first` to `last`, in either direction, until `each` is false.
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
            let mut events = Events::new(self, block, &bytes);
            slider.places.clear();
            while let Some(window) = events.peek().filter(|&window| window <= high) {
                if !RIGHT && window >= low {
                    slider.places.push((events.rest.len(), events.depth));
                }
                if events
                    .next()
                    .is_some_and(|event| RIGHT && window >= low && !each(slider, &event))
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

    /// Moves the slider's set from `start` to the window `to`, which is no earlier if `RIGHT` and else no
    /// later. `exit` gets the labels of those that part from the text on the way, or right beyond. If they
    /// jump, it may give a number with which they are to wait.
    #[inline(always)]
    pub fn slide<const RIGHT: bool>(
        &self,
        slider: &mut Slider,
        start: Arrival,
        to: usize,
        mut exit: impl FnMut(Exit, &[u64]) -> Option<usize>,
    ) {
        let mut awaited = start.from;
        self.each_event::<RIGHT>(
            [start.window, to],
            slider,
            #[inline(always)]
            |slider, event| {
                let is_entrance =
                    if RIGHT { event.kind < Kind::Mark } else { event.kind > Kind::Mark };
                if let Some(from) = awaited {
                    if is_entrance && event.kind.is_jump() && event.partner() == from {
                        slider.spread(event, true);
                        awaited = None;
                    }
                    return event.window == start.window;
                } else if event.kind == Kind::Mark {
                    return true;
                } else if !is_entrance {
                    let letter = event.kind.is_jump().then(|| event.letter());
                    if slider.take_members(event)
                        && let Some(number) =
                            exit(Exit { window: event.window, letter }, &slider.taken.labels)
                    {
                        let Set { ranks, labels } = &slider.taken;
                        let arrival = Arrival { window: event.partner(), from: Some(event.window) };
                        slider.waiting.push((arrival, number, [ranks.len(), labels.len()]));
                        slider.waiting_words.extend(ranks.iter().chain(labels));
                    }
                    extract(&slider.set.ranks, &slider.mask, u64::MAX, &mut slider.spare);
                    std::mem::swap(&mut slider.set.ranks, &mut slider.spare);
                } else if start.from.is_some() || event.window != start.window {
                    slider.spread(event, false);
                }
                slider.labels().is_some()
            },
        );
        if awaited.is_some() {
            damaged("a jump leads nowhere");
        }
    }

    /// Calls `each` with every exit that a [slide](Paths::slide) could take, in the order of the text.
    /// That is much less work than the slide.
    #[inline(always)]
    pub fn each_exit<const RIGHT: bool>(
        &self,
        start: usize,
        to: usize,
        mut each: impl FnMut(Exit),
    ) {
        let (low, high) = if RIGHT { (start, to) } else { (to, start) };
        for block in low / BLOCK..=high / BLOCK {
            let bytes = self.block(block);
            let mut events = Events::new(self, block, &bytes);
            while events.peek().is_some_and(|window| window <= high)
                && let Some(event) = events.next()
            {
                if (event.window >= low)
                    & if RIGHT { event.kind > Kind::Mark } else { event.kind < Kind::Mark }
                {
                    each(Exit {
                        window: event.window,
                        letter: event.kind.is_jump().then(|| event.letter()),
                    });
                }
            }
        }
    }
}
