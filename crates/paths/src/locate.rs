//! The positions of many visits, which go on together to their next marks.
//!
//! Those that jump are followed at once. After a substitution they are back on the text that the others
//! are on, and wait there to be taken up again. So a set is seldom in more than a few parts.

use std::convert::Infallible;
use std::ops::ControlFlow;

use crate::bits::{deposit, extract, fill_ranks, is_empty, ranks_in};
use crate::events::Kind;
use crate::paths::Paths;
use crate::shape::BLOCK;

/// The most parts that are under way, each having left the one before.
const DEEPEST: usize = 8;
/// Up to this many visits are sooner followed one by one.
const FEW: usize = 4;

/// Some visits of `window`, which is `walked` from where they began.
struct Part {
    window: usize,
    walked: usize,
    /// If they have just jumped, the window before. They are then ranked among those that did.
    from: Option<usize>,
    ranks: Vec<u64>,
}

struct Locator<'a, F> {
    paths: &'a Paths,
    /// The window and the steps of each part that is under way.
    under_way: Vec<(usize, usize)>,
    waiting: Vec<Part>,
    mask: Vec<u64>,
    spare: Vec<u64>,
    each: F,
}

impl<B, F: FnMut(u64) -> ControlFlow<B>> Locator<'_, F> {
    fn walk(&mut self, part: Part) -> ControlFlow<B> {
        let (paths, &Part { window: start, walked, from, .. }) = (self.paths, &part);
        let (level, mut ranks) = (self.under_way.len(), Vec::new());
        match from {
            Some(_) => self.waiting.push(part),
            None => ranks = part.ranks,
        }
        let steps = paths.shape.longest_unmarked().checked_sub(walked);
        let Some(steps) = steps.filter(|_| !paths.damage.is_found()) else {
            return self.give_up("a path has no mark");
        };
        for block in start / BLOCK..=(start + steps) / BLOCK {
            let bytes = paths.block(block);
            for event in paths.events(block, &bytes).filter(|event| event.window >= start) {
                let (window, walked) = (event.window, walked + (event.window - start));
                if event.kind < Kind::Mark && from.is_none() && window == start {
                    continue;
                } else if (window > start || event.kind >= Kind::Mark) && is_empty(&ranks) {
                    return self.give_up("a jump leads nowhere");
                }
                event.mask.unpack(&mut self.mask);
                if event.kind < Kind::Mark {
                    deposit(&ranks, &self.mask, u64::MAX, &mut self.spare);
                    std::mem::swap(&mut ranks, &mut self.spare);
                    let place = (window, walked, event.kind.is_jump().then(|| event.partner()));
                    while let Some(at) = self
                        .waiting
                        .iter()
                        .rposition(|part| (part.window, part.walked, part.from) == place)
                    {
                        deposit(
                            &self.waiting.swap_remove(at).ranks,
                            &self.mask,
                            0,
                            &mut self.spare,
                        );
                        ranks.iter_mut().zip(&self.spare).for_each(|(ranks, more)| *ranks |= more);
                    }
                    continue;
                }
                extract(&ranks, &self.mask, 0, &mut self.spare);
                if event.kind == Kind::Mark {
                    let position =
                        |rank| event.position(rank, &paths.sizes).wrapping_sub(walked as u64);
                    ranks_in(&self.spare).map(position).try_for_each(&mut self.each)?;
                    ranks.iter_mut().zip(&self.mask).for_each(|(ranks, mask)| *ranks &= !mask);
                } else {
                    let leaving = (!is_empty(&self.spare)).then(|| self.spare.clone());
                    extract(&ranks, &self.mask, u64::MAX, &mut self.spare);
                    std::mem::swap(&mut ranks, &mut self.spare);
                    if let Some(ranks) = leaving {
                        if event.kind == Kind::End {
                            return self.give_up("a path has no mark");
                        }
                        self.under_way.push((window, walked));
                        self.take_jump(Part {
                            window: event.partner(),
                            walked: walked + 1,
                            from: Some(window),
                            ranks,
                        })?;
                        self.under_way.truncate(level);
                    }
                }
                if is_empty(&ranks) {
                    return ControlFlow::Continue(());
                }
            }
        }
        self.give_up("a path has no mark")
    }

    #[cold]
    fn give_up(&mut self, what: &str) -> ControlFlow<B> {
        self.paths.damage.note(what);
        self.waiting.clear();
        ControlFlow::Continue(())
    }

    fn take_jump(&mut self, part: Part) -> ControlFlow<B> {
        let is_awaited =
            |&(window, walked): &(usize, usize)| window + (part.walked - walked) == part.window;
        if self.under_way.len() < DEEPEST && !self.under_way.iter().any(is_awaited) {
            return self.walk(part);
        }
        self.waiting.push(part);
        ControlFlow::Continue(())
    }
}

impl Paths {
    /// Sets `out` to the positions in the collection of all visits of `window`, by their ranks.
    pub fn locate_all(&self, window: usize, out: &mut Vec<u64>) {
        let mut ranks = Vec::new();
        fill_ranks(0..self.depth(window), &mut ranks);
        out.clear();
        let ControlFlow::<Infallible>::Continue(()) = self.locate(window, &ranks, |position| {
            out.push(position);
            ControlFlow::Continue(())
        });
        out.sort_unstable();
    }

    /// Calls `each` with the positions in the collection of some visits of `window`, in no order, until
    /// it breaks. There is at least one.
    pub fn locate<B>(
        &self,
        window: usize,
        ranks: &[u64],
        each: impl FnMut(u64) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if ranks_in(ranks).nth(FEW).is_none() {
            return ranks_in(ranks).map(|rank| self.position(window, rank)).try_for_each(each);
        }
        let ((under_way, waiting), [mask, spare]) = Default::default();
        let mut locator = Locator { paths: self, under_way, waiting, mask, spare, each };
        let mut next = Some(Part { window, walked: 0, from: None, ranks: ranks.to_vec() });
        while let Some(part) = next {
            locator.walk(part)?;
            let hindmost = (0..locator.waiting.len()).min_by_key(|&at| locator.waiting[at].walked);
            next = hindmost.map(|at| locator.waiting.swap_remove(at));
        }
        ControlFlow::Continue(())
    }
}
