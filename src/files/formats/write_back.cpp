#include "files/formats/write_back.hpp"

#include <algorithm>

#include "base/input/encoding.hpp"
#include "base/input/json_reader.hpp"

namespace qcn {
namespace {

constexpr std::string_view blanks = " \t";

// Joins cuts that have only blanks between them. A line that would be left blank is cut whole.
std::vector<ByteRange> tidied(std::vector<ByteRange> cuts, std::string_view text) {
  std::erase_if(cuts, [](ByteRange cut) { return cut.begin == cut.end; });
  std::ranges::sort(cuts);
  std::vector<ByteRange> joined;
  for (const ByteRange cut : cuts) {
    if (joined.empty() || text[joined.back().end - 1] == '\n' ||
        text.find_first_not_of(blanks, joined.back().end) < cut.begin) {
      joined.push_back(cut);
    }
    joined.back().end = std::max(joined.back().end, cut.end);
  }
  for (ByteRange& cut : joined) {
    const std::size_t start = cut.begin == 0 ? 0 : text.find_last_not_of(blanks, cut.begin - 1) + 1;
    const std::size_t end = text.find_first_not_of(blanks, cut.end);
    if (text[cut.end - 1] != '\n' && (start == 0 || text[start - 1] == '\n') && text[end] == '\n')
      cut = {start, end + 1};
  }
  return joined;
}

// Walks the file's raw bytes as a LineReader decodes them, to find the raw offset of a place in the decoded
// lines.
class RawCursor {
 public:
  explicit RawCursor(const SourceFile& source) : all_(source.bytes), rest_(all_) {
    const std::string encoding = encoding_of(all_, source.options.encoding);
    is_whole_ = !encoding.empty();
    transcoder_.emplace(is_whole_ ? encoding : declared_code_page(all_).value_or(usual_code_page));
    start_line();
    // A byte-order mark belongs to the file, not to its first line.
    const std::string_view start = rest_;
    if (!is_whole_ && rest_.starts_with("\xEF\xBB\xBF")) {
      rest_.remove_prefix(3);
    } else if (rest_.empty() || take() != "\xEF\xBB\xBF") {
      rest_ = start;
    }
  }

  // Places must be asked for in order, since the cursor only moves forwards.
  std::size_t offset_of(std::size_t line, std::size_t column) {
    for (; line_ < line && !rest_.empty(); ++line_) skip_line();
    while (column_ < column && !rest_.empty()) column_ += with_plain_spaces(take()).size();
    return all_.size() - rest_.size();
  }

 private:
  void start_line() {
    column_ = 0;
    is_utf8_ = !is_whole_ && is_utf8(rest_.substr(0, rest_.find_first_of("\r\n")));
  }

  std::string take() {
    if (!is_utf8_) return transcoder_->take_character(rest_);
    const std::string_view character =
        rest_.substr(0, first_character(rest_).value_or(Character{0, 1}).length);
    rest_.remove_prefix(character.size());
    return std::string(character);
  }

  void skip_line() {
    if (!is_whole_) rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size()));
    std::string last;
    while (!rest_.empty() && last != "\n" && last != "\r") last = take();
    const std::string_view next_line = rest_;
    if (last != "\r" || rest_.empty() || take() != "\n") rest_ = next_line;
    start_line();
  }

  std::string_view all_;
  std::string_view rest_;
  bool is_whole_;  // does one encoding hold for every line?
  std::optional<Transcoder> transcoder_;
  std::size_t line_ = 1;
  std::size_t column_ = 0;
  bool is_utf8_ = false;
};

}  // namespace

std::string without_spans(const SourceFile& source, std::vector<ByteRange> spans) {
  if (spans.empty()) return source.bytes;
  LineReader lines(open_text(source.name, source.bytes), {}, source.options.encoding);
  const WholeText text(lines);
  std::ranges::sort(spans);
  spans.erase(std::unique(spans.begin(), spans.end()), spans.end());
  const Format& format = format_named(source.options.format);
  if (format.cuts != nullptr) spans = format.cuts(text, spans);
  // A table's cuts are not tidied: they are whole rows, or cells of a matrix whose separators must stay.
  if (!format.shown.is_table) spans = tidied(std::move(spans), text.text());
  RawCursor cursor(source);
  const auto raw = [&](std::size_t offset) {
    if (offset == text.text().size()) return source.bytes.size();
    const std::size_t line = text.line_at(offset);
    return cursor.offset_of(line, offset - text.start_of_line(line));
  };
  std::string rest;
  std::size_t kept_from = 0;
  for (const ByteRange cut : spans) {
    rest.append(source.bytes, kept_from, raw(cut.begin) - kept_from);
    kept_from = raw(cut.end);
  }
  return rest.append(source.bytes, kept_from);
}

// Each item is cut with the comma after it. A list's last item has none, so it takes the comma before its run
// of dropped items.
std::vector<ByteRange> json_cuts(const WholeText& whole, const std::vector<ByteRange>& items) {
  const std::string_view text = whole.text();
  std::vector<ByteRange> cuts;
  ByteRange comma_before_run;
  ByteRange last_token;
  auto item = items.begin();
  bool follows_item = false;
  for (std::size_t at = 0, end = 0; at < text.size() && (item != items.end() || follows_item); at = end) {
    end = end_of_json_token(text, at);
    if (is_space(text[at]) || text[at] == '\n' || text[at] == '/') continue;
    if (item != items.end() && item->begin == at) {
      if (cuts.empty() || cuts.back() != last_token)
        comma_before_run = text[last_token.begin] == ',' ? last_token : ByteRange();
      cuts.push_back(*item);
      end = (item++)->end;
      follows_item = true;
    } else if (std::exchange(follows_item, false)) {
      cuts.push_back(text[at] == ',' ? ByteRange{at, end} : comma_before_run);
    }
    last_token = {at, end};
  }
  return cuts;
}

}  // namespace qcn
