#include "files/rdf/owl_entities.hpp"

#include "base/graph/strong_components.hpp"

namespace qcn {
namespace {

std::vector<Edge> both_ways(const std::vector<std::pair<std::uint32_t, std::uint32_t>>& pairs) {
  std::vector<Edge> arcs;
  for (const auto& [first, second] : pairs) arcs.insert(arcs.end(), {{first, second}, {second, first}});
  return arcs;
}

}  // namespace

std::uint32_t OwlEntities::id_of(const std::string& resource) {
  const auto [entry, is_new] = ids_.try_emplace(resource, static_cast<std::uint32_t>(entities_.size()));
  if (is_new) entities_.emplace_back();
  return entry->second;
}

std::uint32_t OwlEntities::instant(const std::string& resource) {
  const std::uint32_t id = id_of(resource);
  entities_[id].is_instant = true;
  return id;
}

void OwlEntities::take(const Triple& triple, std::string_view name) {
  const std::string& subject = triple.subject.iri;
  if (name.starts_with("inXSD") || is_among(name, "inTimePosition inTemporalPosition inDateTime"))
    instant(subject);
  if (triple.object.iri.empty()) return;
  if (is_among(name, "hasBeginning hasEnd inside")) {
    const std::uint32_t point = instant(triple.object.iri);
    if (name == "inside") return;
    entities_[point].is_an_end = entities_[point].is_an_end || name == "hasEnd";
    (name == "hasEnd" ? has_ends_ : has_beginnings_) = true;
  }
}

void OwlEntities::take_relation(const Triple& triple, std::string_view name) {
  const std::string& subject = triple.subject.iri;
  if (name == "inside") note_proper(subject);
  if (name == "hasBeginning" || name == "hasEnd")
    equate(2 * id_of(subject) + (name == "hasEnd" ? 1 : 0), 2 * id_of(triple.object.iri));
  if (!name.starts_with("interval")) return;
  const Point first = 2 * id_of(subject);
  const Point second = 2 * id_of(triple.object.iri);
  entities_[first / 2].is_proper = entities_[second / 2].is_proper = true;
  if (is_among(name, "intervalStarts intervalStartedBy intervalEquals")) equate(first, second);
  if (is_among(name, "intervalFinishes intervalFinishedBy intervalEquals")) equate(first + 1, second + 1);
  if (name == "intervalMeets") equate(first + 1, second);
  if (name == "intervalMetBy") equate(first, second + 1);
}

void OwlEntities::take_type(const std::string& resource, std::string_view name) {
  if (name == "Instant") instant(resource);
  if (name == "ProperInterval" || name == "DateTimeInterval") note_proper(resource);
}

void OwlEntities::take_identity(const std::string& first, const std::string& second) {
  const std::uint32_t one = id_of(first);
  const std::uint32_t other = id_of(second);
  identities_.emplace_back(one, other);
  equate(2 * one, 2 * other);
  equate(2 * one + 1, 2 * other + 1);
}

void OwlEntities::make_coincide(const std::string& first, const std::string& second) {
  equate(2 * id_of(first), 2 * id_of(second));
}

// Gives each point a number, which two share if they must be the same moment. An arc says "no later than".
std::vector<std::uint32_t> OwlEntities::moments() const {
  std::vector<Edge> arcs = both_ways(equal_points_);
  for (std::uint32_t id = 0; id < entities_.size(); ++id) {
    if (!entities_[id].is_proper) arcs.push_back({2 * id, 2 * id + 1});
    if (entities_[id].is_instant) arcs.push_back({2 * id + 1, 2 * id});
  }
  return strong_components(static_cast<Vertex>(2 * entities_.size()), arcs);
}

TextMap<std::uint32_t> OwlEntities::beginnings() const {
  const std::vector<std::uint32_t> moment = moments();
  TextMap<std::uint32_t> all = ids_;
  for (auto& [resource, number] : all) number = moment[2 * std::size_t{number}];
  return all;
}

void OwlEntities::find_instants() {
  if (equal_points_.empty()) return;
  const std::vector<Vertex> identity =
      strong_components(static_cast<Vertex>(entities_.size()), both_ways(identities_));
  std::vector<Entity> shared(entities_.size());
  for (std::size_t id = 0; id < entities_.size(); ++id) {
    for (bool Entity::*property : {&Entity::is_instant, &Entity::is_proper, &Entity::is_an_end})
      shared[identity[id]].*property = shared[identity[id]].*property || entities_[id].*property;
  }
  for (std::size_t id = 0; id < entities_.size(); ++id) entities_[id] = shared[identity[id]];
  const std::vector<std::uint32_t> moment = moments();
  for (std::size_t id = 0; id < entities_.size(); ++id) {
    if (!entities_[id].is_proper && moment[2 * id] == moment[2 * id + 1]) entities_[id].is_instant = true;
  }
}

bool OwlEntities::is_instant(const std::string& resource) const {
  const auto found = ids_.find(resource);
  return found != ids_.end() && entities_[found->second].is_instant;
}

bool OwlEntities::is_an_end(const std::string& resource) const {
  const auto found = ids_.find(resource);
  return found != ids_.end() && entities_[found->second].is_an_end;
}

}  // namespace qcn
