"""Runs the plug-in's case on rhoPimpleFoam."""

import os
import re
import shutil

import numpy as np
import pytest
from conftest import BUILD, FLUIDTAB, ROOT, TABLE, mpirun, read_csv, run

ENVIRONMENT = {**os.environ, "WM_PROJECT_DIR": "/usr/share/openfoam", "LD_LIBRARY_PATH": str(BUILD / "lib")}
THERMO = "constant/thermophysicalProperties"

# OpenFOAM v1912 derives its gas constant from the constants of 2006.
MOLAR_MASS, CP_MOLAR, FOAM_R, SI_R = 0.028, 29.1, 8.31447006650545, 8.31446261815324
IDEAL_FLUID = f"""\
name: Gas
molar_mass: {MOLAR_MASS}
critical_temperature: 126.2
critical_pressure: 3.4e6
acentric_factor: 0.04
ideal_cp: [{CP_MOLAR}]
"""
PERFECT_GAS = f"""mixture {{
    specie {{ molWeight {1000 * MOLAR_MASS * FOAM_R / SI_R}; }}
    thermodynamics {{ Cp {CP_MOLAR / MOLAR_MASS}; Hf 0; Tref 0; Href 0; }}
    transport {{ mu 2e-5; Pr 0.7; }}
}}
"""


class Case:
    def __init__(self, folder, source=ROOT / "runtime/openfoam/case"):
        self.folder = shutil.copytree(source, folder)
        self.options = {"cwd": folder, "env": ENVIRONMENT}

    def run(self, *words, status=0):
        return run(*words, status=status, **self.options)

    def edit(self, name, pattern, replacement):
        text, count = re.subn(pattern, replacement, (self.folder / name).read_text(), flags=re.DOTALL)
        assert count == 1
        (self.folder / name).write_text(text)

    def build_table(self, *flags):
        self.run(FLUIDTAB, "build", "constant/fluid.yaml", *flags, "-o", "constant/fluid.h5")

    def solve(self, status=0):
        self.run("setFields")
        return self.run("rhoPimpleFoam", status=status)

    def field(self, name):
        """The cells' values at the end; for a vector, the part along the tube."""
        text = (self.folder / "0.0008" / name).read_text()
        values = re.search(r"internalField +nonuniform \S+\s+200\s+\((.*?)\n\)", text, re.DOTALL)[1]
        return np.array([line.strip("(").split()[0] for line in values.strip().splitlines()], dtype=float)


@pytest.fixture(scope="module")
def meshed(tmp_path_factory):
    case = Case(tmp_path_factory.mktemp("openfoam") / "case")
    case.build_table()
    case.run("blockMesh")
    return case.folder


@pytest.fixture
def case(meshed, tmp_path):
    return Case(tmp_path / "case", meshed)


def test_dense_co2_serially_and_on_two_ranks(case, meshed, tmp_path):
    assert "Floating point exception trapping enabled" in case.solve()
    p, T, rho, u = map(case.field, ("p", "T", "rho", "U"))

    states = "T,p\n" + "".join(f"{a},{b}\n" for a, b in zip(T, p, strict=True))
    eos = read_csv(run(FLUIDTAB, "eval", "--fluid", "CO2", "--input", "-", "--get", "rho,c", input=states))
    print("rho against the equation", np.abs(rho / eos["rho"] - 1).max())
    np.testing.assert_allclose(rho, eos["rho"], rtol=2e-6)

    # Each wave is nearly acoustic, so its jump in p is rho c times its jump in u.
    left, right = np.sqrt(eos["rho"] * eos["c"])[[0, -1]] * np.sqrt(eos["rho"] * eos["c"])[[80, 120]]
    for cell in (80, 120):  # either side of the contact, where the scheme itself leaves a wiggle
        assert u[cell] == pytest.approx(5e6 / (left + right), rel=0.01)
        assert p[cell] == pytest.approx(10e6 + right * u[cell], rel=0.002)

    parallel = Case(tmp_path / "parallel", meshed)
    parallel.run("setFields")
    parallel.run("decomposePar")
    assert re.search(r"nProcs +: 2", mpirun(2, "rhoPimpleFoam", "-parallel", **parallel.options))
    parallel.run("reconstructPar")
    for name in ("p", "T", "rho"):
        print(name, "on two ranks", np.abs(parallel.field(name) / case.field(name) - 1).max())
        np.testing.assert_allclose(parallel.field(name), case.field(name), rtol=1e-8)


def test_an_ideal_table_gives_the_built_in_perfect_gas(case, meshed, tmp_path):
    (case.folder / "gas.yaml").write_text(IDEAL_FLUID)
    case.build_table("--fluid=gas.yaml", "--model=ideal", "--T=200:450", "--p=8MPa:40MPa", "--no-transport")
    case.edit("system/setFieldsDict", "15e6", "30e6")
    built_in = Case(tmp_path / "built_in", case.folder)
    assert "no transport properties" in case.solve(status=1)
    case.edit(THERMO, r'\.h5";', '.h5"; mu 2e-5; Pr 0.7;')
    case.solve()

    built_in.edit(THERMO, r"mixture\n\{.*", PERFECT_GAS)
    for key, model in [("transport", "const"), ("thermo", "hConst"), ("equationOfState", "perfectGas")]:
        built_in.edit(THERMO, f"{key} fluidtab", f"{key} {model}")
    built_in.solve()

    assert built_in.field("U").max() > 100
    for name in ("p", "T", "rho"):
        print(name, np.abs(case.field(name) / built_in.field(name) - 1).max())
        np.testing.assert_allclose(case.field(name), built_in.field(name), rtol=1e-5)


def test_a_flow_that_enters_the_dome_stops_the_solver(case):
    shutil.copy(TABLE, case.folder / "constant/fluid.h5")
    case.edit("system/setFieldsDict", "15e6", "6.5e6")
    case.edit("0/T", "300", "290")
    case.edit("0/p", "10e6", "3e6")
    assert "is two_phase" in case.solve(status=1)


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (THERMO, "fluid.h5", "absent.h5", "absent.h5: cannot open"),
        ("0/T", "300", "400", "T = 400 is out_of_range"),
    ],
)
def test_bad_input_stops_the_solver(case, name, old, new, message):
    case.edit(name, old, new)
    assert message in case.solve(status=1)
