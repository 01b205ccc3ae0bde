#include <cmath>
#include <string_view>

#include "base/text/json_writer.hpp"
#include "library/results/statements.hpp"
#include "qcn/json.hpp"

namespace qcn {
namespace {

void write_agreement(const Agreement& agreement, JsonWriter& json) {
  json.key("precision")
      .real(agreement.precision)
      .key("recall")
      .real(agreement.recall)
      .key("f1")
      .real(agreement.f1);
  for (const auto& [side, counts] : {std::pair("gold", agreement.gold), {"system", agreement.system}}) {
    json.key(side).begin_object();
    for (const auto& [key, count] : {std::pair("links", counts.links),
                                     {"verified", counts.verified},
                                     {"inconsistent", counts.inconsistent},
                                     {"dropped", counts.dropped}})
      json.key(key).integer(static_cast<std::int64_t>(count));
    json.end_object();
  }
}

void write_unverified(std::string_view side, const Network& network,
                      const std::vector<UnverifiedLink>& errors, const Network& other, JsonWriter& json) {
  for (const UnverifiedLink& error : errors) {
    const Constraint link = network.constraint(error.id);
    json.begin_object().key("side").string(side).key("id").integer(static_cast<std::int64_t>(error.id));
    json.key("line")
        .integer(static_cast<std::int64_t>(network.line(error.id)))
        .key("text")
        .string(network.text(error.id));
    json.key("from").string(link.from).key("relations").strings(link.relations).key("to").string(link.to);
    Statements(other).write_each(error.against,
                                 json.key("contradicted").boolean(error.is_contradicted).key("against"));
    json.key("reason").strings(error.reason).end_object();
  }
}

}  // namespace

std::string to_json(const std::vector<Network>& gold, const std::vector<Network>& system,
                    const Evaluation& result) {
  const Network absent;
  JsonWriter json;
  write_agreement(result, json.begin_object());
  json.key("proven").boolean(result.proven).key("seconds").real(std::round(result.seconds * 1e6) / 1e6);
  json.key("documents").begin_array();
  for (const DocumentAgreement& document : result.documents) {
    write_agreement(document, json.begin_object().key("name").string(document.name));
    const Network& own_gold = document.gold_index ? gold.at(*document.gold_index) : absent;
    const Network& own_system = document.system_index ? system.at(*document.system_index) : absent;
    if (result.has_errors) {
      write_unverified("system", own_system, document.system_errors, own_gold,
                       json.key("errors").begin_array());
      write_unverified("gold", own_gold, document.gold_errors, own_system, json);
      json.end_array();
    }
    json.end_object();
  }
  return json.end_array().end_object().take();
}

}  // namespace qcn
