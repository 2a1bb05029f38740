// The core without the loader, on a table that holds nothing.
#include <cstdio>
#include <fluidtab/detail/layout.hpp>
#include <fluidtab/view.hpp>

int main() {
  const fluidtab::detail::Layout empty;
  std::puts(fluidtab::name(fluidtab::View(empty).at_T_p(350, 8e6).status));
}
