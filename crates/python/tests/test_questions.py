"""Each question about a collection gives what the program prints."""

import dataclasses
import inspect

import pytest
import stringkin
from conftest import fasta, reverse_complement

# A method, its keywords, and the program's arguments.
SEARCHES = [
    ("mems", {}, "mem"),
    ("mems", {"min_len": 8, "count": True}, "mem -l 8 --count"),
    ("mems", {"min_count": 4, "positions": 2}, "mem -k 4 -p 2"),
    ("mems", {"positions": "all", "with_genome": True}, "mem -p all --genome"),
    ("mems", {"forward": True, "with_genome_count": True}, "mem --forward --genome-count"),
    ("mems", {"min_genomes": 4, "by": "pansn"}, "mem --min-genomes 4 --by pansn"),
    ("mems", {"every": "file"}, "mem --every=file"),
    ("mems", {"every": "record"}, "mem --every"),
    ("mums", {}, "mum"),
    ("mums", {"rare": 3, "each_strand": True}, "mum --rare 3 --each-strand"),
    ("mums", {"min_genomes": 3, "positions": 3}, "mum --min-genomes 3 -p 3"),
    ("maximal_pairs", {"min_len": 25, "count": True}, "mem --maxmatch -l 25 --count"),
    ("matching_statistics", {}, "ms"),
    ("matching_statistics", {"with_genome": True, "by": "record"}, "ms --genome --by record"),
    ("phrases", {"forward": True}, "rlz phrases --forward"),
    ("which", {}, "which"),
    pytest.param(
        "which",
        {"top": 2, "min_cover": 0.8, "by": "record"},
        "which --top 2 --min-cover 0.8 --by record",
        marks=pytest.mark.filterwarnings("ignore:a tie is cut"),
    ),
    ("which", {"top": 1, "ties": True, "dust": True}, "which --top 1 --ties --dust"),
    ("cover", {"min_len": 60}, "cover -l 60"),
    ("gaps", {"min_gap": 2}, "cover --gaps 2"),
]


def without(row, key):
    return {name: value for name, value in row.items() if name != key}


def fields(result, names):
    return {name: getattr(result, name) for name in names}


@pytest.mark.parametrize("method, keywords, arguments", SEARCHES)
def test_a_search_gives_the_rows_of_the_program(world, program, method, keywords, arguments):
    expected = program.rows(*arguments.split(), world.index_file, world.reads_file)
    assert expected
    for queries, threads in [(world.reads_file, None), (world.reads, 1), (world.reads.items(), 3)]:
        table = getattr(world.index.batch(queries, threads=threads), method)(**keywords)
        assert list(table) == expected
        assert len(table) == len(expected) and table.columns == tuple(expected[0])

    for name, read in world.reads.items():
        rows = [without(row, "query") for row in expected if row["query"] == name]
        found = getattr(world.index, method)(read, **keywords)
        if method == "cover":
            assert found == rows[0]["covered"]
        elif method == "gaps":
            assert found == [(row["start"], row["end"]) for row in rows]
        elif method == "matching_statistics":
            assert list(found) == rows
        else:
            assert [fields(one, list(expected[0])[1:]) for one in found] == rows


def test_a_batch_has_the_keywords_and_defaults_of_a_single_query():
    def keywords(method):
        parameters = inspect.signature(method).parameters.values()
        return {p.name: p.default for p in parameters if p.kind == p.KEYWORD_ONLY}

    own = {"plot", "matrix", "alignment_text"}
    shared = [name for name in vars(stringkin.Batch) if name[0] != "_" and name not in own]
    assert len(shared) == 12
    for name in shared:
        one, many = (keywords(getattr(kind, name)) for kind in (stringkin.Index, stringkin.Batch))
        assert one.items() <= many.items(), name


def test_a_mem_is_where_it_says(world):
    for read in world.reads.values():
        for mem in world.index.mems(read.lower().encode(), min_len=12):
            held = world.index.extract(mem.target, mem.target_start)[: mem.end - mem.start]
            assert read[mem.start : mem.end] == (
                reverse_complement(held) if mem.strand == "-" else held
            )
            assert (mem.count, mem.genome, mem.genome_count) == (None, None, None)


def test_sums_and_files_are_those_of_the_program(world, program):
    files = [world.reads_file, world.files[0]]
    batch = world.index.batch(files, with_filename=True)
    assert list(batch.cover()) == program.rows("cover", "--with-filename", world.index_file, *files)
    which = ["which", "--sum", world.index_file, *files]
    assert list(world.index.batch(files).which(sum=True)) == program.rows(*which)
    assert list(batch.which(sum=True)) == program.rows(*which, "--with-filename")


def test_sequences_without_names_are_numbered(world):
    reads = list(world.reads.values())
    table = world.index.batch(read for read in reads).cover()
    assert list(table["query"]) == list(range(len(reads)))
    assert list(table["covered"]) == [world.index.cover(read) for read in reads]
    assert list(world.index.batch([]).mems()) == []


@pytest.mark.parametrize("degenerate", [False, True])
def test_counts_and_occurrences_are_those_of_the_program(world, program, tmp_path, degenerate):
    patterns = {"short": "ACGTA", "triplet": "CAGCAGCAG", "absent": "A" * 30}
    patterns |= {"primer": "CAGYAGCANC"} if degenerate else {}
    file, flags = fasta(tmp_path / "patterns.fa", patterns), ["--degenerate"] * degenerate
    counts = program.rows("count", "--genome-count", *flags, world.index_file, "-f", file)
    places = program.rows("locate", "--genome", *flags, world.index_file, "-f", file)
    batch, index = world.index.batch(file), world.index
    assert list(batch.count(degenerate=degenerate, with_genome_count=True)) == counts
    assert list(batch.locate(degenerate=degenerate, with_genome=True)) == places
    for row, (name, pattern) in zip(counts, patterns.items(), strict=True):
        assert index.count(pattern, degenerate=degenerate) == row["count"]
        assert index.genome_count(pattern, degenerate=degenerate) == row["genome_count"]
        found = index.locate(pattern, degenerate=degenerate, with_genome=True)
        own = [without(place, "pattern") for place in places if place["pattern"] == name]
        assert list(map(dataclasses.asdict, found)) == own
    assert len(index.locate("ACGTA", positions=2)) == 2


@pytest.mark.parametrize(
    "keywords, flags", [({}, []), ({"all": True, "forward": True}, ["--all", "--forward"])]
)
def test_overlaps_are_those_of_the_program(world, program, keywords, flags):
    expected = program.rows("overlap", "-l", 3, *flags, world.reads_file)
    table = stringkin.Index.build(world.reads_file).overlaps(min_len=3, **keywords)
    assert expected and list(table) == expected


@pytest.mark.parametrize(
    "matches, arguments",
    [("mems", ["mem"]), ("mums", ["mum"]), ("maximal_pairs", ["mem", "--maxmatch"])],
)
def test_the_plot_is_that_of_the_program(world, program, tmp_path, matches, arguments):
    theirs, ours = tmp_path / "theirs.svg", tmp_path / "ours.svg"
    program.text(*arguments, "--plot", theirs, "--arrange", world.index_file, world.files[1])
    plot = (
        stringkin.Index.open(world.index_file)
        .batch(world.files[1])
        .plot(matches=matches, arrange=True)
    )
    plot.save(ours)
    assert ours.read_text() == theirs.read_text() == plot._repr_svg_() == plot.to_svg()


def test_proteins_and_texts_are_searched_as_the_program_does(program, tmp_path):
    cases = [
        (">p\nMKVLAAGIVEFLLQPW\n", ">q\nWWAAGIVEFLW\n", "protein"),
        ("the quick brown fox, and a dog\n", "a quick brown cat!", "text"),
    ]
    for collection, query, alphabet in cases:
        (tmp_path / "one").write_text(collection)
        (tmp_path / "two").write_text(query)
        index = stringkin.Index.build(tmp_path / "one")
        expected = program.rows("mem", "-l", 5, tmp_path / "one", tmp_path / "two")
        assert index.alphabet == alphabet and len(expected) == 1
        assert list(index.batch(tmp_path / "two").mems(min_len=5)) == expected
        (mem,) = index.mems(query.removeprefix(">q").strip(), min_len=5)
        assert (mem.start, mem.end) == (expected[0]["start"], expected[0]["end"])
