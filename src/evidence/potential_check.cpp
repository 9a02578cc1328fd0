#include "evidence/potential_check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "evidence/step_law.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

// One reading on one member of the family.
class MemberCheck {
 public:
  using State = StochasticSearch::State;

  MemberCheck(const PotentialArgument& argument, const SuccessBound& bound, const Target& reading,
              int k)
      : argument_(argument),
        reading_(reading),
        formula_(argument.member(k)),
        search_(search_of(reading, formula_)),
        start_(raised_to(parse_fraction(bound.start), k)),
        drift_(raised_to(parse_fraction(bound.drift), k)) {
    for (const auto& factor : bound.potential) factors_.push_back(parse_fraction(factor.second));
  }

  void exhaust(const Deadline& deadline) {
    std::vector<const State*> waiting;
    const auto reach = [&](const StepLaw& law) {
      for (const auto& next : law) {
        if (const auto [state, fresh] = seen_.insert(next.first); fresh) waiting.push_back(&*state);
      }
    };
    const StepLaw first = law_of_start(*search_);
    if (mean(first) > start_) problem_ = "the potential starts above the bound";
    reach(first);
    while (!waiting.empty() && problem_.empty()) {
      deadline.check();
      const State& state = *waiting.back();
      waiting.pop_back();
      reach(check(state));
    }
  }

  // Takes only states above the drift, where the inequality is strictest.
  void sample(const Deadline& deadline) {
    constexpr std::uint64_t runs = 40;
    constexpr int steps = 400;
    constexpr std::size_t most_states = 300;
    for (std::uint64_t run = 0; run < runs && seen_.size() < most_states; ++run) {
      Chance chance(run);
      search_->start(chance);
      for (int step = 0; step < steps && seen_.size() < most_states; ++step) {
        deadline.check();
        const State state = search_->state();
        if (potential(state) > drift_ && seen_.insert(state).second) {
          check(state);
          search_->restore(state);
        }
        if (search_->solved()) break;
        search_->step(chance);
      }
    }
  }

  std::size_t states() const { return seen_.size(); }
  const std::string& problem() const { return problem_; }

 private:
  const mpq_class& potential(const State& state) {
    const auto [known, fresh] = values_.try_emplace(argument_.counts(reading_, formula_, state), 1);
    for (std::size_t i = 0; fresh && i < factors_.size(); ++i)
      known->second *= raised_to(factors_[i], known->first.at(i));
    return known->second;
  }

  mpq_class mean(const StepLaw& law) {
    mpq_class sum;
    for (const auto& [state, probability] : law) sum += probability * potential(state);
    return sum;
  }

  // A state above the drift may gain nothing, which is more than the bound needs: at small sizes
  // the drift is so large that it would hide a fault. Returns where the state leads.
  StepLaw check(const State& state) {
    const mpq_class now = potential(state);
    search_->restore(state);
    if (search_->solved()) {
      if (now < 1)
        problem_ = fmt::format("the potential of a solved state is only {}", now.get_str());
      return {};
    }
    StepLaw law = law_of_step(*search_, state);
    if (const mpq_class next = mean(law); next > (now > drift_ ? now : mpq_class(now + drift_))) {
      problem_ = fmt::format("a step from state ({}) raises the mean potential from {} to {}",
                             fmt::join(state, " "), now.get_str(), next.get_str());
    }
    return law;
  }

  const PotentialArgument& argument_;
  const Target& reading_;
  Formula formula_;
  std::unique_ptr<StochasticSearch> search_;
  mpq_class start_;
  mpq_class drift_;
  std::vector<mpq_class> factors_;
  std::map<std::vector<unsigned>, mpq_class> values_;
  std::set<State> seen_;
  std::string problem_;
};

std::string member_problem(const Finding& finding, const PotentialArgument& argument) {
  const SuccessBound& bound = finding.bound.value();
  if (finding.fault != Fault::wrong_unsat) return "only a wrong-unsat entry can have a bound";
  const auto reading = std::ranges::find_if(argument.readings, [&](const Target& each) {
    return each.name == finding.target && each.parameters.all() == finding.parameters;
  });
  if (reading == argument.readings.end()) return "the argument does not cover these parameters";
  const auto same_name = [](const auto& one, const auto& other) {
    return one.first == other.first;
  };
  if (!std::ranges::equal(bound.potential, argument.proposed.potential, same_name))
    return "the potential does not have the factors of its family";
  if (bound.size < 2 || bound.size > static_cast<std::uint64_t>(argument.largest) ||
      finding.formula != argument.member(static_cast<int>(bound.size)))
    return fmt::format("the formula is not member {} of the family {}", bound.size, bound.family);
  if (const Budget budget = search_of(*reading, finding.formula)->budget();
      budget.steps != bound.steps || budget.tries != 1)
    return fmt::format("the budget is not one try of {}", count_of(bound.steps, "step"));
  if (parse_fraction(bound.start) >= 1 || parse_fraction(bound.drift) >= 1)
    return "the bound does not fall with k";
  if (2 * parse_fraction(bound.at_most) >= 1)
    return "a run may succeed half of the time, which is no fault";
  if (value_of(bound, bound.size, bound.steps) > parse_fraction(bound.at_most))
    return fmt::format("on this formula the bound is above {}", bound.at_most);
  return "";
}

}  // namespace

PotentialCheck check_potential(const Finding& finding, const PotentialArgument& argument,
                               const Deadline& deadline) {
  PotentialCheck result{member_problem(finding, argument)};
  for (const bool exhaust : {true, false}) {
    for (const int k : exhaust ? argument.exhausted : argument.sampled) {
      for (const Target& reading : argument.readings) {
        if (!result.problem.empty()) return result;
        MemberCheck check(argument, finding.bound.value(), reading, k);
        exhaust ? check.exhaust(deadline) : check.sample(deadline);
        (exhaust ? result.exhausted : result.sampled) += check.states();
        if (!check.problem().empty())
          result.problem = fmt::format("with {} at k = {}, {}", join(reading.arguments, " "), k,
                                       check.problem());
      }
    }
  }
  if (result.problem.empty() && result.exhausted == 0)
    result.problem = "no member was checked in every state";
  return result;
}

std::string describe(const PotentialCheck& check, const PotentialArgument& argument) {
  return fmt::format(
      "under {} the step inequality holds exactly in all {} at k = {}, and in {} of runs at k = {}",
      count_of(argument.readings.size(), "reading"), count_of(check.exhausted, "reachable state"),
      fmt::join(argument.exhausted, " and "), count_of(check.sampled, "state"),
      fmt::join(argument.sampled, " and "));
}

}  // namespace sataudit::evidence
