#include <optional>
#include <tuple>
#include <utility>

#include "base/text/qcn_spelling.hpp"
#include "programs/python/bindings.hpp"
#include "programs/python/questions.hpp"

namespace qcn::python {
namespace {

struct GuardedReasoner {
  Reasoner reasoner;
  bool is_in_use = false;  // read and written under the GIL
};

// A Reasoner is for one call at a time, and Python could start another from a thread or a callback.
class Use {
 public:
  explicit Use(GuardedReasoner& guarded) : guarded_(&guarded) {
    if (std::exchange(guarded.is_in_use, true)) throw Error("the reasoner is in use by another call");
  }
  Use(const Use&) = delete;
  Use& operator=(const Use&) = delete;
  ~Use() { guarded_->is_in_use = false; }

  Reasoner& operator*() const { return guarded_->reasoner; }
  Reasoner* operator->() const { return &guarded_->reasoner; }

 private:
  GuardedReasoner* guarded_;
};

}  // namespace

void bind_reasoner(py::module_& module) {
  py::class_<GuardedReasoner> bound(module, "Reasoner");
  bound.def(py::init([](const SharedNetwork& network) { return GuardedReasoner{Reasoner(*network)}; }))
      .def("add",
           [](GuardedReasoner& self, const Statement& statement, const std::vector<std::string>& dates) {
             const Use use(self);
             const std::uint64_t id = add_statement(*use, statement, dates);
             std::optional<Gap> gap = use->gap(ConstraintId{id});
             if (gap) std::tie(gap->from, gap->to) = std::pair(qcn_name(gap->from), qcn_name(gap->to));
             return std::tuple(id, statement_of(*use, ConstraintId{id}),
                               gap ? gap_sentence(*gap) : qcn_statement(use->constraint(ConstraintId{id})));
           })
      .def("retract", [](GuardedReasoner& self, std::uint64_t id) { Use(self)->retract(ConstraintId{id}); })
      .def("add_instant",
           [](GuardedReasoner& self, const std::string& name) { Use(self)->add_instant(name); })
      .def("add_date", [](GuardedReasoner& self, const std::string& name) { Use(self)->add_date(name); })
      .def("network", [](GuardedReasoner& self) { return SharedNetwork(Use(self)->network()); });
  bind_questions<Use>(bound);
}

}  // namespace qcn::python
