//! The tokens that are compared, from all sources, as one string of codes.

use std::ops::Range;

use stringkin_core::internal::in_order;

use super::encoded::Encoded;
use super::links::{Links, NO_WINDOW};
use super::omitted::Omission;
use super::repeats::{BOUNDARY, Repeat, repeats};
use super::{Fragment, Options, Pair, Source};
use crate::Error;

/// Tokens that a thread takes at a time. Single files differ too much to keep all threads busy.
const BATCH_LEN: usize = 1 << 15;

#[derive(Clone, Debug)]
pub(super) struct Stream {
    pub(super) codes: Vec<i32>,
    /// Where the codes of each source begin.
    pub(super) source_starts: Vec<usize>,
    runs: Vec<Run>,
}

/// Tokens of one source with nothing omitted between them.
#[derive(Clone, Debug)]
struct Run {
    start: usize,
    source: usize,
    tokens: Range<usize>,
}

impl Stream {
    /// Joins the sources without the parts that `omits` names, and finds the repeats.
    pub(super) fn search(
        sources: &[Source],
        options: Options,
        omits: impl Fn(Omission) -> bool + Sync,
    ) -> Result<(Self, Vec<Repeat>), Error> {
        let len: usize = sources.iter().map(|source| source.len() + 1).sum();
        if len >= i32::MAX as usize {
            return Err(Error::TooMuchSource);
        }
        let (codes, mut keys) = (Vec::with_capacity(len + 1), Vec::with_capacity(len + 1));
        let mut stream = Self { codes, source_starts: Vec::new(), runs: Vec::new() };
        stream.codes.push(BOUNDARY);
        keys.push(NO_WINDOW);
        let encode = |batch: &[Source]| {
            Vec::from_iter(batch.iter().map(|it| Encoded::new(it, it.without(&omits), options)))
        };
        let threads = options.threads.min(len.div_ceil(BATCH_LEN));
        in_order(threads, batches(sources), encode, |batch| {
            for encoded in batch {
                stream.append(encoded.kept, &encoded.codes);
                keys.extend(encoded.keys);
                keys.push(NO_WINDOW);
            }
        });
        let repeats = repeats(&stream.codes, &Links::new(keys, options.threads), options.width());
        Ok((stream, repeats))
    }

    fn append(&mut self, kept: Vec<Range<usize>>, codes: &[i32]) {
        let (source, mut end) = (self.source_starts.len(), self.codes.len());
        self.source_starts.push(end);
        for tokens in kept {
            let start = end;
            end += tokens.len();
            self.runs.push(Run { start, source, tokens });
        }
        self.codes.extend_from_slice(codes);
        self.codes.push(BOUNDARY);
    }

    fn run_at(&self, position: usize) -> usize {
        self.runs.partition_point(|run| run.start <= position) - 1
    }

    /// The source of `span`, and the ranges of its tokens there.
    pub(super) fn tokens(&self, span: Range<usize>) -> (usize, impl Iterator<Item = Range<usize>>) {
        let runs = &self.runs[self.run_at(span.start)..=self.run_at(span.end - 1)];
        let part = move |Run { start, tokens, .. }: &Run| {
            tokens.start + span.start.saturating_sub(*start)
                ..tokens.end.min(tokens.start + span.end - start)
        };
        (runs[0].source, runs.iter().map(part))
    }

    pub(super) fn fragment(&self, sources: &[Source], span: Range<usize>) -> Fragment {
        let [(source, first), (_, last)] = [span.start, span.end - 1].map(|position| {
            let run = &self.runs[self.run_at(position)];
            (run.source, run.tokens.start + position - run.start)
        });
        let tokens = first..last + 1;
        let lines = sources[source].lines(tokens.clone());
        Fragment { source, tokens, lines, compared_tokens: span.len() }
    }

    pub(super) fn pair(&self, sources: &[Source], repeat: &Repeat) -> Pair {
        let [original, copy] = repeat.spans().map(|span| self.fragment(sources, span));
        Pair { original, copy }
    }
}

fn batches(mut sources: &[Source]) -> impl Iterator<Item = &[Source]> {
    std::iter::from_fn(move || {
        let mut len = 0;
        let has_room = |source: &&Source| {
            len += source.len();
            len - source.len() < BATCH_LEN
        };
        let count = sources.iter().take_while(has_room).count();
        sources.split_off(..count).filter(|batch| !batch.is_empty())
    })
}
