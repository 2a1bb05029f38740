"""ctest puts the built package on PYTHONPATH, and names the tables of the recipes in tests/solvers."""

import os

import fluidtab
import pytest


@pytest.fixture(scope="session")
def co2():
    return fluidtab.Table(os.environ["FLUIDTAB_TABLE"])


@pytest.fixture(scope="session")
def mixture():
    return fluidtab.Table(os.environ["FLUIDTAB_MIXTURE"])


@pytest.fixture(scope="session")
def eos():
    return fluidtab.Eos("CO2")
