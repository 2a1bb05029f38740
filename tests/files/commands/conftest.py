import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
from cli.conftest import FLUIDTAB, ROOT, SMALL_FLUID, Command, fluidtab, rows  # noqa: E402, F401

# Across the saturation and melting lines, and quick to build.
SMALL = ["--fluid", "CO2", "--T", "217:290", "--p", "3MPa:6MPa", "--tolerance", "1e-4"]
# For tests that build many times.
QUICK = ["--fluid", "CO2", "--model", "ideal", *SMALL[2:], "--inputs", "T-p"]


@pytest.fixture(scope="session")
def co2(tmp_path_factory):
    """The path of a small table with every pair."""
    folder = tmp_path_factory.mktemp("table")
    Command(folder)("build", *SMALL, "--threads", 1, "-o", "co2.h5")
    return folder / "co2.h5"
