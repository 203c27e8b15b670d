"""Exact tandem repeats.

A *run* is a stretch at least twice as long as its shortest period, which that period extends no
further. `min_copies` is the fewest whole copies: one number for all periods, or a list for the
periods 1, 2, 3 and so on, and no longer ones.

>>> find("TTcagcagcagcagcagcaTT", min_copies=MISA)
[Run(start=2, end=19, period=3, motif='CAG', copies=5)]
"""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate

from . import _native
from ._arguments import Alphabet, Letters, Paths, at_least, like, path_list, reading
from ._table import Table

__all__ = ["MISA", "Run", "find", "find_in_files"]

MISA: tuple[int, ...] = (10, 6, 5, 5, 5, 5)
"""MISA's `min_copies` for microsatellites."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Run:
    """A run, with its first period, of the sequence's type, and its number of whole periods."""

    start: int
    end: int
    period: int
    motif: str | bytes
    copies: int


def _limits(
    min_len: int, min_period: int, max_period: int | None, min_copies: int | Iterable[int]
) -> tuple[int, int, int, int | list[int]]:
    at_least(0, "min_len", min_len)
    at_least(1, "min_period", min_period)
    longest = sys.maxsize if max_period is None else at_least(1, "max_period", max_period)
    if not isinstance(min_copies, Iterable):
        return min_len, min_period, longest, at_least(1, "min_copies", min_copies)
    return min_len, min_period, longest, [at_least(1, "min_copies", n) for n in min_copies]


def find(
    sequence: Letters,
    *,
    min_len: int = 2,
    min_period: int = 1,
    max_period: int | None = None,
    min_copies: int | Iterable[int] = 1,
    alphabet: Alphabet | None = None,
) -> list[Run]:
    """The runs of one sequence, by start and then period.

    The `alphabet` is told from the letters unless it is given. Only in "text" does case matter. In
    "dna", U reads as T, and a run stops at any letter but a base.
    """
    limits = _limits(min_len, min_period, max_period, min_copies)
    found, motifs = _native.runs(sequence, limits, reading(alphabet))
    motifs = like(sequence, motifs)
    ends = accumulate(period for _, _, period in found)
    return [
        Run(
            start=start,
            end=end,
            period=period,
            motif=motifs[motif_end - period : motif_end],
            copies=(end - start) // period,
        )
        for (start, end, period), motif_end in zip(found, ends, strict=True)
    ]


def find_in_files(
    paths: Paths,
    *,
    min_len: int = 2,
    min_period: int = 1,
    max_period: int | None = None,
    min_copies: int | Iterable[int] = 1,
    delta: float | None = None,
    alphabet: Alphabet | None = None,
    lines: bool = False,
    threads: int | None = None,
) -> Table:
    """The runs of each record, on all cores, as the columns name, start, end, period, motif and
    copies. With `delta`, a repeat need only be 1 + `delta` times as long as its period."""
    limits = _limits(min_len, min_period, max_period, min_copies)
    options = reading(alphabet, lines, threads)
    return Table(_native.runs_in_files(path_list(paths), limits, delta, options))
