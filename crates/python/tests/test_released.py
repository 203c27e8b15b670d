"""Each name and parameter of a release stays as it was.

`released.txt` has a line for each. A release adds those that `python test_released.py` prints.
"""

import dataclasses
import inspect
from pathlib import Path

import stringkin


def surface(item, name):
    """The name, and each field, member and parameter below it, with its place and its default."""
    yield name
    if inspect.ismodule(item):
        for member in item.__all__:
            yield from surface(getattr(item, member), f"{name}.{member}")
    elif inspect.isclass(item):
        is_made_by_users = item.__module__.count("._") == 0 and not dataclasses.is_dataclass(item)
        for member in vars(item):
            if member[0] != "_" or (member == "__init__" and is_made_by_users):
                yield from surface(getattr(item, member), f"{name}.{member}")
    elif callable(item):
        for place, parameter in enumerate(inspect.signature(item).parameters.values()):
            place = "*" if parameter.kind is parameter.KEYWORD_ONLY else place
            if parameter.name != "self":
                yield f"{name}({place}, {parameter.replace(annotation=parameter.empty)})"


def missing_from(lines, others):
    return [line for line in lines if line not in others]


RELEASED = (Path(__file__).parent / "released.txt").read_text().splitlines()
CURRENT = list(surface(stringkin, "stringkin"))


def test_nothing_that_was_released_has_gone_or_changed():
    assert "stringkin.Index.mems(*, min_len=19)" in RELEASED
    assert missing_from(RELEASED, CURRENT) == []


def test_a_released_call_needs_no_new_argument():
    required = [line for line in missing_from(CURRENT, RELEASED) if "(" in line and "=" not in line]
    assert [line for line in required if line.split("(")[0] in RELEASED] == []


if __name__ == "__main__":
    print("\n".join(missing_from(CURRENT, RELEASED)))
