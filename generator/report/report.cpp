#include "generator/report/report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/fluids/fluid.hpp"
#include "generator/recipes/values.hpp"
#include "generator/report/figures.hpp"
#include "generator/verification/summary.hpp"

namespace fluidtab::gen {
namespace {

using Rows = std::vector<std::vector<std::string>>;

// The policy forbids scripts and every fetch, whatever the page came to hold.
constexpr const char* head = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 1180px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
h2 { margin-top: 1.8em; border-bottom: 1px solid #ccd3dc }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; display: block; overflow-x: auto }
th, td { text-align: left; vertical-align: top; padding: .15em 1.4em .15em 0 }
th { white-space: nowrap }
pre { background: #f3f5f8; padding: .8em; white-space: pre-wrap }
meter { width: 9em }
.passed { color: #14692e } .failed { color: #c0151a }
.figures { display: grid; gap: 1em; grid-template-columns: repeat(auto-fill, minmax(min(100%, 440px), 1fr)) }
.small { grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr)) }
figure { margin: 0; break-inside: avoid } figcaption { font-weight: 600; text-align: center }
svg text { font-size: 13px; text-anchor: middle; fill: #1c2430 } svg .end { text-anchor: end }
path { fill: none; stroke-linejoin: round }
.frame { stroke: #1c2430 } .mesh { stroke: #2b6cb0; stroke-width: .45 } .edge { stroke: #1c2430 }
.saturation { stroke: #e07000; stroke-width: 1.8 } .core { stroke: #c0151a; stroke-width: 1.2 }
.critical { fill: #c0151a } .map { shape-rendering: crispEdges }
.swatch { display: inline-block; width: 1.6em; height: .9em; margin: 0 .3em 0 .9em; border: 1px solid #99a }
</style>
)";

/// Text for an element's content or a quoted attribute.
std::string escaped(std::string_view text) {
  std::string html;
  for (const char c : text) {
    if (std::string_view("&<>\"'").find(c) != std::string_view::npos) {
      html += fmt::format("&#{};", static_cast<int>(c));
    } else {
      html += static_cast<unsigned char>(c) < ' ' && c != '\n' ? ' ' : c;
    }
  }
  return html;
}

std::string labelled(const Rows& rows) {
  std::string html = "<table>\n";
  for (const auto& row : rows)
    html += fmt::format("<tr><th>{}</th><td>{}</td></tr>\n", escaped(row[0]), escaped(row[1]));
  return html + "</table>\n";
}

std::string error_table(const std::vector<MeasuredError>& errors) {
  std::string html =
      "<table>\n<tr><th>quantity</th><th>worst error</th><th>bound</th><th>share of the bound</th><th>99th "
      "percentile</th><th>from</th><th>at T [K]</th><th>p [MPa]</th></tr>\n";
  for (const MeasuredError& error : errors) {
    html += fmt::format(
        "<tr><td>{0}</td><td>{1:.2e}</td><td>{2:.1e}</td><td><meter max=\"100\" value=\"{3:.0f}\"></meter> "
        "{3:.0f} %</td>"
        "<td>{4:.2e}</td><td>{5}</td><td>{6:.7g}</td><td>{7:.7g}</td></tr>\n",
        escaped(error.quantity), error.worst, error.bound, 100 * error.worst / error.bound,
        error.percentile_99, name(error.pair), error.T, error.p / 1e6);
  }
  return html + "</table>\n";
}

std::string accuracy(const Verification& verification) {
  return fmt::format(R"(<h2>Worst errors</h2>
<p>As the build measured them against the equation of state, at {} states that played no part in the fit.
<code>fluidtab verify</code> measures them again at fresh states. Errors in h and e are over R T, in s over R, in p over
p + 0.01 ρc², in quality absolute, and otherwise relative. They do not include the equation's own distance from
the real fluid.</p>
{}<details><summary>For each pair of inputs</summary>
{}</details>
)",
                     verification.states, error_table(worst_by_quantity(verification)),
                     error_table(verification.errors));
}

std::string figures(const StoredTable& table, const Work& work) {
  const Eos eos(table.recipe.eos);
  const detail::Constants& k = table.data->layout.constants;
  work.report("drawing", "meshes");
  const Diagrams drawn = diagrams(table, eos);
  std::string html = fmt::format(R"(<h2>Phase diagrams</h2>
<p>Cells are blue, the saturation line orange, the edge of the range black, and the critical point red.</p>
<div class="figures" id="diagrams">
{}</div>
)",
                                 drawn.whole);
  if (!drawn.close_up.empty()) {
    html += fmt::format(R"(<h2>Near the critical point</h2>
<p>The red line bounds the critical core, |T/Tc − 1| &lt; {:g} and |p/pc − 1| &lt; {:g}, where lookups have the status
<code>near_critical</code>.</p>
<div class="figures" id="close-up">
{}</div>
)",
                        k.core_T, k.core_p, drawn.close_up);
  }
  work.report("drawing", "error maps");
  const std::string maps = error_maps(table, eos, work);
  if (maps.empty()) return html;
  std::string legend;
  for (const ErrorClass& kind : error_classes)
    legend +=
        fmt::format(R"(<span class="swatch" style="background: {}"></span>{})", kind.colour, kind.label);
  return html + fmt::format(R"(<h2>Error maps</h2>
<p>Measured for this page. Each square shows the worst error, from any pair of inputs, at a few random states in it.
The solid and the critical core are left out.</p>
<p>{}</p>
<div class="figures small" id="maps">
{}</div>
)",
                            legend, maps);
}

Rows sources(const StoredTable& table) {
  Rows rows;
  for (const EosSpec::Component& component : table.recipe.eos.components) {
    const Fluid fluid = parse_fluid(component.fluid_file, "the table's fluid");
    const bool reference = table.recipe.eos.model == "reference";
    if (fluid.equation && (reference || fluid.ideal_cp.empty())) {
      const std::string& ideal = fluid.equation->ideal_citation;
      if (reference) rows.push_back({fluid.name + ", equation of state", fluid.equation->citation});
      if (!reference || !ideal.empty())
        rows.push_back({fluid.name + ", ideal gas", ideal.empty() ? fluid.equation->citation : ideal});
    }
    if (!reference)
      rows.push_back(
          {fluid.name + ", model", table.recipe.eos.model + ", with the constants of the fluid's file"});
    if (fluid.melting_line) rows.push_back({fluid.name + ", melting line", fluid.melting_line->citation});
  }
  for (const StoredSource& source : table.sources) {
    rows.push_back({source.property, (source.estimate != 0 ? "An estimate, not fitted to this fluid: " : "") +
                                         source.citation});
  }
  return rows;
}

}  // namespace

std::string report_page(const StoredTable& table, const Rows& facts, const Work& work) {
  const Recipe& recipe = table.recipe;
  const detail::Constants& k = table.data->layout.constants;
  Rows rows = facts;
  const bool own_zero = recipe.eos.reference.kind == ReferenceState::Kind::equation;
  rows.push_back({"reference state",
                  own_zero ? "h and s as in the equation's publication" : to_yaml(recipe.eos.reference)});
  if (k.Tc > 0)
    rows.push_back(
        {"critical point", fmt::format("{:.9g} K, {:.9g} MPa, {:.9g} kg/m³", k.Tc, k.pc / 1e6, k.rho_c)});
  rows.push_back({"built by", table.generator});
  const bool passed = table.verification.passed();
  return head + fmt::format(R"(<title>{0}</title></head><body>
<h1>{0}</h1>
<p>{1}</p>
<p class="{2}"><strong>{3}</strong></p>
{4}{5}{6}<h2>Sources</h2>
{7}<h2>Recipe</h2>
<pre>{8}</pre>
</body></html>
)",
                            escaped(recipe.name.empty() ? table.data->fluid : recipe.name),
                            escaped(recipe.description), passed ? "passed" : "failed",
                            passed ? "Every error that the build measured is within its bound."
                                   : "This table did not meet its bound.",
                            labelled(rows), accuracy(table.verification), figures(table, work),
                            labelled(sources(table)), escaped(table.data->recipe));
}

}  // namespace fluidtab::gen
