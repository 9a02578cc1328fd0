// Runs an audit: judges claims in parallel, and places algorithms on the scale of levels.
#pragma once

#include "audit/placement.hpp"

namespace sataudit::audit {

struct AuditOptions {
  std::uint64_t seed = 1;
  int jobs = 1;
  bool thorough = false;
  double claim_seconds = forever;  // after which a claim is given up as inconclusive
  std::filesystem::path data;
  std::filesystem::path archive;
  std::function<void(const std::string&)> progress;
  std::string command;             // for an external solver, the command that repeats its audit
  std::filesystem::path theorems;  // where the files that Coq checks go, or empty
};

struct Judged {
  const Paper* paper = nullptr;
  const Claim* claim = nullptr;
  Ruling ruling;
  bool finished = true;  // false if its judge ran out of time or met an error
  double seconds = 0;
  std::vector<Placement> placements;  // of the paper's algorithms; only on a main claim
};

// Fills in each ruling. A judge that fails leaves its claim inconclusive, and says why.
void judge_claims(std::vector<Judged>& claims, const AuditOptions& options);

// Fills in the placements, for each reading that has given a wrong answer in the rulings and each
// algorithm without a finding. Ctrl-C leaves them out.
void place_algorithms(std::vector<Judged>& claims, const AuditOptions& options);

// The placements of all papers.
std::vector<Placement> placements_of(const std::vector<Judged>& claims);

// The command that judges this one claim again in the same way.
std::string claim_command(const Claim& claim, const AuditOptions& options);

}  // namespace sataudit::audit
