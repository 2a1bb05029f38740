"""Installs the package with pip, and uses it with its sources gone.

Both builds are laid out as the main one is and have its flags, so that ccache serves them what it compiled.
"""

import os
import shutil
import sys

import pytest
from conftest import BUILD, ROOT, cached, run

USE = """
import fluidtab, pathlib
table = fluidtab.build("co2.h5", fluid="CO2", T=(320, 400), p=("5MPa", "9MPa"), tolerance=1e-4, inputs="T-p")
assert (pathlib.Path(fluidtab.__file__).parent / "py.typed").exists()
print(table.lookup(T=[350], p=8e6)["rho"][0], fluidtab.Eos("CO2").lookup(T=350, p=8e6)["rho"])
"""
DENSITY = 164.15559  # kg/m^3, from CoolProp 8
PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]


def pip_options(folder):
    """For a pip that keeps its temporary files in `folder`."""
    kept = ["CMAKE_BUILD_TYPE", "CMAKE_CXX_COMPILER", "CMAKE_CXX_FLAGS", "FLUIDTAB_WERROR"]
    settings = [f"cmake.define.{name}={cached(name)}" for name in kept]
    settings += [
        "cmake.define.CMAKE_CXX_COMPILER_LAUNCHER=ccache",
        f"build-dir={os.path.relpath(BUILD, ROOT) if BUILD.is_relative_to(ROOT) else 'build'}",
    ]
    environment = {**os.environ, "TMPDIR": str(folder), "CCACHE_BASEDIR": str(folder)}
    environment["CMAKE_GENERATOR"] = cached("CMAKE_GENERATOR")
    return [f"--config-settings={setting}" for setting in settings], environment


@pytest.fixture
def sources(tmp_path):
    """A git repository with the checkout's sources as they are now."""
    folder = tmp_path / "sources"
    for name in ("cmake", "generator", "python", "runtime", "tables"):
        shutil.copytree(ROOT / name, folder / name)
    for name in (".gitignore", "CMakeLists.txt", "LICENSE", "NOTICE", "pyproject.toml"):
        shutil.copy(ROOT / name, folder)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run(*git, "init")
    run(*git, "add", ".")
    run(*git, "commit", "--message=Sources")
    return folder


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_install(route, sources, tmp_path):
    settings, environment = pip_options(tmp_path)
    python = tmp_path / "venv/bin/python"
    run(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    install = [*PIP, "--python", python, "install", "--no-compile"]
    if route == "wheel":
        run(*PIP, "wheel", "--no-deps", *settings, "--wheel-dir", tmp_path, sources, env=environment)
        run(*install, *tmp_path.glob("fluidtab-*.whl"))
    else:
        run(*install, *settings, f"git+{sources.as_uri()}", env=environment)
    shutil.rmtree(sources)

    densities = run(python, "-I", "-c", USE, cwd=tmp_path).split()
    assert list(map(float, densities)) == pytest.approx([DENSITY] * 2, rel=1e-4)
    command = tmp_path / "venv/bin/fluidtab"
    assert "164.1" in run(command, "lookup", "co2.h5", "T=350", "p=8MPa", cwd=tmp_path)
    assert "cannot open" in run(command, "info", "absent.h5", status=2)
