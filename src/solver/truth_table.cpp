// A block has one bit for each assignment to the first ten variables. The others are counted
// through, and for each of their assignments the clauses that it leaves open narrow the block.
#include "solver/truth_table.hpp"

#include <array>

#include "support/require.hpp"
#include "support/vector_code.hpp"

namespace sataudit {
namespace {

constexpr int block_variables = 10;
using Block = std::array<std::uint64_t, 16>;

// By Literal::index(): the assignments that make the literal true.
constexpr std::array<Block, 2 * (block_variables + 1)> literal_blocks = [] {
  std::array<Block, 2 * (block_variables + 1)> blocks{};
  for (Variable v = 1; v <= block_variables; ++v) {
    for (unsigned row = 0; row < 1024; ++row) {
      blocks[Literal(v, (row >> (v - 1) & 1) != 0).index()][row / 64] |= std::uint64_t{1}
                                                                         << row % 64;
    }
  }
  return blocks;
}();

SATAUDIT_VECTOR_CODE bool block_has_model(const Formula& formula, std::uint32_t upper_values) {
  const Lanes none{};
  Lanes a = ~none;
  Lanes b = a;
  Lanes c = a;
  Lanes d = a;
  for (std::size_t i = 0; i < formula.size(); ++i) {
    Lanes ca = none;
    Lanes cb = none;
    Lanes cc = none;
    Lanes cd = none;
    bool satisfied = false;
    for (const Literal literal : formula[i]) {
      if (const int upper = literal.variable() - block_variables - 1; upper >= 0) {
        satisfied |= ((upper_values >> upper & 1) != 0) == literal.positive();
        continue;
      }
      const auto* rows = lanes_at(literal_blocks[literal.index()].data());
      ca |= rows[0].bits;
      cb |= rows[1].bits;
      cc |= rows[2].bits;
      cd |= rows[3].bits;
    }
    if (satisfied) continue;
    a &= ca;
    b &= cb;
    c &= cc;
    d &= cd;
    const Lanes left = a | b | c | d;
    if ((left[0] | left[1] | left[2] | left[3]) == 0) return false;
  }
  return true;
}

}  // namespace

bool truth_table_satisfiable(const Formula& formula) {
  SATAUDIT_REQUIRE(formula.variables() <= 30);
  const int upper_variables = std::max(0, formula.variables() - block_variables);
  for (std::uint32_t values = 0; values < 1U << upper_variables; ++values) {
    if (block_has_model(formula, values)) return true;
  }
  return false;
}

}  // namespace sataudit
