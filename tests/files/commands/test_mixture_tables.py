"""Mixtures' tables and extra properties, from the command line."""

import json
import math

import h5py
import jsonschema
import pytest
import yaml
from conftest import MIXTURE, ROOT, SMALL_FLUID, reseal, rows

GAS = ["--T", "300:320", "--p", "2MPa:4MPa", "--tolerance", "1e-3", "--inputs", "T-p"]


def values(fluidtab, command, states, names):
    answers = rows(fluidtab(*command, "--input", "-", "--get", names, input=states))
    assert [answer.pop("status") for answer in answers] == ["ok"] * (states.count("\n") - 1)
    return [{name: float(value) for name, value in answer.items()} for answer in answers]


def stored_files(path):
    with h5py.File(path) as file:
        return [text.decode() for text in file["components"]["fluid_file"]]


def test_a_mixture_is_verified(fluidtab, mixture):
    assert "passed" in fluidtab("verify", mixture, "--states", 300).stdout


@pytest.mark.parametrize(
    "states",
    ["T,p\n265,7e5\n272,8e5\n260,5.5e5\n", "p,quality\n7e5,0\n7e5,0.3\n7e5,1\n"],
    ids=["T-p", "p-quality"],
)
def test_lookup_gives_the_phases_that_eval_gives(fluidtab, mixture, states):
    names = "quality_molar,rho_liquid,rho_vapor,x_liquid,x_vapor[propane]"
    expected = values(fluidtab, ["eval", *MIXTURE], states, names)
    for got, truth in zip(values(fluidtab, ["lookup", mixture], states, names), expected, strict=True):
        assert list(got) == list(truth)
        assert truth["x_liquid[Ethane]"] < 1 - truth["x_vapor[propane]"] - 0.1
        assert got == pytest.approx(truth, rel=1e-3, abs=1e-3)


def test_a_pure_fluid_has_phases_too(fluidtab, co2):
    states, names = "T,quality\n275,0\n275,0.4\n280,1\n", "quality_molar,rho_liquid,rho_vapor,x_vapor[CO2]"
    expected = values(fluidtab, ["eval", "--fluid", "CO2"], states, names)
    for got, truth in zip(values(fluidtab, ["lookup", co2], states, names), expected, strict=True):
        assert got == pytest.approx(truth, rel=1e-4)


def test_what_a_state_does_not_have_is_nan(fluidtab, mixture):
    for command in (["lookup", mixture], ["eval", *MIXTURE]):
        (vapor,) = values(fluidtab, command, "T,p\n295,6e5\n", "rho_liquid,x_vapor")
        (split,) = values(fluidtab, command, "T,p\n265,7e5\n", "surface_tension,dp_dT_saturation")
        assert [math.isnan(value) for value in (vapor | split).values()] == [True] * 5
    fluidtab.refuses(
        "lookup", mixture, "T=265", "p=7e5", "--get", "x_liquid[Argon]", saying="not a component"
    )


def test_a_recipes_properties_are_looked_up_by_name(fluidtab, mixture):
    states, names = "T,p\n295,6e5\n251,9.9e5\n", "fugacity,Fugacity[propane]"
    expected = values(fluidtab, ["eval", *MIXTURE], states, names)
    for got, truth in zip(values(fluidtab, ["lookup", mixture], states, names), expected, strict=True):
        assert list(got) == list(truth) and "fugacity[Ethane]" in got
        assert got == pytest.approx(truth, rel=1e-3)


def test_verify_uses_the_stored_pair(fluidtab):
    fluidtab("build", "--fluid", "Methane=0.8,Ethane=0.2", *GAS, "-o", "t.h5")
    fluidtab("verify", "t.h5", "--states", 300)
    path = fluidtab.folder / "t.h5"
    pairs = yaml.safe_load(stored_files(path)[0])["binary_pairs"]
    # Kunz & Wagner (2012), table A8.
    assert pairs["Ethane"]["gamma_T"] == 1.049707697
    schema = json.loads((ROOT / "schemas/fluid.schema.json").read_text())
    jsonschema.validate(yaml.safe_load(SMALL_FLUID) | {"binary_pairs": pairs}, schema)

    path.write_bytes(path.read_bytes().replace(b"gamma_T: 1.049707697", b"gamma_T: 1.149707697"))
    reseal(path)
    assert "PAST THE BOUND" in fluidtab("verify", "t.h5", "--states", 300, status=1).stdout


def test_the_stored_files_are_the_whole_equation(fluidtab):
    """With three departure functions, pairs in both orders, estimated pairs, and a file in JSON."""
    nitrogen = yaml.safe_load((ROOT / "tables/fluids/Nitrogen.yaml").read_text())
    fluidtab.write("n2.yaml", json.dumps(nitrogen))
    mixed = ["--fluid", "Ethane=0.1,n2.yaml=0.2,Methane=0.69,R23=0.01", "--estimate-pairs"]
    fluidtab("build", *mixed, *GAS, "-o", "t.h5")
    files = stored_files(fluidtab.folder / "t.h5")
    assert [len(yaml.safe_load(text).get("binary_pairs", [])) for text in files] == [3, 2, 1, 0]
    for i, text in enumerate(files):
        fluidtab.write(f"{i}.yaml", text)
    stored = ["--fluid", "0.yaml=0.1,1.yaml=0.2,2.yaml=0.69,3.yaml=0.01"]
    backwards = ["--fluid", "3.yaml=0.01,2.yaml=0.69,1.yaml=0.2,0.yaml=0.1"]
    expected = fluidtab.state(*mixed, "T=300", "p=10MPa", "--get", "rho,h,c")
    for fluid in (stored, backwards):
        got = fluidtab.state(*fluid, "T=300", "p=10MPa", "--get", "rho,h,c")
        for name in ("rho", "h", "c"):
            assert float(got[name]) == pytest.approx(float(expected[name]), rel=1e-12)


def test_a_bad_pair_is_refused(fluidtab):
    pair = "{beta_T: 1, gamma_T: 1, beta_v: 1, gamma_v: 1}"
    methane = (ROOT / "tables/fluids/Methane.yaml").read_text()
    for entries, cause in [
        (f"CO2: {pair}, CarbonDioxide: {pair}", "given twice"),
        (f"CO2: {pair.replace('}', ', F: 1}')}", "'departure' is missing"),
    ]:
        fluidtab.write("mine.yaml", methane + f"binary_pairs: {{{entries}}}\n")
        fluidtab.refuses("eval", "--fluid", "mine.yaml=0.5,CO2=0.5", "T=300", "p=1e5", saying=cause)
