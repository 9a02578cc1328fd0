// A Target is what is being audited: a solver with its name and settings. It takes any formula,
// converting it where the solver needs a narrower form.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "cnf/feature.hpp"
#include "solver/parameters.hpp"
#include "solver/solver.hpp"

namespace sataudit {

// How a target was made, as its archive entries record it.
enum class TargetKind { built_in, command, function };

class OptionSpace;

struct Target {
  std::string name;
  TargetKind kind = TargetKind::built_in;
  Parameters parameters;
  std::shared_ptr<const Solver> solver;
  // The words that select it on the command line, such as {"dpll"} or {"--cmd", "minisat {}"}.
  std::vector<std::string> arguments;
  Features without;          // a formula that has one of these features is rewritten for it
  double usual_seconds = 0;  // of a run on an easy formula, if that has been seen
  bool layouts = false;      // it also gets files as people write them
  std::shared_ptr<const OptionSpace> options;  // if set, options are drawn for each case

  Traits traits() const { return solver->traits(); }

  // Whether the solver gets the formula as it stands, and the rewritten formula that it gets
  // otherwise.
  bool takes(const Formula& formula) const;
  Formula fitted(const Formula& formula) const;

  // One run. The model is in terms of `formula`'s variables. Passing `timeout` seconds gives
  // Ending::timeout, while passing run.deadline throws Expired: the end of our budget is not the
  // solver's fault. Throws Error if the formula is more than the solver can take.
  Outcome solve(const Formula& formula, const Run& run = {}, double timeout = forever) const;
};

// "sataudit COMMAND" and then `arguments`, such as Target::arguments, quoted for a shell.
std::string command_line(std::string_view command, const std::vector<std::string>& arguments);

// A built-in algorithm.
struct Algorithm {
  std::string name;
  std::string summary;
  std::vector<Parameter> parameters;
  std::function<std::shared_ptr<const Solver>(const Parameters&)> make;

  // Throws Error for a bad setting.
  Target target(const Settings& settings = {}) const;
};

// The algorithm of this name as a target. Throws Error, with the nearest name.
Target target_named(const std::vector<Algorithm>& algorithms, std::string_view name,
                    const Settings& settings = {});

}  // namespace sataudit
