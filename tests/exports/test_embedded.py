"""Constant tables: compiled on the host and, in the heavy tests, run on emulated Arm processors."""

import csv
import os
import re
import struct
import subprocess
from pathlib import Path

import numpy as np
import pytest
from conftest import R_CO2, ROOT, build, states

PROGRAMS = Path(__file__).parent / "programs"
READER = ROOT / "runtime/embedded/fluidtab_rom.c"
STRICT = ["-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wdouble-promotion", "-Werror"]
CORTEX = ["-Os", "-ffreestanding", "-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"]
LOOKUPS = ["T_p", "p_h", "p_quality", "T_quality"]
SOURCES = [READER, "table.c", "inputs.c", PROGRAMS / "lookups.c"]
MEMBERS = ["T", "p", "rho", "e", "h", "s", "cp", "cv", "c", "viscosity", "conductivity", "quality"]
PHASES = np.array(["nan", "liquid", "vapor", "two_phase", "supercritical"])
STATUSES = np.array(
    [
        "ok",
        "near_critical",
        "clamped",
        "out_of_range",
        "invalid_input",
        "solid",
        "ambiguous",
        "unavailable",
        "blend_two_phase",
        "not_converged",
    ]
)


def run(*words, **options):
    return subprocess.run(
        list(map(str, words)), check=True, stdout=subprocess.PIPE, timeout=100, **options
    ).stdout


class Firmware:
    """An exported table, and a program that looks states up in it."""

    exported = {}

    def __init__(self, fluidtab, table, precision="single"):
        self.folder = fluidtab.folder
        self.real = np.float32 if precision == "single" else np.float64
        if (table, precision) not in self.exported:
            result = fluidtab("export", table, "--format", "c", "--precision", precision, "-o", "table.c")
            self.exported[table, precision] = result.stdout, (self.folder / "table.c").read_text()
        self.printed, source = self.exported[table, precision]
        fluidtab.write("table.c", source)
        symbol = re.search(r"symbol +(\w+)", self.printed)[1]
        self.flags = [*STRICT, f"-I{READER.parent}", f"-I{ROOT}", f"-DTABLE={symbol}"]
        self.flags += ["-DFLUIDTAB_ROM_DOUBLE"] * (precision == "double")

    def on_host(self):
        run("cc", *self.flags, *SOURCES, PROGRAMS / "host.c", "-lm", cwd=self.folder)
        return run("./a.out", cwd=self.folder).decode()

    def on_cortex_m4(self):
        sources = [*SOURCES, PROGRAMS / "cortex_m4.c"]
        # In single precision not even the compiler's own library is needed.
        link = ["-nostdlib", "-T", PROGRAMS / "cortex_m4.ld", *["-lgcc"] * (self.real is np.float64)]
        run("arm-none-eabi-gcc", *self.flags, *CORTEX, *sources, *link, cwd=self.folder)
        machine = ["-M", "mps2-an386", "-display", "none", "-nodefaults", "-kernel", "a.out"]
        output = ["-chardev", "file,id=out,path=out.txt", "-semihosting-config", "enable=on,chardev=out"]
        run("qemu-system-arm", *machine, *output, cwd=self.folder)
        return (self.folder / "out.txt").read_text()

    def lookup(self, cases, machine=on_host):
        """For each dict of two input columns, the result's columns."""

        def literal(x):
            text = (
                float(self.real(x))
                .hex()
                .replace("inf", "__builtin_inf()")
                .replace("nan", '__builtin_nan("")')
            )
            return f"(fluidtab_rom_real){text}"

        rows = [
            f"{{{LOOKUPS.index('_'.join(case))}, {literal(a)}, {literal(b)}}},"
            for case in cases
            for a, b in zip(*case.values())
        ]
        (self.folder / "inputs.c").write_text(
            f'#include "fluidtab_rom.h"\nconst unsigned input_count = {len(rows)};\n'
            f"const fluidtab_rom_real inputs[][3] = {{{''.join(rows)}}};\n"
        )
        record = [*((name, self.real) for name in MEMBERS), ("phase", "u1"), ("status", "u1")]
        results = np.frombuffer(bytes.fromhex(machine(self)), dtype=record)
        ends = np.cumsum([len(next(iter(case.values()))) for case in cases])
        assert len(results) == ends[-1]
        return [
            {name: part[name].astype(float) for name in MEMBERS}
            | {"phase": PHASES[part["phase"]], "status": STATUSES[part["status"]]}
            for part in np.split(results, ends[:-1])
        ]


def check_against_the_full_table(fluidtab, table, precision, machine):
    """Over the heat pump's range and past its edges."""
    random = np.random.default_rng(2)

    def draw(low, high):
        return random.uniform(low, high, 400).astype(np.float32).astype(float)

    cases = [
        {"T": draw(220, 410), "p": draw(5e4, 3.1e6)},
        {"p": draw(5e4, 3.1e6), "h": draw(5e4, 9e5)},
        {"p": draw(5e4, 3.1e6), "quality": draw(-0.3, 1.3).clip(0, 1)},
        {"T": draw(220, 380), "quality": draw(-0.3, 1.3).clip(0, 1)},
    ]
    for case, got in zip(cases, Firmware(fluidtab, table, precision).lookup(cases, machine)):
        expected = states(fluidtab, ["lookup", table], case, [*MEMBERS, "phase"])
        assert 200 < np.sum(expected["status"] == "ok") < 400
        assert list(got["status"]) == list(expected["status"])
        assert list(got["phase"]) == list(expected["phase"])
        # One phase differs by rounding alone. The saturation line is fitted anew.
        on_mesh = ~np.isin(expected["phase"], ["two_phase", "nan"]) & ("quality" not in case)
        for name in MEMBERS:
            rounding = 3e-6 if precision == "single" else 1e-12
            np.testing.assert_allclose(
                got[name][on_mesh], expected[name][on_mesh], rtol=rounding, err_msg=name
            )
            refit = 3e-2 if name in ("viscosity", "conductivity") else 1e-3
            np.testing.assert_allclose(
                got[name], expected[name], rtol=refit, atol=1e-6 * (name == "quality"), err_msg=name
            )


@pytest.mark.parametrize("precision", ["single", "double"])
def test_the_source_gives_the_full_tables_values(fluidtab, heat_pump, precision):
    check_against_the_full_table(fluidtab, heat_pump, precision, Firmware.on_host)


def test_reference_states_keep_the_bound(fluidtab, co2):
    with open(ROOT / "tests/data/pure.csv") as file:
        rows = [row for row in csv.DictReader(file) if row["fluid"] == "CarbonDioxide"]
    rows = [row for row in rows if 260 < float(row["T"]) < 450 and 2e6 < float(row["p"]) < 12e6]
    truth = {name: np.array([float(row[name]) for row in rows]) for name in ("T", "p", "rho", "h", "s")}
    assert len(rows) > 5
    (got,) = Firmware(fluidtab, co2).lookup([{"p": truth["p"], "h": truth["h"]}])
    assert got["T"] == pytest.approx(truth["T"], rel=2e-4)
    assert got["rho"] == pytest.approx(truth["rho"], rel=2e-4)
    assert got["s"] == pytest.approx(truth["s"], abs=2e-4 * R_CO2)


def test_a_state_by_the_saturation_line_is_right_or_ambiguous(fluidtab, heat_pump):
    firmware = Firmware(fluidtab, heat_pump)
    band = float(re.search(r"band +(\S+) of T", firmware.printed)[1])
    assert band < 2e-6
    p = np.repeat(np.geomspace(1.01e5, 2.99e6, 40), 41)
    offset = np.tile(np.linspace(-2, 2, 41), 40) * band
    line = states(fluidtab, ["eval", "--fluid", "propane"], {"p": p, "quality": 0 * p}, ["T"])
    (got,) = firmware.lookup([{"T": line["T"] * (1 + offset), "p": p}])
    refused = got["status"] == "ambiguous"
    assert refused[offset == 0].all()
    assert np.abs(offset[refused]).max() <= band
    assert list(got["phase"][~refused]) == list(np.where(offset[~refused] > 0, "vapor", "liquid"))


def test_odd_inputs_are_refused_without_a_trap(fluidtab, heat_pump):
    odd = np.array([np.nan, np.inf, -np.inf, -1, 3e38, -3e38, 0, 1e-42])
    good = np.ones_like(odd)
    cases = [
        *({"T": odd, "p": 1e6 * good}, {"T": 300 * good, "p": odd}),
        *({"p": odd, "h": 4e5 * good}, {"p": 1e6 * good, "h": odd}),
        *({"p": odd, "quality": good}, {"T": odd, "quality": good}),
    ]
    for got in Firmware(fluidtab, heat_pump).lookup(cases):
        assert list(got["status"]) == 3 * ["invalid_input"] + 5 * ["out_of_range"]
        assert all(np.isnan(got[name]).all() for name in MEMBERS)


@pytest.mark.parametrize(
    "recipe",
    [
        "--fluid water --T 275:500 --p 1kPa:1MPa",
        "--fluid blend.yaml --T 230:330 --p 0.2MPa:3MPa",
        "--fluid CO2 --T 217:260 --p 0.1MPa:20MPa",
        "--fluid nitrogen --model ideal --T 250:400 --p 0.1MPa:1MPa",
    ],
    ids=["low pressure", "blend", "melting line", "no dome"],
)
def test_verify_passes_in_single_precision(fluidtab, recipe):
    # The bundled file itself would stand for the true mixture.
    fluidtab.write("blend.yaml", fluidtab("fluids", "R410A").stdout + "# pseudo-pure\n")
    fluidtab("build", *recipe.split(), "--tolerance", "1e-3", "--inputs", "T-p,p-h", "-o", "table.h5")
    result = fluidtab("verify", "table.h5", "--precision", "single", "--states", "2e4", "--seed", "5")
    assert "passed" in result.stdout


def test_a_bound_that_single_precision_cannot_keep_fails(fluidtab):
    fluidtab(
        *[
            "build",
            "--fluid",
            "CO2",
            "--T",
            "400:420",
            "--p",
            "1MPa:1.2MPa",
            "--tolerance",
            "1e-8",
            "--inputs",
            "T-p",
            "-o",
            "fine.h5",
        ]
    )
    assert (
        "--precision double" in fluidtab("export", "fine.h5", "--format", "c", "-o", "x.c", status=1).stderr
    )
    assert not (fluidtab.folder / "x.c").exists()
    fluidtab("verify", "fine.h5", "--precision", "single", "--states", "1e4", status=1)
    fluidtab("verify", "fine.h5", "--precision", "double", "--states", "1e4")


def test_mixed_precisions_do_not_compile(fluidtab, heat_pump):
    flags = [*Firmware(fluidtab, heat_pump).flags, "-DFLUIDTAB_ROM_DOUBLE"]
    result = subprocess.run(["cc", *flags, "-c", "table.c"], cwd=fluidtab.folder, capture_output=True)
    assert result.returncode != 0 and b"single precision" in result.stderr


def test_the_example_of_the_manual_runs(fluidtab, heat_pump):
    Firmware(fluidtab, heat_pump)
    example = re.search(r"```c\n(.*?)```", (ROOT / "docs/embedded.md").read_text(), re.S)[1]
    fluidtab.write(
        "main.c", example + '#include <stdio.h>\nint main(void) { printf("%f", superheat(5e5f, 285)); }'
    )
    run("cc", f"-I{READER.parent}", READER, "table.c", "main.c", cwd=fluidtab.folder)
    dew = fluidtab.state("--fluid", "propane", "p=5e5", "quality=1")["T"]
    assert float(run("./a.out", cwd=fluidtab.folder)) == pytest.approx(285 - dew, abs=1e-3)


def test_the_heat_pump_fits_in_48_KiB(fluidtab, heat_pump):
    assert int(re.search(r"constant data +(\d+)", Firmware(fluidtab, heat_pump).printed)[1]) <= 48 * 1024


@pytest.mark.parametrize("precision", ["single", "double"])
def test_heavy_cortex_m4_gives_the_full_tables_values(fluidtab, heat_pump, precision):
    check_against_the_full_table(fluidtab, heat_pump, precision, Firmware.on_cortex_m4)


def test_heavy_cortex_m4_sizes(fluidtab, heat_pump):
    firmware = Firmware(fluidtab, heat_pump)
    run("arm-none-eabi-gcc", *firmware.flags, *CORTEX, "-c", READER, "table.c", cwd=fluidtab.folder)
    sizes = run("arm-none-eabi-size", "fluidtab_rom.o", "table.o", cwd=fluidtab.folder).decode()
    code, table = (int(line.split()[3]) for line in sizes.splitlines()[1:])
    assert code <= 16 * 1024
    assert table <= 48 * 1024
    assert table == pytest.approx(int(re.search(r"constant data +(\d+)", firmware.printed)[1]), abs=16)


def test_heavy_neon_gives_the_hosts_values(fluidtab, tmp_path_factory):
    table = build(
        tmp_path_factory, *["--fluid", "CO2", "--T", "250:400", "--p", "1MPa:12MPa", "--tolerance", "1e-3"]
    )
    sources = [*sorted((ROOT / "runtime/core").glob("*.cpp")), PROGRAMS / "neon.cpp"]
    flags = ["-std=c++17", "-O2", "-static", "-fno-math-errno", f"-I{ROOT}", f"-I{ROOT}/runtime/include"]
    run("aarch64-linux-gnu-g++", *flags, *sources, "-o", "neon", cwd=fluidtab.folder)

    properties = [*MEMBERS[:9], "Z", *MEMBERS[9:], "void_fraction", "gruneisen", "inverse_cp"]
    pairs = ["T-p", "p-h", "rho-e", "p-s", "rho-T", "h-s", "p-rho", "p-e", "p-quality", "T-quality"]
    random = np.random.default_rng(3)
    count = 1001
    inputs = {"p": random.uniform(0.9e6, 12.5e6, count), "h": random.uniform(1.4e5, 6.1e5, count)}
    points = states(fluidtab, ["eval", "--fluid", "CO2"], inputs, properties)
    points["T"] += random.uniform(-1, 1, count)  # off the saturation line, where rounding picks the phase
    points["quality"] = random.uniform(0, 1, count)
    cases = [{name: points[name] for name in pair.split("-")} for pair in pairs]
    request = run(os.environ["DUMP_LAYOUT"], table)
    for number, case in enumerate(cases):
        request += bytes([number]) + b"".join(struct.pack("<Q", count) + x.tobytes() for x in case.values())
    results = np.frombuffer(run("qemu-aarch64", "neon", cwd=fluidtab.folder, input=request))

    for pair, case, calls in zip(
        pairs, cases, results.reshape(len(pairs), count, 2, -1).transpose(0, 2, 3, 1)
    ):
        expected = states(fluidtab, ["lookup", table], case, properties)
        assert 200 < np.sum(expected["status"] == "ok") < count
        for *values, status in calls:
            assert list(STATUSES[status.astype(int)]) == list(expected["status"]), pair
            for name, got in zip(properties, values):
                np.testing.assert_allclose(got, expected[name], rtol=1e-8, err_msg=f"{name} from {pair}")
