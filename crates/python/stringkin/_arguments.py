"""The types of arguments, and their checks."""

import operator
import os
from collections.abc import Iterable
from typing import Literal, TypeAlias, TypedDict, final

from ._native import LONG_READS, MAX_THREADS

Letters: TypeAlias = str | bytes | bytearray | memoryview
Path: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = Path | Iterable[Path]
Alphabet: TypeAlias = Literal["dna", "protein", "text"]
Grouping: TypeAlias = Literal["file", "record", "pansn"]
Every: TypeAlias = Literal["record", "file"]
Limit: TypeAlias = int | Literal["all"]
Strand: TypeAlias = Literal["+", "-"]
Span: TypeAlias = tuple[int, int]


class Reading(TypedDict):
    """How inputs are read."""

    alphabet: Alphabet | None
    lines: bool
    threads: int | None


def reading(
    alphabet: Alphabet | None = None, lines: bool = False, threads: int | None = None
) -> Reading:
    if threads is not None and not 1 <= operator.index(threads) <= MAX_THREADS:
        raise ValueError(f"threads must be from 1 to {MAX_THREADS}, not {threads}")
    return {"alphabet": alphabet, "lines": bool(lines), "threads": threads}


def cohort(queries: Paths, by: Grouping, threads: int | None) -> dict[str, object]:
    """Which assemblies are compared."""
    return {"queries": path_list(queries), "by": by, "reading": reading(threads=threads)}


def at_least(least: int, name: str, number: int) -> int:
    if operator.index(number) < least:
        raise ValueError(f"{name} must be at least {least}, not {number}")
    return number


def path_list(paths: Paths) -> list[Path]:
    if isinstance(paths, (bytes, bytearray)):
        raise TypeError("a path must be str or Path, not bytes")
    return [paths] if isinstance(paths, (str, os.PathLike)) else list(paths)


def one_or_more(words: str | Iterable[str]) -> list[str]:
    return [words] if isinstance(words, (str, bytes)) else list(words)


def decoded(name: bytes) -> str:
    """A name as Python gives those of files: a byte that is not UTF-8 becomes a surrogate."""
    return name.decode("utf-8", "surrogateescape")


def like(given: Letters, letters: str | bytes) -> str | bytes:
    """`letters` as a `str` if `given` is one. The native code treats ASCII as bytes."""
    return letters.decode() if isinstance(given, str) and isinstance(letters, bytes) else letters


@final
class UnsetLen(int):
    """The default of `min_len`, which a preset replaces, unlike the same number from a caller."""


@final
class UnsetShare(float):
    """The same for `min_cover`."""


COVER_LEN, ANY_COVER, HALF_COVER = UnsetLen(31), UnsetShare(0.0), UnsetShare(0.5)


def with_preset(long_reads: bool, min_len: int, min_cover: float) -> tuple[int, float]:
    """`min_len` and `min_cover`, with those for long reads in place of the unset ones."""
    long_len, long_cover = LONG_READS
    return (
        long_len if long_reads and isinstance(min_len, UnsetLen) else min_len,
        long_cover if long_reads and isinstance(min_cover, UnsetShare) else min_cover,
    )
