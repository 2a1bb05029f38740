# Shortcuts over CMake. Each installs the Debian packages that it lacks, and says so.
#
#   make demo   builds and verifies a CO2 table, and looks up a state in it
#   make test   runs the tests
#   make lint   checks format, clang-tidy, ruff and mypy
#   make        builds build/bin/fluidtab

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=

BUILD_PACKAGES = cmake g++ libboost-dev libcli11-dev libeigen3-dev libfmt-dev libhdf5-dev libxxhash-dev \
  libyaml-cpp-dev
TEST_PACKAGES = doctest-dev dpkg-dev file git hdf5-tools pkg-config python3-venv
LINT_PACKAGES = clang-format clang-tidy git

PYTHON = $(CURDIR)/.venv/bin/python
FLUIDTAB = $(BUILD)/bin/fluidtab

# Ninja and ccache are used if present, but a build folder keeps the choices it was made with.
first_choices = $(if $(wildcard $(BUILD)/CMakeCache.txt),,\
  $(if $(shell command -v ninja),-G Ninja) $(if $(shell command -v ccache),-DCMAKE_CXX_COMPILER_LAUNCHER=ccache))
configure = cmake -S . -B $(BUILD) $(strip $(first_choices) $(CMAKE_FLAGS))

.PHONY: fluidtab demo test lint configure-tests test-packages
.NOTPARALLEL:

fluidtab:
	@cmake/install-packages $(BUILD_PACKAGES)
	$(configure) $(if $(wildcard $(BUILD)/CMakeCache.txt),,-DFLUIDTAB_TESTS=OFF)
	cmake --build $(BUILD) --parallel $(JOBS) --target fluidtab

demo: fluidtab
	$(FLUIDTAB) build tables/co2.yaml -o $(BUILD)/co2.h5
	$(FLUIDTAB) verify $(BUILD)/co2.h5
	$(FLUIDTAB) lookup $(BUILD)/co2.h5 T=300 p=8MPa

test: configure-tests
	cmake --build $(BUILD) --parallel $(JOBS)
	ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure --no-tests=error

lint: configure-tests
	@cmake/install-packages $(LINT_PACKAGES)
	.ci/lint $(BUILD) $(JOBS)

configure-tests: .venv/installed
	$(configure) -DFLUIDTAB_TESTS=ON -DPython3_EXECUTABLE=$(PYTHON)

test-packages:
	@cmake/install-packages $(BUILD_PACKAGES) $(TEST_PACKAGES)

.venv/installed: tests/requirements.txt | test-packages
	@echo "Installing the Python packages of $< in .venv" >&2
	python3 -m venv .venv
	$(PYTHON) -m pip install --quiet --disable-pip-version-check -r $<
	@touch $@
