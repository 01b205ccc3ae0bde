#include "operations/evaluate/pairing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <set>
#include <string_view>

#include "base/errors/error.hpp"
#include "base/text/network_name.hpp"
#include "base/text/text.hpp"
#include "base/text/unicode.hpp"
#include "files/formats/folder.hpp"
#include "qcn/when.hpp"

namespace qcn::evaluation {
namespace {

// Pairs items by one key after another. A key that is empty, or that two items of a side share, pairs
// nothing.
class Pairer {
 public:
  // The side is 0 or 1.
  using KeyOf = std::function<std::string(std::size_t side, std::size_t item)>;
  using MayPair = std::function<bool(std::size_t first, std::size_t second)>;

  Pairer(std::size_t first_count, std::size_t second_count)
      : partners_{Partners(first_count), Partners(second_count)} {}

  void pair_by(const KeyOf& key_of, const MayPair& may_pair = {}) {
    const TextMap<std::optional<std::size_t>> firsts = unpaired_by_key(0, key_of);
    if (firsts.empty()) return;
    for (const auto& [key, second] : unpaired_by_key(1, key_of)) {
      const auto found = firsts.find(key);
      const std::optional<std::size_t> first = found == firsts.end() ? std::nullopt : found->second;
      if (!first || !second || (may_pair && !may_pair(*first, *second))) continue;
      partners_[0][*first] = second;
      partners_[1][*second] = first;
    }
  }

  [[nodiscard]] const Partners& partners() const { return partners_[0]; }

 private:
  [[nodiscard]] TextMap<std::optional<std::size_t>> unpaired_by_key(std::size_t side,
                                                                    const KeyOf& key_of) const {
    TextMap<std::optional<std::size_t>> items;
    for (std::size_t item = 0; item < partners_[side].size(); ++item) {
      if (partners_[side][item]) continue;
      const auto [entry, is_new] = items.try_emplace(key_of(side, item), item);
      if (!is_new) entry->second.reset();
    }
    items.erase("");
    return items;
  }

  std::array<Partners, 2> partners_;
};

bool is_unnamed(const Network& network) {
  return network.name().empty() || network.name() == default_network_name(network.file());
}

// Is this one file, or one list, whose networks are known only by their order?
bool has_only_an_order(const std::vector<Network>& side) {
  return std::ranges::all_of(
      side, [&](const Network& each) { return is_unnamed(each) && each.file() == side[0].file(); });
}

void require_distinct_names(const std::vector<Network>& side, std::string_view which) {
  std::set<std::string_view> names;
  for (const Network& network : side) {
    if (!names.insert(network.name()).second)
      throw Error({network.file()},
                  fmt::format("the {} side has two documents named {}, so they cannot be paired by name",
                              which, in_quotes(network.name())));
  }
}

bool is_timeml_id(std::string_view text) {
  const std::size_t digits = text.find_first_of("0123456789");
  return digits != std::string_view::npos && is_among(text.substr(0, digits), "e ei t tmx") &&
         parse_unsigned(text.substr(digits));
}

}  // namespace

Partners inverse(const Partners& partners, std::size_t count) {
  Partners back(count);
  for (std::size_t item = 0; item < partners.size(); ++item) {
    if (const std::optional<std::size_t> partner = partners[item]) back[*partner] = item;
  }
  return back;
}

Partners pair_documents(const std::vector<Network>& gold, const std::vector<Network>& system) {
  const std::array sides{&gold, &system};
  Pairer pairer(gold.size(), system.size());
  const bool goes_by_order = gold.size() == 1 ? has_only_an_order(gold) || has_only_an_order(system)
                                              : has_only_an_order(gold) && has_only_an_order(system);
  if (gold.size() == system.size() && goes_by_order) {
    pairer.pair_by([](std::size_t /*side*/, std::size_t item) { return std::to_string(item); });
    return pairer.partners();
  }
  require_distinct_names(gold, "gold");
  require_distinct_names(system, "system");
  const auto name_at = [&](std::size_t side, std::size_t item) {
    const std::string& name = (*sides[side])[item].name();
    return is_utf8(name) ? composed(name) : name;
  };
  pairer.pair_by(name_at);
  pairer.pair_by([&](std::size_t side, std::size_t item) { return without_extensions(name_at(side, item)); });
  return pairer.partners();
}

Annotation annotation_of(const NetworkData& network, Variable variable) {
  const std::vector<Annotation>& known = network.provenance.annotations;
  if (variable < known.size() && !known[variable].id.empty()) return known[variable];
  const std::string name = composed(network.variables.name(variable));
  const std::size_t bracket = name.rfind(" (");
  if (bracket == std::string::npos || !name.ends_with(')')) return {name, ""};
  const std::string id = name.substr(bracket + 2, name.size() - bracket - 3);
  return is_timeml_id(id) ? Annotation{id, "", false, name.substr(0, bracket)} : Annotation{name, ""};
}

Partners pair_variables(const NetworkData& gold, const NetworkData& system) {
  const std::array variables{&gold.variables, &system.variables};
  std::array<std::vector<Annotation>, 2> ids;
  for (Variable variable = 0; variable < gold.variables.size(); ++variable)
    ids[0].push_back(annotation_of(gold, variable));
  for (Variable variable = 0; variable < system.variables.size(); ++variable)
    ids[1].push_back(annotation_of(system, variable));
  // Each system numbers instances in its own way, so one id may be of two events.
  const auto may_be_one = [&](std::size_t first, std::size_t second) {
    return ids[0][first].event.empty() || ids[1][second].event.empty() ||
           ids[0][first].event == ids[1][second].event;
  };
  Pairer pairer(ids[0].size(), ids[1].size());
  pairer.pair_by(
      [&](std::size_t side, std::size_t item) {
        return composed(variables[side]->name(static_cast<Variable>(item)));
      },
      may_be_one);
  pairer.pair_by(
      [&](std::size_t side, std::size_t item) {
        return ids[side][item].is_only_instance ? ids[side][item].event : ids[side][item].id;
      },
      may_be_one);
  pairer.pair_by([&](std::size_t side, std::size_t item) { return ids[side][item].id; }, may_be_one);
  pairer.pair_by([&](std::size_t side, std::size_t item) {
    const auto variable = static_cast<Variable>(item);
    return variables[side]->is_date(variable) ? format_date(variables[side]->date(variable)) : "";
  });
  return pairer.partners();
}

}  // namespace qcn::evaluation
