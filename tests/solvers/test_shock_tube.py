"""The example solver's serial form, against the exact solution and against the equation of state."""

import numpy as np
import pytest
from conftest import BUILD, ROOT, TABLE, read_csv, run


def solve(cells, source):
    return read_csv(run(BUILD / "tests/serial_shock_tube", TABLE, cells, source))


def test_the_plateaus_are_those_of_the_exact_solution():
    exact = read_csv((ROOT / "tests/data/shock_tube.csv").read_text())
    coarse, tube = solve(1000, "table"), solve(4000, "table")

    def converged(name, x):
        """A first-order scheme's error beside a contact goes as the root of the cell's width."""
        return 2 * np.interp(x, tube["x"], tube[name]) - np.interp(x, coarse["x"], coarse[name])

    assert converged("p", 0.3) == pytest.approx(float(exact["p_flash"]), rel=2e-4)
    assert converged("p", 0.65) == pytest.approx(float(exact["p_star"]), rel=5e-4)
    assert converged("u", 0.65) == pytest.approx(float(exact["u_star"]), rel=1e-3)
    assert 0.1 < tube["quality"][2000] < 0.5

    # No wave has reached an end, so mass and energy are as they were.
    for density in (tube["rho"], tube["rho"] * (tube["e"] + tube["u"] ** 2 / 2)):
        assert density.mean() == pytest.approx((density[0] + density[-1]) / 2, rel=1e-12)


def test_the_table_gives_the_answer_of_the_equation_of_state():
    table, eos = solve(100, "table"), solve(100, "eos")
    for name in ("rho", "p", "T"):
        assert 0 < np.abs(table[name] / eos[name] - 1).max() < 1e-3, name
