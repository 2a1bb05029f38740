#include <doctest/doctest.h>

#include "generator/text/suggest.hpp"
#include "generator/text/units.hpp"
#include "generator/text/yaml.hpp"
#include "tests/support/scratch.hpp"

using namespace fluidtab::gen;
using enum Dimension;

namespace {

Yaml parse(const std::string& text) { return Yaml::parse(text, "f.yaml"); }

}  // namespace

TEST_CASE("a quantity is the same double as its SI value") {
  for (const char* text :
       {"8.1MPa", "81 bar", "8100 kPa", "8.1D6", "+8.1d+06 Pa", "8.1 MPA", "81 bar(a)", "8100000."}) {
    CAPTURE(text);
    CHECK(parse_quantity(text, pressure) == 8.1e6);
  }
  for (const char* text : {"-53.15 degC", "-53.15degC", "−53.15 °C", "220 k", "-63.67 °F", "396 R"}) {
    CAPTURE(text);
    CHECK(parse_quantity(text, temperature) == 220);
  }
  CHECK(parse_quantity("1 psi", pressure) == doctest::Approx(6894.757).epsilon(1e-7));  // NIST SP 811
  CHECK(parse_quantity("1 lb/ft³", density) == doctest::Approx(16.01846).epsilon(1e-6));
  CHECK(parse_quantity("1.5 kJ/(kg·K)", specific_entropy) == 1500);
  CHECK(parse_quantity("44.01 g/mol", molar_mass) == 0.04401);
  CHECK(parse_quantity("30 %", fraction) == 0.3);
  CHECK(parse_quantity("0.1234-105", none) == 0.1234e-105);
}

TEST_CASE("an ambiguous or broken quantity is refused with its cause") {
  CHECK_REFUSED(parse_quantity("8 mPa", pressure), "Write MPa");
  CHECK_REFUSED(parse_quantity("8 mpa", pressure), "ambiguous");
  CHECK_REFUSED(parse_quantity("8 barg", pressure), "gauge");
  CHECK_REFUSED(parse_quantity("8,5 bar", pressure), "comma");
  CHECK_REFUSED(parse_quantity("300 K", pressure), "Use one of Pa,");
  CHECK_REFUSED(parse_quantity("3 K", none), "no part of a number");
  for (const char* text :
       {"", "bar", "nan", "inf", "1e999", "1e308 GPa", "1 000", "220-800", "273.15-300", "1.2.3", "+-1"}) {
    CAPTURE(text);
    CHECK_REFUSED(parse_quantity(text, pressure), "not a finite number");
  }
}

TEST_CASE("the nearest word ignores letter case") {
  CHECK(nearest("WATR", {"Argon", "Water", "Air"}) == "Water");
}

TEST_CASE("keys are free in case unless that is ambiguous") {
  const YamlMap map =
      parse("Critical Pressure: 73.8 bar\na: 1\nA: 2\nterms:\n- {n: [1, 2.5]}\n- {N: 3}\nok: Yes\n")
          .map({"critical_pressure", "a", "A", "terms", "ok", "absent"});
  CHECK(map["critical_pressure"].number(pressure) == 7.38e6);
  CHECK(map["a"].integer() == 1);
  CHECK(map["A"].integer() == 2);
  CHECK(map["ok"].boolean());
  CHECK(map.number_or("absent", 7) == 7);
  CHECK(map["terms"].list().at(0).map({"n"})["n"].numbers() == std::vector{1.0, 2.5});
  CHECK(map["terms"].list().at(1).peek("n")->numbers() == std::vector{3.0});
}

TEST_CASE("each fault in YAML is named with its line") {
  CHECK_REFUSED(parse("a: 1\ntolerence: 2").map({"a", "tolerance"}),
                "f.yaml:2: unknown key 'tolerence'. Did you mean 'tolerance'?");
  CHECK_REFUSED(parse("a: 1\n\nA: 2").map({"a"}), "f.yaml:3: the key 'A' is repeated from line 1");
  CHECK_REFUSED(parse("a: 1\na: 2").entries(), "f.yaml:2: the key 'a' is repeated");
  CHECK_REFUSED(parse("a: 1").map({"a", "b"})["b"], "'b' is missing");
  CHECK_REFUSED(parse("a:\n\nb: 1").peek("a")->number(), "f.yaml:1: a: the value is missing");
  CHECK_REFUSED(parse("a: 1\nb: x").peek("b")->number(), "f.yaml:2: b: 'x' is not");
  CHECK_REFUSED(parse("1.5").integer(), "whole number");
  CHECK_REFUSED(parse("a: [1\nb: 2"), "not valid YAML");
  CHECK_REFUSED(parse("a: 1\n---\nb: 2"), "f.yaml:3: a second document");
  CHECK_REFUSED(parse("# nothing"), "empty");
  CHECK_REFUSED(parse(", a"), "f.yaml:1");
  CHECK_REFUSED(parse("[22,26, 5,981e-2]").numbers(), "could mark decimals");
  CHECK(parse("[1,2,3]").numbers().size() == 3);
}

TEST_CASE("nesting and aliases are limited") {
  CHECK(parse("a: &x [1, 2]\nb: *x").peek("b")->numbers().size() == 2);
  CHECK_REFUSED(parse("a: &x [*x]"), "inside its own value");
  CHECK_REFUSED(parse(std::string(40, '[') + std::string(40, ']')), "nesting is over the limit");
  CHECK_REFUSED(parse(std::string(1'000'000, '[')), "nesting is over the limit");
  std::string doubling = "- &0 [1, 1]\n";
  for (int i = 1; i < 30; ++i) {
    doubling +=
        "- &" + std::to_string(i) + " [*" + std::to_string(i - 1) + ", *" + std::to_string(i - 1) + "]\n";
  }
  CHECK_REFUSED(parse(doubling), "aliases expanded");
}

TEST_CASE("no-break spaces may indent, and follow a key") {
  const Yaml pasted = parse("a:\n\u00A0\u00A0b:\u00A0\"c:\u00A0d\"\n");
  CHECK(pasted.peek("a")->peek("b")->text() == "c:\u00A0d");
}

TEST_CASE("quoted and raw text read back") {
  const std::string awkward = "a: \"b\" \\ #c\n\t[°C]\x01 ";
  CHECK(parse(yaml_quote(awkward)).text() == awkward);
  const Yaml block = parse(parse("x:\n  n: [1, 2]\n  name: a, b\n").peek("x")->raw());
  CHECK(block.peek("n")->numbers() == std::vector{1.0, 2.0});
  CHECK(block.peek("name")->text() == "a, b");
}
