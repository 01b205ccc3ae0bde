#include "files/typed/everyday_words.hpp"

#include "base/text/text.hpp"
#include "files/dates/date_forms.hpp"

namespace qcn {

void EverydayWords::look_at_relation(std::string_view relation, const QcnToken& last) {
  if (relation == "overlaps") lines_with_overlaps_.push_back(lines_->line_number());
  if ((relation.ends_with("not before") || relation.ends_with("not after")) &&
      relation.find(" or ") == std::string_view::npos) {
    lines_with_not_before_.push_back(lines_->line_number());
    // "not before @2025" is everyday wording by itself.
    if (last.source.starts_with('@')) note_sentence();
  }
  if (is_among(relation, "starts begins ends finishes") && last.kind == QcnToken::Kind::word &&
      is_among(
          lower_case(last.value),
          "yesterday today tonight tomorrow now monday tuesday wednesday thursday friday saturday sunday"))
    notices_->tell(
        NoticeKind::remark, lines_->place(),
        "{} is just a name, and '{}' Allen's relation; for a day, write it as in 'starts on @2025-06-30'",
        in_quotes(last.value), relation);
  // Genealogists write b, d and m before a date for born, died and married.
  if (last.source.starts_with('@') && is_among(relation, "b d m") && calendar::is_marked_date(last.value))
    notices_->tell(NoticeKind::assumption, lines_->place(),
                   "'{}' is read as Allen's letter for {}; spell that out if so, and otherwise write 'starts "
                   "in' or 'ends in'",
                   relation,
                   relation == "b"   ? "before"
                   : relation == "d" ? "during"
                                     : "meets");
}

void EverydayWords::look_at_comment(const QcnToken& last) const {
  const std::string_view rest(last.source.end(), lines_->line().end());
  if (last.kind == QcnToken::Kind::word && rest.size() > 2 && rest.starts_with(" #") &&
      parse_unsigned(trimmed(rest.substr(2))) && is_digit(rest[2]))
    notices_->tell(NoticeKind::passed_over, lines_->place(),
                   "{} is a comment; if it is part of the name, put that in quotes",
                   in_quotes(trimmed(rest)));
}

void EverydayWords::end_network() {
  if (has_sentences_) {
    for (const std::size_t line : lines_with_overlaps_)
      notices_->tell(NoticeKind::remark, {lines_->name(), line},
                     "'overlaps' says that the first starts first and ends first; write {{overlaps}} if so, "
                     "and otherwise 'shares time with'");
    for (const std::size_t line : lines_with_not_before_)
      notices_->tell(NoticeKind::remark, {lines_->name(), line},
                     "this rules out only that all of the first is on that side; 'starts no earlier than' "
                     "and 'ends no later than' say more");
  }
  *this = {*lines_, *notices_};
}

}  // namespace qcn
