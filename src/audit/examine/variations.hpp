// The options and layouts that cases get, and those that the solver turns out not to take.
#pragma once

#include "audit/examine/runner.hpp"

namespace sataudit::audit {

// Thread-safe. Everything that runs the target throws Expired.
class Variations {
 public:
  explicit Variations(Runner& runner);

  // Gives the case options, and if asked a layout, that are drawn from its seed.
  void draw(Case& input, bool with_layout) const;
  // If the solver falls short of a full answer with the case's options or layout, and does so on an
  // easy formula too, the cause is set aside with a warning, and the case is run without it. A
  // refusal of a layout is never the result. Options with large values are dropped if the run
  // passes `limit` or `limit_for_much`.
  JudgedRun run(Case& input, double limit, const Deadline& deadline,
                std::optional<bool> constructed = std::nullopt, double limit_for_much = forever);

  // Runs a user's formula in strict DIMACS and, if it passes, as the file's own `text`. A fault
  // that only the text shows is the result where layouts are under test, and else a warning. The
  // case becomes the one that gave the result.
  JudgedRun run_file(Case& input, const std::string& name, const std::string& text, double limit);

  // No later case gets these words. The trait of a finding would otherwise hide other faults.
  void set_aside(const std::vector<std::string>& words);

 private:
  // Runs the case on its exact text, and returns nothing if it passes. The layout is narrowed to
  // the trait that the fault needs, where one suffices.
  std::optional<JudgedRun> run_as_written(Case& input, double limit);
  // Whether the run lacks an answer, or a model or a proof that a plain run gives.
  bool falls_short(const Outcome& outcome) const;
  Outcome run_easy(const Formula& formula, const Case& input, const Deadline& deadline);
  bool falls_short_when_easy(const Case& input, const Deadline& deadline);
  // Takes the options away if the outcome is a library's complaint about its calls.
  bool drops_a_stricter_interface(Case& input, const Outcome& outcome, double limit,
                                  const Deadline& deadline);
  void drop_set_aside(Case& input);

  Runner& runner_;
  std::vector<Formula> easy_;
  std::once_flag plain_known_;
  bool gives_models_ = false;
  bool gives_proofs_ = false;
  std::atomic<std::size_t> layout_warnings_ = 0;
  std::mutex mutex_;
  std::set<std::string> set_aside_;
};

}  // namespace sataudit::audit
