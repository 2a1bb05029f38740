"""Seeded states with their true properties, from CoolProp's full equation of state."""

import CoolProp.CoolProp as CP
import numpy as np

KEYS = {"T": CP.iT, "p": CP.iP, "rho": CP.iDmass, "e": CP.iUmass, "h": CP.iHmass, "s": CP.iSmass}


def true_states(fluid, kind, first, second):
    state = CP.AbstractState("HEOS", fluid) if isinstance(fluid, str) else fluid
    rows = []
    for inputs in zip(first.tolist(), second.tolist()):
        try:
            state.update(kind, *inputs)
            if kind == CP.PT_INPUTS:
                # Close to the critical point the flash's own properties lag its density.
                state.update(CP.DmassT_INPUTS, state.rhomass(), inputs[1])
        except ValueError:
            continue
        rows.append([state.keyed_output(key) for key in KEYS.values()])
    return {name: np.ascontiguousarray(column) for name, column in zip(KEYS, np.array(rows).T)}


def make_states(fluid, kind, T_range, p_range, count):
    random = np.random.default_rng(1)
    if kind == "random":
        return true_states(
            fluid, CP.PT_INPUTS, random.uniform(*p_range, count), random.uniform(*T_range, count)
        )
    if kind == "smooth":
        # A field on a grid, read row by row, that varies by a tenth of the range along each row.
        i = np.arange(count)
        x, y = i % 316 / 316, i / count
        T = np.interp(0.9 * y + 0.05 * (1 + np.sin(6 * x)), [0, 1], T_range)
        p = np.interp(0.5 + 0.4 * np.sin(5 * y) + 0.05 * np.cos(7 * x), [0, 1], p_range)
        return true_states(fluid, CP.PT_INPUTS, p, T)
    Tc, rho_c = (CP.PropsSI(name, fluid) for name in ["Tcrit", "rhomass_critical"])
    if kind == "near-critical":
        rho, T = rho_c * random.uniform(0.5, 1.5, count), Tc * random.uniform(1.0005, 1.02, count)
        return true_states(fluid, CP.DmassT_INPUTS, rho, T)
    coldest = max(T_range[0], CP.PropsSI("T", "P", p_range[0], "Q", 1, fluid))
    return true_states(
        fluid, CP.QT_INPUTS, random.uniform(0, 1, count), random.uniform(coldest, 0.99 * Tc, count)
    )
