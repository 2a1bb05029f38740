#include "generator/cli/command.hpp"

namespace fluidtab::gen {

Command derivative_command();
Command eval_command();
Command fluids_command();
Command import_command();

std::vector<Command> commands() {
  return {
      eval_command(),
      derivative_command(),
      fluids_command(),
      import_command(),
  };
}

}  // namespace fluidtab::gen
