//! The letters that better chains have aligned, which keeps the alignment one to one.

use std::collections::BTreeMap;
use std::io;
use std::ops::Range;

use super::runs::{Run, push};

/// Disjoint spans of one genome's forward strand: the end of each by its start.
#[derive(Debug, Default)]
pub(super) struct Claims(BTreeMap<u64, u64>);

impl Claims {
    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    pub(super) fn add(&mut self, span: Range<u64>) {
        self.0.insert(span.start, span.end);
    }

    /// The claimed stretches of `span`, from the last to the first.
    pub(super) fn within(&self, span: Range<u64>) -> impl Iterator<Item = Range<u64>> {
        let all = self.0.range(..span.end).rev().take_while(move |(_, end)| **end > span.start);
        all.map(move |(&start, &end)| start.max(span.start)..end.min(span.end))
    }
}

/// Sets `out` to what is left of `runs` without the columns and gaps that have a `claimed` letter. The spans
/// of each genome are along the runs' strand, from the last to the first.
pub(super) fn clip(
    runs: &[Run],
    mut claimed: [Vec<Range<u64>>; 2],
    out: &mut Vec<Run>,
) -> io::Result<()> {
    out.clear();
    for mut run in runs.iter().copied() {
        while run.len > 0 {
            let (mut taken, mut free) = (0, run.len);
            for (claimed, at) in claimed.iter_mut().zip(run.at) {
                while claimed.pop_if(|span| span.end <= at).is_some() {
                    run.starts_part = true;
                }
                match claimed.last() {
                    Some(span) if span.start <= at => taken = taken.max(span.end - at),
                    Some(span) => free = free.min(span.start - at),
                    None => {}
                }
            }
            let len = if taken > 0 { taken.min(run.len) } else { free };
            if taken == 0 {
                push(out, Run { len, ..run })?;
            }
            run =
                Run { at: run.at.map(|at| at + len), len: run.len - len, starts_part: true, ..run };
        }
    }
    Ok(())
}
