#include "cnf/assignment.hpp"

#include <map>

#include "support/random.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::tests {
namespace {

TEST(Assignment, HoldsVariablesOfAnyNumberInAnyOrder) {
  Random random(1);
  std::map<Variable, Literal> expected;
  Assignment assignment;
  for (int i = 0; i < 3000; ++i) {
    const Literal literal((1 << random.between(3, 27)) + random.between(-2, 2), random.coin());
    EXPECT_EQ(assignment.has_value(literal.variable()), expected.contains(literal.variable()));
    assignment.set(literal);
    expected[literal.variable()] = literal;
  }
  Assignment rising;
  std::vector<Literal> literals;
  for (const auto& [variable, literal] : expected) {
    EXPECT_TRUE(assignment.is_true(literal) && assignment.is_false(~literal));
    rising.set(literal);
    literals.push_back(literal);
  }
  EXPECT_EQ(assignment.literals(), literals);
  EXPECT_EQ(assignment, rising);
  EXPECT_EQ(assignment.variables(), literals.back().variable());
}

}  // namespace
}  // namespace sataudit::tests
