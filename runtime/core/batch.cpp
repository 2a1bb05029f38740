// Cuts a batch into blocks for the kernels, and adds what they leave out.
#include <algorithm>
#include <array>

#include "fluidtab/view.hpp"
#include "runtime/core/kernels.hpp"
#include "runtime/core/pairs.hpp"

namespace fluidtab {
namespace {

using detail::block_size;
using detail::block_step;

constexpr std::array<double * Outputs::*, property_count> columns{
    &Outputs::T,         &Outputs::p,
    &Outputs::rho,       &Outputs::e,
    &Outputs::h,         &Outputs::s,
    &Outputs::cp,        &Outputs::cv,
    &Outputs::c,         &Outputs::Z,
    &Outputs::viscosity, &Outputs::conductivity,
    &Outputs::quality,   &Outputs::void_fraction,
    &Outputs::gruneisen, &Outputs::inverse_cp};

/// What the derivatives are made from.
constexpr std::array derivative_inputs{Property::T, Property::p,         Property::rho,
                                       Property::c, Property::gruneisen, Property::inverse_cp};

bool wants_derivatives(const Outputs& out) noexcept {
  const std::array wanted{out.dp_drho_e, out.dp_de_rho, out.dT_drho_e, out.dT_de_rho,
                          out.drho_dp_h, out.drho_dh_p, out.drho_dp_T, out.drho_dT_p};
  return std::any_of(wanted.begin(), wanted.end(), [](const double* column) { return column != nullptr; });
}

void write_derivatives(const State& state, const Outputs& out, std::size_t i) noexcept {
  if (out.dp_drho_e != nullptr) out.dp_drho_e[i] = state.dp_drho_e();
  if (out.dp_de_rho != nullptr) out.dp_de_rho[i] = state.dp_de_rho();
  if (out.dT_drho_e != nullptr) out.dT_drho_e[i] = state.dT_drho_e();
  if (out.dT_de_rho != nullptr) out.dT_de_rho[i] = state.dT_de_rho();
  if (out.drho_dp_h != nullptr) out.drho_dp_h[i] = state.drho_dp_h();
  if (out.drho_dh_p != nullptr) out.drho_dh_p[i] = state.drho_dh_p();
  if (out.drho_dp_T != nullptr) out.drho_dp_T[i] = state.drho_dp_T();
  if (out.drho_dT_p != nullptr) out.drho_dT_p[i] = state.drho_dT_p();
}

void write(const State& state, const Outputs& out, std::size_t i) noexcept {
  for (std::size_t k = 0; k < property_count; ++k) {
    if (double* column = out.*columns[k]) column[i] = state[static_cast<Property>(k)];
  }
  write_derivatives(state, out, i);
  if (out.phase != nullptr) out.phase[i] = state.phase;
  if (out.status != nullptr) out.status[i] = state.status;
}

/// The derivatives of one block, which has written the `derivative_inputs`.
void write_derivatives(const detail::BlockOutputs& block, std::size_t count, const Outputs& out,
                       std::size_t start) noexcept {
  for (std::size_t i = 0; i < count; ++i) {
    const auto value = [&](Property property) { return block.values[static_cast<std::size_t>(property)][i]; };
    State state{};
    state.T = value(Property::T);
    state.p = value(Property::p);
    state.rho = value(Property::rho);
    state.c = value(Property::c);
    state.gruneisen = value(Property::gruneisen);
    state.inverse_cp = value(Property::inverse_cp);
    write_derivatives(state, out, start + i);
  }
}

}  // namespace

double*& Outputs::operator[](Property property) noexcept {
  return this->*columns[static_cast<std::size_t>(property)];
}

std::size_t View::lookup(Pair pair, std::size_t count, const double* first, const double* second,
                         const Outputs& outputs, Options options) const noexcept {
  std::size_t failures = 0;
  std::size_t done = 0;
  if (pair <= Pair::rho_e && answers(pair) && (pair == Pair::T_p || !options.exact_inverse)) {
    const auto kernel = kernels_->block[detail::plane_of(pair)];
    const double* a = pair == Pair::T_p ? second : first;
    const double* b = pair == Pair::T_p ? first : second;
    const bool derivatives = wants_derivatives(outputs);
    std::array<std::array<double, block_size>, derivative_inputs.size()> spare;
    std::array<Status, block_size> status;
    for (std::size_t size = 0; count - done >= block_step; done += size) {
      size = std::min(block_size, (count - done) / block_step * block_step);
      detail::BlockOutputs block{
          {}, outputs.phase != nullptr ? outputs.phase + done : nullptr, status.data()};
      for (std::size_t k = 0; k < property_count; ++k) {
        if (double* column = outputs.*columns[k]) block.values[k] = column + done;
      }
      for (std::size_t k = 0; derivatives && k < derivative_inputs.size(); ++k) {
        double*& column = block.values[static_cast<std::size_t>(derivative_inputs[k])];
        if (column == nullptr) column = spare[k].data();
      }
      const std::size_t failed = kernel(*layout_, size, a + done, b + done, options.hint, block);
      failures += failed;
      if (derivatives) write_derivatives(block, size, outputs, done);
      if (outputs.status != nullptr) std::copy_n(status.begin(), size, outputs.status + done);
      for (std::size_t i = 0; options.clamp && failed != 0 && i < size; ++i) {
        if (status[i] > Status::near_critical)
          write(at(pair, first[done + i], second[done + i], options), outputs, done + i);
      }
    }
  }
  for (; done < count; ++done) {
    const State state = at(pair, first[done], second[done], options);
    write(state, outputs, done);
    failures += state.ok() ? 0 : 1;
  }
  return failures;
}

}  // namespace fluidtab
