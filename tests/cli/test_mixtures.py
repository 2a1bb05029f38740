"""Named blends, and the two phases of a mixture, in `eval`."""

import math

from pytest import approx

GAS = ("--fluid", "Methane=0.85,Ethane=0.1,n-Propane=0.05")


def test_the_phases_add_up_to_the_whole(fluidtab):
    names = "rho,h,quality,quality_molar,rho_liquid,rho_vapor,x_liquid,x_vapor,g,g_molar,s,molar_mass"
    state = fluidtab.state(*GAS, "T=200", "p=3MPa", "--get", names)
    for name, z in [("Methane", 0.85), ("Ethane", 0.1), ("n-Propane", 0.05)]:
        x, y = state[f"x_liquid[{name}]"], state[f"x_vapor[{name}]"]
        assert x + state["quality_molar"] * (y - x) == approx(z, rel=1e-9)
    volume = (1 - state["quality"]) / state["rho_liquid"] + state["quality"] / state["rho_vapor"]
    assert 0 < state["quality"] < state["quality_molar"] < 1
    assert volume * state["rho"] == approx(1, rel=1e-9)
    assert state["g"] == approx(state["h"] - 200 * state["s"], rel=1e-9)
    assert state["g_molar"] == approx(state["g"] * state["molar_mass"], rel=1e-9)


def test_a_dew_point_has_its_first_drop_and_a_gas_has_none(fluidtab):
    assert (
        fluidtab.state(*GAS, "p=1MPa", "quality=1", "--get", "x_liquid[propane]")["x_liquid[propane]"] > 0.5
    )
    assert math.isnan(fluidtab.state(*GAS, "p=1MPa", "T=300", "--get", "rho_liquid")["rho_liquid"])
    fluidtab.refuses("eval", *GAS, "p=1MPa", "T=300", "--get", "x_vapor[Water]", saying="Water")


def test_a_pseudo_pure_blend_takes_two_phases_from_its_mixture_and_keeps_its_zero(fluidtab):
    dew = fluidtab.state("--fluid", "R407C", "p=1MPa", "quality=1")
    assert dew["T"] == approx(fluidtab.state("--fluid", "r407c.mix", "p=1MPa", "quality=1")["T"], rel=1e-12)
    assert fluidtab.state("--fluid", "R407C", "p=1MPa", f"T={dew['T'] - 1}")["phase"] == "two_phase"
    gas = fluidtab.state("--fluid", "R407C", "p=1MPa", f"T={dew['T'] + 0.05}")
    assert gas["h"] == approx(dew["h"], rel=1e-3)
    assert gas["s"] == approx(dew["s"], rel=1e-3)


def test_fluids_lists_the_blends_and_prints_their_recipe_keys(fluidtab):
    listed = [line.split()[0] for line in fluidtab("fluids").stdout.splitlines() if "=" in line]
    assert {"R407C.mix", "R448A", "Air.mix", "NaturalGas"} <= set(listed)
    assert "fluid: R32=0.689,R1234yf=0.311\nfractions: mass\n" in fluidtab("fluids", "r454b").stdout
    fluidtab.refuses("eval", "--fluid", "R454", "T=300", "p=1bar", saying="R454")
    fluidtab.refuses("eval", "--fluid", "R454B=0.5,CO2=0.5", "T=300", "p=1bar", saying="is a mixture itself")
