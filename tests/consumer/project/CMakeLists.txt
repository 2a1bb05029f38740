# A user's project. It finds an installed fluidtab, or fetches the one at FLUIDTAB_URL.
cmake_minimum_required(VERSION 3.20)
project(solver LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)

if(FLUIDTAB_URL)
  include(FetchContent)
  FetchContent_Declare(fluidtab GIT_REPOSITORY ${FLUIDTAB_URL} GIT_TAG main)
  FetchContent_MakeAvailable(fluidtab)
else()
  find_package(fluidtab 0.1 REQUIRED COMPONENTS ${COMPONENTS})
endif()

add_executable(core_only core_only.cpp)
target_link_libraries(core_only PRIVATE fluidtab::core)

if(TARGET fluidtab::hdf5)
  fluidtab_add_table(co2 RECIPE co2.yaml OPTIONS --inputs T-p)
  add_executable(solver solver.cpp)
  target_link_libraries(solver PRIVATE fluidtab::hdf5)
  target_compile_options(solver PRIVATE -Wall -Wextra -Wpedantic -Werror)
  target_compile_definitions(solver PRIVATE CO2_TABLE="${co2_FILE}")
endif()
