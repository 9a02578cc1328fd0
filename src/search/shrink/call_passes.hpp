// The ways to make a sequence of calls smaller: its phases first, then its calls, its literals and
// its names.
#pragma once

#include "cnf/calls.hpp"
#include "search/shrink/shrinker.hpp"

namespace sataudit::search {

struct ShrunkCalls {
  Calls calls;
  bool minimal = false;  // false if the shrinking was cut short
  std::uint64_t tests = 0;
};

// The caller has seen `holds` of the calls. `holds` and `on_step` may throw Expired, which ends the
// shrinking. Of the options, those on attempts, tests and time count.
ShrunkCalls shrink_calls(const Calls& calls, const std::function<bool(const Calls&)>& holds,
                         const ShrinkOptions& options,
                         const std::function<void(const Calls&)>& on_step);

std::vector<std::string> call_pass_names();

}  // namespace sataudit::search
