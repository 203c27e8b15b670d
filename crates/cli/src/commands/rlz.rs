//! `stringkin rlz`

use std::io::{Read, Write};
use std::ops::Range;
use std::path::PathBuf;

use anyhow::{Context as _, Result, anyhow, ensure};
use stringkin_mem::{Grammar, Occurrence, Options, RecordId, Searcher, Strand};

use crate::Context;
use crate::collection::{
    BATCH_LEN, MATCH_COLUMNS, Queries, ReferenceArgs, alphabet_of, place, record_starts,
};
use crate::input::{Alphabet, Batch, Source, label};
use crate::output::{AtomicFile, note};
use crate::parallel::{JobOutput, Sink, in_order};
use crate::rlz::{BLOCK_LEN, Block, FileReader, FileWriter, Phrase, Reference};

/// Compress a file as copies from a reference collection (relative Lempel-Ziv)
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Compress(Compress),
    Decompress(Decompress),
    Phrases(Phrases),
}

/// Compress a file against a reference
///
/// Any file comes back byte for byte: headers, line breaks, case, N and quality values too. A gzip,
/// zstd, xz or bzip2 file is unpacked first, and its content is what comes back. The reference is
/// needed again to decompress. A summary goes to standard error.
#[derive(clap::Args)]
struct Compress {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// The file to compress; `-` is standard input
    input: PathBuf,

    /// The RLZ file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    /// For DNA too, start from the fewest phrases rather than from the MEMs of 19 bases or more;
    /// slower, and seldom smaller
    #[arg(long)]
    fewest: bool,

    /// Take a compressed input as it is, without unpacking it
    #[arg(long)]
    raw: bool,
}

/// Print the bytes that an RLZ file was made from
///
/// The reference may be an index or a sequence file, whichever was used to compress: its records
/// must have the same symbols in the same order. Any other reference is refused, and so is a file
/// that is cut off or altered.
#[derive(clap::Args)]
struct Decompress {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// The RLZ file; `-` is standard input
    file: PathBuf,

    /// Write to this file, once all is checked, instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

/// Print the fewest phrases from the reference that cover each record
///
/// Columns: query, start, end, target, target_start, strand, as for `mem`. The last three are `*`
/// for a symbol that the reference lacks.
#[derive(clap::Args)]
struct Phrases {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// FASTA, FASTQ or text, plain or compressed; `-` is standard input
    input: PathBuf,

    /// Take phrases only from the forward strand
    #[arg(long)]
    forward: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    match args.action {
        Action::Compress(args) => compress(&args, context),
        Action::Decompress(args) => decompress(args, context),
        Action::Phrases(args) => phrases(&args, context),
    }
}

fn compress(args: &Compress, context: &Context) -> Result<()> {
    let mut file = AtomicFile::create(&args.output, [&args.reference.reference, &args.input])?;
    let mut source =
        if args.raw { Source::open_raw(&args.input) } else { Source::open(&args.input) }?;
    let index = args.reference.index(context)?;
    let reference = Records::new(index.grammar());
    let (name, unpacked) = (file.label().to_owned(), source.compression());

    let writer = FileWriter::new(&mut file, &reference).context(name.clone())?;
    let mut frames = Frames { writer, name: &name };
    // A shorter match of DNA costs more as a copy than as literals, and takes longest to find.
    let fewest = args.fewest || reference.alphabet() != Alphabet::Dna;
    let mut input_len = 0;
    let read = |bytes: &mut Vec<u8>| {
        bytes.clear();
        let read = source.by_ref().take(BLOCK_LEN as u64).read_to_end(bytes);
        input_len += read.with_context(|| label(&args.input))? as u64;
        Ok(!bytes.is_empty())
    };
    in_order(context.threads(), &mut frames, read, || {
        let (reference, mut searcher) = (&reference, index.searcher(Options::new().min_len(19)));
        move |bytes: &mut Vec<u8>, out: &mut JobOutput| {
            let parse = if fewest { Records::fewest_phrases } else { Records::pieces_of_mems };
            let block =
                reference.pack(bytes, |symbols| parse(reference, symbols, &mut searcher))?;
            *out.buffer() = block.frame();
            Ok(())
        }
    })?;
    let file_len = frames.writer.finish().context(name.clone())?;
    file.commit()?;
    let unpacked = unpacked.map(|codec| format!(" (unpacked from {codec})")).unwrap_or_default();
    note(format_args!("{name}: {input_len} bytes{unpacked} in {file_len}"));
    Ok(())
}

struct Frames<'a> {
    writer: FileWriter<&'a mut AtomicFile>,
    name: &'a str,
}

impl Sink for Frames<'_> {
    fn write(&mut self, frame: &[u8]) -> Result<()> {
        self.writer.push(frame).with_context(|| self.name.to_owned())
    }
}

fn decompress(mut args: Decompress, context: &Context) -> Result<()> {
    let name = label(&args.file);
    let inputs = [&args.reference.reference, &args.file];
    let output = args.output.as_deref().filter(|&path| path != "-");
    let mut file = output.map(|path| AtomicFile::create(path, inputs)).transpose()?;
    let mut reader = FileReader::new(Source::open(&args.file)?).context(name.clone())?;
    // A sequence file must be read as it was for compressing.
    args.reference.unless_index = Some(reader.alphabet().context(name.clone())?);
    let grammar = args.reference.grammar(context)?;
    let reference = Records::new(&grammar);
    reader.check_reference(&reference, &label(&args.reference.reference)).context(name.clone())?;

    let mut table = context.table(&[]);
    let (mut block, mut bytes) = (Block::default(), Vec::new());
    while reader.read_block(&mut block).with_context(|| name.clone())? {
        bytes.clear();
        let damaged = |_| anyhow!("{name}: the file is damaged: a block does not unpack rightly");
        block.unpack(&reference, &mut bytes).map_err(damaged)?;
        match &mut file {
            Some(file) => file.write_all(&bytes).context(file.label().to_owned())?,
            None => table.write(&bytes)?,
        }
    }
    table.finish()?;
    file.map_or(Ok(()), AtomicFile::commit)
}

fn phrases(args: &Phrases, context: &Context) -> Result<()> {
    let inputs = std::slice::from_ref(&args.input);
    Queries::check_exist(inputs)?;
    let index = args.reference.index(context)?;
    let grammar = index.grammar();
    let mut queries = Queries::new(&args.reference, grammar, inputs);
    let mut table = context.table(&MATCH_COLUMNS);
    let read = |batch: &mut Batch| queries.read_batch(batch, BATCH_LEN);
    in_order(context.threads(), &mut table, read, || {
        let mut searcher = index.searcher(Options::new().min_len(1).forward_only(args.forward));
        move |batch: &mut Batch, out: &mut JobOutput| {
            let mut printed = Ok(());
            searcher.phrases_of_each(&Vec::from_iter(batch.sequences()), |i, phrases| {
                let name = batch.name(i);
                if printed.is_ok() {
                    printed = phrases.iter().try_for_each(|phrase| {
                        let Range { start, end } = phrase.span();
                        match phrase.occurrence().map(|occurrence| place(grammar, occurrence)) {
                            Some((target, at, strand)) => {
                                out.row((name, start, end, target, at, strand))
                            }
                            None => out.row((name, start, end, '*', '*', '*')),
                        }
                    });
                }
            });
            printed
        }
    })?;
    table.finish()
}

/// The records of a grammar, end to end.
struct Records<'g> {
    grammar: &'g Grammar,
    ids: Vec<RecordId>,
    starts: Vec<u64>,
}

impl<'g> Records<'g> {
    fn new(grammar: &'g Grammar) -> Self {
        let ids = grammar.records().map(|record| record.id()).collect();
        Self { grammar, ids, starts: record_starts(grammar) }
    }

    /// Where an occurrence starts.
    fn position(&self, occurrence: Occurrence) -> u64 {
        self.starts[occurrence.record().index()] + occurrence.start()
    }

    fn fewest_phrases(&self, symbols: &[u8], searcher: &mut Searcher) -> Vec<Phrase> {
        let found = searcher.phrases(symbols).into_iter().filter_map(|phrase| {
            let occurrence = phrase.occurrence()?;
            let reverse = occurrence.strand() == Strand::Reverse;
            Some(Phrase { span: phrase.span(), position: self.position(occurrence), reverse })
        });
        found.collect()
    }

    /// The fewest pieces of the searcher's MEMs that cover all that those cover.
    fn pieces_of_mems(&self, symbols: &[u8], searcher: &mut Searcher) -> Vec<Phrase> {
        let mems = searcher.mems(symbols);
        let (mut phrases, mut done) = (Vec::new(), 0);
        for (i, mem) in mems.iter().enumerate() {
            // MEMs end in the order in which they start, so the last to start in time goes furthest.
            if mems.get(i + 1).is_some_and(|next| next.span().start <= done) {
                continue;
            }
            let span = mem.span().start.max(done)..mem.span().end;
            let reverse = mem.occurrence().strand() == Strand::Reverse;
            let skipped = if reverse { 0 } else { span.start - mem.span().start };
            done = span.end;
            let position = self.position(mem.occurrence()) + skipped as u64;
            phrases.push(Phrase { span, position, reverse });
        }
        phrases
    }

    /// Packs a block and unpacks it again, since the user may well delete the input.
    fn pack(&self, bytes: &[u8], parse: impl FnOnce(&[u8]) -> Vec<Phrase>) -> Result<Block> {
        let block = Block::pack(bytes, self, parse)?;
        let unpacked = block.unpack(self, &mut Vec::with_capacity(bytes.len()));
        ensure!(
            unpacked.is_ok(),
            "a block does not unpack to its input; this is a bug in stringkin"
        );
        Ok(block)
    }
}

impl Reference for Records<'_> {
    fn alphabet(&self) -> Alphabet {
        alphabet_of(self.grammar)
    }

    fn total_len(&self) -> u64 {
        self.grammar.len()
    }

    fn fingerprint(&self) -> u64 {
        self.grammar.digest()
    }

    fn append(&self, mut range: Range<u64>, out: &mut Vec<u8>) {
        while !range.is_empty() {
            let i = self.starts.partition_point(|&start| start <= range.start) - 1;
            let (id, start) = (self.ids[i], self.starts[i]);
            let end = range.end.min(start + self.grammar.record(id).len());
            let extracted = self.grammar.extract(id, range.start - start..end - start, out);
            extracted.expect("the range lies within the record");
            range.start = end;
        }
    }
}
