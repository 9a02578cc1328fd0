// A randomised algorithm as a start and a step. run_search() runs it from a seed, and
// evidence/chain.hpp derives its Markov chain from the very same two functions.
#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <utility>
#include <vector>

#include "solver/solver.hpp"
#include "solver/stochastic/chance.hpp"

namespace sataudit {

// Steps and tries, allowed or taken. The allowance of steps is for each try.
struct Budget {
  std::uint64_t steps = 0;
  std::uint64_t tries = 1;
};

// Each gives UINT64_MAX if the result would overflow.
std::uint64_t saturated_sum(std::uint64_t left, std::uint64_t right);
std::uint64_t saturated_product(std::initializer_list<std::uint64_t> factors);

class StochasticSearch {
 public:
  // All that the probabilities of the next step depend on.
  using State = std::vector<std::uint32_t>;

  StochasticSearch(Budget budget, Run run) : budget_(budget), run_(std::move(run)) {}
  StochasticSearch(const StochasticSearch&) = delete;
  StochasticSearch& operator=(const StochasticSearch&) = delete;
  virtual ~StochasticSearch() = default;

  const Budget& budget() const { return budget_; }

  // Begins a try.
  virtual void start(Chance& chance) = 0;
  // Called only while solved() is false.
  virtual void step(Chance& chance) = 0;
  virtual bool solved() const = 0;

  virtual State state() const = 0;
  virtual void restore(const State& state) = 0;

  // What the algorithm reports if it stops now, after `taken` steps and tries in all.
  virtual Outcome outcome(const Budget& taken) const = 0;

 protected:
  const Run& run() const { return run_; }
  bool tracing() const { return static_cast<bool>(run_.trace); }

  template <typename... Args>
  void trace(fmt::format_string<Args...> line, Args&&... args) const {
    if (tracing()) run_.trace(fmt::format(line, std::forward<Args>(args)...));
  }

 private:
  Budget budget_;
  Run run_;
};

// Runs until the search is solved or its budget is spent. The state after the last step of a try
// is tested too, which can only help an algorithm whose listing leaves that test out.
Outcome run_search(StochasticSearch& search, const Run& run);

// `sat` with the assignment as its model, or else `given_up` with it as the best one.
Outcome outcome_of(bool solved, Assignment assignment, Answer given_up);

// An upper estimate of the bytes in tables that are linear in the formula. It matters where a
// small file declares very many variables.
double linear_memory(const Formula& formula);

class StochasticSolver : public Solver {
 public:
  // The formula must outlive the search.
  using Make = std::function<std::unique_ptr<StochasticSearch>(const Formula&, const Run&)>;

  // Sets traits.randomised and clears traits.complete.
  StochasticSolver(Traits traits, Make make);

  Traits traits() const override { return traits_; }
  Outcome solve(const Formula& formula, const Run& run) const override;
  double memory_needed(const Formula& formula, const Run& run) const override;
  // The first and last steps of the run.
  std::vector<Exhibit> explain(const Formula& formula, const Run& run) const override;

  std::unique_ptr<StochasticSearch> search(const Formula& formula, const Run& run) const {
    return make_(formula, run);
  }

 private:
  Traits traits_;
  Make make_;
};

// The trace of a run, with the middle of a long one left out.
Listing abridged_trace(const Solver& solver, const Formula& formula, Run run);

}  // namespace sataudit
