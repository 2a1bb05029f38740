"""What compare.py times: fluidtab's tables and CoolProp's backends, behind one interface."""

import ctypes
import subprocess
import sys
import time
from pathlib import Path

import CoolProp.CoolProp as CP
import numpy as np

PAIRS = ["T-p", "p-h", "rho-e"]
PROPERTIES = ["T", "p", "rho", "e", "h", "s", "cp", "cv", "c", "Z", "viscosity", "conductivity", "quality",
              "void_fraction", "gruneisen", "inverse_cp"]  # fmt: skip
INSTRUCTION_SETS = ["baseline", "avx2", "avx512", "neon"]


def pointer(array):
    return array.ctypes.data_as(ctypes.c_void_p)


def timed(task):
    start = time.perf_counter_ns()
    task()
    return time.perf_counter_ns() - start


class Fluidtab:
    def __init__(self, build):
        self.command = build / "bin" / "fluidtab"
        self.timers = ctypes.CDLL(str(build / "tests" / "libbenchmark_timers.so"))
        self.timers.open_table.restype = ctypes.c_void_p
        for name in ["time_load", "time_batch", "time_single", "time_floor"]:
            getattr(self.timers, name).restype = ctypes.c_double

    def build(self, path, *arguments):
        """Builds and verifies a table on all cores. Returns seconds and peak bytes of memory."""
        # By way of a small process, since a child's peak memory starts at its parent's.
        script = (
            "import resource, subprocess, sys, time\n"
            "start = time.perf_counter()\n"
            "subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)\n"
            "memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024\n"
            "print(time.perf_counter() - start, memory)"
        )
        command = [sys.executable, "-c", script, self.command, "build", *map(str, arguments), "-o", path]
        return tuple(map(float, subprocess.check_output(command).split()))

    def load_ns(self, path):
        return self.timers.time_load(str(path).encode())

    def floor_ns(self, size, count):
        return self.timers.time_floor(ctypes.c_size_t(size), ctypes.c_size_t(count))

    def open(self, path):
        return ctypes.c_void_p(self.timers.open_table(str(path).encode()))

    def batch(self, table, pair, states, names, instruction_set=None, threads=1):
        """A task that returns its own time, and a function that gives its results and failures."""
        a, b = (np.ascontiguousarray(states[name]) for name in pair.split("-"))
        out, status = np.zeros((len(names), len(a))), np.zeros(len(a), np.uint8)
        numbers = np.array([PROPERTIES.index(name) for name in names], np.int32)
        chosen = INSTRUCTION_SETS.index(instruction_set) if instruction_set else -1
        inputs = (table, PAIRS.index(pair), ctypes.c_size_t(len(a)), pointer(a), pointer(b))
        outputs = (len(names), pointer(numbers), pointer(out), pointer(status))
        return (
            lambda: self.timers.time_batch(*inputs, *outputs, chosen, threads),
            lambda: (dict(zip(names, out)), status > 1),
        )

    def single(self, table, pair, states):
        a, b = (np.ascontiguousarray(states[name]) for name in pair.split("-"))
        out = np.zeros(len(a))
        return lambda: self.timers.time_single(
            table, PAIRS.index(pair), ctypes.c_size_t(len(a)), pointer(a), pointer(b), pointer(out)
        )


class Peer:
    """One of CoolProp's backends. Its tables go to `folder`, so each run builds them afresh."""

    MOLAR = {"T": CP.iT, "p": CP.iP, "rho": CP.iDmolar, "e": CP.iUmolar, "h": CP.iHmolar, "s": CP.iSmolar}
    MASS = {"T": CP.iT, "p": CP.iP, "rho": CP.iDmass, "e": CP.iUmass, "h": CP.iHmass, "s": CP.iSmass}

    def __init__(self, backend, fluid, folder):
        CP.set_config_string(CP.ALTERNATIVE_TABLES_DIRECTORY, f"{folder}/")
        self.backend, self.fluid, self.folder = backend, fluid, Path(folder)
        self.build_seconds = timed(self._open) / 1e9
        self.molar = backend.startswith("BICUBIC")

    def _open(self):
        self.state = CP.AbstractState(self.backend, self.fluid)

    def size(self):
        return sum(f.stat().st_size for f in self.folder.glob(f"*{self.fluid}*/*") if f.suffix == ".z")

    def _inputs(self, pair, states):
        M = self.state.molar_mass() if self.molar else 1.0
        if pair == "T-p":
            return CP.PT_INPUTS, states["p"], states["T"]
        if pair == "p-h":
            return CP.HmolarP_INPUTS if self.molar else CP.HmassP_INPUTS, states["h"] * M, states["p"]
        return (
            CP.DmolarUmolar_INPUTS if self.molar else CP.DmassUmass_INPUTS,
            states["rho"] / M,
            states["e"] * M,
        )

    def _results(self, names, out, failed):
        M = self.state.molar_mass() if self.molar else 1.0
        factors = {"T": 1, "p": 1, "rho": M}
        return {name: out[:, i] * factors.get(name, 1 / M) for i, name in enumerate(names)}, failed

    def batch(self, pair, states, names):
        kind, a, b = self._inputs(pair, states)
        keys = np.array([int((self.MOLAR if self.molar else self.MASS)[name]) for name in names], np.int32)
        out, status = np.zeros((len(a), len(names))), np.zeros(len(a), np.int32)
        return (
            lambda: timed(lambda: self.state.fast_evaluate(kind, a, b, keys, out, status)),
            lambda: self._results(names, out, status != 0),
        )

    def single(self, pair, states, names):
        """Through Python, which adds about 0.3 µs for each call."""
        kind, a, b = self._inputs(pair, states)
        keys = [(self.MOLAR if self.molar else self.MASS)[name] for name in names]
        out = np.zeros((len(a), len(names)))

        def run():
            for i, inputs in enumerate(zip(a.tolist(), b.tolist())):
                try:
                    self.state.update(kind, *inputs)
                    out[i] = [self.state.keyed_output(key) for key in keys]
                except (ValueError, IndexError):
                    out[i] = np.nan

        return lambda: timed(run), lambda: self._results(names, out, np.isnan(out[:, 0]))
