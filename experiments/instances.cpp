#include "experiments/instances.hpp"

#include <fmt/format.h>

#include "base/utility/random.hpp"
#include "files/exchange/csp.hpp"
#include "files/formats/input_file.hpp"

namespace qcn {

Instances::Instances(Plan& plan, const Notify& notify) : seed_(plan.seed) {
  ReadOptions options{.notify = notify};
  if (!plan.calculus.empty()) options.calculus = load_calculus(plan.calculus, {.notify = notify});
  for (std::size_t index = 0; index < plan.rows.size(); ++index) {
    PlanRow& row = plan.rows[index];
    if (row.file.empty()) {
      const CalculusPtr calculus = (options.calculus ? *options.calculus : Calculus()).data();
      generators_.emplace(index, Generator({row.model, calculus, row.variables, row.density, row.label_size,
                                            row.random_edges},
                                           notify));
      continue;
    }
    const std::vector<NetworkData>& networks = files_[index] = read_networks(row.file, options);
    std::uint64_t hash = 0;
    for (const NetworkData& network : networks) hash = stable_hash(to_csp(network), hash);
    row.fingerprint = fmt::format("{:016x}", hash);
    row.file_networks = networks.size();
  }
}

NetworkData Instances::get(InstanceId id) const {
  return files_.contains(id.row) ? files_.at(id.row)[id.index]
                                 : generators_.at(id.row).generate(seed_, id.index);
}

}  // namespace qcn
