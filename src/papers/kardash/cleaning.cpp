#include "papers/kardash/cleaning.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bitset>
#include <cmath>
#include <map>
#include <numeric>
#include <unordered_set>

#include "audit/judges/strays.hpp"
#include "solver/parts/traced.hpp"

namespace sataudit::papers::kardash {
namespace {

using search::ShortClause;
using search::ShortFormula;

constexpr std::size_t groups_in_a_combination = 4;  // k + 1
constexpr std::size_t most_rows = 1 << 12;

// The bits of `bits` at the places that `mask` has, moved together.
std::uint16_t packed(std::uint32_t bits, std::uint32_t mask) {
  unsigned result = 0;
  for (unsigned place = 1; mask != 0; mask &= mask - 1, place *= 2)
    result |= (bits & mask & -mask) != 0 ? place : 0;
  return static_cast<std::uint16_t>(result);
}

// Definition 3: the clauses by their variables.
std::vector<ShortFormula> clause_groups(const Formula& formula) {
  std::map<std::uint32_t, ShortFormula> by_variables;
  for (const ShortClause clause : search::to_short(formula))
    by_variables[clause.scope()].push_back(clause);
  std::vector<ShortFormula> groups;
  groups.reserve(by_variables.size());
  for (auto& [variables, clauses] : by_variables) groups.push_back(std::move(clauses));
  return groups;
}

// Definition 9: visits the clauses of each combination that extends `chosen` by `more` groups.
template <typename Visit>
void for_each_combination(std::span<const ShortFormula> groups, std::size_t more,
                          ShortFormula& chosen, const Visit& visit) {
  if (more == 0) return visit(chosen);
  const std::size_t before = chosen.size();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    chosen.insert(chosen.end(), groups[i].begin(), groups[i].end());
    for_each_combination(groups.subspan(i + 1), more - 1, chosen, visit);
    chosen.resize(before);
  }
}

// Definition 8: the values of the variables that satisfy those of the clauses that lie within them.
ValueSet induced(std::uint32_t variables, const ShortFormula& clauses) {
  ValueSet set{variables, std::vector<std::uint16_t>(std::size_t{1} << std::popcount(variables))};
  std::iota(set.rows.begin(), set.rows.end(), 0);
  for (const ShortClause clause : clauses) {
    if ((clause.scope() & ~variables) != 0) continue;
    const std::uint16_t own = packed(clause.scope(), variables);
    const std::uint16_t falsifying = packed(clause.negative, variables);
    std::erase_if(set.rows, [&](std::uint16_t row) { return (row & own) == falsifying; });
  }
  return set;
}

// The values that the rows of a set give to some of its variables.
class Projection {
 public:
  Projection(const ValueSet& set, std::uint32_t common) {
    const std::uint16_t own = packed(common, set.variables);
    for (unsigned bit = 0, place = 1; bit < 12; ++bit) {
      auto& half = halves_[bit / 6];
      const unsigned size = 1U << bit % 6;
      const unsigned added = (own >> bit & 1) * place;
      for (unsigned i = 0; i < size; ++i)
        half[size + i] = static_cast<std::uint16_t>(half[i] | added);
      place += added;
    }
    for (const std::uint16_t row : set.rows) present_[of(row)] = true;
  }

  std::uint16_t of(std::uint16_t row) const { return halves_[0][row % 64] | halves_[1][row / 64]; }
  bool has(std::uint16_t values) const { return present_[values]; }
  bool operator==(const Projection& other) const { return present_ == other.present_; }

 private:
  std::array<std::array<std::uint16_t, 64>, 2> halves_{};
  std::bitset<most_rows> present_;
};

// Definition 14. Returns whether a row was deleted.
bool clear(ValueSet& first, ValueSet& second) {
  const std::uint32_t common = first.variables & second.variables;
  const Projection one(first, common);
  const Projection two(second, common);
  if (one == two) return false;
  std::erase_if(first.rows, [&](std::uint16_t row) { return !two.has(one.of(row)); });
  std::erase_if(second.rows, [&](std::uint16_t row) { return !one.has(two.of(row)); });
  return true;
}

// The algorithmic form after Definition 15. Comparisons are counted as in section 3: each row of
// one set against each of the other.
void clean_as_printed(Cleaned& structure, const Run& run) {
  std::vector<ValueSet>& v = structure.sets;
  std::uint64_t iterations = 0;
  std::uint64_t comparisons = 0;
  for (bool changed = true; changed; ++iterations) {
    changed = false;
    for (std::size_t i = 0; i < v.size(); ++i) {
      run.deadline.check();
      for (std::size_t j = i + 1; j < v.size(); ++j) {
        comparisons += v[i].rows.size() * v[j].rows.size();
        changed = clear(v[i], v[j]) || changed;
      }
    }
  }
  structure.empty = std::ranges::any_of(v, [](const ValueSet& each) { return each.rows.empty(); });
  structure.counters.add("iterations", iterations);
  structure.counters.add("comparisons", comparisons);
}

// Clearing ends in the same state in any order. So the sets join one by one, each is cleared
// against the earlier ones only while it changes, and the first empty one ends the work.
void clean_largest(Cleaned& structure, std::vector<std::uint32_t> scopes,
                   const ShortFormula& clauses, const Run& run) {
  const auto rank = [&](std::uint32_t scope) {
    const auto within = std::ranges::count_if(
        clauses, [&](ShortClause each) { return (each.scope() & ~scope) == 0; });
    return std::tuple(-std::popcount(scope), -within, scope);
  };
  std::vector<decltype(rank(0))> ranks(scopes.size());
  std::ranges::transform(scopes, ranks.begin(), rank);
  std::ranges::sort(ranks);
  std::vector<ValueSet>& v = structure.sets;
  std::uint64_t clearings = 0;
  for (std::size_t next = 0; next < ranks.size() && !structure.empty; ++next) {
    const std::uint32_t scope = std::get<2>(ranks[next]);
    if (std::ranges::any_of(v,
                            [&](const ValueSet& each) { return (scope & ~each.variables) == 0; }))
      continue;
    v.push_back(induced(scope, clauses));
    structure.empty = v.back().rows.empty();
    for (std::vector<std::size_t> changed{v.size() - 1}; !changed.empty() && !structure.empty;) {
      run.deadline.check();
      const std::size_t i = changed.front();
      changed.erase(changed.begin());
      for (std::size_t j = 0; j < v.size() && !structure.empty; ++j, ++clearings) {
        const std::array before{std::pair(i, v[i].rows.size()), std::pair(j, v[j].rows.size())};
        if (i == j || !clear(v[i], v[j])) continue;
        structure.empty = v[i].rows.empty();
        for (const auto& [set, rows] : before) {
          if (v[set].rows.size() < rows && std::ranges::count(changed, set) == 0)
            changed.push_back(set);
        }
      }
    }
  }
  structure.counters.add("clearings", clearings);
}

class PairCleaning : public TracedSolver {
 public:
  explicit PairCleaning(const Parameters& parameters)
      : one_if_few_(parameters.text("few") == "one"), stray_(audit::wants_stray(parameters)) {}

  Traits traits() const override {
    return {.form = Form::exact_three,
            .max_variables = search::variables_in_a_mask,
            .hunt_variables = 18};
  }

  // Theorem 1.
  Outcome solve(const Formula& formula, const Run& run) const override {
    const Cleaned result = clean_pairs(formula, one_if_few_, run);
    Outcome outcome{.answer = result.empty ? Answer::unsat : Answer::sat,
                    .counters = result.counters};
    if (result.empty || !(stray_ || run.trace)) return outcome;
    ShortFormula rows;
    for (const ValueSet& set : result.sets) {
      for (const std::uint16_t row : set.rows) rows.push_back(set.values(row));
    }
    if (run.trace)
      run.trace(fmt::format(
          "no pair can be cleared, and no table is empty: {} rows are left in {} tables{}",
          rows.size(), result.sets.size(),
          run.literal ? "" : ", of which the others are projections"));
    if (stray_) outcome.model = audit::first_stray(formula, rows, run.deadline);
    return outcome;
  }

  double memory_needed(const Formula& formula, const Run& run) const override {
    const auto groups = static_cast<double>(clause_groups(formula).size());
    const double combinations = groups * groups * groups * groups / 24;
    const double sets =
        run.literal ? combinations : std::min(combinations, std::exp2(formula.variables()));
    return sets * 2 * std::exp2(std::min(formula.variables(), 12));
  }

 private:
  bool one_if_few_;
  bool stray_;
};

}  // namespace

ShortClause ValueSet::values(std::uint16_t row) const {
  ShortClause result;
  for (std::uint32_t rest = variables; rest != 0; rest &= rest - 1, row /= 2)
    result = result.with(rest & -rest, row % 2 == 1);
  return result;
}

Cleaned clean_pairs(const Formula& formula, bool one_if_few, const Run& run) {
  const std::vector<ShortFormula> groups = clause_groups(formula);
  const std::size_t size =
      one_if_few ? std::min(groups_in_a_combination, groups.size()) : groups_in_a_combination;
  Cleaned structure;
  std::unordered_set<std::uint32_t> scopes;
  ShortFormula chosen;
  std::uint64_t combinations = 0;
  for_each_combination(groups, size, chosen, [&](const ShortFormula& clauses) {
    if (++combinations % 1024 == 0) run.deadline.check();
    const std::uint32_t variables = search::literals_of(clauses).scope();
    if (run.literal) {
      structure.sets.push_back(induced(variables, clauses));
    } else {
      scopes.insert(variables);
    }
  });
  structure.counters.add("combinations", combinations);
  if (run.literal) {
    clean_as_printed(structure, run);
  } else {
    clean_largest(structure, {scopes.begin(), scopes.end()}, search::to_short(formula), run);
  }
  return structure;
}

Algorithm algorithm() {
  return {"kardash",
          "pair cleaning (Definition 15)",
          {{"few",
            "one",
            "tables for fewer than four clause groups: one (Lemma 1) or none (Definition 9)",
            {"one", "none"}},
           audit::stray_parameter("a surviving row")},
          [](const Parameters& parameters) { return std::make_shared<PairCleaning>(parameters); }};
}

}  // namespace sataudit::papers::kardash
