//! A stream that is read by a thread of its own, so that unpacking overlaps the work on its bytes.

use std::io::{self, Cursor, Read};
use std::sync::mpsc::{Receiver, sync_channel};

use crate::stream::Stream;

const CHUNK_LEN: u64 = 256 << 10;
const CHUNKS_AHEAD: usize = 4;

/// The same bytes and errors. The thread ends with them, or soon after the result is dropped.
pub fn read_ahead(stream: Stream) -> Stream {
    // The stream follows the thread, so that it is still here if that cannot be started.
    let ((hand_over, handed), (send, chunks)) =
        (sync_channel::<Stream>(1), sync_channel(CHUNKS_AHEAD));
    let work = move || {
        let mut stream = handed.recv().ok()?;
        loop {
            let mut chunk = Vec::with_capacity(CHUNK_LEN as usize);
            let read = stream.by_ref().take(CHUNK_LEN).read_to_end(&mut chunk);
            if !chunk.is_empty() {
                send.send(Ok(chunk)).ok()?;
            }
            if !matches!(read, Ok(1..)) {
                drop(stream);
                return send.send(read.map(|_| Vec::new())).ok();
            }
        }
    };
    let _ = stringkin_core::internal::spawn(work);
    match hand_over.send(stream) {
        Ok(()) => Box::new(Ahead { chunks, chunk: Cursor::default() }),
        Err(returned) => returned.0,
    }
}

struct Ahead {
    /// An empty one is the end.
    chunks: Receiver<io::Result<Vec<u8>>>,
    chunk: Cursor<Vec<u8>>,
}

impl Read for Ahead {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            let next = self.chunks.recv().map_err(|_| io::Error::other("its reader has stopped"));
            self.chunk = Cursor::new(next??);
        }
        self.chunk.read(buffer)
    }
}
