"""How the workflow divides its files among jobs, and what memory a job asks for."""

import glob
import os

BASE_MEGABYTES = 1000


def batches(patterns: list[str], size: int) -> list[list[str]]:
    """The files that the paths or globs name, in order, in groups of up to `size`."""
    files: dict[str, str] = {}
    for pattern in patterns:
        found = [pattern] if os.path.exists(pattern) else sorted(glob.glob(pattern, recursive=True))
        if not found:
            raise FileNotFoundError(f"no file matches {pattern}")
        for path in found:
            # A genome that is indexed twice would double its counts.
            if (real := os.path.realpath(path)) in files:
                raise ValueError(f"{path} is named twice, the second time by {pattern}")
            files[real] = path
    paths = list(files.values())
    return [paths[start : start + size] for start in range(0, len(paths), size)]


def megabytes(input_megabytes: float, factor: int, attempt: int) -> int:
    """A multiple of the input's size and a base amount, doubled at each retry."""
    return int(BASE_MEGABYTES + factor * input_megabytes) << (attempt - 1)
