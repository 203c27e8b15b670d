"""How the workflow divides its files among jobs, and what memory a job asks for."""

import glob
import hashlib
import os
import subprocess
import sys
from dataclasses import dataclass

BASE_MEGABYTES = 1000
# A thread holds one query record, which may be a chromosome, twice over.
RECORD_MEGABYTES = 500
# Sequence unpacks to about this many times its size.
PACKING = 4
# The ending for what `filter` keeps of the formats that it converts.
CONVERTED = {"SAM": "fq", "BAM": "fq", "GenBank": "fa", "EMBL": "fa", "GFF3": "fa"}


@dataclass(frozen=True)
class Files:
    """What the program knows of files, so that the workflow reads the same ones."""

    program: str
    alphabet: str

    def _rows(self, paths: list[str], *flags: str) -> list[str]:
        done = subprocess.run(
            [self.program, "files", "-0", "--alphabet", self.alphabet, *flags, "--files-from", "-"],
            input=b"".join(os.fsencode(path) + b"\0" for path in paths),
            capture_output=True,
            check=False,
        )
        if done.returncode:
            raise ValueError(done.stderr.decode(errors="replace").strip())
        sys.stderr.write(done.stderr.decode(errors="replace"))
        return os.fsdecode(done.stdout).split("\0")[:-1]

    def _kinds(self, paths: list[str]) -> list[tuple[str, bool]]:
        """The format of each file, and whether it is compressed."""
        rows = [row.rsplit("\t", 2) for row in self._rows(paths, "--long")]
        return [(form, compression != "none") for _, form, compression in rows]

    def named(self, patterns: list[str]) -> list[str]:
        """The files that the paths, folders or globs name, in order."""
        files: dict[str, str] = {}
        for pattern in patterns:
            if os.path.isdir(pattern):
                found = self._rows([pattern])
            elif os.path.exists(pattern):
                found = [pattern]
            elif matches := sorted(glob.glob(pattern, recursive=True)):
                found = self._rows(matches) if any(map(os.path.isdir, matches)) else matches
            else:
                raise FileNotFoundError(f"no file matches {pattern}")
            for path in found:
                # A genome that is indexed twice would double its counts.
                if (real := os.path.realpath(path)) in files:
                    raise ValueError(f"{path} is named twice, the second time by {pattern}")
                files[real] = path
        return list(files.values())

    def filtered_names(self, paths: list[str]) -> list[str]:
        """The name for what is kept of each file."""
        names = []
        for path, (form, is_packed) in zip(paths, self._kinds(paths), strict=True):
            name = os.path.basename(path)
            if form in CONVERTED:
                for _ in range(2 if is_packed and form != "BAM" else 1):
                    name = os.path.splitext(name)[0]
                name += f".{CONVERTED[form]}.gz"
            names.append(name)
        return names

    def unpacked_megabytes(self, paths: list[str]) -> float:
        """About the size of the files once they are unpacked."""
        return sum(
            os.path.getsize(path) * (PACKING if is_packed else 1)
            for path, (_, is_packed) in zip(paths, self._kinds(paths), strict=True)
        ) / (1 << 20)


def batches(paths: list[str], size: int) -> list[list[str]]:
    """The paths in groups of up to `size`."""
    return [paths[start : start + size] for start in range(0, len(paths), size)]


def check_pairs(files: dict[str, list[str]], paired: list[str]) -> None:
    """Refuses a sample that is said to be paired, and cannot be."""
    for sample in paired:
        if sample not in files:
            raise ValueError(f"paired names {sample}, which is no sample of queries")
        if len(files[sample]) % 2:
            raise ValueError(f"{sample} is paired, but has an odd number of files")


def filter_jobs(
    known: Files, files: dict[str, list[str]], paired: list[str]
) -> list[tuple[list[str], list[str]]]:
    """For each file or pair of files of each sample: the files, and `SAMPLE/NAME` for each."""
    jobs: list[tuple[list[str], list[str]]] = []
    for sample, paths in files.items():
        size = 2 if sample in paired else 1
        names = known.filtered_names(paths)
        if len(set(names)) < len(names):
            raise ValueError(f"two files of {sample} would be filtered to the same name")
        outputs = [f"{sample}/{name}" for name in names]
        jobs += zip(batches(paths, size), batches(outputs, size), strict=True)
    return jobs


def order(paths: list[str]) -> str:
    """A digest of the paths in their order. Snakemake itself sees only which inputs a job has."""
    return hashlib.sha256(b"\0".join(map(os.fsencode, paths))).hexdigest()


def search_megabytes(index_megabytes: float, query_megabytes: float, threads: int) -> float:
    """The index, the tables that a search adds to it, and the query records in flight."""
    return 2 * index_megabytes + min(2 * query_megabytes, RECORD_MEGABYTES * threads)


def request(megabytes: float, attempt: int) -> int:
    """That memory and a base amount, doubled at each retry."""
    return int(BASE_MEGABYTES + megabytes) << (attempt - 1)
