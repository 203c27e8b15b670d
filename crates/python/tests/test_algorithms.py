"""The modules beside the index give what the program prints, for bytes and for any `str`."""

import dataclasses
import json
import math
import random

import pytest
from conftest import fasta
from stringkin import abelian, ipm, param, runs, simon

TEXT = "".join(random.Random(3).choices(["ab", "a", "abc", "cb", "aab"], k=60))

# The same word as text, as bytes, and in letters of several bytes, which keep their order.
FORMS = [str, str.encode, lambda word: word.translate(str.maketrans("abc", "aß😀"))]


@pytest.fixture(params=FORMS, ids=["str", "bytes", "wide"])
def form(request):
    return request.param


@pytest.fixture
def ask(program, tmp_path):
    """The program's rows for TEXT, without the name."""
    (file := tmp_path / "text").write_text(TEXT)

    def rows(arguments):
        found = program.rows(*arguments.split(), "--alphabet", "text", file)
        assert found
        return [tuple(row.values())[1:] for row in found]

    return rows


def tuples(results):
    return list(map(dataclasses.astuple, results))


def test_runs(ask, form):
    expected = ask("runs --motif --min-len 5 --min-period 2 --max-period 9")
    found = runs.find(form(TEXT), min_len=5, min_period=2, max_period=9, alphabet="text")
    assert tuples(found) == [(*row[:3], form(row[3]), row[4]) for row in expected]


@pytest.mark.parametrize(
    "keywords, flags",
    [
        ({"min_copies": runs.MISA}, "--min-copies 10,6,5,5,5,5"),
        ({"min_copies": 4}, "--min-copies 4"),
    ],
)
def test_runs_of_dna(world, program, keywords, flags):
    expected = program.rows("runs", "--motif", *flags.split(), *world.files)
    assert expected and list(runs.find_in_files(world.files, **keywords)) == expected
    found = [
        {"name": name, **dataclasses.asdict(run)}
        for name, letters in world.records.items()
        for run in runs.find(letters.lower(), **keywords)
    ]
    assert found == expected


def test_subrepetitions(program, ask, form, tmp_path):
    found = ipm.Index(form(TEXT)).subrepetitions(0.5, min_period=3, max_period=20)
    assert tuples(found) == ask("runs --delta 0.5 --min-period 3 --max-period 20")
    file = fasta(tmp_path / "x.fa", {"x": "GATTACACCGATTACA"})
    assert list(runs.find_in_files(file, delta=0.5)) == program.rows(
        "runs", "--motif", "--delta", 0.5, file
    )


def test_internal_pattern_matching(program, form, tmp_path):
    (file := tmp_path / "text").write_text(TEXT)
    index, chance, questions, answers = ipm.Index(form(TEXT)), random.Random(4), [], []
    for _ in range(100):
        length = chance.randrange(1, 9)
        a, c = chance.randrange(len(TEXT) - length), chance.randrange(len(TEXT) - 40)
        x, y, z = (a, a + length), (c, c + 40), (c, c + length)
        for words, answer in [
            (("find", *x, *y), [at for group in index.find(x, y) for at in group]),
            (("borders", *x, *y, 1), index.prefix_suffixes(x, y, 1)),
            (("periods", *x), [period for group in index.periods(x) for period in group]),
            (("period", *x), filter(None, [index.short_period(x)])),
            (("primitive", *x), ["yes" if index.is_primitive(x) else "no"]),
            (("rotations", *x, *z), index.rotations(x, z)),
            (("lcp", a, c), [index.lcp(a, c)]),
            (("interval-lcp", *x, *z), [index.interval_lcp(x, z).length]),
            (("bounded-lcp", *x, *z), [index.bounded_lcp(x, z).length]),
            (("lz", *y, *x), [phrase.end - phrase.start for phrase in index.lz_phrases(y, x)]),
        ]:
            questions.append(" ".join(map(str, words)))
            answers.append(" ".join(map(str, answer)) or "-")
        prefix = index.bounded_lcp(x, y)
        assert TEXT[prefix.source :].startswith(TEXT[a : a + prefix.length])
    printed = program.text("query", "--alphabet", "text", file, input="\n".join(questions))
    assert printed.splitlines() == answers


def test_abelian(ask, form):
    text, pattern = form(TEXT), form("abaab")
    assert tuples(abelian.find_all(pattern, text, 2)) == ask("abelian match -k 2 abaab")
    found = abelian.find_all(pattern, text, 2, delta=4, extended=True, same_factors=True)
    assert tuples(found) == ask("abelian match -k 2 --delta 4 --extended --same-kmers abaab")
    found = abelian.powers(text, 2, exponent=3, min_block=2, max_block=9)
    assert tuples(found) == ask("abelian powers -k 2 --exponent 3 --min-block 2 --max-block 9")
    u, v = form("abaca"), form("acaba")
    assert [abelian.equivalent(u, v, k) for k in (2, 3)] == [True, False]
    assert (abelian.largest_k(u, v), abelian.largest_k(u, u)) == (2, math.inf)
    assert abelian.distance(u, v, 3) == 2


@pytest.mark.parametrize("fixed", ["", "c"])
def test_param(ask, form, fixed):
    expected = ask("param match abca" + (" --fixed c" if fixed else ""))
    assert param.find_all(form("abca"), form(TEXT), fixed=form(fixed)) == expected
    matcher = param.Matcher(form("abca"), fixed=form(fixed))
    for _ in range(2):
        chunks = [form(TEXT[at : at + 3]) for at in range(0, len(TEXT), 3)]
        assert [span for chunk in chunks for span in matcher.feed(chunk)] == expected
        matcher.reset()
    assert param.is_match(form("abca"), "xyzx") and not param.is_match(form("abca"), "xyzy")


def code(name, limit):
    return (
        f"def {name}(items, {name}_floor):\n    total = 0\n    for item in items:\n"
        f"        if item.size > {name}_floor + 1:\n            total += item.size * {limit}\n"
        "        else:\n            print(item.name, total)\n"
        "    return max(total, len(items))\n"
    )


def reported_clones(program, *arguments):
    report = json.loads(program.text("param", "clones", "--format", "json", *arguments))
    keys = [field.name for field in dataclasses.fields(param.Fragment)]
    return [
        [tuple(member[key] for key in keys) for member in group["members"]]
        for group in report["groups"]
    ]


def test_clones(program, example_folder):
    texts = {"a.py": code("weigh", 2), "b.py": "\n" + code("rate", 3), "c.py": code("score", 1)}
    for name, text in texts.items():
        (example_folder / name).write_text(text)
    for any_literals, places in [(False, 2), (True, 3)]:
        expected = reported_clones(program, *["--any-literals"] * any_literals, *texts)
        assert list(map(len, expected)) == [places]
        for files in [texts, list(texts)]:
            assert list(map(tuples, param.clones(files, any_literals=any_literals))) == expected


def test_clones_chooses_files_as_the_command_does(program, example_folder):
    (example_folder / "src").mkdir()
    for name in ["a.py", "b.py", "b_test.py", ".hidden.py", "notes.txt"]:
        (example_folder / "src" / name).write_text(code("weigh", 2))
    (example_folder / "tool").write_text("#!/usr/bin/env python3\n" + code("rate", 3))
    for keywords, flags, places in [
        ({}, [], 4),
        ({"exclude": "*_test.py"}, ["--exclude", "*_test.py"], 3),
        ({"no_ignore": True, "threads": 1}, ["--no-ignore"], 5),
    ]:
        expected = reported_clones(program, *flags, "src", "tool")
        assert list(map(len, expected)) == [places]
        assert list(map(tuples, param.clones(["src", "tool"], **keywords))) == expected

    (example_folder / "packed.py").write_text("\0" + code("weigh", 2))
    with pytest.warns(UserWarning, match="packed.py: skipped, as it is binary"):
        assert param.clones(["src/a.py", "packed.py"]) == []


def test_clones_keeps_tables_on_request():
    texts = dict.fromkeys(["a.py", "b.py"], f"squares = {[n * n for n in range(40)]}\n")
    counts = [len(param.clones(texts, keep=keep)) for keep in [(), "imports", "tables", ["all"]]]
    assert counts == [0, 0, 1, 1]


def test_a_simon_pattern_serves_texts_of_each_kind():
    pattern = simon.Pattern("ab", 2)
    assert [pattern.count(text) for text in ["ab", "éab", b"abab", "ab"]] == [1, 1, 2, 1]
    with pytest.raises(TypeError, match="ASCII"):
        simon.Pattern(b"\xff", 1).count("é")


def test_simon(program, ask, form):
    text, word = form(TEXT), "abcab"
    pattern = simon.Pattern(form(word), 2)
    blocks = [(b.starts[0], b.starts[-1], b.ends[0], b.ends[-1]) for b in pattern.blocks(text)]
    assert blocks == ask(f"simon match -k 2 {word}")
    assert list(pattern.matches(text)) == ask(f"simon match -k 2 --all {word}")
    assert [(pattern.count(text),)] == ask(f"simon match -k 2 --count {word}")
    assert [pattern.longest(text)] == ask(f"simon match -k 2 --longest {word}")
    assert [pattern.shortest(text)] == ask(f"simon match -k 2 --shortest {word}")
    positions = ",".join(map(str, pattern.shortest_subsequence(text)))
    assert [(positions,)] == ask(f"simon subsequence -k 2 {word}")
    assert [(simon.threshold(form(word), text, 40),)] == ask(
        f"simon threshold --at-least 40 {word}"
    )
    assert (
        simon.threshold(text, text, 1) == math.inf and simon.threshold(text, text, 2**100) is None
    )
    assert simon.normal_form(text, 3) == form(
        program.text("simon", "normal", "-k", 3, TEXT).strip()
    )
    u, v = form("ababb"), form("baba")
    k, witness, _ = program.text("simon", "max-k", "--witness", "ababb", "baba").split()
    assert (simon.largest_k(u, v), simon.distinguish(u, v)) == (int(k), form(witness))
    assert simon.congruent(u, v, 2) and not simon.congruent(u, v, 3)
    assert (simon.largest_k(u, u), simon.distinguish(u, u)) == (math.inf, None)
