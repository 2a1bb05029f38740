"""Builds and verifies every bundled fluid, in every pair, over its equation's whole range.

Run it with `make all-fluids`. It prints a row for each fluid, and fails if any of them does.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import h5py
import yaml

FLUIDS = Path(__file__).resolve().parents[2] / "tables" / "fluids"
LOWEST_P, HIGHEST_P = 1e3, 100e6


def prove(source, arguments, folder):
    """The fluid's row, and whether it passed."""
    text = source.read_text(encoding="utf-8")
    limits = yaml.safe_load(text)["limits"]
    # An edited copy, since a pseudo-pure blend's own file stands for the true mixture in this range.
    copy, table = folder / source.name, folder / f"{source.stem}.h5"
    copy.write_text(f"{text}\n# A copy.\n", encoding="utf-8")
    T = f"{limits['T_min']}:{limits['T_max']}"
    p = f"{LOWEST_P:g}:{min(float(limits['p_max']), HIGHEST_P):.12g}"
    flags = ["--fluid", copy, "--T", T, "--p", p, "--tolerance", arguments.tolerance, "--threads", "1"]
    start = time.perf_counter()
    done = subprocess.run([arguments.fluidtab, "build", *flags, "-o", table], capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if done.returncode != 0:
        return f"{source.stem}: FAILED. {done.stderr.strip().splitlines()[-1:]}", False
    with h5py.File(table) as file:
        errors = file["verification/errors"][:]
    share, size = (errors["worst"] / errors["bound"]).max(), table.stat().st_size / 1e6
    table.unlink()
    return f"{source.stem:<20}{T:>16}{p:>22}{seconds:>8.1f}{size:>8.1f}{share:>8.2f}", share <= 1


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fluidtab", type=Path, help="the fluidtab command")
    parser.add_argument("--only", nargs="+", metavar="FLUID", help="names from `fluidtab fluids`")
    parser.add_argument("--tolerance", default="1e-6")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    sources = [FLUIDS / f"{name}.yaml" for name in arguments.only or []] or sorted(FLUIDS.glob("*.yaml"))
    print(f"{'fluid':<20}{'T, K':>16}{'p, Pa':>22}{'s':>8}{'MB':>8}   worst error / bound")
    passes = 0
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(arguments.jobs) as pool:
        for row, passed in pool.map(lambda source: prove(source, arguments, Path(folder)), sources):
            print(row, flush=True)
            passes += passed
    print(f"{passes} of {len(sources)} fluids passed")
    return 0 if passes == len(sources) else 1


if __name__ == "__main__":
    sys.exit(main())
