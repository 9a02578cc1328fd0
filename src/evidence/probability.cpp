#include "evidence/probability.hpp"

#include <algorithm>
#include <cmath>

#include "evidence/exact.hpp"
#include "evidence/sampling.hpp"
#include "solver/capabilities.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

using Method = FailureProbability::Method;

// How much may go into a chain. Unfolding one move costs about as much as reading the formula.
struct ChainLimits {
  double reading = 0;
  double arithmetic = 0;
};
constexpr ChainLimits while_searching{2e5, 2e6};
constexpr ChainLimits for_a_finding{2e7, 3e8};

// A shrunk formula often fails only a little more often than asked, and needs many runs. There is
// less patience where runs are dear: with a program to start, or on a larger formula.
Looks looks_for(const Target& target, const Formula& formula) {
  constexpr std::size_t small_formula = 150;  // literals
  if (formula.literals().size() > small_formula) return {.most = 512, .give_up_from = 32};
  if (capabilities_of(target).separate_process) return {.most = 1024, .give_up_from = 128};
  return {.most = 8192, .give_up_from = 256};
}

std::optional<FailureProbability> from_chain(const Target& target, const Formula& formula,
                                             const ChainLimits& limits, const Deadline& deadline) {
  const auto size = static_cast<double>(formula.literals().size() + formula.slots() + 20);
  const auto chain =
      chain_of(target, formula, static_cast<std::size_t>(limits.reading / size), deadline);
  return chain ? failure_within_budget(*chain, limits.arithmetic, deadline) : std::nullopt;
}

// Run number `index` of the sample that run.seed names.
bool run_fails(const Target& target, const Formula& formula, const Run& run, double timeout,
               std::uint64_t index) {
  const Run next{
      .seed = derive_seed(run.seed, index), .literal = run.literal, .deadline = run.deadline};
  return target.solve(formula, next, timeout).answer != Answer::sat;
}

FailureProbability from_sample(const Target& target, const Formula& formula, double least,
                               const Run& run, double timeout) {
  const Looks looks = looks_for(target, formula);
  const Rate rate = sample_until_clear(
      [&](std::uint64_t index) { return run_fails(target, formula, run, timeout, index); }, least,
      looks);
  return {.low = rate.interval.low,
          .high = rate.interval.high,
          .confidence = looks.confidence,
          .seed = run.seed,
          .runs = rate.trials,
          .failures = rate.hits};
}

bool at_least(const FailureProbability& probability, double least) {
  return probability.low >= least && probability.low > 0;
}

// Another maths library may differ in the last digits.
bool same_interval(const FailureProbability& recorded, double low, double high) {
  constexpr double tolerance = 1e-9;
  return std::abs(recorded.low - low) <= tolerance && std::abs(recorded.high - high) <= tolerance;
}

std::string recheck_sample(const Target& target, const Formula& formula, double least,
                           const FailureProbability& recorded, const Deadline& deadline,
                           double timeout) {
  const Looks looks = looks_for(target, formula);
  const std::vector<std::uint64_t> sizes = looks.sizes();
  if (std::ranges::find(sizes, recorded.runs) == sizes.end() || recorded.failures > recorded.runs) {
    return fmt::format("no sample ends with {} failures in {} runs", recorded.failures,
                       recorded.runs);
  }
  const Interval interval = looks.rate(recorded.failures, recorded.runs).interval;
  if (recorded.confidence != looks.confidence ||
      !same_interval(recorded, interval.low, interval.high)) {
    return "the recorded interval does not follow from the recorded runs";
  }
  const FailureProbability again =
      from_sample(target, formula, least, {.seed = recorded.seed, .deadline = deadline}, timeout);
  // A built-in algorithm repeats its runs. Another solver may ignore the seed, and then its new
  // sample need only agree with the old one.
  const bool agrees = capabilities_of(target).repeatable
                          ? again.runs == recorded.runs && again.failures == recorded.failures
                          : again.failures > 0 && again.high >= recorded.low;
  return agrees ? "" : "sampled again, it " + describe(again);
}

}  // namespace

// Wald's sequential test between two probabilities above `least`. It seldom accepts at the lower
// one, since a shrinker asks very often and keeps every mistake.
bool seems_to_fail(const Target& target, const Formula& formula, double least, const Run& run,
                   std::uint64_t& calls, double timeout) {
  constexpr double accept_at = 1000;
  constexpr double reject_at = 0.1;
  constexpr std::uint64_t most_runs = 400;
  const double near = capabilities_of(target).separate_process ? 0.2 : 0.1;
  const double lower = least + near * (1 - least);
  const double upper = least + (near + 0.4) * (1 - least);
  double likelihood = 1;
  std::uint64_t runs = 0;
  std::uint64_t failures = 0;
  while (likelihood < accept_at && likelihood > reject_at && runs < most_runs) {
    ++calls;
    const bool failed = run_fails(target, formula, run, timeout, runs++);
    failures += failed ? 1 : 0;
    likelihood *= failed ? upper / lower : (0.6 - near) / (1 - near);
  }
  if (likelihood >= accept_at) return true;
  if (static_cast<double>(failures) < least / 2 * static_cast<double>(runs)) return false;
  // Too near to tell from a few runs, but a small chain settles it.
  const auto computed = from_chain(target, formula, while_searching, run.deadline);
  return computed && at_least(*computed, least);
}

std::optional<FailureProbability> establish_failure(const Target& target, const Formula& formula,
                                                    double least, const Run& run, double timeout) {
  auto result = from_chain(target, formula, for_a_finding, run.deadline);
  if (!result) result = from_sample(target, formula, least, run, timeout);
  return at_least(*result, least) ? result : std::nullopt;
}

std::string recheck_failure(const Target& target, const Formula& formula, double least,
                            const FailureProbability& recorded, const Deadline& deadline,
                            double timeout) {
  if (!at_least(recorded, least)) {
    return fmt::format("the recorded probability of failure is not shown to reach {}", least);
  }
  if (recorded.method == Method::sampled) {
    return recheck_sample(target, formula, least, recorded, deadline, timeout);
  }
  const auto again = from_chain(target, formula, for_a_finding, deadline);
  if (!again) return "the recorded probability comes from a Markov chain that cannot be computed";
  if (again->method != recorded.method || again->fraction != recorded.fraction ||
      !same_interval(recorded, again->low, again->high)) {
    return "the recorded probability is not the chain's: computed again, it " + describe(*again);
  }
  return "";
}

std::string describe(const FailureProbability& probability) {
  constexpr std::size_t longest_fraction = 24;
  if (probability.method == Method::sampled) {
    return fmt::format("fails in {} of {} runs ({} at {:g}%)", with_commas(probability.failures),
                       with_commas(probability.runs),
                       describe(Interval{probability.low, probability.high}),
                       100 * probability.confidence);
  }
  const bool exact = probability.method == Method::exact;
  if (exact && probability.fraction.size() <= longest_fraction) {
    return "fails with probability exactly " +
           (probability.fraction.ends_with("/1")
                ? probability.fraction.substr(0, probability.fraction.size() - 2)
                : probability.fraction);
  }
  constexpr double digits = 1e6;
  return fmt::format("fails with probability {:.6f}... ({})",
                     std::floor(probability.low * digits) / digits,
                     exact ? "an exact fraction" : "a rigorous lower bound");
}

}  // namespace sataudit::evidence
