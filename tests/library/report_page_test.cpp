#include <gmock/gmock.h>

#include "base/text/text.hpp"
#include "helpers/files.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// Opens the network's page in Chromium, and gives the value of a script's last expression.
std::string in_browser(const std::string& network, const std::string& script,
                       const std::string& option = "--quiet") {
  const Scratch scratch;
  run_qcn({"report", "-", "--output", scratch.path("page.html"), option}, network);
  const std::string page =
      scratch.write("page.html", read_text(scratch.path("page.html")) +
                                     "<script>document.body.textContent = '[[' + (() => {" + script +
                                     "})() + ']]';</script>");
  const std::string shown =
      Process({"chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
               "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + scratch.path("profile"),
               "--dump-dom", "file://" + page})
          .wait()
          .output;
  const std::size_t start = shown.find("<body>[[");
  return start == std::string::npos ? "the script failed"
                                    : shown.substr(start + 8, shown.rfind("]]") - start - 8);
}

TEST(ReportPage, PickingByMouseAndKeyboardShowsWhatMustAndMayHold) {
  EXPECT_EQ(in_browser("a meets b\nb {before, meets} c", R"(
    const answers = () => [...document.querySelectorAll('.answer')].map((cell) => cell.textContent).join('|');
    document.querySelector('.row').click();
    const clicked = answers();
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowDown'}));
    return clicked + ' then ' + answers();)"),
            "|b is met by a|c is after a then a meets b||c is after or is met by b");
}

TEST(ReportPage, ShowsConflictAndRepairWithNamesAsText) {
  const std::string name = "\"</script><img src=x onerror=alert(1)>\"";
  EXPECT_EQ(in_browser(name + " before b [weight=2]\nb before " + name, R"(
    document.querySelector('.row').click();
    const count = (member) => document.querySelectorAll(member).length;
    return [count('img'), count('main > .conflict path'), count('.dropped p'), count('.bar'), document.querySelector('.row .name').textContent.length];)"),
            "0,2,1,2,37");
}

TEST(ReportPage, KeepsUnrelatedEventsApartAndFadesAndFiltersThem) {
  EXPECT_EQ(in_browser("a during @1793\nb during @1793\nc meets d\nvariable e", R"(
    const count = (member) => document.querySelectorAll(member).length;
    const lefts = [...document.querySelectorAll('.dated .bar')].map((bar) => bar.style.left);
    document.querySelector('.row').click();
    const filter = document.querySelector('input');
    filter.value = 'C';
    filter.dispatchEvent(new Event('input'));
    return [count('h3'), new Set(lefts).size, document.querySelector('.axis').textContent, count('.guide'), count('.dated .room'), count('.unknown'), count('.row:not([hidden])')];)",
                       "--order-only"),
            "3,2,17931794,2,4,4,2");
}

TEST(ReportPage, IsToScaleAndCountsWhatTheUserWrote) {
  EXPECT_EQ(in_browser("name,start,end\nRepublic,509 BC,27 BC\nEmpire,27 BC,AD 214\n", R"(
    const widths = [...document.querySelectorAll('.bar')].map((bar) => bar.getBoundingClientRect().width);
    return [(widths[0] / widths[1]).toFixed(1), document.querySelector('.tick').textContent,
            document.querySelector('.hint').textContent];)"),
            "2.0,500 BC,2 events with 4 dates in the calculus allen.");
}

TEST(ReportPage, ShowsAConflictForEachDroppedLinkWithNoLineAcrossAText) {
  EXPECT_EQ(in_browser("a < b [weight=5]\nb < c [weight=5]\nc < \"a long name\" [weight=2]\nx < x\n\"a long "
                       "name\" < a\nc m a",
                       R"(
    document.querySelectorAll('details').forEach((each) => { each.open = true; });
    const boxes = (root, member) => [...root.querySelectorAll(member)].map((each) => each.getBoundingClientRect());
    const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return [...document.querySelectorAll('details')].map((each) => each.querySelectorAll('.cut').length + '/' + each.querySelectorAll('path').length + '/' +
        boxes(each, 'text').filter((text) => boxes(each, 'path, line, polygon').some((shape) => touch(text, shape))).length);)"),
            "1/1/0,1/4/0,1/3/0");
}

TEST(ReportPage, NeedsNoOtherFileAndHasAnIndexForManyNetworks) {
  const std::string page = run_qcn({"report", source_path("examples/island.qcn"), "--output", "-"}).output;
  EXPECT_THAT(page, HasSubstr("castle"));
  EXPECT_THAT(page, testing::Not(testing::ContainsRegex("https?:|src=|href=")));
  EXPECT_EQ(in_browser("doc,from,relation,to\none,a,<,b\ntwo,c,m,d\ntwo,e,m,e", R"(
    const links = [...document.querySelectorAll('.index a')];
    const last = document.querySelector(links[1].getAttribute('href'));
    last.querySelector('.row').click();
    return [...links.map((link) => link.textContent), last.querySelector('.verdict').textContent, last.querySelectorAll('.answer')[1].textContent];)"),
            "one,two,inconsistent,d is met by c");
}

}  // namespace
}  // namespace qcn::test
