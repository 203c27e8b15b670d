//! `query`: indexes one record, then answers a line at a time.

mod question;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail, ensure};
use stringkin_ipm::{Index, Letter};
use stringkin_seqio::{Alphabet, Reader, label};

use self::question::Question;
use crate::context::Context;
use crate::operands::InputFormat;

/// No question is this long, so a file of another kind is refused before it fills the memory.
const LONGEST_LINE: usize = 4096;

/// Answer questions about fragments of one text
///
/// Indexes one record, then prints one answer line for each line of standard input, as soon as it
/// arrives. With x = [a, b) and y = [c, d):
///
///   find a b c d         where x starts inside y, as text positions
///   borders a b c d n    lengths from n to 2n of prefixes of x that are suffixes of y
///   periods a b          all periods of x, its length included
///   period a b           the shortest period, if it is at most half of x
///   primitive a b        whether x is not a power of a shorter word: yes or no
///   rotations a b c d    each s below the length with y = x[s..] x[..s]
///   lcp a c              common prefix length of the suffixes at a and c
///   interval-lcp a b c d length of the longest prefix of x that occurs with its start in y
///   bounded-lcp a b c d  length of the longest prefix of x that occurs inside y
///   lz a b c d           phrase lengths, in order, of x in the LZ77 parse of y$x
///
/// Lists are space-separated, and `-` is an empty one. Only the forward strand is read. In DNA, an
/// N or another ambiguous letter matches no other position; `--alphabet protein` lets it.
#[derive(clap::Args)]
#[command(verbatim_doc_comment)]
pub(crate) struct Args {
    /// Sequence or text file
    input: PathBuf,

    /// The record to index [default: the first]
    #[arg(long, value_name = "NAME")]
    record: Option<String>,

    /// Print ascending lists as `first:step:count` groups
    #[arg(long)]
    progressions: bool,

    /// Read the questions from this file, which lets INPUT be `-`
    #[arg(long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    queries: PathBuf,

    #[command(flatten)]
    format: InputFormat,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let is_stdin = |path: &Path| path == Path::new("-") || path == Path::new("/dev/stdin");
    ensure!(
        !(is_stdin(&args.input) && is_stdin(&args.queries)),
        "standard input cannot hold both the text and the questions; use --queries FILE"
    );
    let questions: Box<dyn Read> = if is_stdin(&args.queries) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(&args.queries).with_context(|| label(&args.queries))?)
    };
    let mut reader = Reader::open(&args.input, args.format.reading(context))?;
    let mut text = read_record(&mut reader, args.record.as_deref())?;
    let is_dna = reader.alphabet() == Alphabet::Dna;
    // Its progress bar must go before the first answer is due.
    drop(reader);
    if is_dna {
        text.iter_mut().for_each(|letter| *letter = if *letter == b'U' { b'T' } else { *letter });
        let is_base = |letter: &u8| matches!(letter, b'A' | b'C' | b'G' | b'T');
        if !text.iter().all(is_base) {
            // Each ambiguous letter becomes a letter that occurs nowhere else.
            let symbol = |(at, letter): (usize, u8)| match is_base(&letter) {
                true => u32::from(letter),
                false => (at + 256) as u32,
            };
            return serve(
                text.into_iter().enumerate().map(symbol).collect(),
                questions,
                &args,
                context,
            );
        }
    }
    serve(text, questions, &args, context)
}

/// The letters of the first record called `name`, or of the first of all.
fn read_record(reader: &mut Reader, name: Option<&str>) -> Result<Vec<u8>> {
    let mut first_name = None;
    while reader.next_record()? {
        if name.is_none_or(|name| name.as_bytes() == reader.name()) {
            let mut text = Vec::new();
            reader.append_rest(&mut text)?;
            return Ok(text);
        }
        first_name.get_or_insert_with(|| String::from_utf8_lossy(reader.name()).into_owned());
    }
    match (name, first_name) {
        (None, _) => Ok(Vec::new()),
        (Some(name), None) => bail!("{}: no record is named {name}; it is empty", reader.label()),
        (Some(name), Some(first)) => {
            bail!("{}: no record is named {name}; the first is {first}", reader.label())
        }
    }
}

fn serve<S: Letter>(
    text: Vec<S>,
    questions: impl Read,
    args: &Args,
    context: &Context,
) -> Result<()> {
    let index = Index::new(&text).with_context(|| label(&args.input))?;
    drop(text);
    let mut questions = BufReader::with_capacity(64 << 10, questions);
    let mut table = context.table(&["answer"]);
    let mut line = Vec::new();
    for number in 1_u64.. {
        // Whoever sends the next line may be waiting for the answers so far.
        if !questions.buffer().contains(&b'\n') {
            table.flush()?;
        }
        let place = || format!("{}, line {number}", label(&args.queries));
        line.clear();
        let mut limited = questions.by_ref().take(LONGEST_LINE as u64 + 1);
        if limited.read_until(b'\n', &mut line).with_context(place)? == 0 {
            break;
        }
        ensure!(
            line.len() <= LONGEST_LINE,
            "{}: over {LONGEST_LINE} bytes with no LF are no question",
            place()
        );
        if let Some(question) = Question::parse(&line).with_context(place)? {
            question.answer(&index, args.progressions, &mut table).with_context(place)?;
        }
        table.write(b"\n")?;
    }
    Ok(table.finish()?)
}
