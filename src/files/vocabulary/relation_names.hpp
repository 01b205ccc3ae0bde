#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "files/vocabulary/comparison.hpp"
#include "model/calculus/calculus.hpp"
#include "qcn/read.hpp"

namespace qcn {

// Which convention holds for the names on which conventions differ.
struct NameStyle {
  std::optional<Capitals> capitals = {};
  bool is_dense = false;
  bool during_is_equals = false;
};

// Works as meaning_of() does, but keeps a comparison of endpoints as a Comparison.
std::optional<Phrase> phrase_of(std::string_view name, const CalculusData& calculus,
                                const NameStyle& style = {});

// What a word or phrase means: one of the calculus's own names, or else a name of TimeML, OWL-Time or
// GeoSPARQL, a comparison of endpoints, `any`, or one of these negated or in a sentence's words.
std::optional<Relation> meaning_of(std::string_view name, const CalculusData& calculus,
                                   const NameStyle& style = {});

// Works as phrase_of() does, but throws an Error if the name has no meaning, or two.
Phrase phrase_named(std::string_view name, const CalculusData& calculus, const NameStyle& style = {});

// Gives "; did you mean 'x'?", but only where the slip cannot be a word with another meaning. Otherwise the
// hint is empty.
std::string suggest_relation(std::string_view name, const CalculusData& calculus);

// Is the name one of D M O S F P? In Allen's algebra, conventions differ on which way round those read.
bool is_ambiguous_capital(std::string_view name);
bool is_negated(std::string_view name);

// "met by", "included in" and the others that a sentence may write as several words.
std::span<const std::string_view> names_with_spaces();
// "starts", "ends" and their like.
bool is_endpoint_verb(std::string_view word);

// Clinical and news annotation have BEGINS-ON and its kin. They are disputed, since some tools take them to
// compare two starts, and others a start with an end.
bool is_disputed_relation(std::string_view name);

}  // namespace qcn
