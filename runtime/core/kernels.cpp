// Compiled once for each instruction set, with FLUIDTAB_ISA as its name.
#include "runtime/core/kernels.hpp"

#include "runtime/core/block.hpp"

#define FLUIDTAB_JOIN(a, b) a##b
#define FLUIDTAB_KERNELS(isa) FLUIDTAB_JOIN(isa, _kernels)

namespace fluidtab::detail {
namespace {

#if defined(__aarch64__)
constexpr InstructionSet this_set = InstructionSet::neon;
#else
constexpr InstructionSet this_set = InstructionSet::FLUIDTAB_ISA;
#endif

template <Plane plane>
State state(const Layout& layout, double a, double b, Phase hint) noexcept {
  return direct_state<plane>(layout, a, b, hint);
}

}  // namespace

const Kernels FLUIDTAB_KERNELS(FLUIDTAB_ISA){
    this_set,
    {state<plane_p_T>, state<plane_p_h>, state<plane_rho_e>},
    {Block<plane_p_T>::run, Block<plane_p_h>::run, Block<plane_rho_e>::run}};

}  // namespace fluidtab::detail
