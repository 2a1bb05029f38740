"""Write high_precision.csv: derivatives of the residual Helmholtz energy, by differences in 60 digits.

The cubic and Lee-Kesler values come from quadrature of the pressure-explicit equations, for the CO2 of
classic.csv. The reference equations are taken on their critical isochore, where peers have no exact values.
"""

import json
from pathlib import Path

import CoolProp.CoolProp as CP
from mpmath import diff, exp, findroot, log, mp, mpf, sqrt
from numpy.polynomial.legendre import leggauss

mp.dps = 60
R, TC, PC, OMEGA = mpf("8.31446261815324"), mpf("304.25"), mpf("7.38e6"), mpf("0.228")
STEP = mpf(10) ** -12


NODES = list(zip(*leggauss(48)))


def integral(f, end):
    """From 0. One fixed rule keeps its error, about 1e-15, a smooth function that survives differencing."""
    return sum(mpf(weight) * f(end * (1 + mpf(node)) / 2) for node, weight in NODES) * end / 2


def cubic(d1, d2, omega_a, omega_b, kappa, shift=0):
    def alpha(T, rho):
        factor = (1 + kappa * (1 - sqrt(T / TC))) ** 2 if kappa else sqrt(TC / T)
        a, b = omega_a * (R * TC) ** 2 / PC * factor, omega_b * R * TC / PC

        def Z(density):
            V = 1 / density + shift
            return (1 / (V - b) - a / (R * T * (V + d1 * b) * (V + d2 * b))) / density

        return integral(lambda density: (Z(density) - 1) / density, rho)

    return alpha


SIMPLE = ".1181193 .265728 .154790 .030323 .0236744 .0186984 0 .042724 .155488e-4 .623689e-4 .65392 .060167"
HEAVY = ".2026579 .331511 .027655 .203488 .0313385 .0503618 .016901 .041577 .48736e-4 .740336e-5 1.226 .03754"


def lee_kesler_Z(constants, Tr, d):
    b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, beta, gamma = map(float, constants.split())
    B, C, D = b1 - b2 / Tr - b3 / Tr**2 - b4 / Tr**3, c1 - c2 / Tr + c3 / Tr**3, d1 + d2 / Tr
    return 1 + B * d + C * d**2 + D * d**5 + c4 * d**2 / Tr**3 * (beta + gamma * d**2) * exp(-gamma * d**2)


def lee_kesler(T, rho):
    """Blends ln(phi) at the pressure where the blended volume is 1 / rho."""
    Tr, d, w = T / TC, rho * R * TC / PC, OMEGA / mpf("0.3978")

    def conditions(d0, d1):
        same_pressure = d0 * lee_kesler_Z(SIMPLE, Tr, d0) - d1 * lee_kesler_Z(HEAVY, Tr, d1)
        return same_pressure, (1 - w) / d0 + w / d1 - 1 / d

    def ln_phi(constants, root):
        Z = lee_kesler_Z(constants, Tr, root)
        alpha = integral(lambda y: (lee_kesler_Z(constants, Tr, y) - 1) / y, root)
        return alpha + Z - 1 - log(Z)

    d0, d1 = findroot(conditions, (d * 0.95, d * 1.05))
    Z = d0 * lee_kesler_Z(SIMPLE, Tr, d0) / d
    return (1 - w) * ln_phi(SIMPLE, d0) + w * ln_phi(HEAVY, d1) - (Z - 1 - log(Z))


def term(kind, k, tau, delta):
    if kind == "ResidualHelmholtzNonAnalytic":
        theta = 1 - tau + k["A"] * abs(delta - 1) ** (1 / k["beta"])
        Delta = theta**2 + k["B"] * abs(delta - 1) ** (2 * k["a"])
        return k["n"] * Delta ** k["b"] * delta * exp(-k["C"] * (delta - 1) ** 2 - k["D"] * (tau - 1) ** 2)
    if kind == "ResidualHelmholtzGaussian":
        exponent = -k["eta"] * (delta - k["epsilon"]) ** 2 - k["beta"] * (tau - k["gamma"]) ** 2
    else:
        exponent = -(delta ** k["l"]) if k["l"] else 0
    return k["n"] * delta ** k["d"] * tau ** k["t"] * exp(exponent)


def reference(name):
    eos = json.loads(CP.get_fluid_param_string(name, "JSON"))[0]["EOS"][0]
    Tr, rho_r = (eos["STATES"]["reducing"][key] for key in ("T", "rhomolar"))
    terms = [
        (group["type"], {key: mpf(values[i]) for key, values in group.items() if key != "type"})
        for group in eos["alphar"]
        for i in range(len(group["n"]))
    ]
    return (lambda T, rho: sum(term(kind, k, Tr / T, rho / rho_r) for kind, k in terms)), Tr, rho_r


def write(out, label, alpha, T, rho, orders, step=STEP):
    for a, b in orders:
        value = diff(lambda u, w: alpha(T / u, rho * w), (1, 1), (a, b), h=step, addprec=0)
        print(label, T, rho, a, b, mp.nstr(value, 17), sep=",", file=out)


SECOND = [(0, 0), (1, 0), (0, 1), (1, 1), (0, 2)]
THIRD = [*SECOND, (2, 0), (3, 0), (2, 1), (1, 2), (0, 3)]
ROOT = mpf(2) ** (mpf(1) / 3) - 1
RK = (1, 0, 1 / (9 * ROOT), ROOT / 3)
PR = (1 + sqrt(2), 1 - sqrt(2), mpf("0.45724"), mpf("0.07780"))
CLASSIC = {
    "rk,": cubic(*RK, None),
    "srk,": cubic(*RK, 0.48508 + 1.55171 * OMEGA - 0.15613 * OMEGA**2),
    "pr,omega_a: 0.45724;omega_b: 0.07780;volume_shift: 3e-6": cubic(
        *PR, 0.37464 + 1.54226 * OMEGA - 0.26992 * OMEGA**2, mpf("3e-6")
    ),
    "lk,": lee_kesler,
}

with (Path(__file__).parent / "high_precision.csv").open("w") as file:
    print("fluid,model,more_keys,T,rho,a,b,value", file=file)
    for model, function in CLASSIC.items():
        for state in [(250, 25500), (280, 1500), (330, 9000)]:
            write(file, f",{model}", function, *state, THIRD)
    mp.dps = 150  # differences across a power of |delta - 1| converge slowly, and need tiny steps
    for fluid in ("CarbonDioxide", "Water"):
        function, Tc, rho_c = reference(fluid)
        for state, orders in [((Tc, rho_c), SECOND), ((Tc + 0.01, rho_c), THIRD), ((Tc + 3, rho_c), THIRD)]:
            write(file, f"{fluid},reference,", function, *state, orders, mpf(10) ** -36)
