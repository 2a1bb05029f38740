// Usage: quick_table RECIPE TABLE. As `fluidtab build`, but verified at few states, since a mixture's are
// slow.
#include "generator/files/table_file.hpp"
#include "generator/recipes/options.hpp"
#include "generator/text/output_file.hpp"

int main(int argc, char** argv) {
  using namespace fluidtab::gen;
  if (argc != 3) return 2;
  const Recipe recipe = RecipeInput(argv[1]).recipe();
  VerifiedTable built = build_verified(recipe, {}, {.states = 2000});
  write_file(argv[2], table_image(built, recipe));
}
