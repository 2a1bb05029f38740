"""Numbers are from CoolProp 8."""

import re
import signal
import subprocess
import sys
from pathlib import Path

import fluidtab
import numpy as np
import pytest
import yaml
from fluidtab import Eos, InputError, Phase, Status
from pytest import approx

ROOT = Path(__file__).resolve().parents[2]
QUICK = {"fluid": "CO2", "T": (320, 400), "p": ("5 MPa", 9e6), "tolerance": 1e-3, "inputs": ["T-p"]}


def test_the_equation_of_state(eos):
    found = eos.lookup(T=[320, 300, -1], p=[6e6, 1e7, 1e7], get=["rho", "joule_thomson", "phase"])
    assert (found["joule_thomson"][0], found["rho"][1]) == approx(
        (8.8102247238e-6, 801.61634192), rel=1e-8, abs=0
    )
    assert found["phase"].tolist() == [Phase.vapor, Phase.liquid, Phase.unknown]
    assert found.ok.tolist() == [True, True, False] and np.isnan(found["rho"][2])
    p = eos.lookup(T=280, quality=0)["p"]
    assert eos.lookup(T=280, p=p, phase="vapor")["rho"] == approx(121.74304708, rel=1e-8)


def test_options_of_the_equation():
    assert Eos("Nitrogen", model="ideal").lookup(T=300, p=1e7)["Z"] == approx(1)
    point = {"T": 300, "p": "1 bar", "h": 5, "s": 7}
    assert Eos("CO2", reference_state=point).lookup(T=300, p=1e5)["h"] == approx(5)
    gas = {"Methane": 0.9, "CO2": 0.1}
    plain, repelled = (Eos(gas, model="pr", k_ij={("Methane", "CO2"): k}) for k in (0, 0.1))
    assert plain.molar_mass == approx(0.9 * 0.0160428 + 0.1 * 0.0440098)
    assert repelled.lookup(T=300, p=1e7)["Z"] > plain.lookup(T=300, p=1e7)["Z"]


def test_an_interrupt_stops_a_long_evaluation(eos):
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.2)
    with pytest.raises(KeyboardInterrupt) as caught:
        eos.lookup(p=np.broadcast_to(3e6, 10**7), h=3e5, get="T")  # minutes, otherwise
    signal.signal(signal.SIGALRM, previous)
    assert "evaluate" in str(caught.traceback[-1].statement)


def test_building_from_options_and_from_a_recipe(tmp_path):
    table = fluidtab.build(
        tmp_path / "a.h5", **QUICK, transport=False, name="-a=b", description="", threads=1
    )
    assert table.inputs == ("T-p",) and yaml.safe_load(table.recipe)["name"] == "-a=b"
    state = table.lookup(T=350, p=8e6)
    assert state["rho"] == approx(164.15559, rel=1e-3) and np.isnan(state["viscosity"])
    assert table.lookup(p=8e6, h=state["h"])["status"] is Status.unavailable

    recipe = tmp_path / "recipe.yaml"
    recipe.write_text(table.recipe)
    assert fluidtab.build(table.path, recipe, T="330:340").T_max == 340
    assert table.lookup(T=350, p=8e6)["rho"] == state["rho"]  # the replaced file stays mapped
    with pytest.raises(InputError, match="would be lost"):
        fluidtab.build(recipe, recipe)


def test_extra_properties(tmp_path):
    table = fluidtab.build(tmp_path / "t.h5", **QUICK, properties=["joule_thomson"])
    assert table.extras == {"joule_thomson": "K/Pa"}
    for T in (320.0, [320] * 20):
        assert table.lookup(T=T, p=6e6, get="joule_thomson")["joule_thomson"] == approx(
            8.8102247e-6, rel=1e-2
        )


def test_the_phases_of_a_mixture():
    eos = Eos({"Propane": 0.4, "Butane": 0.6})
    found = eos.lookup(T=[304.91883848, 320], p=5e5, get="quality_molar,rho_liquid,x_liquid,x_vapor[Butane]")
    expected = {
        "quality_molar": 0.5,
        "rho_liquid": 547.018025,
        "x_liquid[n-Propane]": 0.26693271,
        "x_liquid[n-Butane]": 0.73306729,
        "x_vapor[Butane]": 0.46693271,
        "status": Status.ok,
    }
    assert {name: values[0] for name, values in found.items()} == approx(expected, rel=1e-5)
    assert found.ok[1] and np.isnan(found["x_vapor[Butane]"][1])


def test_a_pseudo_pure_blend_takes_two_phases_from_its_mixture():
    found = Eos("R407C").lookup(p=1e6, quality=0.5, get="phase,x_liquid[R32],x_vapor[R32]")
    assert found["phase"] == Phase.two_phase and found["x_liquid[R32]"] < 0.3811 < found["x_vapor[R32]"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Eos("Watr"), "Water"),
        (lambda: Eos("CO2", tolerance=1e-3), "unknown option 'tolerance'"),
        (lambda: Eos("CO2").lookup(T=300, p=1e5, get="nonsense"), "unknown property"),
        (lambda: fluidtab.build("t.h5", **QUICK, modle="pr"), "Did you mean 'model'"),
        (lambda: fluidtab.build("t.h5", **{**QUICK, "T": (400, 300)}), "low end first"),
        (lambda: fluidtab.build("absent/t.h5", **QUICK), "absent/t.h5"),
    ],
)
def test_bad_input_is_refused(call, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=message):
        call()
    assert not list(tmp_path.iterdir())


def test_the_command_and_the_stubs(tmp_path):
    def run(*words):
        return subprocess.run([sys.executable, "-m", *words], capture_output=True, text=True, cwd=tmp_path)

    assert run("fluidtab", "--version").stdout == f"fluidtab {fluidtab.__version__}\n"
    assert run("fluidtab", "nonsense").returncode == 2

    stub = Path(fluidtab.__file__).with_name("_native.pyi").read_text()
    native = fluidtab._native
    public = {name for part in (native, native.Table, native.Eos) for name in vars(part) if name[0] != "_"}
    assert {
        "".join(names) for names in re.findall(r"(?:def|class) ([^_]\w*)|^([^_\W]\w*):", stub, re.MULTILINE)
    } == public


def test_the_manual(co2, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    scope = {}
    for block in re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL):
        exec(block, scope)
    assert scope["states"].ok.all()
