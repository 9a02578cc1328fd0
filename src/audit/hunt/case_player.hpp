// Runs one case of a hunt, and records what came of it.
#pragma once

#include "audit/examine/inquiry.hpp"
#include "audit/examine/variations.hpp"
#include "search/generate/cases.hpp"

namespace sataudit::audit {

struct CaseRecord {
  std::uint64_t index = 0;
  search::Cases::Plan plan;
  bool done = false;  // false if time ran out, or the target could not take the case
  Answer answer = Answer::unknown;
  bool satisfiable = false;
  bool has_model = false;
  bool has_proof = false;
  int variables = 0;
  std::size_t clauses = 0;
  bool stopped = false;      // the run was stopped as slow, by a limit that is not the user's
  double run_seconds = 0;    // the target's
  double whole_seconds = 0;  // with making and judging the case
  std::unique_ptr<Suspect> suspect;
  std::string unread;  // the likeliest line of an answer that had none of the learnt wordings
  // The places of the solver's code that it was the first to reach, or to reach about so often.
  std::vector<Reach::Place> fresh;
};

// What a schedule allows one case.
struct Allowance {
  double seconds = forever;
  bool may_be_slow = false;  // passing the limit is then no sign of a hang
  Deadline deadline;
  double seconds_for_much = forever;  // with options whose large values may ask for a long run
};

// Thread-safe.
class CasePlayer {
 public:
  explicit CasePlayer(Runner& runner) : runner_(runner), variations_(runner) {}

  // A case with the options, the layout and the calls that are drawn from its seed. Nothing is
  // returned if the target cannot take the formula.
  std::optional<Case> case_from(Formula given, std::uint64_t seed) const;

  // Fills in the record, and leaves the case as it was run. The caller gives a suspect its origin.
  // `constructed` is the formula's answer, if that is known. Throws Expired.
  void play(CaseRecord& record, Case& input, std::optional<bool> constructed,
            const Allowance& allowance);

  // No later case gets these traits of a layout.
  void set_aside(const Layout& traits) { variations_.set_aside(traits); }
  Runner& runner() const { return runner_; }

 private:
  Runner& runner_;
  Variations variations_;
};

}  // namespace sataudit::audit
