// A shock tube of CO2: the 1-D Euler equations in homogeneous equilibrium, by first-order finite volumes with
// the HLLC flux (Toro, Spruce & Speares 1994, doi:10.1007/BF01414629). Liquid on the left flashes into
// the dome as it expands against vapour on the right.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <vector>

#include "fluidtab/view.hpp"

namespace shock_tube {

constexpr double length = 1;       // m, with the diaphragm in the middle
constexpr double end_time = 1e-3;  // s; no wave reaches an end
constexpr double initial_T = 290;  // K
constexpr double left_p = 6.5e6;   // Pa
constexpr double right_p = 3e6;    // Pa
constexpr double courant_number = 0.8;

/// Mass, momentum and total energy, per unit volume.
using Conserved = std::array<double, 3>;

/// A stretch of the tube, with a ghost cell at each end.
struct Part {
  std::vector<Conserved> U;
  std::vector<double> rho, u, e, p, c, T, quality;
  std::vector<fluidtab::Status> status;

  explicit Part(std::size_t size)
      : U(size), rho(size), u(size), e(size), p(size), c(size), T(size), quality(size), status(size) {}
};

/// What a run on one process needs of the others: nothing.
struct Alone {
  static void exchange(std::vector<Conserved>& /*U*/) {}
  static double greatest(double value) { return value; }
};

/// Fills in all that follows from the conserved variables. `Fluid` has View's `at` and `lookup`.
template <class Fluid>
void update_states(const Fluid& fluid, Part& part) {
  const std::size_t size = part.U.size();
  for (std::size_t i = 0; i < size; ++i) {
    const auto [rho, momentum, energy] = part.U[i];
    part.rho[i] = rho;
    part.u[i] = momentum / rho;
    part.e[i] = energy / rho - part.u[i] * part.u[i] / 2;
  }
  fluidtab::Outputs outputs;
  outputs.p = part.p.data();
  outputs.c = part.c.data();
  outputs.T = part.T.data();
  outputs.quality = part.quality.data();
  outputs.status = part.status.data();
  if (fluid.lookup(fluidtab::Pair::rho_e, size, part.rho.data(), part.e.data(), outputs) == 0) return;
  const std::size_t i = std::max_element(part.status.begin(), part.status.end()) - part.status.begin();
  throw std::runtime_error("rho = " + std::to_string(part.rho[i]) + ", e = " + std::to_string(part.e[i]) +
                           " is " + name(part.status[i]));
}

/// The flux from cell `l` into the next. It needs only p and c of the fluid.
inline Conserved hllc(const Part& x, std::size_t l) {
  const std::size_t r = l + 1;
  const double S_l = std::min(x.u[l] - x.c[l], x.u[r] - x.c[r]);
  const double S_r = std::max(x.u[l] + x.c[l], x.u[r] + x.c[r]);
  const double m_l = x.rho[l] * (S_l - x.u[l]);
  const double m_r = x.rho[r] * (S_r - x.u[r]);
  const double S_star = (x.p[r] - x.p[l] + m_l * x.u[l] - m_r * x.u[r]) / (m_l - m_r);

  const bool from_left = S_star >= 0;
  const std::size_t k = from_left ? l : r;
  const Conserved& U = x.U[k];
  Conserved F{U[1], U[1] * x.u[k] + x.p[k], (U[2] + x.p[k]) * x.u[k]};
  if (S_l >= 0 || S_r <= 0) return F;

  const double S = from_left ? S_l : S_r;
  const double m = from_left ? m_l : m_r;
  const double rho_star = m / (S - S_star);
  const Conserved U_star{rho_star, rho_star * S_star,
                         rho_star * (U[2] / U[0] + (S_star - x.u[k]) * (S_star + x.p[k] / m))};
  for (std::size_t j = 0; j < F.size(); ++j) F[j] += S * (U_star[j] - U[j]);
  return F;
}

template <class Fluid>
Conserved at_rest(const Fluid& fluid, double p) {
  const fluidtab::State state = fluid.at(fluidtab::Pair::T_p, initial_T, p);
  if (!state.ok()) throw std::runtime_error(std::string("an initial state is ") + name(state.status));
  return {state.rho, 0, state.rho * state.e};
}

/// Runs cells `first` to `last` (not included) of `cells` to the end time. `Others` has the calls of Alone.
template <class Fluid, class Others>
Part solve(const Fluid& fluid, const Others& others, std::size_t cells, std::size_t first, std::size_t last) {
  const double dx = length / static_cast<double>(cells);
  const std::size_t count = last - first;
  const Conserved left = at_rest(fluid, left_p);
  const Conserved right = at_rest(fluid, right_p);
  Part part(count + 2);
  for (std::size_t i = 1; i <= count; ++i) part.U[i] = first + i <= cells / 2 ? left : right;

  for (double time_left = end_time;;) {
    part.U.front() = part.U[1];  // an open end, unless another process has the next cell
    part.U.back() = part.U[count];
    others.exchange(part.U);
    update_states(fluid, part);
    if (time_left <= 0) return part;

    double fastest = 0;
    for (std::size_t i = 1; i <= count; ++i) fastest = std::max(fastest, std::abs(part.u[i]) + part.c[i]);
    const double dt = std::min(time_left, courant_number * dx / others.greatest(fastest));
    time_left -= dt;

    Conserved in = hllc(part, 0);
    for (std::size_t i = 1; i <= count; ++i) {
      const Conserved out = hllc(part, i);
      for (std::size_t j = 0; j < in.size(); ++j) part.U[i][j] += dt / dx * (in[j] - out[j]);
      in = out;
    }
  }
}

/// The columns after x, and one row of them.
constexpr const char* heading = "x,rho,u,e,p,T,quality";
using Row = std::array<double, 6>;

inline std::vector<Row> rows(const Part& x) {
  std::vector<Row> result;
  for (std::size_t i = 1; i + 1 < x.U.size(); ++i) {
    result.push_back({x.rho[i], x.u[i], x.e[i], x.p[i], x.T[i], x.quality[i]});
  }
  return result;
}

/// Writes the whole tube as CSV to standard output.
inline void print(const std::vector<Row>& tube) {
  std::puts(heading);
  for (std::size_t i = 0; i < tube.size(); ++i) {
    std::printf("%.9g", (static_cast<double>(i) + 0.5) * length / static_cast<double>(tube.size()));
    for (const double value : tube[i]) std::printf(",%.17g", value);
    std::puts("");
  }
}

/// Throws unless `text` is a number from `least` to ten million.
inline std::size_t read_cells(const char* text, std::size_t least) {
  char* end = nullptr;
  const std::size_t cells = std::strtoul(text, &end, 10);
  if (*end != '\0' || cells < least || cells > 10'000'000) {
    throw std::runtime_error("give from " + std::to_string(least) + " to 10000000 cells");
  }
  return cells;
}

}  // namespace shock_tube
