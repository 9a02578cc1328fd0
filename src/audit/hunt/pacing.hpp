// How a hunt against the clock spends its time.
//
// Time is shared out by weight: among the purposes, then among their families, then among a
// family's size steps, which the code calls levels. Whichever has had least time for its weight
// goes next, so costly cases come rarely and late. A level opens only when those below it predict
// that the solver can afford it, so sizes grow as far as the solver's own speed permits.
#pragma once

#include <array>
#include <atomic>
#include <mutex>
#include <utility>
#include <vector>

#include "search/generate/cases.hpp"

namespace sataudit::audit {

// Thread-safe.
class Pacing {
 public:
  // `cases` must outlive it. No level opens whose cases would take more than `most_seconds`, unless
  // the smallest take about that long too. A solver `is_hurried` if drawn options bring its rare
  // code to small formulas, so that many of those pay better than a few large ones.
  Pacing(const search::Cases& cases, double most_seconds, bool is_hurried = false);

  // Some cases of one level.
  struct Turn {
    std::size_t family = 0;
    std::size_t level = 0;
    std::uint64_t cases = 1;
    double booked = 0;  // seconds, until the real ones are known
  };

  Turn next();
  // The seconds include making and judging the cases. A run that was `stopped` needed many more.
  void record(const Turn& turn, double seconds, bool stopped);
  // The list of all tiny formulas gets half of the time of the small families, while it lasts.
  bool is_tiny_due() const;
  void record_tiny(double seconds);
  // From now on favours this family, and in all families the levels below this size.
  void note_finding(std::size_t family, int variables);

  // Whether the solver has coped with a formula that makes a real one work.
  bool is_quick() const { return is_quick_; }
  double most_seconds() const { return most_seconds_; }
  // The seconds of one case.
  double expected(std::size_t family, std::size_t level) const;
  // The levels of the family below the first at which a run was stopped.
  std::size_t unstopped_levels(std::size_t family) const;

 private:
  struct Level {
    double spent = 0;
    double needed = 0;  // as spent, with more for the runs that were stopped
    double cases = 0;
    int running = 0;
    bool stopped = false;
  };

  struct Family {
    std::vector<Level> levels;
    double spent = 0;
    bool has_finding = false;
  };

  double cost_of(std::size_t family, std::size_t level) const;
  double weight_of(std::size_t family, std::size_t level) const;
  std::optional<std::size_t> next_level(std::size_t family) const;
  std::pair<int, double> rank_of(std::size_t family, std::size_t level) const;
  void book(const Turn& turn, double seconds);

  const search::Cases& cases_;
  double most_seconds_;
  bool is_hurried_;
  mutable std::mutex mutex_;
  std::vector<Family> families_;
  std::array<double, 4> spent_{};  // by Purpose
  double spent_on_tiny_ = 0;
  double base_ = 0;  // the seconds of one of the smallest cases; 0 until known
  std::atomic<bool> is_quick_ = false;
  int finding_variables_ = 0;  // of the last finding; 0 if there is none
};

}  // namespace sataudit::audit
