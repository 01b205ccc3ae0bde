#include "files/rdf/rdf.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <string_view>

#include "base/text/network_name.hpp"
#include "files/rdf/owl_durations.hpp"
#include "files/rdf/owl_positions.hpp"
#include "files/rdf/rdf_identities.hpp"
#include "files/rdf/rdf_relations.hpp"
#include "files/vocabulary/relation_names.hpp"
#include "model/calculus/builtin.hpp"

namespace qcn {
namespace {

// The statements that make one network.
struct Subject {
  std::string calculus;
  std::string_view name;
  std::vector<Triple> triples = {};
};

class RdfParser {
 public:
  explicit RdfParser(const ParserInput& input)
      : input_(input), text_(*input.lines), positions_(input, text_) {
    for_each_triple(text_, [&](const Triple& triple) { take(triple); });
    const bool has_stamps = positions_.read_dates();
    if (entities_.may_lack_length() || has_stamps) relate_entities();
    if (has_stamps) positions_.compare_stamps(entities_);
    entities_.find_instants();
    // A hasTime statement bears on the order only if its subject is in a relation too.
    for (const Triple& triple : subjects_.front().triples) {
      for (const RdfNode* node : {&triple.subject, &triple.object}) {
        if (timed_things_.erase(node->iri) > 0) pass_over("hasTime");
      }
    }
    // Shapes say nothing of an order in time, so a file about time alone gets no notice of them.
    if (!subjects_.front().triples.empty() && subjects_.back().triples.empty())
      std::erase_if(passed_over_,
                    [](const auto& each) { return is_among(each.first, "asWKT asGML asGeoJSON asKML"); });
    choose_subjects();
    std::vector<std::string> counts;
    for (const auto& [name, count] : passed_over_) counts.push_back(fmt::format("{} {}", count, name));
    if (!counts.empty())
      input.notices->tell(NoticeKind::passed_over, {text_.name()},
                          "these statements may bear on the order, but are not read: {}",
                          joined(counts, ", "));
    if (!subjects_.empty()) return;
    input.notices->tell(NoticeKind::passed_over, {text_.name()},
                        "it has no relations of OWL-Time, CIDOC CRM or GeoSPARQL's RCC8, so it is consistent "
                        "for want of any");
    subjects_.push_back({"allen", ""});
  }

  std::optional<Draft> next() {
    if (subjects_.empty()) return std::nullopt;
    const Subject subject = std::move(subjects_.front());
    subjects_.pop_front();
    Vocabulary vocabulary(text_.name(), *input_.options, *input_.notices);
    vocabulary.declare_calculus(subject.calculus, {text_.name()});
    Draft draft;
    if (has_several_)
      draft.network.name = fmt::format("{} ({})", default_network_name(text_.name()), subject.name);
    variables_.clear();
    for (const Triple& triple : subject.triples) add(triple, relation_of(triple), vocabulary, draft);
    draft.network.provenance.first_attached = draft.network.size();
    std::set<std::string_view> dated =
        identities_.empty() || subject.name != "time" ? std::set<std::string_view>() : positions_.resources();
    for (const std::string_view resource : durations_.resources()) {
      if (subject.name == "time") dated.insert(resource);
    }
    for (const Triple* triple : identities_that_count(
             identities_, [&](const std::string& iri) { return variables_.contains(iri); },
             [&](const std::string& iri) { return dated.contains(iri); }))
      add(*triple, "equals", vocabulary, draft);
    draft = vocabulary.resolve(std::move(draft));
    if (draft.network.calculus->domain() != Domain::intervals) return draft;
    for (const auto& [iri, variable] : variables_) {
      if (entities_.is_instant(iri)) draft.network.variables.set_kind(variable, TimeKind::instant);
    }
    positions_.apply(variables_, entities_, draft.network);
    durations_.apply(variables_, input_, text_, draft.network);
    return draft;
  }

 private:
  void relate_entities() {
    for (const Triple& triple : subjects_.front().triples) {
      const RdfTerm term = term_of(triple.predicate.iri);
      if (term.ontology == Ontology::owl_time) {
        entities_.take_relation(triple, term.name);
      } else {
        entities_.note_proper(triple.subject.iri);
        entities_.note_proper(triple.object.iri);
      }
    }
  }

  // Keeps the subjects that have statements. If the caller's calculus fits just one of two, the other is
  // passed over.
  void choose_subjects() {
    std::erase_if(subjects_, [](const Subject& each) { return each.triples.empty(); });
    const auto is_other_than_asked = [&](const Subject& each) {
      const std::string relation = relation_of(each.triples.front());
      return input_.options->calculus &&
             !meaning_of(relation.substr(0, relation.find(',')), *input_.options->calculus->data());
    };
    if (std::ranges::count_if(subjects_, is_other_than_asked) == 1 && subjects_.size() == 2) {
      const auto other = std::ranges::find_if(subjects_, is_other_than_asked);
      input_.notices->tell(NoticeKind::remark, {text_.name()},
                           "the {} statements about {} are passed over, since they are of another calculus",
                           other->triples.size(), other->name);
      subjects_.erase(other);
    }
    has_several_ = subjects_.size() > 1;
  }

  [[nodiscard]] std::string relation_of(const Triple& triple) {
    const auto [ontology, name] = term_of(triple.predicate.iri);
    if (ontology == Ontology::cidoc_crm) return crm_relation_of(name);
    if (name == "inside") return "contains";
    if (name != "hasBeginning" && name != "hasEnd") return triple.predicate.iri;
    if (entities_.is_instant(triple.subject.iri)) return "equals";
    return name == "hasEnd" ? "finished-by" : "started-by";
  }

  const std::string& crm_relation_of(std::string_view name) {
    const auto known = crm_relations_.find(name);
    return known != crm_relations_.end() ? known->second
                                         : crm_relations_[std::string(name)] = crm_relation(name);
  }

  void take(const Triple& triple) {
    const std::string& predicate = triple.predicate.iri;
    const RdfTerm term = term_of(predicate);
    const bool is_read =
        term.ontology == Ontology::other ? take_general(triple, term.name) : take_known(triple, term);
    if (!is_read && may_bear_on_order(term)) pass_over(term.name);
  }

  // take_general() and take_known() return false for a statement that they do not read.
  bool take_general(const Triple& triple, std::string_view name) {
    const RdfTerm object =
        is_among(name, "type subPropertyOf equivalentProperty") ? term_of(triple.object.iri) : RdfTerm();
    if (object.ontology == Ontology::owl_time && name == "type")
      entities_.take_type(triple.subject.iri, object.name);
    // A user's subproperty or equivalent of a relation states relations too, but only by a reasoning that qcn
    // does not do.
    if (object.ontology != Ontology::other && name != "type" && is_relation(object) &&
        term_of(triple.subject.iri).ontology == Ontology::other)
      pass_over(name);
    if (triple.predicate.iri != "<http://www.w3.org/2002/07/owl#sameAs>" || triple.object.iri.empty())
      return false;
    identities_.push_back(triple);
    entities_.take_identity(triple.subject.iri, triple.object.iri);
    return true;
  }

  bool take_known(const Triple& triple, RdfTerm term) {
    if (term.ontology == Ontology::owl_time) entities_.take(triple, term.name);
    if (term.ontology == Ontology::owl_time && term.name == "hasTime")
      timed_things_.insert(triple.subject.iri);
    if (!is_relation(term))
      return term.ontology == Ontology::owl_time &&
             (durations_.take(triple, term.name) || positions_.take(triple, term.name));
    Subject& subject = term.ontology == Ontology::geosparql ? subjects_.back() : subjects_.front();
    if (term.ontology != Ontology::cidoc_crm && checked_.insert(triple.predicate.iri).second &&
        !meaning_of(relation_of(triple), *builtin_calculus(subject.calculus)))
      throw Error(text_.locate(triple.offset),
                  "unknown relation " + in_quotes(triple.predicate.written) +
                      suggest_relation(term.name, *builtin_calculus(subject.calculus)));
    if (triple.object.iri.empty())
      throw Error(text_.locate(triple.offset), in_quotes(triple.predicate.written) +
                                                   " needs a resource, not the literal " +
                                                   in_quotes(triple.object.written));

    subject.triples.push_back(triple);
    return true;
  }

  bool is_relation(RdfTerm term) {
    if (term.ontology == Ontology::cidoc_crm) return !crm_relation_of(term.name).empty();
    return term.name.starts_with("interval") || term.name.starts_with("rcc8") ||
           is_among(term.name, "before after hasBeginning hasEnd inside");
  }

  void pass_over(std::string_view name) {
    constexpr std::size_t most_named = 20;
    const std::string shown = printable(name.substr(0, 40));
    ++passed_over_[passed_over_.size() < most_named || passed_over_.contains(shown) ? shown
                                                                                    : "with other names"];
  }

  // A variable is named as its resource is first written.
  Variable variable(const RdfNode& node, Variables& variables) {
    const auto [entry, is_new] = variables_.try_emplace(node.iri);
    if (is_new)
      entry->second =
          variables.intern(node.written.empty() || variables.find(node.written) ? node.iri : node.written);
    return entry->second;
  }

  void add(const Triple& triple, const std::string& relation, Vocabulary& vocabulary, Draft& draft) {
    Variables& variables = draft.network.variables;
    const ConstraintData constraint{variable(triple.subject, variables), variable(triple.object, variables)};
    const ByteRange token = triple.object_token;
    input_.add(
        draft, constraint,
        vocabulary.intern(relation, [&](std::string_view /*part*/) { return text_.locate(triple.offset); }),
        joined({variables.name(constraint.from), triple.predicate.written, variables.name(constraint.to)},
               " "),
        text_.line_at(token.end > 0 ? token.begin : triple.offset), text_.span(token.begin, token.end));
  }

  ParserInput input_;
  WholeText text_;
  OwlEntities entities_;
  OwlPositions positions_;
  OwlDurations durations_;
  std::deque<Subject> subjects_{{"allen", "time"}, {"rcc8", "space"}};
  bool has_several_ = false;
  std::vector<Triple> identities_;
  std::set<std::string> timed_things_;
  std::set<std::string> checked_;  // predicates that are known to name a relation
  TextMap<std::string> crm_relations_;
  std::map<std::string, std::size_t> passed_over_;
  TextMap<Variable> variables_;  // by IRI
};

}  // namespace

Parser rdf_parser(const ParserInput& input) { return parse_lazily<RdfParser>(input); }

}  // namespace qcn
