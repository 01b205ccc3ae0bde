#include "files/tables/document_names.hpp"

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

void DocumentNames::note(const std::string& name, const Location& where, Notices& notices) {
  std::string plain = case_folded(name);
  std::erase_if(plain, is_space);
  if (plain.ends_with('.')) plain.pop_back();
  if (hashes_.insert(TextHash()(plain)).second) return;
  notices.tell(NoticeKind::assumption, where,
               "the document {} differs from an earlier one only in case, spacing or a point, but is a "
               "network of its own",
               in_quotes(name));
}

}  // namespace qcn
