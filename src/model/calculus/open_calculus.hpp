#pragma once

#include <string>

#include "base/errors/error.hpp"
#include "model/calculus/calculus.hpp"
#include "model/calculus/laws.hpp"

namespace qcn {

struct CalculusRequest {
  std::string name_or_path;  // a built-in name, or a .spec file with or without its extension
  std::string relative_to;   // the folder where a relative path starts; empty for the working directory
  bool check_laws = true;
};

CalculusPtr open_calculus(const CalculusRequest& request, const Notify& notify = {});

}  // namespace qcn
