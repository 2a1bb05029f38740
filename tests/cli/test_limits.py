"""The limits of docs/command-line.md, under a cap on memory and processor time."""

import re
import subprocess
from pathlib import Path

import pytest
from conftest import FLUIDTAB, ROOT, SANITIZED, SMALL_FLUID, capped

CAPS = {"preexec_fn": capped(megabytes=256, seconds=5)}
EVAL = ("eval", "--fluid", "Argon", "--get", "T,p")
RANGE = "T: [300, 400]\np: [1 bar, 2 bar]\n"

READERS = {
    "recipe": ("build", "f.yaml", "-o", "table.h5"),
    "fluid file": ("eval", "--fluid", "f.yaml", "T=300", "p=1e5"),
    "JSON": ("import", "f.yaml"),
}
DOUBLING = "a0: &a0 [1, 1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40))
DOCUMENTS = {
    "too large": ("# padding\n" * 300_000, "file is over the limit of 2097152 bytes"),
    "deep brackets": ("[" * 2_000_000, "nesting is over the limit of 32"),
    "deep blocks": ("- " * 1_000_000, "nesting is over the limit of 32"),
    "long list": ("[" + "1," * 1_000_000 + "]", "over the limit of 200000 values"),
    "long block": ("- 1\n" * 500_000, "over the limit of 200000 values"),
    "doubling aliases": (DOUBLING, "aliases expanded"),
    "many aliases": ("- &a 1\n" + "- *a\n" * 101, "aliases are over the limit of 100"),
}


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("document", DOCUMENTS)
def test_a_document_past_a_limit(fluidtab, reader, document):
    content, cause = DOCUMENTS[document]
    fluidtab.write("f.yaml", content)
    fluidtab.refuses(*READERS[reader], saying=cause, **CAPS)


def mixture(count):
    return RANGE + "fluid: " + ",".join(f"F{i}={1 / count:.3g}" for i in range(count))


RECIPES = {
    "101 components": (mixture(101), "too many components. Give at most 100."),
    "100000 components": (mixture(100_000), "too many components"),
    "a mapping of components": (
        RANGE + "fluid:\n" + "".join(f"  F{i}: 0\n" for i in range(50_000)),
        "too many components",
    ),
    "tight tolerance": (RANGE + "fluid: Argon\ntolerance: 0.99e-9", "tolerance from 1e-09 to 0.01"),
    "loose tolerance": (RANGE + "fluid: Argon\ntolerance: 0.0101", "tolerance from 1e-09 to 0.01"),
    # Within the limits, but as costly as they allow.
    "many keys": ("".join(f"k{i}: 1\n" for i in range(90_000)), "unknown key"),
    "a long name": (RANGE + "fluid: " + "x" * 2_000_000, "unknown fluid"),
    "many properties": (RANGE + "fluid: Argon\nproperties: " + "x," * 150_000, "properties"),
}


@pytest.mark.parametrize("recipe", RECIPES)
def test_a_recipe_past_a_limit(fluidtab, recipe):
    content, cause = RECIPES[recipe]
    fluidtab.write("f.yaml", content)
    fluidtab.refuses(*READERS["recipe"], saying=cause, **CAPS)


def test_a_formula_of_nothing_but_brackets(fluidtab):
    fluidtab.write("f.yaml", SMALL_FLUID + "formula: " + "(" * 2_000_000)
    fluidtab.refuses(*READERS["fluid file"], saying="formula", **CAPS)


STATES = {
    "long line": ("T,p\n" + "1" * 3_000_000, "in.csv:2: the line is over the limit of 2097152 bytes"),
    "wide heading": ("Run 7\nT,p" + ",note" * 4000, "in.csv:2: the line is over the limit of 16384 bytes"),
    "late heading": ("title\n" * 1000 + "T,p\n300,1e5\n", "no line of the first 1000 names two"),
}


@pytest.mark.parametrize("states", STATES)
def test_a_file_of_states_past_a_limit(fluidtab, states):
    content, cause = STATES[states]
    fluidtab.refuses(*EVAL, "--input", fluidtab.write("in.csv", content), saying=cause, **CAPS)


@pytest.mark.parametrize("command", ["eval", "lookup"])
def test_a_file_larger_than_memory_streams(fluidtab, command):
    source = ["--fluid", "CO2"] if command == "eval" else [ROOT / "tests/files/format_1/sample.h5"]
    count = 100_000
    text = "T,p,note\n" + f"250,5e6,{'x' * 1500}\n" * count
    caps = capped(megabytes=120, seconds=60)
    result = fluidtab(command, *source, "--get", "rho", "--input", "-", input=text, preexec_fn=caps)
    assert result.stdout.count(",ok\n") == count


@pytest.mark.skipif(SANITIZED or not Path("/proc/self").exists(), reason="measures the process in /proc")
def test_lookup_keeps_nothing_for_a_row():
    def peak_kilobytes(count):
        words = [FLUIDTAB, "lookup", ROOT / "tests/files/format_1/sample.h5", "--get", "rho", "--input", "-"]
        with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as process:
            process.stdin.write(b"T,p\n" + b"250,5e6\n" * count)
            process.stdin.flush()  # it has now read all but the pipe's last 64 kB
            status = Path(f"/proc/{process.pid}/status").read_text()
        assert process.returncode == 0
        return int(re.search(r"VmHWM:\s*(\d+)", status)[1])

    assert peak_kilobytes(1_100_000) < peak_kilobytes(100_000) + 1000  # under a byte for each further row
