#include <set>

#include "checkers/z3_oracle.hpp"
#include "cnf/canonical.hpp"
#include "search/generate/cases.hpp"
#include "search/generate/generators.hpp"
#include "search/generate/work/parts.hpp"
#include "solver/cadical.hpp"
#include "solver/oracle.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::tests {
namespace {

using search::Purpose;

TEST(Cases, KeepToTheFormAndTheSizeInAnyOrder) {
  for (const Form form : {Form::cnf, Form::three, Form::exact_three, Form::two}) {
    for (const int most : {3, 9, 200}) {
      const search::Cases cases(7, form, most, {});
      for (std::uint64_t index = 600; index-- > 0;) {
        const Formula formula = cases.make(index);
        ASSERT_TRUE(has_form(formula, form) && formula.variables() <= most) << index;
        ASSERT_EQ(formula, search::Cases(7, form, most, {}).make(index));
      }
    }
  }
}

TEST(Families, EachSmallOneButPlantedSparseAndSymmetricGivesBothAnswers) {
  for (const search::Family& family : search::small_families()) {
    Random random(1);
    int satisfiable = 0;
    for (int draw = 0; draw < 100; ++draw)
      satisfiable += is_satisfiable(family.generate(random, 16)) ? 1 : 0;
    EXPECT_EQ(satisfiable == 100, family.name == "planted" || family.name == "sparse")
        << family.name;
    EXPECT_EQ(satisfiable == 0, family.name == "symmetric") << family.name;
  }
}

TEST(Cases, HaveTheirPlannedSizeAfterConversion) {
  const search::Cases cases(1, Form::exact_three, 100'000, {}, true);
  for (std::uint64_t index = 0; index < 400; ++index) {
    const int planned = cases.plan(index).variables;
    ASSERT_LE(cases.make(index).variables(), std::max(4, planned + planned / 8 + 3)) << index;
    ASSERT_TRUE(index > 40 || planned <= 24) << index;
  }
}

TEST(Families, HaveTheAnswersThatTheyAreConstructedFor) {
  for (const search::Family& family : search::families()) {
    if (family.construct == nullptr) continue;
    Random random(2);
    std::array<int, 2> answers{};
    for (int draw = 0; draw < 80; ++draw) {
      const int most = family.purpose == Purpose::work
                           ? 250
                           : std::min(family.most, family.purpose == Purpose::width ? 20 : 60);
      const search::Generated made =
          family.construct(random, draw < 12 ? draw + 1 : random.between(family.least, most));
      const bool satisfiable = is_satisfiable(made.formula, Oracle::quick);
      ASSERT_EQ(made.satisfiable.value_or(satisfiable), satisfiable) << family.name << " " << draw;
      ++answers.at(satisfiable ? 1 : 0);
    }
    EXPECT_GE(answers[0], family.purpose == Purpose::width ? 80 : 15) << family.name;
    EXPECT_GE(answers[1], family.purpose == Purpose::width ? 0 : 25) << family.name;
  }
}

TEST(Families, OfWorkNeedHundredsOfConflicts) {
  for (const search::Family& family : search::families()) {
    if (family.purpose != Purpose::work) continue;
    Random random(3);
    int hard = 0;
    for (int draw = 0; draw < 12; ++draw)
      hard += solve_with_cadical(family.generate(random, 1000), {.conflicts = 300}).answer ==
              Answer::unknown;
    EXPECT_GE(hard, 4) << family.name;
  }
}

TEST(Families, OfSizeGoPastTheEdges) {
  const auto largest = [](const char* name, const auto& measure) {
    const search::Family& family = search::find_family(name);
    Random random(1);
    std::size_t most = 0;
    for (int draw = 0; draw < 8; ++draw)
      most = std::max<std::size_t>(most, measure(family.generate(random, family.reach)));
    return most;
  };
  const auto widest = [](const Formula& formula) {
    return std::ranges::max(formula, {}, &Clause::size).size();
  };
  EXPECT_GT(largest("high-numbers", highest_variable), 100'000U);
  EXPECT_GT(largest("blocks", [](const Formula& each) { return used_variables(each).size(); }),
            100'000U);
  EXPECT_GT(largest("crowd", [](const Formula& each) { return each.size(); }), 100'000U);
  EXPECT_GT(largest("long-clause", widest), 4096U);
  EXPECT_GT(largest("hub",
                    [](const Formula& each) {
                      return std::ranges::count(each.literals(), 1, &Literal::variable);
                    }),
            65'536U);
}

TEST(Redundancy, KeepsTheAnswerAndAddsClauses) {
  Random random(4);
  int grown = 0;
  for (int draw = 0; draw < 400; ++draw) {
    const Formula formula = search::uniform_formula(random, 8, 40);
    const Formula padded = search::with_redundancy(formula, 30, random);
    ASSERT_EQ(checkers::z3_satisfiable(padded), is_satisfiable(formula)) << draw;
    ASSERT_LE(padded.variables(), 30);
    grown += padded.size() > formula.size();
  }
  EXPECT_GT(grown, 300);
}

// The edges within `radius` steps of the vertex.
std::size_t edges_near(const search::Incidence& graph, std::size_t vertex, int radius) {
  std::set<Literal> reached(graph[vertex].begin(), graph[vertex].end());
  for (int step = 1; step < radius; ++step) {
    const std::set<Literal> before = reached;
    for (const auto& edges : graph) {
      if (std::ranges::any_of(edges, [&](Literal each) { return before.contains(each); }))
        reached.insert(edges.begin(), edges.end());
    }
  }
  return reached.size();
}

// The only cubic graphs of these sizes without a cycle below 5 and 6 are Petersen's and Heawood's.
TEST(ExpandingGraph, IsTheCageWhereThereIsOne) {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    Random random(seed);
    const search::Incidence petersen = search::expanding_graph(random, 10, 3);
    const search::Incidence heawood = search::expanding_graph(random, 14, 3);
    for (std::size_t v = 0; v < 10; ++v) EXPECT_EQ(edges_near(petersen, v, 3), 15U) << seed;
    for (std::size_t v = 0; v < 14; ++v) EXPECT_EQ(edges_near(heawood, v, 3), 21U) << seed;
  }
}

// A slow solver may meet a rung only once, so no draw of it may be an easier formula.
TEST(Families, GirthAlwaysTakesTheBestGraphAndRunnerUpNever) {
  const auto shapes = [](const char* name, int variables) {
    std::set<std::uint64_t> hashes;
    Random random(5);
    for (int draw = 0; draw < 12; ++draw)
      hashes.insert(
          canonicalise(search::find_family(name).generate(random, variables)).formula.hash());
    return hashes;
  };
  for (const int variables : {9, 12, 15, 21}) {
    const std::set<std::uint64_t> best = shapes("girth", variables);
    ASSERT_EQ(best.size(), 1U) << variables;
    EXPECT_FALSE(shapes("runner-up", variables).contains(*best.begin())) << variables;
  }
}

}  // namespace
}  // namespace sataudit::tests
