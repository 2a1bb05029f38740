# What `cmake --install` and `cpack` deliver. The tree may be moved: every path in it is relative.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fluidtab)

# Each target has a file of its own, so that the package can offer those whose needs are met.
function(fluidtab_install target component)
  install(TARGETS ${target} EXPORT fluidtab-${component})
  install(EXPORT fluidtab-${component} NAMESPACE fluidtab:: DESTINATION ${package_folder})
endfunction()

function(fluidtab_pkg_config pc_name pc_description pc_requires pc_libraries)
  file(RELATIVE_PATH up ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
  set(pc_prefix "\${pcfiledir}/${up}")
  foreach(folder LIBDIR INCLUDEDIR)
    set(pc_${folder} "\${prefix}")
    cmake_path(APPEND pc_${folder} ${CMAKE_INSTALL_${folder}})
  endforeach()
  configure_file(cmake/fluidtab.pc.in ${pc_name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${pc_name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

install(DIRECTORY runtime/include/ TYPE INCLUDE)
fluidtab_install(fluidtab_core core)
fluidtab_pkg_config(fluidtab-core "Lookups in real-fluid property tables" "" -lfluidtab_core)

if(TARGET fluidtab_hdf5)
  get_filename_component(hdf5_folder ${FLUIDTAB_HDF5_LIBRARY} DIRECTORY)
  get_filename_component(hdf5_name ${FLUIDTAB_HDF5_LIBRARY} NAME_WE)
  string(REGEX REPLACE "^lib" "" hdf5_name ${hdf5_name})
  fluidtab_install(fluidtab_hdf5 hdf5)
  fluidtab_pkg_config(fluidtab "${PROJECT_DESCRIPTION}" fluidtab-core "-lfluidtab_hdf5 -L${hdf5_folder} -l${hdf5_name}")

  fluidtab_install(fluidtab_c c)
  fluidtab_pkg_config(fluidtab-c "Real-fluid property tables, for C and Fortran" "" -lfluidtab_c)
  install(FILES runtime/c/include/fluidtab.h ${PROJECT_BINARY_DIR}/runtime/fortran/fluidtab.f90 TYPE INCLUDE)
  install(FILES runtime/fortran/module.cmake DESTINATION ${package_folder} RENAME fluidtab-fortran.cmake)
endif()

if(TARGET fluidtab)
  # Keeps an HDF5 or a yaml-cpp outside the system's folders within reach.
  set_target_properties(fluidtab PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  fluidtab_install(fluidtab command)
  install(DIRECTORY schemas runtime/embedded DESTINATION ${CMAKE_INSTALL_DATADIR}/fluidtab)
endif()

configure_package_config_file(cmake/fluidtab-config.cmake.in fluidtab-config.cmake INSTALL_DESTINATION ${package_folder})
write_basic_package_version_file(fluidtab-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/fluidtab-config.cmake ${PROJECT_BINARY_DIR}/fluidtab-config-version.cmake
              cmake/add_table.cmake DESTINATION ${package_folder})
file(GLOB notices LICENSE NOTICE)
install(FILES ${notices} DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/fluidtab)

if(fluidtab_is_top)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The fluidtab project")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Builds tables with a bounded worst error, and looks them up from solvers.")
  if(TARGET fluidtab)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  endif()
  if(TARGET fluidtab_hdf5)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS libhdf5-dev)  # to link the static loader
  endif()
  include(CPack)
endif()
