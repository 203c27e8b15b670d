"""The command `stringkin`, which is also `python -m stringkin`."""

import signal
import sys

from . import _native


def main() -> int:
    """Run the program on the arguments of the process, and return its exit status."""
    # Python's handler would have to wait until the program has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run_program(sys.argv[1:])


if __name__ == "__main__":
    sys.exit(main())
