// Checks a section "inconsistent" for a network with instants or dates. The steps refute a network of
// intervals alone, which has a solution if the original has one: make each instant an interval that starts
// there and ends after everything else. The dates keep their relations.
#include "proof/checker/meaning.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {
namespace {

class DatedSection final : public Section {
 public:
  DatedSection(const NetworkData& network, std::unique_ptr<Section> (*open)(const NetworkData&))
      : variables_(&network.variables),
        has_gaps_(network.has_gaps()),
        meaning_(*network.calculus),
        plain_(network.name, network.calculus, Variables::numbered(network.variables.size())),
        inner_(open(plain_)) {
    for (ConstraintIndex index = 0; index < network.size(); ++index) {
      const ConstraintData& each = network.constraint(index);
      plain_.add(each, lengthened(variables_->is_instant(each.from), network.relation(index),
                                  variables_->is_instant(each.to)));
    }
  }

  void take(std::string_view kind, Step& step) override {
    if (kind != "d") return inner_->take(kind, step);
    const Variable from = step.variable(plain_);
    const Variable to = step.variable(plain_);
    require(!has_gaps_, "a network with gaps has its dates only in a refutation by differences");
    require(variables_->is_date(from) && variables_->is_date(to), "the calendar relates only dates");
    const auto span_of = [&](Variable date) {
      return Span{variables_->date(date).start, variables_->date(date).end};
    };
    plain_.add({from, to}, Relation::only(meaning_.relation(span_of(from), span_of(to))));
  }

  void conclude() const override { inner_->conclude(); }

 private:
  [[nodiscard]] Relation lengthened(bool is_first_an_instant, const Relation& relation,
                                    bool is_second_an_instant) const {
    if (!is_first_an_instant && !is_second_an_instant) return relation;
    constexpr std::int64_t after_everything = 9;
    Relation result;
    // Try the instant at each place that it can have beside the other variable.
    for (std::int64_t place = 0; place < 5; ++place) {
      const Span first = is_first_an_instant ? Span{place, place} : Span{1, 3};
      const Span second = !is_first_an_instant   ? Span{place, place}
                          : is_second_an_instant ? Span{1, 1}
                                                 : Span{1, 3};
      const auto long_form = [](Span span) {
        return span[0] == span[1] ? Span{span[0], after_everything} : span;
      };
      if (relation.contains(meaning_.relation(first, second)))
        result.insert(meaning_.relation(long_form(first), long_form(second)));
    }
    return result;
  }

  const Variables* variables_;
  bool has_gaps_;
  Meaning meaning_;
  NetworkData plain_;
  std::unique_ptr<Section> inner_;
};

}  // namespace

std::unique_ptr<Section> dated_refutation_section(const NetworkData& network,
                                                  std::unique_ptr<Section> (*open)(const NetworkData&)) {
  return std::make_unique<DatedSection>(network, open);
}

}  // namespace qcn::checker
