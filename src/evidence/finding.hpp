// A finding is a confirmed fault, with the formula, the certificate and the settings that show it.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cnf/calls.hpp"
#include "cnf/formula.hpp"
#include "evidence/probability.hpp"
#include "evidence/proof.hpp"
#include "evidence/success_bound.hpp"
#include "solver/fault.hpp"
#include "solver/target.hpp"

namespace sataudit::detail {

struct Diagnosis;

// The parts of a finding that are no part of the library's interface, and may change.
struct FindingState {
  bool may_have_given_up = false;  // Outcome::may_have_given_up
  int heap_byte = 0;               // the solver's MALLOC_PERTURB_; 0 for none
  Calls calls;        // of an incremental solver; the formula is then that of the last solve
  std::string place;  // of a crash, where that is known
  std::shared_ptr<const Diagnosis> diagnosis;  // see evidence/diagnosis.hpp; may be null
};

}  // namespace sataudit::detail

namespace sataudit::evidence {

// In what sense a counterexample is minimal.
struct Minimality {
  std::vector<std::string> passes;  // no step of these shrink passes keeps the fault
  bool fewest_variables = false;    // proved: no counterexample has fewer variables
  bool fewest_clauses = false;      // proved: none on as many variables has fewer clauses
  std::string proved_by;            // the command that recomputes those proofs
  std::string assuming;             // what they take for granted about the target, if anything
  bool cut_short = false;           // shrinking was stopped before it had ended
};

// A formula on which a target goes wrong, with all that is needed to see it again.
struct Finding {
  std::string target;
  TargetKind kind = TargetKind::built_in;
  Settings parameters;
  std::vector<std::string> arguments;  // Target::arguments
  Fault fault = Fault::wrong_sat;
  Formula formula;
  Certificate certificate;

  std::uint64_t seed = 0;  // of a run that shows the fault
  double timeout = forever;
  std::string origin;  // where the formula came from, in words
  Minimality minimality;
  bool flaky = false;  // the fault did not show on every repeat
  std::string detail;  // Outcome::detail
  std::string output;  // Outcome::output

  // For a randomised target: it fails with a probability of at least `min_failure`.
  double min_failure = 0;
  std::optional<FailureProbability> probability;

  std::filesystem::path path;  // its folder, once it is in an archive

  std::string signature;  // Outcome::signature
  Features needs;         // the fault is gone when the formula is rewritten without these
  std::vector<std::string> options;  // that were drawn for the solver, and that the fault needs
  std::vector<std::string> layout;   // likewise, the traits of its file
  std::string input;                 // that file's exact bytes, unless it was strict DIMACS
  std::optional<BadProof> bad_proof;
  std::optional<SuccessBound> bound;  // in place of `probability`, where failure is proved
  Features shows_without;  // the formula has these, and fails too when rewritten without them
  sataudit::detail::FindingState internal;
};

// "locally minimal under ...", "proved to have the fewest variables", "not known to be minimal".
std::string describe(const Minimality& minimality);

// Checks the certificate, and that it is of the kind that the fault needs. Returns what is wrong,
// or "". A crash, a timeout or a missing answer needs none.
std::string certificate_problem(const Finding& finding);

// "7 variables, 14 clauses".
std::string size_of(const Formula& formula);
// The same of its formula, or for a sequence of calls, "9 calls, 7 variables".
std::string size_of(const Finding& finding);

// What the solver did, to follow its name in a sentence.
std::string_view fault_text(const Finding& finding);

// What the solver was given: the sequence of calls if there is one, and else DIMACS.
std::string case_text(const Finding& finding);

// The shell command that shows the fault on the formula in `folder`. One run shows nothing of a
// bound, so for that it is `verify`.
std::string reproduce_command(const Finding& finding, const std::filesystem::path& folder);

// The command that goes on shrinking the formula. It is empty unless shrinking was cut short.
std::string continue_command(const Finding& finding, const std::filesystem::path& folder);

}  // namespace sataudit::evidence
