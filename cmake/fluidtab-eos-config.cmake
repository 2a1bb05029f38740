# Provides the target fluidtab::eos.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(yaml-cpp)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/fluidtab-eos.cmake")
