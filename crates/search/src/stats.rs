//! The sizes of a collection and of its index.

use std::fmt;

use stringkin_mem::Index;
use stringkin_seqio::{ReadOptions, Result};

/// A value of [`stats`]. A measure prints with two decimals.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Stat {
    /// A number of things.
    Count(u64),
    /// A number that need not be whole.
    Measure(f64),
    /// One of a few words.
    Word(String),
}

impl fmt::Display for Stat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(count) => count.fmt(f),
            Self::Measure(measure) => write!(f, "{measure:.2}"),
            Self::Word(word) => f.write_str(word),
        }
    }
}

/// The keys and values that `stringkin stats` prints, and whose help explains.
///
/// ```
/// use stringkin_search::{Index, Stat, stats};
/// use stringkin_seqio::{Alphabet, ReadOptions};
///
/// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG")])?;
/// assert!(stats(&index, ReadOptions::new())?.contains(&("symbols", Stat::Count(9))));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// If the index proves damaged, or the stop flag of `options` is set.
pub fn stats(index: &Index, options: ReadOptions) -> Result<Vec<(&'static str, Stat)>> {
    let (grammar, delta) = (index.grammar(), index.try_delta(options.stages())?);
    let count = |count: usize| Stat::Count(count as u64);
    Ok(vec![
        ("alphabet", Stat::Word(grammar.alphabet().to_string())),
        ("files", count(grammar.source_count())),
        ("records", count(grammar.records().len())),
        ("symbols", Stat::Count(grammar.len())),
        ("leaves", count(grammar.leaf_count())),
        ("leaf_symbols", Stat::Count(grammar.leaf_letters())),
        ("rules", count(grammar.rule_count())),
        ("grammar_size", Stat::Count(grammar.size())),
        ("height", count(grammar.height())),
        ("delta", Stat::Measure(delta.value())),
        ("delta_method", Stat::Word(if delta.is_exact() { "exact" } else { "estimate" }.into())),
        ("seeds", count(index.seed_count())),
        ("seed_length", count(index.seed_len())),
        ("index_bytes", Stat::Count(index.write_to(std::io::sink())?)),
    ])
}
