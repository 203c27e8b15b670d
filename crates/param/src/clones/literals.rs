//! Where words, comments, numbers and strings end.
//!
//! Each function takes the text from the start of the item on, and returns the item's length. An
//! item that is never closed ends with its line or, if it may span lines, with the text.

use memchr::{memchr2, memmem};

use super::Language;

pub(super) const fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 0x80..)
}

pub(super) fn count(text: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    text.iter().take_while(|&&byte| wanted(byte)).count()
}

/// A name or a keyword. A no-break space ends it.
#[inline]
pub(super) fn word(text: &[u8]) -> usize {
    static IS_ASCII_WORD: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0);
        while byte < 128 {
            table[byte as usize] = is_word(byte);
            byte += 1;
        }
        table
    };
    let mut len = 1;
    loop {
        len += count(&text[len..], |byte| IS_ASCII_WORD[usize::from(byte)]);
        match text[len..] {
            [0xC2, 0xA0, ..] | [0..0x80, ..] | [] => return len,
            _ => len += 1,
        }
    }
}

/// Up to 16 spaces, counted without a branch for each.
#[inline]
pub(super) fn spaces(text: &[u8]) -> usize {
    text.first_chunk().map_or(0, |&chunk| {
        (u128::from_le_bytes(chunk) ^ u128::from_le_bytes([b' '; 16])).trailing_zeros() as usize / 8
    })
}

pub(super) fn line(text: &[u8]) -> usize {
    memchr2(b'\n', b'\r', text).unwrap_or(text.len())
}

/// Up to and including the first `close` from `from` on.
fn through(text: &[u8], from: usize, close: &[u8]) -> usize {
    memmem::find(&text[from..], close).map_or(text.len(), |at| from + at + close.len())
}

pub(super) fn block_comment(text: &[u8], language: Language) -> usize {
    if !matches!(language, Language::Rust | Language::Kotlin | Language::Swift) {
        return through(text, 2, b"*/");
    }
    let (mut at, mut depth) = (2, 1usize);
    while depth > 0 && at < text.len() {
        (at, depth) = match text[at..] {
            [b'/', b'*', ..] => (at + 2, depth + 1),
            [b'*', b'/', ..] => (at + 2, depth - 1),
            _ => (at + 1, depth),
        };
    }
    at
}

pub(super) fn number(text: &[u8], language: Language) -> usize {
    let exponent = if matches!(text, [b'0', b'x' | b'X', ..]) { b'p' } else { b'e' };
    let mut at = 1;
    loop {
        at += match text[at..] {
            [byte, ..] if byte.is_ascii_alphanumeric() || byte == b'_' => 1,
            [b'.', b'0'..=b'9', ..] => 2,
            // A last dot, unless it begins a range or a method call.
            [b'.', next, ..] if next != b'.' && !is_word(next) => return at + 1,
            [b'+' | b'-', b'0'..=b'9', ..] if text[at - 1].to_ascii_lowercase() == exponent => 2,
            [b'\'', next, ..] if language == Language::C && next.is_ascii_hexdigit() => 2,
            _ => return at,
        };
    }
}

/// A string with backslash escapes, opened and closed by `quote`.
fn escaped(text: &[u8], quote: &[u8], spans_lines: bool) -> usize {
    let mut at = quote.len();
    while at < text.len() {
        at += match text[at..] {
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', _, ..] => 2,
            [b'\n' | b'\r', ..] if !spans_lines => break,
            [byte, ..] if byte == quote[0] && text[at..].starts_with(quote) => {
                return at + quote.len();
            }
            [_, ref rest @ ..] if spans_lines => {
                1 + memchr2(b'\\', quote[0], rest).unwrap_or(rest.len())
            }
            _ => 1,
        };
    }
    at
}

/// A literal that begins with a quotation mark or a backtick.
pub(super) fn quoted(text: &[u8], language: Language) -> Option<usize> {
    use Language::*;
    Some(match (language, text) {
        (Python, [b'\'', b'\'', b'\'', ..]) | (Python | Java | Swift, [b'"', b'"', b'"', ..]) => {
            escaped(text, &text[..3], true)
        }
        (Kotlin | CSharp, [b'"', b'"', b'"', ..]) => {
            let open = if language == CSharp { count(text, |byte| byte == b'"') } else { 3 };
            let end = through(text, open, &text[..open]);
            end + count(&text[end..], |byte| byte == b'"')
        }
        (Go, [b'`', ..]) => through(text, 1, b"`"),
        (JavaScript, [b'`', ..]) => escaped(text, b"`", true),
        (Kotlin | Swift, [b'`', ..]) => escaped(text, b"`", false),
        (_, [b'`', ..]) => return None,
        (Rust, [b'"', ..]) => escaped(text, b"\"", true),
        (Rust, _) => character_or_lifetime(text),
        _ => escaped(text, &text[..1], false),
    })
}

/// Whether what begins like a string is a lifetime, or a name in backticks.
pub(super) fn is_quoted_name(token: &[u8], language: Language) -> bool {
    match language {
        Language::Rust => token.starts_with(b"'") && !token.ends_with(b"'"),
        Language::Kotlin | Language::Swift => token.starts_with(b"`"),
        _ => false,
    }
}

fn character_or_lifetime(text: &[u8]) -> usize {
    match 1 + count(&text[1..], is_word) {
        1 => escaped(text, b"'", false),
        end => end + usize::from(text.get(end) == Some(&b'\'')),
    }
}

/// A string whose first `prefix` bytes, a word or a sign, say what kind it is.
pub(super) fn prefixed(text: &[u8], prefix: usize, language: Language) -> Option<usize> {
    use Language::*;
    let (word, rest) = text.split_at(prefix);
    let len = match (language, word, rest) {
        (Rust, b"r" | b"br" | b"cr", [b'"' | b'#', ..]) | (Swift, b"", [b'#', ..]) => fenced(rest)?,
        (Rust, b"b" | b"c", [b'"', ..]) | (Rust, b"b", [b'\'', ..]) => quoted(rest, language)?,
        (C, b"R" | b"LR" | b"uR" | b"UR" | b"u8R", [b'"', ..]) => delimited(rest)?,
        (C, b"L" | b"u" | b"U" | b"u8" | b"@", [b'"' | b'\'', ..]) => quoted(rest, language)?,
        (CSharp, b"@" | b"$@" | b"@$", [b'"', ..]) => verbatim(rest),
        (CSharp, b"$" | b"$$", [b'"', ..]) => quoted(rest, language)?,
        (Python, [_] | [_, _], [b'"' | b'\'', ..])
            if word.iter().all(|letter| b"bfrtuBFRTU".contains(letter)) =>
        {
            quoted(rest, language)?
        }
        _ => return None,
    };
    Some(prefix + len)
}

/// `#"…"#`, with up to 255 hashes.
fn fenced(text: &[u8]) -> Option<usize> {
    let hashes = count(&text[..text.len().min(255)], |byte| byte == b'#');
    let close = || [b"\"", &text[..hashes]].concat();
    (text.get(hashes) == Some(&b'"')).then(|| through(text, hashes + 1, &close()))
}

/// C++'s `"tag(…)tag"`, with a tag of up to 16 characters.
fn delimited(text: &[u8]) -> Option<usize> {
    let open = text.iter().take(18).position(|&byte| byte == b'(')?;
    Some(through(text, open + 1, &[b")", &text[1..open], b"\""].concat()))
}

/// C#'s string without escapes, in which two quotation marks stand for one.
fn verbatim(text: &[u8]) -> usize {
    let mut end = 0;
    while text.get(end) == Some(&b'"') {
        end = through(text, end + 1, b"\"");
    }
    end
}

/// A JavaScript regular expression, with its flags.
pub(super) fn regular_expression(text: &[u8]) -> usize {
    let (mut at, mut in_class) = (1, false);
    while at < text.len() {
        match text[at..] {
            [b'\n' | b'\r', ..] => break,
            [b'\\', next, ..] if next != b'\n' && next != b'\r' => at += 1,
            [b'[', ..] => in_class = true,
            [b']', ..] => in_class = false,
            [b'/', ..] if !in_class => return at + 1 + count(&text[at + 1..], is_word),
            _ => {}
        }
        at += 1;
    }
    at
}
