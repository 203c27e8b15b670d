"""What the questions about a collection return. Later releases may add fields."""

from dataclasses import dataclass

from ._arguments import Strand


@dataclass(frozen=True, slots=True, kw_only=True)
class Mem:
    """A stretch of a query, and one place where the collection holds it.

    `target_start` is on the forward strand of the record `target`. On strand "-", that holds there
    the reverse complement of the stretch. The last three fields are None unless asked for.
    """

    start: int
    end: int
    target: str
    target_start: int
    strand: Strand
    count: int | None = None
    genome: str | None = None
    genome_count: int | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Phrase:
    """A stretch of a query and where it occurs, or one letter that occurs nowhere."""

    start: int
    end: int
    target: str | None
    target_start: int | None
    strand: Strand | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Occurrence:
    """A place where the collection holds a pattern or, on strand "-", its reverse complement."""

    target: str
    target_start: int
    strand: Strand
    genome: str | None = None


@dataclass(frozen=True, kw_only=True)
class Hit(Occurrence):
    """An occurrence of a pattern that may have errors."""

    target_end: int
    errors: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Alignment:
    """One place of a local alignment of a query.

    `target_start` and `target_end` are on the forward strand of the record `target`. `cigar` runs
    along the query, and `sequence` is the target's part, turned as the query is.
    """

    start: int
    end: int
    target: str
    target_start: int
    strand: Strand
    target_end: int
    genome: str
    identity: float
    cover: float
    score: int
    cigar: str
    sequence: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Allele:
    """A distinct target sequence of a query, with its number and how many genomes and places
    have it."""

    allele: int
    genomes: int
    places: int
    identity: float
    cover: float
    sequence: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Coverage:
    """How many letters of a query of `length` letters one genome covers."""

    genome: str
    covered: int
    length: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Record:
    """One sequence or document of a collection."""

    name: str
    length: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Genome:
    """One genome of a collection, with its numbers of records and of letters."""

    name: str
    records: int
    length: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Filtered:
    """What `Index.filter` has read and written. Each mate counts as a read."""

    reads: int
    letters: int
    kept_reads: int
    kept_letters: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Stats:
    """The keys of `stringkin stats`, whose help explains them."""

    alphabet: str
    files: int
    records: int
    symbols: int
    leaves: int
    leaf_symbols: int
    rules: int
    grammar_size: int
    height: int
    delta: float
    delta_method: str
    seeds: int
    seed_length: int
    index_bytes: int
