#include "library/page/svg.hpp"

#include <fmt/format.h>

#include "base/text/unicode.hpp"
#include "library/page/markup.hpp"

namespace qcn::svg {
namespace {

double width_of_letter(std::string_view letter) {
  const char byte = letter.front();
  if (static_cast<unsigned char>(byte) >= 0xE3) return 13;  // as in Chinese
  if (letter.size() > 1) return case_folded(letter) != letter ? 11 : 7.5;
  if (byte == 'M' || byte == 'W') return 12;
  return is_upper(byte) || byte == 'm' || byte == 'w' ? 10 : 6.8;
}

}  // namespace

double width_of(std::string_view text) {
  double width = 0;
  while (const auto character = first_character(text)) {
    width += width_of_letter(text.substr(0, character->length));
    text.remove_prefix(character->length);
  }
  return width;
}

std::string shortened(std::string text, std::size_t most) {
  if (count_characters(text) <= most) return text;
  std::size_t head = 0;
  std::size_t tail = text.size();
  for (std::size_t kept = 0; kept + 2 < most; kept += 2) {
    for (++head; is_continuation_byte(text[head]);) ++head;
    for (--tail; is_continuation_byte(text[tail]);) --tail;
  }
  return text.replace(head, tail - head, "…");
}

std::string text(double x, double y, std::string_view words, std::string_view attributes) {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\"{}{}>{}</text>\n", x, y, attributes.empty() ? "" : " ",
                     attributes, markup_text(words));
}

std::string paragraph(std::string_view words, double width, double& y, std::string_view attributes) {
  const double x = margin + width_of(words.substr(0, words.find_first_not_of(' ')));
  std::string lines;
  std::string line;
  for (const std::string_view whole : split_words(words)) {
    std::string word(whole);
    for (std::size_t most = count_characters(word); most > 8 && x + width_of(word) > width;)
      word = shortened(std::string(whole), most = most * 7 / 8);
    if (!line.empty() && x + width_of(line) + width_of(word) > width) {
      lines += text(x, y += line_height, line, attributes);
      line.clear();
    }
    line.append(line.empty() ? "" : " ").append(word);
  }
  return line.empty() ? lines : lines + text(x, y += line_height, line, attributes);
}

std::string document(double width, double height, std::string_view title, std::string_view body) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" role="img" fill="#000" font-family="Helvetica, Arial, sans-serif" font-size="12">
<title>{2}</title>
<rect width="{0:.0f}" height="{1:.0f}" fill="#fff"/>
{3}</svg>
)",
      width, height, markup_text(title), body);
}

}  // namespace qcn::svg
