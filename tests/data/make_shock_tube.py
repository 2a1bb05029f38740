"""Writes shock_tube.csv: the exact solution of the example's Riemann problem, with CoolProp 8's CO2."""

from pathlib import Path

import mpmath
from CoolProp.CoolProp import PropsSI

T0, P_LEFT, P_RIGHT = 290.0, 6.5e6, 3e6


def co2(wanted, *inputs):
    return PropsSI(wanted, *inputs, "CO2")


def root(function, low, high):
    return float(
        mpmath.findroot(
            lambda x: function(float(x)),
            (low, high),
            solver="illinois",
            tol=1e-6,
            verify=False,
        )
    )


def integral(function, *points):
    return float(mpmath.quad(lambda x: function(float(x)), points, method="gauss-legendre", maxdegree=2))


s_left = co2("S", "T", T0, "P", P_LEFT)
p_flash = root(lambda p: co2("S", "P", p, "Q", 0) - s_left, 4e6, 6e6)
v_right, h_right = 1 / co2("D", "T", T0, "P", P_RIGHT), co2("H", "T", T0, "P", P_RIGHT)


def u_behind_expansion(p):
    """The integral of sqrt(-dv/dp) along the isentrope, on each side of its kink at the bubble line."""

    def integrand(q):
        step = 100.0 if q > p_flash else -100.0
        v = [1 / co2("D", "P", q + k * step, "S", s_left) for k in (0, 1)]
        return ((v[0] - v[1]) / step) ** 0.5

    return integral(integrand, p, p_flash, P_LEFT)


def u_behind_shock(p):
    def hugoniot(T):
        return (
            co2("H", "T", T, "P", p) - h_right - (p - P_RIGHT) * (v_right + 1 / co2("D", "T", T, "P", p)) / 2
        )

    v = 1 / co2("D", "T", root(hugoniot, T0, 400), "P", p)
    return ((p - P_RIGHT) * (v_right - v)) ** 0.5


p_star = root(lambda p: u_behind_expansion(p) - u_behind_shock(p), 3.2e6, 4.5e6)
Path(__file__).with_name("shock_tube.csv").write_text(
    f"p_flash,p_star,u_star\n{p_flash:.6g},{p_star:.5g},{u_behind_shock(p_star):.5g}\n"
)
