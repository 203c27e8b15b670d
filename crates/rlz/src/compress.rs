//! From a file to its blocks, on several threads.

use std::io::{Read, Write};

use stringkin_mem::{Alphabet, Grammar, Index, Occurrence, Searcher, Strand};
use stringkin_seqio::rows::{Rows, in_order};
use stringkin_seqio::{InFile, ReadOptions, Result, Source, refuse};

use crate::block::{BLOCK_LEN, Block};
use crate::file::FileWriter;
use crate::reference::{Phrase, Reference};

/// A shorter match of DNA costs more as a copy than as literals, and takes longest to find.
const SHORTEST_MEM: usize = 19;

/// The settings of [`compress`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
#[must_use]
pub struct Options {
    fewest: bool,
    reading: ReadOptions,
}

impl Options {
    /// For DNA, from the MEMs of 19 bases or more, and on all cores.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether DNA too starts from the fewest phrases. That is slower, and seldom smaller.
    pub fn fewest(self, fewest: bool) -> Self {
        Self { fewest, ..self }
    }

    /// The most threads to use; 0 reads as 1. The file does not depend on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { reading: self.reading.threads(threads), ..self }
    }
}

/// What [`compress`] has read and written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sizes {
    input_len: u64,
    file_len: u64,
}

impl Sizes {
    /// The bytes of the input.
    pub fn input_len(&self) -> u64 {
        self.input_len
    }

    /// The bytes of the RLZ file.
    pub fn file_len(&self) -> u64 {
        self.file_len
    }
}

/// Writes `source` to `out` as an RLZ file. Each block is unpacked and compared before it is written.
///
/// # Errors
///
/// If reading or writing fails, or the index proves damaged.
pub fn compress(
    reference: &Index,
    mut source: Source,
    options: Options,
    out: impl Write + Send,
) -> Result<Sizes> {
    let (grammar, name) = (reference.grammar(), source.label().to_owned());
    let records = &Reference::new(grammar)?;
    let is_fewest = options.fewest || grammar.alphabet() != Alphabet::Dna;
    let parse = if is_fewest { fewest_phrases } else { pieces_of_mems };
    let (mut writer, mut input_len) = (FileWriter::new(out, records)?, 0);
    let read = |bytes: &mut Vec<u8>| {
        bytes.clear();
        input_len +=
            source.by_ref().take(BLOCK_LEN as u64).read_to_end(bytes).in_file(&name)? as u64;
        Ok(!bytes.is_empty())
    };
    in_order(
        options.reading.thread_count(),
        &Vec::new(),
        |frame| writer.push(frame),
        read,
        || {
            let mut searcher =
                reference.searcher(stringkin_mem::Options::new().min_len(SHORTEST_MEM));
            move |bytes: &mut Vec<u8>, rows: &mut Rows<Vec<u8>>| {
                let block =
                    Block::pack(bytes, records, |letters| parse(grammar, letters, &mut searcher))?;
                // The user may well delete the input.
                if block.unpack(records, &mut Vec::with_capacity(bytes.len())).is_err() {
                    refuse!(
                        Malformed,
                        _,
                        "a block does not unpack to its input; the index is damaged, or this is a bug"
                    );
                }
                *rows.part() = block.frame();
                Ok(())
            }
        },
    )?;
    Ok(Sizes { input_len, file_len: writer.finish()? })
}

fn position(grammar: &Grammar, occurrence: Occurrence) -> u64 {
    grammar.record(occurrence.record()).start() + occurrence.start()
}

fn fewest_phrases(
    grammar: &Grammar,
    letters: &[u8],
    searcher: &mut Searcher,
) -> Result<Vec<Phrase>> {
    let found = searcher.try_phrases(letters)?.into_iter().filter_map(|phrase| {
        let occurrence = phrase.occurrence()?;
        let reverse = occurrence.strand() == Strand::Reverse;
        Some(Phrase { span: phrase.span(), position: position(grammar, occurrence), reverse })
    });
    Ok(found.collect())
}

/// The fewest pieces of the searcher's MEMs that cover all that those cover.
fn pieces_of_mems(
    grammar: &Grammar,
    letters: &[u8],
    searcher: &mut Searcher,
) -> Result<Vec<Phrase>> {
    let mems = searcher.try_mems(letters)?;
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
        let position = position(grammar, mem.occurrence()) + skipped as u64;
        phrases.push(Phrase { span, position, reverse });
    }
    Ok(phrases)
}
