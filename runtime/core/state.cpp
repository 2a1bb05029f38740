#include "fluidtab/state.hpp"

#include <array>
#include <limits>

#include "runtime/core/jacobian.hpp"

namespace fluidtab {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

struct PropertyRow {
  const char* name;
  const char* unit;
  double State::*member;
};

constexpr std::array<PropertyRow, property_count> properties{{
    {"T", "K", &State::T},
    {"p", "Pa", &State::p},
    {"rho", "kg/m^3", &State::rho},
    {"e", "J/kg", &State::e},
    {"h", "J/kg", &State::h},
    {"s", "J/(kg K)", &State::s},
    {"cp", "J/(kg K)", &State::cp},
    {"cv", "J/(kg K)", &State::cv},
    {"c", "m/s", &State::c},
    {"Z", "1", &State::Z},
    {"viscosity", "Pa s", &State::viscosity},
    {"conductivity", "W/(m K)", &State::conductivity},
    {"quality", "1", &State::quality},
    {"void_fraction", "1", &State::void_fraction},
    {"gruneisen", "1", &State::gruneisen},
    {"inverse_cp", "kg K/J", &State::inverse_cp},
}};

struct PairRow {
  const char* name;
  Property first;
  Property second;
};

constexpr std::array<PairRow, pair_count> pairs{{
    {"T-p", Property::T, Property::p},
    {"p-h", Property::p, Property::h},
    {"rho-e", Property::rho, Property::e},
    {"p-s", Property::p, Property::s},
    {"rho-T", Property::rho, Property::T},
    {"h-s", Property::h, Property::s},
    {"p-rho", Property::p, Property::rho},
    {"p-e", Property::p, Property::e},
    {"p-quality", Property::p, Property::quality},
    {"T-quality", Property::T, Property::quality},
}};

template <class Row, std::size_t size, class Enum>
Row row(const std::array<Row, size>& rows, Enum key, Row otherwise) noexcept {
  const auto index = static_cast<std::size_t>(key);
  return index < size ? rows[index] : otherwise;
}

constexpr PropertyRow no_property{"?", "?", nullptr};
constexpr PairRow no_pair{"?", Property::T, Property::T};

}  // namespace

double State::operator[](Property property) const noexcept {
  return this->*properties[static_cast<std::size_t>(property)].member;
}

double& State::operator[](Property property) noexcept {
  return this->*properties[static_cast<std::size_t>(property)].member;
}

double State::derivative(Property of, Property by, Property constant) const noexcept {
  if (of > Property::s || by > Property::s || constant > Property::s) return not_a_number;
  const detail::Jacobians all = detail::jacobians(*this);
  const auto with_constant = [&all, c = static_cast<std::size_t>(constant)](Property property) {
    const auto a = static_cast<std::size_t>(property);
    if (a == c) return 0.0;
    return a < c ? all[detail::jacobian_index(a, c)] : -all[detail::jacobian_index(c, a)];
  };
  const double denominator = with_constant(by);
  return denominator != 0 ? with_constant(of) / denominator : not_a_number;
}

State failed_state(Status status) noexcept {
  State state{};
  for (const PropertyRow& property : properties) state.*property.member = not_a_number;
  state.status = status;
  return state;
}

Property first_input(Pair pair) noexcept { return row(pairs, pair, no_pair).first; }
Property second_input(Pair pair) noexcept { return row(pairs, pair, no_pair).second; }

const char* name(Status status) noexcept {
  static constexpr std::array names{
      "ok",    "near_critical", "clamped",     "out_of_range",    "invalid_input",
      "solid", "ambiguous",     "unavailable", "blend_two_phase", "not_converged"};
  return row(names, status, "?");
}

const char* name(Phase phase) noexcept {
  static constexpr std::array names{"unknown", "liquid", "vapor", "two_phase", "supercritical"};
  return row(names, phase, "?");
}

const char* name(Pair pair) noexcept { return row(pairs, pair, no_pair).name; }
const char* name(Property property) noexcept { return row(properties, property, no_property).name; }
const char* unit(Property property) noexcept { return row(properties, property, no_property).unit; }

}  // namespace fluidtab
