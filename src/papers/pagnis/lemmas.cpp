#include "papers/pagnis/lemmas.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "papers/pagnis/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::pagnis {
namespace {

using LiteralSet = search::ShortClause;

// The sets of one literal each that make up a set.
std::vector<LiteralSet> members_of(LiteralSet set) {
  std::vector<LiteralSet> members;
  for (std::uint32_t bit = 1; bit <= set.scope(); bit <<= 1) {
    if ((set.positive & bit) != 0) members.push_back({bit, 0});
    if ((set.negative & bit) != 0) members.push_back({0, bit});
  }
  return members;
}

LiteralSet difference(LiteralSet a, LiteralSet b) {
  return {a.positive & ~b.positive, a.negative & ~b.negative};
}

int cardinality(LiteralSet set) {
  return search::count_bits(set.positive) + search::count_bits(set.negative);
}

std::string in_braces(LiteralSet set) {
  std::vector<std::string> literals;
  for (const LiteralSet member : members_of(set)) {
    literals.push_back(
        fmt::format("{}x{}", member.positive != 0 ? "" : "¬", std::bit_width(member.scope())));
  }
  return "{" + join(literals, ", ") + "}";
}

audit::Ruling judge_greedoid(const audit::Context& context) {
  const int most = context.effort(6, 8);
  audit::LemmaCheck check;
  for (int variables = 1; variables <= most; ++variables) {
    context.deadline.check();
    check.add(check_greedoid(variables, is_conflict_free));
  }
  std::string evidence = fmt::format(
      "Accessibility and augmentation hold for every set and pair of sets on up to {} variables: "
      "{}. The structure is the same for every formula, so it says nothing about which sets "
      "satisfy many clauses.",
      most, count_of(check.cases, "case"));
  const audit::LemmaCheck stricter = check_greedoid(
      3, [](LiteralSet set) { return is_conflict_free(set) && set.negative != 0b111; });
  if (stricter.exception) {
    evidence += fmt::format(
        " If a feasible set must also falsify no clause, the lemma fails on (x1 ∨ x2 ∨ x3): {}.",
        *stricter.exception);
  }
  return audit::ruling_on(check, evidence);
}

}  // namespace

bool is_conflict_free(search::ShortClause literals) { return !literals.clashes(literals); }

audit::LemmaCheck check_greedoid(int variables, const Feasible& feasible) {
  std::vector<LiteralSet> sets;
  for (std::uint32_t positive = 0; positive < 1U << variables; ++positive) {
    for (std::uint32_t negative = 0; negative < 1U << variables; ++negative) {
      if (feasible({positive, negative})) sets.push_back({positive, negative});
    }
  }
  audit::LemmaCheck check;
  check.expect(feasible({}), [] { return "the empty set is not feasible"; });
  for (const LiteralSet a : sets) {
    const std::vector<LiteralSet> members = members_of(a);
    const auto can_leave = [&](LiteralSet member) { return feasible(difference(a, member)); };
    check.expect(members.empty() || std::ranges::any_of(members, can_leave),
                 [&] { return "no literal can leave " + in_braces(a); });
    for (const LiteralSet b : sets) {
      if (cardinality(b) >= cardinality(a)) continue;
      const auto can_join = [&](LiteralSet member) {
        return !member.shares_literal(b) && feasible(b | member);
      };
      check.expect(std::ranges::any_of(members, can_join), [&] {
        return fmt::format("no literal of {} can join {}", in_braces(a), in_braces(b));
      });
    }
  }
  return check;
}

void add_lemmas(audit::Paper& paper) {
  paper.add({{"pagnis.greedoid", "Lemma 1", "Conflict-free partial assignments form a greedoid.",
              "A set of literals is feasible if no variable has both values in it; any such set "
              "\"satisfies a subset of the clauses\".",
              judge_greedoid}});
}

}  // namespace sataudit::papers::pagnis
