// The encodings and the lemmas on which `minimum` rests, against the algorithms as printed.
#include <gtest/gtest.h>

#include <set>

#include "audit/minimum/known_sizes.hpp"
#include "audit/minimum/methods.hpp"
#include "evidence/proof.hpp"
#include "papers/gubin/filter.hpp"
#include "papers/gubin/paper.hpp"
#include "papers/mueller/listing.hpp"
#include "papers/papers.hpp"
#include "search/generate/generators.hpp"
#include "tests/harness/small_formulas.hpp"

namespace sataudit::papers {
namespace {

using search::ShortClause;
using search::ShortFormula;

Target built_in(const std::string& name, const Settings& settings = {}) {
  return catalogue().algorithm(name).target(settings);
}

// Random formulas near the threshold, and known counterexamples with up to two more clauses.
std::vector<ShortFormula> trial_formulas(int count, int least_width, int most_variables = 7) {
  Random random(1);
  std::vector<ShortFormula> formulas;
  for (int i = 0; i < count; ++i) {
    if (i % 2 == 0) {
      const int n = random.between(4, 5);
      const int clauses = random.between(2 * n, (least_width == 3 ? 7 : 4) * n);
      formulas.push_back(tests::random_short_formula(random, n, clauses, least_width));
      continue;
    }
    const bool seven = most_variables >= 7 && random.coin();
    const Formula known = seven ? tests::fano_formula() : tests::tetrahedron_formula();
    formulas.push_back(search::to_short(search::scrambled(known, random)));
    for (const ShortClause more :
         tests::random_short_formula(random, known.variables(), i / 2 % 3, least_width)) {
      formulas.back().push_back(more);
    }
  }
  return formulas;
}

bool encoding_accepts(const audit::Theory& theory, const ShortFormula& formula) {
  const int variables = search::to_formula(formula).variables();
  ShortFormula candidates = search::all_clauses(variables, theory.least_width, 3);
  // All of them would make a query of millions of clauses. Some unused ones stay.
  std::erase_if(candidates, [&](ShortClause clause) {
    return theory.least_width < 3 && variables > 4 && clause.scope() > 7 &&
           std::ranges::count(formula, clause.scope(), &ShortClause::scope) == 0;
  });
  search::Circuit circuit;
  const search::SymbolicFormula symbolic(circuit, variables, candidates);
  for (const ShortClause clause : candidates) {
    const bool held = std::ranges::count(formula, clause) > 0;
    circuit.require({held ? symbolic.holds(clause) : ~symbolic.holds(clause)});
  }
  theory.require_accepted(symbolic, audit::Encode::every_formula);
  return evidence::certify(circuit.formula()).model.has_value();
}

TEST(Theory, EachEncodingAcceptsWhatThePrintedAlgorithmAccepts) {
  for (const Target& target :
       {built_in("gubin-basic"), built_in("mueller"), built_in("mueller", {{"tuples", "pairs"}})}) {
    const auto theory = catalogue().theory_of(target);
    std::set<std::pair<bool, bool>> kinds;
    for (const ShortFormula& clauses : trial_formulas(24, theory->least_width, 6)) {
      const Formula formula = search::to_formula(clauses);
      const bool accepted = target.solve(formula, {.literal = true}).answer == Answer::sat;
      EXPECT_EQ(encoding_accepts(*theory, clauses), accepted) << target.name;
      kinds.emplace(accepted, is_satisfiable(formula));
    }
    EXPECT_EQ(kinds.size(), 3U) << "right both ways, and wrong";
  }
}

TEST(Theory, AReadingThatChangesTheFixpointHasNone) {
  EXPECT_FALSE(catalogue().theory_of(built_in("gubin-async", {{"sweeps", "1"}})));
  EXPECT_FALSE(catalogue().theory_of(built_in("gubin-square", {{"index", "mu"}})));
  EXPECT_FALSE(catalogue().theory_of(built_in("dpll")));
  EXPECT_FALSE(catalogue().theory_of(built_in("gubin-async"))->coq);
  EXPECT_FALSE(catalogue().theory_of(built_in("mueller", {{"tuples", "pairs"}}))->coq);
}

TEST(Theory, TheFourFiltersAcceptTheSameFormulas) {
  std::vector<ShortFormula> formulas = trial_formulas(40, 1);
  formulas.push_back({{1, 0}, {0, 1}});  // too few clauses for a triangle
  for (const ShortFormula& clauses : formulas) {
    const Formula formula = search::to_formula(clauses);
    const Answer basic = built_in("gubin-basic").solve(formula).answer;
    for (const char* name : {"gubin-async", "gubin-triangular", "gubin-square"}) {
      EXPECT_EQ(built_in(name).solve(formula, {.literal = true}).answer, basic) << name;
    }
  }
}

TEST(Theory, AnswersAreMonotoneAndIgnoreNames) {
  Random random(1);
  for (const Target& target : {built_in("gubin-basic"), built_in("mueller")}) {
    for (ShortFormula clauses : trial_formulas(100, 3)) {
      const bool accepted = audit::accepts(target, search::to_formula(clauses));
      EXPECT_EQ(audit::accepts(target, search::scrambled(search::to_formula(clauses), random)),
                accepted);
      random.shuffle(clauses);
      clauses.pop_back();
      EXPECT_TRUE(!accepted || audit::accepts(target, search::to_formula(clauses)));
    }
  }
}

TEST(CoveringLemma, TheFilterIsRightIfTwoClausesHoldEveryVariable) {
  Random random(1);
  const Target target = built_in("gubin-basic");
  for (int i = 0; i < 200; ++i) {
    ShortFormula clauses = i % 2 == 0 ? search::to_short(tests::tetrahedron_formula())
                                      : tests::random_short_formula(random, 6, 18, 2);
    const std::uint32_t rest = 63 & ~random.pick(clauses).scope();
    if (std::popcount(rest) > 3) continue;
    const std::uint32_t negative = rest & static_cast<std::uint32_t>(random.below(64));
    clauses.push_back({rest & ~negative, negative});
    const Formula formula = search::to_formula(clauses);
    EXPECT_EQ(audit::accepts(target, formula), is_satisfiable(formula));
  }
}

TEST(ShorteningLemma, TheFilterKeepsNoStringThatPropagationRefutes) {
  int shortened = 0;
  for (const ShortFormula& clauses : trial_formulas(200, 2)) {
    gubin::Matrix matrix(search::to_formula(clauses));
    gubin::deplete(matrix, {});
    for (std::size_t i = 0; i < clauses.size() && !matrix.has_false_box(); ++i) {
      const std::vector<std::uint32_t> bits = tests::bits_of(clauses[i]);
      for (const std::uint32_t bit : bits) {
        unsigned string = 0;
        for (std::size_t b = 0; b < bits.size(); ++b) {
          string |= ((clauses[i].negative ^ bit) & bits[b]) != 0 ? 1U << b : 0;
        }
        const bool survives = matrix.at(i, string, i, string);
        EXPECT_TRUE(!survives || tests::plain_probe(clauses, clauses[i], bit));
        if (survives) continue;
        ShortFormula shorter = clauses;
        shorter[i] = {clauses[i].positive & ~bit, clauses[i].negative & ~bit};
        EXPECT_TRUE(audit::accepts(built_in("gubin-basic"), search::to_formula(shorter)));
        ++shortened;
      }
    }
  }
  EXPECT_GT(shortened, 100);
}

TEST(ShorteningLemma, WhereMuellersNarrowingAppliesSomeClauseHasAPartThatIsInactive) {
  const auto theory = catalogue().theory_of(built_in("mueller"));
  Random random(1);
  int narrowed = 0;
  for (int i = 0; i < 150; ++i) {
    const ShortFormula clauses = tests::random_short_formula(random, 8, 12, 2);
    if (theory->cores.narrow(clauses, 0)) continue;
    ++narrowed;
    PossibleClauses marks(convert(search::to_formula(clauses), Form::exact_three));
    mueller::run_passes(marks, mueller::Tuples::triples);
    Formula active;
    for (std::size_t k = 0; k < marks.size(); ++k) {
      if (marks.is_active(k)) active.add(marks.clause(k));
    }
    const ShortFormula left = search::to_short(active);
    bool can_shorten = false;
    for (const ShortClause clause : clauses) {
      for (const std::uint32_t bit : tests::bits_of(clause)) {
        const ShortClause part{clause.positive & ~bit, clause.negative & ~bit};
        can_shorten = can_shorten ||
                      std::ranges::none_of(left, [&](ShortClause k) { return (k | part) == k; });
      }
    }
    EXPECT_TRUE(can_shorten);
  }
  EXPECT_GT(narrowed, 30);
}

bool pairwise_consistent(const ShortFormula& formula) {
  std::vector<std::vector<std::uint32_t>> strings;
  for (const ShortClause clause : formula) {
    std::erase(strings.emplace_back(search::subsets_of(clause.scope())), clause.negative);
  }
  for (std::size_t dropped = 1; dropped > 0;) {
    dropped = 0;
    for (std::size_t i = 0; i < formula.size(); ++i) {
      for (std::size_t j = 0; j < formula.size(); ++j) {
        const std::uint32_t shared = formula[i].scope() & formula[j].scope();
        if (i == j) continue;
        dropped += std::erase_if(strings[i], [&](std::uint32_t s) {
          return std::ranges::none_of(strings[j],
                                      [&](std::uint32_t t) { return ((s ^ t) & shared) == 0; });
        });
      }
    }
  }
  return !strings.front().empty();
}

// This is the finite part of the lemma's proof.
TEST(RemainderLemma, TheSmallestPairwiseConsistentCoreHasSixClauses) {
  for (int clauses = 1; clauses <= gubin::fewest_pairwise_consistent; ++clauses) {
    bool found = false;
    search::all_cores({.clauses = clauses}).for_each_leaf({}, [&](const ShortFormula& core) {
      found = found || pairwise_consistent(core);
    });
    EXPECT_EQ(found, clauses == gubin::fewest_pairwise_consistent) << clauses << " clauses";
  }
}

// The whole trees are too large for a test.
TEST(Theory, TheNarrowedEnumerationReachesTheKnownCounterexamples) {
  for (const Formula& known : {tests::fano_formula(), tests::tetrahedron_formula()}) {
    for (const char* name : {"gubin-basic", "mueller"}) {
      const search::CoreSpace space = catalogue().theory_of(built_in(name))->cores;
      EXPECT_EQ(tests::times_reached(search::to_short(known), space), 1) << name;
    }
  }
}

TEST(Theory, StoredBoundsNameTheirCommandsAndSpareTheKnownCounterexamples) {
  for (const std::string name : {"gubin-basic", "mueller"}) {
    const auto bounds = audit::stored_bounds(catalogue().theory_of(built_in(name))->stored);
    EXPECT_FALSE(bounds.empty());
    for (const audit::ExcludedSizes& bound : bounds) {
      EXPECT_TRUE(bound.stored);
      EXPECT_TRUE(bound.command.starts_with("sataudit minimum " + name));
      EXPECT_TRUE(bound.variables < 7 || bound.clauses < 14);
      EXPECT_TRUE(bound.variables < 6 || bound.clauses < 16);
    }
  }
}

}  // namespace
}  // namespace sataudit::papers
