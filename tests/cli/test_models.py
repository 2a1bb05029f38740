"""Mixtures, model options, the catalogue and `derivative`, as a user meets them."""

import csv
import re
import shlex

import pytest
from conftest import ROOT, SMALL_FLUID, rows
from pytest import approx

AIR = "Methane=0.3,Nitrogen=0.5,Oxygen=0.2"
GAS = "Methane=0.85,Ethane=0.1,n-Propane=0.05"
BLEND = "R32=0.381109,R125=0.179559,R134a=0.439332"


def data(name):
    return list(csv.DictReader((ROOT / "tests/data" / name).read_text().splitlines()))


def test_derivative_prints_one_number(fluidtab):
    def derivative(*words):
        return float(fluidtab("derivative", "--fluid", AIR, "T=300", "rho_molar=3000", *words).stdout)

    assert derivative("--tau", 1, "--delta", 0, "--x", "Methane") == approx(-0.2118857998812584, rel=1e-12)
    assert derivative("--delta", 1, "--x", "CH4", "--x", "n2") == approx(-0.00279185550001082, rel=1e-12)
    teqp = {
        (r["quantity"], r["a"], r["b"], r["components"]): float(r["value"]) for r in data("teqp.csv")[:30]
    }
    assert derivative("--inverse-T", 1, "--x", "Nitrogen") == approx(teqp["Trho", "1", "0", "1"], rel=1e-9)
    dependent = derivative("--x", "Methane") - derivative("--x", "Oxygen")
    assert derivative("--x", "Methane", "--last-dependent") == approx(dependent, rel=1e-12)


@pytest.mark.parametrize(
    ("words", "saying"),
    [
        ("--x Argon", "not a component"),
        ("--tau 1 --rho 1", "one pair"),
        ("--tau 1.5", "--tau"),
        ("--tau 5 --delta 3", "at most 7"),
        ("--x Oxygen --last-dependent", "depends on the others"),
        ("--model pr --tau 1 --x Methane", "--inverse-T"),
    ],
)
def test_derivative_refuses(fluidtab, words, saying):
    fluidtab.refuses("derivative", "--fluid", AIR, "T=300", "rho_molar=3000", *words.split(), saying=saying)


def test_a_blend_has_its_reference_states(fluidtab):
    expected = data("mixtures.csv")
    states = "T,p\n" + "".join(f"{row['T']},{row['p']}\n" for row in expected)
    result = fluidtab("eval", "--fluid", BLEND, "--input", "-", "--get", "rho,phase", input=states)
    assert len(rows(result)) == len(expected)
    for got, row in zip(rows(result), expected):
        assert (got["phase"] == "two_phase") == (row["kind"] == "two-phase")
        assert float(got["rho"]) == approx(
            float(row["rho"]), rel=1e-5 if row["kind"] == "two-phase" else 1e-8
        )


def test_a_mixture_has_two_phases_just_inside_its_envelope(fluidtab):
    for fluid in dict.fromkeys(row["fluid"] for row in data("envelope.csv")):
        expected = [row for row in data("envelope.csv") if row["fluid"] == fluid]
        states = "T,p\n" + "".join(f"{row['T']},{row['p']}\n" for row in expected)
        result = fluidtab("eval", "--fluid", fluid, "--input", "-", "--get", "phase", input=states)
        assert [row["phase"] == "two_phase" for row in rows(result)] == [
            row["side"] == "inside" for row in expected
        ]


def test_liquids_that_do_not_mix_are_refused(fluidtab):
    result = fluidtab(
        "eval", "--fluid", "Water=0.5,n-Decane=0.5", "--model", "pr", "T=300", "p=10bar", status=1
    )
    assert "out_of_range" in result.stdout
    assert "second liquid" in result.stderr


def test_a_mixture_liquid_is_not_a_spurious_root(fluidtab):
    state = fluidtab.state("--fluid", "Methane=0.05,Ethane=0.9,n-Propane=0.05", "T=223.15", "p=2MPa")
    assert state["rho"] == approx(491.85479890555683, rel=1e-9)


def test_fractions_by_mass_in_per_cent_and_nearly_right(fluidtab):
    words = ["T=300", "p=1bar", "--get", "mass_fraction,mole_fraction[R32]"]
    state = fluidtab.state("--fluid", "R32=50%,R125=50%,R134a=0", "--fractions", "mass", *words)
    assert state["mass_fraction[R125]"] == approx(0.5, rel=1e-14)
    assert state["mole_fraction[R32]"] == approx(0.69761, abs=1e-5)  # R410A
    result = fluidtab("eval", "--fluid", "R32=0.5004,R125=0.5004", *words)
    assert "sum to 1.0008" in result.stderr
    assert re.search(r"mole_fraction\[R32\] +0.5\n", result.stdout)


@pytest.mark.parametrize(
    ("words", "saying"),
    [
        ("--fluid Methane=0.5,Ethane=0.498", "sum to 0.998"),
        ("--fluid Methane=90,Ethane=10", "90%"),
        ("--fluid Methane=1.1,Ethane=-0.1", "negative"),
        ("--fluid Methane=0.5,Ethane", "with its value"),
        ("--fluid Methane=0.5,Etane=0.5", "Ethane"),
        ("--fluid CO2=0.5,R744=0.5", "twice"),
        ("--fluid MM=0.5,Xenon=0.5", "MM with Xenon"),
        ("--fluid CO2 --fractions volume", "mole or mass"),
        (f"--fluid {GAS} --model lk", "lkp"),
        (f"--fluid {GAS} --k-ij Methane:Ethane=0.1", "--k-ij: the model reference"),
        (f"--fluid {GAS} --model pr --k-ij Methane=0.1", "not a pair"),
        (f"--fluid {GAS} --model pr --volume-shift Methane=3", "--volume-shift: 3 for Methane"),
        ("--fluid CO2 --amount 2lb", "mol, kmol, g or kg"),
        ("--fluid CO2 --get joule_thompson", "joule_thomson"),
        ("--fluid CO2 --get ln_phi[Argon]", "not a component"),
    ],
)
def test_eval_refuses(fluidtab, words, saying):
    fluidtab.refuses("eval", *words.split(), "T=300", "p=1bar", saying=saying)


def test_options_reach_the_model(fluidtab):
    def get(name, fluid, *words):
        return fluidtab.state("--fluid", fluid, *words, "T=500", "p=5MPa", "--get", name)[name]

    mine = fluidtab.write("mine.yaml", SMALL_FLUID)
    shifted = get("v_molar", mine, "--model", "pr", "--volume-shift", "CO2=3e-6")
    assert get("v_molar", mine, "--model", "pr") - shifted == approx(3e-6, rel=1e-9)
    assert get("Z", "Neon=0.9,MM=0.1", "--estimate-pairs") == approx(1, abs=0.1)
    teqp = next(row for row in data("teqp.csv") if row["model"] == "pr")
    words = ["--fluid", "Methane=0.5,CO2=0.3,n-Butane=0.2", "--model", "pr", "--k-ij", "CO2:Methane=0.09"]
    alpha = fluidtab("derivative", *words, "T=310", "rho_molar=9000").stdout
    assert float(alpha) == approx(float(teqp["value"]), rel=1e-9)


def test_the_catalogue_follows_the_amount_and_the_reference_state(fluidtab):
    words = ["--fluid", "R134a", "--reference-state", "NBP", "--amount", "2 kg"]
    for state in (["T=300", "p=1bar"], ["T=300", "quality=0.3"]):
        got = fluidtab.state(*words, *state, "--get", "h,s,rho,g,h_extensive,volume")
        assert got["h_extensive"] == approx(2 * got["h"], rel=1e-12)
        assert got["g"] == approx(got["h"] - 300 * got["s"], rel=1e-11)
        assert got["volume"] == approx(2 / got["rho"], rel=1e-12)


def test_a_liquid_at_a_tiny_pressure_has_the_fugacity_of_its_vapour(fluidtab):
    liquid = fluidtab.state("--fluid", "Propane", "T=86", "quality=0", "--get", "p,ln_phi")
    assert liquid["p"] < 1e-3
    assert liquid["ln_phi"] == approx(0, abs=1e-8)


def test_a_name_stands_for_every_component_in_a_file(fluidtab):
    odd = fluidtab.write("odd.yaml", SMALL_FLUID.replace("CO2", "'a,\"b'"))
    words = ["--fluid", f"{odd}=0.5,N2=0.5", "--model", "ideal", "--input", "-", "--get", "fugacity"]
    (row,) = rows(fluidtab("eval", *words, input="T,p\n300,2e5\n"))
    assert list(row) == ['fugacity[a,"b]', "fugacity[Nitrogen]", "status"]
    assert float(row["fugacity[Nitrogen]"]) == approx(1e5, rel=1e-13)


@pytest.mark.parametrize("page", ["models", "properties"])
def test_the_examples_run(fluidtab, page):
    lines = re.findall(r"^    fluidtab (.*)", (ROOT / f"docs/{page}.md").read_text(encoding="utf-8"), re.M)
    assert len(lines) >= 3
    for line in lines:
        assert "nan" not in fluidtab(*shlex.split(line)).stdout


def test_lk_points_to_lkp_where_it_has_no_value(fluidtab):
    state = ["--fluid", "Methanol", "T=505", "p=7.6MPa"]
    assert "lkp" in fluidtab("eval", "--model", "lk", *state, status=1).stderr
    fluidtab("eval", "--model", "lkp", *state)
