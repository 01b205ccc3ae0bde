#pragma once

#include <cstdint>
#include <vector>

#include "files/vocabulary/vocabulary.hpp"

namespace qcn {

// How the names of one typed network are used, which shows where two spellings are one name, and where a name
// has probably swallowed a word.
class TypedNames {
 public:
  struct Use {
    bool is_quoted = false;
    bool starts_line = false;
    bool is_in_prose = false;  // in a line that has a word such as "is", or a full stop
  };

  void note(Variable variable, Use use, std::size_t line);

  // Notes words such as "the end of term" that were read as an endpoint. They must not turn out to be a name
  // too.
  void note_endpoint(std::string words, std::size_t line) { endpoints_.emplace_back(std::move(words), line); }

  // Call this at the end of the network. It makes one variable of "The ditch" and "the ditch".
  void finish(Draft& draft, const std::string& file, Notices& notices) const;

 private:
  struct Uses {
    std::uint32_t first_line = 0;
    std::uint32_t count = 0;
    bool is_ever_quoted = false;
    bool always_starts_line = true;
    bool is_ever_in_prose = false;
  };

  [[nodiscard]] std::optional<Variable> without_capital(Variable variable, const Variables& variables) const;
  void tell_of_held_names(const Variables& variables, const std::vector<Variable>& merged,
                          const std::string& file, Notices& notices) const;

  std::vector<std::pair<std::string, std::size_t>> endpoints_;
  std::vector<Uses> uses_;  // by variable
};

}  // namespace qcn
