#pragma once

#include <string>

#include "network/answer.hpp"
#include "support/stop.hpp"

namespace qcn {

// It is stopped if any part is not proven.
struct HtmlPage : Answer {
  std::string html;
};

// One page that needs no other file.
// Each of its searches gets `seconds_each`, and then shows its best so far.
HtmlPage make_html_page(const NetworkData& network, const Stop& stop, double seconds_each);

}  // namespace qcn
