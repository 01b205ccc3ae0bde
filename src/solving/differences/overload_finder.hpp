#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "solving/differences/cliques.hpp"
#include "solving/differences/rising_times.hpp"

namespace qcn::differences {

// Adds up the lengths of intervals that share no time. Without this, a search would try all their orders to
// see that they do not fit.
template <class Weight>
class OverloadFinder {
 public:
  OverloadFinder(const TheoryJob& job, Point reference, const RisingTimes<Weight>& heads,
                 const RisingTimes<Weight>& tails)
      : job_(job),
        heads_(&heads),
        tails_(&tails),
        unit_(job.wants_proof ? static_cast<Weight>(job.system->units.steps) : 1),
        found_{reference} {}

  // Finds the cliques and the lengths among the statements that are in force.
  void begin_question() {
    if (std::exchange(has_begun_, true) && job_.encoding->members == nullptr) return;
    const auto is_on = [&](Literal enabler) { return job_.assignment->is_true(enabler); };
    std::vector<Apart> aparts = job_.system->aparts;
    std::erase_if(aparts,
                  [&](const Apart& apart) { return !is_on(job_.encoding->enabler_of(apart.statement)); });
    cliques_ = find_cliques(aparts, job_.encoding->point_count / 2);
    lengths_.assign(job_.encoding->point_count / 2, {0, 0, Encoding::probe_arc});
    for (ArcId id = 1; id < job_.encoding->first_decided_arc; ++id) {
      const auto& [arc, enabler, is_its_meaning] = job_.encoding->arcs[id];
      if (arc.from % 2 == 0 && arc.to == arc.from + 1 && is_on(enabler) &&
          arc.weight > lengths_[arc.from / 2].weight)
        lengths_[arc.from / 2] = {static_cast<Weight>(arc.weight), arc.to, id};
    }
  }

  // Each step of the rest of the search earns a little time for this one.
  void earn(std::size_t steps) { credit_ += static_cast<std::int64_t>(steps); }

  const Overload* find(bool is_thorough) {
    constexpr std::int64_t reward = 20;
    for (std::size_t tried = 0; tried < cliques_.size() && (is_thorough || credit_ > 0); ++tried) {
      const Clique& clique = cliques_[next_ %= cliques_.size()];
      const auto cost = static_cast<std::int64_t>(clique.variables.size() * clique.variables.size());
      if (is_overloaded(clique)) {
        credit_ += reward * cost * std::ssize(cliques_);
        return &found_;
      }
      credit_ -= is_thorough ? 0 : cost;
      ++next_;
    }
    return nullptr;
  }

 private:
  struct Bounded {
    Weight head;
    Weight length;
    Weight tail;
    std::uint32_t place;  // in the clique
  };

  [[nodiscard]] Weight rounded(Weight weight) const {
    return unit_ == 1 ? weight : static_cast<Weight>(floor_quotient(weight, unit_)) * unit_;
  }

  bool is_overloaded(const Clique& clique) {
    tasks_.clear();
    for (std::uint32_t place = 0; place < clique.variables.size(); ++place) {
      const Variable variable = clique.variables[place];
      const Bounded task{rounded((*heads_)[2 * variable]), rounded(lengths_[variable].weight),
                         rounded((*tails_)[2 * variable + 1]), place};
      if (is_reachable(task.head) && is_reachable(task.tail) && task.length > 0) tasks_.push_back(task);
    }
    std::ranges::sort(tasks_, std::greater(),
                      [](const Bounded& task) { return std::pair(task.head, task.place); });
    for (const Bounded& last : tasks_) {
      Weight sum = last.tail;
      for (std::size_t count = 0; count < tasks_.size(); ++count) {
        if (tasks_[count].tail < last.tail) continue;
        sum += tasks_[count].length;
        if (tasks_[count].head + sum <= 0) continue;
        explain(clique, std::span(tasks_).first(count + 1), unit_ - sum, last.tail);
        return true;
      }
    }
    return false;
  }

  void explain(const Clique& clique, std::span<const Bounded> candidates, Weight head, Weight tail) {
    found_.head = head;
    found_.tail = tail;
    found_.tasks.clear();
    found_.enablers.clear();
    for (const Bounded& task : candidates) {
      if (task.tail < tail) continue;
      const Variable variable = clique.variables[task.place];
      Overload::Task& told = found_.tasks.emplace_back(Overload::Task{lengths_[variable].arc, task.length});
      heads_->append_path(2 * variable, head, told.before);
      std::ranges::reverse(told.before);
      tails_->append_path(2 * variable + 1, tail, told.after);
      for (const Bounded* other = candidates.data(); other != &task; ++other) {
        if (other->tail >= tail)
          found_.enablers.push_back(job_.encoding->enabler_of(clique.statement(task.place, other->place)));
      }
    }
  }

  TheoryJob job_;
  const RisingTimes<Weight>* heads_;
  const RisingTimes<Weight>* tails_;
  Weight unit_;
  Overload found_;
  bool has_begun_ = false;
  std::vector<Clique> cliques_;
  std::vector<Link<Weight>> lengths_;  // by variable
  std::vector<Bounded> tasks_;
  std::size_t next_ = 0;
  std::int64_t credit_ = 0;
};

}  // namespace qcn::differences
