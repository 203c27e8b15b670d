"""Patterns with errors and PCR give what the program prints."""

import dataclasses

import pytest
import stringkin
from conftest import fasta, reverse_complement


@pytest.mark.parametrize(
    "keywords, arguments",
    [
        ({"mismatches": 3}, "--mismatches 3"),
        ({"edits": 3, "fixed_end": 2, "forward": True}, "--edits 3 --fixed-end 2 --forward"),
        ({"edits": 1, "degenerate": True}, "--edits 1 --degenerate"),
        ({"fixed_end": 4}, "--fixed-end 4"),
    ],
)
def test_hits_with_errors_are_those_of_the_program(world, program, keywords, arguments):
    patterns = {name: read[20:34] for name, read in world.reads.items() if "N" not in read}
    given = [*arguments.split(), world.index_file, "-f", fasta(world.folder / "p.fa", patterns)]
    hits, counts = program.rows("locate", *given), program.rows("count", "--genome-count", *given)
    batch = world.index.batch(patterns)
    assert hits and list(batch.locate(**keywords)) == hits
    assert list(batch.count(with_genome_count=True, **keywords)) == counts
    for row in counts[:9]:
        name, pattern = row["pattern"], patterns[row["pattern"]]
        found = [dataclasses.asdict(at) for at in world.index.locate(pattern, **keywords)]
        own = [hit | {"genome": None} for hit in hits if hit["pattern"] == name]
        assert [{"pattern": name} | at for at in found] == own
        assert world.index.count(pattern, **keywords) == row["count"]
        assert world.index.genome_count(pattern, **keywords) == row["genome_count"]


def test_products_are_those_of_the_program(world, program):
    one = world.records["a#1#one"]
    pairs = {"p": (one[100:120], reverse_complement(one[700:722])), "none": ("GATTACA" * 3,) * 2}
    table = world.folder / "pairs.csv"
    table.write_text("".join(f"{name},{a},{b}\n" for name, (a, b) in pairs.items()))
    triples = [[name, *primers] for name, primers in pairs.items()]
    for keywords, arguments in [
        ({"mismatches": 2, "fixed_end": 1}, "--mismatches 2 --fixed-end 1"),
        ({"summary": True, "mismatches": 2, "by": "pansn"}, "--summary --mismatches 2 --by pansn"),
    ]:
        expected = program.rows("amplicon", *arguments.split(), world.index_file, table)
        for given in [table, pairs, triples]:
            assert expected and list(world.index.amplicons(given, **keywords)) == expected
    assert world.index.amplicons(pairs, with_sequence=True)["sequence"][0] == one[100:722]
    assert len(world.index.amplicons(pairs, max_len=621)) == 0
    summary = world.index.amplicons(pairs, summary=True, mismatches=2)
    assert summary.to_polars()["longest"].to_list() == [622] * 3 + [None] * 3
    assert list(summary.to_pandas()["shortest"].isna()) == [False] * 3 + [True] * 3


def test_what_cannot_be_meant_is_refused(world):
    with pytest.raises(ValueError, match="more than the 4 errors"):
        world.index.count("ACGT", edits=4)
    with pytest.raises(ValueError, match="edits cannot go with mismatches"):
        world.index.locate("ACGTACGT", edits=1, mismatches=1)
    with pytest.raises(ValueError, match="the reverse primer of 'p': 'E' is no base"):
        world.index.amplicons([("p", "ACGT", "ACET")])
    with pytest.raises(ValueError, match="only DNA"):
        stringkin.Index.from_records(["MKVL"], alphabet="protein").amplicons([("p", "AC", "GT")])
