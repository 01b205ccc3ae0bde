#pragma once

#include <string>
#include <vector>

#include "qcn/control.hpp"
#include "qcn/methods.hpp"
#include "qcn/network.hpp"

namespace qcn {

struct WritableFormat {
  std::string name;
  bool holds_many = false;  // can a file hold several networks?
};
std::vector<WritableFormat> writable_formats();

struct WriteOptions {
  std::string format = "qcn";
  bool follows_another = false;  // is the text to be appended to that of an earlier network?
  Encodings encodings = {};      // for cnf and gcnf, which hold the clauses of the engine `sat`
  Notify notify = {};            // is told what the format cannot hold
  // In a table of several networks, this is the network's name in the column `document`. No other network may
  // have the same.
  std::string document = {};
};

// The text of a file. Throws an Error if the format cannot take the network, and Stopped if `control` ends
// the work.
std::string write_network(const Network& network, const WriteOptions& options = {},
                          const Control& control = {});

}  // namespace qcn
