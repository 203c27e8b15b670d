//! Code between the comments `stringkin:ignore-start` and `stringkin:ignore-end`, or jscpd's.

use std::ops::Range;
use std::sync::LazyLock;

use memchr::memmem::Finder;

use crate::clones::Token;

const TOOLS: [&[u8]; 2] = [b"stringkin", b"jscpd"];
const STEM: &[u8] = b":ignore-";

static FINDER: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new(STEM));

pub(super) struct Marks<'a> {
    text: &'a [u8],
    /// The offset of each mark ahead, the nearest last, and whether it starts a part.
    ahead: Vec<(usize, bool)>,
    open_since: Option<usize>,
}

impl<'a> Marks<'a> {
    pub(super) fn new(text: &'a [u8]) -> Self {
        let mark = |at: usize| {
            let (tool, word) = (&text[..at], &text[at + STEM.len()..]);
            let starts = word.starts_with(b"start");
            let is_ours = TOOLS.iter().any(|name| tool.ends_with(name));
            (is_ours && (starts || word.starts_with(b"end"))).then_some((at, starts))
        };
        let mut ahead: Vec<_> = FINDER.find_iter(text).filter_map(mark).collect();
        ahead.reverse();
        Self { text, ahead, open_since: None }
    }

    /// Takes the token with index `at`, and returns the part that has ended before it.
    #[inline]
    pub(super) fn push(&mut self, at: usize, token: Token<'a>) -> Option<Range<usize>> {
        self.ahead.last()?;
        let start = self.text.element_offset(&token.text()[0])?;
        let mut ended = None;
        while let Some((offset, starts)) =
            self.ahead.pop_if(|(offset, _)| *offset < start + token.text().len())
        {
            // What lies between two tokens is a comment. A mark inside a string is none.
            if offset < start && starts {
                self.open_since.get_or_insert(at);
            } else if offset < start {
                ended = ended.or(self.open_since.take().map(|since| since..at));
            }
        }
        ended
    }

    /// The first token of a part that has not ended.
    pub(super) fn open_since(&self) -> Option<usize> {
        self.open_since
    }
}
