#include "generator/files/lanes.hpp"

#include <array>
#include <string>

namespace fluidtab::gen {
namespace {

struct PlaneNames {
  const char* description;
  Property lane_0;
  Property lane_1;
};

constexpr std::array planes{
    PlaneNames{"The mesh over a = p [Pa] and b = T [K]", Property::rho, Property::h},
    PlaneNames{"The mesh over a = p [Pa] and b = h [J/kg]", Property::rho, Property::T},
    PlaneNames{"The mesh over a = rho [kg/m^3] and b = e [J/kg]", Property::p, Property::T},
};
static_assert(planes.size() == detail::plane_count);

ExtraName lane(Property property) { return {name(property), unit(property)}; }

}  // namespace

const char* describe(detail::Plane plane) { return planes.at(plane).description; }

std::vector<ExtraName> mesh_lanes(detail::Plane plane, const std::vector<ExtraName>& extras) {
  std::vector<ExtraName> lanes(detail::standard_lanes);
  lanes[0] = lane(planes.at(plane).lane_0);
  lanes[1] = lane(planes.at(plane).lane_1);
  lanes[detail::lane_entropy] = {"s_plus_R_ln_rho", unit(Property::s)};
  lanes[detail::lane_c] = lane(Property::c);
  lanes[detail::lane_inverse_cp] = lane(Property::inverse_cp);
  lanes[detail::lane_gruneisen] = lane(Property::gruneisen);
  lanes[detail::lane_viscosity] = lane(Property::viscosity);
  lanes[detail::lane_conductivity] = lane(Property::conductivity);
  lanes.insert(lanes.end(), extras.begin(), extras.end());
  return lanes;
}

std::vector<ExtraName> split_lanes(const std::vector<std::string>& components) {
  std::vector<ExtraName> lanes(detail::split_fractions);
  lanes[detail::split_T] = lane(Property::T);
  lanes[detail::split_p] = {"p_times_a", unit(Property::p)};
  lanes[detail::split_v_liquid] = {"v_liquid", "m^3/kg"};
  lanes[detail::split_h] = lane(Property::h);
  lanes[detail::split_s] = lane(Property::s);
  lanes[detail::split_dv_dp] = {"dv_dp_s", "m^3/(kg Pa)"};
  lanes[detail::split_dv_dh] = {"dv_dh_p", "m^3/J"};
  lanes[detail::split_inverse_cp] = lane(Property::inverse_cp);
  lanes[detail::split_cp] = lane(Property::cp);
  lanes[detail::split_cv] = lane(Property::cv);
  lanes[detail::split_fluidity] = {"inverse_viscosity", "1/(Pa s)"};
  lanes[detail::split_conductivity] = {"conductivity_times_v_over_v_liquid", unit(Property::conductivity)};
  lanes[detail::split_quality_molar] = {"quality_molar", "1"};
  for (const char* phase : {"x[", "y["}) {
    for (const std::string& component : components) lanes.push_back({phase + component + "]", "1"});
  }
  return lanes;
}

std::vector<ExtraName> saturation_lanes() {
  std::vector<ExtraName> lanes(4 * detail::saturation_groups, {"unused", ""});
  const auto both_phases = [&](std::size_t first, const ExtraName& quantity) {
    lanes[first] = {quantity.name + "_liquid", quantity.unit};
    lanes[first + 1] = {quantity.name + "_vapor", quantity.unit};
  };
  both_phases(4 * detail::group_volume, {"v", "m^3/kg"});
  both_phases(4 * detail::group_volume + 2, lane(Property::h));
  both_phases(4 * detail::group_entropy, lane(Property::s));
  both_phases(4 * detail::group_entropy + 2, {"dv_dp_s", "m^3/(kg Pa)"});
  lanes[4 * detail::group_line] = lane(Property::p);
  lanes[4 * detail::group_line + 1] = {"dp_dT", "Pa/K"};
  lanes[4 * detail::group_line + 2] = {"A", "J/kg"};
  lanes[4 * detail::group_line + 3] = {"B", "Pa"};
  both_phases(4 * detail::group_sound, lane(Property::c));
  both_phases(4 * detail::group_sound + 2, lane(Property::inverse_cp));
  both_phases(4 * detail::group_thermal, lane(Property::gruneisen));
  lanes[4 * detail::group_thermal + 2] = {"surface_tension", "N/m"};
  both_phases(4 * detail::group_transport, lane(Property::viscosity));
  both_phases(4 * detail::group_transport + 2, lane(Property::conductivity));
  return lanes;
}

}  // namespace fluidtab::gen
