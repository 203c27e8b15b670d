"""Simon's congruence: the same subsequences of up to k letters.

>>> congruent("ababb", "baba", 2)
True
>>> Pattern("abba", 2).shortest("cbabac")
(1, 5)
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from . import _native
from ._arguments import Letters, Span, at_least, like

__all__ = ["Block", "Pattern", "congruent", "distinguish", "largest_k", "normal_form", "threshold"]


def congruent(u: Letters, v: Letters, k: int) -> bool:
    """Whether `u` and `v` have the same subsequences of up to `k` letters."""
    return _native.simon_congruent(u, v, at_least(0, "k", k))


def largest_k(u: Letters, v: Letters) -> float:
    """The largest k for which they are congruent: an int, or `math.inf` if they are equal."""
    k = _native.simon_largest_k(u, v)
    return math.inf if k is None else k


def distinguish(u: Letters, v: Letters) -> str | bytes | None:
    """A shortest subsequence that only one of them has, or None if they are equal."""
    found = _native.simon_distinguish(u, v)
    return None if found is None else like(u, found)


def normal_form(word: Letters, k: int) -> str | bytes:
    """The shortest word that is congruent to `word`, and among those the least."""
    return like(word, _native.simon_normal_form(word, at_least(0, "k", k)))


def threshold(pattern: Letters, text: Letters, count: int) -> float | None:
    """The largest k for which at least `count` substrings of `text` are congruent to `pattern`:
    an int, `math.inf` if the pattern itself occurs so often, or None if there are too few."""
    exists, k = _native.simon_threshold(pattern, text, at_least(0, "count", count))
    return None if not exists else math.inf if k is None else k


@dataclass(frozen=True, slots=True, kw_only=True)
class Block:
    """text[start:end] is a match for each of `starts` and each of `ends`."""

    starts: range
    ends: range


class Pattern:
    """A pattern and a k. A *match* is a substring of a text that is congruent to it."""

    __slots__ = ("_native",)

    def __init__(self, pattern: Letters, k: int) -> None:
        self._native = _native.SimonPattern(pattern, at_least(0, "k", k))

    def blocks(self, text: Letters) -> list[Block]:
        """All matches, as at most one block for each position, from left to right."""
        return [
            Block(starts=range(first, last + 1), ends=range(first_end, last_end + 1))
            for first, last, first_end, last_end in self._native.blocks(text)
        ]

    def matches(self, text: Letters) -> Iterator[Span]:
        """The start and the end of each match. There can be quadratically many."""
        blocks = self.blocks(text)
        return ((start, end) for block in blocks for start in block.starts for end in block.ends)

    def count(self, text: Letters) -> int:
        """The number of matches, without listing them."""
        return self._native.count(text)

    def longest(self, text: Letters) -> Span | None:
        """The longest match; the leftmost if several tie."""
        return self._native.longest(text)

    def shortest(self, text: Letters) -> Span | None:
        """The shortest match; the leftmost if several tie."""
        return self._native.shortest(text)

    def shortest_subsequence(self, text: Letters) -> list[int] | None:
        """The positions of a shortest subsequence of `text` that is congruent to the pattern."""
        return self._native.shortest_subsequence(text)
