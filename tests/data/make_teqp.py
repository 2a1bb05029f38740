"""Write teqp.csv: derivatives of the residual Helmholtz energy of mixtures, from teqp 0.23.

teqp gets CoolProp 8's coefficients, from which the bundled library is made; its own are older.
"""

import csv
import json
import sys
import tempfile
from pathlib import Path

import CoolProp.CoolProp as CP
import numpy as np
import teqp

HERE = Path(__file__).parent
sys.path.append(str(HERE.parent.parent / "tables"))
from import_library import embedded_json  # noqa: E402

NATURAL_GAS = (
    "Methane Nitrogen CarbonDioxide Ethane n-Propane n-Butane IsoButane n-Pentane Isopentane n-Hexane "
    "n-Heptane n-Octane n-Nonane n-Decane Hydrogen Oxygen CarbonMonoxide Water HydrogenSulfide Helium Argon"
)
THREE = "Methane CarbonDioxide n-Butane"

# model, fluids, mole fractions, k_ij of the first two or "estimate", T, rho
CASES = [
    ("reference", "Methane Nitrogen Oxygen", [0.3, 0.5, 0.2], "", 300, 3000),
    ("reference", "Water CarbonDioxide Argon", [0.2, 0.7, 0.1], "", 420, 9000),
    ("reference", "n-Butane Ethane n-Propane", [0.44, 0.18, 0.38], "", 260, 12800),
    ("reference", "Argon Helium Neon", [0.3, 0.3, 0.4], "", 150, 12000),
    ("reference", "R1234yf R32 R1234ze(E)", [0.3, 0.6, 0.1], "", 380, 5000),
    ("reference", "Ethane Methane Nitrogen", [0.4, 0.6, 0.0], "", 280, 8000),
    ("reference", "MM Xenon Neon", [0.2, 0.3, 0.5], "estimate", 500, 3000),
    ("reference", NATURAL_GAS, [0.6] + [0.02] * 20, "", 450, 7000),
    ("pr", THREE, [0.5, 0.3, 0.2], 0.09, 310, 9000),
    ("pr", NATURAL_GAS, [0.6] + [0.02] * 20, 0.03, 450, 7000),
    ("srk72", THREE, [0.5, 0.3, 0.2], 0.09, 220, 19000),
    ("lkp", THREE, [0.5, 0.3, 0.2], 0.04, 310, 9000),
]

# The orders in temperature and density, and the components to differentiate by.
ORDERS = [(0, 0, []), (1, 0, []), (0, 1, []), (2, 0, []), (1, 1, []), (0, 2, []), (0, 3, [])]
ORDERS += [(0, 0, [2]), (1, 0, [1]), (0, 1, [0]), (1, 1, [0]), (0, 0, [1, 1]), (2, 0, [0, 0, 0])]
ORDERS += [(0, 0, [0, 2]), (1, 0, [0, 1]), (0, 1, [1, 2]), (0, 0, [0, 1, 2]), (1, 0, [0, 1, 2])]


def make_model(model, names, option, folder):
    fluids = [json.loads(CP.get_fluid_param_string(name, "JSON"))[0] for name in names]
    if model == "reference":
        files = {"BIP": embedded_json("gammaT"), "departure": embedded_json("Npower")}
        for key, content in {**files, **dict(zip(names, fluids))}.items():
            (folder / f"{key}.json").write_text(json.dumps(content))
        spec = {key: str(folder / f"{key}.json") for key in files}
        spec |= {"components": [str(folder / f"{name}.json") for name in names], "root": ""}
        if option:
            spec["flags"] = {"estimate": "Lorentz-Berthelot"}
        return teqp.make_model({"kind": "multifluid", "model": spec})
    k = np.zeros((len(names), len(names)))
    k[0, 1] = k[1, 0] = option
    spec = {
        "Tcrit / K": [fluid["STATES"]["critical"]["T"] for fluid in fluids],
        "pcrit / Pa": [fluid["STATES"]["critical"]["p"] for fluid in fluids],
        "acentric": [fluid["EOS"][0]["acentric"] for fluid in fluids],
        "kmat": (1 - k if model == "lkp" else k).tolist(),
    }
    if model == "lkp":
        spec["R / J/mol/K"] = 8.31446261815324
    return teqp.make_model({"kind": {"pr": "PR", "srk72": "SRK", "lkp": "LKP"}[model], "model": spec})


def derivative(model, variables, T, rho, x, a, b, components):
    if not components:
        return model.get_Arxy(a, b, T, rho, x)
    by = [value for i in sorted(set(components)) for value in (i, components.count(i))]
    if variables == "taudelta":
        T, rho = model.get_Tr(x) / T, rho / model.get_rhor(x)
    return getattr(model, f"get_A{variables}{'XiXjXk'[: len(by)]}")(T, a, rho, b, x, *by)


with (HERE / "teqp.csv").open("w") as out, tempfile.TemporaryDirectory() as scratch:
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(
        ["model", "fluids", "x", "option", "T", "rho", "quantity", "a", "b", "components", "value"]
    )
    for kind, fluids, fractions, option, T, rho in CASES:
        peer = make_model(kind, fluids.split(), option, Path(scratch))
        x = np.array(fractions)
        # A row without a model continues the one before.
        case = [kind, fluids, " ".join(map(str, fractions)), option, T, rho]
        for a, b, components in ORDERS:
            for variables in ["Trho", "taudelta"] if kind == "reference" and components else ["Trho"]:
                value = derivative(peer, variables, T, rho, x, a, b, components)
                writer.writerow([*case, variables, a, b, " ".join(map(str, components)), repr(value)])
                case = [""] * len(case)
        # teqp's own fugacity coefficients let the gas constant vary with the composition.
        slopes = np.array([derivative(peer, "Trho", T, rho, x, 0, 0, [i]) for i in range(len(x))])
        Z = 1 + peer.get_Ar01(T, rho, x)
        for i, ln_phi in enumerate(peer.get_Ar00(T, rho, x) + Z - 1 - np.log(Z) + slopes - x @ slopes):
            writer.writerow([*case, "ln_phi", 0, 0, i, repr(float(ln_phi))])
