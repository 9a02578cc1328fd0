// The whole path of a formula: generate or read, solve, judge, shrink, certify, archive.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "evidence/finding.hpp"
#include "solver/oracle.hpp"
#include "solver/target.hpp"
#include "support/shard.hpp"

namespace sataudit::audit {

// What hunting, checking and shrinking share.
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
};

struct HuntOptions : Options {
  std::uint64_t cases = 0;            // with this and no deadline, the result is repeatable
  double seconds = forever;           // its budget, with that of earlier runs of the shard
  std::vector<Fault> faults;          // the kinds to pursue; all if empty
  std::vector<std::string> families;  // all if empty
  int max_variables = 0;              // Traits::hunt_variables if 0
  bool first = false;                 // stop at the first shrunk finding
  bool replay = false;                // start with the entries that are already in the archive
  Shard shard;
  std::filesystem::path checkpoints;  // the folder in which a shard keeps its state, if any
};

struct Answers {
  std::uint64_t sat = 0;
  std::uint64_t unsat = 0;
  std::uint64_t unknown = 0;

  void count(Answer answer) {
    ++(answer == Answer::sat ? sat : answer == Answer::unsat ? unsat : unknown);
  }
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
};

// Requires a limit: options.cases, options.seconds or options.deadline.
Result hunt(const Target& target, const HuntOptions& options);

// The limit on a command's run on a user's formula, where the user has set none.
double first_limit(const Formula& formula);

// Shrinks, certifies and archives. There is no finding if the formula does not fail.
Result shrink(const Target& target, const Formula& formula, const std::string& origin,
              const Options& options);

// Confirms that the formula fails as it stands, certifies and archives it.
std::optional<evidence::Finding> record(const Target& target, const Formula& formula,
                                        const std::string& origin,
                                        const evidence::Minimality& minimality,
                                        const Options& options);

}  // namespace sataudit::audit
