// An algorithm of the kind that papers propose, with one claim: resolve clauses, keep the
// resolvents of at most two literals, and answer "satisfiable" unless the empty clause appears.
#include <sataudit/paper.hpp>

#include <iostream>
#include <set>

namespace {

using namespace sataudit;
using LiteralSet = std::set<Literal>;

// Nothing unless the two clash on exactly one variable.
std::optional<LiteralSet> resolvent(const LiteralSet& a, const LiteralSet& b) {
  LiteralSet result = a;
  int clashes = 0;
  for (const Literal literal : b) {
    if (result.erase(~literal) == 1) {
      ++clashes;
    } else {
      result.insert(literal);
    }
  }
  return clashes == 1 ? std::optional(result) : std::nullopt;
}

class NarrowResolution : public Solver {
 public:
  Traits traits() const override { return {.form = Form::three, .hunt_variables = 6}; }

  Outcome solve(const Formula& formula, const Run& run) const override {
    std::vector<LiteralSet> clauses;
    for (const Clause clause : formula) clauses.emplace_back(clause.begin(), clause.end());
    std::set<LiteralSet> known(clauses.begin(), clauses.end());
    Outcome outcome;
    for (std::size_t i = 0; i < clauses.size() && !known.contains({}); ++i) {
      run.deadline.check();
      outcome.counters.add("pairs", i);
      for (std::size_t j = 0; j < i; ++j) {
        const auto next = resolvent(clauses[i], clauses[j]);
        if (next && next->size() <= 2 && known.insert(*next).second) clauses.push_back(*next);
      }
    }
    outcome.answer = known.contains({}) ? Answer::unsat : Answer::sat;
    return outcome;
  }
};

audit::Paper paper() {
  const Algorithm algorithm{
      "narrow-resolution", "resolution up to width two", {}, [](const Parameters&) {
        return std::make_shared<NarrowResolution>();
      }};
  const audit::Claim claim{
      .id = "narrow.decides",
      .where = "Theorem 1",
      .statement = "Every unsatisfiable 3-CNF formula yields the empty clause.",
      .judge = [algorithm](const audit::Context& context) {
        return audit::judge_never(algorithm.target(), Fault::wrong_sat, context, 2000);
      }};
  return {.name = "narrow",
          .author = "An example",
          .title = "Narrow resolution decides 3-SAT",
          .main_claim = claim.id,
          .algorithms = {algorithm},
          .claims = {claim}};
}

}  // namespace

int main() try {
  const audit::Paper example = paper();
  std::vector<audit::Judged> claims{{&example, &example.claims.front()}};
  audit::judge_claims(claims, {});
  std::cout << report::audit_text(claims, true);
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 2;
}
