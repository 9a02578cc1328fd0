// The smallest findings of each kind that a hunt has so far.
#pragma once

#include <vector>

#include "audit/examine/case.hpp"

namespace sataudit::audit {

// Keeps, for each kind of fault of a built-in algorithm, every finding that no other beats on both
// variables and clauses. For any other solver it keeps only the one with the fewest calls, and then
// clauses.
class BestFindings {
 public:
  // Crashes with different messages or places are of different kinds, and so are faults that need a
  // feature.
  struct Kind {
    Fault fault;
    std::string signature;
    Features needs;
    std::vector<std::string> layout;
    std::string place;

    bool matches(const Kind& other) const;
  };

  bool has(const Kind& kind) const;
  // Whether a finding on this case could be kept.
  bool wants(const Kind& kind, const Case& input) const;
  // Whether no finding, not even a flaky one, is as small.
  bool improves(const Kind& kind, const Case& input) const;
  // Returns whether it is kept.
  bool add(evidence::Finding finding);

  // Those that need no feature first; then by fault, then fewest clauses first.
  const std::vector<evidence::Finding>& findings() const { return findings_; }

 private:
  bool has_room_for(const Kind& kind) const;

  std::vector<evidence::Finding> findings_;
};

}  // namespace sataudit::audit
