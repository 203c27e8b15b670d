"""Long calls let other threads run, and stop on Ctrl-C.

Each reads a pipe that never ends, so no test depends on how long anything takes.
"""

import contextlib
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import stringkin

needs_pipes = pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="it needs named pipes")

# Only a failing test waits so long.
PATIENCE = 60


@pytest.fixture(autouse=True)
def ctrl_c_raises():
    """A shell starts a job in the background with the signal ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


CALLS = {
    "search": lambda index, pipe, out: index.batch(pipe).mems(min_len=1000),
    "build": lambda index, pipe, out: stringkin.Index.build(pipe),
    "filter": lambda index, pipe, out: index.filter(pipe, out, deplete=True),
    "compress": lambda index, pipe, out: index.compress(pipe, out),
    "runs": lambda index, pipe, out: stringkin.runs.find_in_files(pipe, min_len=999, max_period=2),
}


@needs_pipes
@pytest.mark.parametrize("call", CALLS)
def test_ctrl_c_stops_the_work_and_leaves_no_file(world, tmp_path, call):
    os.mkfifo(pipe := tmp_path / "pipe")
    reads = f">r\n{world.reads['foreign']}\n".encode() * 8000

    def feed():
        # This thread could not run if the call held the interpreter's lock.
        with contextlib.suppress(BrokenPipeError), open(pipe, "wb") as out:
            out.write(reads * 4)
            os.kill(os.getpid(), signal.SIGINT)
            while True:
                out.write(reads)

    feeder = threading.Thread(target=feed, daemon=True)
    feeder.start()
    with pytest.raises(KeyboardInterrupt):
        CALLS[call](world.index, pipe, tmp_path / "out")
    feeder.join(PATIENCE)
    assert not feeder.is_alive(), "the work still reads the pipe"
    assert not (tmp_path / "out").exists()
    assert len(world.index.batch(world.reads_file).cover()) == len(world.reads)


@needs_pipes
def test_ctrl_c_ends_the_wait_for_a_silent_pipe(world, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    is_over = threading.Event()

    def keep_open():
        with open(pipe, "wb"):
            os.kill(os.getpid(), signal.SIGINT)
            return is_over.wait(PATIENCE)

    with ThreadPoolExecutor() as pool:
        was_in_time = pool.submit(keep_open)
        with pytest.raises(KeyboardInterrupt):
            world.index.batch(pipe).mems()
        is_over.set()
        assert was_in_time.result()


@needs_pipes
def test_ctrl_c_ends_the_command(world, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    command = [sys.executable, "-m", "stringkin", "mem", world.index_file, pipe]
    with subprocess.Popen(command) as process, open(pipe, "wb"):
        process.send_signal(signal.SIGINT)
        assert process.wait(PATIENCE) == -signal.SIGINT


def test_threads_share_an_index(world):
    reads = list(world.reads.values()) * 20
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(world.index.mems, reads)) == list(map(world.index.mems, reads))
