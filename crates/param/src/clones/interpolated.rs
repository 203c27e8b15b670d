//! Strings with code inside them, whose own quotes do not end the string.

use super::Language;
use super::literals::count;

/// How a kind of string is written.
pub(super) struct Form<'t> {
    /// Where its content starts.
    start: usize,
    quote: &'t [u8],
    /// What stands before code.
    opener: &'static [u8],
    has_escapes: bool,
    spans_lines: bool,
}

impl<'t> Form<'t> {
    /// That of the string at the start of `text`, if it may hold code. `plain` is its length if it has none.
    pub(super) fn of(text: &'t [u8], plain: usize, language: Language) -> Option<Self> {
        use Language::*;
        let (prefix, rest) =
            text.split_at(count(&text[..plain.min(4)], |byte| !b"\"'`/".contains(&byte)));
        let (&mark, has) = (rest.first()?, |signs: &[u8]| prefix.iter().any(|b| signs.contains(b)));
        let is_long = mark != b'`' && !has(b"@") && rest.starts_with(&[mark; 3]);
        let (opener, has_escapes): (&[u8], _) = match (language, mark) {
            (JavaScript, b'`') => (b"${", true),
            (Kotlin, b'"') => (b"${", !is_long),
            (Swift, b'"') if prefix.is_empty() => (b"\\(", true),
            (CSharp, b'"') if has(b"$") && !is_long => (b"{", !has(b"@")),
            (Python, _) if has(b"ftFT") => (b"{", true),
            _ => return None,
        };
        memchr::memchr(opener[0], &text[..plain])?;
        let quote = &rest[..if is_long { 3 } else { 1 }];
        let spans_lines = is_long || mark == b'`' || has(b"@");
        Some(Self { start: prefix.len() + quote.len(), quote, opener, has_escapes, spans_lines })
    }

    /// The length of the string, or else how far it was read. `code` gets the text after an opener and
    /// whether a colon there begins a format, and tells the same of the code with its last sign.
    pub(super) fn measure(
        &self,
        text: &[u8],
        mut code: impl FnMut(&[u8], bool) -> Result<usize, usize>,
    ) -> Result<usize, usize> {
        let (mut at, has_braces) = (self.start, self.opener == b"{");
        // The formats that are open, as in `{x:>{width}}`.
        let mut formats = 0_usize;
        loop {
            at += match text[at..] {
                [] => return Err(at),
                [b'\n' | b'\r', ..] if !self.spans_lines => return Err(at),
                [b'}', ..] if formats > 0 => {
                    formats -= 1;
                    1
                }
                [b'{', b'{', ..] if has_braces && formats == 0 => 2,
                [b'"', b'"', ..] if has_braces && !self.has_escapes => 2,
                [byte, ..] if byte == self.opener[0] && text[at..].starts_with(self.opener) => {
                    let start = at + self.opener.len();
                    let len = code(&text[start..], has_braces).map_err(|len| start + len)?;
                    formats += usize::from(text[start + len - 1] == b':');
                    self.opener.len() + len
                }
                [b'\\', b'\r', b'\n', ..] if self.has_escapes => 3,
                [b'\\', next, ..] if self.has_escapes && !(has_braces && next == b'{') => 2,
                [byte, ..] if byte == self.quote[0] && text[at..].starts_with(self.quote) => {
                    // Without escapes, only the last three of a row of quotes close a long string.
                    let row = count(&text[at..], |other| other == byte);
                    return Ok(at + if self.has_escapes { self.quote.len() } else { row });
                }
                _ => 1,
            };
        }
    }
}
