#include "generator/mesh/built_table.hpp"

namespace fluidtab::gen {
namespace {

template <class T>
detail::Span<T> borrow(const std::vector<T>& items) {
  return {items.data(), items.size()};
}

}  // namespace

detail::Layout BuiltTable::layout() {
  detail::Layout layout;
  layout.constants = constants;
  for (std::size_t i = 0; i < meshes.size(); ++i) {
    const BuiltMesh& mesh = meshes[i];
    layout.meshes[i] = {mesh.axes, borrow(mesh.index), borrow(mesh.cells), borrow(mesh.nodes),
                        mesh.node_count};
  }
  layout.tie_lines = borrow(tie_lines);
  layout.saturation = borrow(saturation);
  layout.melting = borrow(melting);
  layout.bubble = borrow(bubble);
  layout.dew = borrow(dew);
  extra_name_pointers_.resize(extra_names.size());
  for (std::size_t i = 0; i < extra_names.size(); ++i) extra_name_pointers_[i] = extra_names[i].c_str();
  layout.extra_names = borrow(extra_name_pointers_);
  return layout;
}

}  // namespace fluidtab::gen
