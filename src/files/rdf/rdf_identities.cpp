#include "files/rdf/rdf_identities.hpp"

#include <map>
#include <set>

namespace qcn {

std::vector<const Triple*> identities_that_count(const std::vector<Triple>& identities,
                                                 const ResourceTest& is_variable,
                                                 const ResourceTest& has_date) {
  std::map<std::string, std::set<std::string>> neighbours;
  for (const Triple& each : identities) {
    neighbours[each.subject.iri].insert(each.object.iri);
    neighbours[each.object.iri].insert(each.subject.iri);
  }
  std::set<std::string> reached;
  std::vector<std::string> pending;
  for (const auto& [resource, others] : neighbours) {
    if (is_variable(resource)) pending.push_back(*reached.insert(resource).first);
  }
  for (std::size_t next = 0; next < pending.size(); ++next) {
    for (const std::string& other : neighbours[pending[next]]) {
      if (reached.insert(other).second) pending.push_back(other);
    }
  }
  // Remove the dead ends. Removing one may make its neighbour a dead end too.
  while (!pending.empty()) {
    const std::string resource = std::move(pending.back());
    pending.pop_back();
    const std::set<std::string>& others = neighbours[resource];
    if (others.size() > 1 || is_variable(resource) || has_date(resource) || reached.erase(resource) == 0 ||
        others.empty())
      continue;
    pending.push_back(*others.begin());
    neighbours[pending.back()].erase(resource);
  }
  std::vector<const Triple*> counting;
  for (const Triple& each : identities) {
    if (reached.contains(each.subject.iri) && reached.contains(each.object.iri)) counting.push_back(&each);
  }
  return counting;
}

}  // namespace qcn
