// The rule of LRAT with RAT steps, for solvers' proofs; our own certificates need only lrat.hpp.
// With a new clause's literals false, each hint must leave at most one literal, which becomes true,
// until one leaves none. Failing that, each clause with the negation of the first literal must be
// named by a negative hint, and lead to a conflict in the same way through the hints after it.
#pragma once

#include <algorithm>
#include <unordered_map>

#include "checkers/proof_steps.hpp"

namespace sataudit::checkers {

class LratSteps {
 public:
  bool refuted() const { return refuted_; }
  void make_room(std::size_t literals) { is_true_.resize(literals); }

  // A proof need not repeat an empty clause of the formula.
  void assume(const Codes& clause) {
    live_[static_cast<std::int64_t>(live_.size()) + 1] = clause;
    refuted_ = refuted_ || clause.empty();
  }

  bool derive(const Codes& clause, const Codes& /*witness*/, const ProofStep& step) {
    const bool follows =
        step.id > 0 && (conflicts(clause, UINT32_MAX, step.ids.begin(), step) ||
                        (!clause.empty() && !misled_ && resolvents_follow(clause[0], step)));
    undo_to(0);
    if (follows) live_[step.id] = clause;
    refuted_ = follows && clause.empty();
    return follows;
  }

  // Returns whether all the clauses were there.
  bool remove(const Codes& /*clause*/, const ProofStep& step) {
    bool all = true;
    for (const std::int64_t id : step.ids) all = live_.erase(id) > 0 && all;
    return all;
  }

 private:
  using Hint = std::vector<std::int64_t>::const_iterator;

  void set(Code code) {
    is_true_[code] = 1;
    trail_.push_back(code);
  }

  void undo_to(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) is_true_[trail_.back()] = 0;
  }

  // Makes the clause false, and follows the positive hints from `hint` on.
  bool conflicts(const Codes& clause, Code except, Hint hint, const ProofStep& step) {
    for (const Code code : clause) {
      if (code != except && is_true_[code] != 0) return true;
      if (code != except && is_true_[code ^ 1] == 0) set(code ^ 1);
    }
    const auto is_open = [&](Code each) { return is_true_[each ^ 1] == 0; };
    for (misled_ = false; hint != step.ids.end() && *hint > 0; ++hint) {
      const auto found = live_.find(*hint);
      misled_ = found == live_.end() || std::ranges::count_if(found->second, is_open) > 1;
      if (misled_) return false;
      const auto open = std::ranges::find_if(found->second, is_open);
      if (open == found->second.end()) return true;
      if (is_true_[*open] == 0) set(*open);
    }
    return false;
  }

  bool resolvents_follow(Code pivot, const ProofStep& step) {
    return std::ranges::all_of(live_, [&](const auto& other) {
      if (std::ranges::count(other.second, pivot ^ 1) == 0) return true;
      const auto named = std::ranges::find(step.ids, -other.first);
      const std::size_t before = trail_.size();
      const bool follows =
          conflicts(other.second, pivot ^ 1, named == step.ids.end() ? named : named + 1, step);
      undo_to(before);
      return follows;
    });
  }

  std::unordered_map<std::int64_t, Codes> live_;  // by id
  std::vector<char> is_true_;                     // by literal
  Codes trail_;                                   // the true literals
  bool misled_ = false;  // the last hints named a clause that is not there, or forces nothing
  bool refuted_ = false;
};

}  // namespace sataudit::checkers
