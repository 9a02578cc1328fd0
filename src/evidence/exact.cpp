// The distribution is pushed through the chain a step at a time. In the exact computation, every
// state's mass is a whole number over a common denominator. For bounds, masses are whole numbers of
// 2^-62 and every product is rounded down: what arrives at a model is then a lower bound on
// success, and what does not is a lower bound on failure, with no appeal to floating-point error.
#include "evidence/exact.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <cmath>

namespace sataudit::evidence {
namespace {

// A fraction longer than this is of no use to a reader, and bounds stand in for it.
constexpr double most_bits = 1 << 14;

mpq_class ratio(const mpz_class& above, const mpz_class& below) {
  mpq_class result(above, below);
  result.canonicalize();
  return result;
}

// GMP rounds towards zero.
FailureProbability enclosed(const mpq_class& low, const mpq_class& high) {
  FailureProbability result{
      .method = FailureProbability::Method::bounded, .low = low.get_d(), .high = high.get_d()};
  if (mpq_class(result.high) < high) result.high = std::nextafter(result.high, 1.0);
  return result;
}

FailureProbability exactly(const mpq_class& value) {
  FailureProbability result = enclosed(value, value);
  result.method = FailureProbability::Method::exact;
  result.fraction = value.get_num().get_str() + "/" + value.get_den().get_str();
  return result;
}

// Moves the mass of every state one step on: add(target, mass, probability). Returns the moves
// made.
template <typename Mass, typename Add>
double advance(const Chain& chain, std::vector<Mass>& masses, std::vector<Mass>& next, Add add) {
  std::size_t moves = 0;
  for (std::size_t from = Chain::origin; from < masses.size(); ++from) {
    if (masses[from] == 0) continue;
    for (const Chain::Move& move : chain.moves[from]) {
      add(next[move.to], masses[from], move.probability);
    }
    moves += chain.moves[from].size();
    masses[from] = 0;
  }
  masses.swap(next);
  return static_cast<double>(moves);
}

std::optional<FailureProbability> exact_failure(const Chain& chain, double work,
                                                const Deadline& deadline) {
  mpz_class common = 1;
  for (const Chain::Fraction& p : chain.probabilities) common = lcm(common, mpz_class(p.below));
  std::vector<mpz_class> weights;
  weights.reserve(chain.probabilities.size());
  for (const Chain::Fraction& p : chain.probabilities) {
    weights.emplace_back(common / p.below * p.above);
  }

  std::vector<mpz_class> masses(chain.moves.size());
  std::vector<mpz_class> next(chain.moves.size());
  masses[Chain::origin] = 1;
  mpz_class total = 1;
  mpz_class solved = 0;
  for (std::uint64_t step = 0; step <= chain.budget.steps; ++step) {
    deadline.check();
    const double moves = advance(
        chain, masses, next, [&weights](mpz_class& to, const mpz_class& mass, std::uint32_t p) {
          mpz_addmul(to.get_mpz_t(), mass.get_mpz_t(), weights[p].get_mpz_t());
        });
    if (moves == 0) break;
    total *= common;
    solved = solved * common + std::exchange(masses[Chain::success], 0);
    const auto bits = static_cast<double>(mpz_sizeinbase(total.get_mpz_t(), 2));
    work -= moves * (8 + bits / 64) + static_cast<double>(masses.size());
    if (work < 0 || bits * static_cast<double>(chain.budget.tries) > most_bits) return std::nullopt;
  }
  const mpq_class once = ratio(total - solved, total);
  mpq_class every_try = 1;
  for (std::uint64_t i = 0; i < chain.budget.tries; ++i) every_try *= once;
  return exactly(every_try);
}

__extension__ using DoubleWord = unsigned __int128;
constexpr int unit_bits = 62;
constexpr std::uint64_t all_mass = std::uint64_t{1} << unit_bits;

std::uint64_t scaled(std::uint64_t mass, std::uint64_t factor, bool upwards = false) {
  return static_cast<std::uint64_t>((DoubleWord{mass} * factor + (upwards ? all_mass - 1 : 0)) >>
                                    unit_bits);
}

mpq_class power_of(std::uint64_t base, std::uint64_t exponent, bool upwards) {
  std::uint64_t result = all_mass;
  for (; exponent > 0; exponent /= 2, base = scaled(base, base, upwards)) {
    if (exponent % 2 == 1) result = scaled(result, base, upwards);
  }
  return ratio(result, all_mass);
}

bool reaches_a_model(const Chain& chain) {
  return std::ranges::any_of(chain.moves, [](const std::vector<Chain::Move>& moves) {
    return std::ranges::find(moves, Chain::success, &Chain::Move::to) != moves.end();
  });
}

}  // namespace

std::optional<FailureProbability> bound_failure(const Chain& chain, double work,
                                                const Deadline& deadline) {
  std::vector<std::uint64_t> weights;
  weights.reserve(chain.probabilities.size());
  for (const Chain::Fraction& p : chain.probabilities) {
    weights.push_back(static_cast<std::uint64_t>((DoubleWord{p.above} << unit_bits) / p.below));
  }
  std::vector<std::uint64_t> masses(chain.moves.size());
  std::vector<std::uint64_t> next(chain.moves.size());
  masses[Chain::origin] = all_mass;
  std::uint64_t solved = 0;
  std::uint64_t unsolved = 0;
  for (std::uint64_t step = 0; step <= chain.budget.steps; ++step) {
    deadline.check();
    const double moves = advance(
        chain, masses, next, [&weights](std::uint64_t& to, std::uint64_t mass, std::uint32_t p) {
          to += scaled(mass, weights[p]);
        });
    if (moves == 0) break;
    solved += std::exchange(masses[Chain::success], 0);
    unsolved += std::exchange(masses[Chain::dead_end], 0);
    work -= moves + static_cast<double>(masses.size());
    if (work < 0) return std::nullopt;
  }
  for (const std::uint64_t mass : masses) unsolved += mass;
  return enclosed(power_of(unsolved, chain.budget.tries, false),
                  power_of(all_mass - solved, chain.budget.tries, true));
}

std::optional<FailureProbability> failure_within_budget(const Chain& chain, double work,
                                                        const Deadline& deadline) {
  if (!reaches_a_model(chain)) return exactly(1);
  if (auto exact = exact_failure(chain, work, deadline)) return exact;
  return bound_failure(chain, work, deadline);
}

}  // namespace sataudit::evidence
