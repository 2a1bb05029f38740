# Compiled once, for the shared library and for the Python module.
add_library(fluidtab_c_objects OBJECT lookup.cpp output.cpp table.cpp)
target_include_directories(fluidtab_c_objects PUBLIC include PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fluidtab_c_objects PUBLIC fluidtab::hdf5)
target_compile_definitions(fluidtab_c_objects PRIVATE FLUIDTAB_VERSION="${PROJECT_VERSION}")
fluidtab_core_options(fluidtab_c_objects)

# Shared, so that its users need not link C++ or HDF5. It exports the C functions alone.
add_library(fluidtab_c SHARED)
add_library(fluidtab::c ALIAS fluidtab_c)
target_link_libraries(fluidtab_c PRIVATE $<BUILD_INTERFACE:fluidtab_c_objects>)
target_include_directories(fluidtab_c INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(fluidtab_c PROPERTIES EXPORT_NAME c SOVERSION 1 INSTALL_RPATH_USE_LINK_PATH ON)
if(NOT APPLE)
  target_link_options(fluidtab_c PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()
