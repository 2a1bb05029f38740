#include "generator/mesh/node_set.hpp"

#include <algorithm>
#include <bit>

namespace fluidtab::gen {

std::size_t NodeSet::Hash::operator()(GridPoint point) const {
  // The coordinates' low bits are all zero.
  return std::rotl(point.x, 24) * 0x9E3779B97F4A7C15 + std::rotl(point.y, 24);
}

std::size_t NodeSet::request(GridPoint place, int branch, const Box& cell, const LaneValues& estimate,
                             const Sample& near) {
  const double x = tree_.x_of(place);
  const double y = Tree::y_of(place);
  if (x >= 1) branch = 0;
  const auto [found, is_new] = numbers_[branch].try_emplace(place, nodes_.size());
  const std::size_t number = found->second;
  if (is_new) {
    MeshNode& node = nodes_.emplace_back();
    node.place = place;
    node.branch = branch;
  }
  const MeshNode& node = nodes_[number];
  Request request{number, {}, true, cell.width(), cell.height()};
  if (node.confirmed) {
    const double span = surface_.size_span(node.sample);
    if (node.width <= span * request.width && node.height <= span * request.height) return number;
    request.width = std::min(request.width, node.width);
    request.height = std::min(request.height, node.height);
    request.start = node.sample;
  } else if (!estimate.empty()) {
    request.start = {x, y, estimate};
  } else {
    request.start = near;
    request.close = false;
  }
  const auto [earlier, is_first] = request_of_.try_emplace(number, requests_.size());
  if (is_first) {
    requests_.push_back(std::move(request));
  } else {
    Request& merged = requests_[earlier->second];
    request.width = merged.width = std::min(merged.width, request.width);
    request.height = merged.height = std::min(merged.height, request.height);
    if (request.close && !merged.close) merged = std::move(request);
  }
  return number;
}

void NodeSet::solve(const Work& work) {
  work.for_each(requests_.size(), [&](std::size_t i) {
    const Request& request = requests_[i];
    MeshNode& node = nodes_[request.node];
    Sample sample = surface_.solve(node.branch, tree_.x_of(node.place), Tree::y_of(node.place), request.start,
                                   request.close);
    if (!sample.solved()) return;
    NodeValues values = surface_.node(sample, request.width, request.height);
    if (values.empty()) return;
    node.moved = !node.own.empty();
    node.sample = std::move(sample);
    node.own = std::move(values);
    node.width = request.width;
    node.height = request.height;
  });
  requests_.clear();
  request_of_.clear();
}

}  // namespace fluidtab::gen
