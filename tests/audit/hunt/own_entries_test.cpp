#include "audit/hunt/own_entries.hpp"

#include "audit/hunt/hunt.hpp"
#include "evidence/archive.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

class HuntsEntries : public testing::Test {
 protected:
  static evidence::Finding with_clauses(int clauses, const std::string& origin) {
    Formula formula(1, {{-1}});
    while (std::ssize(formula) < clauses) formula.add({Literal(1)});
    return {.target = "dpll",
            .formula = formula,
            .certificate = evidence::certify(formula),
            .origin = origin};
  }

  std::vector<std::size_t> sizes() const {
    std::vector<std::size_t> found;
    for (const auto& folder : evidence::list_entries(here.path()))
      found.push_back(evidence::load_entry(folder).formula.size());
    return found;
  }

  Workspace here;
  Target target = algorithm("dpll");
  audit::Options options{.archive = here.path()};
  audit::Runner runner{target, options};
};

TEST_F(HuntsEntries, GoWhenBeatenUnlessTheyAreAnotherRuns) {
  evidence::store(here.path(), with_clauses(6, "case 1"));
  audit::OwnEntries entries(runner, {});
  entries.replace_by({with_clauses(6, "case 1")});
  evidence::store(here.path(), with_clauses(5, "another shard"));
  entries.replace_by({with_clauses(5, "case 2")});
  entries.replace_by({with_clauses(4, "case 3")});
  EXPECT_THAT(sizes(), testing::ElementsAre(4, 5, 6));
  entries.replace_by({with_clauses(3, "case 4")});
  EXPECT_THAT(sizes(), testing::ElementsAre(3, 5, 6));
  audit::OwnEntries(runner, {with_clauses(3, "case 4")}).replace_by({with_clauses(2, "case 5")});
  EXPECT_THAT(sizes(), testing::ElementsAre(2, 5, 6));
}

TEST_F(HuntsEntries, AreKeptWhenMemoryRunsOut) {
  class Wasteful : public Solver {
   public:
    Traits traits() const override { return {}; }
    Outcome solve(const Formula& formula, const sataudit::Run& /*run*/) const override {
      if (formula.variables() > 6) throw std::bad_alloc();
      return {.answer = Answer::sat};
    }
  };
  target.solver = std::make_shared<Wasteful>();
  const audit::Result result = audit::hunt(target, {options, 5000});
  EXPECT_THAT(result.warnings, testing::ElementsAre("the hunt ended early: out of memory"));
  EXPECT_EQ(sizes().size(), result.findings.size());
  EXPECT_FALSE(result.findings.empty());
}

}  // namespace
}  // namespace sataudit::tests
