#include "operations/evaluate/judge.hpp"

#include <algorithm>
#include <optional>

#include "base/utility/sorted_set.hpp"
#include "model/network/time_kinds.hpp"
#include "model/problem/problem.hpp"
#include "operations/subsets/soft_constraints.hpp"
#include "solving/order/convex_closure.hpp"

namespace qcn::evaluation {
namespace {

Standing standing_among(const Relation& possible, const Relation& stated) {
  return possible.within(stated)       ? Standing::implied
         : (possible & stated).empty() ? Standing::contradicted
                                       : Standing::open;
}

// The closure of convex labels is their minimal network. Gives nothing if some label is not convex.
std::optional<Judgement> judge_by_paths(const NetworkData& network, std::span<const Link> links,
                                        const Stop& stop) {
  NetworkData asked = network.select(network.all(), NetworkData::Names::dropped);
  for (const Link& link : links) asked.add({link.from, link.to}, network.calculus->universal());
  const Problem problem(asked, stop);
  if (problem.contradiction()) return Judgement{Verdict::inconsistent, {}};
  if (!order::has_convex_labels(problem)) return std::nullopt;

  // A closure's memory grows with the network's size times the number of vertices that it is asked about.
  constexpr std::size_t links_at_once = 512;
  const PlainLabels labels(network);
  Judgement judgement{Verdict::consistent, {}};
  do {
    const std::span<const Link> batch = links.first(std::min(links.size(), links_at_once));
    std::vector<Vertex> vertices;
    for (const Link& link : batch) {
      if (link.from != link.to)
        vertices.insert(vertices.end(), {problem.vertex(link.from), problem.vertex(link.to)});
    }
    const order::ConvexClosure closure(problem.pairs(), sorted_set(std::move(vertices)), stop);
    if (!closure.is_consistent()) return Judgement{Verdict::inconsistent, {}};
    for (const Link& link : batch) {
      const Relation possible =
          link.from == link.to
              ? Relation::only(network.calculus->identity())
              : labels.from_plain(link.from,
                                  Relation(closure.label(problem.vertex(link.from), problem.vertex(link.to))),
                                  link.to);
      judgement.standings.push_back(standing_among(possible, link.relation));
    }
    links = links.subspan(batch.size());
  } while (!links.empty());
  return judgement;
}

// A link is implied if its complement cannot hold, and contradicted if it cannot hold itself. Each of the two
// is a member, and each solution answers for all the members that hold in it.
Judgement judge_by_search(const NetworkData& network, std::span<const Link> links, bool wants_contradictions,
                          const Stop& stop) {
  NetworkData asked = network.select(network.all(), NetworkData::Names::dropped);
  for (const Link& link : links)
    asked.add({link.from, link.to}, network.calculus->universal() - link.relation);
  for (const Link& link : links.first(wants_contradictions ? links.size() : 0))
    asked.add({link.from, link.to}, link.relation);
  const SoftConstraints soft(asked, Membership::each_apart(asked.size(), network.size()));
  const auto solver = soft.make_solver(Engine::automatic, {.stop = stop, .wants_cores = false});
  if (!solver->check({})) return {Verdict::inconsistent, {}};

  Judgement judgement{soft.verdict_if_satisfiable(), std::vector(links.size(), Standing::open)};
  for (Members unseen = solver->correction(); !unseen.empty();) {
    const Member member = unseen.back();
    unseen.pop_back();
    if (solver->check({member})) {
      unseen = cores::common(unseen, solver->correction());
    } else {
      judgement.standings[member % links.size()] =
          member < links.size() ? Standing::implied : Standing::contradicted;
    }
  }
  return judgement;
}

}  // namespace

Judgement judge(const NetworkData& network, std::span<const Link> links, bool wants_contradictions,
                const Stop& stop) {
  stop.check();
  std::optional<Judgement> by_paths =
      ProblemForm(network).orders_endpoints() ? judge_by_paths(network, links, stop) : std::nullopt;
  Judgement judgement =
      by_paths ? std::move(*by_paths) : judge_by_search(network, links, wants_contradictions, stop);
  judgement.standings.resize(links.size(), Standing::open);
  return judgement;
}

}  // namespace qcn::evaluation
