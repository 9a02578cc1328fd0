#include "evidence/chain.hpp"

#include <map>
#include <numeric>
#include <unordered_map>

namespace sataudit::evidence {
namespace {

struct StateHash {
  std::size_t operator()(const StochasticSearch::State& state) const {
    std::uint64_t hash = 0;
    for (const std::uint32_t entry : state) hash = hash * 0x9e3779b97f4a7c15 + entry;
    return mix(hash);
  }
};

// Nothing if the denominator does not fit.
std::optional<Chain::Fraction> probability_of(const AllDraws& all_draws) {
  Chain::Fraction result;
  for (const AllDraws::Draw& draw : all_draws.draws()) {
    const std::uint64_t common = draw.weight == 1 ? 1 : std::gcd(draw.weight, draw.total);
    if (__builtin_mul_overflow(result.below, draw.total / common, &result.below)) return {};
    result.above *= draw.weight / common;
  }
  return result;
}

// Sends every move that leaves no way to a model to the one dead end.
void merge_dead_ends(Chain& chain) {
  std::vector<std::vector<std::uint32_t>> sources(chain.moves.size());
  for (std::uint32_t from = 0; from < chain.moves.size(); ++from) {
    for (const Chain::Move& move : chain.moves[from]) sources[move.to].push_back(from);
  }
  std::vector<bool> alive(chain.moves.size());
  std::vector<std::uint32_t> found{Chain::success};
  alive[Chain::success] = true;
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const std::uint32_t from : sources[found[i]]) {
      if (!alive[from]) found.push_back(from);
      alive[from] = true;
    }
  }
  for (std::uint32_t from = Chain::origin; from < chain.moves.size(); ++from) {
    if (!alive[from] && from != Chain::origin) chain.moves[from].clear();
    for (Chain::Move& move : chain.moves[from]) {
      if (!alive[move.to]) move.to = Chain::dead_end;
    }
  }
}

}  // namespace

std::optional<Chain> unfold(StochasticSearch& search, std::size_t most_moves,
                            const Deadline& deadline) {
  Chain chain{.budget = search.budget()};
  chain.moves.resize(Chain::origin);
  std::unordered_map<StochasticSearch::State, std::uint32_t, StateHash> numbers;
  std::vector<const StochasticSearch::State*> states(Chain::origin + 1);
  std::map<std::pair<std::uint64_t, std::uint64_t>, std::uint32_t> fractions;

  const auto number_of_state = [&] {
    if (search.solved()) return Chain::success;
    const auto entry = numbers.try_emplace(search.state(), states.size());
    if (entry.second) states.push_back(&entry.first->first);
    return entry.first->second;
  };

  std::size_t count = 0;
  std::size_t start_moves = 0;
  for (std::size_t from = Chain::origin; from < states.size(); ++from) {
    std::vector<Chain::Move> moves;
    AllDraws all_draws;
    do {
      deadline.check();
      Chance chance(all_draws);
      if (from == Chain::origin) {
        search.start(chance);
      } else {
        search.restore(*states[from]);
        search.step(chance);
      }
      const std::optional<Chain::Fraction> probability = probability_of(all_draws);
      if (!probability || ++count > most_moves) return std::nullopt;
      // An initial state that is this unlikely suggests more than `most_moves` initial states.
      if (from == Chain::origin && probability->below / probability->above > most_moves) return {};
      const auto entry =
          fractions.try_emplace({probability->above, probability->below}, fractions.size());
      if (entry.second) chain.probabilities.push_back(*probability);
      moves.push_back({number_of_state(), entry.first->second});
    } while (all_draws.next());
    chain.moves.push_back(std::move(moves));
    // Most formulas are far too large, and that shows early: in the states that are still waiting.
    if (from == Chain::origin) start_moves = count;
    const std::size_t stepped = from - Chain::origin;
    if (stepped > 0 && (count - start_moves) / stepped * (states.size() - from) > 2 * most_moves) {
      return std::nullopt;
    }
  }
  merge_dead_ends(chain);
  return chain;
}

std::optional<Chain> chain_of(const Target& target, const Formula& formula, std::size_t most_moves,
                              const Deadline& deadline) {
  const auto* solver = dynamic_cast<const StochasticSolver*>(target.solver.get());
  if (solver == nullptr || most_moves == 0) return std::nullopt;
  const Formula converted = convert(formula, target.traits().form);
  return unfold(*solver->search(converted, {.deadline = deadline}), most_moves, deadline);
}

}  // namespace sataudit::evidence
