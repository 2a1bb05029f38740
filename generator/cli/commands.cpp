#include "generator/cli/command.hpp"

namespace fluidtab::gen {

Command build_command();
Command lookup_command();
Command verify_command();
Command info_command();
Command report_command();
Command export_command();
Command eval_command();
Command derivative_command();
Command fluids_command();
Command import_command();

std::vector<Command> commands() {
  return {
      build_command(),  lookup_command(), verify_command(),     info_command(),   report_command(),
      export_command(), eval_command(),   derivative_command(), fluids_command(), import_command(),
  };
}

}  // namespace fluidtab::gen
