#pragma once

#include "qcn/report.hpp"

namespace qcn {

Report make_html_page(const Network& network, const ReportOptions& options, const Control& control);

}  // namespace qcn
