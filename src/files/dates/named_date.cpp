#include "files/dates/named_date.hpp"

#include "files/dates/date_reader.hpp"
#include "model/network/time_kinds.hpp"

namespace qcn {

Variable declare_date(NetworkData& network, std::string_view name) {
  require_intervals(network);
  Notices unheard;
  const std::optional<calendar::ParsedDate> date =
      calendar::DateReader({}, unheard).read(name.substr(name.starts_with('@') ? 1 : 0), {});
  if (!date) throw Error(in_quotes(name) + " is no date such as @1789-07-14");
  return declare_stretch(network, name, date->stretch);
}

}  // namespace qcn
