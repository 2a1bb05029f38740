find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(Threads REQUIRED)

# One library for each folder; the arguments are what it may use.
function(fluidtab_layer name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  if(NOT sources)
    add_library(fluidtab_${name} INTERFACE)
    target_link_libraries(fluidtab_${name} INTERFACE ${ARGN})
    return()
  endif()
  add_library(fluidtab_${name} STATIC ${sources})
  target_include_directories(fluidtab_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_compile_features(fluidtab_${name} PUBLIC cxx_std_20)
  target_link_libraries(fluidtab_${name} PUBLIC ${ARGN})
  fluidtab_warnings(fluidtab_${name})
endfunction()

fluidtab_layer(text fluidtab::core fmt::fmt yaml-cpp)

fluidtab_layer(fluids fluidtab_text)
file(GLOB library CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tables/fluids/*.yaml
                                    ${PROJECT_SOURCE_DIR}/tables/mixtures/*.yaml)
add_custom_command(
  OUTPUT embedded.cpp
  COMMAND ${CMAKE_COMMAND} -DTABLES=${PROJECT_SOURCE_DIR}/tables -DOUTPUT=embedded.cpp -P
          ${CMAKE_CURRENT_SOURCE_DIR}/fluids/embed.cmake
  DEPENDS ${library} fluids/embed.cmake
  COMMENT "Embedding the fluid library"
  VERBATIM)
target_sources(fluidtab_fluids PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp PROPERTIES COMPILE_OPTIONS
                                                                                -Wno-overlength-strings)

fluidtab_layer(models fluidtab_fluids)

fluidtab_layer(properties fluidtab_models)

fluidtab_layer(transport fluidtab_properties)

fluidtab_layer(equilibrium fluidtab_transport Boost::boost Eigen3::Eigen)

fluidtab_layer(catalogue fluidtab_equilibrium)
include(${PROJECT_SOURCE_DIR}/cmake/eos.cmake)

fluidtab_layer(recipes fluidtab_catalogue)

fluidtab_layer(mesh fluidtab_recipes Threads::Threads)

fluidtab_layer(verification fluidtab_mesh)

fluidtab_layer(files fluidtab_verification fluidtab::hdf5 fluidtab::libhdf5)
target_compile_definitions(fluidtab_files PRIVATE FLUIDTAB_VERSION="${PROJECT_VERSION}")

fluidtab_layer(exports fluidtab_files)
# It compiles the same header as rom_single.cpp, in another precision.
set_source_files_properties(exports/rom_double.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

fluidtab_layer(report fluidtab_files)

find_package(CLI11 2.1 REQUIRED)
fluidtab_layer(cli fluidtab_exports fluidtab_report $<BUILD_INTERFACE:CLI11::CLI11>)
set_source_files_properties(cli/command_line.cpp PROPERTIES COMPILE_DEFINITIONS FLUIDTAB_VERSION="${PROJECT_VERSION}")

add_executable(fluidtab main.cpp)
target_link_libraries(fluidtab PRIVATE fluidtab_cli)
set_target_properties(fluidtab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
fluidtab_warnings(fluidtab)
add_executable(fluidtab::fluidtab ALIAS fluidtab)
