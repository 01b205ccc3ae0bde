#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <typeindex>

namespace qcn {

// Look-up tables derived from an immutable owner: each type is built on first use,
// then shared by all threads.
class LazyTables {
 public:
  template <class Table, class... Sources>
  const Table& get(const Sources&... sources) const {
    const std::scoped_lock lock(mutex_);
    std::shared_ptr<const void>& table = tables_[typeid(Table)];
    if (!table) table = std::make_shared<const Table>(sources...);
    return *static_cast<const Table*>(table.get());
  }

 private:
  mutable std::recursive_mutex mutex_;  // one table may be built from another
  mutable std::map<std::type_index, std::shared_ptr<const void>> tables_;
};

}  // namespace qcn
