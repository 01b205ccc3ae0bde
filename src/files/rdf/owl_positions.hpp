#pragma once

#include <set>

#include "files/rdf/owl_descriptions.hpp"
#include "files/rdf/owl_entities.hpp"
#include "files/vocabulary/parser.hpp"

namespace qcn {

// Where OWL-Time's statements put its entities in the calendar. Resources are given by their IRIs.
class OwlPositions {
 public:
  // The input's objects and the text must outlive this.
  OwlPositions(const ParserInput& input, const WholeText& text) : input_(input), text_(&text) {}

  // `name` is the predicate's name within OWL-Time. Returns false if the statement says nothing of a
  // position.
  bool take(const Triple& triple, std::string_view name);

  // Call this after all the statements. Returns true if any of the dates is a time stamp.
  bool read_dates();
  // Call this before the instants are found, since equal time stamps are one instant.
  void compare_stamps(OwlEntities& entities);

  // The resources that have a position.
  [[nodiscard]] std::set<std::string_view> resources() const;

  void apply(const TextMap<Variable>& variables, const OwlEntities& entities, NetworkData& network) const;

 private:
  struct Position {
    std::string resource;
    RdfNode value;
    std::size_t offset;
    ByteRange span;
    std::optional<calendar::ParsedDate> date = {};
    std::shared_ptr<Error> fault = {};
    bool is_all_of_it = false;  // is the entity that whole stretch?
    // Only a time stamp has this: the digits after its second, without the last zeros.
    std::optional<std::string> fraction = {};
    bool is_on_the_dot = false;          // must the instant start its second?
    const Position* previous = nullptr;  // another time stamp within that second
  };

  void read_date(Position& position) const;
  [[nodiscard]] std::string_view relation_of(const Position& position, const OwlEntities& entities,
                                             Stretch stretch, const std::vector<Moment>& starts) const;
  void order_within_second(const Position& position, const TextMap<Variable>& variables,
                           NetworkData& network) const;

  ParserInput input_;
  const WholeText* text_;
  OwlDescriptions descriptions_;
  std::vector<Position> positions_;
};

}  // namespace qcn
