"""C and Fortran programs outside the checkout, against an installation that has been moved."""

import os
import re
import shutil

import pytest
from conftest import MIXTURE, ROOT, TABLE, build, cached, run

# From CoolProp 8.
EXPECTED = """\
inlet: rho 904.68
ok: T 279.48 quality 0.0000
ok: T 267.60 quality 0.1124
out_of_range: T nan quality nan
"""

pytestmark = pytest.mark.skipif(
    "-fsanitize" in cached("CMAKE_CXX_FLAGS"), reason="the library needs C++'s sanitizers"
)


def check_example(program, **options):
    for word, expected in zip(
        run(program, TABLE, **options).lower().split(), EXPECTED.lower().split(), strict=True
    ):
        assert word == expected or float(word) == pytest.approx(float(expected), rel=1e-4, abs=2e-4)
    assert "absent.h5: cannot open" in run(program, "absent.h5", status=2, **options)


@pytest.fixture
def project(tmp_path):
    folder = shutil.copytree(ROOT / "tests/solvers/project", tmp_path / "my solver")
    for name in ("lookup.c", "lookup.f90"):
        shutil.copy(ROOT / "runtime/examples" / name, folder)
    return folder


def test_find_package(prefix, project, tmp_path):
    folder = build(project, tmp_path / "build", CMAKE_PREFIX_PATH=prefix)
    check_example(folder / "lookup_c")
    check_example(folder / "lookup_fortran")
    assert run(folder / "module_test", TABLE, MIXTURE) == "passed\n"


def test_pkg_config(prefix, project):
    files = next(prefix.rglob("pkgconfig"))
    options = {
        "cwd": project,
        "env": {**os.environ, "PKG_CONFIG_PATH": str(files), "LD_LIBRARY_PATH": str(files.parent)},
    }
    flags = run("pkg-config", "--cflags", "--libs", "fluidtab-c", **options).split()
    headers = run("pkg-config", "--variable=includedir", "fluidtab-c", **options).strip()
    run("cc", "-std=c99", "lookup.c", "-o", "c", *flags, **options)
    run("gfortran", f"{headers}/fluidtab.f90", "lookup.f90", "-o", "fortran", *flags, **options)
    check_example(project / "c", **options)
    check_example(project / "fortran", **options)


def test_the_library_exports_the_header_and_nothing_else(prefix):
    declared = set(re.findall(r"\b(fluidtab_\w+)\(", (prefix / "include/fluidtab.h").read_text()))
    symbols = run("nm", "--dynamic", "--defined-only", next(prefix.rglob("libfluidtab_c.so.1")))
    assert {line.split()[-1].split("@")[0] for line in symbols.splitlines()} == declared | {"FLUIDTAB_1"}
