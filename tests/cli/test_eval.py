"""What `eval` answers. Expected values are from IAPWS R6-95(2018), tables 7 and 8, or are identities."""

import math

import pytest
from conftest import SMALL_FLUID, rows
from pytest import approx

WATER = ("--fluid", "Water")
MOLAR_MASS = 0.018015268

# Table 8, at 450 K.
P_SAT = 0.932203564e6
LIQUID = {"rho": 890.341250, "h": 749.161585e3, "s": 2.10865845e3}
VAPOR = {"rho": 4.81200360, "h": 2774.41078e3, "s": 6.60921221e3}


def test_one_state_matches_the_published_values(fluidtab):
    state = fluidtab.state(*WATER, "T=500", "rho=838.025")
    assert " ".join(state) == "T p rho e h s cp cv c Z viscosity conductivity quality phase status"
    assert state["p"] == approx(10.0003858e6, rel=1e-8)
    assert state["cv"] == approx(3.22106219e3, rel=1e-8)
    assert state["c"] == approx(1271.28441, rel=1e-8)
    assert state["s"] == approx(2.56690919e3, rel=1e-8)
    assert (state["phase"], state["status"]) == ("liquid", "ok")


@pytest.mark.parametrize(
    "pair",
    [
        "p h",
        "rho e",
        "p s",
        "rho T",
        "h s",
        "p rho",
        "p e",
        "p quality",
        "T quality",
        "p h_molar",
        "rho_molar e_molar",
    ],
)
def test_every_pair_in_either_order_finds_a_wet_state(fluidtab, pair):
    state = {name: 0.75 * LIQUID[name] + 0.25 * VAPOR[name] for name in ("h", "s")}
    state.update(T=450, p=P_SAT, quality=0.25, rho=1 / (0.75 / LIQUID["rho"] + 0.25 / VAPOR["rho"]))
    state["e"] = state["h"] - P_SAT / state["rho"]
    state.update(
        h_molar=state["h"] * MOLAR_MASS, e_molar=state["e"] * MOLAR_MASS, rho_molar=state["rho"] / MOLAR_MASS
    )
    inputs = [f"{name}={state[name]!r}" for name in pair.split()]
    for words in (inputs, inputs[::-1]):
        found = fluidtab.state(*WATER, *words, "--get", ",".join(state), "--get", "phase")
        assert found.pop("phase") == "two_phase"
        assert found.pop("status") == "ok"
        assert found == approx(state, rel=1e-6)


@pytest.mark.parametrize(
    "words",
    [
        ["p=80bar", "T=26.85degC"],
        ["T=300", "p=80", "bar"],
        ["t=300K", "P=8 MPa"],
        ["Temperature=300", "p [MPa]=8"],
        ["T=3.0D2", "pressure=8.0D6"],
    ],
)
def test_spellings_of_one_state(fluidtab, words):
    assert fluidtab.state("--fluid", "r740", *words) == fluidtab.state("--fluid", "Argon", "T=300", "p=8e6")


def test_outputs_take_units(fluidtab):
    get = "T [degC],p [bar],h [kJ/kg],rho [mol/L]"
    [row] = rows(fluidtab("eval", *WATER, "--input", "-", "--get", get, input="T,quality\n450,1\n"))
    expected = [176.85, P_SAT / 1e5, VAPOR["h"] / 1e3, VAPOR["rho"] / MOLAR_MASS / 1e3]
    assert [float(row[name]) for name in get.split(",")] == approx(expected, rel=1e-8)


def test_derivatives_and_the_saturation_line(fluidtab):
    state = fluidtab.state(*WATER, "T=500", "rho=838.025", "--get", "dp_drho_s,de_dT_rho,dh_ds_p,dT_dp_T")
    assert state["dp_drho_s"] == approx(1271.28441**2, rel=1e-8)
    assert state["de_dT_rho"] == approx(3.22106219e3, rel=1e-8)
    assert state["dh_ds_p"] == approx(500, rel=1e-12)
    assert state["dT_dp_T"] == 0

    line = fluidtab.state(*WATER, "T=450", "quality=0", "--get", "dp_dT_saturation,surface_tension")
    clapeyron = (VAPOR["s"] - LIQUID["s"]) / (1 / VAPOR["rho"] - 1 / LIQUID["rho"])
    assert line["dp_dT_saturation"] == approx(clapeyron, rel=1e-7)
    tau = 1 - 450 / 647.096  # IAPWS R1-76(2014), itself good to 0.5 %
    assert line["surface_tension"] == approx(0.2358 * tau**1.256 * (1 - 0.625 * tau), rel=5e-3)
    assert math.isnan(
        fluidtab.state(*WATER, "T=700", "p=1bar", "--get", "surface_tension")["surface_tension"]
    )


def test_a_phase_hint_settles_the_line_and_nothing_else(fluidtab):
    p = fluidtab.state(*WATER, "T=450", "quality=0")["p"]
    for hint, side in (("liquid", LIQUID), ("vapor", VAPOR)):
        assert fluidtab.state(*WATER, "T=450", f"p={p!r}", "--phase", hint)["rho"] == approx(
            side["rho"], rel=1e-8
        )
        assert fluidtab.state(*WATER, "T=450", "p=1MPa", "--phase", hint)["phase"] == "liquid"


@pytest.mark.parametrize(
    ("reference", "inputs", "h", "s"),
    [
        ("IIR", "T=0degC quality=0", 200e3, 1e3),
        ("nbp", "p=1atm quality=0", 0, 0),
        ("ASHRAE", "T=-40degC quality=0", 0, 0),
        ("T=25degC,p=1bar,h=5kJ/kg,s=7", "T=298.15 p=1e5", 5e3, 7),
    ],
)
def test_reference_states(fluidtab, reference, inputs, h, s):
    state = fluidtab.state("--fluid", "Ammonia", "--reference-state", reference, *inputs.split())
    assert (state["h"], state["s"]) == approx((h, s), abs=1e-5)


def test_a_state_out_of_range_fails_unless_extrapolated(fluidtab):
    result = fluidtab("eval", "--fluid", "R134a", "T=500", "p=1bar", "--get", "Z", status=1)
    assert result.stdout.split() == ["Z", "nan", "status", "out_of_range"]
    assert "455 K" in result.stderr
    assert fluidtab.state("--fluid", "R134a", "T=500", "p=1bar", "--extrapolate")["Z"] == approx(1, abs=0.01)


def test_fluids_lists_names_and_prints_files_that_load(fluidtab):
    lines = fluidtab("fluids").stdout.splitlines()
    assert len(lines) >= 1 + 136
    assert any(line.split()[:3] == ["Water", "647.096", "22.064"] for line in lines)
    copy = fluidtab.write("copy.yaml", fluidtab("fluids", "h2o").stdout)
    assert fluidtab.state("--fluid", copy, "T=500", "p=1bar") == fluidtab.state(*WATER, "T=500", "p=1bar")


def test_a_six_line_fluid_file_serves_a_classic_model(fluidtab):
    words = ("--fluid", fluidtab.write("gas.yaml", SMALL_FLUID), "T=300", "p=1bar")
    state = fluidtab.state(*words, "--model", "Ideal")
    assert state["rho"] == approx(1e5 * 0.04401 / (8.31446261815324 * 300), rel=1e-12)
    fluidtab.refuses("eval", *words, saying="--fluid: ")
