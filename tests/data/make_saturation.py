"""Writes critical_points.csv, saturation.csv and near_critical.csv beside this script.

Needs CoolProp 8.0.0, mpmath and numpy. All values are SI, per unit mass.
"""

import csv
import json
from pathlib import Path

import CoolProp
import mpmath as mp
import numpy as np
from CoolProp.CoolProp import get_fluid_param_string, get_global_param_string
from numpy.polynomial.chebyshev import chebval

HERE = Path(__file__).parent
mp.mp.dps = 60


def equation(name):
    return json.loads(get_fluid_param_string(name, "JSON"))[0]["EOS"][0]


def newton(function, start):
    x = np.array(start)
    for _ in range(50):
        value = np.array(function(x))
        jacobian = np.transpose([(function(x + step) - value) / step.sum() for step in np.diag(1e-7 * x)])
        step = np.linalg.solve(jacobian, -value)
        x += np.clip(step, -0.02 * x, 0.02 * x)
    assert np.all(abs(step / x) < 1e-9)
    return [float(value) for value in x]


def superancillary(pieces, T):
    piece = next(e for e in pieces if e["xmin"] <= T <= e["xmax"])
    x = (2 * T - piece["xmin"] - piece["xmax"]) / (piece["xmax"] - piece["xmin"])
    return float(chebval(x, piece["coef"]))


def homogeneous(name, T, rho):
    state = CoolProp.AbstractState("HEOS", name)
    state.specify_phase(CoolProp.iphase_gas)
    state.update(CoolProp.DmassT_INPUTS, rho, T)
    return state


def solved_coexistence(name, T):
    """Equal p and g in CoolProp's evaluation of the equation, starting from its own saturated states."""
    state = CoolProp.AbstractState("HEOS", name)
    start = []
    for quality in (0, 1):
        state.update(CoolProp.QT_INPUTS, quality, T)
        start.append(state.rhomass())

    def differences(rho):
        liquid, vapor = (homogeneous(name, T, x) for x in rho)
        return [(liquid.p() - vapor.p()) / rho[0], liquid.gibbsmass() - vapor.gibbsmass()]

    liquid, vapor = newton(differences, start)
    return [name, T, homogeneous(name, T, vapor).p(), liquid, vapor, 1e-10]


def solved_critical_point(name):
    state = CoolProp.AbstractState("HEOS", name)
    iP, iD, iT = CoolProp.iP, CoolProp.iDmass, CoolProp.iT

    def flatness(x):
        at = homogeneous(name, *x)
        return [at.first_partial_deriv(iP, iD, iT), x[1] * at.second_partial_deriv(iP, iD, iT, iD, iT)]

    start = [state.T_critical(), state.rhomass_critical()]
    return newton(flatness, start)


def saturation_rows(name, eos):
    """The extended-precision check points, and the superancillaries at both ends of the line.

    The pressure is the vapour's: the tabulated one has the liquid's rounding, which is large below 1 kPa.
    """
    M, data = eos["molar_mass"], eos["SUPERANCILLARY"]
    for point in data["check_points"]:
        densities = [M * point[f"{key}(mp) / mol/m^3"] for key in ("rho'", "rho''")]
        yield [name, point["T / K"], homogeneous(name, point["T / K"], densities[1]).p(), *densities, 2e-11]
    Tc = data["meta"]["Tcrittrue / K"]
    ends = [(Tc * (1 - 1e-2), 1e-10), (Tc * (1 - 1e-4), 1e-10), (Tc * (1 - 1e-6), 1e-9)]
    # Propylene glycol's superancillary is no solution of its equation at the triple point.
    if name != "PropyleneGlycol":
        ends.append((max(eos["Ttriple"], data["jexpansions_rhoV"][0]["xmin"]), 1e-10))
    for T, tolerance in ends:
        liquid, vapor = (M * superancillary(data[key], T) for key in ("jexpansions_rhoL", "jexpansions_rhoV"))
        yield [name, T, homogeneous(name, T, vapor).p(), liquid, vapor, tolerance]


def alpha_r(eos, tau, delta):
    total = 0
    for group in eos["alphar"]:
        for i in range(len(group["n"])):
            c = {key: mp.mpf(value[i]) for key, value in group.items() if isinstance(value, list)}
            if group["type"] == "ResidualHelmholtzNonAnalytic":
                square = (delta - 1) ** 2
                theta = 1 - tau + c["A"] * square ** (1 / (2 * c["beta"]))
                bell = mp.exp(-c["C"] * square - c["D"] * (tau - 1) ** 2)
                total += c["n"] * (theta**2 + c["B"] * square ** c["a"]) ** c["b"] * delta * bell
                continue
            if group["type"] == "ResidualHelmholtzGaussian":
                exponent = c["eta"] * (delta - c["epsilon"]) ** 2 + c["beta"] * (tau - c["gamma"]) ** 2
            else:
                assert group["type"] == "ResidualHelmholtzPower"
                exponent = delta ** c["l"] if c["l"] else 0
            total += c["n"] * delta ** c["d"] * tau ** c["t"] * mp.exp(-exponent)
    return total


def near_critical_rows(name):
    """Equal p and g in 60 digits, closer to the critical point than the superancillaries are exact."""
    eos = equation(name)
    data, reducing = eos["SUPERANCILLARY"], eos["STATES"]["reducing"]
    Tc, rho_r = data["meta"]["Tcrittrue / K"], reducing["rhomolar"]
    for exponent in range(3, 12):
        T = Tc * (1 - 10.0**-exponent)
        tau = mp.mpf(reducing["T"]) / T

        def p_and_g(delta, tau=tau):
            Z = 1 + delta * mp.diff(lambda d: alpha_r(eos, tau, d), delta)
            return mp.matrix([delta * Z, Z + alpha_r(eos, tau, delta) + mp.log(delta)])

        if exponent < 8:
            deltas = [superancillary(data[k], T) / rho_r for k in ("jexpansions_rhoL", "jexpansions_rhoV")]
        else:
            centre = (deltas[0] + deltas[1]) / 2
            deltas = [centre + (x - centre) / mp.sqrt(10) for x in deltas]
        deltas = mp.findroot(
            lambda a, b: list((p_and_g(a) - p_and_g(b)) / (a - b) ** 3), list(deltas), tol=1e-40
        )
        p = p_and_g(deltas[1])[0] * rho_r * eos["gas_constant"] * T
        yield [name, T, float(p), *(float(x * rho_r * eos["molar_mass"]) for x in deltas)]


def write(file_name, heading, rows):
    with open(HERE / file_name, "w") as file:
        file.write(f"# Made by {Path(__file__).name} from CoolProp {CoolProp.__version__}.\n")
        csv.writer(file, lineterminator="\n").writerows([heading, *rows])


def main():
    critical, saturation = [], []
    for name in sorted(get_global_param_string("FluidsList").split(",")):
        eos = equation(name)
        if "SUPERANCILLARY" in eos:
            meta = eos["SUPERANCILLARY"]["meta"]
            T, rho = meta["Tcrittrue / K"], meta["rhocrittrue / mol/m^3"] * eos["molar_mass"]
            saturation += saturation_rows(name, eos)
        else:
            T, rho = solved_critical_point(name)
            saturation += [solved_coexistence(name, fraction * T) for fraction in (0.7, 0.9)]
        critical.append([name, T, homogeneous(name, T, rho).p(), rho])
    columns = ["fluid", "T", "p", "rho_liquid", "rho_vapor"]
    write("critical_points.csv", ["fluid", "T", "p", "rho"], critical)
    write("saturation.csv", [*columns, "tolerance"], saturation)
    names = ("CarbonDioxide", "Water", "Nitrogen")
    write("near_critical.csv", columns, [row for name in names for row in near_critical_rows(name)])


if __name__ == "__main__":
    main()
