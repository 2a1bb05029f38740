find_package(doctest REQUIRED)
find_package(Threads REQUIRED)

add_library(test_main STATIC support/main.cpp)
target_link_libraries(test_main PUBLIC doctest::doctest)
target_compile_definitions(test_main PUBLIC FLUIDTAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                            DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
# The code under test is optimised; optimising the assertions only slows the build.
target_compile_options(test_main PUBLIC -O0)

# One program for each folder of doctest suites; the arguments are the libraries it tests.
function(fluidtab_suite name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  if(sources)
    add_executable(test_${name} ${sources})
    target_link_libraries(test_${name} PRIVATE test_main ${ARGN})
    add_test(NAME ${name} COMMAND test_${name})
  endif()
endfunction()

fluidtab_suite(text fluidtab_text)

fluidtab_suite(fluids fluidtab_fluids)

fluidtab_suite(models fluidtab_properties)

fluidtab_suite(transport fluidtab_equilibrium)

fluidtab_suite(equilibrium fluidtab_equilibrium)

fluidtab_suite(catalogue fluidtab_catalogue)
add_executable(benchmark_eos benchmarks/eos.cpp)
target_link_libraries(benchmark_eos PRIVATE fluidtab::eos)

fluidtab_suite(recipes fluidtab_recipes)

fluidtab_suite(mixtures fluidtab_recipes)
add_executable(benchmark_mixture_flash benchmarks/mixture_flash.cpp)
target_link_libraries(benchmark_mixture_flash PRIVATE fluidtab_recipes)
target_compile_definitions(benchmark_mixture_flash PRIVATE FLUIDTAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

fluidtab_suite(files fluidtab_files)
fluidtab_suite(tables fluidtab_verification)
fluidtab_suite(random fluidtab_verification)

fluidtab_suite(stress fluidtab_verification fluidtab::hdf5)

# They link only in the tree of `make fuzz`; the others give clang-tidy their flags.
function(fluidtab_fuzzer name)
  add_executable(fuzz_${name} EXCLUDE_FROM_ALL fuzz/${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE ${ARGN})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  fluidtab_warnings(fuzz_${name})
endfunction()

fluidtab_fuzzer(units fluidtab_text)
fluidtab_fuzzer(formula fluidtab_fluids)
fluidtab_fuzzer(csv fluidtab_cli)
fluidtab_fuzzer(table fluidtab_mesh fluidtab::hdf5)

# Loaded by benchmarks/compare.py.
add_library(benchmark_timers MODULE benchmarks/timers.cpp)
target_link_libraries(benchmark_timers PRIVATE fluidtab::hdf5 Threads::Threads)
target_compile_features(benchmark_timers PRIVATE cxx_std_20)

# The Python suites run the built command. `make test` gives them the packages of requirements.txt.
find_package(Python3 COMPONENTS Interpreter)
function(fluidtab_pytest name)
  add_test(NAME ${name} COMMAND ${Python3_EXECUTABLE} -m pytest -q ${CMAKE_CURRENT_SOURCE_DIR}/${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT FLUIDTAB=$<TARGET_FILE:fluidtab>)
endfunction()

fluidtab_pytest(cli)
fluidtab_pytest(files/commands)
fluidtab_pytest(files/format_1)

# The heavy half runs on emulated Arm processors.
add_executable(dump_layout exports/programs/dump_layout.cpp)
target_link_libraries(dump_layout PRIVATE fluidtab_files)
set(exports ${Python3_EXECUTABLE} -m pytest -q ${CMAKE_CURRENT_SOURCE_DIR}/exports)
add_test(NAME exports COMMAND ${exports} -k "not test_heavy")
add_test(NAME exports/heavy COMMAND ${exports} -k test_heavy)
set_tests_properties(exports exports/heavy PROPERTIES ENVIRONMENT
                     "FLUIDTAB=$<TARGET_FILE:fluidtab>;DUMP_LAYOUT=$<TARGET_FILE:dump_layout>")
set_tests_properties(exports/heavy PROPERTIES LABELS heavy)

include(solvers/tests.cmake)

# `ctest -LE heavy` skips the routes that compile fluidtab again.
if(FLUIDTAB_INSTALL)
  set(routes ${Python3_EXECUTABLE} -m pytest -q ${CMAKE_CURRENT_SOURCE_DIR}/consumer)
  add_test(NAME consumer COMMAND ${routes} -k "not test_heavy")
  add_test(NAME consumer/heavy COMMAND ${routes} -k test_heavy)
  set_tests_properties(consumer consumer/heavy PROPERTIES ENVIRONMENT FLUIDTAB=$<TARGET_FILE:fluidtab>)
  set_tests_properties(consumer/heavy PROPERTIES LABELS heavy RUN_SERIAL ON)
endif()

if(FLUIDTAB_SANITIZER)
  include(sanitizers.cmake)
endif()
