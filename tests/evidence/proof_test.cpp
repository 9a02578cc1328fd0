#include "evidence/proof.hpp"

#include <set>

#include "search/generate/cases.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

// The strictest reading of LRAT, which is that of drat-trim's lrat-check: each place in a hint that
// is not false counts, so a repeated literal is no unit.
bool refutes_place_by_place(const Formula& formula, const std::string& proof) {
  std::map<std::int64_t, std::vector<std::int64_t>> clauses;
  for (const Clause clause : formula) {
    auto& literals = clauses[std::ssize(clauses) + 1];
    for (const Literal literal : clause) literals.push_back(literal.dimacs());
  }
  for (const std::string_view line : split(trim(proof), '\n')) {
    std::vector<std::int64_t> numbers;
    for (const std::string_view word : split_words(line))
      numbers.push_back(parse_integer(word).value());
    const auto end = std::ranges::find(numbers, 0);
    std::set<std::int64_t> falsified(numbers.begin() + 1, end);
    for (auto hint = end + 1;; ++hint) {
      if (*hint == 0) return false;
      std::vector<std::int64_t> open = clauses.at(*hint);
      std::erase_if(open, [&](std::int64_t each) { return falsified.contains(each); });
      if (open.empty()) break;
      if (open.size() > 1) return false;
      falsified.insert(-open[0]);
    }
    clauses[numbers[0]].assign(numbers.begin() + 1, end);
  }
  return clauses.rbegin()->second.empty();
}

TEST(OurProofs, PassTheStrictestCheckerWhereLiteralsRepeat) {
  const Formula twice =
      parse_dimacs(read_file(test_data("cases/files/repeated-literal.cnf")), "").formula;
  EXPECT_FALSE(refutes_place_by_place(twice, "3 0 1 2 0\n"));
  EXPECT_TRUE(refutes_place_by_place(twice, evidence::certify(twice).proof));
  const search::Cases cases(1, Form::cnf, 30, {});
  Random random(1);
  int proofs = 0;
  for (std::uint64_t index = 0; index < 600; ++index) {
    Formula formula;
    for (const Clause clause : cases.make(index)) {
      for (const Literal literal : clause) {
        for (int copies = random.between(1, 2); copies > 0; --copies)
          formula.push(Literal(3 * literal.dimacs()));
      }
      formula.close();
    }
    const std::string proof = evidence::certify(formula).proof;
    proofs += proof.empty() ? 0 : 1;
    EXPECT_TRUE(proof.empty() || refutes_place_by_place(formula, proof)) << index;
  }
  EXPECT_GT(proofs, 100);
}

}  // namespace
}  // namespace sataudit::tests
