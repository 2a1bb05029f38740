# Turns on the project's warnings for one target of the source.
function(fluidtab_warnings target)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                                             $<$<BOOL:${FLUIDTAB_WERROR}>:-Werror>)
  endif()
endfunction()
