import csv
import io
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from cli.conftest import FLUIDTAB, ROOT, Command, fluidtab  # noqa: E402, F401

# Ends a comment, a string, an element and a cell, and starts a formula, a directive and a keyword.
ODD_NAME = '=1+1,@x*/ </title><script>alert("&")</script>\n#include "x" $$DATA ??/ é \\'
R_CO2 = 8.31451 / 0.0440098


def build(factory, *words):
    folder = factory.mktemp("table")
    Command(folder)("build", *words, "-o", "table.h5")
    return folder / "table.h5"


@pytest.fixture(scope="session")
def co2(tmp_path_factory):
    """Spans the dome and the critical point, and has ODD_NAME."""
    return build(
        tmp_path_factory,
        *("--fluid", "CO2", "--T", "260:450", "--p", "2MPa:12MPa", "--tolerance", "2e-4"),
        *("--inputs", "T-p,p-h,rho-e,p-quality,T-quality", "--name", ODD_NAME, "--description", ODD_NAME),
    )


@pytest.fixture(scope="session")
def heat_pump(tmp_path_factory):
    return build(tmp_path_factory, ROOT / "tables/heat-pump.yaml")


def states(command, words, inputs, get):
    """The columns `get`, and the statuses, that `lookup` or `eval` gives for columns of inputs."""
    lines = [",".join(inputs), *(",".join(repr(float(x)) for x in row) for row in zip(*inputs.values()))]
    command.write("states.csv", "\n".join(lines) + "\n")
    call = [FLUIDTAB, *words, "--input", "states.csv", "--get", ",".join(get)]
    result = subprocess.run(call, cwd=command.folder, capture_output=True, text=True, timeout=60)
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert len(rows) == len(lines) - 1, result.stderr
    return {
        name: np.array([row[name] for row in rows], dtype=str if name in ("status", "phase") else float)
        for name in [*get, "status"]
    }
