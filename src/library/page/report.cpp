#include "qcn/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "library/api/listable.hpp"
#include "library/page/chapter.hpp"
#include "library/page/conflict_picture.hpp"
#include "library/page/markup.hpp"
#include "library/page/page.hpp"
#include "library/page/timeline_figure.hpp"
#include "qcn/error.hpp"

namespace qcn {

Answer ReportBook::add(const Network& network, const ReportOptions& options, const Control& control) {
  require_listable(network);
  const Findings findings = find_out(network, options, control);
  chapters_.push_back({markup_text(network.name()), findings.verdict, chapter_summary(network, findings),
                       chapter_html(network, findings, options.order_only)});
  return findings;
}

std::string ReportBook::html() const {
  if (chapters_.size() == 1)
    return whole_page(fmt::format("{}: {}", chapters_[0].name, name_of(chapters_[0].verdict)),
                      chapters_[0].html);
  const std::string title =
      fmt::format("{} networks, {} inconsistent", chapters_.size(),
                  std::ranges::count(chapters_, Verdict::inconsistent, &Chapter::verdict));
  std::string index = "<h1 id=\"index\">" + title + "</h1>\n<table class=\"index\">\n";
  std::string sections;
  for (std::size_t number = 1; number <= chapters_.size(); ++number) {
    const Chapter& chapter = chapters_[number - 1];
    index += fmt::format(
        R"(<tr><td><a href="#network-{0}">{1}</a></td><td class="verdict {2}">{2}</td><td>{3}</td></tr>)"
        "\n",
        number, chapter.name, name_of(chapter.verdict), chapter.summary);
    sections += fmt::format(
        "<section id=\"network-{}\">\n<a class=\"back\" href=\"#index\">Index</a>\n{}</section>\n", number,
        chapter.html);
  }
  return whole_page(title, index + "</table>\n" + sections);
}

Figure report_figure(const Network& network, const ReportOptions& options, const Control& control) {
  require_listable(network);
  const Findings findings = find_for_figure(network, options, control);
  if (findings.solved && network.calculus().domain() == Domain::other)
    throw Error("a solution in " + printable(network.calculus().name()) +
                " has no timeline to draw; a page can show it");
  return {findings, findings.solved     ? timeline_figure(network, *findings.solved, options.order_only)
                    : findings.conflict ? conflict_figure(network, *findings.conflict)
                                        : ""};
}

Report report_page(const Network& network, const ReportOptions& options, const Control& control) {
  ReportBook book;
  const Answer answer = book.add(network, options, control);
  return {answer, book.html()};
}

}  // namespace qcn
