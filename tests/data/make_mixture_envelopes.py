"""Write mixture_envelopes.csv and mixture_critical.csv.

The bubble and dew points of the multi-fluid model are CoolProp 8's. Those of Peng-Robinson and of
Lee-Kesler-Ploecker are teqp's, and so are the critical points, from the conditions on the Helmholtz energy's
Hessian. Each solver starts from the other library's states, never from fluidtab's.
"""

from pathlib import Path

import CoolProp.CoolProp as CP
import numpy as np
import teqp

NATURAL_GAS = (
    "Methane=0.859063,Nitrogen=0.010068,CarbonDioxide=0.014954,Ethane=0.084919,n-Propane=0.023015,"
    "IsoButane=0.003486,n-Butane=0.003506,Isopentane=0.000509,n-Pentane=0.00048"
)
LIGHT_GAS = "Methane=0.85,Ethane=0.1,n-Propane=0.05"
PRESSURES = {
    "R32=0.381109,R125=0.179559,R134a=0.439332": [5e4, 5e5, 2e6, 3e6],
    "R32=0.697615,R125=0.302385": [5e4, 5e5, 2e6, 3e6],
    "R32=0.37515,R1234yf=0.62485": [5e4, 5e5, 2e6, 3e6],
    LIGHT_GAS: [4e5, 1e6, 3e6, 5e6],
    "CarbonDioxide=0.95,Nitrogen=0.05": [5e6, 6e6],
    NATURAL_GAS: [3e6, 5e6],
    "CarbonDioxide=0.6,Ethane=0.4": [1e6, 3e6],
}
# Rough starts, in K and mol/m^3.
CRITICAL = {
    LIGHT_GAS: (226, 11000),
    "CarbonDioxide=0.95,Nitrogen=0.05": (300, 11000),
    NATURAL_GAS: (220, 11000),
}


def newton(residuals, start):
    X = np.array(start, dtype=float)
    for _ in range(100):
        jacobian = np.array(
            [(residuals(X + step) - residuals(X - step)) / (2 * step.sum()) for step in np.diag(1e-6 * X)]
        )
        change = np.linalg.solve(jacobian.T, residuals(X))
        X -= change * min(1, 0.02 / np.abs(change / X).max(initial=1e-9))
    return X


def parse(fluid):
    names, fractions = zip(*(part.split("=") for part in fluid.split(",")))
    return list(names), np.array([float(fraction) for fraction in fractions])


def coolprop(fluid, p, quality):
    """T, and the partial molar densities of the liquid and the vapour."""
    names, z = parse(fluid)
    state = CP.AbstractState("HEOS", "&".join(names))
    state.set_mole_fractions(z)
    state.update(CP.PQ_INPUTS, p, quality)
    liquid = state.saturated_liquid_keyed_output(CP.iDmolar) * np.array(state.mole_fractions_liquid())
    vapor = state.saturated_vapor_keyed_output(CP.iDmolar) * np.array(state.mole_fractions_vapor())
    return state.T(), liquid, vapor


def teqp_model(name, fluid):
    names, _ = parse(fluid)
    if name == "reference":
        return teqp.build_multifluid_model(names, teqp.get_datapath())
    library = Path(__file__).parents[2] / "tables/fluids"
    files = [(library / f"{name}.yaml").read_text().splitlines() for name in names]
    Tc, pc, omega = (
        [float(line.split()[1]) for lines in files for line in lines if line.startswith(key + ":")]
        for key in ("critical_temperature", "critical_pressure", "acentric_factor")
    )
    if name == "pr":
        return teqp.canonical_PR(Tc, pc, omega)
    ones = np.ones((len(names), len(names))).tolist()
    constants = {"Tcrit / K": Tc, "pcrit / Pa": pc, "acentric": omega, "R / J/mol/K": 8.31446261815324}
    return teqp.make_model({"kind": "LKP", "model": {**constants, "kmat": ones}})


def pressure(model, T, rho):
    return model.get_pr(T, rho) + rho.sum() * model.get_R(rho / rho.sum()) * T


def saturated(model, fluid, p, quality):
    _, z = parse(fluid)

    def unpack(X):
        return np.exp(X[0]), np.exp(X[1 : 1 + len(z)]), np.exp(X[1 + len(z) :])

    def residuals(X):
        T, *phases = unpack(X)
        mu = [
            np.log(rho) + model.build_Psir_gradient_autodiff(T, rho) / (model.get_R(z) * T) for rho in phases
        ]
        pressures = [(pressure(model, T, rho) - p) / (rho.sum() * model.get_R(z) * T) for rho in phases]
        return np.r_[mu[0] - mu[1], pressures, np.log(phases[quality] / phases[quality].sum() / z)[1:]]

    T, liquid, vapor = coolprop(fluid, p, quality)
    X = newton(residuals, np.log(np.r_[T, liquid, vapor]))
    assert np.abs(residuals(X)).max() < 1e-10
    return unpack(X)


def row(fluid, name, p, quality, T, liquid, vapor):
    x, y = liquid[-1] / liquid.sum(), vapor[-1] / vapor.sum()
    return f'"{fluid}",{name},{p},{quality},{T},{liquid.sum()},{vapor.sum()},{x},{y}'


lines = ["fluid,model,p,quality,T,rho_molar_liquid,rho_molar_vapor,x_last,y_last"]
for fluid, pressures in PRESSURES.items():
    lines += [row(fluid, "reference", p, q, *coolprop(fluid, p, q)) for p in pressures for q in (0, 1)]
for name in ("pr", "lkp"):
    model = teqp_model(name, LIGHT_GAS)
    for p in (1e6, 3e6):
        lines += [row(LIGHT_GAS, name, p, q, *saturated(model, LIGHT_GAS, p, q)) for q in (0, 1)]
Path(__file__).with_name("mixture_envelopes.csv").write_text("\n".join(lines) + "\n")

lines = ["fluid,model,T,p,rho_molar"]
for name, fluid in [*(("reference", fluid) for fluid in CRITICAL), ("pr", LIGHT_GAS), ("lkp", LIGHT_GAS)]:
    model, z = teqp_model(name, fluid), parse(fluid)[1]

    def conditions(X, model=model, z=z):
        return model.get_criticality_conditions(X[0], X[1] * z) * np.array([1, 1e4])

    T, rho = newton(conditions, CRITICAL[fluid])
    assert np.abs(conditions((T, rho))).max() < 1e-9
    lines.append(f'"{fluid}",{name},{T},{pressure(model, T, rho * z)},{rho}')
Path(__file__).with_name("mixture_critical.csv").write_text("\n".join(lines) + "\n")
