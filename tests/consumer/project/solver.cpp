#include <fluidtab/fluidtab.hpp>
#include <iostream>

int main() {
  try {
    const fluidtab::Table table = fluidtab::load(CO2_TABLE);
    const fluidtab::View co2 = table.view();
    const fluidtab::State state = co2.at_T_p(350, 8e6);
    if (!state.ok()) return 1;
    std::cout << table.fluid() << ' ' << state.rho << '\n';
  } catch (const fluidtab::LoadError& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
