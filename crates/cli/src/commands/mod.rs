//! One module for each command, with its `Args` and its `run`.
//!
//! The doc comment of `Args` is the command's help, and its entry in the command reference.

mod abelian;
mod align;
mod amplicon;
mod classify;
mod count;
mod cover;
mod dist;
mod extract;
mod files;
mod filter;
mod index;
mod locate;
mod matches;
mod mem;
mod merge;
mod ms;
mod mum;
mod overlap;
mod param;
mod query;
mod rlz;
mod runs;
mod simon;
mod stats;
mod variants;
mod verify;
mod which;

use anyhow::Result;
use stringkin_seqio::Content;

use crate::context::Context;

/// Declares the subcommands, in the order of the help, and their dispatch.
macro_rules! commands {
    ($($variant:ident => $module:ident,)*) => {
        #[derive(clap::Subcommand)]
        pub(crate) enum Command {
            $($variant($module::Args),)*
        }

        impl Command {
            pub(crate) fn run(self, context: &Context) -> Result<()> {
                match self {
                    $(Self::$variant(args) => $module::run(args, context),)*
                }
            }
        }
    };
}

commands! {
    Index => index,
    Align => align,
    Variants => variants,
    Dist => dist,
    Which => which,
    Classify => classify,
    Filter => filter,
    Cover => cover,
    Mem => mem,
    Mum => mum,
    Ms => ms,
    Count => count,
    Locate => locate,
    Amplicon => amplicon,
    Overlap => overlap,
    Rlz => rlz,
    Extract => extract,
    Merge => merge,
    Stats => stats,
    Verify => verify,
    Files => files,
    Runs => runs,
    Query => query,
    Abelian => abelian,
    Param => param,
    Simon => simon,
}

impl Command {
    /// What it prints, and so writes under `-o`. `None` if it makes that file itself.
    pub(crate) fn prints(&self) -> Option<Content> {
        match self {
            Self::Align(args) => Some(args.prints()),
            Self::Index(_) | Self::Merge(_) | Self::Filter(_) => None,
            Self::Amplicon(args) => Some(args.prints()),
            Self::Rlz(args) => args.prints(),
            Self::Extract(_) => Some(Content::Sequences),
            _ => Some(Content::Other),
        }
    }
}
