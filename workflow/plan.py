"""How the workflow divides its files among jobs, and what memory a job asks for."""

import glob
import hashlib
import os
import re

BASE_MEGABYTES = 1000
# A thread holds one query record, which may be a chromosome, twice over.
RECORD_MEGABYTES = 500
# Sequence unpacks to about this many times its size.
PACKING = 4
PACKED = r"\.(gz|bgz|zst|xz|bz2)"
SEQUENCE = r"\.(fa|fasta|fna|faa|ffn|fas|fq|fastq|sam|bam|gb|gbk|gbff|embl)"


def expand(pattern: str) -> list[str]:
    """The files of a path or a glob. Those of a folder are the ones that are named as sequence."""
    if os.path.isdir(pattern):
        inside = glob.glob(os.path.join(glob.escape(pattern), "**"), recursive=True)
        named = [path for path in inside if re.search(f"{SEQUENCE}({PACKED})?$", path.lower())]
        return sorted(named, key=lambda path: path.split(os.sep))
    return [pattern] if os.path.exists(pattern) else sorted(glob.glob(pattern, recursive=True))


def named_files(patterns: list[str]) -> list[str]:
    """The files that the paths or globs name, in order."""
    files: dict[str, str] = {}
    for pattern in patterns:
        found = expand(pattern)
        if not found:
            raise FileNotFoundError(f"no file matches {pattern}")
        for path in found:
            # A genome that is indexed twice would double its counts.
            if (real := os.path.realpath(path)) in files:
                raise ValueError(f"{path} is named twice, the second time by {pattern}")
            files[real] = path
    return list(files.values())


def batches(paths: list[str], size: int) -> list[list[str]]:
    """The paths in groups of up to `size`."""
    return [paths[start : start + size] for start in range(0, len(paths), size)]


def filter_jobs(
    files: dict[str, list[str]], paired: list[str]
) -> list[tuple[list[str], list[str]]]:
    """For each file or pair of files of each sample: the files, and `SAMPLE/NAME` for each."""
    if unknown := [sample for sample in paired if sample not in files]:
        raise ValueError(f"paired names {unknown[0]}, which is no sample of queries")
    jobs: list[tuple[list[str], list[str]]] = []
    for sample, paths in files.items():
        size = 2 if sample in paired else 1
        if len(paths) % size:
            raise ValueError(f"{sample} is paired, but has an odd number of files")
        # What is kept of SAM and BAM is FASTQ.
        names = [
            re.sub(rf"(?i)\.[sb]am({PACKED})?$", ".fq.gz", os.path.basename(path)) for path in paths
        ]
        if len(set(names)) < len(names):
            raise ValueError(f"two files of {sample} would be filtered to the same name")
        outputs = [f"{sample}/{name}" for name in names]
        jobs += zip(batches(paths, size), batches(outputs, size), strict=True)
    return jobs


def order(paths: list[str]) -> str:
    """A digest of the paths in their order. Snakemake itself sees only which inputs a job has."""
    return hashlib.sha256(b"\0".join(map(os.fsencode, paths))).hexdigest()


def unpacked_megabytes(paths: list[str]) -> float:
    """About the size of the files once they are unpacked."""
    return sum(
        os.path.getsize(path) * (PACKING if re.search(f"({PACKED}|\\.bam)$", path.lower()) else 1)
        for path in paths
    ) / (1 << 20)


def search_megabytes(index_megabytes: float, queries: list[str], threads: int) -> float:
    """The index, the tables that a search adds to it, and the query records in flight."""
    return 2 * index_megabytes + min(2 * unpacked_megabytes(queries), RECORD_MEGABYTES * threads)


def request(megabytes: float, attempt: int) -> int:
    """That memory and a base amount, doubled at each retry."""
    return int(BASE_MEGABYTES + megabytes) << (attempt - 1)
