#include "solving/search/messages.hpp"

#include <cstring>
#include <type_traits>

#include "base/errors/error.hpp"
#include "qcn/version.hpp"

namespace qcn::messages {
namespace {

// Reading and writing go through the same transfer() functions, so they cannot differ.
class Archive {
 public:
  Archive() = default;
  explicit Archive(std::string_view input) : input_(input) {}

  [[nodiscard]] bool is_reading() const { return input_.has_value(); }
  std::string take_output() { return std::move(output_); }

  template <class... Values>
  void operator()(Values&... values) {
    (transfer(values), ...);
  }

 private:
  void transfer_bytes(void* data, std::size_t size) {
    if (size == 0) return;
    if (!input_) {
      output_.append(static_cast<const char*>(data), size);
      return;
    }
    require_left(size);
    std::memcpy(data, input_->data(), size);
    input_->remove_prefix(size);
  }

  void require_left(std::size_t size) const {
    if (input_ && size > input_->size()) throw Error("a message from another process is cut short");
  }

  template <class Value>
  void transfer(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      transfer_bytes(&value, sizeof value);
    } else {
      static_assert(std::is_trivially_copyable_v<typename Value::value_type>);
      std::size_t size = value.size();
      transfer(size);
      require_left(size);
      value.resize(size);
      transfer_bytes(value.data(), size * sizeof(typename Value::value_type));
    }
  }

  std::optional<std::string_view> input_;
  std::string output_;
};

// Narrow labels are enough, since only calculi of up to 16 base relations have their searches divided.
void transfer(Archive& archive, RelationList& labels) {
  std::vector<NarrowRelation> narrow;
  for (std::size_t index = 0; index < labels.size(); ++index)
    narrow.push_back(labels.get<NarrowRelation>(index));
  archive(narrow);
  labels = RelationList(NarrowRelation::capacity);
  for (const NarrowRelation label : narrow) labels.push_back(Relation(label));
}

void transfer(Archive& archive, LabelledGraph& pairs) {
  archive(pairs.graph.vertex_count, pairs.graph.edges);
  transfer(archive, pairs.labels);
}

// The message holds all that a search needs of the calculus, so the other machine need not have its files.
void transfer(Archive& archive, std::shared_ptr<const CalculusData>& calculus) {
  CalculusDefinition definition = calculus ? calculus->definition() : CalculusDefinition();
  std::size_t size = definition.bases.size();
  bool is_builtin = calculus && calculus->is_builtin();
  std::vector<NarrowRelation> members;
  if (calculus) {
    for (const Relation& member : calculus->default_class().listed()) members.emplace_back(member);
  }
  archive(definition.name, size, definition.identity, definition.closure_decides, definition.domain,
          is_builtin, members);
  definition.bases.resize(std::min<std::size_t>(size, NarrowRelation::capacity));
  for (BaseRelationInfo& base : definition.bases)
    archive(base.symbol, base.printed_name, base.meaning, base.converse, base.weight);
  transfer(archive, definition.composition);
  if (!archive.is_reading()) return;
  std::ranges::sort(members, std::less());
  if (is_builtin)
    definition.tractable_relations = definition.classes["default"] =
        std::vector<Relation>(members.begin(), members.end());
  calculus = std::make_shared<const CalculusData>(std::move(definition));
}

void transfer(Archive& archive, Job& job) {
  transfer(archive, job.calculus);
  transfer(archive, job.pairs);
  job.pairs.calculus = job.calculus.get();
  archive(job.wants_proof, job.wants_model);
}

void transfer(Archive& archive, Assignment& assignment) {
  archive(assignment.id, assignment.work_between_cuts, assignment.subproblem.exclusions,
          assignment.subproblem.share);
}

void transfer(Archive& /*archive*/, Dismissal& /*dismissal*/) {}

void transfer(Archive& archive, Report& report) {
  archive(report.id, report.outcome, report.progress, report.work, report.counts, report.cut_off.exclusions,
          report.cut_off.share, report.steps, report.model.bases);
  transfer(archive, report.model.scenario);
}

void transfer(Archive& archive, Failure& failure) { archive(failure.what); }

void transfer(Archive& archive, Message& message) {
  std::string sender_version(version);
  std::size_t kind = message.body.index();
  archive(sender_version);
  if (sender_version != version) throw Error("another process runs a different version of qcn");
  archive(message.job, kind);
  const std::array<decltype(message.body), 5> blanks{Job(), Assignment(), Dismissal(), Report(), Failure()};
  if (archive.is_reading()) message.body = blanks.at(kind);
  std::visit([&](auto& body) { transfer(archive, body); }, message.body);
}

}  // namespace

std::string encoded(Message message) {
  Archive archive;
  transfer(archive, message);
  return archive.take_output();
}

Message decoded(std::string_view bytes) {
  Archive archive(bytes);
  Message message;
  transfer(archive, message);
  return message;
}

}  // namespace qcn::messages
