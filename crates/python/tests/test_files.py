"""Indexes, and the calls that write files."""

import dataclasses
import gzip
import os
import pickle
import signal
import subprocess
import sys

import pytest
from conftest import fasta
from stringkin import Index


@pytest.mark.parametrize("compact", [False, True])
def test_a_saved_index_has_the_bytes_of_the_program(world, program, tmp_path, compact):
    program.text("index", *["--compact"] * compact, "-o", tmp_path / "theirs.skn", *world.files)
    Index.build(map(str, world.files), threads=2).save(tmp_path / "ours.skn", compact=compact)
    assert (tmp_path / "ours.skn").read_bytes() == (tmp_path / "theirs.skn").read_bytes()
    opened = Index.open(str(tmp_path / "theirs.skn"))
    opened.verify()
    assert opened.mems(world.reads["r1"]) == world.index.mems(world.reads["r1"]) != []


def test_building_from_an_index_appends_to_it(world, tmp_path):
    Index.build(world.files[0]).save(tmp_path / "first.skn")
    Index.build([tmp_path / "first.skn", *world.files[1:]]).save(tmp_path / "first.skn")
    assert (tmp_path / "first.skn").read_bytes() == world.index_file.read_bytes()


def test_an_index_describes_itself_as_the_program_does(world, program):
    index, file = world.index, world.index_file
    assert list(map(dataclasses.asdict, index.records())) == program.rows(
        "stats", "--records", file
    )
    for by in ["file", "record", "pansn"]:
        rows = program.rows("stats", "--genomes", "--by", by, file)
        assert list(map(dataclasses.astuple, index.genomes(by=by))) == [
            tuple(row.values()) for row in rows
        ]
    stats = dataclasses.asdict(index.stats())
    stats["delta"] = f"{stats['delta']:.2f}"
    assert stats == {row["key"]: row["value"] for row in program.rows("stats", file)}
    assert repr(index) == f"<stringkin.Index of dna: records=6, letters={stats['symbols']}>"


def test_records_in_memory_come_back(world):
    pairs = [
        (name.encode(), bytearray(letters.lower(), "ascii"))
        for name, letters in world.records.items()
    ]
    for records in [world.records, pairs]:
        index = Index.from_records(records)
        assert {
            record.name: index.extract(record.name) for record in index.records()
        } == world.records
        assert index.mems(world.reads["r2"]) == world.index.mems(world.reads["r2"])
    numbered = Index.from_records(["ACGU", memoryview(b"TTNA")])
    assert [numbered.extract("0"), numbered.extract(1, 1, 3)] == ["ACGT", "TN"]


def test_odd_names_and_texts_come_back():
    text = "naïve\tcafé\n\udcff"
    index = Index.from_records({"tab\there": text, "\udcfe*": "zzzz", "*": "yyyy"}, alphabet="text")
    assert [record.name for record in index.records()] == ["tab\\there", "\udcfe*", "*"]
    assert index.extract("tab\there") == index.extract("tab\\there") == text
    assert [phrase.target for phrase in index.phrases("zzzz?yyyy")] == ["\udcfe*", None, "*"]
    assert [(at.target, at.target_start) for at in index.locate("café")] == [("tab\\there", 7)]


def test_a_genome_tells_records_of_one_name_apart(tmp_path):
    files = [
        fasta(tmp_path / "x.fa", {"chr": "ACGTAC"}),
        fasta(tmp_path / "y.fa", {"chr": "GGGTTT"}),
    ]
    with pytest.warns(UserWarning, match="'chr' repeats across files") as warned:
        index = Index.build(files)
    assert warned[0].filename == __file__
    assert index.extract("chr", 2, genome="y") == "GTTT"
    with pytest.raises(ValueError, match="2 records named 'chr'"):
        index.extract("chr")


def test_an_index_and_its_results_can_be_pickled(world):
    read = world.reads["r3"]
    copy, table = pickle.loads(pickle.dumps([world.index, world.index.matching_statistics(read)]))
    assert list(copy.matching_statistics(read)) == list(table)
    assert pickle.loads(pickle.dumps(copy.mems(read))) == world.index.mems(read)


def test_a_filter_writes_the_reads_of_the_program(world, program, tmp_path):
    done = world.index.filter(
        world.reads_file, tmp_path / "out.fa.gz", deplete=True, min_cover=0.95
    )
    expected = program.text(
        "filter", "--deplete", "--min-cover", 0.95, world.index_file, world.reads_file
    )
    assert gzip.decompress((tmp_path / "out.fa.gz").read_bytes()).decode() == expected
    assert (done.reads, done.letters) == (len(world.reads), sum(map(len, world.reads.values())))
    assert 0 < done.kept_reads == expected.count(">") < done.reads


def test_a_filter_keeps_mates_together(world, tmp_path):
    known, foreign = world.reads["repeat"], world.reads["foreign"]
    first = fasta(tmp_path / "1.fa", {"a/1": foreign, "b/1": foreign})
    second = fasta(tmp_path / "2.fa", {"a/2": foreign, "b/2": known})
    outputs = tmp_path / "o1.fa", tmp_path / "o2.fa"
    world.index.filter(first, outputs[0], mates=second, mates_output=outputs[1])
    expected = [f">b/1\n{foreign}\n", f">b/2\n{known}\n"]
    assert [output.read_text() for output in outputs] == expected
    world.index.filter(first, outputs[0], mates=second, interleaved=True)
    assert outputs[0].read_text() == "".join(expected)


def test_rlz_files_are_those_of_the_program(world, program, tmp_path):
    ours, theirs = tmp_path / "ours.rlz", tmp_path / "theirs.rlz"
    assert world.index.compress(world.reads_file, ours) == ours.stat().st_size
    program.text("rlz", "compress", world.index_file, world.reads_file, "-o", theirs)
    assert ours.read_bytes() == theirs.read_bytes()
    world.index.decompress(theirs, tmp_path / "back.fa")
    assert (tmp_path / "back.fa").read_bytes() == world.reads_file.read_bytes()
    with pytest.raises(ValueError, match="wrong reference"):
        Index.from_records(["ACGT"]).decompress(theirs, tmp_path / "none.fa")
    assert not (tmp_path / "none.fa").exists()


def test_regions_and_bed_files_give_the_parts_that_the_program_prints(world, program, tmp_path):
    bed = tmp_path / "parts.bed"
    bed.write_text("track name=parts\nb#2#two\t10\t25\tgene\na#1#one\t7\t7\nc#1#one\t0\t3\n")
    regions = ["a#1#one:1,001-1,010", "b#2#two:1100", "c#2#two"]
    parts = world.index.extract_regions(regions, bed=bed)
    assert parts[0] == ("a#1#one:1,001-1,010", world.records["a#1#one"][1000:1010])
    assert parts[3] == ("b#2#two:10-25", world.records["b#2#two"][10:25])
    flags = [f"--region={region}" for region in regions]
    printed = program.text("extract", "-w0", *flags, "--bed", bed, world.index_file)
    assert printed.split() == [line for name, it in parts for line in (f">{name}", it) if line]


def test_a_region_is_checked_as_the_program_checks_it(world, tmp_path):
    index, whole = world.index, world.records["a#1#one"]
    with pytest.warns(UserWarning, match="reaches beyond the record's"):
        assert index.extract_regions("a#1#one:3-99999") == [("a#1#one:3-99999", whole[2:])]
    with pytest.raises(ValueError, match="ends before it starts"):
        index.extract_regions("a#1#one:9-3")
    with pytest.raises(KeyError, match="no record is named 'a#1#one'"):
        index.extract_regions("a#1#one:1-3", genome="b#1", by="pansn")
    with pytest.raises(KeyError, match="extract_regions takes regions"):
        index.extract("a#1#one:1-3")
    (tmp_path / "bad.bed").write_text("a#1#one\t0\t3\na#1#one\t5\n")
    with pytest.raises(ValueError, match="bad.bed, line 2: a line of BED needs"):
        index.extract_regions(bed=[tmp_path / "bad.bed"])


OWN, OTHER = "TTGACCGATTACAGGCATCGAGGTC", "CCCCCCCCCCCCAAAAAAAAAAAAA"


def test_filter_judges_flagged_mates_as_one_and_keeps_their_records(tmp_path):
    def pair(name, second):
        mates = [(77, OTHER), (141, second)]
        return "".join(f"{name}\t{f}\t*\t0\t0\t*\t*\t0\t0\t{s}\t*\tRX:Z:AC\n" for f, s in mates)

    index, (reads, kept, rest) = Index.from_records([OWN]), (tmp_path / f"{n}.sam" for n in "abc")
    reads.write_text(pair("host", OWN) + pair("clean", OTHER))
    done = index.filter(reads, kept, rest=rest, deplete=True, min_len=20)
    assert (done.reads, done.kept_reads) == (4, 2)
    assert (kept.read_text(), rest.read_text()) == (pair("clean", OTHER), pair("host", OWN))
    with pytest.raises(ValueError, match="rest_mates needs rest"):
        index.filter(reads, kept, rest_mates=rest)


def test_tables_strands_and_sums_of_each_file(tmp_path):
    index, table, bed = Index.from_records({"c": OWN}), tmp_path / "p.csv", tmp_path / "g.bed"
    table.write_text("name;sequence\np 1;GACCGITTACA\n", encoding="utf-16")
    assert list(index.batch(table).count(degenerate=True)) == [{"pattern": "p 1", "count": 1}]
    bed.write_text("c\t0\t4\tg\t0\t-\n")
    assert index.extract_regions(bed=bed, strand=True) == [("c:0-4(-)", "TCAA")]
    assert index.extract_regions("c:1-4", reverse_complement=True) == [("c:1-4/rc", "TCAA")]
    files = [tmp_path / "a.fa", tmp_path / "b.fa"]
    for copies, file in enumerate(files, 1):
        file.write_text(f">r\n{OWN}\n" * copies)
    sums = index.batch(files, with_filename=True).which(sum=True, min_len=20)
    assert [(row["file"], row["covered"]) for row in sums] == [
        (str(files[0]), 25),
        (str(files[1]), 50),
    ]


def test_sigterm_leaves_no_unfinished_file(tmp_path):
    os.mkfifo(tmp_path / "in")
    call = f"Index.from_records(['{OWN}']).filter('in', 'out', min_len=20, threads=1)"
    script = f"from stringkin import Index; {call}"
    child = subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path)
    with open(tmp_path / "in", "w") as pipe:
        pipe.write(f">r\n{OWN}\n" * 200_000)
        pipe.flush()
        assert len(os.listdir(tmp_path)) == 2
        child.terminate()
        assert child.wait() == -signal.SIGTERM
    assert os.listdir(tmp_path) == ["in"]
