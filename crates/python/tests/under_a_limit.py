"""Makes one call under a limit on memory, and prints what came of it as JSON.

The arguments are the name of the call and the megabytes that it may take. `test_memory.py` has
written the files in the current folder.
"""

import json
import os
import pickle
import resource
import sys
import time
from pathlib import Path

from stringkin import Index, abelian, ipm, param, runs, simon

BASES = Path("bases").read_text()
OTHER = BASES[:1000] + BASES[1000:1100][::-1] + BASES[1100:]


def opened():
    return Index.open("genome.skn", threads=2)


def packed(ending):
    return opened().filter("reads.fa", f"out.fa.{ending}", force=True, threads=2).kept_reads


def unpacked():
    opened().decompress("reads.rlz", "out.fa", force=True)
    return os.path.getsize("out.fa")


CALLS = {
    "build": lambda: Index.build("genome.fa", threads=2).count("GATTACA"),
    "from_records": lambda: Index.from_records([BASES, OTHER], threads=2).count("GATTACA"),
    "open": lambda: opened().count("GATTACA"),
    "pickle": lambda: pickle.loads(pickle.dumps(opened())).count("GATTACA"),
    "verify": lambda: opened().verify(),
    "extract": lambda: len(opened().extract_regions(["genome"] * 30)),
    "search": lambda: len(opened().batch("reads.fa", threads=2).mems(count=True)),
    "many_rows": lambda: len(list(opened().batch(["ACG", "TA"], threads=2).locate()["strand"])),
    "arrow": lambda: bool(opened().batch(["ACG", "TA"], threads=2).locate().__arrow_c_stream__()),
    "table_pickle": lambda: len(pickle.loads(pickle.dumps(opened().batch(["TA"]).locate()))),
    "plot": lambda: len(opened().batch("reads.fa", threads=2).plot()._repr_svg_()),
    "many_objects": lambda: len(opened().locate("ACGT")),
    "long_query": lambda: len(opened().matching_statistics(OTHER)),
    "gzip": lambda: packed("gz"),
    "zstd": lambda: packed("zst"),
    "bzip2": lambda: packed("bz2"),
    "compress": lambda: opened().compress("reads.fa", "out.rlz", force=True, threads=2),
    "decompress": unpacked,
    "runs": lambda: len(runs.find(BASES)),
    "ipm": lambda: ipm.Index(BASES).interval_lcp((0, 99), (100, len(BASES))).length,
    "subrepetitions": lambda: len(ipm.Index(BASES[:200_000]).subrepetitions(0.3)),
    "abelian": lambda: abelian.largest_k(BASES, OTHER),
    "powers": lambda: len(abelian.powers(BASES[:200_000] + "é", 1, max_block=9)),
    "param": lambda: len(param.find_all("abc", BASES)),
    "clones": lambda: len(param.clones({"a.c": BASES.replace("A", ";").replace("C", "+")})),
    "simon": lambda: simon.largest_k(BASES[:500_000], OTHER[:500_000]),
}


def threads():
    return len(os.listdir("/proc/self/task"))


def limit(megabytes):
    used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    hard = resource.getrlimit(resource.RLIMIT_AS)[1]
    soft = hard if megabytes is None else used + int(megabytes * 2**20)
    resource.setrlimit(resource.RLIMIT_AS, (soft, hard))


def attempt(call):
    try:
        return call()
    except MemoryError:
        return "MemoryError"


def all_work_ends():
    """Only a failing test waits the whole time."""
    for _ in range(3000):
        if threads() == 1:
            return True
        time.sleep(0.02)
    return False


def small_call():
    return Index.from_records(["TTGACCGATTACAGG"]).count("GATTACA")


if __name__ == "__main__":
    limit(float(sys.argv[2]))
    report = {"result": attempt(CALLS[sys.argv[1]]), "then": attempt(small_call)}
    report["unfinished"] = [name for name in os.listdir() if name.startswith(".")]
    limit(None)
    report["lifted"] = [all_work_ends(), small_call()]
    print(json.dumps(report))
