#include "generator/properties/fugacity.hpp"

namespace fluidtab::gen {

Fugacities::Fugacities(const Model& model, double T, double rho, Fractions x)
    : T_(T), rho_(rho), RT_(model.R * T), alpha_(model.residual->by_composition(T, rho, x)) {
  const std::size_t n = x.size();
  Series<1> mean;
  std::vector<double> row_means(n);
  double mean_of_rows = 0;
  for (std::size_t i = 0; i < n; ++i) {
    mean += x[i] * alpha_.by_x[i];
    for (std::size_t j = 0; j < n; ++j) row_means[i] += x[j] * alpha_.by_xx[i * n + j];
    mean_of_rows += x[i] * row_means[i];
  }
  for (std::size_t i = 0; i < n; ++i) {
    alpha_.by_x[i] -= mean;
    for (std::size_t j = 0; j < n; ++j) alpha_.by_xx[i * n + j] += mean_of_rows - row_means[i] - row_means[j];
  }
}

}  // namespace fluidtab::gen
