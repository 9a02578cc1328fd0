// A tuned pass. Clause k is unmarked when, among the active fillings that agree with k, some type
// has none, or two types have none that agree with each other. Two types can disagree only on the
// one or two variables that they share, and k bears on each of them through at most two literals.
// So the clashes are tabulated by the literals that bring them about, and testing k is a few
// look-ups. No clause becomes active again, so a clash is permanent and the tables only grow.
#pragma once

#include "papers/mueller/listing.hpp"

namespace sataudit::papers::mueller {

class Clashes {
 public:
  Clashes(PossibleClauses& clauses, Tuples tuples, const Deadline& deadline);

  static double bytes_for(int variables);

  // Returns whether a clause was unmarked. Throws Expired.
  bool pass();

 private:
  // A condition is a Literal::index() that k holds, or `always`.
  static constexpr std::size_t always = 0;

  void enter(std::size_t type);
  void enter_exclusions(const ClauseType& type, unsigned fillings);
  void enter_projections(const ClauseType& type, unsigned fillings);
  bool clashes(const PossibleClause& k) const;
  std::uint64_t* excluded(std::size_t first, std::size_t second) {
    return &excluded_[(first * conditions_ + second) * words_];
  }

  PossibleClauses& clauses_;
  Tuples tuples_;
  Deadline deadline_;
  std::size_t conditions_;  // rounded up to whole vectors
  std::size_t words_;
  // By two conditions: whether a clause k that meets both is unmarked.
  std::vector<std::uint8_t> fatal_;
  // By two conditions, the lesser first: the set of literals that some type then rules out.
  std::vector<std::uint64_t> excluded_;
  // By a pair of variables: which of its four fillings each type on it allows. The first
  // `conditions_` bytes are by the literal of the type's third variable; as many more, by that
  // variable, are for when k does not hold it.
  std::vector<std::uint8_t> projections_;
};

}  // namespace sataudit::papers::mueller
