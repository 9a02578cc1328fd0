#include "solver/outcome.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {

std::string_view name_of(Answer answer) {
  return answer == Answer::sat ? "sat" : answer == Answer::unsat ? "unsat" : "unknown";
}

void Counters::add(std::string_view name, std::uint64_t amount) {
  const auto found = std::ranges::find(counters_, name, &Counter::name);
  if (found != counters_.end()) {
    found->value += amount;
  } else {
    counters_.push_back({std::string(name), amount});
  }
}

std::optional<std::uint64_t> Counters::find(std::string_view name) const {
  const auto found = std::ranges::find(counters_, name, &Counter::name);
  return found != counters_.end() ? std::optional(found->value) : std::nullopt;
}

std::uint64_t Counters::at(std::string_view name) const {
  if (const auto value = find(name)) return *value;
  std::vector<std::string> names;
  for (const Counter& counter : counters_) names.push_back(counter.name);
  throw Error(unknown_name("counter", name, names));
}

}  // namespace sataudit
