"""Time a full state, transport included, against CoolProp 8 on the same random states.

Usage: python tests/benchmarks/eos.py build/tests/benchmark_eos
"""

import random
import subprocess
import sys
import timeit

import CoolProp.CoolProp as CP

RANGES = {
    "CO2": (230, 800, 30e6),
    "Water": (280, 1073, 100e6),
    "Nitrogen": (80, 800, 30e6),
    "R134a": (200, 450, 20e6),
}


def nanoseconds(state, pair, inputs):
    """Less the cost of calling from Python: that of as many calls that compute nothing."""

    def run(update, outputs):
        for first, second in inputs:
            update(pair, first, second)
            for output in outputs:
                output()

    names = ["p", "rhomass", "hmass", "smass", "cpmass", "cvmass", "speed_sound", "viscosity", "conductivity"]
    outputs = [getattr(state, name) for name in names]
    full = min(timeit.repeat(lambda: run(state.update, outputs), number=1, repeat=3))
    empty = min(timeit.repeat(lambda: run(max, [state.T] * len(names)), number=1, repeat=3))
    return (full - empty) / len(inputs) * 1e9


random.seed(1)
print("microseconds a state: the bare equation, then fluidtab and CoolProp from (T, rho) and from (T, p)")
for fluid, (T_min, T_max, p_max) in RANGES.items():
    peer = CP.AbstractState("HEOS", fluid)
    states = []
    for _ in range(4000):
        T, p = random.uniform(T_min, T_max), random.uniform(1e5, p_max)
        peer.update(CP.PT_INPUTS, p, T)
        states.append((T, p, peer.rhomass()))
    text = "".join(f"{T!r} {p!r} {rho!r}\n" for T, p, rho in states)
    result = subprocess.run([sys.argv[1], fluid], input=text, text=True, stdout=subprocess.PIPE, check=True)
    bare, from_rho, from_p = map(float, result.stdout.split())
    peer_rho = nanoseconds(peer, CP.DmassT_INPUTS, [(rho, T) for T, _, rho in states])
    peer_p = nanoseconds(peer, CP.PT_INPUTS, [(p, T) for T, p, _ in states])
    print(f"{fluid:10}", *(f"{time / 1000:7.2f}" for time in (bare, from_rho, peer_rho, from_p, peer_p)))
