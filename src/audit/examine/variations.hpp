// The options and layouts that cases get, and those that the solver turns out not to take.
#pragma once

#include "audit/examine/runner.hpp"

namespace sataudit::audit {

// Thread-safe. Everything that runs the target throws Expired.
class Variations {
 public:
  explicit Variations(Runner& runner);

  struct Tried {
    Conditions conditions;
    JudgedRun run;
  };

  // Runs the formula with options, and if asked a layout, that are drawn from the seed. If it then
  // falls short of a full answer, and does so on an easy formula too, the cause is set aside with a
  // warning, and the formula is run without it. A refusal of its layout is never the result.
  Tried run(const Formula& formula, std::uint64_t seed, bool with_layout, double limit,
            const Deadline& deadline, std::optional<bool> constructed = std::nullopt);

  // Runs a user's formula in strict DIMACS and, if it passes, as the file's own `text`. A fault
  // that only the text shows is the result where layouts are under test, and else a warning.
  Tried run_file(const Formula& formula, const std::string& name, const std::string& text,
                 std::uint64_t seed, double limit);

  // For the trait of a finding, which would otherwise hide the others.
  void set_aside(const std::vector<std::string>& words);

 private:
  // Nothing if the text passes. The layout is narrowed to the trait that the fault needs, where one
  // suffices.
  std::optional<Tried> run_as_written(const Formula& formula, const std::string& text,
                                      Conditions conditions, double limit,
                                      const Deadline& deadline);

  // What a run gives: an answer, and a model or a proof where the plain run gives one.
  bool falls_short(const Outcome& outcome) const;
  bool falls_short_when_easy(const Conditions& conditions, const Deadline& deadline);
  void drop_set_aside(Conditions& conditions);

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
