#include "generator/cli/command_line.hpp"
#include "generator/text/output_file.hpp"

int main(int argc, char** argv) {
  fluidtab::gen::remove_unfinished_output_on_signals();
  return fluidtab::gen::run_command_line({argv + 1, argv + argc});
}
