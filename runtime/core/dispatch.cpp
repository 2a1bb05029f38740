// Which kernels this processor can run.
#include "runtime/core/kernels.hpp"

namespace fluidtab {
namespace {

const detail::Kernels* kernels_for(InstructionSet set) noexcept {
  if (set == detail::baseline_kernels.set) return &detail::baseline_kernels;
#ifdef FLUIDTAB_X86_KERNELS
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("bmi2")) {
    return nullptr;
  }
  if (set == InstructionSet::avx2) return &detail::avx2_kernels;
  if (set == InstructionSet::avx512 && __builtin_cpu_supports("avx512f") &&
      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512bw")) {
    return &detail::avx512_kernels;
  }
#endif
  return nullptr;
}

}  // namespace

bool supported(InstructionSet set) noexcept { return kernels_for(set) != nullptr; }

const char* name(InstructionSet set) noexcept {
  switch (set) {
    case InstructionSet::avx2:
      return "avx2";
    case InstructionSet::avx512:
      return "avx512";
    case InstructionSet::neon:
      return "neon";
    default:
      return "baseline";
  }
}

View::View(const detail::Layout& layout) noexcept : layout_(&layout), kernels_(&detail::baseline_kernels) {
  *this = with(InstructionSet::avx2).with(InstructionSet::avx512);
}

View View::with(InstructionSet set) const noexcept {
  View other = *this;
  if (const detail::Kernels* kernels = kernels_for(set)) other.kernels_ = kernels;
  return other;
}

InstructionSet View::instruction_set() const noexcept { return kernels_->set; }

}  // namespace fluidtab
