"""Every release opens the sample table of format 1, and finds CoolProp's values in it within its bound."""

import csv
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parents[1]))
from cli.conftest import Command, rows  # noqa: E402

SAMPLE = HERE / "sample.h5"
TOLERANCE = 1e-4
R = 188.924  # J/(kg K)
PAIRS = ["T,p", "p,h", "rho,e", "p,s", "rho,T", "h,s", "p,rho", "p,e", "p,quality", "T,quality"]


def bound(name, state):
    if name == "p":
        return TOLERANCE * (state["p"] + 0.01 * state["rho"] * state.get("c", 0) ** 2)
    scale = {"e": R * state["T"], "h": R * state["T"], "s": R, "quality": 1}.get(name, state[name])
    return (
        TOLERANCE * scale * {"cp": 10, "cv": 10, "c": 10, "viscosity": 100, "conductivity": 100}.get(name, 1)
    )


@pytest.mark.parametrize("pair", PAIRS)
def test_lookups(tmp_path, pair):
    with open(HERE / "expected.csv") as file:
        states = [
            {name: float(value) for name, value in row.items() if value} for row in csv.DictReader(file)
        ]
    first, second = pair.split(",")
    states = [state for state in states if second in state and not (pair == "T,p" and "quality" in state)]
    text = f"{pair}\n" + "".join(f"{state[first]},{state[second]}\n" for state in states)
    answers = rows(Command(tmp_path)("lookup", SAMPLE, "--input", "-", input=text))
    assert len(answers) == len(states) > 0
    for state, answer in zip(states, answers):
        for name, value in state.items():
            assert abs(float(answer[name]) - value) <= bound(name, state), (name, state)


def test_info_and_verify(tmp_path):
    assert "in format 1" in Command(tmp_path)("info", SAMPLE).stdout
    Command(tmp_path)("verify", SAMPLE, "--states", 2000, "--seed", 1)


@pytest.mark.parametrize("form", ["rgp", "su2", "openfoam", "moose", "csv", "c"])
def test_export(tmp_path, form):
    size = ["--precision", "double"] if form == "c" else ["--points", 16]
    Command(tmp_path)("export", SAMPLE, "--format", form, *size, "-o", "exported")
    assert (tmp_path / "exported").stat().st_size > 1000


def test_report(tmp_path):
    Command(tmp_path)("report", SAMPLE, "-o", "page.html")
    assert "CarbonDioxide" in (tmp_path / "page.html").read_text(encoding="utf-8")
