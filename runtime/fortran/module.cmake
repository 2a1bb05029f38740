# A compiled module fits only the compiler that made it, so the user's build compiles it. This adds
# fluidtab::fortran if the project has enabled Fortran.
function(fluidtab_fortran_module source)
  if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET fluidtab_fortran)
    set(modules "${CMAKE_CURRENT_BINARY_DIR}/fluidtab-modules")
    add_library(fluidtab_fortran STATIC EXCLUDE_FROM_ALL "${source}")
    add_library(fluidtab::fortran ALIAS fluidtab_fortran)
    set_target_properties(fluidtab_fortran PROPERTIES Fortran_MODULE_DIRECTORY "${modules}"
                                                      POSITION_INDEPENDENT_CODE ON)
    target_include_directories(fluidtab_fortran INTERFACE "${modules}")
    target_link_libraries(fluidtab_fortran PUBLIC fluidtab::c)
  endif()
endfunction()
