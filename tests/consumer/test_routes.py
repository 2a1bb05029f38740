"""Builds a user's project, outside the checkout, through each route of docs/install.md.

The tests with `heavy` in their names compile fluidtab again, or package it.
"""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BUILD = Path(os.environ.get("FLUIDTAB", ROOT / "build/bin/fluidtab")).resolve().parents[1]
JOBS = str(os.cpu_count())
DENSITY = 164.15559  # kg/m^3 of CO2 at 350 K and 8 MPa, from CoolProp 8


def run(*words, status=0, **options):
    result = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert result.returncode == status, result.stdout + result.stderr
    return result.stdout + result.stderr


def cached(name):
    lines = (BUILD / "CMakeCache.txt").read_text().splitlines()
    return next(line.split("=", 1)[1] for line in lines if line.startswith(f"{name}:"))


# A build with sanitizers can be linked only with the same compiler and flags.
COMPILER, FLAGS = cached("CMAKE_CXX_COMPILER"), cached("CMAKE_CXX_FLAGS")


def build(source, folder, **settings):
    settings = {"CMAKE_CXX_COMPILER": COMPILER, "CMAKE_CXX_FLAGS": FLAGS, **settings}
    run("cmake", "-S", source, "-B", folder, *(f"-D{name}={value}" for name, value in settings.items()))
    run("cmake", "--build", folder, "--parallel", JOBS)
    return folder


def check_solver(program, **options):
    fluid, density = run(program, **options).split()
    assert fluid == "CarbonDioxide"
    assert float(density) == pytest.approx(DENSITY, rel=1e-4)


def check_core_alone(folder):
    assert run(folder / "core_only") == "unavailable\n"
    assert "hdf5" not in run("ldd", folder / "core_only")


@pytest.fixture
def project(tmp_path):
    return shutil.copytree(HERE / "project", tmp_path / "my solver")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """An installation that has been moved since."""
    folder = tmp_path_factory.mktemp("installed")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    """A git repository with the checkout's sources as they are now."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("cmake", "generator", "runtime", "schemas", "tables"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("CMakeLists.txt", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run(*git, "init", "--initial-branch=main")
    run(*git, "add", ".")
    run(*git, "commit", "--message=Sources")
    return folder.as_uri()


def test_no_installed_file_points_into_the_checkout(prefix):
    files = [path for path in prefix.rglob("*") if path.suffix in (".cmake", ".pc", ".hpp")]
    assert len(files) > 10
    for path in files:
        assert str(ROOT) not in path.read_text() and str(BUILD) not in path.read_text(), path


def test_find_package_and_a_table_that_follows_its_recipe(prefix, project, tmp_path):
    folder = build(project, tmp_path / "build", CMAKE_PREFIX_PATH=prefix, COMPONENTS="core;hdf5;fluidtab")
    check_solver(folder / "solver")
    check_core_alone(folder)
    assert "Building the table" not in run("cmake", "--build", folder)
    recipe = project / "co2.yaml"
    recipe.write_text(recipe.read_text().replace("320:400", "360:400"))
    run("cmake", "--build", folder)
    run(folder / "solver", status=1)


def test_pkg_config(prefix, project):
    environment = {**os.environ, "PKG_CONFIG_PATH": str(next(prefix.rglob("pkgconfig")))}
    for source, package in [("solver", "fluidtab"), ("core_only", "fluidtab-core")]:
        flags = run("pkg-config", "--cflags", "--libs", package, env=environment).split() + FLAGS.split()
        run(
            COMPILER, "-std=c++17", '-DCO2_TABLE="co2.h5"', f"{source}.cpp", "-o", source, *flags, cwd=project
        )
    assert run(project / "solver", status=2, cwd=project).startswith("co2.h5: cannot open")
    run(prefix / "bin/fluidtab", "build", "co2.yaml", "--inputs", "T-p", "-o", "co2.h5", cwd=project)
    check_solver(project / "solver", cwd=project)
    check_core_alone(project)


def test_heavy_debian_package(project, tmp_path):
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path)
    (package,) = tmp_path.glob("fluidtab_*.deb")
    needs = run("dpkg-deb", "--field", package, "Depends")
    assert "libhdf5-dev" in needs and "libyaml-cpp" in needs
    run("dpkg-deb", "--extract", package, tmp_path / "root")
    check_solver(build(project, tmp_path / "build", CMAKE_PREFIX_PATH=tmp_path / "root/usr") / "solver")


def test_heavy_fetch_the_runtime_alone(url, prefix, project, tmp_path):
    absent = {
        f"CMAKE_DISABLE_FIND_PACKAGE_{name}": "ON" for name in ("Boost", "Eigen3", "fmt", "yaml-cpp", "CLI11")
    }
    command = prefix / "bin/fluidtab"
    settings = {"FLUIDTAB_URL": url, "FLUIDTAB_GENERATOR": "OFF", "FLUIDTAB_EXECUTABLE": command, **absent}
    check_solver(build(project, tmp_path / "build", **settings) / "solver")


def test_heavy_fetch_with_the_generator(url, project, tmp_path):
    """Only as far as the build rules: compiling the generator again would take minutes."""
    run("cmake", "-S", project, "-B", tmp_path / "build", f"-DFLUIDTAB_URL={url}")
    targets = run("cmake", "--build", tmp_path / "build", "--target", "help").replace(":", " ").split()
    assert {"fluidtab", "solver"} <= set(targets)


def test_heavy_install_the_core_where_there_is_no_hdf5(project, tmp_path):
    no_hdf5 = tmp_path / "empty"
    message = run("cmake", "-S", ROOT, "-B", tmp_path / "whole", f"-DHDF5_ROOT={no_hdf5}", status=1)
    assert "libhdf5-dev" in message
    core = build(ROOT, tmp_path / "core", FLUIDTAB_GENERATOR="OFF", HDF5_ROOT=no_hdf5)
    prefix = tmp_path / "prefix"
    run("cmake", "--install", core, "--prefix", prefix)
    check_core_alone(build(project, tmp_path / "build", CMAKE_PREFIX_PATH=prefix, COMPONENTS="core"))
    message = run("cmake", "-DCOMPONENTS=hdf5", tmp_path / "build", status=1)
    assert "does not provide fluidtab::hdf5" in message
