// Run by the build: qcn-manual MAN_PAGE COMPLETION
#include "base/system/output.hpp"
#include "programs/cli/console.hpp"
#include "programs/manual/manual.hpp"

int main(int argc, char** argv) {
  return qcn::cli::run_program(argc, argv,
                               [](const std::vector<std::string>& paths, qcn::cli::Console& /*console*/) {
                                 qcn::write_file(paths.at(0), qcn::cli::man_page());
                                 qcn::write_file(paths.at(1), qcn::cli::bash_completion());
                               });
}
