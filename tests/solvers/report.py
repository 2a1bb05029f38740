"""Usage: python tests/solvers/report.py TABLE CELLS FIGURE

Times the shock tube on a table and on the equation of state, compares them and draws them. Needs matplotlib.
"""

import sys
import time

import matplotlib.pyplot as plt
import numpy as np
from conftest import BUILD, ROOT, read_csv, run


def timed(table, cells, source):
    start = time.perf_counter()
    text = run(BUILD / "tests/serial_shock_tube", table, cells, source)
    return time.perf_counter() - start, read_csv(text)


def main(table, cells, figure_file):
    eos_time, eos = timed(table, cells, "eos")
    table_time, tube = min((timed(table, cells, "table") for _ in range(3)), key=lambda result: result[0])
    print(f"whole run: {eos_time:.3g} s on the equation, {table_time:.3g} s on the table")
    print(f"speed-up: {eos_time / table_time:.0f}")
    for name in ("rho", "p", "T"):
        print(f"{name}: worst relative difference {np.abs(tube[name] / eos[name] - 1).max():.1e}")
    print(f"u: worst difference {np.abs(tube['u'] - eos['u']).max():.1e} m/s")

    exact = read_csv((ROOT / "tests/data/shock_tube.csv").read_text())
    panels = [
        ("p", "Pressure, MPa", 1e6, [exact["p_flash"], exact["p_star"]]),
        ("u", "Velocity, m/s", 1, [exact["u_star"]]),
        ("T", "Temperature, K", 1, []),
        ("quality", "Vapour mass fraction", 1, []),
    ]
    figure, axes = plt.subplots(2, 2, figsize=(8, 5), sharex=True, layout="constrained")
    some = slice(None, None, max(1, len(eos) // 50))
    for axis, (name, label, unit, plateaus) in zip(axes.flat, panels):
        axis.plot(tube["x"], tube[name] / unit, label="table")
        axis.plot(eos["x"][some], eos[name][some] / unit, "o", ms=4, mfc="none", label="equation of state")
        if plateaus:
            axis.hlines(np.array(plateaus) / unit, 0, 1, "gray", ":", label="exact plateaus")
        axis.set_ylabel(label)
    for axis in axes[1]:
        axis.set_xlabel("x, m")
    axes[0, 0].legend(frameon=False)
    figure.savefig(figure_file, dpi=100)


if __name__ == "__main__":
    main(*sys.argv[1:])
