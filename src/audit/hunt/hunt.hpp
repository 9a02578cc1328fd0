// The search for faults: generate, solve, judge, shrink, certify, archive.
#pragma once

#include "audit/examine/options.hpp"
#include "solver/target.hpp"
#include "support/shard.hpp"

namespace sataudit::detail {

// The settings of a hunt that are no part of the library's interface, and may change.
struct HuntSettings {
  bool blind = false;            // the solver's runs are not observed, even where they could be
  std::filesystem::path corpus;  // the folder for the cases of guided hunts, if they are to be kept
};

}  // namespace sataudit::detail

namespace sataudit::audit {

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
  sataudit::detail::HuntSettings internal;
};

// Throws Error unless there is a limit: options.cases, options.seconds or options.deadline.
Result hunt(const Target& target, const HuntOptions& options);

}  // namespace sataudit::audit
