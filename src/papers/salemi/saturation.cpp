#include "papers/salemi/saturation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/parts/traced.hpp"
#include "solver/parts/triple_table.hpp"

namespace sataudit::papers::salemi {
namespace {

// The places in a Row of the two variables of each of its Pairs.
constexpr std::array<std::array<std::size_t, 2>, 3> pair_places{{{0, 1}, {0, 2}, {1, 2}}};

// The AClausole of a Row that have this sign at this place, one bit each.
constexpr unsigned having(std::size_t place, bool positive) {
  constexpr std::array<unsigned, 3> where_positive{0xf0, 0xcc, 0xaa};
  return positive ? where_positive[place] : 0xff ^ where_positive[place];
}

// Imposition: every AClausola with the negation of one of these literals goes.
void impose(PossibleClauses& table, const PossibleClause& literals) {
  for (std::size_t row = 0; row < table.types.size(); ++row) {
    for (std::size_t place = 0; place < 3; ++place) {
      for (const Literal literal : literals) {
        if (table.types[row][place] == literal.variable())
          table.active[row] &= static_cast<std::uint8_t>(having(place, literal.positive()));
      }
    }
  }
}

// Visits the twelve Pairs of each Row: the Row, the Pair's number, and the AClausole that have it.
template <typename Visit>
void for_each_pair(PossibleClauses& table, const Visit& visit) {
  const std::size_t literals = 2 * (static_cast<std::size_t>(table.variables) + 1);
  for (std::size_t row = 0; row < table.types.size(); ++row) {
    for (const auto& [i, j] : pair_places) {
      for (unsigned signs = 0; signs < 4; ++signs) {
        const Literal first(table.types[row][i], signs / 2 == 1);
        const Literal second(table.types[row][j], signs % 2 == 1);
        visit(table.active[row], first.index() * literals + second.index(),
              having(i, first.positive()) & having(j, second.positive()));
      }
    }
  }
}

// Reduction: a Pair that is absent from one Row goes from all, until a Row is empty or nothing
// goes. Returns how many Pairs it has looked at.
std::uint64_t reduce(PossibleClauses& table) {
  const std::size_t literals = 2 * (static_cast<std::size_t>(table.variables) + 1);
  std::vector<char> absent(literals * literals);
  std::uint64_t steps = 0;
  for (bool removed = true; removed && !has_empty_row(table);
       steps += 2 * 12 * table.types.size()) {
    removed = false;
    for_each_pair(table, [&](std::uint8_t row, std::size_t pair, unsigned with) {
      if ((row & with) == 0) absent[pair] = 1;
    });
    for_each_pair(table, [&](std::uint8_t& row, std::size_t pair, unsigned with) {
      if (absent[pair] == 0 || (row & with) == 0) return;
      row &= static_cast<std::uint8_t>(~with);
      removed = true;
    });
  }
  return steps;
}

Counters saturate_as_printed(PossibleClauses& table, Imposed imposed, const Deadline& deadline) {
  std::uint64_t rounds = 0;
  std::uint64_t longest = 0;
  std::uint64_t steps = 0;
  const auto counted_reduce = [&](PossibleClauses& each) {
    const std::uint64_t own = reduce(each);
    longest = std::max(longest, own);
    steps += own;
  };
  for (bool deleted = true; deleted && !has_empty_row(table); ++rounds) {
    deleted = false;
    for (std::size_t k = 0; k < table.size() && !has_empty_row(table); ++k) {
      if (!table.is_active(k)) continue;
      deadline.check();
      PossibleClauses test = table;
      impose(test, imposed == Imposed::literals ? table.clause(k) : filled(table.types[k / 8], 7));
      counted_reduce(test);
      if (!has_empty_row(test)) continue;
      table.deactivate(k);
      counted_reduce(table);
      deleted = true;
    }
  }
  Counters counters;
  counters.add("rounds", rounds);
  counters.add("longest-reduction", longest);
  counters.add("steps", steps);
  return counters;
}

// An AClausola that a first Reduction removes would fail its own test, so that comes first.
Counters saturate_tuned(PossibleClauses& table, const Deadline& deadline) {
  TripleTable masks(table);
  std::uint64_t tests = 0;
  for (bool any_left = masks.reduce(), deleted = true; deleted && any_left;) {
    deleted = false;
    for (std::size_t k = 0; k < table.size() && any_left; ++k) {
      if (!masks.has(table.clause(k))) continue;
      if (++tests % 64 == 0) deadline.check();
      if (masks.survives(table.clause(k))) continue;
      any_left = masks.remove(table.clause(k));
      deleted = true;
    }
  }
  masks.write_to(table);
  Counters counters;
  counters.add("tests", tests);
  return counters;
}

class Saturation : public TracedSolver {
 public:
  explicit Saturation(const Parameters& parameters)
      : imposed_(parameters.text("impose") == "literals" ? Imposed::literals : Imposed::variables),
        builds_(parameters.text("model") == "built") {}

  Traits traits() const override {
    return {.form = Form::exact_three,
            .max_variables = TripleTable::most_variables,
            .hunt_variables = 18};
  }

  // Theorem 12.
  Outcome solve(const Formula& formula, const Run& run) const override {
    PossibleClauses table = complement_of_reverse(formula);
    const std::size_t at_first = table.count_active();
    Outcome outcome;
    outcome.counters = saturate(table, imposed_, run);
    outcome.answer = has_empty_row(table) ? Answer::unsat : Answer::sat;
    if (run.trace) {
      run.trace(outcome.answer == Answer::unsat
                    ? "Saturation empties a Row"
                    : fmt::format("Saturation leaves {} of {} AClausole, and no Row is empty",
                                  table.count_active(), at_first));
    }
    if (builds_ && outcome.answer == Answer::sat) outcome.model = build_solution(table, run);
    return outcome;
  }

 private:
  Imposed imposed_;
  bool builds_;
};

// Steps a) to d): the first Row that has just one AClausola with two earlier choices decides.
Literal choice_for(Variable variable, const std::vector<Literal>& earlier, const TripleTable& table,
                   const Run& run) {
  for (std::size_t i = 0; i < earlier.size(); ++i) {
    for (std::size_t j = i + 1; j < earlier.size(); ++j) {
      const bool positive = table.has({earlier[i], earlier[j], Literal(variable)});
      if (positive == table.has({earlier[i], earlier[j], Literal(-variable)})) continue;
      const Literal chosen(variable, positive);
      if (run.trace)
        run.trace(fmt::format("choose {}: only that goes with {} and {}", chosen.dimacs(),
                              earlier[i].dimacs(), earlier[j].dimacs()));
      return chosen;
    }
  }
  if (run.trace) run.trace(fmt::format("choose {}: no Row decides", variable));
  return Literal(variable);
}

}  // namespace

PossibleClauses complement_of_reverse(const Formula& formula) {
  Formula reverse(formula.variables());  // I3Sat
  for (const Clause clause : formula) reverse.add({~clause[0], ~clause[1], ~clause[2]});
  return PossibleClauses(reverse);
}

bool has_empty_row(const PossibleClauses& table) { return std::ranges::count(table.active, 0) > 0; }

Counters saturate(PossibleClauses& table, Imposed imposed, const Run& run) {
  return run.literal || imposed == Imposed::variables
             ? saturate_as_printed(table, imposed, run.deadline)
             : saturate_tuned(table, run.deadline);
}

// The proof renames literals until all its choices are positive; here they keep their signs.
Assignment build_solution(PossibleClauses table, const Run& run) {
  const auto first_filling =
      static_cast<unsigned>(std::bit_width(table.active.front())) - 1U;  // positive comes first
  const PossibleClause first = filled(table.types.front(), first_filling);
  impose(table, first);
  reduce(table);
  if (run.trace)
    run.trace(fmt::format("impose {}, {} and {}, and reduce", first[0].dimacs(), first[1].dimacs(),
                          first[2].dimacs()));
  const TripleTable reduced(table);  // CI3Sat_new
  Assignment solution(table.variables);
  for (const Literal literal : first) solution.set(literal);
  std::vector<Literal> earlier{first[0]};  // A1 stands for all that have one literal left
  for (Variable variable = 4; variable <= table.variables; ++variable) {
    const bool positive = reduced.has({first[0], first[1], Literal(variable)});
    if (positive != reduced.has({first[0], first[1], Literal(-variable)})) {
      solution.set(Literal(variable, positive));
      continue;
    }
    earlier.push_back(choice_for(variable, earlier, reduced, run));
    solution.set(earlier.back());
  }
  return solution;
}

Algorithm algorithm() {
  return {"salemi",
          "Saturation (after Theorem 7)",
          {{"impose",
            "literals",
            "'variables' takes the definition's Ai for Li as printed",
            {"literals", "variables"}},
           {"model",
            "none",
            "'built' makes the choices in the proof of Theorem 11",
            {"none", "built"}}},
          [](const Parameters& parameters) { return std::make_shared<Saturation>(parameters); }};
}

}  // namespace sataudit::papers::salemi
