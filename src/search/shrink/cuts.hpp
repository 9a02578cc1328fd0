// The coarse part of shrinking: cuts that remove a range of clauses, variables or literals at once.
//
// Delta debugging tries every range of one length before it halves the length, which takes a run
// for each range even when none can go. Here a length doubles after a success and falls after a
// failure, so it soon settles where about one cut in three succeeds. There are several kinds of
// cut, and the next is of the kind that has lately gained most.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "cnf/assignment.hpp"
#include "cnf/form.hpp"
#include "support/deadline.hpp"

namespace sataudit::search {

// Cheap to copy, so that a caller can go back to the state before a cut.
class Cuts {
 public:
  // `attempt` varies where the cuts start. Throws Expired.
  Cuts(const Formula& formula, Form form, int attempt, const Deadline& deadline);

  // The next candidate, or nothing once only single steps are left. It counts as failed unless
  // succeeded() is called next.
  std::optional<Formula> next(const Formula& formula);
  void succeeded(const Formula& before, const Formula& after);

 private:
  enum Kind { delete_clauses, drop_variables, fix_variables, delete_literals, kinds };

  struct Progress {
    double share = 0.5;  // the next cut's length, as a share of the places
    double start = 0;    // where the next cut starts, as such a share
    double yield = 0;    // the share of the formula that a cut has lately removed, on average
    int misses = 0;      // failures in a row of cuts one place long
  };

  std::optional<Formula> cut(Kind kind, const Formula& formula, Progress& progress) const;

  Form form_;
  std::shared_ptr<const Assignment> guide_;  // the values that variables are fixed to
  std::array<Progress, kinds> progress_;
  Kind last_ = delete_clauses;
  Progress before_last_;
};

}  // namespace sataudit::search
