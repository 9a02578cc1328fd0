#pragma once

#include <string_view>
#include <vector>

#include "audit/claim.hpp"

namespace sataudit::audit {

// All that can be named on the command line. Each lookup throws Error, with the nearest name.
struct Catalogue {
  std::vector<Paper> papers;
  std::vector<Algorithm> controls;

  std::vector<const Algorithm*> algorithms() const;
  const Algorithm& algorithm(std::string_view name) const;
  const Paper& paper(std::string_view name) const;
  const Claim& claim(std::string_view id) const;
  // Null for a control.
  const Paper* paper_of(std::string_view algorithm) const;
  // Null unless the target is a paper's algorithm and has a theory.
  std::shared_ptr<const Theory> theory_of(const Target& target) const;
};

}  // namespace sataudit::audit
