//! From an RLZ file back to its input.

use std::io::Write;
use std::path::Path;

use stringkin_mem::{Alphabet, Grammar};

use super::block::Block;
use super::file::FileReader;
use super::reference::Records;
use crate::Result;
use crate::collector::Loaded;
use crate::error::{InFile, refuse};
use crate::names::label;
use crate::options::ReadOptions;
use crate::read::Source;

/// An RLZ file whose header has been read.
#[derive(Debug)]
pub struct Archive {
    reader: FileReader<Source>,
    alphabet: Alphabet,
    label: String,
}

impl Archive {
    /// Reads and checks the header.
    ///
    /// # Errors
    ///
    /// If this is no RLZ file, or a damaged or newer one.
    pub fn new(source: Source) -> Result<Self> {
        let label = source.label().to_owned();
        let reader = FileReader::new(source).in_file(&label)?;
        Ok(Self { alphabet: reader.alphabet().in_file(&label)?, reader, label })
    }

    /// The alphabet of the reference that it was made with.
    pub fn alphabet(&self) -> Alphabet {
        self.alphabet
    }

    /// Opens an index, or reads any other file as it was read for compressing.
    ///
    /// # Errors
    ///
    /// Those of [`load_grammar`](crate::load_grammar), and if it is the wrong reference.
    pub fn load_reference(&self, path: impl AsRef<Path>, options: ReadOptions) -> Result<Grammar> {
        let as_before = options.alphabet(options.alphabet.unwrap_or(self.alphabet));
        let grammar = match Loaded::new(path.as_ref(), as_before)? {
            Loaded::Index(opened) => opened.with_options(options).into_grammar()?,
            Loaded::Collected(grammar) => grammar,
        };
        self.reader.check_reference(&Records::new(&grammar), &label(path)).in_file(&self.label)?;
        Ok(grammar)
    }

    /// Writes the bytes that the file was made from. No block is written before its checksums hold.
    ///
    /// # Errors
    ///
    /// If `reference` has other letters or records than the one that was used, the file is damaged, or
    /// writing fails.
    pub fn decompress(mut self, reference: &Grammar, mut out: impl Write) -> Result<()> {
        let (records, name) = (Records::new(reference), &self.label);
        self.reader.check_reference(&records, "the collection").in_file(name)?;
        let (mut block, mut bytes) = (Block::default(), Vec::new());
        while self.reader.read_block(&mut block).in_file(name)? {
            bytes.clear();
            if block.unpack(&records, &mut bytes).is_err() {
                refuse!(
                    Malformed,
                    name,
                    "the file or its reference is damaged: a block does not unpack rightly"
                );
            }
            out.write_all(&bytes)?;
        }
        Ok(out.flush()?)
    }
}
