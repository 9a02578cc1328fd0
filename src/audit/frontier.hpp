// The best findings so far.
#pragma once

#include <vector>

#include "evidence/finding.hpp"

namespace sataudit::audit {

class Frontier {
 public:
  // Keeps, for each kind of fault, every finding that no other beats on both variables and clauses;
  // or with `one_each`, only the one with the fewest clauses.
  explicit Frontier(bool one_each) : one_each_(one_each) {}

  bool has(Fault fault) const;
  // Whether a finding on this formula could be kept.
  bool wants(Fault fault, const Formula& formula) const;
  // Whether no finding, not even a flaky one, is as small.
  bool improves(Fault fault, const Formula& formula) const;
  // Returns whether it is kept.
  bool add(evidence::Finding finding);

  // By fault, then fewest clauses first.
  const std::vector<evidence::Finding>& findings() const { return findings_; }

 private:
  bool no_worse(const Formula& a, const Formula& b) const;

  bool one_each_;
  std::vector<evidence::Finding> findings_;
};

}  // namespace sataudit::audit
