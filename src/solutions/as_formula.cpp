#include "solutions/as_formula.hpp"

#include "engines/sat/network_encoding.hpp"
#include "problem/loose_network.hpp"

namespace qcn {
namespace {

struct FormulaSink final : sat::ClauseSink {
  Formula formula{{}, true};
  std::uint32_t group = 0;
  sat::Literal variable_count = 0;

  sat::Literal new_variable() override { return ++variable_count; }
  void add_clause(std::span<const sat::Literal> clause) override {
    formula.clauses.push_back({{clause.begin(), clause.end()}, group});
  }
};

}  // namespace

Formula as_formula(const NetworkData& network, const Encodings& encodings, const Stop& stop) {
  const Members members(network);
  const LooseNetwork loose(network, members, stop);
  FormulaSink sink;
  const auto encoding = sat::encode_network(loose.universal, encodings.at_most_one, sink, stop);
  for (std::size_t index = 0; index < loose.restrictions.size(); ++index) {
    const auto [edge, member] = loose.restrictions[index];
    sink.group = member == Members::hard ? 0 : members.items(member).front() + 1;
    encoding->restrict(loose.universal.graph.edges[edge], loose.labels.get(index), sink);
  }
  return std::move(sink.formula);
}

}  // namespace qcn
