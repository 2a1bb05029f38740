# A user's project, with no C++ in it.
cmake_minimum_required(VERSION 3.20)
project(solver LANGUAGES C Fortran)
set(CMAKE_C_FLAGS "-std=c99 -Wall -Wextra -pedantic -Werror")
set(CMAKE_Fortran_FLAGS "-O2 -std=f2008 -Wall -pedantic -Werror -fcheck=bounds -ffpe-trap=invalid,zero,overflow")

find_package(fluidtab 0.1 REQUIRED COMPONENTS c fortran)

add_executable(lookup_c lookup.c)
target_link_libraries(lookup_c PRIVATE fluidtab::c)

add_executable(lookup_fortran lookup.f90)
target_link_libraries(lookup_fortran PRIVATE fluidtab::fortran)

add_executable(module_test module_test.f90)
target_link_libraries(module_test PRIVATE fluidtab::fortran)
