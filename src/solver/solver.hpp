// The one interface behind which every algorithm, program and user's function stands.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "cnf/form.hpp"
#include "cnf/formula.hpp"
#include "solver/outcome.hpp"
#include "support/deadline.hpp"
#include "support/exhibit.hpp"

namespace sataudit {

struct Call;

namespace detail {

struct Counting;
struct Replies;

// In an observed run, a program that can tell which of its places run gives a Footprint, and may be
// forked in place of being started.
enum class Observation {
  none,
  quick,  // places that have had the highest count in several runs may be left out
  full,
};

// The settings of a run that are no part of the library's interface, and may change.
struct RunState {
  Counting* counting = nullptr;  // if set, the run of a program is counted: see solver/counting.hpp
  bool fills_heap = false;       // a program that can afford it gets MALLOC_PERTURB_
  Observation observation = Observation::none;  // Run::fresh_process overrides this
  // Words that go before the program's own, such as a debugger's. The process is then a fresh one.
  const std::vector<std::string>* wrapper = nullptr;
  // An incremental solver makes these calls in place of solving the formula, and records its
  // replies.
  const std::vector<Call>* calls = nullptr;
  Replies* replies = nullptr;
};

}  // namespace detail

// The settings of one run.
struct Run {
  std::uint64_t seed = 0;
  bool literal = false;  // run the loops as printed, not a tuned equivalent
  bool count = false;    // the printed loops' counters are wanted, even if that is slower
  std::function<void(const std::string&)> trace;  // if set, takes one line for each step
  Deadline deadline;                              // a solver polls it with check()
  bool fresh_process = false;        // a batch solver must not have seen another formula
  std::vector<std::string> options;  // for a command's "{options}"
  std::function<std::string(const Formula&)>
      writer;  // writes a command's file, in place of strict DIMACS
  detail::RunState internal;
};

struct Traits {
  Form form = Form::cnf;
  bool randomised = false;  // the answer depends on Run::seed
  bool complete = true;     // it is meant to find every model in one run, without restarts
  int max_variables = 0;    // the most that it accepts; 0 for no limit
  int hunt_variables = 60;  // the size up to which a hunt generates formulas for it
};

class Solver {
 public:
  virtual ~Solver() = default;

  virtual Traits traits() const = 0;

  // Target::solve() calls it only on a formula of traits().form, from several threads at once.
  // Throws Expired once run.deadline has passed.
  virtual Outcome solve(const Formula& formula, const Run& run) const = 0;

  // The bytes that solve() would allocate, for an algorithm whose memory is more than linear.
  virtual double memory_needed(const Formula& /*formula*/, const Run& /*run*/) const { return 0; }

  // Shows why the algorithm goes wrong on a counterexample, such as its final state.
  virtual std::vector<Exhibit> explain(const Formula& /*formula*/, const Run& /*run*/) const {
    return {};
  }
};

}  // namespace sataudit
