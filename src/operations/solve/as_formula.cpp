#include "operations/solve/as_formula.hpp"

#include "model/problem/problem.hpp"
#include "solving/engines/sat/network_encoding.hpp"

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
  const Membership membership(network);
  // With each constraint as its own member, the hard ones too are written as clauses of their own.
  const Problem problem(network, Membership::each_apart(network.size()), stop);
  FormulaSink sink;
  const auto encoding = sat::encode_network(problem.pairs(), encodings.at_most_one, sink, stop);
  for (std::size_t index = 0; index < problem.guards().size(); ++index) {
    const auto [edge, constraint] = problem.guards()[index];
    const std::uint32_t member = membership.member_of(constraint);
    sink.group = member == Membership::hard ? 0 : membership.items(member).front() + 1;
    encoding->restrict(problem.pairs().graph.edges[edge], problem.guarded_labels().get(index), sink);
  }
  return std::move(sink.formula);
}

}  // namespace qcn
