//! The statements that name other modules: `import`, `use`, `#include` and their kin.
//!
//! A few tokens tell an import from other uses of its first word. It then runs to its `;`, or to
//! the end of a line that closes its brackets and asks for nothing more.

use std::iter::Peekable;

use crate::clones::lexer::Kind;
use crate::clones::{Language, Token, Tokens};

/// The number of tokens of the import that begins with `first`, if one does.
#[inline]
pub(super) fn statement_len<'a>(
    language: Language,
    first: Token<'a>,
    rest: &Tokens<'a>,
) -> Option<usize> {
    use Language::*;
    let read: fn(&mut Cursor<'a>) -> bool = match (language, first.text()) {
        (C, b"#") => Cursor::include,
        (C, b"using") => |it| (it.take("namespace") || it.name() && it.take("::")) && it.finish(),
        (CSharp, b"using") => Cursor::using,
        (CSharp, b"global") => |it| it.take("using") && it.using(),
        (Go | Java | Python | Swift, b"import") | (Go | Java | Kotlin, b"package") => {
            Cursor::finish
        }
        (Kotlin, b"import") => |it| it.name() && it.finish(),
        (JavaScript, b"import") => |it| !it.sees("( . : , ; ) }") && it.finish(),
        (JavaScript, b"export") => |it| {
            it.take("type");
            it.sees("{ *") && it.finish()
        },
        (JavaScript, b"const" | b"let" | b"var") => Cursor::requires,
        (Python, b"from") => |it| {
            while it.is_on_line() && (it.name() || it.take(". .. ...")) {}
            it.is_on_line() && it.take("import") && it.finish()
        },
        (Rust, b"use") => |it| !it.sees("<") && it.finish(),
        (Rust, b"extern") => |it| it.take("crate") && it.finish(),
        (Rust, b"mod") => |it| it.name() && it.take(";"),
        (Rust, b"pub") => Cursor::public_use,
        _ => return None,
    };
    let mut cursor = Cursor { rest: rest.clone().peekable(), last: first, len: 1 };
    read(&mut cursor).then_some(cursor.len)
}

/// Reads ahead of the lexer. A choice of tokens is written with spaces between them.
struct Cursor<'a> {
    rest: Peekable<Tokens<'a>>,
    last: Token<'a>,
    len: usize,
}

fn is_among(token: &Token<'_>, choices: &str) -> bool {
    choices.split(' ').any(|choice| choice.as_bytes() == token.text())
}

impl<'a> Cursor<'a> {
    fn take_if(&mut self, is_wanted: impl FnOnce(&Token<'a>) -> bool) -> bool {
        let Some(token) = self.rest.next_if(is_wanted) else { return false };
        (self.last, self.len) = (token, self.len + 1);
        true
    }

    fn take(&mut self, choices: &str) -> bool {
        self.take_if(|token| is_among(token, choices))
    }

    fn name(&mut self) -> bool {
        self.take_if(|token| token.kind == Kind::Name)
    }

    fn sees(&mut self, choices: &str) -> bool {
        self.rest.peek().is_some_and(|token| is_among(token, choices))
    }

    fn is_on_line(&mut self) -> bool {
        self.rest.peek().is_some_and(|token| token.lines().start() == self.last.lines().end())
    }

    /// Takes the rest of a statement that is known to be an import.
    fn finish(&mut self) -> bool {
        let mut depth = 0usize;
        while depth > 0 || self.goes_on() {
            if self.take("( {") {
                depth += 1;
            } else if depth > 0 && self.take(") }") {
                depth -= 1;
            } else if depth == 0 && self.take(";") || !self.take_if(fits_import) {
                break;
            }
        }
        true
    }

    fn goes_on(&mut self) -> bool {
        self.is_on_line()
            || is_among(&self.last, ", . :: as from import use")
            || self.sees(". :: ;")
    }

    /// `#include <a/b.h>`, after the `#`.
    fn include(&mut self) -> bool {
        let is_include = self.take("include import");
        while is_include && self.is_on_line() && self.take_if(|_| true) {}
        is_include
    }

    /// C#'s `using A.B;`, and not `using A.B b = …`.
    fn using(&mut self) -> bool {
        self.take("static");
        while self.name() && self.take(". ::") {}
        self.sees("; =") && self.finish()
    }

    /// `pub(crate) use a::b;` or `pub mod a;`, after the `pub`.
    fn public_use(&mut self) -> bool {
        if self.take("(") {
            while self.take("crate self super in ::") || self.name() {}
            self.take(")");
        }
        if self.take("mod") {
            return self.name() && self.take(";");
        }
        self.take("use") && self.finish()
    }

    /// `a = require("a"), { b } = require("b").c;`, after the `const`.
    fn requires(&mut self) -> bool {
        let mut len = 0;
        while self.require() {
            self.take(", ;");
            len = self.len;
            if self.last.text() != b"," {
                break;
            }
        }
        self.len = len;
        len > 0
    }

    fn require(&mut self) -> bool {
        let has_target = if self.take("{") {
            while self.name() || self.take(", : default") {}
            self.take("}")
        } else {
            self.name()
        };
        let is_require = has_target
            && ["=", "require", "("].iter().all(|word| self.take(word))
            && self.take_if(|token| token.kind == Kind::String)
            && self.take(")");
        while is_require && self.take(".") && (self.name() || self.take("default")) {}
        is_require
    }
}

/// Any other sign ends an import, so that one with an open bracket does not swallow the file.
fn fits_import(token: &Token<'_>) -> bool {
    !token.is_fixed()
        || token.text()[0].is_ascii_alphabetic()
        || is_among(token, ". :: , * _ ; : = < >")
}
