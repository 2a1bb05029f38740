"""Write helmholtz.csv and melting.csv: every bundled fluid's equation and melting line in CoolProp 8."""

import csv
import json
from pathlib import Path

import CoolProp.CoolProp as CP

HERE = Path(__file__).parent
# The library corrects these melting lines.
MENDED = {"Hydrogen", "OrthoHydrogen", "Deuterium", "OrthoDeuterium", "ParaDeuterium"}


def equation_rows(name):
    """A thin gas, the coldest liquid, two states near the critical point, and a hot dense one."""
    state = CP.AbstractState("HEOS", name)
    data = json.loads(CP.get_fluid_param_string(name, "JSON"))[0]
    Tc, rho_c = (data["STATES"]["critical"][key] for key in ("T", "rhomolar"))
    coldest = data["EOS"][0]["STATES"]["sat_min_liquid"]
    state.specify_phase(CP.iphase_gas)  # so that it evaluates the equation and nothing else
    for T, rho in [
        (0.9 * Tc, 0.01 * rho_c),
        (coldest["T"], 1.02 * coldest["rhomolar"]),
        (1.002 * Tc, 0.93 * rho_c),
        (1.05 * Tc, 1.3 * rho_c),
        (1.6 * Tc, 2.2 * rho_c),
    ]:
        state.update(CP.DmassT_INPUTS, float(f"{rho * state.molar_mass():.6g}"), float(f"{T:.6g}"))
        values = [state.T(), state.rhomass(), state.p(), state.umass(), state.smass(), state.cvmass()]
        values += [state.first_partial_deriv(CP.iP, *by) for by in [(CP.iT, CP.iDmass), (CP.iDmass, CP.iT)]]
        yield [name, *(f"{value:.14g}" for value in values)]


def melting_rows(name):
    state = CP.AbstractState("HEOS", name)
    if state.has_melting_line() and name not in MENDED:
        for p in (1e6, 1.1e7, 1e8, 3e8):
            if state.melting_line(CP.iP_min, -1, -1) < p < state.melting_line(CP.iP_max, -1, -1):
                yield [name, p, f"{state.melting_line(CP.iT, CP.iP, p):.12g}"]


for file, heading, rows in [
    ("helmholtz.csv", "fluid T rho p e s cv dp_dT dp_drho", equation_rows),
    ("melting.csv", "fluid p T", melting_rows),
]:
    with (HERE / file).open("w") as out:
        writer = csv.writer(out, lineterminator="\n")
        writer.writerow(heading.split())
        for fluid in sorted(CP.FluidsList()):
            writer.writerows(rows(fluid))
