#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "base/input/descriptor.hpp"

namespace qcn {

// Writes every byte or throws an Error that names `name`.
void write_all(int descriptor, std::string_view bytes, const std::string& name);

// Standard output ("-"), or a file that appears whole at finish() or not at all.
class Output {
 public:
  explicit Output(const std::string& path = "-");
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void write(std::string_view text);
  void flush();
  void finish();

 private:
  void open_draft(mode_t mode);

  std::string name_;
  std::string final_path_;
  std::string draft_path_;   // empty when writing in place, as to a pipe or a device
  bool is_unnamed_ = false;  // the draft gets its name only at finish()
  std::unique_ptr<Descriptor> file_;
  std::string buffer_;
};

void write_file(const std::string& path, std::string_view text);

}  // namespace qcn
