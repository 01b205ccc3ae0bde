#include "sat/guarded_cadical.hpp"

#include <mutex>
#include <string>

namespace qcn::sat {

GuardedCadical::GuardedCadical(const std::vector<std::pair<const char*, int>>& options) {
  static std::mutex static_tables;
  const std::scoped_lock lock(static_tables);
  solver_ = std::make_unique<CaDiCaL::Solver>();
  // A build without messages lacks these options, and has no need of them.
  solver_->set("quiet", 1);
  solver_->set("profile", 0);
  for (const auto& [name, value] : options) {
    if (!solver_->set(name, value)) throw std::logic_error(std::string("CaDiCaL has no option ") + name);
  }
}

}  // namespace qcn::sat
