#include <doctest/doctest.h>

#include "generator/fluids/fluid.hpp"
#include "generator/recipes/options.hpp"
#include "tests/support/scratch.hpp"

using namespace fluidtab::gen;
using fluidtab::Pair;
using fluidtab::test::Scratch;

namespace {

Recipe from_text(const std::string& text) { return RecipeInput(Scratch().write("r.yaml", text)).recipe(); }

/// A sound recipe from flags, with one of them changed.
Recipe with_flag(const std::string& key, const std::string& value) {
  RecipeInput input;
  input.set("fluid", "argon");
  input.set("T", "220:800");
  input.set("p", "1kPa:30MPa");
  input.set(key, value);
  return input.recipe();
}

const std::string sound = "fluid: argon\nT: [220, 800]\np: [1 kPa, 30 MPa]\n";

}  // namespace

TEST_CASE("flags and every spelling of a file give the same recipe") {
  const Recipe recipe = with_flag("model", "Reference");
  CHECK(recipe.range.T_min == 220);
  CHECK(recipe.range.T_max == 800);
  CHECK(recipe.range.p_min == 1e3);
  CHECK(recipe.range.p_max == 30e6);
  CHECK(recipe.tolerance == 1e-6);
  CHECK(recipe.inputs.size() == fluidtab::pair_count);
  CHECK(recipe.eos.components.at(0).fluid_file == find_fluid("Argon").text);
  for (const std::string& text :
       {sound, std::string("Fluid: argon\r\nt: -53.15 degC:800\r\nP: 1000:300bar\r\nTolerance: 1.0D-6\r\n"),
        std::string(
            "\xEF\xBB\xBF{fluid: argon, T: {min: 220, max: 800 K}, p: \"1e3:3e7\", description: }")}) {
    CAPTURE(text);
    CHECK(to_yaml(from_text(text)) == to_yaml(recipe));
  }
}

TEST_CASE("a flag overrides a key") {
  RecipeInput input(Scratch().write("r.yaml", sound + "tolerance: 1e-4\ninputs: [h-p, T-p, p-h]\n"));
  input.set("T", "300:400");
  const Recipe recipe = input.recipe();
  CHECK(recipe.range.T_min == 300);
  CHECK(recipe.tolerance == 1e-4);
  CHECK(recipe.inputs == std::vector{Pair::T_p, Pair::p_h});
}

TEST_CASE("a fluid file is found beside its recipe, and a stored recipe needs no file") {
  Recipe recipe;
  {
    const Scratch folder;
    folder.write("sub/fluids/mine.yaml", find_fluid("Argon").text);
    recipe = RecipeInput(
                 folder.write(
                     "sub/r.yaml",
                     "name: 'a: \"b\" # °'\ndescription: \"two\\nlines\"\nfluid: fluids/mine.yaml\n"
                     "T: [100.1234567890123, 3000]\np: [1 psi, 1 atm]\ntolerance: 3e-5\ninputs: rho-e\n"
                     "reference_state: {T: 25 degC, p: 1 bar, h: 1 kJ/kg}\nextrapolate: yes\ntransport: no\n"
                     "properties: [joule_thomson]\n"))
                 .recipe();
  }
  const Recipe stored = from_yaml(to_yaml(recipe), recipe.eos.components, "table.h5");
  CHECK(stored.name == "a: \"b\" # °");
  CHECK(stored.description == "two\nlines");
  CHECK(stored.fluid == "fluids/mine.yaml");
  CHECK(Eos(stored.eos).name() == "Argon");
  CHECK(stored.range.T_min == 100.1234567890123);
  CHECK(stored.range.p_min == recipe.range.p_min);
  CHECK(stored.range.p_max == 101325);
  CHECK(stored.tolerance == 3e-5);
  CHECK(stored.inputs == std::vector{Pair::rho_e});
  CHECK(stored.eos.reference.kind == ReferenceState::Kind::point);
  CHECK(stored.eos.reference.T == 298.15);
  CHECK(stored.eos.reference.p == 1e5);
  CHECK(stored.eos.reference.h == 1e3);
  CHECK(stored.eos.extrapolate);
  CHECK(!stored.transport);
  CHECK(stored.properties == std::vector<std::string>{"joule_thomson"});
}

TEST_CASE("reference states are read by name") {
  using enum ReferenceState::Kind;
  for (const auto& [word, kind] :
       {std::pair{"iir", iir}, {"NBP", nbp}, {"Ashrae", ashrae}, {"equation", equation}}) {
    RecipeInput input;
    input.set("fluid", "R134a");
    input.set("reference_state", word);
    CHECK(input.eos_spec().reference.kind == kind);
  }
}

TEST_CASE("a range may reach the equation's limits, and pass them only by request") {
  CHECK(with_flag("T", "83.806:2000").range.T_min == 83.806);  // the triple point
  CHECK_REFUSED(with_flag("T", "80:800"), "83.806 to 2000 K. Narrow the range, or add --extrapolate");
  CHECK_REFUSED(from_text("fluid: argon\nT: 220:800\np: 1kPa:2GPa"),
                "r.yaml:3: p: 1000 to 2000000000 Pa is outside");
  CHECK(from_text("fluid: argon\nT: 220:2500\np: 1kPa:1MPa\nextrapolate: true").range.T_max == 2500);
}

TEST_CASE("each bad option is named with its cause") {
  CHECK_REFUSED(with_flag("T", "800:220"), "--T: 800 K is not below 220 K");
  CHECK_REFUSED(with_flag("T", "300:300"), "not below");
  CHECK_REFUSED(with_flag("T", "220-800"), "--T: a range needs two ends");
  CHECK_REFUSED(with_flag("T", "220:nan"), "--T: 'nan' is not a finite number");
  CHECK_REFUSED(with_flag("p", "0:1e6"), "above 0 Pa");
  CHECK_REFUSED(with_flag("p", "1:30MPa"), "'1' could be in Pa or in MPa");
  CHECK_REFUSED(with_flag("p", "1kPa:30mPa"), "--p: the unit 'mPa' is ambiguous");
  CHECK_REFUSED(with_flag("tolerance", "1e-10"), "--tolerance: 1e-10 is outside the limits");
  CHECK_REFUSED(with_flag("tolerance", "0.02"), "outside the limits");
  CHECK_REFUSED(with_flag("inputs", "T-p,roh-e"), "Did you mean 'rho-e'?");
  CHECK_REFUSED(with_flag("inputs", ""), "no pair");
  CHECK_REFUSED(with_flag("fluid", "Nitrogne"), "Nitrogen");
  CHECK_REFUSED(with_flag("model", "prr"), "--model: ");
  CHECK_REFUSED(with_flag("reference_state", "IRR"), "--reference-state: unknown reference state");
  CHECK_REFUSED(with_flag("reference_state", "T=300,h=0"), "needs T and p");
  CHECK_REFUSED(with_flag("reference_state", "T=300,p=1e5,T=310"), "repeated");
  CHECK_REFUSED(from_text(sound + "tolerence: 1e-4"),
                "r.yaml:4: unknown key 'tolerence'. Did you mean 'tolerance'?");
  CHECK_REFUSED(from_text(sound + "properties: [fugasity]"), "r.yaml:4: properties: unknown property");
  CHECK_REFUSED(from_text(sound + "t: 300:400"), "r.yaml:4: the key 't' is repeated from line 2");
  CHECK_REFUSED(from_text(sound + "tolerance:"), "r.yaml:4: tolerance: the value is missing");
  CHECK_REFUSED(from_text("fluid: argon\nT: [220,5, 800]\np: 1e3:1e6"),
                "r.yaml:2: T: a range needs two ends");
  CHECK_REFUSED(from_text("fluid: argon\nT: 220:800"), "r.yaml: the key 'p' is missing");
  CHECK_REFUSED(RecipeInput().recipe(), "--fluid is missing");
}

TEST_CASE("each bundled recipe spans its fluid's critical point, inside the limits") {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(FLUIDTAB_SOURCE_DIR "/tables")) {
    if (file.path().extension() != ".yaml") continue;
    CAPTURE(file.path());
    const Recipe recipe = RecipeInput(file.path()).recipe();
    CHECK(!recipe.eos.extrapolate);
    if (recipe.eos.components.size() > 1) continue;
    const Fluid fluid = find_fluid(recipe.fluid);
    count += recipe.range.contains(fluid.critical_temperature, fluid.critical_pressure) ? 1 : 0;
  }
  CHECK(count >= 10);
}

TEST_CASE("a stored recipe keeps its mixture and its model's options") {
  RecipeInput input(
      Scratch().write("r.yaml",
                      "fluid: {CO2: 0.25, '1,2-dichloroethane': 75%}\nfractions: mass\nmodel: pr\n"
                      "k_ij: {CO2:Dichloroethane: 0.1}\nvolume_shift: CO2=-1.7e-6\n"));
  Recipe recipe = with_flag("model", "pr");
  recipe.eos = input.eos_spec();
  const Recipe stored = from_yaml(to_yaml(recipe), recipe.eos.components, "table.h5");
  CHECK(stored.eos.options == ModelOptions{{{"CO2", "Dichloroethane", 0.1}}, {{"CO2", -1.7e-6}}, false});
  CHECK(Eos(stored.eos).mole_fractions().at(0) ==
        doctest::Approx(0.25 / 44.0098 / (0.25 / 44.0098 + 0.75 / 98.959)));
  CHECK(with_flag("fluid", "Argon=0.5,Nitrogen=0.5").eos.components.size() == 2);
}
