#include "generator/files/table_file.hpp"

#include <algorithm>

#include "generator/files/lanes.hpp"
#include "generator/files/writer.hpp"
#include "generator/fluids/own_pairs.hpp"
#include "generator/models/model.hpp"
#include "generator/recipes/options.hpp"
#include "generator/recipes/values.hpp"
#include "generator/text/error.hpp"
#include "runtime/hdf5/format.hpp"
#include "runtime/hdf5/header.hpp"
#include "runtime/hdf5/reader.hpp"
#include "runtime/hdf5/validate.hpp"

namespace fluidtab {
namespace {

/// A MeasuredError with its pair in words.
struct ErrorRow : gen::MeasuredError {
  std::string inputs;
};

constexpr const char* generator_path = "generator";
constexpr const char* components_path = "components";
constexpr const char* sources_path = "transport_sources";
constexpr const char* sampling_path = "verification/sampling";
constexpr const char* errors_path = "verification/errors";

}  // namespace

// clang-format off
template <>
detail::Fields detail::fields_of<gen::EosSpec::Component>() {
  using Row = gen::EosSpec::Component;
  return {
      field("mole_fraction", &Row::mole_fraction, "1", "Share of the component"),
      field("fluid_file", &Row::fluid_file, "", "Its whole fluid file, as YAML"),
  };
}

template <>
detail::Fields detail::fields_of<gen::StoredSource>() {
  using Row = gen::StoredSource;
  return {
      field("property", &Row::property, "", "Name of the property"),
      field("estimate", &Row::estimate, "", "1 for a general method, not a correlation fitted to this fluid"),
      field("citation", &Row::citation, "", "Where the formula was published"),
  };
}

template <>
detail::Fields detail::fields_of<gen::Verification>() {
  return {
      field("seed", &gen::Verification::seed, "", "Seed of the random states"),
      field("states", &gen::Verification::states, "", "Number of states"),
  };
}

template <>
detail::Fields detail::fields_of<ErrorRow>() {
  using Row = ErrorRow;
  return {
      field("pair", &Row::inputs, "", "The inputs of the lookups"),
      field<Row, std::string>("quantity", &Row::quantity, "", "What was compared with the equation of state"),
      field<Row, double>("bound", &Row::bound, "1", "The most that the error may be"),
      field<Row, double>("worst", &Row::worst, "1", "The largest error found"),
      field<Row, double>("percentile_99", &Row::percentile_99, "1", "99 in 100 errors are below this"),
      field<Row, double>("T", &Row::T, "K", "Where the worst falls"),
      field<Row, double>("p", &Row::p, "Pa", "Where the worst falls"),
      field<Row, double>("rho", &Row::rho, "kg/m^3", "Where the worst falls"),
      field<Row, std::uint64_t>("states", &Row::states, "", "Number of states compared"),
  };
}
// clang-format on

namespace gen {
namespace {

template <class Record>
void write_part(Writer& writer, const detail::Part& part, const Record& record) {
  writer.record(part.path, part.description, record);
}

template <class Record>
void write_part(Writer& writer, const detail::Part& part, const detail::Span<Record>& span) {
  writer.array(part.path, part.description, span.data, span.size,
               part.columns != nullptr ? *part.columns : 0);
}

void write_layout(Writer& writer, BuiltTable& table) {
  detail::Layout layout = table.layout();
  if (const auto fault = detail::find_fault(layout)) {
    throw ComputeError("the table would not load: " + *fault +
                       ". This is a fault in fluidtab; please report it.");
  }
  std::vector<ExtraName> extras;
  for (std::size_t i = 0; i < table.extra_names.size(); ++i) {
    extras.push_back({table.extra_names[i], table.extra_units.at(i)});
  }
  writer.array(detail::extras_path, "Further properties, in the lanes from 8 on of every mesh", extras);

  writer.group("meshes", "Single-phase states, on one adaptive mesh for each plane that the inputs need");
  for (std::size_t i = 0; i < detail::plane_count; ++i) {
    if (layout.meshes[i].cells.size == 0) continue;
    const auto plane = static_cast<detail::Plane>(i);
    const std::string group = detail::mesh_paths[plane];
    writer.group(group, describe(plane));
    writer.array(group + "/lanes", "What each lane of a node holds", mesh_lanes(plane, extras));
  }
  writer.array(detail::component_names_path, "The fluid's components; one for a pure fluid",
               table.component_names);
  if (layout.split.cells.size != 0) {
    writer.group(detail::split_path,
                 "A mixture's two-phase states, over a = rho_liquid / rho_vapor and b = quality");
    writer.array(std::string(detail::split_path) + "/lanes", "What each lane of a node holds",
                 split_lanes(table.component_names));
  }
  writer.group("saturation", "The saturation line; empty if the range does not touch it");
  if (layout.saturation.size != 0) {
    writer.array("saturation/lanes", "What each lane of a piece holds", saturation_lanes());
  }
  writer.group("lines", "Polylines T(p) that bound the states; absent where they miss the range");
  detail::for_each_part(layout, [&](const detail::Part& part, const auto& member) {
    if (part.written) write_part(writer, part, member);
  });
}

void write_verification(Writer& writer, const Verification& verification) {
  writer.group("verification", "The build's comparison of lookups with the equation of state");
  writer.record(sampling_path, "The states that were compared", verification);
  std::vector<ErrorRow> rows;
  rows.reserve(verification.errors.size());
  for (const MeasuredError& error : verification.errors) rows.push_back({error, name(error.pair)});
  writer.array(errors_path, "The errors of each quantity from each pair, beside their bounds", rows);
}

/// With the binary data that a multi-fluid mixture took from the library, so that the file stands alone.
std::vector<EosSpec::Component> stored_components(const EosSpec& spec, const Model& model) {
  std::vector<EosSpec::Component> components = spec.components;
  if (model.name != "reference" || model.size() == 1) return components;
  const MixturePairs pairs(model.fluids);
  for (std::size_t i = 0; i < components.size(); ++i) components[i].fluid_file = pairs.complete_file(i);
  return components;
}

Verification read_verification(const detail::Reader& reader) {
  auto verification = reader.record<Verification>(sampling_path);
  const std::vector<Pair> pairs = all_pairs();
  for (const ErrorRow& row : reader.records<ErrorRow>(errors_path)) {
    const auto pair = std::ranges::find_if(pairs, [&](Pair known) { return row.inputs == name(known); });
    if (pair == pairs.end()) detail::refuse_as_damaged(std::string(errors_path) + " names an unknown pair");
    verification.errors.emplace_back(static_cast<const MeasuredError&>(row)).pair = *pair;
  }
  return verification;
}

}  // namespace

std::vector<StoredSource> transport_sources(const Recipe& recipe, const Eos& eos) {
  if (!recipe.transport) return {};
  const auto stored = [](Property property, const TransportSource& source) {
    return StoredSource{name(property), source.estimate ? 1U : 0U, source.citation};
  };
  return {stored(Property::viscosity, eos.transport().viscosity_source()),
          stored(Property::conductivity, eos.transport().conductivity_source())};
}

std::string table_image(VerifiedTable& built, const Recipe& recipe) {
  const Eos eos(recipe.eos);
  Writer writer;
  writer.attribute("description",
                   std::string("A fluidtab table of real-fluid properties, in SI per unit mass. "
                               "Any change to this file breaks its checksum."));
  writer.attribute("format_version", detail::format_version);
  writer.record(generator_path, "The program that built the table",
                std::string("fluidtab " FLUIDTAB_VERSION));
  writer.record(detail::fluid_path, "The fluid's name", eos.name());
  writer.record(detail::recipe_path, "The recipe as YAML, with every default written out", to_yaml(recipe));
  writer.record("reference_state", "Where h and s have their zero, as in the recipe",
                to_yaml(recipe.eos.reference));
  writer.array(components_path, "The fluids, with every coefficient of their equations",
               stored_components(recipe.eos, *eos.model()));
  writer.array(sources_path, "Where viscosity and conductivity come from", transport_sources(recipe, eos));
  write_verification(writer, built.verification);
  write_layout(writer, built.table);
  std::string image = writer.finish();
  detail::seal(image);
  return image;
}

StoredTable read_table(const std::filesystem::path& path) {
  StoredTable stored;
  std::vector<EosSpec::Component> components;
  try {
    stored.data = detail::open_table(path, [&](const detail::Reader& reader) {
      stored.generator = reader.record<std::string>(generator_path);
      components = reader.records<EosSpec::Component>(components_path);
      stored.sources = reader.records<StoredSource>(sources_path);
      stored.verification = read_verification(reader);
    });
  } catch (const LoadError& error) {
    throw InputError(error.what());
  }
  stored.recipe = from_yaml(stored.data->recipe, std::move(components), path.string());
  return stored;
}

}  // namespace gen
}  // namespace fluidtab
