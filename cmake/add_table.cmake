# fluidtab_add_table(NAME RECIPE recipe.yaml [OUTPUT file.h5] [OPTIONS flag...] [DEPENDS file...])
#
# Adds the target NAME, part of `all`, which builds and verifies a table whenever the recipe, a file of
# DEPENDS or the fluidtab command changes. The file is NAME.h5 in the current binary folder unless OUTPUT says
# otherwise, and the variable NAME_FILE is set to its full path.
function(fluidtab_add_table name)
  cmake_parse_arguments(PARSE_ARGV 1 table "" "RECIPE;OUTPUT" "OPTIONS;DEPENDS")
  if(NOT DEFINED table_RECIPE OR DEFINED table_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Usage: fluidtab_add_table(NAME RECIPE recipe.yaml [OUTPUT file.h5] "
                        "[OPTIONS flag...] [DEPENDS file...])")
  endif()
  if(FLUIDTAB_EXECUTABLE)
    set(command "${FLUIDTAB_EXECUTABLE}")
  elseif(TARGET fluidtab::fluidtab)
    set(command "$<TARGET_FILE:fluidtab::fluidtab>")
  else()
    find_program(FLUIDTAB_EXECUTABLE fluidtab DOC "The command that builds tables")
    if(NOT FLUIDTAB_EXECUTABLE)
      message(FATAL_ERROR "fluidtab_add_table needs the fluidtab command, and this fluidtab is the runtime "
                          "alone. Set FLUIDTAB_GENERATOR=ON, or FLUIDTAB_EXECUTABLE to an installed command.")
    endif()
    set(command "${FLUIDTAB_EXECUTABLE}")
  endif()
  if(NOT DEFINED table_OUTPUT)
    set(table_OUTPUT "${name}.h5")
  endif()
  get_filename_component(recipe "${table_RECIPE}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
  get_filename_component(output "${table_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  get_filename_component(folder "${output}" DIRECTORY)
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND "${command}" build "${recipe}" ${table_OPTIONS} -o "${output}"
    DEPENDS "${recipe}" "${command}" ${table_DEPENDS}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    COMMENT "Building the table ${table_OUTPUT}"
    VERBATIM)
  add_custom_target(${name} ALL DEPENDS "${output}")
  set(${name}_FILE "${output}" PARENT_SCOPE)
endfunction()
