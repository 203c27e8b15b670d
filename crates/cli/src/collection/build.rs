//! Gathers sequence files, text files and indexes into one collection.

use std::io::{BufWriter, Write};

use anyhow::{Context as _, Result, bail};
use stringkin_mem::{Builder, Grammar, Index};

use super::{Opened, alphabet_of};
use crate::input::{Alphabet, Reader, label};
use crate::output::{AtomicFile, note};

/// A collection in the making. The first file that holds anything sets the alphabet.
pub(crate) struct Assembly {
    forced: Option<Alphabet>,
    threads: usize,
    started: Option<Started>,
    /// The files without a symbol.
    empty: Vec<String>,
}

struct Started {
    builder: Builder,
    alphabet: Alphabet,
    first_file: String,
}

impl Assembly {
    pub(crate) fn new(forced: Option<Alphabet>, threads: usize) -> Self {
        Self { forced, threads, started: None, empty: Vec::new() }
    }

    pub(crate) fn add(&mut self, file: Opened) -> Result<()> {
        let name = label(file.path);
        if file.is_index() {
            let grammar = file.into_grammar()?;
            return self.builder(alphabet_of(&grammar), &name)?.append(&grammar).context(name);
        }
        let mut reader = match &self.started {
            Some(started) if self.forced.is_none() => {
                Reader::expecting(file.source, started.alphabet, &started.first_file)?
            }
            _ => Reader::new(file.source, self.forced)?,
        };
        let is_blank = reader.evidence() == 0 && !reader.has_headers();
        if is_blank || !reader.next_record()? {
            self.empty.push(name);
            return Ok(());
        }
        let builder = self.builder(reader.alphabet(), &name)?;
        builder.start_source();
        let mut has_symbols = false;
        loop {
            builder.start_record(reader.name()).with_context(|| name.clone())?;
            while let Some(chunk) = reader.next_chunk()? {
                builder.push(chunk).with_context(|| name.clone())?;
                has_symbols = true;
            }
            if !reader.next_record()? {
                break;
            }
        }
        if !has_symbols {
            self.empty.push(name);
        }
        Ok(())
    }

    fn builder(&mut self, alphabet: Alphabet, file: &str) -> Result<&mut Builder> {
        if let Some(asked) = self.forced.filter(|&asked| asked != alphabet) {
            bail!("{file}: the index holds {alphabet}, but --alphabet says {asked}");
        }
        let started = self.started.get_or_insert_with(|| {
            let builder = Builder::new(match alphabet {
                Alphabet::Dna => stringkin_mem::Alphabet::Dna,
                Alphabet::Protein => stringkin_mem::Alphabet::Protein,
                Alphabet::Text => stringkin_mem::Alphabet::Text,
            });
            Started { builder: builder.threads(self.threads), alphabet, first_file: file.into() }
        });
        if started.alphabet != alphabet {
            let Started { first_file, alphabet: held, .. } = started;
            bail!("{file}: the index holds {alphabet}, but {first_file} holds {held}");
        }
        Ok(&mut started.builder)
    }

    /// The collection, unless it has no symbol.
    pub(crate) fn finish(self) -> Result<Grammar> {
        let grammar = self.started.map(|started| started.builder.finish()).transpose()?;
        let Some(grammar) = grammar.filter(|grammar| !grammar.is_empty()) else {
            bail!("{}: empty, so there is nothing to index", self.empty.join(", "));
        };
        self.empty.iter().for_each(|name| note(format_args!("warning: {name}: empty")));
        Ok(grammar)
    }

    /// Writes the collection as an index, and a summary on standard error.
    pub(crate) fn save(self, mut file: AtomicFile) -> Result<()> {
        let threads = self.threads;
        let index = Index::with_threads(self.finish()?, threads);
        let name = file.label().to_owned();
        let mut out = BufWriter::with_capacity(64 << 10, &mut file);
        let bytes = index.write_to(&mut out).and_then(|bytes| out.flush().map(|()| bytes));
        drop(out);
        let bytes = bytes.with_context(|| name.clone())?;
        file.commit()?;
        let grammar = index.grammar();
        let (records, symbols) = (grammar.records().len(), grammar.len());
        note(format_args!(
            "{name}: {records} record{}, {symbols} symbols of {}, in {bytes} bytes",
            if records == 1 { "" } else { "s" },
            alphabet_of(grammar),
        ));
        Ok(())
    }
}
