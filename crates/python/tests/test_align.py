"""Alignments give what the program prints."""

import dataclasses
import pickle

import pytest
import stringkin
from conftest import fasta


@pytest.fixture(scope="module")
def genes(world):
    one, two = world.records["a#1#one"], world.records["b#1#one"]
    genes = {"x-1": one[200:1200], "x-2": two[200:1200], "absent": "GATTACA" * 9}
    genes |= {"repeat": world.reads["repeat"], "y": one[1700:2000] + "TT" + one[2005:2400]}
    return genes, fasta(world.folder / "genes.fa", genes)


def rounded(rows):
    def cell(value):
        return f"{value:.4f}" if isinstance(value, float) else value

    return [{name: cell(value) for name, value in row.items()} for row in rows]


@pytest.mark.parametrize(
    "method, flag", [("align", ""), ("alleles", "--alleles"), ("matrix", "--matrix")]
)
@pytest.mark.parametrize(
    "keywords, arguments",
    [
        ({}, ""),
        ({"best": True, "by": "pansn"}, "--best --by pansn"),
        ({"min_identity": 0.995, "forward": True}, "--min-identity 0.995 --forward"),
        (
            {"min_len": 12, "min_cover": 0.02, "effort": "all"},
            "-l 12 --min-cover 0.02 --effort all",
        ),
    ],
)
def test_a_table_has_the_rows_of_the_program(
    world, program, genes, method, flag, keywords, arguments
):
    expected = program.rows("align", *f"{flag} {arguments}".split(), world.index_file, genes[1])
    table = getattr(world.index.batch(genes[0]), method)(**keywords)
    assert expected and rounded(table) == expected
    assert list(pickle.loads(pickle.dumps(table))) == list(table)


@pytest.mark.parametrize(
    "format, flag", [("paf", "--format=paf"), ("blast", "--format=blast"), ("fasta", "--sequences")]
)
def test_each_format_is_that_of_the_program(world, program, genes, format, flag):
    expected = program.text("align", "--best", flag, world.index_file, genes[1])
    assert expected and world.index.batch(genes[1]).alignment_text(format, best=True) == expected


def test_one_query_gives_the_rows_of_a_batch(world, genes):
    batch = world.index.batch({"y": genes[0]["y"]})
    for found, table in [
        (world.index.align(genes[0]["y"]), batch.align(with_details=True)),
        (world.index.alleles(genes[0]["y"]), batch.alleles()),
    ]:
        assert found and [{"query": "y"} | dataclasses.asdict(one) for one in found] == list(table)
    assert batch.align()["cover"].typecode == "d"
    assert batch.align().to_polars()["identity"].to_list() == list(batch.align()["identity"])
    assert batch.align().to_pandas()["identity"].tolist() == list(batch.align()["identity"])


def test_queries_of_one_name_get_a_column_each(world, genes):
    twice = [("genome", genes[0]["x-1"]), ("genome", genes[0]["y"])]
    assert world.index.batch(twice).matrix().columns == ("genome", "genome.1", "genome.2")


def test_a_search_that_is_cut_short_warns():
    index = stringkin.Index.from_records(["GGAAT" * 6000])
    with pytest.warns(UserWarning, match="rows may be missing"):
        assert index.align("GGAAT" * 4000)


def test_proteins_and_bad_settings_are_refused(world):
    with pytest.raises(ValueError, match="only DNA"):
        stringkin.Index.from_records(["MKVLAAGIVG"], alphabet="protein").align("MKVL")
    with pytest.raises(ValueError, match="min_identity"):
        world.index.align("ACGT", min_identity=80)
    with pytest.raises(ValueError, match="format must be"):
        world.index.batch(["ACGT"]).alignment_text("sam")
