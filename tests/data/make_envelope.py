"""Write envelope.csv: states 0.02 K to either side of bubble and dew points from CoolProp 8."""

from pathlib import Path

import CoolProp.CoolProp as CP

MIXTURES = {
    "Methane=0.85,Ethane=0.1,n-Propane=0.05": [2e5, 1e6, 3e6, 5e6],
    "CarbonDioxide=0.95,Nitrogen=0.05": [5e6, 6e6],
    "R32=0.697615,R125=0.302385": [2e5, 1e6, 3e6],
}

lines = ["fluid,T,p,side"]
for fluid, pressures in MIXTURES.items():
    names, fractions = zip(*(part.split("=") for part in fluid.split(",")))
    state = CP.AbstractState("HEOS", "&".join(names))
    state.set_mole_fractions([float(fraction) for fraction in fractions])
    for p in pressures:
        for quality, inwards in [(0, 0.02), (1, -0.02)]:
            state.update(CP.PQ_INPUTS, p, quality)
            lines.append(f'"{fluid}",{state.T() + inwards:.4f},{p},inside')
            lines.append(f'"{fluid}",{state.T() - inwards:.4f},{p},outside')
Path(__file__).with_name("envelope.csv").write_text("\n".join(lines) + "\n")
