// What one run of a solver has given.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cnf/assignment.hpp"
#include "solver/fault.hpp"

namespace sataudit {

enum class Answer { sat, unsat, unknown };

// How a run ended. Its answer is `unknown` unless it ended with `answered`.
enum class Ending { answered, crash, timeout, no_answer };

std::string_view name_of(Answer answer);

// How often each named loop ran, in the order in which the algorithm names them.
class Counters {
 public:
  struct Counter {
    std::string name;
    std::uint64_t value = 0;
    bool operator==(const Counter&) const = default;
  };

  void add(std::string_view name, std::uint64_t amount = 1);
  std::optional<std::uint64_t> find(std::string_view name) const;
  // Throws Error, naming the counters there are, if there is none of this name.
  std::uint64_t at(std::string_view name) const;

  auto begin() const { return counters_.begin(); }
  auto end() const { return counters_.end(); }
  bool empty() const { return counters_.empty(); }
  bool operator==(const Counters&) const = default;

 private:
  std::vector<Counter> counters_;
};

// A solver's own proof, where that does not check.
struct BadProof {
  std::string bytes;
  std::size_t step = 0;      // the first that fails, from 1
  bool must_refute = false;  // the solver said "unsatisfiable"
};

namespace detail {

struct Footprint;

// The parts of an outcome that are no part of the library's interface, and may change.
struct OutcomeState {
  std::optional<std::vector<int>> core;  // of a bad-core: the assumptions that it marks as failed
  int signal = 0;                        // that ended the program, if one did
  std::string place;                     // of a crash, where that is known
  std::shared_ptr<const Footprint> footprint;  // of an observed run: see solver/counting.hpp
};

}  // namespace detail

struct Outcome {
  Answer answer = Answer::unknown;
  Ending ending = Ending::answered;
  std::optional<Assignment> model;   // with `sat`, if the solver gives one; may be partial
  bool contradictory_model = false;  // it gave some variable both values
  std::optional<Assignment> best;    // without `sat`, the assignment that an optimiser ended on
  Counters counters;
  double cpu_seconds = 0;  // of an external program
  std::string detail;      // what went wrong, in a few words
  std::string output;      // what an external program printed, capped
  // Of a crash, its message or place, which tells it from other crashes. Of an answer that could
  // not be read, its likeliest line.
  std::string signature;
  std::vector<std::string> warnings;  // slips in its output, each worded alike for every formula
  std::optional<Fault> breach;        // a bad proof, or a slip that strict rules make a fault
  bool refused = false;               // it gave no answer, and ended in good order with a complaint
  bool proof_checked = false;
  std::optional<BadProof> bad_proof;
  bool out_of_memory = false;  // it crashed for lack of memory, under no limit of ours
  // The words that were read as "unsatisfiable" do not deny that there is a model, as in "nothing
  // found". They may only mean that the solver has given up.
  bool may_have_given_up = false;
  detail::OutcomeState internal;
};

}  // namespace sataudit
