#include "generator/mesh/built_table.hpp"

namespace fluidtab::gen {
namespace {

template <class T>
detail::Span<T> borrow(const std::vector<T>& items) {
  return {items.data(), items.size()};
}

detail::Mesh borrow(const BuiltMesh& mesh) {
  return {mesh.axes, borrow(mesh.index), borrow(mesh.cells), borrow(mesh.nodes), mesh.node_count};
}

detail::Span<const char*> borrow(const std::vector<std::string>& names, std::vector<const char*>& pointers) {
  pointers.resize(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) pointers[i] = names[i].c_str();
  return borrow(pointers);
}

}  // namespace

detail::Layout BuiltTable::layout() {
  detail::Layout layout;
  layout.constants = constants;
  for (std::size_t i = 0; i < meshes.size(); ++i) layout.meshes[i] = borrow(meshes[i]);
  layout.tie_lines = borrow(tie_lines);
  layout.saturation = borrow(saturation);
  layout.melting = borrow(melting);
  layout.bubble = borrow(bubble);
  layout.dew = borrow(dew);
  layout.extra_names = borrow(extra_names, extra_name_pointers_);
  layout.component_names = borrow(component_names, component_name_pointers_);
  layout.mole_fractions = borrow(mole_fractions);
  layout.split = borrow(split);
  layout.split_boxes = borrow(split_boxes);
  layout.divide = borrow(divide);
  return layout;
}

}  // namespace fluidtab::gen
