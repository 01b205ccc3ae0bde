#pragma once

#include <memory>

#include "base/errors/stop.hpp"
#include "proof/checker/step.hpp"

namespace qcn::checker {

// Checks the steps for one network. Both take() and conclude() throw a Rejection if the proof fails.
class Section {
 public:
  Section() = default;
  Section(const Section&) = delete;
  Section& operator=(const Section&) = delete;
  virtual ~Section() = default;

  virtual void take(std::string_view kind, Step& step) = 0;
  // Do the steps together prove the verdict?
  virtual void conclude() const = 0;
};

// The network must outlive the section that each of these makes.
std::unique_ptr<Section> timeline_section(const NetworkData& network);
std::unique_ptr<Section> scenario_section(const NetworkData& network, const Stop& stop);
std::unique_ptr<Section> elimination_section(const NetworkData& network, const Stop& stop);
std::unique_ptr<Section> refutation_section(const NetworkData& network);
std::unique_ptr<Section> case_section(const NetworkData& network);
// For a network with instants or dates. `open` is refutation_section or case_section.
std::unique_ptr<Section> dated_refutation_section(const NetworkData& network,
                                                  std::unique_ptr<Section> (*open)(const NetworkData&));

// These two are for a network with gaps.
std::unique_ptr<Section> times_section(const NetworkData& network);
std::unique_ptr<Section> difference_section(const NetworkData& network);

}  // namespace qcn::checker
