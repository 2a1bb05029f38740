// The forms that a correlation's terms may take. Each reads its keys, or throws InputError, and returns a
// contribution in Pa s or W/(m K). docs/transport.md gives the formulas; correlation.cpp lists their names.
#pragma once

#include <functional>

#include "generator/text/yaml.hpp"
#include "generator/transport/conditions.hpp"

namespace fluidtab::gen::transport {

using Term = std::function<double(Conditions&)>;

/// The Lennard-Jones collision integral for viscosity. Neufeld, Janzen & Aziz (1972),
/// without their small sine term.
double omega_22(double T_star);

// general_forms.cpp
Term rational(const Yaml& yaml);
Term collision_integral(const Yaml& yaml);
Term lennard_jones(const Yaml& yaml);
Term eucken(const Yaml& yaml);
Term rainwater_friend(const Yaml& yaml);
Term free_volume(const Yaml& yaml);
Term friction(const Yaml& yaml);
Term entropy_scaling(const Yaml& yaml);
Term iapws(const Yaml& yaml);

// critical_forms.cpp
Term olchowy_sengers(const Yaml& yaml);
Term bhattacharjee_ferrell(const Yaml& yaml);
Term sech_peak(const Yaml& yaml);
Term friend_methane(const Yaml& yaml);
Term tufeu_ammonia(const Yaml& yaml);
Term hands_helium_critical(const Yaml& yaml);

// special_forms.cpp
Term laesecke_muzny(const Yaml& yaml);
Term muzny(const Yaml& yaml);
Term friend_vapor(const Yaml& yaml);
Term shan(const Yaml& yaml);
Term arp_helium(const Yaml& yaml);
Term hands_helium(const Yaml& yaml);
Term xiang_methanol(const Yaml& yaml);
Term matsunaga_heavy_water(const Yaml& yaml);

/// For a form whose coefficients belong to one fluid and stand in the code.
inline void expect_no_keys(const Yaml& yaml) { static_cast<void>(yaml.map({"form"})); }

}  // namespace fluidtab::gen::transport
