#include "formats/rdf.hpp"

#include <fmt/core.h>

#include <deque>
#include <map>

#include "calculus/builtin.hpp"
#include "formats/owl_positions.hpp"
#include "formats/triples.hpp"
#include "support/network_name.hpp"

namespace qcn {
namespace {

struct Ontology {
  std::string_view space;
  std::string calculus;
  std::string_view subject;
  std::vector<Triple> triples = {};
};

class RdfParser {
 public:
  explicit RdfParser(const ParserInput& input)
      : input_(input), text_(*input.lines), positions_(input, text_) {
    for_each_triple(text_, [&](const Triple& triple) { take(triple); });
    std::erase_if(ontologies_, [](const Ontology& each) { return each.triples.empty(); });
    const auto is_other_than_asked = [&](const Ontology& each) {
      return input.options->calculus &&
             !meaning_of(relation_of(each.triples.front()), *input.options->calculus->data());
    };
    if (!std::ranges::all_of(ontologies_, is_other_than_asked))
      std::erase_if(ontologies_, is_other_than_asked);
    has_several_ = ontologies_.size() > 1;
    std::vector<std::string> counts;
    for (const auto& [name, count] : passed_over_) counts.push_back(fmt::format("{} {}", count, name));
    if (!counts.empty())
      input.notices->tell(NoticeKind::passed_over, {text_.name()},
                          "these statements may bear on the order, but are not read: {}",
                          joined(counts, ", "));
    if (!ontologies_.empty()) return;
    input.notices->tell(
        NoticeKind::passed_over, {text_.name()},
        "it has no relations of OWL-Time or of GeoSPARQL's RCC8, so it is consistent for want of any");
    ontologies_.push_back({"", "allen", ""});
  }

  std::optional<Draft> next() {
    if (ontologies_.empty()) return std::nullopt;
    const Ontology ontology = std::move(ontologies_.front());
    ontologies_.pop_front();
    Vocabulary vocabulary(text_.name(), *input_.options, *input_.notices);
    vocabulary.declare_calculus(ontology.calculus, {text_.name()});
    Draft draft;
    if (has_several_)
      draft.network.name = fmt::format("{} ({})", default_network_name(text_.name()), ontology.subject);
    variables_.clear();
    for (const Triple& triple : ontology.triples) add(triple, relation_of(triple), vocabulary, draft);
    draft.network.first_attached = draft.network.size();
    for (const Triple& triple : identities_) {
      if (variables_.contains(triple.subject.iri) && variables_.contains(triple.object.iri))
        add(triple, "equals", vocabulary, draft);
    }
    NetworkData network = vocabulary.resolve(std::move(draft)).network;
    positions_.apply(variables_, network);
    return Draft{std::move(network), {}};
  }

 private:
  [[nodiscard]] std::string relation_of(const Triple& triple) const {
    const std::string& predicate = triple.predicate.iri;
    if (predicate.ends_with("#inside>")) return "contains";
    if (!predicate.ends_with("#hasBeginning>") && !predicate.ends_with("#hasEnd>")) return predicate;
    if (positions_.is_instant(triple.subject)) return "equals";
    return predicate.ends_with("#hasEnd>") ? "finished-by" : "started-by";
  }

  void take(const Triple& triple) {
    const std::string& predicate = triple.predicate.iri;
    if (predicate == "<http://www.w3.org/2002/07/owl#sameAs>") identities_.push_back(triple);
    if (predicate.ends_with("-ns#type>") && triple.object.iri.ends_with("www.w3.org/2006/time#Instant>"))
      positions_.note_instant(triple.subject);
    for (Ontology& ontology : ontologies_) {
      const std::size_t at = predicate.find(ontology.space);
      if (at > std::string_view("<https").size()) continue;
      const std::string name =
          predicate.substr(at + ontology.space.size(), predicate.size() - at - ontology.space.size() - 1);
      take_in(ontology, triple, name);
    }
  }

  void take_in(Ontology& ontology, const Triple& triple, const std::string& name) {
    if (ontology.subject == "time") positions_.take(triple, name);
    if (name.starts_with("interval") || name.starts_with("rcc8") ||
        is_among(name, "before after hasBeginning hasEnd inside")) {
      const CalculusPtr calculus = builtin_calculus(ontology.calculus);
      const Location where = text_.locate(triple.offset);
      if (!meaning_of(relation_of(triple), *calculus))
        throw Error(where, "unknown relation " + in_quotes(triple.predicate.written) +
                               suggest_relation(name, *calculus));
      if (triple.object.iri.empty())
        throw Error(where, in_quotes(triple.predicate.written) + " needs a resource, not the literal " +
                               in_quotes(triple.object.written));
      ontology.triples.push_back(triple);
    } else if (is_among(name, "hasInside disjoint notDisjoint equals") || name.starts_with("sf") ||
               name.starts_with("eh")) {
      ++passed_over_[printable(name.substr(0, 40))];
    }
  }

  // It is named as it is first written.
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
    const Span token = triple.object_token;
    input_.add(
        draft, constraint,
        vocabulary.intern(relation, [&](std::string_view /*part*/) { return text_.locate(triple.offset); }),
        joined({variables.name(constraint.from), triple.predicate.written, variables.name(constraint.to)},
               " "),
        text_.line_at(token.end > 0 ? token.begin : triple.offset), text_.span(token.begin, token.end));
  }

  ParserInput input_;
  WholeText text_;
  OwlPositions positions_;
  std::deque<Ontology> ontologies_{{"://www.w3.org/2006/time#", "allen", "time"},
                                   {"://www.opengis.net/ont/geosparql#", "rcc8", "space"}};
  bool has_several_ = false;
  std::vector<Triple> identities_;
  std::map<std::string, std::size_t> passed_over_;
  TextMap<Variable> variables_;  // by IRI
};

}  // namespace

Parser rdf_parser(const ParserInput& input) { return parse_lazily<RdfParser>(input); }

}  // namespace qcn
