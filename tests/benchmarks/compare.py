"""Times fluidtab beside CoolProp 8, on one thread and the same states. Run it with `make benchmark`.

Everything that a ratio compares is timed in turns within one process, and each figure is the best of its
turns, so a busy machine slows the run but hardly moves the ratios.
"""

import argparse
import json
import math
import platform
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import CoolProp
import CoolProp.CoolProp as CP
import h5py
import numpy as np
from states import make_states, true_states
from subjects import INSTRUCTION_SETS, PAIRS, PROPERTIES, Fluidtab, Peer, timed

TABLES = Path(__file__).resolve().parents[2] / "tables"
FOUR = {"T-p": ["rho", "h", "s", "e"], "p-h": ["rho", "T", "s", "e"], "rho-e": ["p", "T", "s", "h"]}
FLUIDS = {
    "co2": ("CarbonDioxide", (230, 800), (0.6e6, 30e6)),
    "water": ("Water", (280, 1073), (0.1e6, 100e6)),
}
BLEND = {"R32": 0.381109, "R125": 0.179559, "R134a": 0.439332}  # R407C, by mole
COUNT = 100_000
FEW = 2_000  # for whatever takes microseconds


def best(tasks, turns=15):
    """The least time of each task, in turns. Each turn runs it twice, the first time to fill the caches."""
    times = dict.fromkeys(tasks, math.inf)
    for _ in range(turns):
        for key, task in tasks.items():
            times[key] = min(times[key], task(), task()) if turns > 1 else task()
    return times


def show(heading, rows):
    def text(value):
        return (
            f"{value:.3g}"
            if isinstance(value, float) and abs(value) < 100
            else f"{value:.0f}"
            if isinstance(value, float)
            else value
        )

    for row in [heading, ["---"] * len(heading), *rows]:
        print("| " + " | ".join(str(text(value)) for value in row) + " |")
    print(flush=True)


def accuracy(results, states, pair):
    """Of the density, or from (rho,e) of the temperature: 99th percentile, worst, and refusals."""
    values, failed = results()
    name = "T" if pair == "rho-e" else "rho"
    errors = np.abs(values[name][~failed] / states[name][~failed] - 1)
    if len(errors) == 0:
        return ["", "", int(failed.sum())]
    return [f"{np.percentile(errors, 99):.1e}", f"{errors.max():.1e}", int(failed.sum())]


def first(states, count):
    return {name: column[:count].copy() for name, column in states.items()}


class Run:
    def __init__(self, arguments, folder):
        self.arguments, self.folder = arguments, folder
        self.ours = Fluidtab(arguments.build)
        sys.path.insert(0, str(arguments.build / "python"))
        import fluidtab

        self.python = fluidtab
        self.ratios = []

    def table(self, recipe):
        path = self.folder / f"{recipe}.h5"
        if not path.exists():
            seconds, memory = self.ours.build(path, TABLES / f"{recipe}.yaml")
            print(
                f"{recipe}, every pair: built in {seconds:.1f} s and {memory / 1e6:.0f} MB, "
                f"{path.stat().st_size / 1e6:.1f} MB\n"
            )
        return path

    def lookups(self, recipe):
        fluid, T_range, p_range = FLUIDS[recipe]
        path = self.table(recipe)
        table, python_table = self.ours.open(path), self.python.Table(str(path))
        peers = {"BICUBIC": Peer("BICUBIC&HEOS", fluid, self.folder)}
        if self.arguments.svdsbtl:
            peers["SVDSBTL"] = Peer("SVDSBTL&HEOS", fluid, self.folder)
        if fluid == "Water":
            peers["IF97"] = Peer("IF97", fluid, self.folder)
        full = Peer("HEOS", fluid, self.folder)
        rows, peer_rows, times = [], [], {}
        for kind in ["random", "smooth", "near-critical", "two-phase"]:
            states = make_states(fluid, kind, T_range, p_range, COUNT)
            count = len(states["T"])
            for pair in PAIRS[kind == "two-phase" :]:
                four, results = self.ours.batch(table, pair, states, FOUR[pair])
                inputs = {name: states[name] for name in pair.split("-")}
                tasks = {
                    "one": self.ours.batch(table, pair, states, FOUR[pair][:1])[0],
                    "four": four,
                    "all": self.ours.batch(table, pair, states, PROPERTIES)[0],
                    "python": lambda: timed(lambda: python_table.lookup(**inputs, get=FOUR[pair])),  # noqa: B023
                    "single": self.ours.single(table, pair, states),
                }
                ours = list(tasks)
                if kind == "random":
                    tasks |= {
                        s: self.ours.batch(table, pair, states, FOUR[pair], s)[0] for s in INSTRUCTION_SETS
                    }
                    tasks["floor"] = partial(self.ours.floor_ns, self.sheet_bytes(path, pair), count)
                batches = {
                    name: peer.batch(pair, states, FOUR[pair])
                    for name, peer in peers.items()
                    if pair != "rho-e"
                }
                tasks |= {name: batch[0] for name, batch in batches.items()}
                took = times[kind, pair] = {key: value / count for key, value in best(tasks).items()}
                rows.append([kind, pair, *(took[key] for key in ours), *accuracy(results, states, pair)])
                peer_rows += [
                    [kind, pair, name, took[name], *accuracy(b[1], states, pair)]
                    for name, b in batches.items()
                ]
                task, _ = full.single(pair, first(states, FEW), FOUR[pair])
                peer_rows.append([kind, pair, "full EOS", task() / FEW, "", "", ""])
        errors = ["99th percentile", "worst", "refused"]
        print(f"### {fluid}: fluidtab, ns for each state\n")
        show(["states", "pair", "1 property", "4", "all 16", "4, Python", "single call, all", *errors], rows)
        print(f"### {fluid}: CoolProp, four properties\n")
        show(["states", "pair", "backend", "ns", *errors], peer_rows)
        if recipe == "co2":
            self.lookup_ratios(times)
            self.building(peers)
        return {f"{kind} {pair}": took for (kind, pair), took in times.items()}

    @staticmethod
    def sheet_bytes(path, pair):
        """The part of a sheet that four properties read: its index, its cells and its first four lanes."""
        with h5py.File(path) as file:
            sheet = file["meshes"]["p_T" if pair == "T-p" else pair.replace("-", "_")]
            return sheet["index"].nbytes + sheet["cells"].nbytes + sheet["nodes"].nbytes // 2

    def lookup_ratios(self, times):
        for pair in PAIRS:
            took = times["random", pair]
            bicubic = times["random", "p-h" if pair == "rho-e" else pair]["BICUBIC"]
            self.ratios += [
                [f"BICUBIC / batch {pair}, C++", bicubic / took["four"]],
                [f"BICUBIC / batch {pair}, Python", bicubic / took["python"]],
                [f"BICUBIC / single call {pair}", bicubic / took["single"]],
                [f"batch {pair} / floor", took["four"] / took["floor"]],
            ]
            self.ratios += [
                [f"{s} / default, {pair}", took[s] / took["four"]] for s in INSTRUCTION_SETS if took[s] > 0
            ]
            if pair != "T-p":
                self.ratios.append([f"batch {pair} / T-p", took["four"] / times["random", "T-p"]["four"]])
                self.ratios.append(
                    [f"two-phase / single-phase {pair}", times["two-phase", pair]["four"] / took["four"]]
                )

    def building(self, peers):
        rows = []
        for inputs in ["T-p", "T-p,p-h"]:
            path = self.folder / "part.h5"
            seconds, memory = self.ours.build(path, TABLES / "co2.yaml", "--inputs", inputs)
            load = best({0: lambda: self.ours.load_ns(path)})[0] / 1e6  # noqa: B023
            rows.append([f"fluidtab {inputs}", seconds, load, path.stat().st_size / 1e6, memory / 1e6])
        for name, peer in peers.items():
            # A process keeps the tables that it has loaded, so each load needs a new one.
            script = (
                "import sys, time, CoolProp.CoolProp as CP\n"
                "CP.set_config_string(CP.ALTERNATIVE_TABLES_DIRECTORY, sys.argv[1] + '/')\n"
                "CP.AbstractState('HEOS', sys.argv[3])\n"
                "start = time.perf_counter(); CP.AbstractState(*sys.argv[2:])\n"
                "print(time.perf_counter() - start)"
            )
            command = [sys.executable, "-c", script, self.folder, peer.backend, peer.fluid]
            peer_load = 1e3 * min(float(subprocess.check_output(command)) for _ in range(3))
            rows.append([name, peer.build_seconds, peer_load, peer.size() / 1e6, ""])
            self.ratios.append([f"{name}'s build / T-p,p-h, verified", peer.build_seconds / seconds])
            self.ratios.append([f"{name}'s load / T-p,p-h", peer_load / load])
        print("### Building and opening CO2\n")
        show(["table", "build, s", "open, ms", "size, MB", "memory to build, MB"], rows)

    def blend(self):
        path = self.folder / "blend.h5"
        fluid = ",".join(f"{k}={v}" for k, v in BLEND.items())
        self.ours.build(
            path, "--fluid", fluid, "--T", "220:420", "--p", "50e3:8e6", "--inputs", "T-p,p-h,rho-e"
        )
        table = self.ours.open(path)
        state = CP.AbstractState("HEOS", "&".join(BLEND))
        state.set_mole_fractions(list(BLEND.values()))
        random = np.random.default_rng(1)
        wet = true_states(state, CP.QT_INPUTS, random.uniform(0.05, 0.95, 200), random.uniform(240, 340, 200))
        dry = true_states(state, CP.PT_INPUTS, random.uniform(1e5, 8e6, 200), random.uniform(365, 420, 200))
        peer = Peer("HEOS", "&".join(BLEND), self.folder)
        peer.state.set_mole_fractions(list(BLEND.values()))
        rows = []
        for kind, states in [("one phase", dry), ("two phases", wet)]:
            for pair in PAIRS:
                task, results = self.ours.batch(table, pair, states, FOUR[pair])
                took = best({0: task})[0] / len(states["T"])
                flash = (
                    peer.single(pair, first(states, 30), FOUR[pair])[0]() / 30
                    if pair != "rho-e"
                    else math.nan
                )
                rows.append([kind, pair, took, flash, flash / took, *accuracy(results, states, pair)])
        print("### R407C against CoolProp's direct flash, ns for each state\n")
        show(["states", "pair", "fluidtab", "CoolProp", "ratio", "99th percentile", "worst", "refused"], rows)

    def scaling(self):
        table = self.ours.open(self.table("co2"))
        _, T_range, p_range = FLUIDS["co2"]
        random = np.random.default_rng(2)
        rows = []
        for count in [10**k for k in range(3, 8)]:
            states = {"T": random.uniform(*T_range, count), "p": random.uniform(*p_range, count)}
            tasks = {n: self.ours.batch(table, "T-p", states, FOUR["T-p"], threads=n)[0] for n in [1, 2]}
            took = best(tasks, turns=3 if count > 1e6 else 15)
            rows.append([f"{count:.0e}", took[1] / count, took[1] / took[2]])
        print("### Batch size and threads, (T,p)\n")
        show(["states", "ns for each state", "speed-up on two threads, their start included"], rows)

    def tolerances(self):
        rows = []
        for tolerance in [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8]:
            path = self.folder / "part.h5"
            seconds, memory = self.ours.build(
                path, TABLES / "co2.yaml", "--inputs", "T-p", "--no-transport", "--tolerance", tolerance
            )
            rows.append([f"{tolerance:.0e}", seconds, memory / 1e6, path.stat().st_size / 1e6])
        print("### Tolerance: CO2, (T,p), without transport\n")
        show(["tolerance", "build, s", "memory, MB", "size, MB"], rows)


def main():
    parts = ["co2", "water", "blend", "scaling", "tolerances"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    parser.add_argument(
        "--svdsbtl", action="store_true", help="also time SVDSBTL, which takes minutes to build"
    )
    parser.add_argument("--plot", type=Path, help="draw CO2's times into this file")
    arguments = parser.parse_args()
    cpu = (
        json.loads(subprocess.check_output(["lscpu", "-J"]))["lscpu"] if platform.system() == "Linux" else []
    )
    model = next((row["data"] for row in cpu if row["field"] == "Model name:"), platform.machine())
    print(f"{model}; CoolProp {CoolProp.__version__}\n")
    with tempfile.TemporaryDirectory() as folder:
        run = Run(arguments, Path(folder))
        for part in arguments.only:
            times = run.lookups(part) if part in FLUIDS else getattr(run, part)()
            if part == "co2":
                print("### Ratios: CO2, random states, four properties\n")
                show(["ratio", "measured"], run.ratios)
            if part == "co2" and arguments.plot:
                from plot import plot

                plot(times, arguments.plot)


if __name__ == "__main__":
    main()
