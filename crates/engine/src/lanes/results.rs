//! What the lanes have found, in the order in which their tasks ended.

use std::cmp::Reverse;
use std::ops::Range;

use stringkin_fm::Query;

use crate::exact::{Exact, Located};
use crate::mem::Mem;

#[derive(Debug, Default)]
pub(crate) struct Results {
    mems: Vec<Mem>,
    /// For each segment, the part of `mems` that the task which began it has found.
    first_parts: Vec<Range<usize>>,
    /// For each other task, its segment and first end, and its part.
    later_parts: Vec<((usize, usize), Range<usize>)>,
    /// Some of `mems`, ascending, each with a stretch of it whose rows have been located.
    located: Vec<(usize, Located)>,
    sated: Vec<bool>,
}

impl Results {
    pub(super) fn reset(&mut self, segments: usize) {
        self.mems.clear();
        self.first_parts.clear();
        self.first_parts.resize(segments, 0..0);
        self.later_parts.clear();
        self.located.clear();
        self.sated.clear();
        self.sated.resize(segments, false);
    }

    /// Takes the `mems` of a task in `segment`, which has begun that unless it has a `later` first end.
    #[inline(always)]
    pub(super) fn add(&mut self, segment: usize, later: Option<usize>, mems: &mut Vec<Mem>) {
        let part = self.mems.len()..self.mems.len() + mems.len();
        self.mems.append(mems);
        match later {
            None => self.first_parts[segment] = part,
            Some(first) => self.later_parts.push(((segment, first), part)),
        }
    }

    /// Gives one of the `located` stretches of `query` to each of the `last` MEMs that holds one.
    #[inline]
    pub(super) fn assign(&mut self, query: &Query, last: usize, located: &mut [Located]) {
        located.sort_unstable_by_key(|stretch| query.forward(&stretch.span).start);
        let mut stretches =
            located.iter().map(|stretch| (query.forward(&stretch.span), stretch)).peekable();
        for (index, mem) in self.mems.iter().enumerate().skip(self.mems.len() - last) {
            while stretches.next_if(|(span, _)| span.start < mem.start).is_some() {}
            if let Some((_, stretch)) = stretches.peek().filter(|(span, _)| span.end <= mem.end) {
                self.located.push((index, (*stretch).clone()));
            }
        }
    }

    #[inline(always)]
    pub(super) fn sate(&mut self, segment: usize) {
        self.sated[segment] = true;
    }

    /// Whether `segment` has a match that is long enough. Its MEMs are then unspecified.
    #[inline(always)]
    pub(crate) fn is_sated(&self, segment: usize) -> bool {
        self.sated[segment]
    }

    pub(super) fn finish(&mut self) {
        self.later_parts.sort_unstable_by_key(|part| Reverse(part.0));
    }

    /// Counts the MEMs of `queries` whose rows did not tell their number.
    pub(crate) fn count(&mut self, exact: &mut Exact, queries: &[Query]) {
        let later_parts = self.later_parts.iter().map(|((segment, _), part)| (*segment, part));
        let mut segments = vec![0; self.mems.len()];
        for (segment, part) in self.first_parts.iter().enumerate().chain(later_parts) {
            segments[part.clone()].fill(segment);
        }
        let (mut located, mut mems) = (self.located.iter().peekable(), Vec::new());
        for (index, mem) in self.mems.iter_mut().enumerate() {
            if let Some((_, stretch)) =
                located.next_if(|located| located.0 == index).filter(|_| mem.count.is_none())
            {
                mems.push(((&queries[segments[index]], mem), stretch));
            }
        }
        exact.count_located(&mut mems);
        let all = segments.into_iter().map(|segment| &queries[segment]).zip(&mut self.mems);
        exact.count_each(&mut all.filter(|(_, mem)| mem.count.is_none()).collect());
    }

    /// Appends the MEMs of `segment`. Call it for each in turn.
    #[inline]
    pub(crate) fn take(&mut self, segment: usize, out: &mut Vec<Mem>) {
        out.extend(self.mems[self.first_parts[segment].clone()].iter().copied());
        while let Some((_, part)) = self.later_parts.pop_if(|part| part.0.0 == segment) {
            out.extend_from_slice(&self.mems[part]);
        }
    }
}
