#include "search/shrink/call_passes.hpp"

#include <array>
#include <map>
#include <set>
#include <utility>

#include "search/shrink/passes.hpp"
#include "support/random.hpp"

namespace sataudit::search {
namespace {

// The passes on pairs have quadratically many places, so they wait until the sequence is small.
constexpr std::size_t most_variables_for_pairs = 24;

bool is_solve(const Call& call) { return call.kind == Call::Kind::solve; }

std::vector<int> variables_named(const Calls& calls) {
  std::set<int> variables;
  for (const Call& call : calls) {
    for (const int literal : call.literals) variables.insert(std::abs(literal));
  }
  return {variables.begin(), variables.end()};
}

std::size_t count_all(const Calls& calls) { return calls.size(); }
std::size_t count_solves(const Calls& calls) { return std::ranges::count_if(calls, is_solve); }
std::size_t count_variables(const Calls& calls) { return variables_named(calls).size(); }
std::size_t count_literals(const Calls& calls) {
  std::size_t count = 0;
  for (const Call& call : calls) count += call.literals.size();
  return count;
}

// No sequence of steps goes on for ever, since each makes this key smaller.
auto shrink_key(const Calls& calls) {
  const std::vector<int> variables = variables_named(calls);
  std::size_t negations = 0;
  for (const Call& call : calls)
    negations += std::ranges::count_if(call.literals, [](int each) { return each < 0; });
  return std::tuple(calls.size(), variables.size(), count_literals(calls),
                    variables.empty() ? 0 : variables.back(), negations);
}

struct PlaceRange {
  std::size_t first = 0;
  std::size_t end = 0;
  bool has(std::size_t place) const { return place >= first && place < end; }
};

// A phase is a solve and the calls that lead up to it.
void delete_phases(Calls& calls, PlaceRange range) {
  std::size_t phase = 0;
  std::erase_if(calls,
                [&](const Call& call) { return range.has(is_solve(call) ? phase++ : phase); });
}

void delete_solves(Calls& calls, PlaceRange range) {
  std::size_t solve = 0;
  std::erase_if(calls, [&](const Call& call) { return is_solve(call) && range.has(solve++); });
}

void delete_calls(Calls& calls, PlaceRange range) {
  std::size_t at = 0;
  std::erase_if(calls, [&](const Call&) { return range.has(at++); });
}

void delete_call_literals(Calls& calls, PlaceRange range) {
  std::size_t at = 0;
  for (Call& call : calls) std::erase_if(call.literals, [&](int) { return range.has(at++); });
}

// A unit clause goes, and every later solve assumes its literal.
void assume_unit_clause(Calls& calls, PlaceRange range) {
  const auto unit = calls.begin() + static_cast<std::ptrdiff_t>(range.first);
  if (unit->kind != Call::Kind::add || unit->literals.size() != 1) return;
  for (Call& later : std::span(unit, calls.end())) {
    if (is_solve(later)) later.literals.push_back(unit->literals[0]);
  }
  calls.erase(unit);
}

// Even places make a variable true, and odd ones make it false.
void fix_call_variable(Calls& calls, PlaceRange range) {
  const int fixed = variables_named(calls)[range.first / 2] * (range.first % 2 == 0 ? 1 : -1);
  std::erase_if(calls, [&](const Call& call) {
    return call.kind == Call::Kind::add && std::ranges::count(call.literals, fixed) > 0;
  });
  for (Call& call : calls)
    std::erase_if(call.literals, [&](int each) { return std::abs(each) == std::abs(fixed); });
}

void rename_literals(Calls& calls, const std::map<int, int>& names) {
  for (Call& call : calls) {
    for (int& literal : call.literals) {
      if (const auto found = names.find(std::abs(literal)); found != names.end())
        literal = literal > 0 ? found->second : -found->second;
    }
  }
}

std::size_t count_signed_pairs(const Calls& calls) {
  const std::size_t variables = count_variables(calls);
  return variables > most_variables_for_pairs ? 0 : 2 * variables * variables;
}

// A clause that this makes a tautology goes, as it has only tied the two variables together.
void merge_call_variables(Calls& calls, PlaceRange range) {
  const std::vector<int> variables = variables_named(calls);
  const int gone = variables[range.first / 2 / variables.size()];
  const int kept = variables[range.first / 2 % variables.size()];
  if (gone == kept) return;
  rename_literals(calls, {{gone, range.first % 2 == 0 ? kept : -kept}});
  std::erase_if(calls, [&](const Call& call) {
    return call.kind == Call::Kind::add && std::ranges::count(call.literals, kept) > 0 &&
           std::ranges::count(call.literals, -kept) > 0;
  });
}

void renumber_calls(Calls& calls, PlaceRange /*range*/) {
  std::map<int, int> names;
  for (const int variable : variables_named(calls)) names.emplace(variable, names.size() + 1);
  rename_literals(calls, names);
}

void flip_call_variable(Calls& calls, PlaceRange range) {
  const int variable = variables_named(calls)[range.first];
  rename_literals(calls, {{variable, -variable}});
}

struct CallPass {
  std::string_view name;
  bool in_ranges;  // it can act on many places at once
  std::size_t (*places)(const Calls& calls);
  void (*apply)(Calls& calls, PlaceRange range);
};

constexpr std::array<CallPass, 9> call_passes{{
    {"delete solves", true, count_solves, delete_solves},
    {"delete phases", true, count_solves, delete_phases},
    {"delete calls", true, count_all, delete_calls},
    {"delete literals", true, count_literals, delete_call_literals},
    {"fix variables", false, [](const Calls& calls) { return 2 * count_variables(calls); },
     fix_call_variable},
    {"assume unit clauses", false, count_all, assume_unit_clause},
    {"renumber", false, [](const Calls&) -> std::size_t { return 1; }, renumber_calls},
    {"merge variables", false, count_signed_pairs, merge_call_variables},
    {"flip signs", false, count_variables, flip_call_variable},
}};

// Goes through the candidates of each pass, in long ranges first. It can go on from the same place
// in a sequence that has just been made smaller.
class CallCursor {
 public:
  std::optional<Calls> next(const Calls& calls) {
    for (; pass_ < call_passes.size(); ++pass_, length_ = first_ = 0) {
      const CallPass& pass = call_passes[pass_];
      const std::size_t places = pass.places(calls);
      if (length_ == 0) length_ = pass.in_ranges ? std::max<std::size_t>(places / 2, 1) : 1;
      while (first_ < places || length_ > 1) {
        if (first_ >= places) std::tie(length_, first_) = std::pair((length_ + 1) / 2, 0);
        if (first_ >= places) continue;
        Calls candidate = calls;
        pass.apply(candidate, {first_, first_ + length_});
        first_ += length_;
        if (!candidate.empty() &&
            (candidate.size() < calls.size() || shrink_key(candidate) < shrink_key(calls)))
          return candidate;
      }
    }
    return std::nullopt;
  }

  // The last candidate was kept, so other places have moved into its range.
  void stay() { first_ -= length_; }

 private:
  std::size_t pass_ = 0;
  std::size_t length_ = 0;  // of the ranges; 0 before the pass has started
  std::size_t first_ = 0;
};

// A fault in a solver's search hangs on its heuristics, so single steps soon get stuck. A random
// change of the same size, which keeps the fault, often lets them go on.
Calls shaken(Calls calls, Random& random) {
  const std::vector<int> variables = variables_named(calls);
  Call& call = calls[random.below(calls.size())];
  const int way = variables.empty() ? 0 : random.between(0, 3);
  if (way == 0) {
    std::swap(call, calls[random.below(calls.size())]);
  } else if (way == 1 && !call.literals.empty()) {
    int& literal = call.literals[random.below(call.literals.size())];
    literal = random.pick(variables);
    if (random.coin()) literal = -literal;
  } else {
    const int one = random.pick(variables);
    const int other = random.pick(variables);
    rename_literals(calls, {{one, random.coin() ? -other : other}, {other, one}});
  }
  return calls;
}

class CallShrinker {
 public:
  CallShrinker(const std::function<bool(const Calls&)>& holds, const ShrinkOptions& options,
               const std::function<void(const Calls&)>& on_step)
      : holds_(holds), options_(options), on_step_(on_step) {}

  ShrunkCalls run(const Calls& calls) {
    constexpr std::size_t most_calls_to_shake = 60;
    result_.calls = calls;
    try {
      descend(calls);
      result_.minimal = true;
      Random random(1);
      const int patience =
          result_.calls.size() > most_calls_to_shake ? 0 : 4 * (options_.attempts - 1);
      for (int failures = 0; failures < patience; ++failures) {
        const std::size_t before = result_.calls.size();
        descend(wandered(result_.calls, random));
        if (result_.calls.size() < before) failures = -1;
      }
    } catch (const Expired&) {
      // The smallest sequence so far stands.
    }
    return std::move(result_);
  }

 private:
  bool test(const Calls& calls) {
    if (result_.tests++ >= options_.most_tests) throw Expired();
    options_.deadline.check();
    return holds_(calls);
  }

  void descend(Calls calls) {
    const bool was_minimal = result_.minimal;
    for (bool has_changed = true; std::exchange(has_changed, false);) {
      for (CallCursor cursor; auto candidate = cursor.next(calls);) {
        if (!test(*candidate)) continue;
        calls = std::move(*candidate);
        has_changed = true;
        cursor.stay();
        if (!was_minimal) on_step_(result_.calls = calls);
      }
    }
    if (shrink_key(calls) < shrink_key(result_.calls)) result_.calls = std::move(calls);
  }

  Calls wandered(Calls calls, Random& random) {
    for (std::size_t tries = 8 * calls.size(); tries > 0; --tries) {
      Calls other = shaken(calls, random);
      if (other != calls && test(other)) calls = std::move(other);
    }
    return calls;
  }

  const std::function<bool(const Calls&)>& holds_;
  const ShrinkOptions& options_;
  const std::function<void(const Calls&)>& on_step_;
  ShrunkCalls result_;
};

}  // namespace

ShrunkCalls shrink_calls(const Calls& calls, const std::function<bool(const Calls&)>& holds,
                         const ShrinkOptions& options,
                         const std::function<void(const Calls&)>& on_step) {
  return CallShrinker(holds, options, on_step).run(calls);
}

std::vector<std::string> call_pass_names() {
  std::vector<std::string> names;
  names.reserve(call_passes.size());
  for (const CallPass& pass : call_passes) names.emplace_back(pass.name);
  return names;
}

}  // namespace sataudit::search

std::function<std::optional<sataudit::Calls>()> sataudit::detail::steps_from(Calls calls) {
  return [calls = std::move(calls), cursor = search::CallCursor()]() mutable {
    return cursor.next(calls);
  };
}
