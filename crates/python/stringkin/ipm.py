"""Internal pattern matching: questions about the fragments of one text, most in constant time.

A fragment is a pair `(start, end)`. Numbers that lie evenly apart come as a `range`.

>>> text = Index("abaababaabaababa")
>>> [period for group in text.periods((0, 11)) for period in group]
[5, 8, 10, 11]
"""

import sys
from dataclasses import dataclass

from . import _native
from ._arguments import Letters, Span, at_least

__all__ = ["Index", "Phrase", "Prefix", "Subrepetition"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Prefix:
    """The length of a prefix of a fragment and, unless that is 0, where else it starts."""

    length: int
    source: int | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Phrase:
    """A stretch of the text and where its copy starts, or a single letter without one."""

    start: int
    end: int
    source: int | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Subrepetition:
    """A fragment longer than its shortest period, which ends on both sides where that does."""

    start: int
    end: int
    period: int


def _span(fragment: Span) -> Span:
    start, end = fragment
    if start < 0 or end < 0:
        raise IndexError(f"the range [{start}, {end}) is out of bounds: positions count from 0")
    return start, end


class Index:
    """A text of under 2**31 letters, prepared in linear time. Threads can share it.

    A fragment outside the text raises IndexError, and one that ends before it starts ValueError.
    """

    __slots__ = ("_native",)

    def __init__(self, text: Letters) -> None:
        self._native = _native.TextIndex(text)

    def find(self, x: Span, y: Span) -> list[range]:
        """The positions where `x` starts inside `y`, ascending, in O(1 + |y| / |x|) time."""
        return [range(*group) for group in self._native.find(_span(x), _span(y))]

    def prefix_suffixes(self, x: Span, y: Span, min_len: int) -> range:
        """The lengths from `min_len` to twice that of the prefixes of `x` that end `y`."""
        return range(*self._native.borders(_span(x), _span(y), at_least(0, "min_len", min_len)))

    def periods(self, x: Span) -> list[range]:
        """All periods of `x`, its length included, ascending, in O(log |x|) time."""
        return [range(*group) for group in self._native.periods(_span(x))]

    def short_period(self, x: Span) -> int | None:
        """The shortest period of `x`, if that is at most half of it."""
        return self._native.short_period(_span(x))

    def is_primitive(self, x: Span) -> bool:
        """Whether `x` is neither empty nor a power of a shorter word."""
        return self._native.is_primitive(_span(x))

    def rotations(self, x: Span, y: Span) -> range:
        """Each shift s below the length of `x` for which `y` is x[s:] + x[:s]."""
        return range(*self._native.rotations(_span(x), _span(y)))

    def lcp(self, i: int, j: int) -> int:
        """The length of the common prefix of the suffixes at `i` and `j`."""
        if i < 0 or j < 0:
            raise IndexError(f"position {min(i, j)} is out of bounds: positions count from 0")
        return self._native.lcp(i, j)

    def interval_lcp(self, x: Span, starts: Span) -> Prefix:
        """The longest prefix of `x` that also starts at one of `starts`, in O(log n) time."""
        length, source = self._native.interval_lcp(_span(x), _span(starts))
        return Prefix(length=length, source=source)

    def bounded_lcp(self, x: Span, y: Span) -> Prefix:
        """The longest prefix of `x` that occurs inside `y`, in O(log n log log n) time."""
        length, source = self._native.bounded_lcp(_span(x), _span(y))
        return Prefix(length=length, source=source)

    def lz_phrases(self, x: Span, y: Span) -> list[Phrase]:
        """The LZ77 phrases of `x`, which copy from `y` or from earlier in `x`."""
        phrases = self._native.lz_phrases(_span(x), _span(y))
        return [Phrase(start=start, end=end, source=source) for start, end, source in phrases]

    def subrepetitions(
        self, delta: float, *, min_period: int = 1, max_period: int | None = None
    ) -> list[Subrepetition]:
        """The repeats at least 1 + `delta` times as long as their period, by start and period."""
        longest = sys.maxsize if max_period is None else at_least(0, "max_period", max_period)
        found = self._native.subrepetitions(delta, (at_least(0, "min_period", min_period), longest))
        return [Subrepetition(start=start, end=end, period=period) for start, end, period in found]
