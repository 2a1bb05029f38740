// Opening a table, its facts, and the texts of constants.
#include <array>
#include <cstdio>

#include "runtime/c/output.hpp"

namespace {

using fluidtab::View;

void tell(const char* text, char* message, size_t message_size) noexcept {
  if (message != nullptr) std::snprintf(message, message_size, "%s", text);
}

const fluidtab::ExtraName* extra_at(const fluidtab_table* table, size_t index) noexcept {
  return table != nullptr && index < table->table.extras().size() ? &table->table.extras()[index] : nullptr;
}

}  // namespace

fluidtab_table* fluidtab_open(const char* path, char* message, size_t message_size) {
  if (path == nullptr) {
    tell("the table's path is NULL. Give the name of a file.", message, message_size);
    return nullptr;
  }
  try {
    auto* table = new fluidtab_table{fluidtab::load(path)};
    tell("", message, message_size);
    return table;
  } catch (const std::exception& error) {
    tell(error.what(), message, message_size);
    return nullptr;
  }
}

void fluidtab_close(fluidtab_table* table) { delete table; }

double fluidtab_constant(const fluidtab_table* table, int constant) {
  constexpr std::array getters{&View::T_min,      &View::T_max,       &View::p_min,        &View::p_max,
                               &View::tolerance,  &View::molar_mass,  &View::gas_constant, &View::critical_T,
                               &View::critical_p, &View::critical_rho};
  const size_t index = static_cast<size_t>(constant) - FLUIDTAB_T_MIN;
  return table != nullptr && index < getters.size() ? (table->view.*getters[index])()
                                                    : fluidtab::c::not_a_number;
}

const char* fluidtab_fluid(const fluidtab_table* table) {
  return table != nullptr ? table->table.fluid().c_str() : nullptr;
}

const char* fluidtab_recipe(const fluidtab_table* table) {
  return table != nullptr ? table->table.recipe().c_str() : nullptr;
}

size_t fluidtab_component_count(const fluidtab_table* table) {
  return table != nullptr ? table->view.component_count() : 0;
}

const char* fluidtab_component_name(const fluidtab_table* table, size_t index) {
  return table != nullptr ? table->view.component_name(index) : nullptr;
}

const char* fluidtab_extra_name(const fluidtab_table* table, size_t index) {
  const auto* extra = extra_at(table, index);
  return extra != nullptr ? extra->name.c_str() : nullptr;
}

const char* fluidtab_extra_unit(const fluidtab_table* table, size_t index) {
  const auto* extra = extra_at(table, index);
  return extra != nullptr ? extra->unit.c_str() : nullptr;
}

const char* fluidtab_status_name(int status) {
  if (status == FLUIDTAB_BAD_ARGUMENT) return "bad_argument";
  return status >= 0 && status < FLUIDTAB_BAD_ARGUMENT ? name(static_cast<fluidtab::Status>(status)) : "?";
}

const char* fluidtab_status_text(int status) {
  constexpr std::array texts{
      "The state is within the table's bound.",
      "The state is in the critical core, where only some properties keep the bound.",
      "The state is outside the table, and the values are those of one on its edge.",
      "No state of the table has these inputs. Build it with a wider range, or clamp.",
      "The inputs must be finite, and a quality from 0 to 1.",
      "The state is past the melting line.",
      "These inputs fit more than one state. Use another pair, or a phase hint on the saturation line.",
      "The table was built without this pair. Build it again with the pair among its inputs.",
      "A pseudo-pure equation has no states between the blend's bubble and dew lines.",
      "An iteration ran out of steps."};
  if (status == FLUIDTAB_BAD_ARGUMENT) {
    return "The table is not open, an array is missing, or a pair, option or output is unknown.";
  }
  return static_cast<size_t>(status) < texts.size() ? texts[status] : "This number is not a status.";
}

const char* fluidtab_phase_name(int phase) {
  return phase >= 0 && phase <= UINT8_MAX ? name(static_cast<fluidtab::Phase>(phase)) : "?";
}

const char* fluidtab_version(void) { return FLUIDTAB_VERSION; }
