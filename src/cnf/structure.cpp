#include "cnf/structure.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <set>

#include "support/random.hpp"

namespace sataudit {
namespace {

// For each set of variables, the sign patterns of its clauses: a bit is set for a negative literal.
using SignPatterns = std::map<std::vector<Variable>, std::set<unsigned>>;

// Empty if a clause is empty or very wide, or repeats a variable.
SignPatterns sign_patterns(const Formula& formula) {
  SignPatterns groups;
  for (const Clause clause : sorted(formula)) {
    std::vector<Variable> variables;
    unsigned negatives = 0;
    for (const Literal literal : clause) {
      variables.push_back(literal.variable());
      negatives = 2 * negatives + (literal.positive() ? 0 : 1);
    }
    if (clause.empty() || clause.size() > 16 ||
        std::ranges::adjacent_find(variables) != variables.end())
      return {};
    groups[variables].insert(negatives);
  }
  return groups;
}

// A clause rules out the assignment that sets just its negated variables.
std::vector<Structure::Parity> parities_in(const SignPatterns& groups) {
  std::vector<Structure::Parity> parities;
  for (const auto& [variables, patterns] : groups) {
    const auto even =
        std::ranges::count_if(patterns, [](unsigned each) { return std::popcount(each) % 2 == 0; });
    const bool uniform = even == 0 || even == std::ssize(patterns);
    if (variables.size() < 2 || patterns.size() != 1U << (variables.size() - 1) || !uniform)
      return {};
    parities.push_back({variables, even > 0});
  }
  return parities;
}

// The symmetry with the longest cycle that a fixed random walk through the group meets.
Renaming long_rotation(const std::vector<Renaming>& generators) {
  if (generators.empty()) return {};
  Random random(1);
  Renaming current = generators.front();
  Renaming best;
  std::size_t longest = 1;
  for (int step = 0; step < 200; ++step) {
    if (const auto cycles = cycles_of(current);
        !cycles.empty() && cycles.front().size() > longest) {
      longest = cycles.front().size();
      best = current;
    }
    const Renaming& next = generators[random.below(generators.size())];
    for (Literal& image : current) image = rename(image, next);
  }
  return best;
}

}  // namespace

std::vector<std::vector<Variable>> cycles_of(const Renaming& renaming) {
  std::vector<std::vector<Variable>> cycles;
  std::vector<bool> seen(renaming.size() + 1);
  for (Variable start = 1; start <= std::ssize(renaming); ++start) {
    if (seen[start]) continue;
    std::vector<Variable>& cycle = cycles.emplace_back();
    for (Variable v = start; !seen[v]; v = renaming[v - 1].variable()) {
      seen[v] = true;
      cycle.push_back(v);
    }
  }
  std::ranges::stable_sort(cycles, std::greater<>(),
                           [](const auto& cycle) { return cycle.size(); });
  return cycles;
}

Structure structure_of(const Formula& formula) {
  const SignPatterns groups = sign_patterns(formula);
  const Canonical canonical = canonicalise(formula);
  Structure structure{.parities = parities_in(groups),
                      .symmetries = canonical.symmetries,
                      .rotation = long_rotation(canonical.generators)};
  std::map<Variable, int> uses;
  for (const Structure::Parity& parity : structure.parities) {
    for (const Variable v : parity.variables) ++uses[v];
  }
  structure.parities_form_graph =
      !uses.empty() && std::ranges::all_of(uses, [](const auto& each) { return each.second == 2; });
  structure.not_all_equal = !groups.empty() && std::ranges::all_of(groups, [](const auto& group) {
    const unsigned all = (1U << group.first.size()) - 1;
    return group.first.size() > 1 && std::ranges::all_of(group.second, [&](unsigned each) {
             return group.second.contains(each ^ all);
           });
  });
  return structure;
}

}  // namespace sataudit
