"""A collection, and the questions about one query."""

import itertools
import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias, overload

from . import _native
from ._arguments import (
    ANY_COVER,
    COVER_LEN,
    HALF_COVER,
    Alphabet,
    Every,
    Grouping,
    Letters,
    Limit,
    Path,
    Paths,
    Span,
    at_least,
    cohort,
    decoded,
    one_or_more,
    path_list,
    reading,
    with_preset,
)
from ._batch import Batch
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

Named: TypeAlias = Mapping[str, Letters] | Iterable[tuple[str | bytes, Letters]]
Sequences: TypeAlias = Named | Iterable[Letters]


def items(sequences: Sequences) -> Iterable[object]:
    if isinstance(sequences, (str, bytes, bytearray, memoryview)):
        raise TypeError("expected several sequences; put a single one in a list")
    return sequences.items() if isinstance(sequences, Mapping) else sequences


class Index:
    """A collection of genomes, proteins or texts, ready to be searched.

    It never changes, so any number of threads can share it. The methods here take one query, and
    `batch` takes many, several times as fast.

    DNA is searched on both strands unless `forward` is set. Its case does not matter, and letters
    other than A, C, G, T and U match nothing. In a collection of texts, a `str` stands for its
    UTF-8, and positions count those bytes. `by` says what one genome is: each indexed "file", each
    "record", or with "pansn" the records of one sample#haplotype.
    """

    __slots__ = ("_native",)

    def __init__(self, native: _native.Index) -> None:
        if not isinstance(native, _native.Index):
            raise TypeError("an Index comes from Index.build, Index.open or Index.from_records")
        self._native = native

    @classmethod
    def build(
        cls,
        paths: Paths,
        *,
        alphabet: Alphabet | None = None,
        lines: bool = False,
        threads: int | None = None,
    ) -> "Index":
        """Index sequence or text files, plain or compressed, and folders of them.

        Each file is one genome. A path may be an index too, so this also merges and appends. The
        `alphabet` is told from the content unless it is given. With `lines`, each line of a file
        without headers is a record.
        """
        return cls(_native.Index.build(path_list(paths), reading(alphabet, lines, threads)))

    @classmethod
    def from_records(
        cls, records: Sequences, *, alphabet: Alphabet = "dna", threads: int | None = None
    ) -> "Index":
        """Index sequences in memory: a dict by name, pairs of a name and a sequence, or sequences
        alone, which are named by their numbers from 0. Together they count as one file."""
        return cls(_native.Index.from_records(items(records), reading(alphabet, threads=threads)))

    @classmethod
    def open(cls, path: Path, *, threads: int | None = None) -> "Index":
        """Read an index that `save` or the command has written, and check its checksum."""
        return cls(_native.Index.open(path, reading(threads=threads)))

    def save(
        self, path: Path, *, compact: bool = False, force: bool = False, threads: int | None = None
    ) -> None:
        """Write the index, whole or not at all.

        A `compact` file leaves out the search tables, which `open` then builds. The file replaces
        one of sequences only with `force`.
        """
        self._native.save(path, compact, force, reading(threads=threads))

    def __reduce__(self) -> tuple[Callable[[bytes], "Index"], tuple[bytes]]:
        return _from_bytes, (self._native.to_bytes(),)

    def __repr__(self) -> str:
        records, letters = self._native.size()
        return f"<stringkin.Index of {self.alphabet}: records={records}, letters={letters}>"

    @property
    def alphabet(self) -> str:
        """How its letters are read: "dna", "protein" or "text"."""
        return self._native.alphabet()

    def records(self) -> list[Record]:
        """The records, in order."""
        return [Record(name=decoded(name), length=n) for name, n in self._native.records()]

    def genomes(self, *, by: Grouping = "file") -> list[Genome]:
        """The genomes, in order."""
        return [
            Genome(name=decoded(name), records=records, length=length)
            for name, records, length in self._native.genomes(by)
        ]

    def stats(self) -> Stats:
        """The sizes of the collection and of its grammar."""
        return Stats(**self._native.stats())

    def verify(self) -> None:
        """Index the records again and compare. Raises ValueError if the index is damaged."""
        self._native.verify()

    def extract(
        self,
        record: str | bytes | int,
        start: int = 0,
        end: int | None = None,
        *,
        genome: str | None = None,
        by: Grouping = "file",
    ) -> str:
        """The letters of a record, by its name or number, or those from `start` to `end`.

        Sequence comes in upper case, with T for U. `genome` tells records of one name apart.
        Raises KeyError for an unknown name, and ValueError for a range outside the record.
        """
        span = at_least(0, "start", start), None if end is None else at_least(0, "end", end)
        if not isinstance(record, (str, bytes)):
            at_least(0, "record", record)
        return decoded(_native.extract(self._native, record, span, genome, by))

    def extract_regions(
        self,
        regions: str | Iterable[str] = (),
        *,
        bed: Paths = (),
        strand: bool = False,
        reverse_complement: bool = False,
        genome: str | None = None,
        by: Grouping = "file",
    ) -> list[tuple[str, str]]:
        """The name and the letters of each region, and then of each line of the `bed` files.

        A region is NAME:FROM-TO, from 1 and with both ends, as in samtools. One that reaches beyond
        its record is cut to fit, with a warning. If several records have the name, each gives a
        part, unless `genome` rules it out. The list can go to `batch` or `from_records` as it is.

        With `strand`, a line of BED whose sixth column is `-` gives its reverse complement, and
        with `reverse_complement` every part does.

        >>> index = Index.from_records({"chr1": "TTGACCGATTACAGGCATCG"})
        >>> index.extract_regions(["chr1:7-13", "chr1:18"])
        [('chr1:7-13', 'GATTACA'), ('chr1:18', 'TCG')]
        """
        wanted = one_or_more(regions), path_list(bed)
        strands = bool(strand), bool(reverse_complement)
        parts = _native.extract_regions(self._native, *wanted, genome, by, strands)
        return [(decoded(name), decoded(letters)) for name, letters in parts]

    def batch(
        self,
        queries: Paths | Sequences,
        *,
        threads: int | None = None,
        alphabet: Alphabet | None = None,
        lines: bool = False,
        with_filename: bool = False,
    ) -> Batch:
        """Many queries, for any number of questions.

        They are a file or a folder, several as `Path` objects, or sequences as for `from_records`.
        Sequences without names get their numbers, as a column of numbers. Files are read anew for
        each question, as by `build`, and `with_filename` adds the column `file`.

        >>> index = Index.from_records({"chr1": "TTGACCGATTACAGGCATCG"})
        >>> index.batch(["AAGATTACAGGT", "CGATGCCTGA"]).mems(min_len=8)
        query  start  end  target  target_start  strand
        0      2      11   chr1    6             +
        1      0      9    chr1    11            -
        (2 rows)
        """
        if isinstance(queries, (str, os.PathLike)):
            native = _native.Queries.files([queries])
        else:
            rest: Any = iter(items(queries))  # type: ignore[arg-type]
            first = list(itertools.islice(rest, 1))
            if first and isinstance(first[0], os.PathLike):
                native = _native.Queries.files([*first, *rest])
            else:
                native = _native.Queries.sequences(itertools.chain(first, rest))
        return Batch(self._native, native, reading(alphabet, lines, threads), with_filename)

    def mems(
        self,
        query: Letters,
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
    ) -> list[Mem]:
        """The maximal exact matches of at least `min_len` letters, by start: the stretches of
        `query` that occur in the collection and, if extended either way, no longer do.

        `min_count`, `min_genomes` and `every` ask for more than one occurrence: so many of them,
        in so many genomes, or in every "record" or "file". A match comes once for each of up to
        `positions` occurrences, or for "all". `count`, `with_genome` and `with_genome_count` fill
        in the last fields of a `Mem`.
        """
        rows = _native.ask_one(self._native, "mems", query, locals())
        return [Mem(**row) for row in rows]

    def mums(
        self,
        query: Letters,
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
    ) -> list[Mem]:
        """The maximal unique matches: the `mems` that occur at most `rare` times in the collection
        and in `query`. With `each_strand`, each strand is judged by itself, as in MUMmer."""
        rows = _native.ask_one(self._native, "mums", query, locals())
        return [Mem(**row) for row in rows]

    def maximal_pairs(
        self,
        query: Letters,
        *,
        min_len: int = 19,
        forward: bool = False,
        count: bool = False,
        with_genome: bool = False,
        with_genome_count: bool = False,
        by: Grouping = "file",
    ) -> list[Mem]:
        """Every match between a place of `query` and a place of the collection that cannot be
        extended there, as `mummer -maxmatch` finds them."""
        rows = _native.ask_one(self._native, "maximal_pairs", query, locals())
        return [Mem(**row) for row in rows]

    def matching_statistics(
        self,
        query: Letters,
        *,
        forward: bool = False,
        with_genome: bool = False,
        by: Grouping = "file",
    ) -> Table:
        """The longest match that starts at each position, as the columns position, length, target,
        target_start and strand. The last three are None where the length is 0."""
        settings, one = locals().copy(), _native.Queries.one(query)
        options = reading(threads=1)
        return Table(_native.ask(self._native, "matching_statistics", one, options, settings))

    def phrases(self, query: Letters, *, forward: bool = False) -> list[Phrase]:
        """The fewest stretches of the collection, and single letters, that spell `query`."""
        rows = _native.ask_one(self._native, "phrases", query, locals())
        return [Phrase(**row) for row in rows]

    def count(
        self,
        pattern: Letters,
        *,
        forward: bool = False,
        degenerate: bool = False,
        mismatches: int | None = None,
        edits: int | None = None,
        fixed_end: int | None = None,
    ) -> int:
        """The number of occurrences that `locate` finds, without listing them."""
        return int(_native.ask_one(self._native, "count", pattern, locals())[0]["count"])

    def genome_count(
        self,
        pattern: Letters,
        *,
        forward: bool = False,
        degenerate: bool = False,
        mismatches: int | None = None,
        edits: int | None = None,
        fixed_end: int | None = None,
        by: Grouping = "file",
    ) -> int:
        """The number of genomes that hold `pattern`."""
        settings = locals() | {"with_genome_count": True}
        return int(_native.ask_one(self._native, "count", pattern, settings)[0]["genome_count"])

    @overload
    def locate(
        self,
        pattern: Letters,
        *,
        positions: Limit = "all",
        forward: bool = False,
        degenerate: bool = False,
        with_genome: bool = False,
        by: Grouping = "file",
    ) -> list[Occurrence]: ...

    @overload
    def locate(
        self,
        pattern: Letters,
        *,
        positions: Limit = "all",
        forward: bool = False,
        degenerate: bool = False,
        mismatches: int | None = None,
        edits: int | None = None,
        fixed_end: int | None = None,
        with_genome: bool = False,
        by: Grouping = "file",
    ) -> list[Hit]: ...

    def locate(
        self,
        pattern: Letters,
        *,
        positions: Limit = "all",
        forward: bool = False,
        degenerate: bool = False,
        mismatches: int | None = None,
        edits: int | None = None,
        fixed_end: int | None = None,
        with_genome: bool = False,
        by: Grouping = "file",
    ) -> list[Occurrence] | list[Hit]:
        """Up to `positions` occurrences, in the order of the collection. With `degenerate`, IUPAC
        codes match their bases.

        A `Hit` may have so many `mismatches`, or so many `edits`, which are insertions and
        deletions too. None lies in the pattern's last `fixed_end` letters. Of the ends within
        `edits` of each other, the one with the fewest errors is kept, with its shortest span.

        >>> index = Index.from_records({"chr1": "TTGACCGATTACAGGCATCG"})
        >>> hits = index.locate("GATACAGG", edits=1)
        >>> [(at.target_start, at.target_end, at.errors) for at in hits]
        [(6, 15, 1)]
        """
        rows = _native.ask_one(self._native, "locate", pattern, locals())
        return [Hit(**row) if "errors" in row else Occurrence(**row) for row in rows]

    def amplicons(
        self,
        pairs: Path | Mapping[str, tuple[Letters, Letters]] | Iterable[tuple[Letters, ...]],
        *,
        mismatches: int = 0,
        fixed_end: int = 0,
        max_len: int = 5000,
        summary: bool = False,
        with_sequence: bool = False,
        forward: bool = False,
        by: Grouping = "file",
        threads: int | None = None,
    ) -> Table:
        """The PCR products of pairs of primers: name, target, start, end, strand, genome,
        forward_errors, reverse_errors, and `with_sequence` also sequence.

        `pairs` is a table of name, forward and reverse, a dict of both primers by name, or such
        triples. Primers run from 5' to 3', and may have IUPAC codes. Each may have `mismatches`,
        but none in its last `fixed_end` bases.

        A `summary` has a row for each pair and each genome: name, genome, products, shortest,
        longest, forward_sites, reverse_sites. It warns if an N or a contig's end could hide a
        product.

        >>> index = Index.from_records({"chr1": "TTGATTACACCCCCCAGGCTTGAA"})
        >>> list(index.amplicons({"p": ("GATTACA", "CAAGYCT")}, with_sequence=True)["sequence"])
        ['GATTACACCCCCCAGGCTTG']
        """
        settings, options = locals().copy(), reading(threads=threads)
        if isinstance(pairs, (str, os.PathLike)):
            return Table(_native.amplicons(self._native, [pairs], [], options, settings))
        rows = [(k, *v) for k, v in pairs.items()] if isinstance(pairs, Mapping) else list(pairs)
        return Table(_native.amplicons(self._native, [], list(map(tuple, rows)), options, settings))

    def align(
        self,
        query: Letters,
        *,
        min_len: int = 19,
        min_identity: float = 0.8,
        min_cover: float = 0.8,
        effort: Limit = 1,
        forward: bool = False,
        by: Grouping = "file",
    ) -> list[Alignment]:
        """Each place of each local alignment of `query` that holds an exact match of `min_len`
        bases, the highest score first. The scores are those of blastn.

        A query in repeats with very many copies gets a warning that rows may be missing. `effort`
        multiplies the work that it may take, and "all" lifts that limit.

        >>> index = Index.from_records({"chr1": "CCATGAGTATTCAACATTTCCGTGTCACCCTTATTCCCTTTGG"})
        >>> [hit.cigar for hit in index.align("ATGAGTATTCAACATTTCCGTGTCGCCCTTATTCCCTTT")]
        ['24=1X14=']
        """
        settings = locals() | {"with_details": True}
        return [Alignment(**row) for row in _native.ask_one(self._native, "align", query, settings)]

    def alleles(
        self,
        query: Letters,
        *,
        min_len: int = 19,
        min_identity: float = 0.8,
        min_cover: float = 0.8,
        effort: Limit = 1,
        forward: bool = False,
        by: Grouping = "file",
    ) -> list[Allele]:
        """The distinct target sequences of `align`."""
        rows = _native.ask_one(self._native, "alleles", query, locals())
        return [Allele(**row) for row in rows]

    def which(
        self,
        query: Letters,
        *,
        min_len: int = 31,
        min_cover: float = 0.0,
        top: int | None = None,
        ties: bool = False,
        dust: bool = False,
        forward: bool = False,
        by: Grouping = "file",
    ) -> list[Coverage]:
        """The genomes that cover any of `query` with matches of at least `min_len` letters, the
        most first. `min_cover`, a share of its length, and `top` keep fewer. `ties` keeps those
        that tie with the last of the top, and otherwise a tie that is cut gives a warning.

        With `dust`, here and in `cover`, `gaps`, `filter` and `classify`, the query's letters of
        low complexity match nothing.
        """
        rows = _native.ask_one(self._native, "which", query, locals())
        return [Coverage(**row) for row in rows]

    def cover(
        self, query: Letters, *, min_len: int = 31, dust: bool = False, forward: bool = False
    ) -> int:
        """The number of letters of `query` that lie in matches of at least `min_len` letters."""
        return int(_native.ask_one(self._native, "cover", query, locals())[0]["covered"])

    def gaps(
        self,
        query: Letters,
        *,
        min_len: int = 31,
        min_gap: int = 1,
        dust: bool = False,
        forward: bool = False,
    ) -> list[Span]:
        """The start and end of each stretch of at least `min_gap` letters that `cover` leaves."""
        rows = _native.ask_one(self._native, "gaps", query, locals())
        return [(row["start"], row["end"]) for row in rows]

    def overlaps(
        self,
        *,
        min_len: int = 20,
        all: bool = False,
        forward: bool = False,
        threads: int | None = None,
    ) -> Table:
        """The longest suffix of each of its own records that is a prefix of another, or `all` of
        them, as the columns from, to, length, from_strand and to_strand."""
        settings, none = locals().copy(), _native.Queries.files([])
        return Table(
            _native.ask(self._native, "overlaps", none, reading(threads=threads), settings)
        )

    def filter(
        self,
        reads: Paths,
        output: Path,
        *,
        mates: Path | None = None,
        mates_output: Path | None = None,
        rest: Path | None = None,
        rest_mates: Path | None = None,
        interleaved: bool = False,
        deplete: bool = False,
        min_len: int = COVER_LEN,
        min_cover: float = ANY_COVER,
        long_reads: bool = False,
        dust: bool = False,
        forward: bool = False,
        force: bool = False,
        threads: int | None = None,
    ) -> Filtered:
        """Copy the reads of which any part is covered, or at least the share `min_cover`, to
        `output`, byte for byte. With `deplete`, copy the others. Its ending can compress it.
        The reads that it does not get go to `rest` and `rest_mates`, in the same pass.

        A pair is judged as one. Second mates are in `mates` and go to `mates_output`; with
        `interleaved`, either may be left out, and each then follows its first.

        SAM and BAM give FASTQ, or in a file that ends in .sam or .bam, their records with header
        and tags. Their flags tell the mates, which must lie together.

        `long_reads` sets `min_len` and `min_cover` for long, noisy reads, unless they are given.
        """
        min_len, min_cover = with_preset(long_reads, min_len, min_cover)
        job = {
            "reads": path_list(reads),
            "mates": mates,
            "output": output,
            "mates_output": mates_output,
            "rest": rest,
            "rest_mates": rest_mates,
            "interleaved": interleaved,
            "deplete": deplete,
            "min_cover": min_cover,
            "force": force,
        }
        settings = {"min_len": min_len, "dust": dust, "forward": forward}
        done = _native.filter_reads(self._native, job, reading(threads=threads), settings)
        return Filtered(reads=done[0], letters=done[1], kept_reads=done[2], kept_letters=done[3])

    def classify(
        self,
        reads: Paths,
        *,
        mates: Path | None = None,
        interleaved: bool = False,
        paired: bool = False,
        min_len: int = COVER_LEN,
        min_cover: float = HALF_COVER,
        long_reads: bool = False,
        dust: bool = False,
        groups: Mapping[str, str] | Path | None = None,
        assignments: Path | None = None,
        with_filename: bool = False,
        forward: bool = False,
        by: Grouping = "file",
        force: bool = False,
        threads: int | None = None,
    ) -> Table:
        """The share of each genome in a sample, the largest first, as the columns genome, reads,
        share and unique. The last row, "*", has the reads that fit no genome.

        A read or a pair fits the genomes that cover most of it, if that is `min_cover` of it or
        more. Those that fit several are divided by expectation maximisation. Mates come as for
        `filter`, or with `paired` in every second file. With `with_filename`, each file or pair of
        files is a sample of its own.

        `groups` maps genomes to groups, or is a table of those; the rows are then groups. The file
        `assignments` gets a header, and read, genome, covered, length and probability for each
        genome that a read fits.
        """
        min_len, min_cover = with_preset(long_reads, min_len, min_cover)
        job = {
            "reads": path_list(reads),
            "mates": mates,
            "interleaved": interleaved,
            "paired": paired,
            "min_cover": min_cover,
            "groups": list(groups.items()) if isinstance(groups, Mapping) else None,
            "groups_file": None if isinstance(groups, Mapping) else groups,
            "assignments": assignments,
            "force": force,
        }
        settings = {
            "min_len": min_len,
            "dust": dust,
            "with_filename": with_filename,
            "forward": forward,
            "by": by,
        }
        return Table(_native.classify(self._native, job, reading(threads=threads), settings))

    def variants(
        self,
        queries: Paths = (),
        *,
        against: str | bytes | None = None,
        vcf: Path | None = None,
        paf: Path | None = None,
        aligned: Path | None = None,
        core: Path | None = None,
        by: Grouping = "file",
        force: bool = False,
        threads: int | None = None,
    ) -> Table:
        """The SNPs and indels of each sample, as the columns sample, target, start, reference and
        alternative. The alleles are those of VCF, and start counts from 0.

        Each file of `queries` is one assembly, and is aligned one to one with the genome `against`,
        which must be named if there are several. Without queries, the samples are the other
        genomes.

        `vcf` gets the variants, `paf` the alignments, `aligned` their parts of the reference as
        BED, and `core` a FASTA alignment of the substituted sites that all samples have. None of
        those files appears unless all do.
        """
        job = {"against": against, "files": (vcf, paf, aligned, core), "force": force}
        return Table(_native.variants(self._native, cohort(queries, by, threads), job))

    def distances(
        self,
        queries: Paths = (),
        *,
        max_snps: int | None = None,
        by: Grouping = "file",
        threads: int | None = None,
    ) -> Table:
        """The SNPs between each two genomes, or each file of `queries` and each genome, the nearest
        first, as the columns a, b, snps and compared.

        `compared` counts the bases that align one to one. Where that is under half of the shorter
        genome, `snps` is None, and the pair comes last and fails `max_snps`.
        """
        most = None if max_snps is None else at_least(0, "max_snps", max_snps)
        return Table(_native.distances(self._native, cohort(queries, by, threads), most))

    def distance_matrix(
        self, queries: Paths = (), *, by: Grouping = "file", threads: int | None = None
    ) -> Table:
        """The snps of `distances` among all genomes and `queries`: the column genome, and one for
        each of them."""
        return Table(_native.distance_matrix(self._native, cohort(queries, by, threads)))

    def compress(
        self,
        input: Path,
        output: Path,
        *,
        fewest: bool = False,
        raw: bool = False,
        force: bool = False,
        threads: int | None = None,
    ) -> int:
        """Write any file as copies from the collection, and return the size of that RLZ file.

        A compressed input is unpacked first, unless it is `raw`. With `fewest`, DNA too starts from
        the fewest phrases, which is slower and seldom smaller.
        """
        job = {"input": input, "output": output, "force": force}
        return _native.compress(self._native, job, fewest, raw, reading(threads=threads))

    def decompress(
        self, input: Path, output: Path, *, force: bool = False, threads: int | None = None
    ) -> None:
        """Write the bytes that an RLZ file was made from with this collection."""
        job = {"input": input, "output": output, "force": force}
        _native.decompress(self._native, job, reading(threads=threads))


def _from_bytes(file: bytes) -> Index:
    """Pickles name this function."""
    return Index(_native.Index.from_bytes(file))
