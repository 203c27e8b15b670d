"""k-abelian equivalence: the same counts of all factors of up to k letters.

>>> equivalent("ACAGA", "AGACA", 2)
True
>>> find_all("ACAGA", "TAGACAT", 2)
[Match(start=1, end=6, distance=0)]
"""

import math
import sys
from dataclasses import dataclass

from . import _native
from ._arguments import Letters, at_least

__all__ = ["Match", "Power", "distance", "equivalent", "find_all", "largest_k", "powers"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Match:
    """A window of the text, and its `distance` from the pattern."""

    start: int
    end: int
    distance: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Power:
    """A stretch of blocks of `block_len` letters that are all equivalent."""

    start: int
    end: int
    block_len: int


def equivalent(u: Letters, v: Letters, k: int) -> bool:
    """Whether each word of up to `k` letters occurs equally often in `u` and in `v`."""
    return _native.abelian_equivalent(u, v, at_least(1, "k", k))


def distance(u: Letters, v: Letters, k: int) -> int:
    """The sum, over all words of `k` letters, of the difference between their counts."""
    return _native.abelian_distance(u, v, at_least(1, "k", k))


def largest_k(u: Letters, v: Letters) -> float:
    """The largest k for which they are equivalent: an int, 0 for none, or `math.inf` if equal."""
    k = _native.abelian_largest_k(u, v)
    return math.inf if k is None else k


def find_all(
    pattern: Letters,
    text: Letters,
    k: int,
    *,
    delta: int = 0,
    extended: bool = False,
    same_factors: bool = False,
) -> list[Match]:
    """The windows of `text` that are equivalent to `pattern`, from left to right, in linear time.

    `delta` allows a `distance`, which is always even. `extended` drops the condition that the
    first and the last k - 1 letters agree. With `same_factors`, only the counts of factors may
    differ, not their set.
    """
    k, delta = at_least(1, "k", k), at_least(0, "delta", delta)
    found = _native.abelian_matches(pattern, text, k, delta, extended, same_factors)
    return [Match(start=start, end=end, distance=distance) for start, end, distance in found]


def powers(
    word: Letters, k: int, *, exponent: int = 2, min_block: int = 1, max_block: int | None = None
) -> list[Power]:
    """The stretches of `exponent` equivalent blocks, by start and then length. The time is that of
    reading the word once for each length of block."""
    longest = sys.maxsize if max_block is None else at_least(0, "max_block", max_block)
    lengths = at_least(1, "min_block", min_block), longest
    k, exponent = at_least(1, "k", k), at_least(2, "exponent", exponent)
    found = _native.abelian_powers(word, k, exponent, lengths)
    return [Power(start=start, end=end, block_len=length) for start, end, length in found]
