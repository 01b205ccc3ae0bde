#pragma once

#include <memory>
#include <string>
#include <utility>

#include "qcn/error.hpp"

namespace qcn {

class CalculusData;

// The index of a base relation in its calculus.
using BaseRelation = unsigned;

// A binary qualitative calculus. It never changes, and copies share their tables.
class Calculus {
 public:
  // Allen's Interval Algebra.
  Calculus();
  // With no move, none is ever empty.
  Calculus(const Calculus& other) = default;
  Calculus& operator=(const Calculus& other) = default;

  [[nodiscard]] const std::string& name() const;
  // The number of base relations.
  [[nodiscard]] unsigned size() const;
  [[nodiscard]] const std::string& relation_name(BaseRelation relation) const;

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

// "allen", "point", "rcc8", "rcc5", "cd", or the path of a .spec file.
Calculus load_calculus(const std::string& name_or_path, const CalculusOptions& options = {});

}  // namespace qcn
