"""The questions about many queries at once."""

from typing import Any, Literal

from . import _native
from ._arguments import Every, Grouping, Limit, Reading, decoded
from ._plot import Plot
from ._table import Table


class Batch:
    """Many queries and an index, from `Index.batch`.

    Each method is that of `Index` for all queries, with the same keywords, and returns a `Table`
    whose first column names the query. It runs on all cores without the interpreter's lock, and
    Ctrl-C stops it. No result depends on the number of threads.
    """

    __slots__ = ("_index", "_queries", "_reading", "_with_filename")

    def __init__(
        self, index: _native.Index, queries: _native.Queries, reading: Reading, with_filename: bool
    ) -> None:
        self._index = index
        self._queries = queries
        self._reading = reading
        self._with_filename = with_filename

    def _ask(self, question: str, arguments: dict[str, Any]) -> Table:
        settings = arguments | {"with_filename": self._with_filename}
        return Table(_native.ask(self._index, question, self._queries, self._reading, settings))

    def mems(
        self,
        *,
        min_len: int = 19,
        min_count: int = 1,
        min_genomes: int | None = None,
        every: Every | None = None,
        positions: Limit = 1,
        forward: bool = False,
        count: bool = False,
        with_genome: bool = False,
        with_genome_count: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.mems`, as the columns query, start, end, target, target_start and strand, and
        then count, genome and genome_count if they are asked for."""
        return self._ask("mems", locals())

    def mums(
        self,
        *,
        min_len: int = 20,
        rare: int = 1,
        each_strand: bool = False,
        min_genomes: int | None = None,
        every: Every | None = None,
        positions: Limit = 1,
        forward: bool = False,
        count: bool = False,
        with_genome: bool = False,
        with_genome_count: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.mums`, with the columns of `mems`."""
        return self._ask("mums", locals())

    def maximal_pairs(
        self,
        *,
        min_len: int = 19,
        forward: bool = False,
        count: bool = False,
        with_genome: bool = False,
        with_genome_count: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.maximal_pairs`, with the columns of `mems`."""
        return self._ask("maximal_pairs", locals())

    def matching_statistics(
        self, *, forward: bool = False, with_genome: bool = False, by: Grouping = "file"
    ) -> Table:
        """`Index.matching_statistics`: query, position, length, target, target_start, strand."""
        return self._ask("matching_statistics", locals())

    def phrases(self, *, forward: bool = False) -> Table:
        """`Index.phrases`, with the columns of `mems`."""
        return self._ask("phrases", locals())

    def count(
        self,
        *,
        forward: bool = False,
        degenerate: bool = False,
        mismatches: int | None = None,
        edits: int | None = None,
        fixed_end: int | None = None,
        with_genome_count: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.count`: pattern, count, and genome_count if it is asked for."""
        return self._ask("count", locals())

    def locate(
        self,
        *,
        positions: Limit = "all",
        forward: bool = False,
        degenerate: bool = False,
        mismatches: int | None = None,
        edits: int | None = None,
        fixed_end: int | None = None,
        with_genome: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.locate`: pattern, target, target_start, strand, and if errors are allowed also
        target_end and errors."""
        return self._ask("locate", locals())

    def align(
        self,
        *,
        min_len: int = 19,
        min_identity: float = 0.8,
        min_cover: float = 0.8,
        best: bool = False,
        with_details: bool = False,
        effort: Limit = 1,
        forward: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.align`: query, start, end, target, target_start, strand, target_end, genome,
        identity, cover, and `with_details` also score, cigar and sequence.

        With `best`, of all queries' rows at one locus only those with the highest identity times
        cover stay, and of those the ones with the highest score.
        """
        return self._ask("align", locals())

    def alleles(
        self,
        *,
        min_len: int = 19,
        min_identity: float = 0.8,
        min_cover: float = 0.8,
        best: bool = False,
        effort: Limit = 1,
        forward: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.alleles`: query, allele, genomes, places, identity, cover, sequence."""
        return self._ask("alleles", locals())

    def matrix(
        self,
        *,
        min_len: int = 19,
        min_identity: float = 0.8,
        min_cover: float = 0.8,
        best: bool = False,
        effort: Limit = 1,
        forward: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """The best identity times cover of `align`, or 0: the column genome, and one for each query
        that is found. A name that is taken gets ".1", ".2" and so on."""
        return self._ask("matrix", locals())

    def alignment_text(
        self,
        format: Literal["paf", "blast", "fasta"],
        *,
        min_len: int = 19,
        min_identity: float = 0.8,
        min_cover: float = 0.8,
        best: bool = False,
        effort: Limit = 1,
        forward: bool = False,
        by: Grouping = "file",
    ) -> str:
        """The rows of `align` as PAF, as the table of `blastn -outfmt 6`, or as FASTA of the
        targets' parts."""
        settings = locals() | {"with_filename": self._with_filename}
        return decoded(
            _native.alignment_text(self._index, format, self._queries, self._reading, settings)
        )

    def which(
        self,
        *,
        min_len: int = 31,
        min_cover: float = 0.0,
        top: int | None = None,
        ties: bool = False,
        dust: bool = False,
        sum: bool = False,
        forward: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """`Index.which`: query, genome, covered, length.

        With `sum`, all queries count as one, and the columns are genome, queries (those of which
        it covers any), covered and length. Under `with_filename`, those of each file do. That
        ranks by shared genes; `Index.distances` finds the nearest relative by SNPs.
        """
        return self._ask("which", locals())

    def cover(self, *, min_len: int = 31, dust: bool = False, forward: bool = False) -> Table:
        """`Index.cover`: query, covered, length."""
        return self._ask("cover", locals())

    def gaps(
        self, *, min_len: int = 31, min_gap: int = 1, dust: bool = False, forward: bool = False
    ) -> Table:
        """`Index.gaps`: query, start, end."""
        return self._ask("gaps", locals())

    def plot(
        self,
        *,
        matches: Literal["mems", "mums", "maximal_pairs"] = "mems",
        min_len: int | None = None,
        positions: Limit = 1,
        forward: bool = False,
        arrange: bool = False,
        by: Grouping = "file",
    ) -> Plot:
        """The dot plot of the `matches`, whose method also gives the default of `min_len`.

        `arrange` orders and flips the queries along the target, as for the contigs of a draft.
        """
        if min_len is None and matches == "mums":
            min_len = 20
        return Plot(_native.plot(self._index, matches, self._queries, self._reading, locals()))
