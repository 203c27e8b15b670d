"""`Index.variants`, `distances` and `distance_matrix`."""

import random

import pytest
import stringkin
from conftest import fasta, reverse_complement


def bases(seed, length):
    return "".join(random.Random(seed).choices("ACGT", k=length))


def genome(first="A", second="CAG"):
    return bases(1, 500) + first + bases(2, 500) + second + bases(3, 500)


INDEX = stringkin.Index.from_records({"a": genome(), "b": genome("G"), "other": bases(4, 1500)})


def test_the_variants_of_an_assembly_are_rows_and_the_programs_files(tmp_path, program):
    query = fasta(tmp_path / "q.fa", {"contig": reverse_complement(genome("T", "CG"))})
    files = {name: tmp_path / name for name in ("vcf", "paf", "aligned", "core")}
    table = INDEX.variants(query, against="a", by="record", **files)
    assert table.columns == ("sample", "target", "start", "reference", "alternative")
    rows = [tuple(row.values()) for row in table]
    assert rows == [("q", "a", 500, "A", "T"), ("q", "a", 1001, "CA", "C")]
    INDEX.save(tmp_path / "x.skn")
    call = "variants", "--against", "a", "--by", "record", tmp_path / "x.skn", query
    assert files["vcf"].read_text() == program.text(*call)
    assert files["paf"].read_text() == program.text(*call, "--format", "paf")
    assert files["aligned"].read_text() == "a\t0\t1504\tq\n"
    assert files["core"].read_text() == ">a\nA\n>q\nT\n"


def test_without_a_query_the_other_genomes_are_the_samples():
    with pytest.warns(Warning, match="under half of the sample 'other'"):
        assert list(INDEX.variants(against="a", by="record")["sample"]) == ["b"]


def test_a_refused_call_leaves_no_file(tmp_path):
    with pytest.raises(ValueError, match="3 genomes"):
        INDEX.variants(by="record", vcf=tmp_path / "x.vcf")
    with pytest.raises(KeyError, match="no genome is named 'c'"):
        INDEX.variants(against="c", by="record", vcf=tmp_path / "x.vcf")
    with pytest.raises(ValueError):
        INDEX.variants(against="a", by="record", vcf=tmp_path / "x", paf=tmp_path / "x")
    assert not list(tmp_path.iterdir())


def test_strangers_have_no_distance(tmp_path):
    rows = [tuple(row.values()) for row in INDEX.distances(by="record")]
    assert rows == [("a", "b", 1, 1504), ("a", "other", None, 0), ("b", "other", None, 0)]
    query = fasta(tmp_path / "q.fa", {"contig": genome("G")})
    assert list(INDEX.distances([query], by="record", max_snps=0)["b"]) == ["b"]
    matrix = INDEX.distance_matrix(query, by="record")
    assert matrix.columns == ("genome", "a", "b", "other", "q")
    assert list(matrix["q"]) == [1, 0, None, 0]
    with pytest.raises(ValueError, match="max_snps must be at least 0"):
        INDEX.distances(max_snps=-1)
