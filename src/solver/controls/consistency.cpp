// Only the sets of k - 1 variables keep a table, of at most 64 rows, so each is one word. The table
// of a set of k variables is made when it is needed, from those of its k subsets. A clause is given
// to one such set, and reaches the others as the tables are made to agree.
#include "solver/controls/consistency.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "cnf/compact.hpp"

namespace sataudit {
namespace {

constexpr int largest_k = 7;

// Bit r is set if the row r is allowed, in which the i-th lowest variable has bit i of r.
__extension__ using Rows = unsigned __int128;

// Entry i has the rows in which variable i is false.
constexpr std::array<Rows, largest_k> rows_where_false = [] {
  std::array<Rows, largest_k> masks{};
  for (int place = 0; place < largest_k; ++place) {
    for (int row = 0; row < 128; ++row) masks[place] |= Rows{(row >> place & 1) == 0} << row;
  }
  return masks;
}();

// The same rows, with a variable at `place` that may have either value.
Rows with_variable(Rows rows, int place) {
  for (int i = largest_k - 2; i >= place; --i)
    rows = (rows | rows << (1 << i)) & rows_where_false[i];
  return rows | rows << (1 << place);
}

// The rows that some value of the variable at `place` extends, without that variable.
std::uint64_t without_variable(Rows rows, int place) {
  rows = (rows | rows >> (1 << place)) & rows_where_false[place];
  for (int i = place; i < largest_k - 1; ++i)
    rows = (rows | rows >> (1 << i)) & rows_where_false[i + 1];
  return static_cast<std::uint64_t>(rows);
}

double subset_count(int variables, int size) {
  double count = 1;
  for (int i = 1; i <= size; ++i) count = count * (variables - size + i) / i;
  return count;
}

class ConsistencyCheck {
 public:
  ConsistencyCheck(const Formula& formula, int k)
      : variables_(formula.variables()), k_(std::min(k, variables_)), choose_(variables_ + 1) {
    for (int n = 0; n <= variables_; ++n) {
      choose_[n][0] = 1;
      for (int i = 1; i <= k_ && n > 0; ++i)
        choose_[n][i] = choose_[n - 1][i - 1] + choose_[n - 1][i];
    }
    full_ = ~std::uint64_t{0} >> (64 - (1 << (k_ - 1)));
    tables_.assign(choose_[variables_][k_ - 1], {full_, 0});
    for (const Clause clause : formula) {
      if (std::ssize(clause) <= k_) add(clause);
    }
  }

  // Without a deadline, not even Ctrl-C stops it.
  Outcome run(const Deadline* deadline) {
    while (sweep(deadline) && !emptied_) {
    }
    Outcome outcome{.answer = emptied_ ? Answer::unsat : Answer::sat};
    outcome.counters.add("sweeps", sweeps_);
    outcome.counters.add("sets", sets_);
    return outcome;
  }

 private:
  using Set = std::array<int, largest_k + 1>;  // its variables from 0, rising

  struct Table {
    std::uint64_t rows;
    std::uint32_t changed;  // the last sweep that changed the rows
  };

  void add(Clause clause) {
    std::vector<int> set;
    for (const Literal literal : clause) set.push_back(literal.variable() - 1);
    for (int other = 0; std::ssize(set) < k_; ++other) {
      if (std::ranges::count(set, other) == 0) set.push_back(other);
    }
    std::ranges::sort(set);
    Rows falsifying = ~Rows{0};
    std::uint64_t rank = 0;
    for (int place = 0; place < k_; ++place) {
      rank += choose_[set[place]][place + 1];
      for (const Literal literal : clause) {
        if (literal.variable() - 1 == set[place])
          falsifying &= literal.positive() ? rows_where_false[place] : ~rows_where_false[place];
      }
    }
    forbidden_[rank] |= falsifying;
  }

  // Visits the sets of k variables in the order of their ranks. Returns whether a table changed.
  bool sweep(const Deadline* deadline) {
    ++sweeps_;
    bool changed = false;
    Set set{};
    std::iota(set.begin(), set.begin() + k_, 0);
    set[k_] = variables_;
    auto clauses = forbidden_.begin();
    for (std::uint64_t rank = 0; rank < choose_[variables_][k_] && !emptied_; ++rank) {
      if (++sets_ % 4096 == 0 && deadline != nullptr) deadline->check();
      const bool has_clauses = clauses != forbidden_.end() && clauses->first == rank;
      changed = revise(set, has_clauses ? (clauses++)->second : 0) || changed;
      int place = 0;
      for (; place + 1 < k_ && set[place] + 1 == set[place + 1]; ++place) set[place] = place;
      ++set[place];
    }
    return changed;
  }

  bool revise(const Set& set, Rows forbidden) {
    std::array<Table*, largest_k> parts{};
    std::uint64_t rank = 0;  // of the set without the variable at `place`
    for (int i = 1; i < k_; ++i) rank += choose_[set[i]][i];
    bool stale = forbidden != 0;
    for (int place = 0; place < k_; ++place) {
      if (place > 0) rank += choose_[set[place - 1]][place] - choose_[set[place]][place];
      parts[place] = &tables_[rank];
      stale = stale || (parts[place]->rows != full_ && parts[place]->changed + 1 >= sweeps_);
    }
    if (!stale) return false;
    Rows rows = ~forbidden;
    for (int place = 0; place < k_; ++place) rows &= with_variable(parts[place]->rows, place);
    emptied_ = rows == 0;
    bool changed = false;
    for (int place = 0; place < k_; ++place) {
      const std::uint64_t left = without_variable(rows, place);
      if (left == parts[place]->rows) continue;
      *parts[place] = {left, sweeps_};
      changed = true;
    }
    return changed;
  }

  int variables_;
  int k_;
  std::vector<std::array<std::uint64_t, largest_k + 1>> choose_;  // binomial coefficients
  std::uint64_t full_ = 0;
  std::vector<Table> tables_;                // by the rank of their set
  std::map<std::uint64_t, Rows> forbidden_;  // by clauses, for some sets of k variables
  std::uint32_t sweeps_ = 0;
  std::uint64_t sets_ = 0;
  bool emptied_ = false;
};

class Consistency : public Solver {
 public:
  explicit Consistency(int k) : k_(k) {}

  Traits traits() const override { return {.form = Form::three, .hunt_variables = 24}; }

  Outcome solve(const Formula& formula, const Run& run) const override {
    return ConsistencyCheck(compact(formula).formula, k_).run(&run.deadline);
  }

  double memory_needed(const Formula& formula, const Run& /*run*/) const override {
    return 16 *
           subset_count(std::max(k_, static_cast<int>(used_variables(formula).size())), k_ - 1);
  }

 private:
  int k_;
};

}  // namespace

ConsistencyLevel consistency_level(const Formula& formula) {
  constexpr double most_sets = 100'000;
  if (std::ranges::any_of(formula, [](Clause each) { return each.empty(); })) return {1, true};
  const Formula plain = compact(without_repeats(formula)).formula;
  ConsistencyLevel level;
  while (!level.rejected && level.k < std::min(largest_k, plain.variables()) &&
         subset_count(plain.variables(), level.k + 1) <= most_sets)
    level.rejected = ConsistencyCheck(plain, ++level.k).run(nullptr).answer == Answer::unsat;
  return level;
}

std::string describe(const ConsistencyLevel& level) {
  if (level.k == 0) return "";
  if (!level.rejected)
    return fmt::format("Strong {}-consistency accepts it too, and no higher level was tried.",
                       level.k);
  return fmt::format("The least level of strong k-consistency that rejects it is k = {}.", level.k);
}

Algorithm consistency() {
  return {
      "consistency",
      "strong k-consistency, which is complete only for formulas that resolution of small width "
      "refutes",
      {{"k", "4", "how many variables it looks at together", {}, Parameter::Range{1, largest_k}}},
      [](const Parameters& parameters) {
        return std::make_shared<Consistency>(static_cast<int>(parameters.integer("k")));
      }};
}

}  // namespace sataudit
