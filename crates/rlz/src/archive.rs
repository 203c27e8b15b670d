//! From an RLZ file back to its input.

use std::io::Write;
use std::path::Path;

use stringkin_mem::{Alphabet, Grammar};
use stringkin_search::load_grammar_as;
use stringkin_seqio::{InFile, ReadOptions, Result, Source, label, refuse};

use crate::block::Block;
use crate::file::FileReader;
use crate::reference::Reference;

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
    /// Those of [`load_grammar`](stringkin_search::load_grammar), and if it is the wrong reference.
    pub fn load_reference(&self, path: impl AsRef<Path>, options: ReadOptions) -> Result<Grammar> {
        let grammar = load_grammar_as(&path, self.alphabet, options)?;
        self.reader
            .check_reference(&Reference::new(&grammar)?, &label(path))
            .in_file(&self.label)?;
        Ok(grammar)
    }

    /// Writes the bytes that the file was made from. No block is written before its checksums hold.
    ///
    /// # Errors
    ///
    /// If `reference` has other letters or records than the one that was used, the file is damaged, or
    /// writing fails.
    pub fn decompress(mut self, reference: &Grammar, mut out: impl Write) -> Result<()> {
        let (records, name) = (Reference::new(reference)?, &self.label);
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
