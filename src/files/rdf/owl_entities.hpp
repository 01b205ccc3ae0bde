#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/text/text.hpp"
#include "files/rdf/triples.hpp"

namespace qcn {

// Finds which of OWL-Time's entities have no length. Resources are given by their IRIs.
class OwlEntities {
 public:
  // `name` is the name of the predicate, or of the class, within OWL-Time.
  void take(const Triple& triple, std::string_view name);
  void take_type(const std::string& resource, std::string_view name);
  void take_identity(const std::string& first, const std::string& second);
  // Unless the file states both beginnings and ends, no entity can turn out to have no length, and
  // take_relation() need not be called for that.
  [[nodiscard]] bool may_lack_length() const { return has_beginnings_ && has_ends_; }
  void take_relation(const Triple& triple, std::string_view name);
  // Notes that the resource has a length, since it is in a relation that needs one.
  void note_proper(const std::string& resource) { entities_[id_of(resource)].is_proper = true; }

  // Gives each known resource a number. Two share a number if the statements so far give them the same
  // beginning.
  [[nodiscard]] TextMap<std::uint32_t> beginnings() const;
  void make_coincide(const std::string& first, const std::string& second);

  // Call this after all the statements. Only a ProperInterval needs a length, so any other entity whose end
  // must be its beginning is an instant too.
  void find_instants();

  [[nodiscard]] bool is_instant(const std::string& resource) const;
  [[nodiscard]] bool is_an_end(const std::string& resource) const;

 private:
  struct Entity {
    bool is_instant = false;
    bool is_proper = false;
    bool is_an_end = false;
  };
  // An entity's beginning is twice its id, and its end one more.
  using Point = std::uint32_t;

  std::uint32_t id_of(const std::string& resource);
  std::uint32_t instant(const std::string& resource);
  void equate(Point first, Point second) { equal_points_.emplace_back(first, second); }
  [[nodiscard]] std::vector<std::uint32_t> moments() const;

  bool has_beginnings_ = false;
  bool has_ends_ = false;
  TextMap<std::uint32_t> ids_;
  std::vector<Entity> entities_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> identities_;
  std::vector<std::pair<Point, Point>> equal_points_;
};

}  // namespace qcn
