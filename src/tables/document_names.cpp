#include "tables/document_names.hpp"

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace qcn {

void DocumentNames::note(const std::string& name, const Location& where, const Notify& notify) {
  std::string plain = case_folded(name);
  std::erase_if(plain, is_space);
  if (plain.ends_with('.')) plain.pop_back();
  if (hashes_.insert(TextHash()(plain)).second || ++warnings_ > 10) return;
  tell(notify,
       located(
           where,
           "the document " + in_quotes(name) +
               " differs from an earlier one only in case, spacing or a point, but is a network of its own"));
}

}  // namespace qcn
