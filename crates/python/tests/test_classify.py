"""`Index.classify`, `dust`, `ties` and `long_reads`."""

import random

import pytest
import stringkin

TAIL = "CA" * 25


def bases(seed, length):
    return "".join(random.Random(seed).choices("ACGT", k=length))


SHARED, A, B = bases(1, 200), bases(2, 200), bases(3, 200)
INDEX = stringkin.Index.from_records({"a": SHARED + A + TAIL, "b": SHARED + B + TAIL})


def fasta(path, reads):
    path.write_text("".join(f">r{i}\n{read}\n" for i, read in enumerate(reads)))
    return path


def rounded(table):
    rows = (row.values() for row in table)
    return [(name, round(reads, 1), round(share, 2), own) for name, reads, share, own in rows]


def test_reads_that_fit_two_genomes_are_divided_as_the_others_are(tmp_path):
    reads = fasta(tmp_path / "r.fa", [A] * 3 + [B] + [SHARED] * 4 + [bases(4, 200)] * 2)
    table = INDEX.classify(reads, by="record", assignments=tmp_path / "each.tsv")
    assert table.columns == ("genome", "reads", "share", "unique")
    assert rounded(table) == [("a", 6, 0.6, 3), ("b", 2, 0.2, 1), ("*", 2, 0.2, 0)]
    rows = [line.split("\t") for line in (tmp_path / "each.tsv").read_text().splitlines()]
    assert rows[:2] == [
        ["read", "genome", "covered", "length", "probability"],
        ["r0", "a", "200", "200", "1.0000"],
    ]
    assert len(rows) == 13
    (tmp_path / "groups.csv").write_text("a,x\nb,x\n")
    for groups in {"a": "x", "b": "x"}, tmp_path / "groups.csv":
        table = INDEX.classify(reads, by="record", groups=groups)
        assert rounded(table) == [("x", 8, 0.8, 8), ("*", 2, 0.2, 0)]


def test_a_pair_counts_once_however_it_is_given(tmp_path):
    first, second = fasta(tmp_path / "1.fa", [SHARED]), fasta(tmp_path / "2.fa", [B])
    for table in (
        INDEX.classify(first, mates=second, by="record"),
        INDEX.classify([first, second], paired=True, by="record"),
    ):
        assert rounded(table) == [("b", 1, 1, 1), ("*", 0, 0, 0)]
    with pytest.raises(ValueError, match="even in number"):
        INDEX.classify(first, paired=True)
    with pytest.raises(ValueError, match="only one of"):
        INDEX.classify(first, mates=second, interleaved=True)
    with pytest.warns(Warning, match="cannot tell 'a' and 'b' apart"):
        INDEX.classify(first, by="record")


def test_dust_hides_a_repeat_from_every_question(tmp_path):
    read = bases(5, 100) + TAIL
    assert INDEX.cover(read) >= 50 and INDEX.cover(read, dust=True) == 0
    assert INDEX.gaps(read, dust=True) == [(0, 150)]
    assert INDEX.which(read) and not INDEX.which(read, dust=True)
    assert len(INDEX.batch([read]).which(dust=True)) == 0
    reads, out = fasta(tmp_path / "r.fa", [read]), tmp_path / "out.fa"
    assert INDEX.filter(reads, out, dust=True).kept_reads == 0
    assert rounded(INDEX.classify(reads, min_cover=0.1, dust=True)) == [("*", 1, 1, 0)]


def test_a_tie_is_kept_or_warned_of():
    assert [by.genome for by in INDEX.which(SHARED, by="record", top=1, ties=True)] == ["a", "b"]
    with pytest.warns(Warning, match="a tie is cut for 1 query"):
        assert len(INDEX.batch([SHARED, A]).which(by="record", top=1)) == 2


def test_the_preset_yields_to_what_is_given_even_if_that_is_the_default(tmp_path):
    reads = fasta(tmp_path / "r.fa", [A[:25] + "N" * 100, A[:40] + "N" * 2000])

    def kept(**keywords):
        return INDEX.filter(reads, tmp_path / "out.fa", force=True, **keywords).kept_letters

    assert [kept(), kept(long_reads=True)] == [2040, 125]
    assert [kept(long_reads=True, min_len=31), kept(long_reads=True, min_cover=0.0)] == [0, 2165]
    assert INDEX.classify(reads, by="record", long_reads=True)["unique"][0] == 1
