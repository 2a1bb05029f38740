#include <fmt/core.h>

#include "fluidtab/table.hpp"
#include "generator/cli/output.hpp"
#include "generator/cli/states.hpp"
#include "generator/cli/table_text.hpp"
#include "generator/text/error.hpp"
#include "generator/text/suggest.hpp"

namespace fluidtab::gen {
namespace {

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
    Extra property = view_.find(name.c_str());
    for (const ExtraName& known : table_.extras()) {
      if (!property && lower_case(known.name) == lower_case(name)) property = view_.find(known.name.c_str());
    }
    if (!property) return std::nullopt;
    return Quantity{printable(table_.extras().at(property.index).unit), [this, property](const State& state) {
                      return view_.extra(property, last_pair_, state);
                    }};
  }

  [[nodiscard]] std::vector<std::string> extra_names() const override {
    std::vector<std::string> names;
    for (const ExtraName& known : table_.extras()) names.push_back(printable(known.name));
    return names;
  }

 private:
  Table table_;
  View view_;
  Options options_;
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
