# What `make sanitize` and `make fuzz` build and run. FLUIDTAB_SANITIZER is `address` or `thread`, and the
# Makefile gives each a tree of its own, with Clang and the sanitizer's flags. docs/testing.md has the rest.

function(fluidtab_flags flags)
  foreach(name IN LISTS ARGN)
    target_compile_options(fluidtab_${name} PRIVATE ${flags})
  endforeach()
endfunction()

# Instrumented code is slow to compile, so only what the tests spend their time in is optimised.
fluidtab_flags(-O2 models)
fluidtab_flags(-O1 properties transport equilibrium mesh verification)

# In a unity build, one file's local names seem to shadow another's private ones.
fluidtab_flags(-Wno-shadow models mesh report)

# A finding must not look like the command's own exit status 1.
set(findings halt_on_error=1:exitcode=99)
# ThreadSanitizer silently drops a race whose first access has left its history, which is short by default.
set(environment ASAN_OPTIONS=${findings} UBSAN_OPTIONS=${findings}:print_stacktrace=1
                TSAN_OPTIONS=${findings}:history_size=2000 FLUIDTAB=$<TARGET_FILE:fluidtab>)

# Adds the test `kind`/`name`, which runs `program`, and has the target `kind` build what it needs.
function(fluidtab_checked kind name program)
  add_test(NAME ${kind}/${name} COMMAND ${program} ${ARGN})
  # doctest passes if a filter leaves no case, as after a renaming.
  set_tests_properties(${kind}/${name} PROPERTIES ENVIRONMENT "${environment}"
                                                  FAIL_REGULAR_EXPRESSION "test cases: +0 ")
  if(TARGET ${program})
    add_dependencies(${kind} ${program})
  endif()
endfunction()

add_custom_target(sanitize)
if(FLUIDTAB_SANITIZER STREQUAL "thread")
  fluidtab_checked(sanitize threads test_stress --test-case=threads*)
  return()
endif()

fluidtab_flags(-O1 core hdf5)
# These checks take the address of every term of every series, which makes an equation several times slower.
# AddressSanitizer still sees a bad access.
fluidtab_flags(-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr
               models properties transport equilibrium mesh verification)

# A doctest suite, less the cases whose names match the arguments.
function(fluidtab_sanitized_suite name)
  list(JOIN ARGN "," slow)
  fluidtab_checked(sanitize ${name} test_${name} "--test-case-exclude=${slow}")
endfunction()

# What is left out sweeps every fluid, or many random states, through code that the other cases reach.
fluidtab_sanitized_suite(text)
fluidtab_sanitized_suite(fluids)
fluidtab_sanitized_suite(models)
fluidtab_sanitized_suite(transport "*can be tabulated*")
fluidtab_sanitized_suite(equilibrium "*every fluid*" "every equation's*" "the line has equal Gibbs*"
                         "the dome narrows*" "a density is on the right side*" "quality 0 and 1*")
fluidtab_sanitized_suite(catalogue "each composition derivative*")
fluidtab_sanitized_suite(recipes)
fluidtab_sanitized_suite(mixtures "the bundled recipes flash*" "so do the other models*")
fluidtab_sanitized_suite(stress)

# HDF5 1.10 leaks what it had read of a damaged object.
set(hdf5_leaks "damage to HDF5's own structure*")
fluidtab_sanitized_suite(files ${hdf5_leaks} "a file with any bit flipped*" "a bad index or cell under*")
fluidtab_checked(sanitize files/hdf5 test_files "--test-case=${hdf5_leaks}")
set_property(TEST sanitize/files/hdf5 APPEND PROPERTY ENVIRONMENT LSAN_OPTIONS=detect_leaks=0)

# The other cases build many tables, or large ones, which takes minutes under the sanitizers.
fluidtab_checked(sanitize tables test_tables
                 "--test-case=a table answers only*,a range that is all*,verification finds*")

fluidtab_sanitized_suite(c)
fluidtab_checked(sanitize c/table quick_table ${CMAKE_CURRENT_SOURCE_DIR}/solvers/co2.yaml ${solver_table})
fluidtab_checked(sanitize c/mixture quick_table ${CMAKE_CURRENT_SOURCE_DIR}/solvers/mixture.yaml ${solver_mixture})
set_tests_properties(sanitize/c/table sanitize/c/mixture PROPERTIES FIXTURES_SETUP quick_tables)
set_tests_properties(sanitize/c PROPERTIES FIXTURES_REQUIRED quick_tables)
set_property(TEST sanitize/c APPEND PROPERTY ENVIRONMENT FLUIDTAB_TABLE=${solver_table}
                                                         FLUIDTAB_MIXTURE=${solver_mixture})

# The command's own suites; the arguments go to pytest.
function(fluidtab_sanitized_pytest name)
  fluidtab_checked(sanitize ${name} ${Python3_EXECUTABLE} -m pytest -q ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${ARGN})
endfunction()

add_dependencies(sanitize fluidtab)
fluidtab_sanitized_pytest(
  cli -k "not (test_documents or test_fluid_schema or larger_than_memory or (a_document_past and not JSON))")
fluidtab_sanitized_pytest(files/format_1)
fluidtab_sanitized_pytest(
  files/commands -k "bad_usage or bad_file or pipe or info_describes or lookup_and_its or full_disk")

# libFuzzer steers by the coverage of the readers and of the lookups alone.
fluidtab_flags("-O1;-fsanitize=fuzzer-no-link" text)
fluidtab_flags(-fsanitize-coverage=inline-8bit-counters,pc-table core)
foreach(source generator/fluids/formula generator/cli/heading generator/cli/labels generator/cli/state_reader
               runtime/hdf5/validate)
  set_property(SOURCE ${PROJECT_SOURCE_DIR}/${source}.cpp TARGET_DIRECTORY fluidtab_text fluidtab_hdf5
               APPEND PROPERTY COMPILE_OPTIONS -O1 -fsanitize=fuzzer-no-link)
endforeach()

add_custom_target(fuzz)
function(fluidtab_fuzz name)
  set(corpus ${PROJECT_BINARY_DIR}/corpus/${name})
  file(MAKE_DIRECTORY ${corpus})
  fluidtab_checked(fuzz ${name} fuzz_${name} ${corpus} ${ARGN} -max_total_time=${FLUIDTAB_FUZZ_SECONDS} -seed=1
                   -len_control=0 -timeout=20 -close_fd_mask=2 -artifact_prefix=${PROJECT_BINARY_DIR}/${name}-)
endfunction()

set(seeds ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/seeds)
set(words -dict=${CMAKE_CURRENT_SOURCE_DIR}/fuzz/words.dict)
fluidtab_fuzz(units ${seeds}/units ${words} -max_len=64)
fluidtab_fuzz(formula ${seeds}/formula ${words} -max_len=512)
fluidtab_fuzz(csv ${seeds}/csv ${words} -max_len=256)
fluidtab_fuzz(table -max_len=35)  # four edits
