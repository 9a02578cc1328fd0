// Appendix A1, replayed: each printed chain must be one that the implemented round can produce from
// the chain before it.
#include "audit/judges/lemma.hpp"
#include "checkers/model.hpp"
#include "evidence/step_law.hpp"
#include "papers/dea/dual_expression.hpp"
#include "papers/dea/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::dea {
namespace {

bool can_start_with(DualExpression& process, const StochasticSearch::State& chain) {
  AllDraws all_draws;
  do {
    Chance chance(all_draws);
    process.start(chance);
    if (process.state() == chain) return true;
  } while (all_draws.next());
  return false;
}

// What is wrong with the run, or "".
std::string replay(const WorkedRun& example, DualExpression& process) {
  if (!can_start_with(process, example.chains.front())) return "no run starts with its first chain";
  for (std::size_t i = 0; i < example.chains.size(); ++i) {
    process.restore(example.chains[i]);
    const bool last = i + 1 == example.chains.size();
    if (process.consistent() != example.consistent[i]) {
      return fmt::format("the test of chain {} does not give the printed result", i + 1);
    }
    if (process.solved() != last)
      return fmt::format("the run ends elsewhere than at chain {}", i + 1);
    if (last) break;
    if (!evidence::law_of_step(process, example.chains[i]).contains(example.chains[i + 1])) {
      return fmt::format("no round leads from chain {} to the next", i + 1);
    }
  }
  return checkers::is_model(example.formula, example.model) ? "" : "its assignment is no model";
}

}  // namespace

// a, b and c are the variables 1, 2 and 3.
WorkedRun printed_example() {
  WorkedRun example{
      .formula = Formula(3, {{1, 2, 3}, {-1, -2, 3}, {-1, 2, -3}, {1, -2, -3}}),
      .chains =
          {{1, 0, 0, 0}, {1, 1, 0, 0}, {1, 1, 1, 0}, {1, 1, 1, 1}, {1, 1, 0, 1}, {1, 1, 2, 1}},
      .consistent = {true, true, true, false, true, true}};
  for (const int literal : {1, -2, -3}) example.model.set(Literal(literal));
  return example;
}

audit::Ruling judge_example(const WorkedRun& example) {
  DualExpression represented(example.formula, {}, {});
  DualExpression implied(example.formula, {.implied = true}, {});
  Listing listing{.caption = "The chains of the worked run, with a, b, c as 1, 2, 3"};
  for (const StochasticSearch::State& chain : example.chains) {
    std::vector<std::string> parts;
    for (std::size_t clause = 0; clause < chain.size(); ++clause) {
      if (chain[clause] != 0) parts.push_back(represented.name_of_part(clause, chain[clause] - 1));
    }
    represented.restore(chain);
    listing.lines.push_back(join(parts, " ") + (represented.consistent() ? "" : "  inconsistent"));
  }
  audit::LemmaCheck check;
  const std::string flaw = replay(example, represented);
  check.expect(flaw.empty(), [&] { return "the worked run is not a run of DEA2, as " + flaw; });
  audit::Ruling ruling = audit::ruling_on(
      check,
      fmt::format(
          "Each of the {} printed chains is one that a round of the implemented DEA2 can "
          "produce from the one before, {}. The tests come out as printed, the run ends at the "
          "last chain, and the printed assignment is a model.",
          example.chains.size(),
          replay(example, implied).empty() ? "under both readings of \"unsatisfied\""
                                           : "if \"unsatisfied\" means not represented"));
  ruling.exhibits.emplace_back(listing);
  return ruling;
}

}  // namespace sataudit::papers::dea
