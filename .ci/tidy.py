"""Runs clang-tidy over the project's C and C++ sources. Usage: tidy.py BUILD_FOLDER JOBS SOURCE...

clang-tidy spends most of its time on the system headers, so the sources of each CMake target are checked as
one unit that includes them all. If two of them define the same name, they are checked one by one instead.
"""

from __future__ import annotations

import json
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Unit:
    name: str
    flags: list[str]
    sources: list[Path] = field(default_factory=list)


def target_units(build: Path, sources: set[Path]) -> list[Unit]:
    """One unit for each target and language. A source that is compiled twice goes with its first target."""
    units: dict[str, Unit] = {}
    waiting = set(sources)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if source not in waiting:
            continue
        waiting.remove(source)
        command = shlex.split(entry["command"])
        output = command.index("-o")
        # CMake names no standard if the compiler's default will do, and clang 14's is older than gcc's.
        flags = ([] if source.suffix == ".c" else ["-std=c++17"]) + command[1:output]
        name = re.sub(r".*CMakeFiles/(.*?)\.dir/.*", r"\1", command[output + 1]) + source.suffix
        unit = units.setdefault(name, Unit(name, flags))
        unit.flags += [flag for flag in flags if flag.startswith("-D") and flag not in unit.flags]
        unit.sources.append(source)
    return list(units.values())


def package_flags(name: str) -> list[str]:
    """The system folders of a pkg-config package; none if it is not installed."""
    found = subprocess.run(["pkg-config", "--cflags-only-I", name], capture_output=True, text=True)
    return [f"-isystem{flag[2:]}" for flag in shlex.split(found.stdout)]


def outside_units(sources: list[Path]) -> list[Unit]:
    """One unit for each source that this build does not compile: tests and users do, or other options."""
    mpi = package_flags("mpi-cxx")
    common = [f"-I{path}" for path in (ROOT, ROOT / "runtime/include", ROOT / "runtime/embedded")]
    common += [*package_flags("hdf5"), *mpi, "-DOMPI_SKIP_MPICXX", '-DCO2_TABLE="co2.h5"']
    units = []
    for source in sources:
        if not mpi and "<mpi.h>" in source.read_text():
            print(f"{source.relative_to(ROOT)} is left out: it needs what `make test-heavy` installs.")
            continue
        flags = ["-std=c99" if source.suffix == ".c" else "-std=c++17", *common]
        if source.name == "cortex_m4.c":
            flags += ["--target=thumbv7em-none-eabihf", "-ffreestanding"]
        units.append(Unit(source.name, flags, [source]))
    return units


def tidy(source: Path, flags: list[str]) -> tuple[bool, str]:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", str(source), "--", *flags]
    command.append("-Wno-unknown-warning-option")
    run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return run.returncode == 0, re.sub(r"(?m)^\d+ warnings? generated\.\n", "", run.stdout)


def check(unit: Unit, folder: Path) -> bool:
    """Prints the unit's findings, and returns whether it is clean."""
    report = ""
    if len(unit.sources) > 1:
        combined = folder / unit.name
        lines = [f'#include "{source}"  // NOLINT(bugprone-suspicious-include)\n' for source in unit.sources]
        combined.write_text("".join(lines))
        # One file's local names would seem to shadow another's private ones.
        clean, findings = tidy(combined, [*unit.flags, "-Wno-shadow"])
        error = re.search(r"(?m)^.*\[clang-diagnostic-error\]$", findings)
        if not error:
            print(findings, end="", flush=True)
            return clean
        report = f"{unit.name} does not compile as one unit, so it is checked slowly:\n  {error[0]}\n"
    results = [tidy(source, unit.flags) for source in unit.sources]
    print(report + "".join(findings for _, findings in results), end="", flush=True)
    return all(clean for clean, _ in results)


def main() -> int:
    build, jobs = Path(sys.argv[1]).resolve(), int(sys.argv[2])
    sources = {Path(name).resolve() for name in sys.argv[3:]}
    # Clang cannot parse OpenFOAM 1912's headers, which put attributes where only GCC takes them.
    sources = {source for source in sources if source.parent.name != "openfoam"}
    folder = build / "tidy"
    folder.mkdir(exist_ok=True)
    units = target_units(build, sources)
    units += outside_units(sorted(sources.difference(*(unit.sources for unit in units))))
    units.sort(key=lambda unit: -len(unit.sources))  # the longest first, so that the jobs end together
    with ThreadPoolExecutor(jobs) as pool:
        results = list(pool.map(lambda unit: check(unit, folder), units))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
