#include "audit/judges/lemma.hpp"

#include "checkers/z3_oracle.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

void LemmaCheck::expect_no_model(const Formula& query, const std::string& exceptions,
                                 const Deadline& deadline) {
  expect(!checkers::z3_model(query, deadline), [&] { return "Z3 finds " + exceptions; });
}

void LemmaCheck::add(const LemmaCheck& other) {
  cases += other.cases;
  if (!exception) exception = other.exception;
}

Ruling ruling_on(const LemmaCheck& check, const std::string& evidence) {
  if (check.exception) return {Verdict::refuted, "It is false: " + *check.exception + "."};
  if (check.cases == 0) return {Verdict::inconclusive, "No case was checked."};
  return {.verdict = Verdict::proved, .evidence = evidence, .range = ProvedRange(evidence)};
}

std::string in_brackets(const Formula& formula) {
  std::vector<std::string> clauses;
  for (const Clause clause : formula) {
    std::vector<std::string> literals;
    for (const Literal literal : clause) literals.push_back(std::to_string(literal.dimacs()));
    clauses.push_back("(" + join(literals, " ") + ")");
  }
  return join(clauses, " ");
}

}  // namespace sataudit::audit
