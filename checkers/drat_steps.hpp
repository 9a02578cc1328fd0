// The rule of DRAT (Wetzler, Heule and Hunt, "DRAT-trim"). A clause follows if making its literals
// false leads to a conflict by unit propagation; or if that holds of each of its resolvents on its
// first literal. As in drat-trim, a clause that has forced a value stays when it is deleted.
//
// DPR (Heule, Kiesl and Biere, "Short Proofs Without New Variables") is more general. A step may
// give a witness: values that satisfy its clause. With the clause false, unit propagation must show
// that the witness spoils no other clause. In DRAT the witness is the first literal alone.
#pragma once

#include <algorithm>
#include <unordered_map>

#include "checkers/proof_steps.hpp"

namespace sataudit::checkers {

class DratSteps {
 public:
  bool refuted() const { return refuted_; }

  void make_room(std::size_t literals) {
    is_true_.resize(literals);
    watchers_.resize(literals);
  }

  // Adds a clause, and makes the literals that it forces true permanently.
  void assume(Codes clause) {
    const auto index = static_cast<std::uint32_t>(clauses_.size());
    by_content_.emplace(key_of(clause), index);
    const auto open =
        std::partition(clause.begin(), clause.end(), [&](Code each) { return !is_false(each); }) -
        clause.begin();
    for (std::size_t i = 0; i < 2 && clause.size() >= 2; ++i)
      watchers_[clause[i]].push_back({index, clause[1 - i]});
    clauses_.push_back(clause);
    if (open == 1 && !is_true(clause[0])) set(clause[0]);
    refuted_ = refuted_ || open == 0 || !propagate();
  }

  // The clause holds the first literal of the witness.
  bool derive(const Codes& clause, const Codes& witness, const ProofStep& /*step*/) {
    const std::size_t settled = trail_.size();
    const bool follows =
        conflicts_if_false(clause, {}) || (!witness.empty() && spoils_no_clause(witness));
    undo_to(settled);
    if (follows) assume(clause);
    return follows;
  }

  // Returns whether the clause was there.
  bool remove(const Codes& clause, const ProofStep& /*step*/) {
    for (auto [at, end] = by_content_.equal_range(key_of(clause)); at != end; ++at) {
      Codes& stored = clauses_[at->second];
      if (!std::ranges::is_permutation(stored, clause)) continue;
      if (std::ranges::count_if(stored, [&](Code each) { return !is_false(each); }) > 1) {
        stored = {};
        by_content_.erase(at);
      }
      return true;
    }
    return false;
  }

 private:
  // A clause is looked at only when one of its first two literals becomes false.
  struct Watcher {
    std::uint32_t clause;
    Code other;  // one of its literals: if that is true, the clause is satisfied
  };

  // A hash that does not depend on the order of the literals.
  static std::uint64_t key_of(const Codes& clause) {
    std::uint64_t key = 0;
    for (const std::uint64_t code : clause)
      key += (code + 1) * (code * 0x9e3779b97f4a7c15 >> 29 | 1);
    return key;
  }

  bool is_true(Code code) const { return is_true_[code] != 0; }
  bool is_false(Code code) const { return is_true(code ^ 1); }

  void set(Code code) {
    is_true_[code] = 1;
    trail_.push_back(code);
  }

  void undo_to(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) is_true_[trail_.back()] = 0;
    propagated_ = size;
  }

  static bool has(const Codes& codes, Code code) { return std::ranges::count(codes, code) > 0; }

  // Leaves out the literals that the witness makes false.
  bool conflicts_if_false(const Codes& clause, const Codes& witness) {
    for (const Code code : clause) {
      if (has(witness, code ^ 1) || is_false(code)) continue;
      if (is_true(code)) return true;
      set(code ^ 1);
    }
    return !propagate();
  }

  // The new clause's literals are already false, so only what the witness leaves of each other
  // clause remains to be assumed.
  bool spoils_no_clause(const Codes& witness) {
    const auto is_set = [&](Code each) { return has(witness, each); };
    const auto is_cleared = [&](Code each) { return has(witness, each ^ 1); };
    if (std::ranges::any_of(witness, is_cleared)) return false;
    return std::ranges::all_of(clauses_, [&](const Codes& other) {
      if (std::ranges::none_of(other, is_cleared) || std::ranges::any_of(other, is_set))
        return true;
      const std::size_t before = trail_.size();
      const bool follows = conflicts_if_false(other, witness);
      undo_to(before);
      return follows;
    });
  }

  // Returns false on a conflict.
  bool propagate() {
    while (propagated_ < trail_.size()) {
      const Code falsified = trail_[propagated_++] ^ 1;
      std::vector<Watcher>& list = watchers_[falsified];
      for (std::size_t i = 0; i < list.size();) {
        if (is_true(list[i].other)) {
          ++i;
          continue;
        }
        Codes& clause = clauses_[list[i].clause];
        if (!clause.empty()) {  // else it has been deleted
          if (clause[0] == falsified) std::swap(clause[0], clause[1]);
          list[i].other = clause[0];
          const auto spare = is_true(clause[0])
                                 ? clause.end()
                                 : std::find_if(clause.begin() + 2, clause.end(),
                                                [&](Code each) { return !is_false(each); });
          if (spare == clause.end()) {
            if (is_false(clause[0])) return false;
            if (!is_true(clause[0])) set(clause[0]);
            ++i;
            continue;
          }
          std::swap(clause[1], *spare);
          watchers_[clause[1]].push_back(list[i]);
        }
        list[i] = list.back();
        list.pop_back();
      }
    }
    return true;
  }

  std::vector<Codes> clauses_;
  std::unordered_multimap<std::uint64_t, std::uint32_t> by_content_;
  std::vector<std::vector<Watcher>> watchers_;  // by literal
  std::vector<char> is_true_;                   // by literal
  Codes trail_;                                 // the true literals
  std::size_t propagated_ = 0;
  bool refuted_ = false;
};

}  // namespace sataudit::checkers
