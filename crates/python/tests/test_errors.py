"""Bad input gives Python's usual exceptions, with the program's words."""

import random

import pytest
from stringkin import Index, _native, abelian, ipm, param, runs, simon

READ = "ACGT" * 10

REFUSALS = [
    (lambda i: i.mems(READ, min_len=0), ValueError, "min_len must be at least 1, not 0"),
    (lambda i: i.mems(READ, min_len=-5), ValueError, "min_len must be at least 1, not -5"),
    (lambda i: i.mems(READ, min_len="9"), TypeError, "min_len"),
    (lambda i: i.mems(READ, min_len=2**70), OverflowError, "min_len"),
    (lambda i: i.mems(READ, by="person"), ValueError, 'by must be "file"'),
    (lambda i: i.mems(READ, every="file", min_genomes=2), ValueError, "cannot go with"),
    (lambda i: i.mems(None), TypeError, "expected str or bytes, not NoneType"),
    (lambda i: i.mems("ACGT\n"), ValueError, r"has '\\n' at position 4, which is no letter of DNA"),
    (lambda i: i.mems("MKVLEF"), ValueError, "'L' at position 3"),
    (lambda i: i.count(""), ValueError, "is empty"),
    (lambda i: i.which(READ, min_cover=float("nan")), ValueError, "a share from 0 to 1"),
    (lambda i: i.batch(["a.fa", "b.fa"]).mems(), ValueError, "sequence 0 has '.'.*must be a Path"),
    (lambda i: i.batch([READ, ("b", READ)]), TypeError, "item 1: give only sequences"),
    (lambda i: i.batch(b"ACGT"), TypeError, "put a single one in a list"),
    (lambda i: i.batch([READ], threads=0), ValueError, "threads must be from 1"),
    (lambda i: i.batch([READ]).plot(matches="all"), ValueError, "matches must be"),
    (lambda i: i.batch([READ]).plot().save("x.png"), ValueError, "a plot is SVG"),
    (lambda i: i.batch([READ]).cover()["start"], KeyError, "these are: query, covered, length"),
    (lambda i: i.batch("absent.fa").mems(), FileNotFoundError, "absent.fa"),
    (lambda i: i.extract("chr9"), KeyError, "no record named 'chr9'"),
    (lambda i: i.extract(6), IndexError, "no record 6"),
    (lambda i: i.extract(0, 5, 10**9), ValueError, "does not lie in a record"),
    (lambda i: i.extract(0, -1), ValueError, "start must be at least 0"),
    (lambda i: i.extract(1.5), TypeError, "as an integer"),
    (lambda i: i.filter([], "b"), ValueError, "no file of reads"),
    (lambda i: i.filter("a", "b", mates="c"), ValueError, "pairs need"),
    (lambda i: i.save("absent/x.skn"), FileNotFoundError, "absent/x.skn"),
    (lambda i: Index("all.skn"), TypeError, "Index.open"),
    (lambda i: Index.open("absent.skn"), FileNotFoundError, "absent.skn"),
    (lambda i: Index.build([]), ValueError, "nothing to index"),
    (lambda i: Index.build("absent.fa", alphabet="rna"), ValueError, "alphabet must be"),
    (lambda i: Index.from_records({"p": "MKVLEF"}), ValueError, "sequence 'p' has 'L'.*protein"),
    (lambda i: runs.find(READ, min_period=3, max_period=2), ValueError, "max_period must be"),
    (lambda i: runs.find("ää", alphabet="dna"), ValueError, "beyond ASCII"),
    (lambda i: ipm.Index("abc").periods((1, 9)), IndexError, "the text has 3 symbols"),
    (lambda i: ipm.Index("abc").periods((-1, 2)), IndexError, "count from 0"),
    (lambda i: ipm.Index("abc").periods((2, 1)), ValueError, "ends before it starts"),
    (lambda i: ipm.Index("abc").subrepetitions(0), ValueError, "delta must be"),
    (lambda i: abelian.equivalent("a", "a", 0), ValueError, "k must be at least 1"),
    (lambda i: param.Matcher(""), ValueError, "empty"),
    (lambda i: param.Matcher(b"ab").feed("é"), TypeError, "both are ASCII"),
    (lambda i: param.clones({"notes": "x"}), ValueError, "notes: .* give language="),
    (lambda i: param.clones({}, keep="table"), ValueError, 'keep takes .* not "table"'),
    (lambda i: param.clones({}, exclude="{a"), ValueError, "exclude: .*'{a'"),
    (lambda i: param.clones("no such folder"), FileNotFoundError, "no such folder"),
    (lambda i: simon.congruent("é", "é".encode(), 1), TypeError, "both are ASCII"),
    (lambda i: simon.normal_form("\ud800", 1), UnicodeEncodeError, "surrogates"),
]


@pytest.mark.parametrize("call, kind, words", REFUSALS)
def test_a_bad_argument_is_refused(world, example_folder, call, kind, words):
    with pytest.raises(kind, match=words):
        call(world.index)


def test_a_bad_file_gets_the_message_of_the_program(world, program, tmp_path):
    reads = tmp_path / "reads.fq"
    reads.write_text(f"@a\n{READ}\n+\nII\n")
    with pytest.raises(ValueError, match="reads.fq, line 4: 40 bases but 2") as raised:
        world.index.batch(reads).mems()
    assert program.run("mem", world.index_file, reads).stderr.decode() == f"error: {raised.value}\n"
    with pytest.raises(ValueError, match="Index.build makes one"):
        Index.open(reads)
    with pytest.raises(ValueError, match="Index.open reads it"):
        world.index.batch(world.index_file).mems()


def test_an_output_replaces_no_input_and_no_sequences_by_a_slip(world, tmp_path):
    reads = tmp_path / "reads.fa"
    reads.write_bytes(world.reads_file.read_bytes())
    with pytest.raises(FileExistsError, match="force=True"):
        world.index.save(reads)
    with pytest.raises(ValueError, match="input"):
        world.index.filter(reads, reads, force=True)
    assert reads.read_bytes() == world.reads_file.read_bytes()
    world.index.save(reads, force=True)
    assert reads.read_bytes() == world.index_file.read_bytes()


def test_a_damaged_index_is_refused_in_silence(world, tmp_path, capfd):
    sound, chance = world.index_file.read_bytes(), random.Random(2)
    for at in chance.sample(range(len(sound)), 20):
        for damaged in [sound[:at], sound[:at] + bytes([sound[at] ^ 1]) + sound[at + 1 :]]:
            (tmp_path / "bad.skn").write_bytes(damaged)
            with pytest.raises(ValueError, match="bad.skn"):
                Index.open(tmp_path / "bad.skn")
    assert capfd.readouterr().err == ""


def test_doubts_are_warnings_at_the_line_of_the_call(world):
    with pytest.warns(
        UserWarning, match=r"1 of 2 queries is shorter .*\(lower min_len\)"
    ) as warned:
        world.index.batch(["ACGT", READ]).mems()
    assert warned[0].filename == __file__
    with pytest.warns(UserWarning, match="degenerate=True"):
        assert world.index.count("ACGN") == 0
    assert world.index.mems("ACGT") == world.index.mems("") == []


def test_a_panic_says_that_it_is_a_bug_and_where(capfd):
    # No search gives columns of unequal length.
    starts = ("target_start", False, b"\xff" * 8)
    columns = _native.Columns([starts, ("target", True, b"a\nb\n")], 1)
    with pytest.raises(RuntimeError, match=r"this is a bug in stringkin: panicked at .*\.rs:\d+"):
        columns.arrow_stream()
    assert capfd.readouterr().err == ""
