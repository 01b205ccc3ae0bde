#include "qcn/check.hpp"

#include <utility>

#include "model/network/answering.hpp"
#include "proof/checker/checker.hpp"

namespace qcn {
namespace {

std::string why_it_may_be_stale(const NetworkData& network) {
  std::string reading = network.provenance.earlier_reading;
  if (const std::optional<Variable> variable = network.variables.respelled())
    reading = "took two Unicode spellings of " + in_quotes(network.variables.name(*variable)) +
              " for two variables";
  // No earlier release had amounts.
  if (reading.empty() || network.has_gaps()) return "";
  return "; qcn 0.1 " + reading + ", so a certificate of that version is for another network: solve it again";
}

}  // namespace

class CertificateReader::State {
 public:
  // `open(stop)` gives the source, which then stops as the current call says.
  template <class Open>
  explicit State(Open open) : source_(open(polled_)) {
    source_.append_more = [this, read = source_.append_more](std::string& bytes) {
      return outside([&] { return read(bytes); });
    };
  }

  CheckResult check_next(const NetworkData& network, bool is_last, const Control& control) {
    CheckResult result;
    if (!std::exchange(accepted_so_far_, false)) {
      result.reason = "an earlier section was not accepted, or was the last";
      return result;
    }
    stop_ = Stop().watched_by([this, callers = Stop(control)] {
      outside([&] {
        callers.check();
        return true;
      });
    });
    answering(result, [&] {
      try {
        result.verdict = proven_verdict(network, is_last);
        result.accepted = true;
      } catch (const checker::Rejection& rejection) {
        result.reason = rejection.what() + why_it_may_be_stale(network);
      } catch (const Error& unreadable) {
        if (is_outside_) throw;
        result.reason = unreadable.what();
      }
    });
    accepted_so_far_ = result.accepted && !is_last;
    return result;
  }

 private:
  // What the system or the caller's functions throw is no fault of the certificate.
  template <class Action>
  bool outside(Action action) {
    const bool was_outside = std::exchange(is_outside_, true);
    const bool result = action();
    is_outside_ = was_outside;
    return result;
  }

  Verdict proven_verdict(const NetworkData& network, bool is_last) {
    if (!checker_) checker_.emplace(lines_.emplace(source_), polled_);
    const Verdict verdict = checker_->check_next(network);
    if (is_last) checker_->finish();
    return verdict;
  }

  Stop stop_;  // of the current call
  Stop polled_ = Stop::following(stop_);
  bool is_outside_ = false;
  ByteSource source_;
  std::optional<LineReader> lines_;
  std::optional<checker::Checker> checker_;
  bool accepted_so_far_ = true;
};

CheckResult check(const Network& network, std::string_view certificate, const Control& control) {
  CertificateReader::State state(
      [&](const Stop& stop) { return open_text("<certificate>", std::string(certificate), stop); });
  return state.check_next(network.data(), true, control);
}

CertificateReader::CertificateReader(const std::string& path)
    : state_(std::make_unique<State>([&](const Stop& stop) { return open_file(path, stop); })) {}
CertificateReader::CertificateReader(CertificateReader&& other) noexcept = default;
CertificateReader& CertificateReader::operator=(CertificateReader&& other) noexcept = default;
CertificateReader::~CertificateReader() = default;

CheckResult CertificateReader::check_next(const Network& network, bool is_last, const Control& control) {
  return state_->check_next(network.data(), is_last, control);
}

}  // namespace qcn
