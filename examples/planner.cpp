#include <iostream>
#include <qcn/qcn.hpp>

int main() {
  qcn::Reasoner day(qcn::parse_network("breakfast before commute\ncommute meets meeting\n"));

  day.add({.from = "call", .relations = {"during", "finishes"}, .to = "breakfast", .weight = 0.5});
  day.add({.from = "call", .relations = {"after"}, .to = "meeting", .hard = true});
  std::cout << "The day is " << qcn::name_of(day.solve().verdict) << ".\n";

  const qcn::Repair repair = day.repair({}, {.time_limit = 10});
  for (const qcn::ConstraintId id : repair.removed.value()) {
    const qcn::Constraint dropped = day.constraint(id);
    std::cout << "Dropping the link from " << dropped.from << " to " << dropped.to << ".\n";
    day.retract(id);
  }

  const qcn::SolveResult result = day.solve({.want_solution = true, .want_certificate = true});
  const qcn::Extent call = result.solution.value().timeline[day.variable("call")];
  std::cout << "The call can run from " << call.start << " to " << call.end << ".\n";
  return qcn::check(day.network(), result.certificate).accepted ? 0 : 1;
}
