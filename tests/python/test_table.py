"""Numbers are from CoolProp 8."""

import csv
import io
import pickle
import re
import subprocess
import sys
import threading
import tracemalloc
from pathlib import Path

import fluidtab
import h5py
import numpy as np
import pytest
from fluidtab import InputError, Phase, Status
from pytest import approx

ROOT = Path(__file__).resolve().parents[2]


def test_one_state_gives_plain_numbers(co2):
    for T, p in [(290.0, 6e6), (290, 6 * 10**6), (np.float32(290), np.array(6e6))]:
        state = co2.lookup(T=T, p=p)
        assert type(state["rho"]) is float and state["rho"] == approx(820.76532, rel=1e-4)
        assert state["phase"] is Phase.liquid and state["status"] is Status.ok and state.ok is True
    assert list(co2.lookup(p=6e6, T=300, get="rho, c,status")) == ["rho", "c", "status"]


def test_every_pair_agrees_with_the_equation_of_state_in_either_order(co2, eos):
    single = eos.lookup(T=np.linspace(260, 335, 7)[:, None], p=np.linspace(2.5e6, 6.8e6, 5))
    wet = eos.lookup(T=[265, 280, 295], quality=[0.1, 0.5, 0.9])
    assert len(co2.inputs) == 10
    for pair in co2.inputs:
        for states in [single] * ("quality" not in pair) + [wet] * (pair != "T-p"):
            for order in (pair.split("-"), reversed(pair.split("-"))):
                found = co2.lookup(**{name: states[name] for name in order})
                assert found.ok.all(), pair
                assert np.array_equal(found["phase"], states["phase"])
                assert found["T"] == approx(states["T"], rel=1e-4) and found["rho"] == approx(
                    states["rho"], rel=1e-4
                )


def test_names_mean_what_they_do_on_the_command_line(co2):
    names = "h,h_molar,rho_molar,cv_molar,viscosity,dT_dp_h,drho_dp_T,surface_tension,dp_dT_saturation"
    words = [sys.executable, "-m", "fluidtab", "lookup", co2.path, "--input", "-", "--get", names]
    text = subprocess.run(
        words, input="T,rho_molar\n280,20400\n", capture_output=True, text=True, check=True
    ).stdout
    (row,) = csv.DictReader(io.StringIO(text))
    for T in (280, [280] * 20):
        found = co2.lookup(T=T, rho_molar=20400, get=names)
        for name in names.split(","):
            assert found[name] == approx(float(row[name]), rel=1e-9, abs=0), name


def test_arrays_of_any_layout_broadcast(co2):
    T = np.linspace(260, 330, 6000)
    expected = np.array([co2.lookup(T=value, p=6e6, get="rho")["rho"] for value in T])
    unaligned = np.frombuffer(b"\0" + T.tobytes(), offset=1)
    record = np.zeros(T.size, [("T", float), ("flag", np.int32)])
    record["T"] = T
    for given, wanted in [
        (T.tolist(), expected),
        (T[::-3], expected[::-3]),
        (T.reshape(60, 100).T, expected.reshape(60, 100).T),
        (T.astype(">f8"), expected),
        (unaligned, expected),
        (record["T"], expected),
        (T[:0], expected[:0]),
        (T[:1], expected[:1]),
    ]:
        found = co2.lookup(T=given, p=6e6, get=["rho", "phase"])
        assert found["rho"].shape == found["status"].shape == found["phase"].shape == wanted.shape
        np.testing.assert_allclose(found["rho"], wanted, rtol=1e-10)
    np.testing.assert_allclose(co2.lookup(T=T[:, None], p=[3e6, 6e6])["rho"][:, 1], expected, rtol=1e-10)
    assert co2.lookup(T=T, p=6e6, get=[]).ok.all()


def test_inputs_are_not_copied(co2):
    T = np.full((200_000, 2), 300.0)
    for given in (T, T[:, 0]):
        tracemalloc.start()
        found = co2.lookup(T=given, p=6e6, get="rho")
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert 0 <= peak - found["rho"].nbytes - found["status"].nbytes < 50_000


@pytest.mark.parametrize(("source", "count"), [("co2", 1_000_000), ("eos", 10_000)])
def test_other_threads_run_during_a_lookup(source, count, request):
    fluid, T = request.getfixturevalue(source), np.full(count, 300.0)
    events = []
    worker = threading.Thread(target=lambda: events.append(fluid.lookup(T=T, p=6e6, get="rho")))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # so that only a release lets this thread go on before the worker ends
    try:
        worker.start()
        events.append("ran")
    finally:
        sys.setswitchinterval(interval)
        worker.join()
    assert events[0] == "ran" and events[1].ok.all()


def test_failed_states_have_nan_and_a_status(co2):
    T = np.ma.array([300, 500, np.nan, 300], mask=[0, 0, 0, 1])
    found = co2.lookup(T=T, p=6e6, get="rho,phase")
    assert found["status"].tolist() == [
        Status.ok,
        Status.out_of_range,
        Status.invalid_input,
        Status.invalid_input,
    ]
    assert found.ok.tolist() == [True, False, False, False]
    assert np.isnan(found["rho"][1:]).all() and (found["phase"][1:] == Phase.unknown).all()
    assert "wider range" in co2.lookup(T=500.0, p=6e6)["status"].text


def test_options(co2):
    edge = co2.lookup(T=500, p=6e6, clamp=True)
    assert edge["status"] is Status.clamped and not edge.ok and edge["T"] == approx(340)
    liquid, vapor = co2.saturation(T=280)
    assert co2.lookup(T=280, p=liquid["p"], phase="liquid")["rho"] == approx(883.58277, rel=1e-4)
    assert co2.lookup(T=280, p=vapor["p"], phase=Phase.vapor)["rho"] == approx(121.74305, rel=1e-4)
    h = co2.lookup(T=320, p=6e6)["h"]
    assert co2.lookup(p=6e6, h=h, exact_inverse=True)["T"] == approx(320, rel=1e-12)


def test_slopes_agree_with_differences(co2):
    p, h = np.array([3e6, 6e6]), 3e5
    found = co2.slopes(h=h, p=p, get="rho")
    for name, dp, dh in [("drho_dp", 1, 0), ("drho_dh", 0, 1)]:
        above, below = (co2.lookup(p=p + k * dp, h=h + k * dh)["rho"] for k in (1, -1))
        assert found[name] == approx((above - below) / 2, rel=1e-6)


def test_saturation(co2):
    liquid, vapor = co2.saturation(T=[279.99, 280, 280.01, 320], get="p,rho", slopes="rho")
    assert (liquid["p"][1], liquid["rho"][1], vapor["rho"][1]) == approx(
        (4160739.1, 883.58277, 121.74305), rel=1e-4
    )
    assert vapor["drho_dT"][1] == approx((vapor["rho"][2] - vapor["rho"][0]) / 0.02, rel=1e-3)
    assert vapor["status"][3] == Status.out_of_range
    assert co2.saturation(p=4160739.1)[0]["T"] == approx(280)
    assert co2.bubble(p=4160739.1)["rho"] == approx(883.58277, rel=1e-4)
    assert co2.dew(T=[280])["rho"][0] == approx(121.74305, rel=1e-4)


def test_a_mixture_has_its_bubble_and_dew_points(mixture):
    bubble = mixture.bubble(p=[5e5, 1], get="T,rho")
    assert (bubble["T"][0], bubble["rho"][0]) == approx((297.56358, 546.58822), rel=1e-4)
    assert bubble["status"].tolist() == [Status.ok, Status.out_of_range] and np.isnan(bubble["T"][1])
    assert mixture.bubble(T=300)["p"] == approx(533283.53, rel=1e-4)
    dew = mixture.dew(T=310)
    assert (dew["p"], dew["rho"], dew["quality"]) == approx((495382.54, 11.364867, 1), rel=1e-4)
    assert mixture.dew(p=5e5)["T"] == approx(310.33153, rel=1e-4)
    assert [side["T"] for side in mixture.saturation(p=5e5)] == approx([297.56358, 310.33153], rel=1e-4)


def test_a_mixture_has_its_phases(mixture):
    assert mixture.components == ("n-Propane", "n-Butane")
    state = {"T": [304.91884, 999], "p": 5e5}
    found = mixture.lookup(**state, get="quality_molar,rho_vapor")
    assert (found["quality_molar"][0], found["rho_vapor"][0]) == approx((0.5, 11.221181), rel=1e-3)
    phases = mixture.split(**state)
    assert (phases["x_liquid[n-Propane]"][0], phases["x_vapor[n-Butane]"][0]) == approx(
        (0.266933, 0.466933), rel=1e-3
    )
    assert phases.ok.tolist() == [True, False] and np.isnan(phases["x_liquid[n-Butane]"][1])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda t: t.lookup(T=300), "T is not a pair"),
        (lambda t: t.lookup(T=300, h=1), "T, h is not a pair"),
        (lambda t: t.lookup(T=300, rho=1, rho_molar=1), "not a pair"),
        (lambda t: t.lookup(T=300, p="8MPa"), "p holds str"),
        (lambda t: t.lookup(T=300, p=None), "p holds object"),
        (lambda t: t.lookup(T=300j, p=6e6), "T holds complex"),
        (lambda t: t.lookup(T=300, p=type("Quantity", (), {"magnitude": 80})()), "carries a unit"),
        (lambda t: t.lookup(T=[1, 2], p=[1, 2, 3]), "shapes that broadcast"),
        (lambda t: t.lookup(T=300, p=6e6, get="viscocity"), "Did you mean 'viscosity'"),
        (lambda t: t.lookup(T=300, p=6e6, get=["rho\0x"]), "no property"),
        (lambda t: t.lookup(T=300, p=6e6, phase="solid"), "Give 'liquid' or 'vapor'"),
        (lambda t: t.slopes(T=300, p=6e6, get="phase"), "no such slope"),
        (lambda t: t.saturation(T=280, p=4e6), "either T or p"),
        (lambda t: fluidtab.Table("absent.h5"), "absent.h5: cannot open"),
        (lambda t: fluidtab.Table(b"absent\xff.h5"), "cannot open"),
        (lambda t: fluidtab.Table(f"{t.path}\0"), "null"),
    ],
)
def test_bad_input_is_refused(co2, call, message):
    with pytest.raises(InputError, match=message):
        call(co2)


def test_facts_survive_a_pickle_and_h5py_reads_the_same_file(co2):
    with h5py.File(co2.path) as file:
        assert len(file) > 0
        copy = pickle.loads(pickle.dumps(co2))
    assert (copy.fluid, copy.T_min, copy.p_max, copy.tolerance) == ("CarbonDioxide", 255, 7e6, 1e-4)
    assert (copy.molar_mass, copy.critical_rho) == approx((0.0440098, 467.6))
    assert "tolerance:" in copy.recipe


def test_the_enums_are_those_of_the_c_header():
    header = (ROOT / "runtime/c/include/fluidtab.h").read_text()
    statuses, phases = (re.findall(r"FLUIDTAB_(\w+) = (\d+)", text) for text in header.split("enum {")[1:3])
    assert [(member.name.upper(), str(member.value)) for member in Status] == statuses[:-1]
    assert [(member.name.upper(), str(member.value)) for member in Phase][1:] == phases[1:]
