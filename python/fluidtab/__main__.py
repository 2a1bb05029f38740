"""The `fluidtab` command: the program that the package carries."""

import os
import signal
import sys

from ._generator import PROGRAM


def main() -> None:
    # Python ignores these two, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execv(PROGRAM, ["fluidtab", *sys.argv[1:]])


if __name__ == "__main__":
    main()
