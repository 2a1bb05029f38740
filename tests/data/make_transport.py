"""Write transport.csv and surface_tension.csv from the Python package CoolProp."""

import csv
import json
from pathlib import Path

import CoolProp
from CoolProp import CoolProp as cp

HERE = Path(__file__).resolve().parent

# (T / Tc, p / pc): gas, liquid, supercritical, and both sides of the critical point.
STATES = [
    (0.7, 1e-4),
    (0.9, 0.2),
    (1.1, 0.01),
    (0.65, 1.0),
    (0.8, 3.0),
    (0.95, 0.9),
    (0.99, 0.9),
    (0.995, 1.0),
    (1.004, 1.02),
    (1.02, 1.12),
    (1.05, 1.5),
    (1.1, 3.0),
    (1.5, 10.0),
    (3.0, 20.0),
]
# (T in K, rho in kg/m^3): inside methane's scaled equation, and helium above 100 K.
EXTRA = {
    "Methane": [(191.5, 161.0), (193.0, 165.0)],
    "Helium": [(200.0, 10.0), (800.0, 20.0)],
}


def has_correlation(name, key):
    """False for extended corresponding states, which fluidtab lacks."""
    fluid = json.loads(cp.get_fluid_param_string(name, "JSON"))[0]
    model = fluid.get("TRANSPORT", {}).get(key)
    model = model[0] if isinstance(model, list) else model
    return model is not None and model.get("type") != "ECS"


def states(name, fluid):
    for Tr, pr in STATES:
        T, p = Tr * fluid.T_critical(), pr * fluid.p_critical()
        if fluid.Tmin() < T < fluid.Tmax() and p < fluid.pmax():
            try:
                fluid.update(cp.PT_INPUTS, p, T)
            except ValueError:  # solid, or between a blend's bubble and dew points
                continue
            yield float(f"{T:.7g}"), float(f"{fluid.rhomass():.7g}")
    yield from EXTRA.get(name, [])


def transport_rows(name):
    if not has_correlation(name, "viscosity"):
        return
    with_conductivity = has_correlation(name, "conductivity")
    fluid = cp.AbstractState("HEOS", name)
    for T, rho in list(states(name, fluid)):
        fluid.update(cp.DmassT_INPUTS, rho, T)
        conductivity = f"{fluid.conductivity():.9g}" if with_conductivity else ""
        yield name, T, rho, f"{fluid.viscosity():.9g}", conductivity


def surface_tension_rows(name):
    fluid = cp.AbstractState("HEOS", name)
    for fraction in (0.1, 0.9):
        T = round(fluid.Tmin() + fraction * (fluid.T_critical() - fluid.Tmin()), 3)
        try:
            fluid.update(cp.QT_INPUTS, 0, T)
            yield name, T, f"{fluid.surface_tension():.11g}"
        except ValueError:
            yield name, T, ""


def write(file_name, heading, rows):
    with (HERE / file_name).open("w", newline="") as file:
        file.write(f"# CoolProp {CoolProp.__version__}, by make_transport.py; SI\n")
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(heading.split())
        for name in sorted(cp.get_global_param_string("FluidsList").split(",")):
            writer.writerows(rows(name))


if __name__ == "__main__":
    write("transport.csv", "fluid T rho viscosity conductivity", transport_rows)
    write("surface_tension.csv", "fluid T surface_tension", surface_tension_rows)
