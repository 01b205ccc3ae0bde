#include "qcn/write.hpp"

#include "base/errors/error.hpp"
#include "base/text/qcn_spelling.hpp"
#include "files/formats/network_writer.hpp"
#include "operations/solve/as_formula.hpp"

namespace qcn {
namespace {

WrittenNetwork as_dimacs(const NetworkData& network, const WriteOptions& options, const Stop& stop) {
  Formula formula = as_formula(network, options.encodings, stop);
  const FormatHolds holds = format_named(options.format).holds;
  formula.has_groups = holds.groups;
  return {to_dimacs(formula), losses(network, options.format, holds)};
}

void require_writable(const WriteOptions& options) {
  std::vector<std::string> names;
  for (const auto& [name, holds_many] : writable_formats()) {
    names.push_back(name);
    if (name != options.format) continue;
    if (options.follows_another && format_named(name).shown.is_table && options.document.empty())
      throw Error("in a table of several networks, each needs a document's name");
    if (options.follows_another && !holds_many) throw Error("a " + name + " file holds only one network");
    return;
  }
  throw Error(no_such("format to write", options.format, names));
}

}  // namespace

std::string write_network(const Network& network, const WriteOptions& options, const Control& control) {
  require_writable(options);
  if (!format_named(options.format).holds.gaps)
    refuse_gaps(network.data(), "unlike qcn, json and smt2, the format " + options.format);
  WrittenNetwork written = format_named(options.format).shown.is_formula
                               ? as_dimacs(network.data(), options, Stop(control))
                               : write_network(network.data(), options);
  if (!written.notice.empty()) tell(options.notify, written.notice);
  if (options.follows_another && options.format == "qcn")
    written.text.insert(0, "network " + qcn_name(network.name()) + "\n");
  return std::move(written.text);
}

}  // namespace qcn
