add_library(fluidtab_core STATIC core/batch.cpp core/clamp.cpp core/column.cpp core/dispatch.cpp
                                 core/envelope.cpp core/inversion.cpp core/isentrope.cpp core/isobar.cpp
                                 core/kernels.cpp core/slopes.cpp core/state.cpp core/view.cpp)
add_library(fluidtab::core ALIAS fluidtab_core)
set_target_properties(fluidtab_core PROPERTIES EXPORT_NAME core)
target_include_directories(fluidtab_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(fluidtab_core PUBLIC cxx_std_17)

function(fluidtab_core_options target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR} include)
  target_compile_features(${target} PRIVATE cxx_std_17)
  # Solvers run with floating-point traps on, so the compiler may not hoist arithmetic past its guard. That
  # and -fno-fast-math also undo what a parent project's flags would break.
  target_compile_options(${target} PRIVATE -fno-fast-math -fno-math-errno -ffp-contract=fast
                                           $<$<CXX_COMPILER_ID:Clang>:-ffp-exception-behavior=maytrap>)
  fluidtab_warnings(${target})
endfunction()
fluidtab_core_options(fluidtab_core)

# The kernels again for one instruction set, to be chosen at run time; the arguments are its flags.
function(fluidtab_kernels name)
  add_library(fluidtab_${name} OBJECT core/kernels.cpp)
  fluidtab_core_options(fluidtab_${name})
  target_compile_definitions(fluidtab_${name} PRIVATE FLUIDTAB_ISA=${name})
  # GCC 12 warns of a store past a block's last vector, in an iteration that no block has.
  target_compile_options(fluidtab_${name} PRIVATE ${ARGN} $<$<CXX_COMPILER_ID:GNU>:-Wno-stringop-overflow>)
  target_sources(fluidtab_core PRIVATE $<TARGET_OBJECTS:fluidtab_${name}>)
endfunction()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  fluidtab_kernels(avx2 -mavx2 -mfma -mbmi2 -mno-avx512f)
  fluidtab_kernels(avx512 -mavx2 -mfma -mbmi2 -mavx512f -mavx512dq -mavx512vl -mavx512bw)
  target_compile_definitions(fluidtab_core PRIVATE FLUIDTAB_X86_KERNELS)
endif()
