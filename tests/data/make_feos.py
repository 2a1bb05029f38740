"""Write feos.csv: the property list of FeOs 0.10, for a Peng-Robinson mixture as gas and as liquid."""

from math import log
from pathlib import Path

import feos
import numpy as np
from si_units import JOULE, KELVIN, KILOGRAM, METER, MOL, PASCAL, SECOND

# name: g/mol, Tc, pc, acentric factor, and cp = a + bT + cT^2 in J/(mol K)
FLUIDS = {
    "A": (44.097, 369.83, 4.248e6, 0.152, [-4.04, 0.3048, -1.572e-4]),
    "B": (58.123, 425.12, 3.796e6, 0.200, [3.96, 0.3715, -1.834e-4]),
    "C": (72.150, 469.70, 3.370e6, 0.251, [6.77, 0.4543, -2.246e-4]),
}
K_AB = 0.03
MOLES = np.array([3.5, 2.1, 1.4])
R = 8.31446261815324
# FeOs has s = 0 at 298.15 K and the pressure k_B (1 K) / (1 angstrom)^3; fluidtab at 101325 Pa.
S0 = -R * log(1.380649e7 / 101325)

M3 = METER**3
MOLAR, PER_K = JOULE / MOL, JOULE / MOL / KELVIN
N, MASS = MOLES.sum(), sum(n * fluid[0] for n, fluid in zip(MOLES, FLUIDS.values())) / 1000

# Our name, the method, its unit, and how often the zero of entropy enters: (as S0, as -T S0).
WITH_CONTRIBUTIONS = [
    ("p", "pressure", PASCAL, 0, 0),
    ("Z", "compressibility", 1, 0, 0),
    ("dp_dV", "dp_dv", N * PASCAL * MOL / M3, 0, 0),
    ("dp_drho_molar", "dp_drho", PASCAL * M3 / MOL, 0, 0),
    ("dp_dT", "dp_dt", PASCAL / KELVIN, 0, 0),
    ("dp_dn", "n_dp_dni", N * PASCAL, 0, 0),
    ("d2p_dV2", "d2p_dv2", PASCAL * (N * MOL / M3) ** 2, 0, 0),
    ("d2p_drho2_molar", "d2p_drho2", PASCAL * (M3 / MOL) ** 2, 0, 0),
    ("chemical_potential", "chemical_potential", MOLAR, 0, 1),
    ("dmu_dT", "dmu_dt", PER_K, -1, 0),
    ("dmu_dn", "n_dmu_dni", N * MOLAR, 0, 0),
    ("dcv_dT_molar", "dc_v_dt", PER_K / KELVIN, 0, 0),
    ("ds_dT_molar", "ds_dt", PER_K / KELVIN, 0, 0),
]
for ours, theirs, unit, as_s, as_g in [
    ("s", "entropy", JOULE / KELVIN, 1, 0),
    ("h", "enthalpy", JOULE, 0, 0),
    ("e", "internal_energy", JOULE, 0, 0),
    ("a", "helmholtz_energy", JOULE, 0, 1),
    ("g", "gibbs_energy", JOULE, 0, 1),
    ("cv", "isochoric_heat_capacity", JOULE / KELVIN, 0, 0),
    ("cp", "isobaric_heat_capacity", JOULE / KELVIN, 0, 0),
]:
    WITH_CONTRIBUTIONS.append((f"{ours}_molar", f"molar_{theirs}", unit / MOL, as_s, as_g))
    WITH_CONTRIBUTIONS.append((ours, f"specific_{theirs}", unit / KILOGRAM, as_s * N / MASS, as_g * N / MASS))
    if not ours.startswith("c"):
        WITH_CONTRIBUTIONS.append((f"{ours}_extensive", theirs, unit, as_s * N, as_g * N))

TOTAL_ONLY = [
    ("partial_molar_volume", "partial_molar_volume", M3 / MOL, 0, 0),
    ("partial_molar_entropy", "partial_molar_entropy", PER_K, 1, 0),
    ("partial_molar_enthalpy", "partial_molar_enthalpy", MOLAR, 0, 0),
    ("ln_phi", "ln_phi", 1, 0, 0),
    ("dln_phi_dT", "dln_phi_dt", 1 / KELVIN, 0, 0),
    ("dln_phi_dp", "dln_phi_dp", 1 / PASCAL, 0, 0),
    ("dln_phi_dn", "n_dln_phi_dnj", N, 0, 0),
    ("thermodynamic_factor", "thermodynamic_factor", 1, 0, 0),
    ("joule_thomson", "joule_thomson", KELVIN / PASCAL, 0, 0),
    ("isentropic_compressibility", "isentropic_compressibility", 1 / PASCAL, 0, 0),
    ("isothermal_compressibility", "isothermal_compressibility", 1 / PASCAL, 0, 0),
    ("thermal_expansivity", "thermal_expansivity", 1 / KELVIN, 0, 0),
    ("structure_factor", "structure_factor", 1, 0, 0),
    ("c", "speed_of_sound", METER / SECOND, 0, 0),
    ("molar_mass", "total_molar_weight", KILOGRAM / MOL, 0, 0),
    ("component_mass", "mass", KILOGRAM, 0, 0),
    ("mass", "total_mass", KILOGRAM, 0, 0),
    ("rho", "mass_density", KILOGRAM / M3, 0, 0),
    ("mass_fraction", "massfracs", 1, 0, 0),
]
LIQUID_ONLY = [
    ("ln_phi_pure", "ln_phi_pure_liquid", 1, 0, 0),
    ("ln_gamma", "ln_symmetric_activity_coefficient", 1, 0, 0),
]


def make_eos():
    ids = {name: feos.Identifier(name=name) for name in FLUIDS}
    cubic = [
        feos.PureRecord(ids[name], M, tc=Tc, pc=pc, acentric_factor=omega)
        for name, (M, Tc, pc, omega, _) in FLUIDS.items()
    ]
    ideal = [
        feos.PureRecord(ids[name], M, DIPPR100=[1000 * c for c in cp]) for name, (M, *_, cp) in FLUIDS.items()
    ]
    pair = feos.BinaryRecord(ids["A"], ids["B"], k_ij=K_AB)
    eos = feos.EquationOfState.peng_robinson(feos.Parameters.from_records(cubic, [pair]))
    return eos.dippr(feos.Parameters.from_records(ideal))


def rows(T, rho, total_only):
    state = feos.State(make_eos(), temperature=T * KELVIN, density=rho * MOL / M3, composition=MOLES * MOL)
    parts = {"": "Total", ".ideal": "IdealGas", ".residual_V": "Residual"}
    asked = [
        (row, suffix, [getattr(feos.Contributions, part)])
        for row in WITH_CONTRIBUTIONS
        for suffix, part in parts.items()
    ]
    for (name, method, unit, as_s, as_g), suffix, arguments in asked + [(row, "", []) for row in total_only]:
        values = np.ravel(getattr(state, method)(*arguments) / unit)
        if suffix != ".residual_V":
            values = values + S0 * (as_s - T * as_g)
        yield f"{T},{rho},{name}{suffix}," + " ".join(f"{value:.14g}" for value in values)


lines = [
    "T,rho_molar,property,values",
    *rows(450, 1500, TOTAL_ONLY),
    *rows(300, 11300, TOTAL_ONLY + LIQUID_ONLY),
]
Path(__file__).with_name("feos.csv").write_text("\n".join(lines) + "\n")
