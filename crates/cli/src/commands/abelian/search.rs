//! `abelian match` and `locate`: the windows that have a pattern's k-mer content.

use std::path::PathBuf;

use anyhow::{Context as _, Result, ensure};
use stringkin_abelian::{Index, Match, Matcher, Options, RealTimeMatcher, Stream};
use stringkin_seqio::rows::Row;
use stringkin_seqio::{Reader, Record, Source};

use super::numbers::{KmerLen, at_least};
use crate::context::Context;
use crate::operands::InputArgs;
use crate::output::note;
use crate::pattern::PatternAndInput;
use crate::streaming::{ChunkSearch, Hit, LiveInput};

#[derive(clap::Args)]
struct Rule {
    #[command(flatten)]
    kmer_len: KmerLen,

    /// Compare only the K-mers, and let the first and last K − 1 letters differ
    #[arg(long)]
    extended: bool,

    /// The largest distance: the sum, over all K-mers, of the difference between their counts
    #[arg(long, value_name = "D", default_value_t = 0)]
    #[arg(allow_negative_numbers = true, value_parser = at_least::<0>)]
    delta: usize,

    /// With --delta, let only the counts differ: no K-mer may be new, and none missing
    #[arg(long)]
    same_kmers: bool,
}

impl Rule {
    fn options(&self) -> Options {
        Options::new().extended(self.extended).delta(self.delta).same_factors(self.same_kmers)
    }

    fn warn_if_all_match(&self, pattern_len: usize) {
        let k = self.kmer_len.k;
        if self.extended && k > pattern_len {
            note(format_args!(
                "warning: a pattern of {pattern_len} letters has no {k}-mers, so every window \
                 matches it; lower -k"
            ));
        }
    }
}

/// Find the windows that have a pattern's K-mer content, in a file or a live stream
///
/// Rows are `name start end distance`, and each is printed as soon as its last letter arrives. A
/// window is as long as the pattern. Memory depends on the pattern alone.
#[derive(clap::Args)]
pub(super) struct MatchArgs {
    #[command(flatten)]
    rule: Rule,

    /// Spend a bounded time on every letter and skip none: the same rows, but slower in all
    #[arg(long)]
    real_time: bool,

    #[command(flatten)]
    operands: PatternAndInput,
}

pub(super) fn stream(args: &MatchArgs, context: &Context) -> Result<()> {
    let input = LiveInput::open(&args.operands, context)?;
    let pattern = args.operands.pattern(input.alphabet(), context)?;
    args.rule.warn_if_all_match(pattern.len());
    let (k, options) = (args.rule.kmer_len.k, args.rule.options());
    if args.real_time {
        input.print_matches(RealTimeMatcher::new(&pattern, k, options)?, context)
    } else {
        input.print_matches(Matcher::new(&pattern, k, options)?.stream(), context)
    }
}

impl ChunkSearch for Stream<'_> {
    type Match = Match;

    fn search(&mut self, chunk: &[u8], found: impl FnMut(Match)) {
        self.feed_with(chunk, found);
    }

    fn end_record(&mut self) {
        self.finish_with(drop);
    }
}

impl ChunkSearch for RealTimeMatcher {
    type Match = Match;

    fn search(&mut self, chunk: &[u8], found: impl FnMut(Match)) {
        self.feed_with(chunk, found);
    }

    fn end_record(&mut self) {
        self.reset();
    }
}

impl Hit for Match {
    const COLUMNS: &[&str] = &["name", "start", "end", "distance"];

    fn row(self, name: &[u8]) -> impl Row {
        (name, self.start(), self.end(), self.distance())
    }
}

/// Find the matches of many patterns, through an index of each record
///
/// Rows are `pattern name start end distance`, by record, then pattern, then start. It pays from
/// a hundred or so patterns on long records, each of which is held in memory with its index.
#[derive(clap::Args)]
pub(super) struct LocateArgs {
    #[command(flatten)]
    rule: Rule,

    /// A file with one pattern in each record, or on each line with --lines
    patterns: PathBuf,

    #[command(flatten)]
    inputs: InputArgs,
}

pub(super) fn locate(args: &LocateArgs, context: &Context) -> Result<()> {
    let (mut reader, reading) = (args.inputs.open(context)?, args.inputs.format.reading(context));
    let source = Source::open(&args.patterns, reading)?;
    let mut pattern_reader = match reader.is_blank() {
        // An empty input says nothing about the patterns.
        true => Reader::new(source, reading)?,
        false => Reader::expecting(source, reading, reader.alphabet(), reader.label())?,
    };
    let patterns = pattern_reader.records().collect::<Result<Vec<Record>, _>>()?;
    let label = pattern_reader.label();
    let shortest = patterns.iter().min_by_key(|pattern| pattern.sequence.len());
    let shortest = shortest.with_context(|| format!("{label}: holds no pattern"))?;
    let name = shortest.name.escape_ascii();
    ensure!(!shortest.sequence.is_empty(), "{label}: the pattern {name} is empty");
    args.rule.warn_if_all_match(shortest.sequence.len());
    if shortest.sequence.contains(&b'\n') {
        note(format_args!(
            "warning: {label}: the whole file is one pattern (--lines makes each line a record)"
        ));
    }

    let mut table = context.table(&["pattern", "name", "start", "end", "distance"]);
    while let Some(record) = reader.read_record()? {
        let index = Index::new(&record.sequence, args.rule.kmer_len.k).with_context(|| {
            format!("{}, record {}", reader.label(), record.name.escape_ascii())
        })?;
        for pattern in &patterns {
            for found in index.matches(&pattern.sequence, args.rule.options())? {
                let (start, end) = (found.start(), found.end());
                table.row((&pattern.name, &record.name, start, end, found.distance()))?;
            }
        }
    }
    Ok(table.finish()?)
}
