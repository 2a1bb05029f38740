# The equations of state as an installed library: find_package(fluidtab-eos), and link fluidtab::eos. It is a
# package of its own, so that users of the runtime need neither fmt nor yaml-cpp.
set(eos_layers text fluids models properties transport equilibrium catalogue)
set(eos_headers ${CMAKE_INSTALL_INCLUDEDIR}/fluidtab-eos)
set(eos_package ${CMAKE_INSTALL_LIBDIR}/cmake/fluidtab-eos)

add_library(fluidtab_eos STATIC ${PROJECT_SOURCE_DIR}/runtime/core/state.cpp)
add_library(fluidtab::eos ALIAS fluidtab_eos)
foreach(layer IN LISTS eos_layers)
  target_sources(fluidtab_eos PRIVATE $<TARGET_OBJECTS:fluidtab_${layer}>)
  add_dependencies(fluidtab_eos fluidtab_${layer})
endforeach()
set_target_properties(fluidtab_eos PROPERTIES EXPORT_NAME eos)
target_compile_features(fluidtab_eos PUBLIC cxx_std_20)
target_include_directories(fluidtab_eos PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                               $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime/include>
                                               $<INSTALL_INTERFACE:${eos_headers}>)
target_link_libraries(fluidtab_eos PUBLIC fmt::fmt yaml-cpp Threads::Threads)

if(NOT FLUIDTAB_INSTALL)
  return()
endif()
foreach(layer IN LISTS eos_layers)
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/generator/${layer} DESTINATION ${eos_headers}/generator
          COMPONENT eos FILES_MATCHING PATTERN *.hpp)
endforeach()
install(FILES ${PROJECT_SOURCE_DIR}/runtime/include/fluidtab/state.hpp DESTINATION ${eos_headers}/fluidtab
        COMPONENT eos)
install(TARGETS fluidtab_eos EXPORT fluidtab-eos ARCHIVE COMPONENT eos)
install(EXPORT fluidtab-eos NAMESPACE fluidtab:: DESTINATION ${eos_package} COMPONENT eos)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/fluidtab-eos-config.cmake DESTINATION ${eos_package} COMPONENT eos)
