//! Cuts source text into fixed tokens and parameters, in linear time. It accepts any bytes.

use std::iter::FusedIterator;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use memchr::memchr2_iter;
use rustc_hash::FxHashSet;

use super::Language;
use super::language::Keywords;
use super::literals::{self, count, is_word};

/// Signs of two or three characters. `>>` is not one, as it closes two lists of type arguments
/// with or without a space.
pub(super) const OPERATORS: &str = "!= !== %= && &&= &= ** **= *= ++ += -- -= -> .. ... ..= // //= \
    /= :: := << <<= <= <=> == === => >= >>= ?. ?? ??= ^= |= || ||=";

static OPERATOR_SET: LazyLock<FxHashSet<&[u8]>> =
    LazyLock::new(|| OPERATORS.split(' ').map(str::as_bytes).collect());

/// Words that are fixed after a `#` in C, besides its keywords.
pub(super) const DIRECTIVES: &str =
    "define elif endif error ifdef ifndef import include pragma undef";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A keyword or a sign.
    Fixed,
    Name,
    Number,
    /// A string, a character or a regular expression.
    String,
}

/// A keyword, a sign, an identifier or a literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    text: &'a [u8],
    pub(super) kind: Kind,
    first_line: usize,
    last_line: usize,
}

impl<'a> Token<'a> {
    /// Its bytes in the source. Never empty.
    pub fn text(&self) -> &'a [u8] {
        self.text
    }

    /// Whether it is a keyword or a sign, and so cannot be renamed.
    pub fn is_fixed(&self) -> bool {
        self.kind == Kind::Fixed
    }

    /// Its first and last line, counted from 1. Lines end with LF, CR or both.
    pub fn lines(&self) -> RangeInclusive<usize> {
        self.first_line..=self.last_line
    }
}

/// The iterator that [`tokenize`] returns.
#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    language: Language,
    keywords: &'static Keywords,
    rest: &'a [u8],
    line: usize,
    previous: Option<(&'a [u8], Kind)>,
}

/// The tokens of `text`, without its comments and layout.
///
/// ```
/// use stringkin_param::clones::{Language, tokenize};
///
/// let tokens = tokenize(Language::Rust, b"let n = 1.5; // one and a half");
/// let names: Vec<_> = tokens.filter(|token| !token.is_fixed()).map(|token| token.text()).collect();
/// assert_eq!(names, [&b"n"[..], b"1.5"]);
/// ```
pub fn tokenize(language: Language, text: &[u8]) -> Tokens<'_> {
    let keywords = language.syntax().keyword_set();
    let mut tokens = Tokens { language, keywords, rest: text, line: 1, previous: None };
    if text.starts_with(b"#!/") {
        tokens.rest = &text[literals::line(text)..];
    }
    tokens
}

impl Tokens<'_> {
    #[inline(always)]
    fn skip_layout(&mut self) {
        let python = self.language == Language::Python;
        loop {
            let len = match self.rest {
                [b'\r', b'\n', ..] => 1,
                [b'\n' | b'\r', ..] => {
                    self.line += 1;
                    1
                }
                [0..=b' ', ..] => literals::spaces(self.rest).max(1),
                [b'\\', b'\n' | b'\r', ..] => 1,
                // A no-break space, and a byte-order mark.
                [0xC2, 0xA0, ..] => 2,
                [0xEF, 0xBB, 0xBF, ..] => 3,
                [b'#', ..] if python => literals::line(self.rest),
                [b'/', b'/', ..] if !python => literals::line(self.rest),
                [b'/', b'*', ..] if !python => {
                    let len = literals::block_comment(self.rest, self.language);
                    self.line += self.line_ends(len);
                    len
                }
                _ => return,
            };
            self.rest = &self.rest[len..];
        }
    }

    fn line_ends(&self, len: usize) -> usize {
        let ends = memchr2_iter(b'\n', b'\r', &self.rest[..len]);
        ends.filter(|&at| !self.rest[at..].starts_with(b"\r\n")).count()
    }

    #[inline(always)]
    fn measure(&self) -> Option<(usize, Kind)> {
        let (text, language) = (self.rest, self.language);
        let string = match *text {
            [] => return None,
            [b'.', ..] if self.follows_operand() && language == Language::Rust => None,
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
                return Some((literals::number(text, language), Kind::Number));
            }
            [b'"' | b'\'' | b'`', ..] => literals::quoted(text, language),
            [b'#', ..] => literals::prefixed(text, 0, language),
            [b'@', b'$', ..] | [b'$', b'@', ..] if language == Language::CSharp => {
                literals::prefixed(text, 2, language)
            }
            [b'@', ..] => literals::prefixed(text, 1, language),
            [b'/', ..] if self.starts_regular_expression() => {
                Some(literals::regular_expression(text))
            }
            [byte, ..] if is_word(byte) => return Some(self.word()),
            _ => None,
        };
        Some(string.map_or_else(|| (self.sign(), Kind::Fixed), |len| (len, Kind::String)))
    }

    fn word(&self) -> (usize, Kind) {
        let (text, language) = (self.rest, self.language);
        let len = literals::word(text);
        if let Some(b'"' | b'\'' | b'#') = text.get(len) {
            if let Some(len) = literals::prefixed(text, len, language) {
                return (len, Kind::String);
            } else if language == Language::Rust && text.starts_with(b"r#") {
                return (2 + count(&text[2..], is_word), Kind::Name);
            }
        }
        let word = &text[..len];
        let is_directive = language == Language::C
            && self.previous.is_some_and(|(text, _)| text == b"#")
            && DIRECTIVES.split(' ').any(|directive| directive.as_bytes() == word);
        (len, if is_directive || self.keywords.contains(word) { Kind::Fixed } else { Kind::Name })
    }

    fn sign(&self) -> usize {
        if matches!(self.rest[0], b'(' | b')' | b',' | b';' | b'[' | b']' | b'{' | b'}')
            || self.rest.get(1).is_none_or(|&next| !next.is_ascii_punctuation())
        {
            return 1;
        }
        let is_operator =
            |&len: &usize| self.rest.get(..len).is_some_and(|s| OPERATOR_SET.contains(s));
        [3, 2].into_iter().find(is_operator).unwrap_or(1)
    }

    fn follows_operand(&self) -> bool {
        self.previous.is_some_and(|(text, kind)| {
            kind != Kind::Fixed
                || matches!(text, b")" | b"]" | b"}" | b"++" | b"--" | b"this" | b"self")
        })
    }

    /// A slash after an operand divides, and one after `<` closes a JSX element.
    fn starts_regular_expression(&self) -> bool {
        self.language == Language::JavaScript
            && !self.follows_operand()
            && self.previous.is_none_or(|(text, _)| text != b"<")
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Token<'a>> {
        self.skip_layout();
        let (len, mut kind) = self.measure()?;
        let first_line = self.line;
        let (text, rest) = self.rest.split_at(len);
        if kind == Kind::String {
            self.line += self.line_ends(len);
            if literals::is_quoted_name(text, self.language) {
                kind = Kind::Name;
            }
        }
        self.rest = rest;
        self.previous = Some((text, kind));
        Some(Token { text, kind, first_line, last_line: self.line })
    }
}

impl FusedIterator for Tokens<'_> {}
