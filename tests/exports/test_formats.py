"""Each format, read back as its consumer reads it and compared with the equation of state."""

import re
import shlex

import numpy as np
import pytest
import readers
from conftest import R_CO2, ROOT, states

GAS = ["--T", "340:450", "--p", "2MPa:12MPa", "--tolerance", "1e-3"]
EOS = ["eval", "--fluid", "CO2"]
ALL = ["rho", "h", "e", "s", "cp", "cv", "c", "viscosity", "conductivity"]


def export(fluidtab, table, form, *words):
    result = fluidtab("export", table, "--format", form, "-o", "out", *words)
    printed = re.findall(r"^(\w+) +(\d\.\d+e[-+]\d+) ", result.stdout, re.M)
    return (fluidtab.folder / "out").read_text("ascii"), {name: float(x) for name, x in printed}, result


def gas_states(fluidtab, count):
    random = np.random.default_rng(1)
    inputs = {"T": random.uniform(340.5, 449.5, count), "p": random.uniform(2.02e6, 11.9e6, count)}
    return states(fluidtab, EOS, inputs, ["T", "p", *ALL, "drho_dp_T", "drho_dT_p"])


def check_errors(got, truth, printed):
    """The printed worst error is what a reader sees: not less, and not far more."""
    RT = R_CO2 * truth["T"]
    scales = {"h": RT, "e": RT, "s": R_CO2, "p": truth["p"] + 0.01 * truth["rho"] * truth["c"] ** 2}
    assert set(got) == set(printed)
    for name, values in got.items():
        worst = np.max(np.abs(values - truth[name]) / scales.get(name, truth[name]))
        assert 0.3 * printed[name] < worst < 1.1 * printed[name], name


def tables_of(form, text):
    if form == "csv":
        return {name: table for name, table in readers.read_columns(text, "p", "T").items() if name in ALL}
    if form == "moose":
        names = {
            "density": "rho",
            "enthalpy": "h",
            "internal_energy": "e",
            "entropy": "s",
            "k": "conductivity",
        }
        return {names.get(k, k): v for k, v in readers.read_columns(text, "pressure", "temperature").items()}
    if form == "rgp":
        names = ["h", "c", "v", "cv", "cp", None, "s", "viscosity", "conductivity"]
        return {name: table for name, table in zip(names, readers.Rgp(text).tables) if name}
    mixture = readers.read_foam(text)["mixture"]
    assert float(mixture["specie"]["molWeight"][0]) == pytest.approx(44.0098)
    entries = {**mixture["equationOfState"], **mixture["thermodynamics"], **mixture["transport"]}
    names = {
        "rho": "rho",
        "Hs": "h",
        "Es": "e",
        "Cp": "cp",
        "Cv": "cv",
        "mu": "viscosity",
        "kappa": "conductivity",
    }
    return {name: readers.uniform_table(entries[key]) for key, name in names.items()}


@pytest.mark.parametrize("form", ["csv", "moose", "openfoam", "rgp"])
def test_a_bilinear_reader_sees_the_printed_error(fluidtab, co2, form):
    text, printed, result = export(fluidtab, co2, form, *GAS)
    assert not result.stderr
    truth = gas_states(fluidtab, 5000)
    got = {
        name: readers.bilinear(*table, truth["p"], truth["T"])
        for name, table in tables_of(form, text).items()
    }
    if "v" in got:
        got["rho"] = 1 / got.pop("v")
    check_errors(got, truth, printed)
    assert max(printed["rho"], printed["h"]) <= 1e-3


def test_su2_sees_the_printed_error(fluidtab, co2):
    text, printed, _ = export(fluidtab, co2, "su2", *GAS)
    table = readers.Dragon(text)
    truth = gas_states(fluidtab, 1500)
    got = np.array([table.state(rho, e) for rho, e in zip(truth["rho"], truth["e"])])
    check_errors(dict(zip(["T", "p", "s", "c"], got.T)), truth, printed)


def test_su2s_triangles_fill_the_hull_and_cross_the_dome(fluidtab, co2):
    table = readers.Dragon(export(fluidtab, co2, "su2", "--points", "120")[0])
    outline = table.points[table.hull]
    assert table.areas.min() > 0
    assert table.areas.sum() == pytest.approx(readers.cross(outline, np.roll(outline, -1, axis=0)).sum() / 2)
    wet = states(fluidtab, EOS, {"T": [280], "quality": [0.5]}, ["rho", "e", "T", "p", "s", "c"])
    expected = [wet[name][0] for name in ("T", "p", "s", "c")]
    assert table.state(wet["rho"][0], wet["e"][0]) == pytest.approx(expected, rel=5e-3)


def test_the_derivative_columns(fluidtab, co2):
    truth = gas_states(fluidtab, 200)
    columns = readers.read_columns(export(fluidtab, co2, "csv", *GAS)[0], "p", "T")
    dh_dp = (1 + truth["T"] * truth["drho_dT_p"] / truth["rho"]) / truth["rho"]
    dp_dv = readers.Rgp(export(fluidtab, co2, "rgp", *GAS)[0]).tables[5]
    for table, expected in [
        (columns["drho_dp_T"], truth["drho_dp_T"]),
        (columns["drho_dT_p"], truth["drho_dT_p"]),
        (columns["dh_dp_T"], dh_dp),
        (dp_dv, -(truth["rho"] ** 2) / truth["drho_dp_T"]),
    ]:
        assert readers.bilinear(*table, truth["p"], truth["T"]) == pytest.approx(expected, rel=1e-2)


def test_rgp_cuts_its_isobars_at_saturation(fluidtab, co2):
    rgp = readers.Rgp(export(fluidtab, co2, "rgp", "--points", "40")[0])
    (p, T, h), (T_cut, h_cut) = rgp.tables[0], rgp.cuts[0]
    dew = states(fluidtab, EOS, {"p": p, "quality": np.ones_like(p)}, ["T", "h"])
    cut = dew["T"] > T[0]
    assert 5 < cut.sum() < len(p) - 5
    assert T_cut == pytest.approx(np.where(cut, dew["T"], T[0]), rel=1e-6)
    assert h_cut == pytest.approx(np.where(cut, dew["h"], h[:, 0]), rel=1e-5)
    assert all(np.all(h[i, T_cut[i] > T] == h_cut[i]) for i in range(len(p)))
    order = ["h", "cp", "rho", "drho_dp_T", "s", "cv", "c", "viscosity", "conductivity"]
    for quality in (0, 1):
        line = rgp.saturation
        truth = states(
            fluidtab, EOS, {"p": line[0], "quality": np.full_like(line[0], quality)}, ["T", *order]
        )
        for name, values in zip(["T", *order], [line[1], *line[4 + 9 * quality :]]):
            assert values == pytest.approx(truth[name], rel=1e-3), name


@pytest.mark.parametrize("form", ["csv", "moose", "openfoam", "rgp"])
def test_a_range_across_saturation_is_warned_of(fluidtab, co2, form):
    result = export(fluidtab, co2, form, "--T", "260:300", "--p", "2MPa:5MPa", "--points", "40")[2]
    assert "crosses the saturation line" in result.stderr
    assert "worst at a phase boundary" in result.stdout
    assert "crosses" not in export(fluidtab, co2, form, "--T", "260:280", "--p", "5MPa:9MPa")[2].stderr


@pytest.mark.parametrize("form", ["csv", "moose", "openfoam", "rgp", "su2", "c"])
def test_names_stay_plain(fluidtab, co2, form):
    text = export(fluidtab, co2, form, *([] if form == "c" else GAS))[0]
    assert not re.search(r'=1|@|<script|"x"|\?\?|\\|x\*/| \$\$DATA', text)
    assert ("1_1__x__ __title__script_alert" in text) == (form not in ("csv", "su2"))


def test_a_missed_tolerance_fails_and_keeps_the_old_file(fluidtab, co2):
    fluidtab.write("out", "old")
    result = fluidtab("export", co2, "--format", "csv", *GAS, "--points", "16", "-o", "out", status=1)
    assert "times the aim" in result.stderr
    assert list(fluidtab.files().values()) == [b"old"]


@pytest.mark.parametrize(
    ("words", "saying"),
    [
        ("--format xls", "Give one of rgp"),
        ("--format csv --T 200:300", "covers only 260:450"),
        ("--format csv --precision single", "does not apply"),
        ("--format c --points 50", "does not apply"),
        ("--format c --precision half", "single or double"),
        ("--format csv --points 1", "--points"),
    ],
)
def test_bad_options_are_refused(fluidtab, co2, words, saying):
    fluidtab.refuses("export", co2, *words.split(), "-o", "out", saying=saying)


def test_a_missing_pair_is_named(fluidtab, heat_pump):
    fluidtab.refuses("export", heat_pump, "--format", "su2", "-o", "out", saying="--inputs rho-e")


def test_the_examples_of_the_manual_run(fluidtab):
    for block in re.findall(r"```sh\n(.*?)```", (ROOT / "docs/exports.md").read_text(), re.S):
        for line in block.splitlines():
            fluidtab(*shlex.split(line)[1:])


def test_a_mixture_has_grids_and_no_constant_table(fluidtab):
    fluid = ["--fluid", "R32=0.5,R134a=0.5"]
    limits = ["--T", "260:330", "--p", "0.5MPa:1MPa", "--tolerance", "1e-3", "--inputs", "T-p"]
    fluidtab("build", *fluid, *limits, "-o", "mix.h5")
    fluidtab.refuses("export", "mix.h5", "--format", "c", "-o", "out", saying="this is a mixture")
    text, _, result = export(fluidtab, "mix.h5", "rgp")
    assert "crosses the saturation line" in result.stderr
    rgp = readers.Rgp(text)
    assert rgp.cuts[0][0][0] == pytest.approx(fluidtab.state(*fluid, "p=0.5MPa", "quality=1")["T"], rel=1e-3)
    h = readers.bilinear(*rgp.tables[0], 7e5, 310)
    assert h == pytest.approx(fluidtab.state(*fluid, "p=7e5", "T=310")["h"], rel=1e-3)
