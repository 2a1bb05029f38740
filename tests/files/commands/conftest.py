import struct
import sys
from pathlib import Path

import pytest
import xxhash

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
from cli.conftest import FLUIDTAB, ROOT, SMALL_FLUID, Command, fluidtab, rows  # noqa: E402, F401

# Across the saturation and melting lines, and quick to build.
SMALL = ["--fluid", "CO2", "--T", "217:290", "--p", "3MPa:6MPa", "--tolerance", "1e-4"]
# For tests that build many times.
QUICK = ["--fluid", "CO2", "--model", "ideal", *SMALL[2:], "--inputs", "T-p"]
MIXTURE = ["--fluid", "Ethane=0.4,Propane=0.6", "--model", "pr"]


def reseal(path):
    data = path.read_bytes()
    header = data[:16] + struct.pack("<2Q", len(data), xxhash.xxh3_64_intdigest(data[40:]))
    path.write_bytes(header + struct.pack("<Q", xxhash.xxh3_64_intdigest(header)) + data[40:])


@pytest.fixture(scope="session")
def co2(tmp_path_factory):
    """The path of a small table with every pair."""
    folder = tmp_path_factory.mktemp("table")
    Command(folder)("build", *SMALL, "--threads", 1, "-o", "co2.h5")
    return folder / "co2.h5"


@pytest.fixture(scope="session")
def mixture(tmp_path_factory):
    """The path of a small table across a mixture's envelope, with an extra property for each component."""
    folder = tmp_path_factory.mktemp("mixture")
    recipe = "--T 250:300 --p 0.5MPa:1MPa --tolerance 1e-3 --inputs T-p,p-quality --properties fugacity"
    Command(folder)("build", *MIXTURE, *recipe.split(), "-o", "mixture.h5")
    return folder / "mixture.h5"
