"""Finds what a string has in common with a large text.

`Index` holds a collection of genomes, proteins or texts, and finds maximal exact matches in it.
The modules `runs`, `ipm`, `abelian`, `param` and `simon` have the other kinds of likeness.
Positions count from 0, and ends are exclusive.

>>> index = Index.from_records({"chr1": "TTGACCGATTACAGGCATCG"})
>>> [(mem.start, mem.end, mem.target_start) for mem in index.mems("AAGATTACAGGT", min_len=8)]
[(2, 11, 6)]
"""

from . import _native, abelian, ipm, param, runs, simon
from ._batch import Batch
from ._index import Index
from ._plot import Plot
from ._results import (
    Alignment,
    Allele,
    Coverage,
    Filtered,
    Genome,
    Hit,
    Mem,
    Occurrence,
    Phrase,
    Record,
    Stats,
)
from ._table import Table

__version__: str = _native.VERSION

__all__ = [
    "Alignment",
    "Allele",
    "Batch",
    "Coverage",
    "Filtered",
    "Genome",
    "Hit",
    "Index",
    "Mem",
    "Occurrence",
    "Phrase",
    "Plot",
    "Record",
    "Stats",
    "Table",
    "abelian",
    "ipm",
    "param",
    "runs",
    "simon",
]
