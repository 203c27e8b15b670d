//! `stringkin simon`: its subcommands and their options.

mod compare;
mod search;
mod tokens;

use std::ffi::OsString;

use anyhow::Result;

use self::compare::Reading;
use self::search::{Operands, Question};
use crate::context::Context;
use crate::words::Pair;

/// Search and compare under Simon's congruence
///
/// Two words are K-congruent when they have the same subsequences of up to K letters: the same
/// orderings of events, whatever lies between them. One strand is searched, and every letter, N
/// too, stands for itself.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Find the substrings that are congruent to a pattern
    ///
    /// Rows are `name start_min start_max end_min end_max`. Every start and end in these closed
    /// ranges is a match, and no match is in two rows.
    Match {
        #[command(flatten)]
        depth: Depth,
        #[command(flatten)]
        report: Report,
        #[command(flatten)]
        operands: Operands,
    },

    /// Find a shortest subsequence that is congruent to a pattern
    ///
    /// Rows are `name positions`, with the positions separated by commas (`-` for none, at K = 0).
    /// A record without such a subsequence has no row.
    Subsequence {
        #[command(flatten)]
        depth: Depth,
        #[command(flatten)]
        operands: Operands,
    },

    /// Find the largest K that leaves enough matches
    ///
    /// Rows are `name k`, with `inf` if the pattern itself occurs often enough. A record with fewer
    /// than T substrings has no row.
    Threshold {
        /// The number of matches that a record must have
        #[arg(long, value_name = "T")]
        at_least: u128,
        #[command(flatten)]
        operands: Operands,
    },

    /// Print the ShortLex normal form: the first of the shortest congruent words
    Normal {
        #[command(flatten)]
        depth: Depth,
        #[command(flatten)]
        reading: Reading,
        /// The word itself, or its file with -f
        word: OsString,
    },

    /// Tell whether two words are congruent: `yes` or `no`
    Equal {
        #[command(flatten)]
        depth: Depth,
        #[command(flatten)]
        reading: Reading,
        #[command(flatten)]
        pair: Pair,
    },

    /// Print the largest K for which two words are congruent, or `inf` if they are equal
    MaxK {
        /// Add a shortest subsequence that only one word has, and which: `U` or `V`
        #[arg(long)]
        witness: bool,
        #[command(flatten)]
        reading: Reading,
        #[command(flatten)]
        pair: Pair,
    },
}

#[derive(clap::Args)]
struct Depth {
    /// The length up to which subsequences must agree
    #[arg(short, value_name = "K", allow_negative_numbers = true)]
    k: usize,
}

#[derive(clap::Args)]
#[group(multiple = false)]
struct Report {
    /// Print each record's leftmost longest match, as `name start end`
    #[arg(long)]
    longest: bool,

    /// Print each record's leftmost shortest match, as `name start end`
    #[arg(long)]
    shortest: bool,

    /// Print each record's number of matches, as `name count`
    #[arg(long)]
    count: bool,

    /// Print every match, as `name start end`; there can be quadratically many
    #[arg(long)]
    all: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    match args.command {
        Command::Match { depth, report, operands } => {
            let question = match report {
                Report { longest: true, .. } => Question::Longest,
                Report { shortest: true, .. } => Question::Shortest,
                Report { count: true, .. } => Question::Count,
                Report { all: true, .. } => Question::Matches,
                _ => Question::Blocks,
            };
            search::ask(question, depth.k, &operands, context)
        }
        Command::Subsequence { depth, operands } => {
            search::ask(Question::Subsequence, depth.k, &operands, context)
        }
        Command::Threshold { at_least, operands } => {
            search::ask(Question::Threshold { at_least }, 0, &operands, context)
        }
        Command::Normal { depth, reading, word } => {
            compare::normal(&reading.read([&word], context)?, depth.k, context)
        }
        Command::Equal { depth, reading, pair } => {
            compare::equal(&reading.read(pair.operands(), context)?, depth.k, context)
        }
        Command::MaxK { witness, reading, pair } => {
            compare::max_k(&reading.read(pair.operands(), context)?, witness, context)
        }
    }
}
