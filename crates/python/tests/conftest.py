"""The tests run on the installed package, and compare it with the program.

That is `STRINGKIN_PROGRAM` if it is set, and otherwise the package's own command.
"""

import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import stringkin

ROOT = Path(__file__).resolve().parents[3]


def reverse_complement(bases):
    return bases[::-1].translate(str.maketrans("ACGT", "TGCA"))


def fasta(path, records):
    path.write_text("".join(f">{name}\n{letters}\n" for name, letters in records.items()))
    return path


class Program:
    def __init__(self):
        given = os.environ.get("STRINGKIN_PROGRAM")
        self.command = [given] if given else [sys.executable, "-m", "stringkin"]

    def run(self, *arguments, **options):
        return subprocess.run(
            [*self.command, *map(str, arguments)], capture_output=True, check=False, **options
        )

    def text(self, *arguments, input=None):
        done = self.run(*arguments, input=input and input.encode())
        assert done.returncode == 0, done.stderr
        return done.stdout.decode()

    def rows(self, *arguments):
        """What it prints, as the dicts that a table yields."""

        def value(cell):
            return None if cell == "*" else int(cell) if cell.isdigit() else cell

        header, *lines = self.text(*arguments, "--header").splitlines()
        names = header.split("\t")
        return [dict(zip(names, map(value, line.split("\t")), strict=True)) for line in lines]


@pytest.fixture(scope="session")
def program():
    return Program()


class World:
    """Three related genomes of two records each, with repeats on both strands, and reads."""

    def __init__(self, folder):
        chance = random.Random(1)

        def bases(length):
            return "".join(chance.choices("ACGT", k=length))

        def mutated(letters, rate):
            return "".join(chance.choice("ACGT") if chance.random() < rate else b for b in letters)

        repeat = bases(120)
        first = bases(1500) + repeat + bases(900) + reverse_complement(repeat) + bases(700)
        second = bases(500) + "CAG" * 12 + bases(300) + repeat
        self.folder, self.records, self.files = folder, {}, []
        for sample in "abc":
            own = {
                f"{sample}#1#one": mutated(first, 0.004),
                f"{sample}#2#two": mutated(second, 0.004) + "NNN" + bases(200),
            }
            self.records |= own
            self.files.append(fasta(folder / f"{sample}.fa", own))
        self.reads = {"foreign": bases(150), "gapped": first[:60] + "NN" + first[300:380]}
        for number in range(60):
            letters = chance.choice(list(self.records.values()))
            start = chance.randrange(len(letters) - 150)
            read = mutated(letters[start : start + 150], 0.01)
            self.reads[f"r{number}"] = reverse_complement(read) if number % 2 else read
        self.reads["repeat"] = repeat
        self.reads_file = fasta(folder / "reads.fa", self.reads)
        self.index = stringkin.Index.build(self.files)
        self.index_file = folder / "all.skn"
        self.index.save(self.index_file)


@pytest.fixture(scope="session")
def world(tmp_path_factory):
    return World(tmp_path_factory.mktemp("world"))


@pytest.fixture
def example_folder(tmp_path, monkeypatch):
    """A working folder with a copy of `example/`."""
    shutil.copytree(ROOT / "example", tmp_path / "example")
    monkeypatch.chdir(tmp_path)
    return tmp_path
