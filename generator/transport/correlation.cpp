#include "generator/transport/correlation.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <string_view>

namespace fluidtab::gen::transport {
namespace {

struct Form {
  std::string_view name;
  Term (*read)(const Yaml&);
  std::string_view list;             ///< the only list that may hold it; empty for any
  std::optional<Property> property;  ///< likewise
};

constexpr auto viscosity = Property::viscosity;
constexpr auto conductivity = Property::conductivity;

constexpr auto forms = std::to_array<Form>({
    {"rational", rational, "", {}},
    {"collision_integral", collision_integral, "dilute", viscosity},
    {"lennard_jones", lennard_jones, "dilute", viscosity},
    {"laesecke_muzny", laesecke_muzny, "dilute", viscosity},
    {"eucken", eucken, "dilute", conductivity},
    {"iapws", iapws, "residual", {}},
    {"shan", shan, "residual", {}},
    {"rainwater_friend", rainwater_friend, "residual", viscosity},
    {"free_volume", free_volume, "residual", viscosity},
    {"friction", friction, "residual", viscosity},
    {"entropy_scaling", entropy_scaling, "residual", viscosity},
    {"muzny", muzny, "residual", viscosity},
    {"arp_helium", arp_helium, "residual", viscosity},
    {"xiang_methanol", xiang_methanol, "residual", viscosity},
    {"friend_vapor", friend_vapor, "residual", conductivity},
    {"hands_helium", hands_helium, "residual", conductivity},
    {"matsunaga_heavy_water", matsunaga_heavy_water, "residual", conductivity},
    {"sech_peak", sech_peak, "critical", {}},
    {"bhattacharjee_ferrell", bhattacharjee_ferrell, "critical", viscosity},
    {"olchowy_sengers", olchowy_sengers, "critical", conductivity},
    {"friend_methane", friend_methane, "critical", conductivity},
    {"tufeu_ammonia", tufeu_ammonia, "critical", conductivity},
    {"hands_helium_critical", hands_helium_critical, "critical", conductivity},
});

Term read_term(const Yaml& term, std::string_view list, Property property) {
  const std::optional<Yaml> name = term.peek("form");
  std::vector<std::string_view> allowed;
  for (const Form& form : forms) {
    if ((!form.list.empty() && form.list != list) || form.property.value_or(property) != property) continue;
    if (name && name->text() == form.name) return form.read(term);
    allowed.push_back(form.name);
  }
  const std::string cause =
      name ? fmt::format("'{}' is not a form for this list", name->text()) : "has no form";
  name.value_or(term).fail(fmt::format("{}; give one of {}", cause, fmt::join(allowed, ", ")));
}

std::vector<Term> read_terms(const YamlMap& lists, std::string_view list, Property property) {
  std::vector<Term> terms;
  if (!lists.has(list)) return terms;
  for (const Yaml& term : lists[list].list()) terms.push_back(read_term(term, list, property));
  return terms;
}

double sum(const std::vector<Term>& terms, Conditions& at) {
  double total = 0;
  for (const Term& term : terms) total += term(at);
  return total;
}

}  // namespace

Correlation::Correlation(const YamlMap& lists, Property property)
    : dilute_(read_terms(lists, "dilute", property)),
      residual_(read_terms(lists, "residual", property)),
      critical_(read_terms(lists, "critical", property)) {
  if (dilute_.empty() && residual_.empty()) {
    lists.fail("has no dilute or residual terms; add some, or remove it to use Chung's estimate");
  }
}

double Correlation::operator()(Conditions& at, double floor) const {
  at.dilute = sum(dilute_, at);
  at.background = at.at_least(at.dilute + sum(residual_, at), floor);
  return at.background + sum(critical_, at);
}

}  // namespace fluidtab::gen::transport
