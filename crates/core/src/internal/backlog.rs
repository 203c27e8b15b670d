//! A queue of bytes of any length. What does not fit a fixed amount of memory waits in files without a name.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::Arc;

/// The bytes that may wait in memory, and in each file. A file goes when all of it has been taken.
const PART_LEN: usize = if cfg!(test) { 1 << 20 } else { 64 << 20 };

#[derive(Default)]
pub(super) struct Backlog {
    chunks: VecDeque<Chunk>,
    len: usize,
    in_memory: usize,
}

enum Chunk {
    Memory(Vec<u8>),
    Disk { file: Arc<File>, start: usize, len: usize },
}

impl Backlog {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn push(&mut self, bytes: &[u8]) -> io::Result<()> {
        let chunk = if self.in_memory < PART_LEN {
            self.in_memory += bytes.len();
            Chunk::Memory(bytes.to_vec())
        } else {
            self.store(bytes).map_err(explained)?
        };
        self.len += bytes.len();
        self.chunks.push_back(chunk);
        Ok(())
    }

    fn store(&self, bytes: &[u8]) -> io::Result<Chunk> {
        let last = self.chunks.iter().rev().find_map(|chunk| match chunk {
            Chunk::Disk { file, start, len } => Some((Arc::clone(file), start + len)),
            Chunk::Memory(_) => None,
        });
        let (file, start) = match last.filter(|&(_, end)| end < PART_LEN) {
            Some(last) => last,
            None => (Arc::new(tempfile::tempfile()?), 0),
        };
        (&*file).seek(SeekFrom::Start(start as u64))?;
        (&*file).write_all(bytes)?;
        Ok(Chunk::Disk { file, start, len: bytes.len() })
    }

    /// The bytes of the oldest push. Empty if there is none.
    pub(super) fn pop(&mut self) -> io::Result<Vec<u8>> {
        let bytes = match self.chunks.pop_front() {
            None => Vec::new(),
            Some(Chunk::Memory(bytes)) => {
                self.in_memory -= bytes.len();
                bytes
            }
            Some(Chunk::Disk { file, start, len }) => {
                let mut bytes = vec![0; len];
                (&*file).seek(SeekFrom::Start(start as u64)).map_err(explained)?;
                (&*file).read_exact(&mut bytes).map_err(explained)?;
                bytes
            }
        };
        self.len -= bytes.len();
        Ok(bytes)
    }
}

fn explained(error: io::Error) -> io::Error {
    let folder = std::env::temp_dir();
    let message =
        format!("it is far ahead of another pipe, and cannot wait in {}", folder.display());
    io::Error::new(error.kind(), format!("{message} (TMPDIR): {error}"))
}
