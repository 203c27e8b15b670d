//! The tokens that are compared, from all sources, as one string of codes.

use std::ops::Range;

use super::lexer::Kind;
use super::links::NO_WINDOW;
use super::lists::windows_in_lists;
use super::omitted::Omission;
use super::repeats::{Repeat, repeats};
use super::windows::Windows;
use super::{Fragment, Options, Pair, Source, labels};
use crate::Error;
use crate::code::{FIRST, FOREIGN};

/// Stands before and after each source, and matches nothing.
pub(super) const BOUNDARY: i32 = FOREIGN;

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
        omits: impl Fn(Omission) -> bool,
    ) -> Result<(Self, Vec<Repeat>), Error> {
        let len: usize = sources.iter().map(|source| source.len() + 1).sum();
        if len >= i32::MAX as usize {
            return Err(Error::TooMuchSource);
        }
        let codes = Vec::with_capacity(len + 1);
        let mut stream = Self { codes, source_starts: Vec::new(), runs: Vec::new() };
        let mut keys = Vec::with_capacity(len + 1);
        let mut windows = Windows::new(options.width());
        stream.codes.push(BOUNDARY);
        for source in sources {
            let (start, kept) = (stream.codes.len(), source.without(&omits));
            stream.append(source, &kept, options.any_literals);
            let codes = &stream.codes[start..];
            keys.resize(stream.codes.len() + 1, NO_WINDOW);
            let keys = &mut keys[start..];
            windows.roll(codes, |at, fingerprint| keys[at] = fingerprint);
            if !options.keep_lists {
                key_lists_by_spelling(keys, codes, &spellings(source, &kept, codes), &mut windows);
            }
            stream.codes.push(BOUNDARY);
        }
        let repeats = repeats(&stream.codes, keys, options.width());
        Ok((stream, repeats))
    }

    fn append(&mut self, source: &Source, kept: &[Range<usize>], any_literals: bool) {
        let [number, string, boolean] =
            [labels::NUMBER, labels::STRING, labels::BOOLEAN].map(labels::of);
        let truth_values = labels::TRUTH_VALUES.map(labels::of);
        let index = self.source_starts.len();
        self.source_starts.push(self.codes.len());
        // Position 0 is a boundary, and so stands for none.
        let mut last_seen = vec![0; source.parameters.len()];
        let mut code = |(at, &symbol): (usize, &i32)| {
            let Ok(parameter) = usize::try_from(symbol) else {
                return if any_literals && truth_values.contains(&symbol) {
                    boolean
                } else {
                    symbol
                };
            };
            match source.parameters[parameter].kind {
                Kind::Number if any_literals => number,
                Kind::String if any_literals => string,
                _ => match std::mem::replace(&mut last_seen[parameter], at) {
                    0 => FIRST,
                    before => (at - before) as i32,
                },
            }
        };
        for tokens in kept {
            let start = self.codes.len();
            self.runs.push(Run { start, source: index, tokens: tokens.clone() });
            self.codes.extend((start..).zip(&source.symbols[tokens.clone()]).map(&mut code));
        }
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

/// The `codes` of the kept tokens, with a label for each parameter so that none can be renamed.
fn spellings(source: &Source, kept: &[Range<usize>], codes: &[i32]) -> Vec<i32> {
    let symbols = kept.iter().flat_map(|tokens| &source.symbols[tokens.clone()]);
    let mut spellings = codes.to_vec();
    for (code, &symbol) in spellings.iter_mut().zip(symbols).filter(|(code, _)| **code > 0) {
        *code = source.parameters[symbol as usize].spelling;
    }
    spellings
}

/// Makes a window in a list equal only to those with the same names and literals.
fn key_lists_by_spelling(
    keys: &mut [u64],
    codes: &[i32],
    spellings: &[i32],
    windows: &mut Windows,
) {
    let mut start = 0;
    for alike in windows_in_lists(codes, windows.width).chunk_by(|a, b| a == b) {
        if alike[0] {
            let list = &spellings[start..start + alike.len() + windows.width - 1];
            windows.roll(list, |at, fingerprint| keys[start + at] = fingerprint);
        }
        start += alike.len();
    }
}
