// Recipes that once gave a wrong answer or failed to build.
#include "tests/random/fault.hpp"

namespace fluidtab::test {
namespace {

struct Found {
  const char* what;
  const char* fluid;
  const char* model;
  const char* T;
  const char* p;
  const char* tolerance;
  const char* inputs = "";
};

void check_all(const std::vector<Found>& cases) {
  for (const Found& found : cases) {
    Flags flags{{"fluid", found.fluid},
                {"model", found.model},
                {"T", found.T},
                {"p", found.p},
                {"tolerance", found.tolerance}};
    if (*found.inputs != 0) flags["inputs"] = found.inputs;
    INFO(std::string(found.what), ": ", command(flags));
    CHECK(fault(flags, 1) == "");
  }
}

}  // namespace

TEST_CASE("awkward ranges of pure fluids") {
  check_all({
      {"superheated liquid across the dome", "MM", "reference", "204.93:673", "1e3:3e7", "1e-4", "p-h"},
      {"a cell wholly inside the dome", "Cyclopentane", "reference", "179.7:550", "1e3:1e8", "1e-4", "p-h"},
      {"the valley of 1/cp", "IsoButene", "reference", "132.4:550", "1e3:5e7", "1e-4", "rho-e"},
      {"rounding in the equation", "R22", "reference", "369:370", "4.97e6:5.03e6", "1e-6", "T-p"},
      {"rounding in the saturation line", "R22", "reference", "115.73:200", "1e3:1e4", "1e-4", "h-s"},
      {"vapour below the triple point", "CO2", "reference", "216.592:260", "1e3:1e8", "1e-4", "h-s"},
      {"a corner on the triple point", "CO2", "reference", "216.592:282", "4551:517964.34333491453",
       "1.4e-4"},
      {"starting at the critical point", "RC318", "pr", "388.38:434", "2777398:2777500", "1.4e-3"},
      {"ending at the critical point", "R32", "srk72", "136.34:351.255", "5782000:7e7", "9.3e-3"},
      {"gaps in a column", "CO2", "pr", "303.968:304.1282", "1074447:16277858", "4.5e-3"},
      {"a loose tolerance around the core", "CO2", "reference", "217:320", "4e6:9e6", "1e-2", "rho-e"},
      {"thinner than the tolerance", "Nitrogen", "lkp", "126.17797337639762:126.27", "3393284.298766638:1e8",
       "4.9e-3", "h-s"},
      {"a liquid at a millipascal", "MD4M", "srk", "214.15:242.94241415066932", "0.0012886701476136882:0.12",
       "2.5e-5", "h-s"},
      {"the slack past a thin range", "R41", "pr", "317.28000000000003:425",
       "5874843.708070039:5896999.999999992", "2.2e-4", "rho-e"},
      {"inside the core", "HFE143m", "reference", "377.9163669118452:377.9183109900688",
       "3644730.1276569525:3644942.1391155226", "3.3e-6"},
  });
}

TEST_CASE("awkward ranges of mixtures") {
  check_all({
      {"an envelope narrower than a cell's margin", "R507A.mix", "reference", "200:500", "1e3:5e7", "1e-4",
       "T-p"},
      {"a quality line's end at the critical point", "R410A.mix", "reference", "343:346", "4.7e6:5.1e6",
       "1e-5", "T-quality"},
      {"two solutions in one cell", "Methane=0.6,Ethane=0.4", "srk", "246.01688484731005:293.1274631546762",
       "7026703.651859363:7026967.517706464", "1.4e-3", "p-quality"},
      {"a superheated liquid in the range", "R32=0.06,R125=0.94", "reference", "224.65:237.14",
       "57324:147529", "1.1e-3", "p-s"},
      {"a liquid's slack in p", "Nitrogen=0.25,Oxygen=0.75", "pr", "116.758:169", "46575:1556604", "5.6e-3",
       "rho-e"},
      {"all two phases", "Methane=0.49,Ethane=0.51", "srk", "208.43242:208.433", "682798:682836", "6e-5"},
      {"an isobar without cells", "Methane=0.14,Ethane=0.86", "srk", "264.575:264.584", "1386393:16486293",
       "9.2e-4"},
      {"two phases just outside", "n-Propane=0.68,n-Butane=0.32", "pr", "391.36107:450", "228317:12891880",
       "2.3e-3"},
      {"metastable cells in a column", "R32=0.86,R1234yf=0.14", "srk", "253.8565:255.9846", "386898:15935444",
       "1.6e-3"},
  });
}

}  // namespace fluidtab::test
