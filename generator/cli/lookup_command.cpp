#include <fmt/core.h>

#include "fluidtab/table.hpp"
#include "generator/cli/labels.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/phase_columns.hpp"
#include "generator/cli/states.hpp"
#include "generator/cli/table_text.hpp"
#include "generator/text/error.hpp"
#include "generator/text/strings.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

/// "ln_phi[CO2]" becomes "ln_phi[CarbonDioxide]".
std::string without_aliases(const std::string& name) {
  std::vector<std::string> parts = split(name, "[");
  for (std::size_t i = 1; i < parts.size(); ++i) {
    if (!parts[i].ends_with(']')) continue;
    const std::string own = bundled_name(parts[i].substr(0, parts[i].size() - 1));
    if (!own.empty()) parts[i] = own + "]";
  }
  return join(parts, "[");
}

class TableSource final : public StateSource {
 public:
  TableSource(const Table& table, Options options) : table_(table), view_(table_.view()), options_(options) {}

  [[nodiscard]] State at(Pair pair, double first, double second, Phase hint) const override {
    Options options = options_;
    options.hint = hint;
    last_pair_ = pair;
    return view_.at(pair, first, second, options);
  }

  [[nodiscard]] double molar_mass() const override { return view_.molar_mass(); }
  [[nodiscard]] double dp_dT_saturation(double T) const override { return view_.saturation_at_T(T).dp_dT; }
  [[nodiscard]] double surface_tension(double T) const override {
    return view_.saturation_at_T(T).surface_tension;
  }

  [[nodiscard]] std::string limits() const override {
    return "The table covers " + describe(Range{view_.T_min(), view_.T_max(), view_.p_min(), view_.p_max()}) +
           (options_.clamp ? "." : "; --clamp gives a state on its edge.");
  }

  [[nodiscard]] std::optional<Quantity> extra(const std::string& name) const override {
    const std::vector<std::string> names = tabulated(name);
    if (names.size() != 1)
      return phase_column(name, components(), [this](const State& state) { return phases_of(state); });
    const Extra property = view_.find(names.front().c_str());
    if (!property) return std::nullopt;
    return Quantity{printable(table_.extras().at(property.index).unit), [this, property](const State& state) {
                      return view_.extra(property, last_pair_, state);
                    }};
  }

  [[nodiscard]] std::vector<std::string> extra_names() const override {
    std::vector<std::string> names = phase_column_names();
    for (const ExtraName& known : table_.extras()) names.push_back(printable(known.name));
    return names;
  }

  [[nodiscard]] std::vector<std::string> expand(const std::string& name) const override {
    std::vector<std::string> names = expand_phase_column(name, components());
    if (!names.empty()) return names;
    if (!parse_label(name)) names = tabulated(name);
    return names.size() > 1 ? names : std::vector{name};
  }

 private:
  /// The extra properties that have this name, or this name and further brackets.
  [[nodiscard]] std::vector<std::string> tabulated(const std::string& name) const {
    if (view_.find(name.c_str())) return {name};
    std::vector<std::string> names;
    for (const std::string& wanted : {lower_case(name), lower_case(without_aliases(name))}) {
      for (const ExtraName& known : table_.extras()) {
        const std::string lower = lower_case(known.name);
        if (lower == wanted || lower.starts_with(wanted + "[")) names.push_back(known.name);
      }
      if (!names.empty()) break;
    }
    return names;
  }

  /// A table names its components; the library adds their aliases.
  [[nodiscard]] FluidsOf components() const {
    return [this]() -> const std::vector<Fluid>& {
      while (fluids_.size() < view_.component_count()) {
        const std::string name = view_.component_name(fluids_.size());
        fluids_.push_back(bundled_name(name) == name ? find_fluid(name) : Fluid());
        fluids_.back().name = name;
      }
      return fluids_;
    };
  }

  [[nodiscard]] std::optional<Split> phases_of(State state) const {
    // Quality 0 or 1 gives one phase, and the other is about to appear.
    if (second_input(last_pair_) == Property::quality) state.phase = Phase::two_phase;
    if (state.phase != Phase::two_phase) return std::nullopt;
    Split split;
    split.x.resize(view_.component_count());
    split.y.resize(view_.component_count());
    const PhaseSplit phases = view_.split(state, split.x.data(), split.y.data());
    split.quality_molar = phases.quality_molar;
    split.liquid.rho = phases.rho_liquid;
    split.vapor.rho = phases.rho_vapor;
    return split;
  }

  Table table_;
  View view_;
  Options options_;
  mutable std::vector<Fluid> fluids_;   // read when a name first needs them
  mutable Pair last_pair_ = Pair::T_p;  // of the state whose columns are being written
};

Table open(const std::string& path) {
  try {
    return load(path);
  } catch (const LoadError& error) {
    throw InputError(error.what());
  }
}

int run_lookup(const Arguments& arguments) {
  refuse_output_over(arguments, "TABLE");
  const std::string path = *arguments.value("TABLE");
  const Table table = open(path);
  Options options;
  options.clamp = arguments.has("--clamp");
  options.exact_inverse = arguments.has("--exact-inverse");
  if (options.exact_inverse && !table.view().answers(Pair::T_p)) {
    throw InputError(
        fmt::format("--exact-inverse: {} was built without T-p. Build it again with T-p among its --inputs.",
                    printable(path)));
  }
  return answer_states(arguments, TableSource(table, options));
}

}  // namespace

Command lookup_command() {
  return Command{.name = "lookup",
                 .summary = "Look up states in a table",
                 .examples = {"fluidtab lookup co2.h5 T=300 p=8MPa",
                              "fluidtab lookup co2.h5 --input states.csv --get rho,h,c"},
                 .parameters = {table_parameter()},
                 .run = run_lookup}
      .with(state_parameters())
      .with({{"--clamp", "", "Answer a state outside the table with one on its edge, and the status clamped"},
             {"--exact-inverse", "",
              "Polish p-h and rho-e results so that they invert T-p lookups to rounding"}});
}

}  // namespace fluidtab::gen
