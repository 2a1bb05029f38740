"""The manual's C++ example, built against the installed library."""

import re
import subprocess
from pathlib import Path

from conftest import FLUIDTAB, ROOT, SANITIZED
from pytest import approx, mark


def example(page, language):
    return re.search(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.S)[1]


@mark.skipif(SANITIZED, reason="a sanitized library links only into a sanitized program")
def test_the_example_builds_and_agrees_with_the_command(fluidtab, tmp_path):
    def run(*words):
        return subprocess.run(words, cwd=tmp_path, check=True, stdout=subprocess.PIPE, text=True).stdout

    includes, body = example("properties.md", "cpp").split("\n\n")
    fluidtab.write(
        "main.cpp", f'#include <cstdio>\n{includes}\nint main() {{\n{body}std::printf("%.17g", value);\n}}\n'
    )
    head = "cmake_minimum_required(VERSION 3.20)\nproject(example CXX)\nadd_executable(program main.cpp)\n"
    fluidtab.write("CMakeLists.txt", head + example("models.md", "cmake"))
    run(
        "cmake", "--install", Path(FLUIDTAB).parents[1], "--component", "eos", "--prefix", tmp_path / "prefix"
    )
    run("cmake", "-S", ".", "-B", "build", f"-DCMAKE_PREFIX_PATH={tmp_path / 'prefix'}")
    run("cmake", "--build", "build")
    words = ["--fluid", "Methane=0.9,Ethane=0.1", "--model", "pr", "T=250", "rho=50", "--get", "ln_phi"]
    assert float(run("build/program")) == approx(fluidtab.state(*words)["ln_phi[Ethane]"], rel=1e-12)
