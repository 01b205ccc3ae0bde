#pragma once

#include "files/dates/date_reader.hpp"
#include "files/formats/format_table.hpp"
#include "files/vocabulary/vocabulary.hpp"

namespace qcn {

// Gives the variables of a file's networks their kinds, and finds the names that are dates.
class TimeReader {
 public:
  // The options and the notices must outlive this.
  TimeReader(std::string file, const ReadOptions& options, Notices& notices)
      : file_(std::move(file)), options_(&options), notices_(&notices), dates_(options, notices) {}

  void settle(NetworkData& network, const TimeMarks& marks, Naming naming);
  // Tells of constraints that say of an instant what only an interval can do.
  void warn_of_impossible_relations(const NetworkData& network) const;

 private:
  void settle_marked_dates(NetworkData& network, const TimeMarks& marks);
  void find_unmarked_dates(NetworkData& network, bool is_table);
  void count_bare_years(NetworkData& network, const TimeMarks& marks);
  void settle_phrases(NetworkData& network, const TimeMarks& marks);

  std::string file_;
  const ReadOptions* options_;
  Notices* notices_;
  calendar::DateReader dates_;
};

}  // namespace qcn
