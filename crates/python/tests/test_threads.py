"""Long calls let other threads run, and stop on Ctrl-C.

Each reads a pipe that never ends, or would take hours, so no test depends on a time.
"""

import contextlib
import os
import random
import signal
import subprocess
import sys
import threading
import time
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
    assert os.listdir(tmp_path) == ["pipe"]
    assert len(world.index.batch(world.reads_file).cover()) == len(world.reads)


def threads():
    return set(os.listdir("/proc/self/task"))


def until(is_so):
    deadline = time.monotonic() + PATIENCE
    while not is_so() and time.monotonic() < deadline:
        time.sleep(0.01)
    return is_so()


@pytest.mark.skipif(sys.platform != "linux", reason="it counts threads in /proc")
@pytest.mark.parametrize("call", ["powers", "subrepetitions"])
def test_ctrl_c_ends_a_search_that_finds_nothing_for_hours(call):
    letters = random.Random(4).randbytes(3_000_000)
    text = stringkin.ipm.Index(letters[:1_000_000]) if call == "subrepetitions" else None

    def interrupt():
        own = str(threading.get_native_id())
        until(lambda: threads() - before - {own})
        os.kill(os.getpid(), signal.SIGINT)

    before = threads()
    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        if text is None:
            stringkin.abelian.powers(letters, 2, min_block=100)
        else:
            text.subrepetitions(1e-5, min_period=100_000)
    assert until(lambda: threads() <= before), "the work goes on"


@needs_pipes
def test_a_warning_goes_to_its_own_call_while_another_ends_first(world, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    (tmp_path / "empty.fa").touch()
    # The settings of pytest turn a warning into an exception, in the thread that gets it.
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(stringkin.Index.build, [tmp_path / "empty.fa", pipe], threads=2)
        with open(pipe, "wb") as out:
            # More than is read ahead, so the empty file has been passed.
            out.write(b">r\n" + b"ACGT" * 2_000_000)
            assert world.index.count("ACGT") > 0
            with pytest.raises(UserWarning, match="degenerate=True"):
                world.index.count("ACGN")
        with pytest.raises(UserWarning, match="empty.fa: empty"):
            slow.result()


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
