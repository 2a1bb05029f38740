"""ctest names the command in the variable FLUIDTAB, and the tables in FLUIDTAB_TABLE and FLUIDTAB_MIXTURE."""

import io
import os
import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from consumer.test_routes import BUILD, ROOT, build, cached, prefix, run  # noqa: F401

FLUIDTAB = BUILD / "bin/fluidtab"
TABLE = Path(os.environ.get("FLUIDTAB_TABLE", BUILD / "tests/solver_table.h5"))
MIXTURE = Path(os.environ.get("FLUIDTAB_MIXTURE", BUILD / "tests/solver_mixture.h5"))


def read_csv(text):
    return np.genfromtxt(io.StringIO(text), delimiter=",", names=True)


def mpirun(ranks, *words, **options):
    """On this machine alone, through shared memory."""
    flags = ["--allow-run-as-root", "--oversubscribe", "--bind-to", "none", "--mca", "btl", "self,vader"]
    flags += ["--mca", "btl_vader_single_copy_mechanism", "none", "--mca", "mpi_yield_when_idle", "1"]
    flags += ["--mca", "pml", "ob1", "--mca", "plm", "isolated"]
    return run("mpirun", *flags, "-n", ranks, *words, timeout=120, **options)
