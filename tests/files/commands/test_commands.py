"""build, verify, info and lookup, as a user runs them."""

import contextlib
import os
import pty
import random
import re
import resource
import signal
import subprocess
import time
from pathlib import Path

import h5py
import pytest
from conftest import FLUIDTAB, QUICK, SMALL_FLUID, reseal, rows

# A build that would run for minutes.
SLOW = ["--fluid", "Water", "--T", "275:1073", "--p", "1kPa:100MPa", "--tolerance", "1e-9"]


def start(fluidtab, *words, **options):
    options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **options}
    return subprocess.Popen([FLUIDTAB, *map(str, words)], cwd=fluidtab.folder, **options)


def fact(result, label):
    return re.search(rf"^{label} +(.*)$", result.stdout, flags=re.M).group(1)


def test_a_recipe_and_flags_give_the_same_bytes_on_any_number_of_threads(fluidtab, co2):
    fluidtab.write("recipe.yaml", "fluid: CO2\nT: [217, 290]\np: 3MPa:6MPa\ntolerance: 0.01\n")
    result = fluidtab("build", "recipe.yaml", "--tolerance", "1e-4", "--threads", 3, "-o", "t.h5")
    assert (fluidtab.folder / "t.h5").read_bytes() == co2.read_bytes()
    assert not result.stderr
    assert "in T-p" in fact(result, "cells") and fact(result, "time").endswith(" s")
    assert fact(result, "size") == f"{co2.stat().st_size / 1e3:.0f} kB"
    assert "Note" not in result.stdout
    with h5py.File(co2) as file:
        errors = file["verification/errors"][:]
    worst = errors["worst"][errors["quantity"] == b"cp"].max()
    assert fact(result, "cp").split()[:2] == [f"{worst:.2e}", "1.0e-03"]


def test_progress_shows_on_a_terminal(fluidtab):
    ours, theirs = pty.openpty()
    process = start(fluidtab, "build", *QUICK, "-o", "t.h5", stderr=theirs)
    os.close(theirs)
    shown = b""
    with contextlib.suppress(OSError):  # how a terminal says that it has ended
        while chunk := os.read(ours, 4096):
            shown += chunk
    os.close(ours)
    assert process.wait() == 0
    assert b"verifying" in shown and shown.endswith(b" \r")


def test_a_table_can_be_written_to_a_pipe(fluidtab):
    fluidtab("build", *QUICK, "-o", "t.h5")
    process = start(fluidtab, "build", *QUICK, "-o", "/dev/stdout", stdout=subprocess.PIPE)
    assert process.communicate()[0] == (fluidtab.folder / "t.h5").read_bytes()


def test_bad_usage_is_refused_before_the_long_work(fluidtab, co2):
    fluidtab.write("mine.yaml", SMALL_FLUID)
    fluidtab.write("recipe.yaml", "fluid: mine.yaml\nmodel: pr\nT: 300:400\np: 1bar:2bar\n")
    for words, saying in [
        (["build", *SLOW, "-o", "no/t.h5"], "Create its folder"),
        (["build", *SLOW, "-o", "."], "cannot write"),
        (["build", *SLOW, "-o", "-"], "Give it a name"),
        (["build", *SLOW], "--output is missing"),
        (["build", *SLOW, "-o", "t.h5", "--threads", "0"], "--threads"),
        (["build", "recipe.yaml", "-o", "recipe.yaml"], "would be lost"),
        (["build", "recipe.yaml", "-o", "mine.yaml"], "would be lost"),
        (["verify", co2, "--states", "1.5"], "whole number"),
        (["verify", co2, "--seed", "-1"], "whole number"),
        (["lookup", co2, "T=250", "p=4MPa", "-o", co2], "would be lost"),
        (["lookup", co2, "T=250", "p=4MPa", "--get", "rhoo"], "rho"),
    ]:
        fluidtab.refuses(*words, saying=saying, timeout=10)


@pytest.mark.parametrize("command", [["info"], ["verify"], ["lookup", "T=250", "p=4MPa"]])
def test_a_bad_file_gets_one_line_with_its_cause(fluidtab, co2, command):
    data = co2.read_bytes()
    fluidtab.write("cut.h5", data[:-1])
    fluidtab.write("edited.h5", data)
    with h5py.File(fluidtab.folder / "edited.h5", "r+") as file:
        file["meshes/p_T/index"][0] = 2**29
    # HDF5 may drop unused bytes from the end of a file that it has written to.
    fluidtab.write("edited.h5", (fluidtab.folder / "edited.h5").read_bytes().ljust(len(data), b"\0"))
    fluidtab.write("index.h5", (fluidtab.folder / "edited.h5").read_bytes())
    fluidtab.write("link.h5", data)
    with h5py.File(fluidtab.folder / "link.h5", "r+") as file:
        del file["lines"]
        file["lines"] = h5py.ExternalLink(co2, "lines")
    fluidtab.write("structure.h5", data.replace(b"OHDR", b"OHDX"))
    for name in ("index.h5", "link.h5", "structure.h5"):
        reseal(fluidtab.folder / name)
    h5py.File(fluidtab.folder / "other.h5", "w").close()
    for name, cause in {
        "absent.h5": "cannot open",
        "cut.h5": "the table is truncated",
        "edited.h5": "the table is damaged: its checksum",
        "index.h5": "the table is damaged: meshes/p_T has an index entry past its last cell",
        "link.h5": "the table is damaged: lines is a link",
        "structure.h5": "the table is damaged: HDF5 cannot read",
        "other.h5": "not a fluidtab table",
    }.items():
        fluidtab.refuses(command[0], name, *command[1:], saying=f"{name}: {cause}")


def test_verify_needs_only_the_file_and_can_be_repeated(fluidtab):
    fluidtab.write("mine.yaml", SMALL_FLUID)
    recipe = "--fluid mine.yaml --model ideal --T 310:400 --p 1bar:2bar --tolerance 1e-3 --inputs T-p,p-h"
    assert "are estimates" in fluidtab("build", *recipe.split(), "-o", "t.h5").stdout
    (fluidtab.folder / "mine.yaml").unlink()
    first, second = (fluidtab("verify", "t.h5", "--states", "2e3") for _ in range(2))
    again = fluidtab("verify", "t.h5", "--states", 2000, "--seed", fact(first, "seed"), "--threads", 1)
    errors = [result.stdout.split("\n\n")[0] for result in (first, second, again)]
    assert errors[0] == errors[2] != errors[1]
    assert re.search(r"^p-h +T ", errors[0], flags=re.M) and fact(first, "result").startswith("passed")
    fluidtab("lookup", "t.h5", "rho=2", "T=350", status=1)


def test_verify_fails_a_table_that_is_past_its_bound(fluidtab, co2):
    path = fluidtab.folder / fluidtab.write("t.h5", co2.read_bytes())
    with h5py.File(path, "r+") as file:
        nodes = file["meshes/p_T/nodes"][:]
        nodes["f"][0, :, 3] *= 1.02
        file["meshes/p_T/nodes"][:] = nodes
    reseal(path)
    result = fluidtab("verify", path, "--states", 2000, status=1)
    assert re.search(r"^T-p +c .*PAST THE BOUND$", result.stdout, flags=re.M)
    assert fact(result, "result") == "FAILED" and "times its bound" in result.stderr


def test_info_describes_a_table_and_keeps_control_characters_off_the_terminal(fluidtab):
    fluidtab.write("mine.yaml", SMALL_FLUID.replace("name: CO2", r'name: "C\e[2JO2"'))
    fluidtab.write("recipe.yaml", r'{name: "é\e]0;x\a\u009b\u202e", description: "one\ntwo"}')
    recipe = "--fluid mine.yaml --model ideal --T 310:400 --p 1bar:2bar --tolerance 1e-3 --inputs p-h"
    built = fluidtab("build", "recipe.yaml", *recipe.split(), "-o", "t.h5")
    info = fluidtab("info", "t.h5")
    assert fact(built, "fluid") == fact(info, "fluid") == "C?[2JO2"
    assert fact(info, "name") == "é?]0;x??????" and fact(info, "description") == "one two"
    assert fact(info, "range") == "310 to 400 K, at 0.1 to 0.2 MPa" and fact(info, "inputs") == "p-h"
    assert fact(info, "viscosity").startswith("estimate: ")
    assert info.stdout.split("\n\n")[1:] == built.stdout.split("\n\n")[1:]
    fluidtab.refuses("lookup", "t.h5", "p=1bar", "h=0", "--exact-inverse", saying="without T-p")


def test_lookup_and_its_options(fluidtab, co2):
    def state(text, *words, status=0):
        return rows(fluidtab("lookup", co2, "--input", "-", *words, input=text, status=status))[0]

    liquid = state("T,p\n250,5e6\n")
    assert float(liquid["rho"]) == pytest.approx(1058.8601, rel=1e-4)  # CoolProp 8
    assert state("T,p\n250,7e6\n", status=1)["status"] == "out_of_range"
    clamped = state("T,p\n250,7e6\n", "--clamp")
    assert (clamped["status"], float(clamped["p"])) == ("clamped", 6e6)

    by_p_h = f"p,h\n5e6,{liquid['h']}\n"
    assert (
        abs(float(state(by_p_h, "--exact-inverse")["T"]) - 250) < 1e-10 < abs(float(state(by_p_h)["T"]) - 250)
    )

    line = state("p,quality\n4e6,0\n", "--get", "T,surface_tension")
    assert float(line["surface_tension"]) == pytest.approx(3.54349e-03, rel=1e-2)  # CoolProp 8
    for side in ("liquid", "vapor"):
        assert state(f"T,p\n{line['T']},4e6\n", "--phase", side)["phase"] == side


def test_a_build_killed_at_any_moment_leaves_the_old_table_or_the_new(fluidtab, co2):
    began = time.monotonic()
    fluidtab("build", *QUICK, "-o", "new.h5")
    duration = time.monotonic() - began
    old, new = co2.read_bytes(), (fluidtab.folder / "new.h5").read_bytes()
    path = fluidtab.folder / "t.h5"
    chance = random.Random(1)
    killed = 0
    for i in range(16):
        path.write_bytes(old)
        before = set(os.listdir(fluidtab.folder))
        process = start(fluidtab, "build", *QUICK, "-o", path)
        time.sleep(duration * (chance.random() if i % 4 < 2 else 0.5))
        # The other half of the trials strike as the temporary file appears.
        while i % 4 >= 2 and process.poll() is None and set(os.listdir(fluidtab.folder)) == before:
            pass
        process.send_signal(signal.SIGKILL if i % 2 else signal.SIGTERM)
        killed += process.wait() < 0
        assert path.read_bytes() in (old, new)
    assert killed >= 4


def test_a_full_disk_leaves_the_old_table_and_nothing_else(fluidtab, co2):
    fluidtab.write("t.h5", co2.read_bytes())

    def cap():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    fluidtab.refuses("build", *QUICK, "-o", "t.h5", saying="Make room", preexec_fn=cap)


def test_two_builds_to_one_path_leave_one_whole_table(fluidtab):
    for _ in range(3):
        builds = [
            start(fluidtab, "build", *QUICK, "--name", name, "-o", "t.h5") for name in ("a", "bb" * 999)
        ]
        assert [process.wait() for process in builds] == [0, 0]
        assert fact(fluidtab("info", "t.h5"), "name") in ("a", "bb" * 999)
        assert os.listdir(fluidtab.folder) == ["t.h5"]


def test_processes_share_one_copy_and_keep_it_when_the_file_is_replaced(fluidtab, co2):
    path = fluidtab.folder / fluidtab.write("t.h5", co2.read_bytes())
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}

    def ask(process):
        process.stdin.write("250,5e6\n")
        return process.stdout.readline()

    with contextlib.ExitStack() as stack:
        words = ["lookup", path, "--input", "-", "--get", "h"]
        readers = [stack.enter_context(start(fluidtab, *words, **pipes)) for _ in range(2)]
        for reader in readers:
            reader.stdin.write("T,p\n")
            assert ask(reader) == "h,status\n"
            answer = reader.stdout.readline()
        for reader in readers:
            maps = Path(f"/proc/{reader.pid}/smaps").read_text()
            mode, details = re.search(
                rf" (\S{{4}}) [^\n]*{re.escape(str(path))}\n(.*?)VmFlags", maps, flags=re.S
            ).groups()
            kB = {name: int(value) for name, value in re.findall(r"(\w+): +(\d+) kB", details)}
            assert mode.startswith("r--") and kB["Anonymous"] == 0
            assert kB["Rss"] >= path.stat().st_size / 1024 and kB["Pss"] <= 0.51 * kB["Rss"]
        fluidtab("build", *QUICK, "-o", path)
        assert [ask(reader) for reader in readers] == [answer, answer]
    assert answer not in fluidtab(*words, input="T,p\n250,5e6\n").stdout
