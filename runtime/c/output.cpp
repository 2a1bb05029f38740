#include "runtime/c/output.hpp"

#include <array>
#include <initializer_list>
#include <string_view>

namespace fluidtab::c {
namespace {

static_assert(FLUIDTAB_INVERSE_CP - FLUIDTAB_T == static_cast<int>(Property::inverse_cp));

constexpr int properties = property_count;
constexpr int state_variables = static_cast<int>(Property::s) + 1;
constexpr std::array special_names{"phase",         "surface_tension", "dp_dT_saturation",
                                   "quality_molar", "rho_liquid",      "rho_vapor"};

struct Derivative {
  Property of, by, constant;

  explicit Derivative(int digits) noexcept
      : of(static_cast<Property>(digits / 100)),
        by(static_cast<Property>(digits / 10 % 10)),
        constant(static_cast<Property>(digits % 10)) {}
};

/// The Property of a constant such as FLUIDTAB_RHO, if it is among the first `count`; else -1.
int property_index(int code, int count) noexcept {
  return code >= FLUIDTAB_T && code < FLUIDTAB_T + count ? code - FLUIDTAB_T : -1;
}

bool is_joined(std::string_view text, std::initializer_list<std::string_view> parts) noexcept {
  for (const std::string_view part : parts) {
    if (text.substr(0, part.size()) != part) return false;
    text.remove_prefix(part.size());
  }
  return text.empty();
}

bool is_named(Output output, std::string_view text) noexcept {
  if (output.kind == Kind::special) return text == special_names[output.index];
  if (output.kind == Kind::derivative) {
    const Derivative d(output.index);
    return is_joined(text, {"d", name(d.of), "_d", name(d.by), "_", name(d.constant)});
  }
  return is_joined(text, {name(output.property()), output.kind == Kind::molar ? "_molar" : ""});
}

double special_value(const View& view, int code, const State& state) noexcept {
  if (code == FLUIDTAB_PHASE) return static_cast<double>(state.phase);
  if (code == FLUIDTAB_QUALITY_MOLAR) return view.split(state).quality_molar;
  if (code == FLUIDTAB_RHO_LIQUID) return view.split(state).rho_liquid;
  if (code == FLUIDTAB_RHO_VAPOR) return view.split(state).rho_vapor;
  const Saturation line = view.saturation_at_T(state.T);
  return code == FLUIDTAB_SURFACE_TENSION ? line.surface_tension : line.dp_dT;
}

}  // namespace

bool Output::exists(const fluidtab_table* table) const noexcept {
  if (index < 0) return false;
  switch (kind) {
    case Kind::property:
    case Kind::by_first:
    case Kind::by_second:
      return index < properties;
    case Kind::special:
      return index < static_cast<int>(special_names.size());
    case Kind::derivative: {
      const Derivative d(index);
      return d.of <= Property::s && d.by <= Property::s && d.constant <= Property::s && d.by != d.constant;
    }
    case Kind::molar:
      return index >= static_cast<int>(Property::rho) && index <= static_cast<int>(Property::cv);
    case Kind::along_saturation:
      return index < state_variables;
    case Kind::extra:
      return static_cast<std::size_t>(index) < table->table.extras().size();
    default:
      return false;
  }
}

double value(const View& view, Output output, const Found& found) noexcept {
  const State& state = found.state;
  if (output.kind == Kind::property) return state[output.property()];
  if (state.status > Status::clamped) {
    return output.code() == FLUIDTAB_PHASE ? double{FLUIDTAB_UNKNOWN_PHASE} : not_a_number;
  }
  switch (output.kind) {
    case Kind::special:
      return special_value(view, output.code(), state);
    case Kind::derivative: {
      const Derivative d(output.index);
      return state.derivative(d.of, d.by, d.constant);
    }
    case Kind::molar:
      return output.property() == Property::rho ? state.rho / view.molar_mass()
                                                : state[output.property()] * view.molar_mass();
    case Kind::by_first:
      return found.slopes->by_first[output.property()];
    case Kind::by_second:
      return found.slopes->by_second[output.property()];
    case Kind::along_saturation:
      return found.line->slope(output.property(),
                               &state == &found.line->vapor ? Phase::vapor : Phase::liquid);
    default:
      return view.extra({output.index}, found.pair, state);
  }
}

double** batch_column(Output output, Outputs& outputs) noexcept {
  if (output.kind == Kind::property) return &outputs[output.property()];
  // clang-format off
  switch (output.code()) {
    case FLUIDTAB_DP_DRHO_E: return &outputs.dp_drho_e;
    case FLUIDTAB_DP_DE_RHO: return &outputs.dp_de_rho;
    case FLUIDTAB_DT_DRHO_E: return &outputs.dT_drho_e;
    case FLUIDTAB_DT_DE_RHO: return &outputs.dT_de_rho;
    case FLUIDTAB_DRHO_DP_H: return &outputs.drho_dp_h;
    case FLUIDTAB_DRHO_DH_P: return &outputs.drho_dh_p;
    case FLUIDTAB_DRHO_DP_T: return &outputs.drho_dp_T;
    case FLUIDTAB_DRHO_DT_P: return &outputs.drho_dT_p;
    default: return nullptr;
  }
  // clang-format on
}

}  // namespace fluidtab::c

using namespace fluidtab::c;

int fluidtab_find(const fluidtab_table* table, const char* name) {
  if (table == nullptr || name == nullptr) return FLUIDTAB_NO_OUTPUT;
  // The standard outputs come first: unlike an extra of the same name, they have values in two phases.
  for (const Kind kind : {Kind::property, Kind::special, Kind::molar, Kind::derivative}) {
    const int count = kind == Kind::derivative ? 100 * state_variables : properties;
    for (Output output(kind, 0); output.index < count; ++output.index) {
      if (output.exists(table) && is_named(output, name)) return output.code();
    }
  }
  const fluidtab::Extra extra = table->view.find(name);
  return extra ? Output(Kind::extra, extra.index).code() : FLUIDTAB_NO_OUTPUT;
}

int fluidtab_derivative(int of, int by, int constant) {
  Output output(Kind::derivative, 0);
  for (const int variable : {of, by, constant}) {
    const int digit = property_index(variable, state_variables);
    if (digit < 0) return FLUIDTAB_NO_OUTPUT;
    output.index = 10 * output.index + digit;
  }
  return output.exists(nullptr) ? output.code() : FLUIDTAB_NO_OUTPUT;
}

int fluidtab_slope(int of, int direction) {
  const Kind kind = direction == FLUIDTAB_BY_FIRST           ? Kind::by_first
                    : direction == FLUIDTAB_BY_SECOND        ? Kind::by_second
                    : direction == FLUIDTAB_ALONG_SATURATION ? Kind::along_saturation
                                                             : Kind::none;
  const Output output(kind, property_index(of, properties));
  return output.exists(nullptr) ? output.code() : FLUIDTAB_NO_OUTPUT;
}
