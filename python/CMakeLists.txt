# The package is laid out in this folder of the build tree, so PYTHONPATH=build/python imports it.
if(Python3_EXECUTABLE AND NOT Python_EXECUTABLE)
  set(Python_EXECUTABLE ${Python3_EXECUTABLE})
endif()
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
set(Python3_EXECUTABLE ${Python_EXECUTABLE} PARENT_SCOPE)  # for the tests
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_DIR
                OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
if(NOT nanobind_DIR)
  message(FATAL_ERROR "FLUIDTAB_PYTHON needs nanobind. Run: ${Python_EXECUTABLE} -m pip install nanobind")
endif()
find_package(nanobind CONFIG REQUIRED)

set(package ${CMAKE_CURRENT_BINARY_DIR}/fluidtab)
nanobind_add_module(fluidtab_python NB_SUPPRESS_WARNINGS NB_DOMAIN fluidtab eos.cpp module.cpp table.cpp)
target_link_libraries(fluidtab_python PRIVATE fluidtab_c_objects fluidtab_cli)
set_target_properties(fluidtab_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package}
                                                 INSTALL_RPATH_USE_LINK_PATH ON)
if(NOT APPLE)
  target_link_options(fluidtab_python PRIVATE LINKER:--exclude-libs,ALL)
endif()
fluidtab_warnings(fluidtab_python)

file(GLOB files CONFIGURE_DEPENDS fluidtab/*.py fluidtab/*.pyi fluidtab/py.typed)
file(MAKE_DIRECTORY ${package}/bin)
foreach(file IN LISTS files)
  get_filename_component(name ${file} NAME)
  file(CREATE_LINK ${file} ${package}/${name} SYMBOLIC)
endforeach()
file(CREATE_LINK ../../../bin/fluidtab ${package}/bin/fluidtab SYMBOLIC)
add_dependencies(fluidtab_python fluidtab)

if(SKBUILD)
  install(TARGETS fluidtab_python DESTINATION fluidtab)
  install(TARGETS fluidtab DESTINATION fluidtab/bin)
  set_target_properties(fluidtab PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endif()
