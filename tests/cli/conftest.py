"""Runs the built command, which ctest names in the variable FLUIDTAB."""

import csv
import io
import os
import resource
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
FLUIDTAB = str(Path(os.environ.get("FLUIDTAB", ROOT / "build/bin/fluidtab")).resolve())

# The sanitizers reserve terabytes of address space, and slow the program, so the caps cannot apply.
SANITIZED = any(name in Path(FLUIDTAB).read_bytes() for name in (b"__asan_init", b"__tsan_init"))

SMALL_FLUID = """\
name: CO2
molar_mass: 0.04401
critical_temperature: 304.25
critical_pressure: 7.38e6
acentric_factor: 0.228
ideal_cp: [22.26, 5.981e-2, -3.501e-5, 7.469e-9]
"""


def capped(megabytes, seconds):
    """A `preexec_fn` that caps the address space and the processor time."""

    def cap():
        if not SANITIZED:
            resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

    return cap


def rows(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))


class Command:
    """The command, run in a folder of its own."""

    def __init__(self, folder):
        self.folder = folder

    def __call__(self, *words, status=0, **options):
        options = {"stdout": subprocess.PIPE, "timeout": 120, **options}
        if "input" not in options:
            options["stdin"] = subprocess.DEVNULL
        result = subprocess.run(
            [FLUIDTAB, *map(str, words)], cwd=self.folder, stderr=subprocess.PIPE, encoding="utf-8", **options
        )
        assert result.returncode == status, result.stderr
        return result

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def files(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def refuses(self, *words, saying, **options):
        """Checks for exit status 2, one message, no result, and no file made or changed."""
        before = self.files()
        result = self(*words, status=2, **options)
        assert saying in result.stderr
        assert result.stderr.startswith("fluidtab: ")
        assert result.stderr.count("\n") == 1, result.stderr
        assert not result.stdout
        assert self.files() == before

    def state(self, *words):
        """The lines of one state from `eval`, by name."""
        lines = (line.split() for line in self("eval", *words).stdout.splitlines())
        return {name: value if name in ("phase", "status") else float(value) for name, value, *_ in lines}


@pytest.fixture
def fluidtab(tmp_path):
    return Command(tmp_path)
