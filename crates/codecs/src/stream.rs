//! What each layer of a source reads from.

use std::io::{self, Read};

/// The bytes of a layer.
pub type Stream = Box<dyn Read + Send>;

/// One read, repeated if a signal interrupts it.
pub fn read_some(stream: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match stream.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}
