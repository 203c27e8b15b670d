//! `stringkin param match`: a pattern in a stream.

use std::ffi::OsString;
use std::ops::Range;

use anyhow::{Result, ensure};
use stringkin_param::{Algorithm, Matcher, Options};
use stringkin_seqio::Alphabet;
use stringkin_seqio::rows::Row;

use crate::context::Context;
use crate::pattern::PatternAndInput;
use crate::streaming::{ChunkSearch, Hit, LiveInput};

/// Find a pattern, up to a renaming of its bytes, in a file or a live stream
///
/// Rows are `name start end`, and each is printed as soon as its last byte arrives. One strand is
/// searched, and every letter, N too, is a letter of its own.
#[derive(clap::Args)]
pub(super) struct Args {
    /// Characters that match only themselves, and that nothing else can be renamed to
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true)]
    fixed: Option<OsString>,

    /// Use no fingerprints; memory then grows with the pattern's period
    #[arg(long)]
    deterministic: bool,

    /// Use fingerprints wherever they save memory [default: if the period is above 4096]
    #[arg(long, alias = "randomised", conflicts_with = "deterministic")]
    randomized: bool,

    /// Seed of the fingerprints [default: a fresh one]
    #[arg(long, value_name = "N", conflicts_with = "deterministic")]
    seed: Option<u64>,

    #[command(flatten)]
    operands: PatternAndInput,
}

impl Args {
    fn options(&self) -> Options {
        let options = self.seed.map_or_else(Options::new, |seed| Options::new().seed(seed));
        match (self.deterministic, self.randomized) {
            (true, _) => options.algorithm(Algorithm::Deterministic),
            (_, true) => options.algorithm(Algorithm::Randomized),
            _ => options,
        }
    }
}

pub(super) fn run(args: Args, context: &Context) -> Result<()> {
    let mut fixed = args.fixed.clone().unwrap_or_default().into_encoded_bytes();
    ensure!(
        fixed.is_ascii() || str::from_utf8(&fixed).is_err(),
        "--fixed holds a character of several bytes, but the search renames single bytes"
    );
    let input = LiveInput::open(&args.operands, context)?;
    if input.alphabet() != Alphabet::Text {
        fixed.make_ascii_uppercase();
    }
    let pattern = args.operands.pattern(input.alphabet(), context)?;
    let matcher = Matcher::build_fixed(&pattern, &fixed, args.options())?;
    drop(pattern);
    input.print_matches(matcher, context)
}

impl ChunkSearch for Matcher {
    type Match = Range<u64>;

    fn search(&mut self, chunk: &[u8], found: impl FnMut(Range<u64>)) {
        self.feed_with(chunk, found);
    }

    fn end_record(&mut self) {
        self.reset();
    }
}

impl Hit for Range<u64> {
    const COLUMNS: &[&str] = &["name", "start", "end"];

    fn row(self, name: &[u8]) -> impl Row {
        (name, self.start, self.end)
    }
}
