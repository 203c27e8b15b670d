//! The positions of many visits, which go on together to their next samples.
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

/// Some visits of `kmer`, which is `walked` from where they began.
struct Part {
    kmer: usize,
    walked: usize,
    /// If they have just jumped, the k-mer before. They are then ranked among those that did.
    from: Option<usize>,
    ranks: Vec<u64>,
}

struct Locator<'a, F> {
    paths: &'a Paths,
    /// The k-mer and the steps of each part that is under way.
    under_way: Vec<(usize, usize)>,
    waiting: Vec<Part>,
    mask: Vec<u64>,
    spare: Vec<u64>,
    each: F,
}

impl<B, F: FnMut(u64) -> ControlFlow<B>> Locator<'_, F> {
    fn walk(&mut self, part: Part) -> ControlFlow<B> {
        let (paths, &Part { kmer: start, walked, from, .. }) = (self.paths, &part);
        let (level, mut ranks) = (self.under_way.len(), Vec::new());
        match from {
            Some(_) => self.waiting.push(part),
            None => ranks = part.ranks,
        }
        let steps = paths.shape.longest_unsampled().checked_sub(walked);
        let Some(steps) = steps.filter(|_| !paths.damage.is_found()) else {
            return self.give_up("a path has no sample");
        };
        for block in start / BLOCK..=(start + steps) / BLOCK {
            let bytes = paths.block(block);
            for event in paths.events(block, &bytes).filter(|event| event.kmer >= start) {
                let (kmer, walked) = (event.kmer, walked + (event.kmer - start));
                if event.kind < Kind::Sample && from.is_none() && kmer == start {
                    continue;
                } else if (kmer > start || event.kind >= Kind::Sample) && is_empty(&ranks) {
                    return self.give_up("a jump leads nowhere");
                }
                event.mask.unpack(&mut self.mask);
                if event.kind < Kind::Sample {
                    deposit(&ranks, &self.mask, u64::MAX, &mut self.spare);
                    std::mem::swap(&mut ranks, &mut self.spare);
                    let place = (kmer, walked, event.kind.is_jump().then(|| event.partner()));
                    while let Some(at) = self
                        .waiting
                        .iter()
                        .rposition(|part| (part.kmer, part.walked, part.from) == place)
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
                if event.kind == Kind::Sample {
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
                            return self.give_up("a path has no sample");
                        }
                        self.under_way.push((kmer, walked));
                        self.take_jump(Part {
                            kmer: event.partner(),
                            walked: walked + 1,
                            from: Some(kmer),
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
        self.give_up("a path has no sample")
    }

    #[cold]
    fn give_up(&mut self, what: &str) -> ControlFlow<B> {
        self.paths.damage.note(what);
        self.waiting.clear();
        ControlFlow::Continue(())
    }

    fn take_jump(&mut self, part: Part) -> ControlFlow<B> {
        let is_awaited =
            |&(kmer, walked): &(usize, usize)| kmer + (part.walked - walked) == part.kmer;
        if self.under_way.len() < DEEPEST && !self.under_way.iter().any(is_awaited) {
            return self.walk(part);
        }
        self.waiting.push(part);
        ControlFlow::Continue(())
    }
}

impl Paths {
    /// Sets `out` to the positions in the collection of all visits of `kmer`, by their ranks.
    #[doc(hidden)]
    pub fn locate_all(&self, kmer: usize, out: &mut Vec<u64>) {
        let mut ranks = Vec::new();
        fill_ranks(0..self.depth(kmer), &mut ranks);
        out.clear();
        let ControlFlow::<Infallible>::Continue(()) = self.locate(kmer, &ranks, |position| {
            out.push(position);
            ControlFlow::Continue(())
        });
        out.sort_unstable();
    }

    /// Calls `each` with the positions in the collection of some visits of `kmer`, in no order, until
    /// it breaks. There is at least one.
    pub fn locate<B>(
        &self,
        kmer: usize,
        ranks: &[u64],
        each: impl FnMut(u64) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if ranks_in(ranks).nth(FEW).is_none() {
            return ranks_in(ranks).map(|rank| self.position(kmer, rank)).try_for_each(each);
        }
        let ((under_way, waiting), [mask, spare]) = Default::default();
        let mut locator = Locator { paths: self, under_way, waiting, mask, spare, each };
        let mut next = Some(Part { kmer, walked: 0, from: None, ranks: ranks.to_vec() });
        while let Some(part) = next {
            locator.walk(part)?;
            let hindmost = (0..locator.waiting.len()).min_by_key(|&at| locator.waiting[at].walked);
            next = hindmost.map(|at| locator.waiting.swap_remove(at));
        }
        ControlFlow::Continue(())
    }
}
