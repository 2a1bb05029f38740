# The module takes its constants from the C header, so that the two cannot differ.
set(header ${CMAKE_CURRENT_SOURCE_DIR}/../c/include/fluidtab.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
file(READ ${header} text)
string(REGEX MATCHALL "FLUIDTAB_[A-Z_]+ = (1 << )?[0-9]+" constants "${text}")
list(TRANSFORM constants REPLACE "1 << " "2**")
list(TRANSFORM constants PREPEND "  integer(c_int), parameter, public :: ")
list(JOIN constants "\n" CONSTANTS)
configure_file(fluidtab.f90.in fluidtab.f90 @ONLY)

include(module.cmake)
fluidtab_fortran_module(${CMAKE_CURRENT_BINARY_DIR}/fluidtab.f90)
