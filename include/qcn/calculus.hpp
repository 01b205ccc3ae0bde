#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "qcn/error.hpp"

namespace qcn {

class CalculusData;

// The index of a base relation in its calculus.
using BaseRelation = unsigned;

// What the variables stand for, where qcn can reason about them by their endpoints.
enum class Domain { intervals, points, other };

struct RelationInfo {
  std::string symbol;  // in table files and .csp
  std::string name;    // in answers
  std::vector<std::string> aliases;
  BaseRelation converse = 0;
  unsigned weight = 1;  // for the static heuristic: a heavier relation constrains less
};

// A set of relations that Refinement can split labels into.
struct ClassInfo {
  std::string name;
  std::size_t size = 0;
};

// A binary qualitative calculus. It never changes, and copies share their tables.
class Calculus {
 public:
  // The default calculus is Allen's Interval Algebra.
  Calculus();
  // There is no move constructor, so that a Calculus is never left empty.
  Calculus(const Calculus& other) = default;
  Calculus& operator=(const Calculus& other) = default;

  [[nodiscard]] const std::string& name() const;
  // The argument with which load_calculus gives this calculus again: a built-in's name, or an absolute path.
  [[nodiscard]] const std::string& source() const;
  // The number of base relations.
  [[nodiscard]] unsigned size() const;
  [[nodiscard]] const std::string& relation_name(BaseRelation relation) const;
  [[nodiscard]] RelationInfo relation(BaseRelation relation) const;
  [[nodiscard]] BaseRelation identity() const;
  // What can hold from x to z, if `first` holds from x to y and `second` from y to z.
  [[nodiscard]] std::vector<BaseRelation> compose(BaseRelation first, BaseRelation second) const;
  [[nodiscard]] Domain domain() const;
  // Does a closed scenario prove consistency? If not, the best verdict is `closed`.
  [[nodiscard]] bool closure_decides() const;
  // The class "base" of the base relations comes first.
  [[nodiscard]] std::vector<ClassInfo> classes() const;

  // For qcn's own use.
  explicit Calculus(std::shared_ptr<const CalculusData> data) : data_(std::move(data)) {}
  [[nodiscard]] const std::shared_ptr<const CalculusData>& data() const { return data_; }

 private:
  std::shared_ptr<const CalculusData> data_;
};

struct CalculusOptions {
  bool check_laws = true;  // refuse tables that break the identity or the converse law
  Notify notify = {};
};

// The names of the built-in calculi, with "allen" first.
std::vector<std::string> builtin_calculi();

// Takes the name of a built-in calculus, or the path of a .spec file.
Calculus load_calculus(const std::string& name_or_path, const CalculusOptions& options = {});

// The first few entries of a table that break a law, and how many there are.
struct Breaches {
  std::vector<Error> examples;
  std::size_t count = 0;
};

struct LawReport {
  // load_calculus refuses a calculus that has any of these. A file that cannot be read counts as one.
  Breaches required;
  Breaches advisory;
};

LawReport check_calculus(const std::string& name_or_path);

}  // namespace qcn
