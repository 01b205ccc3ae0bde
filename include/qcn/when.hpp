#pragma once

#include <optional>
#include <string>
#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

struct Bound {
  Moment moment = 0;
  bool is_strict = false;  // the endpoint can come ever closer to it, but is never there

  bool operator==(const Bound&) const = default;
};

// Where one endpoint can lie. Nothing means no bound.
struct Window {
  std::optional<Bound> earliest = {};
  std::optional<Bound> latest = {};

  bool operator==(const Window&) const = default;
};

struct Range {
  Variable variable = 0;
  Window start = {};
  Window end = {};
};

// A variable's bounds as exact amounts. Its start and end count from the start of WhenOptions::from, or else
// from 1970, in which case they are a Range's bounds with their fractions of a second.
struct Measures {
  AmountRange start = {};
  AmountRange end = {};
  AmountRange length = {};
};

struct WhenOptions {
  std::vector<std::string> names = {};  // if empty, every variable that is no date
  // If set, WhenResult::measures count from this variable's start.
  std::optional<std::string> from = {};
  // Asks for the measures of a network without gaps too, which can take further searches.
  bool want_measures = false;
};

struct WhenResult : Answer {
  std::vector<Range> ranges;  // empty unless the network is consistent
  bool proven = false;        // are the ranges the tightest? If stopped, they still hold
  // One for each range, if the network has gaps or the options ask for them.
  std::vector<Measures> measures = {};
  std::optional<Variable> from = {};  // as it was asked; if set, the ranges themselves have no bounds
};

// The tightest bounds that hold in every solution. The network must be in Allen's algebra.
WhenResult when(const Network& network, const WhenOptions& options = {}, const Control& control = {});

// The result as CSV, with a header and a row for each range. A cell is empty where there is no bound.
std::string to_table(const Network& network, const WhenResult& result, char separator = ',');

// For a consistent network that was read without ReadOptions::dates: would the dates in its file make it
// inconsistent? False if stopped.
bool contradicts_its_dates(const Network& network, const Control& control = {});

// "1793-01-01T00:00:00", in UTC. Years are numbered as in ISO 8601, where 0 is 1 BC.
std::string format_moment(Moment moment);
// The shortest text that reads back as the same date: "1793", "1793-09-05", or a range such as
// "1793-09/1794-07".
std::string format_date(Stretch date);

}  // namespace qcn
