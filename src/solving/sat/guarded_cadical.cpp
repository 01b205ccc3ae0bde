#include "solving/sat/guarded_cadical.hpp"

#include <cstdlib>
#include <mutex>
#include <string>

#include "qcn/error.hpp"

namespace qcn::sat {

GuardedCadical::GuardedCadical(const std::vector<std::pair<const char*, int>>& options) {
  for (const char* tracing : {"CADICAL_API_TRACE", "CADICALAPITRACE"}) {
    if (std::getenv(tracing) != nullptr)
      throw Error(std::string("unset ") + tracing + ": with it, CaDiCaL aborts on a second solver");
  }
  static std::mutex static_tables;
  const std::scoped_lock lock(static_tables);
  solver_ = std::make_unique<CaDiCaL::Solver>();
  // A build without messages lacks these options, and has no need of them.
  solver_->set("quiet", 1);
  solver_->set("profile", 0);
  // From 3.0 it adds variables of its own by default, which would clash with ours and have no place in a
  // certificate.
  solver_->set("factor", 0);
  for (const auto& [name, value] : options) {
    if (!solver_->set(name, value)) throw std::logic_error(std::string("CaDiCaL has no option ") + name);
  }
}

}  // namespace qcn::sat
