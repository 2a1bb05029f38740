"""Bad input gets exit status 2 and one message, and leaves every file as it was."""

import resource
import shlex
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import FLUIDTAB, SMALL_FLUID

STATE = "eval --fluid Argon T=300 p=1e5"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("evl", "Did you mean 'eval'?"),
        ("eval T=300 p=1e5", "--fluid is missing"),
        ("eval --fluid", "--fluid"),
        ("eval --fluid --extrapolate T=300 p=1e5", "--fluid has no value"),
        ("eval --fluid '' T=300 p=1e5", "--fluid"),
        ("eval --fluid Watr T=300 p=1e5", "Water"),
        ("eval --fluid absent.yaml T=300 p=1e5", "absent.yaml"),
        ("eval --fluid . T=300 p=1e5", "--fluid"),
        ("eval --fluid Argon", "Give either a state"),
        ("eval --fluid Argon T=300", "two inputs"),
        ("eval --fluid Argon 300 1e5", "two inputs"),
        ("eval --fluid Argon T=300 T=310", "not a pair"),
        ("eval --fluid Argon T=300 h=1e5", "not a pair"),
        ("eval --fluid Argon T=300 cp=1e3", "'cp=1e3': unknown input"),
        ("eval --fluid Argon T= p=1e5", "'T=': '' is not a finite number"),
        ("eval --fluid Argon T=nan p=1e5", "finite"),
        ("eval --fluid Argon T=300 p=8mPa", "Write MPa"),
        ("eval --fluid Argon T=300 p=8,5MPa", "comma"),
        ("eval --fluid Argon T=300 rho_molar=3kg/m3", "not a unit"),
        ("eval --fluid Argon --input absent.csv", "absent.csv: cannot open"),
        ("eval --fluid Argon --input .", "directory"),
        ("eval --fluid Argon --input old --inputs T-p,p-h", "one pair"),
        ("eval --fluid Argon --input old -o ./old", "would be lost"),
        (f"{STATE} h=1e5", "two inputs"),
        (f"{STATE} --input old", "Give either a state"),
        (f"{STATE} --fluid Water", "--fluid is given 2 times"),
        (f"{STATE} --modle pr", "Did you mean --model?"),
        (f"{STATE} --model prr", "--model"),
        (f"{STATE} --extrapolate=false", "extrapolate"),
        (f"{STATE} --get viscocity -o old", "Did you mean 'viscosity'?"),
        (f"{STATE} --get ,", "--get names no property"),
        (f"{STATE} --get dp_dT_T", "both vary and be constant"),
        (f"{STATE} --get 'c [km/h]'", "only in m/s"),
        (f"{STATE} --phase solid", "liquid or vapor"),
        (f"{STATE} --reference-state IRR", "--reference-state"),
        ("eval --fluid CO2 T=300 p=1e5 --reference-state NBP", "--reference-state: "),  # it sublimes at 1 atm
        (f"{STATE} -o absent/out", "Create its folder"),
        ("fluids Watr", "Water"),
        ("fluids Water Argon", "one argument too many"),
        ("import", "JSON is missing"),
        ("import absent.json -o old", "absent.json: cannot open"),
        ("import old -o new.yaml", "old"),
        ("import old -o old", "would be lost"),
    ],
)
def test_bad_usage(fluidtab, line, cause):
    fluidtab.write("old", "T,p\n300,1e5\n")
    fluidtab.refuses(*shlex.split(line), saying=cause)


def test_no_command_prints_the_usage(fluidtab):
    assert fluidtab(status=2).stderr == fluidtab("--help").stdout


BAD_FLUIDS = {
    "unknown key": (SMALL_FLUID.replace("acentric", "accentric"), "f.yaml:5: unknown key"),
    "repeated key": (
        SMALL_FLUID + "Molar_Mass: 0.05\n",
        "f.yaml:7: the key 'Molar_Mass' is repeated from line 2",
    ),
    "decimal comma": (
        SMALL_FLUID.replace("304.25", "304,25"),
        "f.yaml:3: critical_temperature: '304,25' has a comma",
    ),
    "decimal commas in a list": (
        SMALL_FLUID.replace("22.26, 5.981", "22,26, 5,981"),
        "f.yaml:6: ideal_cp: a comma",
    ),
    "empty": ("", "f.yaml: the file is empty"),
}


@pytest.mark.parametrize(("content", "cause"), BAD_FLUIDS.values(), ids=BAD_FLUIDS)
def test_bad_fluid_files(fluidtab, content, cause):
    words = ("eval", "--fluid", fluidtab.write("f.yaml", content), "T=300", "p=1e5")
    fluidtab.refuses(*words, saying=cause)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_results_that_cannot_be_written_are_an_error(fluidtab):
    with open("/dev/full", "w") as full:
        fluidtab.refuses(*STATE.split(), saying="No space left", stdout=full)


def test_a_write_that_fails_midway_keeps_the_old_file(fluidtab):
    def cap_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    states = fluidtab.write("in.csv", "T,p\n" + "300,1e5\n" * 100)
    words = ("eval", "--fluid", "Argon", "--input", states, "-o", fluidtab.write("out.csv", "old"))
    fluidtab.refuses(*words, saying="Make room", preexec_fn=cap_file_size)


def test_a_terminated_command_leaves_no_file(tmp_path):
    words = [FLUIDTAB, "eval", "--fluid", "Argon", "--input", "-", "-o", "out.csv"]
    with subprocess.Popen(words, cwd=tmp_path, stdin=subprocess.PIPE, bufsize=0) as process:
        process.stdin.write(b"T,p\n300,1e5\n")
        while not any(path.stat().st_size for path in tmp_path.iterdir()):
            assert process.poll() is None
            time.sleep(0.01)
        process.terminate()
        assert process.wait() == -signal.SIGTERM
    assert not list(tmp_path.iterdir())
