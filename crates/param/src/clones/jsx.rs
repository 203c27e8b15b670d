//! Where a JSX element ends, and which parts of it are no code.
//!
//! In its text, a quote begins no string and a slash no comment. A `<` that begins an expression may also
//! be TypeScript's, so it is JSX only if a whole element follows.

use super::Language;
use super::literals::{self, is_word};

/// A part of an element that is no code. Its ends are counted from the end of the file.
#[derive(Clone, Copy, Debug)]
pub(super) struct Markup {
    pub(super) start: usize,
    pub(super) end: usize,
    /// Whether it is the value of an attribute, and otherwise tags and text.
    pub(super) is_string: bool,
}

/// What an element needs of the lexer.
pub(super) trait Host {
    /// The length of the code that starts `text`, with its closing brace, or else how far that was read.
    fn code(&mut self, text: &[u8]) -> Result<usize, usize>;

    fn add(&mut self, markup: Markup);
}

pub(super) fn may_start(text: &[u8]) -> bool {
    matches!(*text, [b'<', next, ..] if next == b'>' || is_word(next) && !next.is_ascii_digit())
}

/// The length of the element that starts `text`, or else how far it was read.
pub(super) fn element(text: &[u8], host: &mut impl Host) -> Result<usize, usize> {
    let markup = |start: usize, end: usize, is_string| Markup {
        start: text.len() - start,
        end: text.len() - end,
        is_string,
    };
    // The open elements, and the `<` of the tag and of its type arguments.
    let (mut elements, mut angles) = (0_usize, 0_usize);
    let (mut at, mut since) = (0, 0);
    loop {
        let (rest, in_tag) = (&text[at..], angles > 0);
        if let [b'{', ..] | [b'"' | b'\'', ..] | [b'/', b'/' | b'*', ..] = rest
            && (in_tag || rest[0] == b'{')
        {
            host.add(markup(since, at, false));
            at += match rest {
                [b'{', code @ ..] => 1 + host.code(code).map_err(|len| at + 1 + len)?,
                [b'/', b'/', ..] => literals::line(rest),
                [b'/', ..] => literals::block_comment(rest, Language::JavaScript),
                _ => {
                    let len = 2 + memchr::memchr(rest[0], &rest[1..]).ok_or(text.len())?;
                    host.add(markup(at, at + len, true));
                    len
                }
            };
            since = at;
            continue;
        }
        (at, elements, angles) = match *rest {
            [b'<', ..] if in_tag => (at + 1, elements, angles + 1),
            [b'<', b'/', ..] => (at + 2, elements - 1, 1),
            [b'<', ..] if may_start(rest) => (at + 1, elements + 1, 1),
            [b'/', b'>', ..] if angles == 1 && elements > 0 => (at + 2, elements - 1, 0),
            [b'=', b'>', ..] if angles < 2 => return Err(at),
            [b'>', ..] if in_tag => (at + 1, elements, angles - 1),
            [] | [b'<' | b'}', ..] => return Err(at),
            [byte, ..]
                if angles != 1 || byte <= b' ' || is_word(byte) || b".:-=".contains(&byte) =>
            {
                (at + 1, elements, angles)
            }
            _ => return Err(at),
        };
        if elements == 0 && angles == 0 {
            host.add(markup(since, at, false));
            return Ok(at);
        }
    }
}
