"""Makes the sample table of format 1 and its expected values. Needs CoolProp 8.

    python make_sample.py path/to/fluidtab

The sample stands for the files that users already have. Once it is committed, never make it again: a later
format gets a folder of its own.
"""

import csv
import subprocess
import sys
from pathlib import Path

from CoolProp.CoolProp import PropsSI

HERE = Path(__file__).resolve().parent
RECIPE = "--fluid CO2 --T 217:290 --p 3MPa:6MPa --tolerance 1e-4"
KEYS = {"T": "T", "p": "P", "rho": "D", "e": "U", "h": "H", "s": "S"}
SINGLE_PHASE_KEYS = {"cp": "C", "cv": "O", "c": "A", "viscosity": "V", "conductivity": "L"}


def state(keys, *inputs):
    return {name: PropsSI(key, *inputs, "CO2") for name, key in keys.items()}


def main():
    subprocess.run([sys.argv[1], "build", *RECIPE.split(), "-o", HERE / "sample.h5"], check=True)
    states = [
        state(KEYS | SINGLE_PHASE_KEYS, "T", T, "P", p)
        for T in (220, 245, 270, 278.3, 278.6, 289)  # 4 MPa boils at 278.45 K
        for p in (3.1e6, 4e6, 5.9e6)
    ]
    states += [state(KEYS | {"quality": "Q"}, "T", T, "Q", x) for T in (270, 285) for x in (0.1, 0.8)]
    with open(HERE / "expected.csv", "w", newline="") as file:
        writer = csv.DictWriter(file, [*KEYS, *SINGLE_PHASE_KEYS, "quality"], lineterminator="\n")
        writer.writeheader()
        writer.writerows(states)


if __name__ == "__main__":
    main()
