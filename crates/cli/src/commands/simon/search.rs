//! `simon match`, `subsequence` and `threshold`: one question for each record of an input.

use std::ops::Range;

use anyhow::{Result, ensure};
use stringkin_seqio::rows::{Field, Rows};
use stringkin_seqio::{Alphabet, Reader};
use stringkin_simon::{Letter, Pattern, threshold};

use super::tokens::{Vocabulary, decode};
use crate::context::Context;
use crate::pattern::PatternAndInput;

#[derive(clap::Args)]
pub(super) struct Operands {
    #[command(flatten)]
    pattern_and_input: PatternAndInput,

    /// Take each word between white space as one letter; positions then count words
    #[arg(long, conflicts_with = "alphabet")]
    tokens: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Question {
    Blocks,
    Matches,
    Longest,
    Shortest,
    Count,
    Subsequence,
    /// It finds a k, and ignores the one given.
    Threshold {
        at_least: u128,
    },
}

impl Question {
    fn columns(self) -> &'static [&'static str] {
        match self {
            Self::Blocks => &["name", "start_min", "start_max", "end_min", "end_max"],
            Self::Matches | Self::Longest | Self::Shortest => &["name", "start", "end"],
            Self::Count => &["name", "count"],
            Self::Subsequence => &["name", "positions"],
            Self::Threshold { .. } => &["name", "k"],
        }
    }
}

pub(super) fn ask(
    question: Question,
    k: usize,
    operands: &Operands,
    context: &Context,
) -> Result<()> {
    let input = &operands.pattern_and_input;
    let alphabet = if operands.tokens { Some(Alphabet::Text) } else { input.format.alphabet() };
    let reading = input.format.reading(context).alphabet(alphabet);
    let mut reader = Reader::open_all(input.inputs(context)?, reading)?;
    let word = input.pattern(reader.alphabet(), context)?;
    if operands.tokens {
        let words = [decode(word, "the pattern")?];
        let vocabulary = Vocabulary::of(&words);
        let search = Search::new(question, vocabulary.encode(&words[0]), k);
        ensure!(!search.word.is_empty(), "the pattern is empty: it has only white space");
        let (label, is_by_lines) = (reader.label().to_owned(), reader.is_by_lines());
        for_each_record(&mut reader, question, context, |name, text, out| {
            // A whole text is named by its path.
            let file = if is_by_lines { (&label).into() } else { String::from_utf8_lossy(name) };
            search.answer(name, &vocabulary.encode(&decode(text.to_vec(), &file)?), out)
        })
    } else {
        let search = Search::new(question, word, k);
        for_each_record(&mut reader, question, context, |name, text, out| {
            search.answer(name, text, out)
        })
    }
}

fn for_each_record(
    reader: &mut Reader,
    question: Question,
    context: &Context,
    answer: impl Fn(&[u8], &[u8], &mut Rows) -> Result<()> + Sync,
) -> Result<()> {
    let mut table = context.table(question.columns());
    reader.write_with(context.threads(), &mut table, answer)?;
    Ok(table.finish()?)
}

struct Search<S> {
    question: Question,
    word: Vec<S>,
    pattern: Pattern<S>,
}

impl<S: Letter> Search<S> {
    fn new(question: Question, word: Vec<S>, k: usize) -> Self {
        Self { question, pattern: Pattern::new(&word, k), word }
    }

    fn answer(&self, name: &[u8], text: &[S], out: &mut Rows) -> Result<()> {
        let pattern = &self.pattern;
        let print = |range: Range<usize>| out.row((name, range.start, range.end));
        Ok(match self.question {
            Question::Matches => pattern.matches(text).try_for_each(print),
            Question::Longest => pattern.longest(text).map_or(Ok(()), print),
            Question::Shortest => pattern.shortest(text).map_or(Ok(()), print),
            Question::Blocks => pattern.blocks(text).try_for_each(|block| {
                let (starts, ends) = (block.starts(), block.ends());
                out.row((name, starts.start(), starts.end(), ends.start(), ends.end()))
            }),
            Question::Count => out.row((name, pattern.count(text))),
            Question::Subsequence => pattern
                .shortest_subsequence(text)
                .map_or(Ok(()), |positions| out.row((name, Commas(&positions)))),
            Question::Threshold { at_least } => threshold(&self.word, text, at_least)
                .map_or(Ok(()), |k| out.row((name, k.to_string()))),
        }?)
    }
}

struct Commas<'a>(&'a [usize]);

impl Field for Commas<'_> {
    fn push_to(&self, out: &mut Vec<u8>) {
        let Some((first, others)) = self.0.split_first() else { return out.push(b'-') };
        first.push_to(out);
        for number in others {
            out.push(b',');
            number.push_to(out);
        }
    }
}
