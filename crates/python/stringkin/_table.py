"""Rows that are kept as columns."""

import sys
from array import array
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from . import _native

if TYPE_CHECKING:
    import pandas
    import polars

SHOWN_ROWS = 5


class Table:
    """The rows that the command would print, with its names for the columns.

    A column is one buffer, with no Python object for a row. `to_pandas` and `to_polars` keep it so,
    as does any reader of the Arrow PyCapsule interface, such as `pyarrow.table`. Iterating gives a
    dict for each row. What the command prints as `*` is None, and a share is not rounded.
    """

    __slots__ = ("_native",)

    def __init__(self, native: _native.Columns) -> None:
        self._native = native

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of the columns."""
        return tuple(self._native.names())

    def __len__(self) -> int:
        return self._native.rows

    def __getitem__(self, column: str) -> Sequence[Any]:
        """A copy of one column: an `array` of 64-bit integers or floats, which NumPy takes as it
        is, or a list if it has texts or lacks values."""
        if column not in self.columns:
            raise KeyError(f"no column is named {column!r}; these are: {', '.join(self.columns)}")
        index = self.columns.index(column)
        numbers = self._native.numbers(index)
        if numbers is None:
            return self._native.values(index, len(self))
        return array("d" if self._native.is_decimal(index) else "q", numbers)

    def __contains__(self, column: object) -> bool:
        return column in self.columns

    def __iter__(self) -> Iterator[dict[str, Any]]:
        names = self.columns
        rows = zip(*(self[name] for name in names), strict=True)
        return (dict(zip(names, row, strict=True)) for row in rows)

    def __repr__(self) -> str:
        def shown(value: object) -> str:
            if isinstance(value, float):
                return f"{value:.4f}"
            return "*" if value is None else repr(str(value))[1:-1]

        columns = [
            [name, *map(shown, self._native.values(index, SHOWN_ROWS))]
            for index, name in enumerate(self.columns)
        ]
        padded = [[cell.ljust(max(map(len, column))) for cell in column] for column in columns]
        lines = ["  ".join(row).rstrip() for row in zip(*padded, strict=True)]
        return "\n".join([*lines, f"({len(self)} row{'' if len(self) == 1 else 's'})"])

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        """The table for readers of Arrow. A byte that is not UTF-8 reads as in `\\xff`."""
        return self._native.arrow_stream()

    def to_polars(self) -> "polars.DataFrame":
        """The table as a data frame of polars."""
        import polars

        return polars.DataFrame(self)

    def to_pandas(self) -> "pandas.DataFrame":
        """The table as a data frame of pandas.

        With pyarrow installed, its texts stay in Arrow's buffers. Without, pandas needs an object
        for each distinct text.
        """
        import pandas

        if find_spec("pyarrow") is None:
            return pandas.DataFrame({name: self._series(name) for name in self.columns})
        import pyarrow

        types: dict[object, object] = {pyarrow.large_string(): pandas.StringDtype("pyarrow")}
        if self._native.has_nulls():
            types[pyarrow.int64()] = pandas.Int64Dtype()
        frame: pandas.DataFrame = pyarrow.table(self).to_pandas(types_mapper=types.get)
        return frame

    def _series(self, name: str) -> "pandas.Series[Any]":
        import numpy
        import pandas

        values = self[name]
        if self._native.is_text(self.columns.index(name)):
            return pandas.Series([text and sys.intern(text) for text in values], dtype="string")
        if self._native.has_nulls() and not self._native.is_decimal(self.columns.index(name)):
            return pandas.Series(list(values), dtype="Int64")
        return pandas.Series(numpy.asarray(values))
