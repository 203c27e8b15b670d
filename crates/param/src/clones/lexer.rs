//! Cuts source text into fixed tokens and parameters, in linear time. It accepts any bytes.
//!
//! A string with code inside it and a JSX element are measured by a lexer of their own. If one proves not to
//! be closed, it is read again as a plain string or a sign. The bytes that may be lost in that way are
//! limited, which keeps the time linear.

use std::iter::FusedIterator;
use std::ops::RangeInclusive;
use std::sync::{Arc, LazyLock};

use memchr::memchr2_iter;
use rustc_hash::FxHashSet;

use super::Language;
use super::interpolated::Form;
use super::jsx::{self, Markup};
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

/// The most lexers inside each other.
const DEEPEST: u8 = 48;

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
    nesting: Nesting,
    /// The markup of the last JSX element, and how much of that has been passed.
    markup: (Arc<[Markup]>, usize),
    /// The length of `rest` after that element.
    element_end: usize,
}

/// What a lexer shares with those inside it.
#[derive(Clone, Debug)]
struct Nesting {
    language: Language,
    depth: u8,
    /// The bytes that may still be read in vain.
    patience: usize,
    /// The markup of the element that is being measured.
    found: Vec<Markup>,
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
    let patience = text.len().saturating_mul(8).max(1 << 16);
    let mut tokens = Tokens::new(text, Nesting { language, depth: 0, patience, found: Vec::new() });
    if text.starts_with(b"#!/") {
        tokens.rest = &text[literals::line(text)..];
    }
    tokens
}

impl Nesting {
    /// The length that `measure` finds, if it is worth a try and succeeds.
    fn attempt(
        &mut self,
        measure: impl FnOnce(&mut Self) -> Result<usize, usize>,
    ) -> Option<usize> {
        if self.patience == 0 || self.depth == DEEPEST {
            return None;
        }
        let found = self.found.len();
        let measured = measure(self);
        if let Err(read) = measured {
            self.patience = self.patience.saturating_sub(read);
            self.found.truncate(found);
        }
        measured.ok()
    }

    /// The length of code up to and including a bracket that closes none of its own, or else all of `text`.
    /// If it `has_format`, a colon outside brackets ends it too.
    fn code_len(&mut self, text: &[u8], has_format: bool) -> Result<usize, usize> {
        let found = std::mem::take(&mut self.found);
        let mut inner = Tokens::new(text, Self { depth: self.depth + 1, found, ..*self });
        let mut brackets = 0_usize;
        let last = inner.find(|token| {
            match token.text {
                b"(" | b"[" | b"{" => brackets += 1,
                b")" | b"]" | b"}" if brackets > 0 => brackets -= 1,
                b")" | b"]" | b"}" => return true,
                text => return has_format && brackets == 0 && text[0] == b':',
            }
            false
        });
        (self.patience, self.found) = (inner.nesting.patience, inner.nesting.found);
        last.map(|last| text.len() - inner.rest.len() - last.text.len() + 1).ok_or(text.len())
    }
}

impl jsx::Host for Nesting {
    fn code(&mut self, text: &[u8]) -> Result<usize, usize> {
        self.code_len(text, false)
    }

    fn add(&mut self, markup: Markup) {
        self.found.push(markup);
    }
}

impl<'a> Tokens<'a> {
    fn new(rest: &'a [u8], nesting: Nesting) -> Self {
        let (language, markup) = (nesting.language, Default::default());
        let keywords = language.syntax().keyword_set();
        Self {
            language,
            keywords,
            rest,
            line: 1,
            previous: None,
            nesting,
            markup,
            element_end: usize::MAX,
        }
    }

    /// The length of the string that is next, which is `plain` unless it holds code.
    fn string_len(&mut self, plain: usize) -> usize {
        let text = self.rest;
        let Some(form) = Form::of(text, plain, self.language) else { return plain };
        let found = self.nesting.found.len();
        let len = self.nesting.attempt(|nesting| {
            form.measure(text, |code, has_format| nesting.code_len(code, has_format))
        });
        self.nesting.found.truncate(found);
        len.unwrap_or(plain)
    }

    /// The first token of the JSX element that is next, if it is one. An inner lexer takes it whole.
    #[cold]
    fn enter_element(&mut self) -> Option<(usize, Kind)> {
        let text = self.rest;
        let len = self.nesting.attempt(|nesting| jsx::element(text, nesting))?;
        if self.nesting.depth > 0 {
            return Some((len, Kind::Name));
        }
        self.markup = (std::mem::take(&mut self.nesting.found).into(), 0);
        self.element_end = text.len() - len;
        Some((1, Kind::Fixed))
    }

    /// The markup that the next byte lies in.
    fn markup(&mut self) -> Option<Markup> {
        let ((all, passed), left) = (&mut self.markup, self.rest.len());
        *passed += all[*passed..].iter().take_while(|markup| markup.end >= left).count();
        all.get(*passed).copied().filter(|markup| markup.start >= left)
    }

    /// Skips layout inside an element, and measures the next token.
    #[cold]
    fn measure_in_element(&mut self) -> Option<(usize, Kind)> {
        if self.markup().is_some() {
            self.skip_layout(false);
        }
        if self.markup().is_none() {
            self.skip_layout(true);
        }
        let Some(markup) = self.markup() else { return self.measure() };
        let (len, kind) = match self.rest[0] {
            _ if markup.is_string => (usize::MAX, Kind::String),
            b'0'..=b'9' => (literals::number(self.rest, self.language), Kind::Number),
            byte if is_word(byte) => self.word(),
            _ => (self.sign(), Kind::Fixed),
        };
        Some((len.min(self.rest.len() - markup.end), kind))
    }

    #[inline(always)]
    fn skip_layout(&mut self, has_comments: bool) {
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
                _ if !has_comments => return,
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
    fn measure(&mut self) -> Option<(usize, Kind)> {
        match self.measure_plain()? {
            (len, Kind::String) => Some((self.string_len(len), Kind::String)),
            (1, Kind::Fixed) if self.may_start_element() => {
                self.enter_element().or(Some((1, Kind::Fixed)))
            }
            token => Some(token),
        }
    }

    #[inline(always)]
    fn may_start_element(&self) -> bool {
        self.language == Language::JavaScript
            && jsx::may_start(self.rest)
            && self.rest.len() <= self.element_end
            && !self.follows_operand()
    }

    /// The next token, as if no string held code.
    #[inline(always)]
    fn measure_plain(&self) -> Option<(usize, Kind)> {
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
        let (len, mut kind) = if self.rest.len() > self.element_end {
            self.measure_in_element()?
        } else {
            self.skip_layout(true);
            self.measure()?
        };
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
