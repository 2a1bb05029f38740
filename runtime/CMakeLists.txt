add_library(fluidtab_core STATIC core/state.cpp)
add_library(fluidtab::core ALIAS fluidtab_core)
target_include_directories(fluidtab_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(fluidtab_core PUBLIC cxx_std_17)
fluidtab_warnings(fluidtab_core)
