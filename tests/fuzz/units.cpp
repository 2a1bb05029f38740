// Numbers and units. The first byte picks the dimension.
#include "generator/text/units.hpp"

#include <cmath>
#include <string>

#include "generator/text/error.hpp"
#include "tests/fuzz/fuzz.hpp"

void fuzz(std::string_view input) {
  using namespace fluidtab::gen;
  if (input.empty()) return;
  constexpr int dimensions = static_cast<int>(Dimension::molar_mass) + 1;
  const auto dimension = static_cast<Dimension>(static_cast<unsigned char>(input.front()) % dimensions);
  input.remove_prefix(1);

  const std::string text(input);
  char* end = nullptr;
  const double by_c = std::strtod(text.c_str(), &end);
  if (const auto number = parse_number(input); number && end == text.c_str() + text.size())
    expect(*number == by_c || (std::isnan(*number) && std::isnan(by_c)), "a number is what strtod reads");
  try {
    expect(parse_unit(input, dimension).scale > 0, "a unit has a positive scale");
  } catch (const InputError&) {
  }
  try {
    expect(std::isfinite(parse_quantity(input, dimension)), "a quantity is finite");
  } catch (const InputError&) {
  }
}
