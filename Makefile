# Shortcuts over CMake. Each installs the Debian packages that it lacks, and says so.
#
#   make demo        builds and verifies a CO2 table, and looks up a state in it
#   make test        runs the tests
#   make test-heavy  runs the tests that install fluidtab elsewhere, or need MPI, OpenFOAM or an emulator
#   make sanitize    runs tests under AddressSanitizer, UBSan and ThreadSanitizer
#   make fuzz        fuzzes each reader for FUZZ_SECONDS
#   make openfoam    builds build/lib/libfluidtab_openfoam.so for Debian's OpenFOAM
#   make benchmark   times fluidtab beside CoolProp; BENCHMARK_FLAGS=--help lists the choices
#   make all-fluids  builds and verifies every bundled fluid over its whole range; ALL_FLUIDS_FLAGS=--help
#   make lint        checks format, clang-tidy, ruff and mypy
#   make             builds build/bin/fluidtab

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
FUZZ_SECONDS ?= 5

BUILD_PACKAGES = cmake g++ libboost-dev libcli11-dev libeigen3-dev libfmt-dev libhdf5-dev libxxhash-dev \
  libyaml-cpp-dev
TEST_PACKAGES = ccache doctest-dev dpkg-dev file gfortran git hdf5-tools pkg-config python3-dev python3-venv
OPENFOAM_PACKAGES = lbzip2 openfoam
HEAVY_PACKAGES = $(OPENFOAM_PACKAGES) libopenmpi-dev openmpi-bin g++-aarch64-linux-gnu gcc-arm-none-eabi \
  qemu-system-arm qemu-user
SANITIZER_PACKAGES = clang libclang-rt-dev llvm
LINT_PACKAGES = clang-format clang-tidy git

PYTHON = $(CURDIR)/.venv/bin/python
FLUIDTAB = $(BUILD)/bin/fluidtab
OPENFOAM_HEADERS = $(abspath $(BUILD))/openfoam-headers
CTEST_FLAGS = --parallel $(JOBS) --output-on-failure --no-tests=error
CTEST = ctest --test-dir $(BUILD) $(CTEST_FLAGS)

# Makes ccache's entries independent of where the sources are, so that the tests of pip can use them.
export CCACHE_BASEDIR ?= $(CURDIR)

# Ninja and ccache are used if present, but a build folder keeps the choices it was made with.
first_choices = $(if $(wildcard $(1)/CMakeCache.txt),,\
  $(if $(shell command -v ninja),-G Ninja) $(if $(shell command -v ccache),-DCMAKE_CXX_COMPILER_LAUNCHER=ccache))
configure = cmake -S . -B $(BUILD) $(strip $(call first_choices,$(BUILD)) $(CMAKE_FLAGS))
with_tests = -DFLUIDTAB_TESTS=ON -DFLUIDTAB_PYTHON=ON -DPython3_EXECUTABLE=$(PYTHON)

address_flags = -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS \
  -fsanitize-ignorelist=$(CURDIR)/tests/sanitizer-ignore.txt
thread_flags = -fsanitize=thread
# Clang 14's sanitizers fail at start on kernels that spread addresses over more than 28 bits.
fixed_addresses = $(shell setarch -R true 2>/dev/null && echo setarch -R)

# In the tree of the sanitizer $(1), builds the target $(2) of tests/sanitizers.cmake and runs its tests.
define checked
	@cmake/install-packages $(SANITIZER_PACKAGES)
	cmake -S . -B $(BUILD)-$(1) $(strip $(call first_choices,$(BUILD)-$(1))) -DCMAKE_CXX_COMPILER=clang++ \
	  -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="-gline-tables-only -fno-omit-frame-pointer $($(1)_flags)" \
	  -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 -DPython3_EXECUTABLE=$(PYTHON) \
	  -DFLUIDTAB_SANITIZER=$(1) -DFLUIDTAB_FUZZ_SECONDS=$(FUZZ_SECONDS) --no-warn-unused-cli
	cmake --build $(BUILD)-$(1) --parallel $(JOBS) --target $(2)
	$(fixed_addresses) ctest --test-dir $(BUILD)-$(1) $(CTEST_FLAGS) --tests-regex '^$(2)/'
endef

.PHONY: fluidtab demo test test-heavy all-fluids sanitize fuzz openfoam benchmark lint configure-tests test-packages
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
	$(CTEST) --label-exclude heavy

test-heavy: .venv/installed
	@cmake/install-packages $(HEAVY_PACKAGES)
	@test -d $(OPENFOAM_HEADERS) || runtime/openfoam/fetch-headers $(OPENFOAM_HEADERS)
	$(configure) $(with_tests) -DFLUIDTAB_MPI_EXAMPLES=ON -DFLUIDTAB_OPENFOAM_HEADERS=$(OPENFOAM_HEADERS)
	cmake --build $(BUILD) --parallel $(JOBS)
	$(CTEST) --label-regex heavy

sanitize: .venv/installed
	$(call checked,address,sanitize)
	$(call checked,thread,sanitize)

fuzz: .venv/installed
	$(call checked,address,fuzz)

openfoam: fluidtab
	@cmake/install-packages $(OPENFOAM_PACKAGES)
	@test -d $(OPENFOAM_HEADERS) || runtime/openfoam/fetch-headers $(OPENFOAM_HEADERS)
	$(configure) -DFLUIDTAB_OPENFOAM_HEADERS=$(OPENFOAM_HEADERS)
	cmake --build $(BUILD) --parallel $(JOBS) --target fluidtab_openfoam

benchmark: configure-tests
	$(PYTHON) -m pip install --quiet --disable-pip-version-check -r tests/benchmarks/requirements.txt
	cmake --build $(BUILD) --parallel $(JOBS)
	$(PYTHON) tests/benchmarks/compare.py $(BUILD) $(BENCHMARK_FLAGS)

all-fluids: .venv/installed fluidtab
	$(PYTHON) tests/all_fluids/build_all.py $(FLUIDTAB) $(ALL_FLUIDS_FLAGS)

lint: configure-tests
	@cmake/install-packages $(LINT_PACKAGES)
	.ci/lint $(BUILD) $(JOBS)

configure-tests: .venv/installed
	$(configure) $(with_tests)

test-packages:
	@cmake/install-packages $(BUILD_PACKAGES) $(TEST_PACKAGES)

.venv/installed: tests/requirements.txt | test-packages
	@echo "Installing the Python packages of $< in .venv" >&2
	python3 -m venv .venv
	$(PYTHON) -m pip install --quiet --disable-pip-version-check -r $<
	@touch $@
