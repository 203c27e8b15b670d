"""Under a limit on memory a call answers or raises MemoryError, and the interpreter lives on."""

import json
import random
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import fasta
from stringkin import Index

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it needs RLIMIT_AS and /proc")

CALLS = """build from_records open pickle verify extract search many_rows arrow table_pickle plot
many_objects long_query gzip zstd bzip2 compress decompress runs ipm subrepetitions abelian powers
param clones simon"""
PLENTY = 4000
HERE = Path(__file__).parent
START = f"import sys; sys.path.append({str(HERE)!r}); from under_a_limit import *"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("memory")
    bases = random.Random(3).randbytes(1_000_000).translate(b"ACGT" * 64).decode()
    (folder / "bases").write_text(bases)
    index = Index.build(fasta(folder / "genome.fa", {"genome": bases}))
    index.save(folder / "genome.skn")
    reads = {f"r{start}": bases[start : start + 150] for start in range(0, len(bases) - 150, 30)}
    index.compress(fasta(folder / "reads.fa", reads), folder / "reads.rlz")
    return folder


def python(folder, *arguments):
    """What it prints. It must end well, and print nothing else."""
    command = [sys.executable, *map(str, arguments)]
    done = subprocess.run(command, cwd=folder, capture_output=True, timeout=600, check=False)
    assert (done.returncode, done.stderr.decode()) == (0, ""), arguments
    return done.stdout.decode()


def under(megabytes, call, folder):
    return json.loads(python(folder, HERE / "under_a_limit.py", call, megabytes))


@pytest.mark.parametrize("call", CALLS.split())
def test_under_any_limit_a_call_gives_its_answer_or_a_memory_error(folder, call):
    answer = under(PLENTY, call, folder)["result"]
    assert answer != "MemoryError"
    for megabytes in [0, 7, 9, 12, 16, 22, 30, 45, 70, 110]:
        report = under(megabytes, call, folder)
        assert report["result"] in (["MemoryError", answer] if megabytes else ["MemoryError"]), (
            megabytes
        )
        assert report["then"] in ([1] if megabytes >= 30 else [1, "MemoryError"]), megabytes
        assert (report["unfinished"], report["lifted"]) == ([], [True, 1]), megabytes
        if report["result"] == answer:
            break


def script(folder, text):
    return python(folder, "-c", f"{START}\n{text}").split()


def test_a_failed_call_gives_its_memory_back(folder):
    text = """
limit(50)
for _ in range(5):
    print(attempt(lambda: param.find_all("a", BASES * 10)), len(bytearray(30 << 20)) >> 20)
"""
    assert script(folder, text) == ["MemoryError", "30"] * 5


def test_work_that_waits_for_memory_is_left_behind_and_holds_up_no_call_for_ever(folder):
    # Preparing this pattern takes more than is expected, and the second call has to wait for it.
    text = """
letters = "".join(map(chr, range(0x10000, 0x10000 + 1000))) * 6000
pattern = simon.Pattern(letters, 6000)
limit(100)
print(attempt(lambda: pattern.count("é")), threads(), attempt(lambda: pattern.count("é")))
limit(None)
print(all_work_ends(), pattern.count("é"))
"""
    assert script(folder, text) == ["MemoryError", "2", "MemoryError", "True", "0"]


def test_a_loop_that_fills_the_memory_ends_with_a_memory_error(folder):
    text = """
index, kept = opened(), []
limit(12)
def fill():
    while True:
        kept.append((index.mems(BASES[:99]), bytes(9999)))
print(attempt(fill))
kept.clear()
print(len(index.mems(BASES[:99])))
"""
    assert script(folder, text) == ["MemoryError", "1"]


def test_the_command_of_the_package_ends_as_the_program_does(folder):
    text = f"{START}; from stringkin.__main__ import main; limit(2); sys.exit(main())"
    command = [sys.executable, "-c", text, "index", "-o", "new.skn", "genome.fa"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert done.returncode == 2 and "memory ran out; raise the limit" in done.stderr
