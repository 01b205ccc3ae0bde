#include "operations/repair/decode.hpp"

#include "files/vocabulary/relation_names.hpp"
#include "model/network/network.hpp"

namespace qcn {
namespace {

std::vector<std::string> relations_of(const ScoreLabel& label) {
  return label.relations.empty() ? std::vector{label.name} : label.relations;
}

}  // namespace

Decoding decode(const Scores& scores, const DecodeOptions& options, const Control& control) {
  refuse_gaps(scores.network.data(), "decoding");
  std::vector<Relation> meanings;
  for (const ScoreLabel& label : scores.labels) {
    Relation& meaning = meanings.emplace_back();
    for (const std::string& name : relations_of(label))
      meaning |=
          phrase_named(name, *scores.network.data().calculus).relation(*scores.network.data().calculus);
  }
  return decode(scores, meanings, options, Stop(control));
}

Network decoded_network(const Scores& scores, const Decoding& decoding) {
  if (!decoding.labels || decoding.labels->size() != scores.pairs.size())
    throw Error("the decoding has no labels for these scores");
  Network network = scores.network;
  for (std::size_t index = 0; index < scores.pairs.size(); ++index)
    network.add({scores.pairs[index].from, relations_of(scores.labels.at((*decoding.labels)[index])),
                 scores.pairs[index].to});
  return network;
}

}  // namespace qcn
