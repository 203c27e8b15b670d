"""Opens INDEX and finds the MEMs of READS, and prints the seconds and the number of rows.

WAY is `file` or `list` for a batch of those, or `loop` for a call for each read.
"""

import sys
import time
from pathlib import Path

import stringkin


def main(path: str, reads: str, way: str, threads: str) -> None:
    records = [] if way == "file" else Path(reads).read_text().split(">")[1:]
    sequences = [record.partition("\n")[2].replace("\n", "") for record in records]
    started = time.perf_counter()
    index = stringkin.Index.open(path, threads=int(threads))
    if way == "loop":
        rows = sum(len(index.mems(sequence)) for sequence in sequences)
    else:
        rows = len(index.batch(reads if way == "file" else sequences, threads=int(threads)).mems())
    print(time.perf_counter() - started, rows)


if __name__ == "__main__":
    main(*sys.argv[1:])
