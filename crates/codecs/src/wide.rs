//! UTF-16 and UTF-32, as Windows programs save text, turned into UTF-8.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use crate::stream::{Stream, read_some};

/// `bytes` as UTF-8 if they are UTF-16 or UTF-32, and otherwise as they are.
///
/// ```
/// assert_eq!(*stringkin_codecs::to_utf8(b"h\0i\0"), *b"hi");
/// ```
pub fn to_utf8(bytes: &[u8]) -> Cow<'_, [u8]> {
    let Some(wide) = Wide::detect(bytes) else { return Cow::Borrowed(bytes) };
    let mut decoded = Vec::new();
    wide.decode(bytes, &mut decoded);
    Cow::Owned(decoded)
}

/// An encoding whose units are wider than a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wide {
    unit_len: usize,
    big_endian: bool,
}

impl Wide {
    /// The encoding in which `head` begins with a byte-order mark or two ASCII characters.
    pub fn detect(head: &[u8]) -> Option<Self> {
        let encodings = [(4, false), (4, true), (2, false), (2, true)];
        let ascii = |unit| (1..128).contains(&unit);
        encodings.map(|(unit_len, big_endian)| Self { unit_len, big_endian }).into_iter().find(
            |wide| {
                let mut units = wide.units(head);
                let first = units.next();
                first == Some(0xFEFF) || first.is_some_and(ascii) && units.next().is_some_and(ascii)
            },
        )
    }

    fn units(self, bytes: &[u8]) -> impl Iterator<Item = u32> {
        let push = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        bytes.chunks_exact(self.unit_len).map(move |unit| {
            if self.big_endian { unit.iter().fold(0, push) } else { unit.iter().rfold(0, push) }
        })
    }

    /// Appends the whole characters of `bytes` to `out`, and returns how many bytes they took.
    fn decode(self, bytes: &[u8], out: &mut Vec<u8>) -> usize {
        let mut used = 0;
        let mut units = self.units(bytes).peekable();
        while let Some(mut code) = units.next() {
            if self.unit_len == 2 && (0xD800..0xDC00).contains(&code) {
                if units.peek().is_none() {
                    break;
                }
                if let Some(low) = units.next_if(|low| (0xDC00..0xE000).contains(low)) {
                    code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
                    used += self.unit_len;
                }
            }
            used += self.unit_len;
            let character = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
            out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
        used
    }

    /// The text of `stream` in UTF-8.
    pub fn decoder(self, stream: Stream) -> Stream {
        let raw = vec![0; 32 << 10];
        Box::new(Decoder { wide: self, stream, raw, kept: 0, decoded: Cursor::default() })
    }
}

struct Decoder {
    wide: Wide,
    stream: Stream,
    raw: Vec<u8>,
    /// Bytes at the start of `raw` that belong to an unfinished character.
    kept: usize,
    decoded: Cursor<Vec<u8>>,
}

impl Read for Decoder {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.position() == self.decoded.get_ref().len() as u64 {
            let filled = match read_some(&mut self.stream, &mut self.raw[self.kept..])? {
                0 if self.kept == 0 => return Ok(0),
                0 => {
                    let bits = 8 * self.wide.unit_len;
                    let cause = format!("the UTF-{bits} text ends inside a character");
                    return Err(io::Error::new(
                        io::ErrorKind::InvalidData,
                        cause + "; the file may be cut off",
                    ));
                }
                read => self.kept + read,
            };
            self.decoded.set_position(0);
            self.decoded.get_mut().clear();
            let used = self.wide.decode(&self.raw[..filled], self.decoded.get_mut());
            self.raw.copy_within(used..filled, 0);
            self.kept = filled - used;
        }
        self.decoded.read(buffer)
    }
}
