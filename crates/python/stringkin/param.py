"""Parameterized matching: equality up to a one-to-one renaming of letters; and copied code.

>>> find_all("abbca", "xbddcb")
[(1, 6)]
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from . import _native
from ._arguments import Letters, Paths, Span, at_least, one_or_more, path_list, reading

__all__ = ["Fragment", "Matcher", "clones", "find_all", "is_match"]


def is_match(u: Letters, v: Letters) -> bool:
    """Whether a one-to-one renaming of letters turns `u` into `v`."""
    return _native.param_is_match(u, v)


def find_all(pattern: Letters, text: Letters, *, fixed: Letters = "") -> list[Span]:
    """The start and the end of each match, as a `Matcher` finds them."""
    takes_chars = isinstance(text, str) and not text.isascii()
    takes_chars |= any(isinstance(word, str) and not word.isascii() for word in (pattern, fixed))
    return _native.ParamMatcher(pattern, fixed, takes_chars).feed(text)


class Matcher:
    """Finds a pattern in a text that arrives in chunks of its type, in constant time a letter.

    A letter in `fixed` matches only itself. A pattern whose period under renaming is above 4,096
    is matched by fingerprints, which err with a vanishing probability.

    >>> matcher = Matcher(b"aba")
    >>> matcher.feed(b"xy"), matcher.feed(b"xyy")
    ([], [(0, 3), (1, 4)])
    """

    __slots__ = ("_native",)

    def __init__(self, pattern: Letters, *, fixed: Letters = "") -> None:
        self._native = _native.ParamMatcher(pattern, fixed, isinstance(pattern, str))

    def feed(self, chunk: Letters) -> list[Span]:
        """The start and the end, in the whole text, of each match that ends in `chunk`."""
        return self._native.feed(chunk)

    def reset(self) -> None:
        """Start a new text."""
        self._native.reset()


@dataclass(frozen=True, slots=True, kw_only=True)
class Fragment:
    """A piece of code. Its lines count from 1, and both belong to it."""

    file: str
    first_line: int
    last_line: int
    tokens: int


def clones(
    files: Paths | Mapping[str, Letters],
    *,
    min_tokens: int = 50,
    any_literals: bool = False,
    keep: str | Iterable[str] = (),
    language: str | None = None,
    exclude: str | Iterable[str] = (),
    no_ignore: bool = False,
    threads: int | None = None,
) -> list[list[Fragment]]:
    """Each piece of code that is copied up to a renaming, as the list of its places.

    `files` are paths of files and folders, or a dict of texts by name. The ending of a name tells
    the `language`, unless that is given for the texts or the files that are named directly. Paths
    that a glob of `exclude` matches are skipped, and so are binary files; in a folder, so are
    hidden and git-ignored ones, unless `no_ignore` is set.

    With `any_literals`, a literal matches any other of its kind. `keep` also reports what seldom is
    a copy: "tables" of literals, "imports", "lists" of like items, or "all".
    """
    texts, paths = (
        (list(files.items()), []) if isinstance(files, Mapping) else ([], path_list(files))
    )
    job = {
        "min_tokens": at_least(1, "min_tokens", min_tokens),
        "any_literals": bool(any_literals),
        "keep": one_or_more(keep),
        "language": language,
        "exclude": one_or_more(exclude),
        "no_ignore": bool(no_ignore),
    }
    names, groups = _native.clones(texts, paths, job, reading(threads=threads))
    return [
        [
            Fragment(file=names[number], first_line=first, last_line=last, tokens=tokens)
            for number, first, last, tokens in group
        ]
        for group in groups
    ]
