// The families and potentials of Dea.v, LadderProof.v and CopiesProof.v, on the implemented states.
#include "papers/dea/dual_expression.hpp"
#include "papers/dea/paper.hpp"

namespace sataudit::papers::dea {
namespace {

constexpr std::string_view dea_source =
#include "embedded/Dea.v.inc"
    ;
constexpr std::string_view chain_facts =
#include "embedded/DeaProof.v.inc"
    ;
constexpr std::string_view ladder_proof =
#include "embedded/LadderProof.v.inc"
    ;
constexpr std::string_view copies_proof =
#include "embedded/CopiesProof.v.inc"
    ;

using Chain = StochasticSearch::State;

constexpr std::size_t seven = 7;

// Adds seven clauses on three variables from `first`, whose one model makes all three true.
// Negative literals come first.
void add_seven(Formula& formula, Variable first) {
  const Literal x(first);
  const Literal y(first + 1);
  const Literal z(first + 2);
  for (const Clause clause : std::vector<std::vector<Literal>>{
           {x, y, z}, {~x, y, z}, {~y, x, z}, {~z, x, y}, {~x, ~y, z}, {~x, ~z, y}, {~y, ~z, x}})
    formula.add(clause);
}

// Whether the clause has a part in the chain that the one model makes false.
bool has_wrong_part(const Target& target, const Formula& formula, const Chain& chain,
                    std::size_t clause) {
  if (chain[clause] == 0) return false;
  const Pair pair =
      part_of(formula[clause], target.name.starts_with("dea1") ? 1 : 2, chain[clause] - 1);
  return !pair[0].positive() && !pair[1].positive();
}

Formula ladder(int k) {
  Formula formula;
  add_seven(formula, 1);
  for (Variable v = 4; v < 4 + k; ++v) formula.add({Literal(v), ~Literal(v - 1), ~Literal(v - 2)});
  return formula;
}

std::vector<unsigned> missing_and_wrong(const Target& target, const Formula& formula,
                                        const Chain& chain) {
  unsigned missing = 0;
  unsigned wrong = 0;
  for (std::size_t rung = seven; rung < chain.size(); ++rung) {
    missing += chain[rung] == 0 ? 1 : 0;
    wrong += has_wrong_part(target, formula, chain, rung) ? 1 : 0;
  }
  return {missing, wrong};
}

Formula copies(int k) {
  Formula formula(3, {{1, 2, 3}});
  for (int copy = 0; copy < k; ++copy) add_seven(formula, 3 * copy + 4);
  return formula;
}

std::vector<unsigned> spoiled_and_untouched(const Target& target, const Formula& formula,
                                            const Chain& chain) {
  unsigned spoiled = 0;
  unsigned untouched = 0;
  for (std::size_t first = 1; first < chain.size(); first += seven) {
    bool wrong = false;
    bool touched = false;
    for (std::size_t clause = first; clause < first + seven; ++clause) {
      wrong = wrong || has_wrong_part(target, formula, chain, clause);
      touched = touched || chain[clause] != 0;
    }
    spoiled += wrong ? 1 : 0;
    untouched += touched ? 0 : 1;
  }
  return {spoiled, untouched};
}

}  // namespace

evidence::PotentialArgument ladder_argument(std::vector<Target> readings) {
  return {.readings = std::move(readings),
          .proposed = {.family = "ladder",
                       .potential = {{"missing", "4/5"}, {"wrong", "2/5"}},
                       .start = "4/5",
                       .drift = "43/50"},
          .member = ladder,
          .largest = 2000,
          .counts = missing_and_wrong,
          .exhausted = {1},
          .sampled = {8, 14},
          .module = "Ladder",
          .sources = {dea_source, chain_facts, ladder_proof}};
}

evidence::PotentialArgument copies_argument(std::vector<Target> readings) {
  return {.readings = std::move(readings),
          .proposed = {.family = "copies",
                       .potential = {{"spoiled", "0"}, {"untouched", "6/7"}},
                       .start = "6/7",
                       .drift = "0"},
          .member = copies,
          .largest = 2000,
          .counts = spoiled_and_untouched,
          .exhausted = {1},
          .sampled = {2, 5},
          .module = "Copies",
          .sources = {dea_source, chain_facts, copies_proof}};
}

}  // namespace sataudit::papers::dea
