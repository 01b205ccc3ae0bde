#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

// One of the answers that a model can give for a pair.
struct ScoreLabel {
  std::string name;
  // The label says that one of these relations holds. If there are none, `name` is read as a relation.
  std::vector<std::string> relations = {};
};

struct Score {
  std::uint32_t label = 0;  // an index into Scores::labels
  double value = 0;
  std::size_t line = 0;  // 0 if it came from no file
};

struct ScoredPair {
  std::string from;
  std::string to;
  std::vector<Score> scores;  // the pair gets one of these labels
};

// A model's scores for one document.
struct Scores {
  Network network;  // gives the calculus, and constraints that must all hold
  std::vector<ScoreLabel> labels = {};
  std::vector<ScoredPair> pairs = {};
};

struct DecodeOptions {
  bool logarithms = false;  // sum the scores' logarithms, so that a score of 0 rules a label out
};

// The verdict says whether any labelling is consistent.
struct Decoding : Answer {
  // For each pair, an index into Scores::labels. Nothing if there is no labelling, or none was found in time.
  std::optional<std::vector<std::uint32_t>> labels;
  double score = 0;
  double upper_bound = 0;  // no consistent labelling scores more
  bool proven = false;     // that no labelling does better, or that there is none
};

// Gives each pair one of its labels, so that the labels are consistent and the sum of their scores is
// greatest. If stopped, it returns the best labelling so far.
Decoding decode(const Scores& scores, const DecodeOptions& options = {}, const Control& control = {});

// The scores' network, with a constraint added for the label of each pair. `decoding` must have labels.
Network decoded_network(const Scores& scores, const Decoding& decoding);

}  // namespace qcn
