# The plug-in falls under OpenFOAM's GPL, so no installation or package of fluidtab includes it.
if(NOT EXISTS ${FLUIDTAB_OPENFOAM_HEADERS}/heRhoThermo.H)
  message(FATAL_ERROR "FLUIDTAB_OPENFOAM_HEADERS: ${FLUIDTAB_OPENFOAM_HEADERS} lacks OpenFOAM's headers. "
                      "Run runtime/openfoam/fetch-headers on that folder.")
endif()

add_library(fluidtab_openfoam MODULE thermo.cpp)
set_target_properties(fluidtab_openfoam PROPERTIES CXX_STANDARD 17 LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_compile_definitions(fluidtab_openfoam PRIVATE OPENFOAM=1912 WM_DP WM_LABEL_SIZE=32 NoRepository)
target_include_directories(fluidtab_openfoam SYSTEM PRIVATE ${FLUIDTAB_OPENFOAM_HEADERS})
foreach(name fluidThermophysicalModels finiteVolume OpenFOAM)
  find_library(FLUIDTAB_${name}_LIBRARY ${name} REQUIRED)
  target_link_libraries(fluidtab_openfoam PRIVATE ${FLUIDTAB_${name}_LIBRARY})
endforeach()
target_link_libraries(fluidtab_openfoam PRIVATE fluidtab::hdf5)
fluidtab_warnings(fluidtab_openfoam)
