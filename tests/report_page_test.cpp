#include <gmock/gmock.h>

#include "helpers/files.hpp"
#include "support/text.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// Opens the network's page in Chromium, and gives the value of a script's last expression.
std::string in_browser(const std::string& network, const std::string& script) {
  const Scratch scratch;
  run_qcn({"report", "-", "--output", scratch.path("page.html")}, network);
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
            "|must: meets|must: before then must: met-by||may: before, meets");
}

TEST(ReportPage, ShowsConflictAndRepairWithNamesAsText) {
  const std::string name = "\"</script><img src=x onerror=alert(1)>\"";
  EXPECT_EQ(in_browser(name + " before b [weight=2]\nb before " + name, R"(
    document.querySelector('.row').click();
    const count = (selector) => document.querySelectorAll(selector).length;
    return [count('img'), count('svg path'), count('.dropped p'), count('.bar'), document.querySelector('.row .name').textContent.length];)"),
            "0,2,1,2,37");
}

TEST(ReportPage, NeedsNoOtherFileAndTakesOneNetwork) {
  const std::string page = run_qcn({"report", source_path("examples/island.qcn"), "--output", "-"}).output;
  EXPECT_THAT(page, HasSubstr("castle"));
  EXPECT_THAT(page, testing::Not(testing::ContainsRegex("https?:|src=|href=")));
  const Scratch scratch;
  EXPECT_EQ(run_qcn({"report", "-", "--output", scratch.path("p.html")}, "1\n.\n1\n.\n").exit_code, 2);
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
}

}  // namespace
}  // namespace qcn::test
