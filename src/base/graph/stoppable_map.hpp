#pragma once

#include <boost/property_map/property_map.hpp>
#include <cstdint>

#include "base/errors/stop.hpp"

namespace qcn {

// The array in which a Boost.Graph algorithm leaves its result. Those algorithms cannot be asked to end
// early, and writing a result is the only time that they call our code. So each write checks the Stop, which
// throws if the work is to end.
template <class Key, class IndexOf>
struct StoppableMap {
  using key_type = Key;
  using value_type = std::uint32_t;
  using reference = std::uint32_t;
  using category = boost::read_write_property_map_tag;

  std::uint32_t* values;
  IndexOf index_of;
  const Stop* stop;

  friend std::uint32_t get(const StoppableMap& map, const Key& key) { return map.values[map.index_of(key)]; }
  friend void put(const StoppableMap& map, const Key& key, std::uint32_t value) {
    map.stop->check_sometimes(map.index_of(key));
    map.values[map.index_of(key)] = value;
  }
};

}  // namespace qcn
