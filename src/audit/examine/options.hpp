// The settings and the result that hunting, checking and shrinking share.
#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "evidence/finding.hpp"
#include "solver/oracle.hpp"

namespace sataudit::detail {
struct ReachedLines;
}

namespace sataudit::audit {

struct Options {
  std::uint64_t seed = 1;
  int jobs = 1;
  std::optional<double> timeout;  // of one run; for a command, derived from its runs if not given
  Oracle oracle = Oracle::screened;
  bool literal = false;
  double min_failure = 0.5;       // for a randomised target
  std::filesystem::path archive;  // where findings are stored; nowhere if empty
  Deadline deadline;              // when it passes, the work ends with what it has found
  std::function<void(const std::string&)> progress;  // takes a line that replaces the last one
  std::function<void(const std::string&)> notice;    // takes warnings and remarks

  void say(const std::string& line) const {
    if (notice) notice(line);
  }
};

struct Answers {
  std::uint64_t sat = 0;
  std::uint64_t unsat = 0;
  std::uint64_t unknown = 0;

  void count(Answer answer) {
    ++(answer == Answer::sat ? sat : answer == Answer::unsat ? unsat : unknown);
  }
};

// What a hunt has tried. Only cases that the target has answered count.
struct Coverage {
  struct Family {
    std::uint64_t cases = 0;
    int largest_variables = 0;
    std::size_t largest_clauses = 0;

    void add(const Family& more) {
      cases += more.cases;
      largest_variables = std::max(largest_variables, more.largest_variables);
      largest_clauses = std::max(largest_clauses, more.largest_clauses);
    }
  };

  struct Case {
    std::string family;
    int variables = 0;
    std::size_t clauses = 0;
    double seconds = 0;
  };

  std::map<std::string, Family> families;
  Case hardest;               // the case that took the target longest
  std::uint64_t stopped = 0;  // runs that were stopped as slow, and count as unknown
  std::shared_ptr<const sataudit::detail::ReachedLines> internal;  // of the solver's code, or null
};

struct Result {
  std::uint64_t cases = 0;
  std::uint64_t solver_calls = 0;
  double seconds = 0;
  Answers answers;                // the target's, one for each case
  std::uint64_t satisfiable = 0;  // cases that have a model
  std::uint64_t failing = 0;      // cases that showed a fault
  std::uint64_t replayed = 0;     // archive entries that were run again, besides the cases
  int largest_variables = 0;
  std::vector<evidence::Finding> findings;  // by fault, then fewest clauses first
  bool interrupted = false;
  Coverage coverage;
  std::string too_little;             // if not empty, why finding no fault would say nothing
  std::uint64_t models_checked = 0;   // one for each case at most
  std::vector<std::string> warnings;  // slips of the target that are no faults
  std::uint64_t proofs_checked = 0;

  bool conclusive() const {
    return !findings.empty() || (cases > answers.unknown && too_little.empty());
  }
};

}  // namespace sataudit::audit
