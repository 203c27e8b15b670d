"""The command, and the examples of the documentation."""

import doctest
import importlib
import importlib.metadata
import inspect
import re
import runpy
import shutil
import subprocess
import sysconfig

import pytest
import stringkin
from conftest import ROOT

MODULES = ["", "._index", ".abelian", ".ipm", ".param", ".runs", ".simon"]


def test_the_installed_command_is_the_program(world, program):
    command = shutil.which("stringkin", path=sysconfig.get_path("scripts"))
    calls = [["mem", world.index_file, "-"], ["mem", "absent.skn", "-"], ["mem"], ["--version"]]
    statuses = []
    for arguments in calls:
        reads = world.reads_file.read_bytes()
        ours = subprocess.run([command, *arguments], input=reads, capture_output=True, check=False)
        theirs = program.run(*arguments, input=reads)
        assert (ours.returncode, ours.stdout, ours.stderr) == (
            theirs.returncode,
            theirs.stdout,
            theirs.stderr,
        )
        statuses.append(ours.returncode)
    assert statuses == [0, 2, 2, 0]
    assert ours.stdout.split()[-1].decode() == stringkin.__version__
    assert stringkin.__version__ == importlib.metadata.version("stringkin")


def test_the_example_of_the_readme_prints_what_follows_it(example_folder, capsys):
    readme = (ROOT / "README.md").read_text()
    ((code, printed),) = re.findall(r"```python\n(.*?)```\s*```text\n(.*?)```", readme, re.DOTALL)
    (example_folder / "readme.py").write_text(code)
    runpy.run_path("readme.py")
    assert capsys.readouterr().out == printed


def test_the_examples_of_the_manual_run(example_folder):
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert failed == 0 < attempted


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_of_the_docstrings_run(name):
    failed, attempted = doctest.testmod(importlib.import_module("stringkin" + name))
    assert failed == 0 < attempted


def test_every_public_name_has_a_docstring():
    def check(item, name):
        assert item.__doc__, name
        if inspect.ismodule(item):
            names = [member for member in item.__all__ if member != "MISA"]
        else:
            fields = getattr(item, "__dataclass_fields__", {})
            members = vars(item) if inspect.isclass(item) else []
            names = [member for member in members if member[0] != "_" and member not in fields]
        for member in names:
            check(getattr(item, member), f"{name}.{member}")

    check(stringkin, "stringkin")
