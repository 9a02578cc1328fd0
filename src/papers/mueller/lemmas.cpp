// The Clause Table and the Deployed CNF: the steps of the proof in section 4.2.3.
#include "papers/mueller/lemmas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "audit/minimum/methods.hpp"
#include "papers/mueller/listing.hpp"
#include "papers/mueller/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::mueller {
namespace {

using Columns = std::array<std::size_t, 3>;

std::vector<Columns> triples_of(std::size_t columns) {
  std::vector<Columns> triples;
  for (std::size_t a = 0; a < columns; ++a) {
    for (std::size_t b = a + 1; b < columns; ++b) {
      for (std::size_t c = b + 1; c < columns; ++c) triples.push_back({a, b, c});
    }
  }
  return triples;
}

PossibleClauses all_possible(int variables) { return PossibleClauses(Formula(variables)); }

// A table of literals: the DNF, and for each line its Deployed Triples.
struct TableGates {
  Literal dnf;
  std::vector<search::Literals> triples;

  TableGates(search::Circuit& circuit, const std::vector<search::Literals>& lines) {
    search::Literals whole_lines;
    for (const search::Literals& line : lines) {
      whole_lines.push_back(circuit.all(line));
      triples.emplace_back();
      for (const Columns& at : triples_of(line.size())) {
        triples.back().push_back(circuit.all({line[at[0]], line[at[1]], line[at[2]]}));
      }
    }
    dnf = circuit.any(whole_lines);
  }
};

audit::Ruling judge_table(const audit::Context& context) {
  const int most = context.effort(7, 10);
  audit::LemmaCheck check;
  for (int n = 3; n <= most; ++n) check.add(check_table(n, clause_table(n), context.deadline));
  return audit::ruling_on(
      check, fmt::format("Z3 proves it for every formula on 3 to {0} variables; on {0} there are "
                         "2^{1}. The model is the complement of the absent line's solution.",
                         most, all_possible(most).size()));
}

audit::Ruling judge_deployed(const audit::Context& context) {
  const int most_lines = context.effort(3, 4);
  const int most_variables = context.effort(5, 6);
  audit::LemmaCheck check;
  for (int columns = 3; columns <= 5; ++columns) {
    for (int lines = 1; lines <= most_lines; ++lines) {
      check.add(check_deployed(columns, lines, Groups::any_columns, context.deadline));
    }
  }
  for (int n = 4; n <= most_variables; ++n) {
    check.add(check_deployed(clause_table(n), context.deadline));
  }
  return audit::ruling_on(
      check, fmt::format("Z3 proves it with every group written out for tables of 3 to 5 columns "
                         "and up to {} lines. For the clause tables of 4 to {} variables the "
                         "groups are too many: there Z3 proves that the DNF is false just if every "
                         "line has a false triple, which is when some group is false.",
                         most_lines, most_variables));
}

}  // namespace

ClauseTable clause_table(int variables) {
  const PossibleClauses possible = all_possible(variables);
  ClauseTable table(std::size_t{1} << variables);
  for (std::size_t solution = 0; solution < table.size(); ++solution) {
    const auto agrees = [&](Literal literal) {
      return literal.positive() == ((solution >> (literal.slot() - 1) & 1) != 0);
    };
    for (std::size_t k = 0; k < possible.size(); ++k) {
      if (std::ranges::all_of(possible.clause(k), agrees)) table[solution].push_back(k);
    }
  }
  return table;
}

audit::LemmaCheck check_table(int variables, const ClauseTable& table, const Deadline& deadline) {
  const PossibleClauses possible = all_possible(variables);
  search::Circuit circuit;
  const search::SymbolicFormula symbolic(circuit, variables, 3);
  search::Literals absent_lines;
  for (const std::vector<std::size_t>& line : table) {
    Formula clauses;
    for (const std::size_t k : line) clauses.add(possible.clause(k));
    search::Literals absent;
    for (const search::ShortClause clause : search::to_short(clauses)) {
      absent.push_back(~symbolic.holds(clause));
    }
    absent_lines.push_back(circuit.all(absent));
  }
  const Literal satisfiable = symbolic.satisfiable();
  circuit.require({circuit.differ(satisfiable, circuit.any(absent_lines))});
  audit::LemmaCheck check;
  check.expect_no_model(
      circuit.formula(),
      fmt::format("a formula on {} variables that the table misjudges", variables), deadline);
  return check;
}

audit::LemmaCheck check_deployed(int columns, int lines, Groups groups, const Deadline& deadline) {
  search::Circuit circuit;
  std::vector<search::Literals> table(lines, search::Literals(columns));
  for (search::Literals& line : table) {
    for (Literal& entry : line) entry = circuit.input();
  }
  const TableGates gates(circuit, table);
  search::Literals all_groups;
  std::vector<std::size_t> picks(lines);  // of a triple from each line, counted like an odometer
  while (picks.back() < gates.triples.back().size()) {
    if (groups == Groups::any_columns || std::ranges::count(picks, picks[0]) == lines) {
      search::Literals group;
      for (int line = 0; line < lines; ++line) group.push_back(gates.triples[line][picks[line]]);
      all_groups.push_back(circuit.any(group));
    }
    for (int line = 0; ++picks[line] == gates.triples[line].size() && line + 1 < lines; ++line) {
      picks[line] = 0;
    }
  }
  circuit.require({circuit.differ(gates.dnf, circuit.all(all_groups))});
  audit::LemmaCheck check;
  check.expect_no_model(circuit.formula(),
                        fmt::format("a table of {} columns and {} lines that differs from its "
                                    "deployed form",
                                    columns, lines),
                        deadline);
  return check;
}

// A group is false if each of its triples is. Each line's triple is chosen freely, so some group is
// false just if every line has a false triple.
audit::LemmaCheck check_deployed(const ClauseTable& table, const Deadline& deadline) {
  search::Circuit circuit;
  std::map<std::size_t, Literal> absent;
  std::vector<search::Literals> lines;
  for (const std::vector<std::size_t>& line : table) {
    lines.emplace_back();
    for (const std::size_t k : line) {
      if (!absent.contains(k)) absent[k] = circuit.input();
      lines.back().push_back(absent[k]);
    }
  }
  const TableGates gates(circuit, lines);
  search::Literals has_false_triple;
  for (const search::Literals& triples : gates.triples) {
    has_false_triple.push_back(~circuit.all(triples));
  }
  circuit.require({circuit.differ(gates.dnf, ~circuit.all(has_false_triple))});
  audit::LemmaCheck check;
  check.expect_no_model(circuit.formula(),
                        fmt::format("a formula on which the clause table of {} lines differs from "
                                    "its deployed form",
                                    table.size()),
                        deadline);
  return check;
}

audit::Ruling judge_describes(const Target& target, const audit::Context& context) {
  const auto theory = theory_of(target);
  const auto finding = audit::smallest_by_queries(target, *theory, context.options());
  if (!finding) {
    return {audit::Verdict::supported,
            fmt::format("The two agree on every formula of up to {} variables.",
                        theory->quick_variables)};
  }
  const int variables = finding->formula.variables();
  const PossibleClauses start(finding->formula);
  const ClauseTable table = clause_table(variables);
  const std::vector<Columns> triples = triples_of(table.front().size());
  const auto is_true = [&](const std::vector<std::size_t>& line, const Columns& at) {
    return std::ranges::all_of(at,
                               [&](std::size_t column) { return start.is_active(line[column]); });
  };

  Table group{
      "A deployed group that is false: from each line of the clause table, three clauses of "
      "which one, marked *, is in the formula.",
      {"line", "triple"}};
  for (std::size_t line = 0; line < table.size(); ++line) {
    const auto at = std::ranges::find_if_not(
        triples, [&](const Columns& each) { return is_true(table[line], each); });
    if (at == triples.end()) return {audit::Verdict::inconclusive, "No deployed group is false."};
    std::vector<std::string> clauses;
    for (const std::size_t column : *at) {
      const std::size_t k = table[line][column];
      clauses.push_back(clause_line(start.clause(k), variables) + (start.is_active(k) ? "" : "*"));
    }
    group.rows.push_back({std::to_string(line + 1), join(clauses, " ∧ ")});
  }
  const auto true_in_same_columns = std::ranges::count_if(triples, [&](const Columns& at) {
    return std::ranges::any_of(table, [&](const auto& line) { return is_true(line, at); });
  });
  return {
      audit::Verdict::refuted,
      fmt::format("On a formula of {} the algorithm says satisfiable, while the deployed CNF is "
                  "false. Point (5) of the proof looks only at groups that take the same three "
                  "columns in every line. Here {} of those {} are true, and a group with mixed "
                  "columns is false.",
                  evidence::size_of(finding->formula), true_in_same_columns, triples.size()),
      {*finding},
      {group}};
}

void add_lemmas(audit::Paper& paper) {
  paper.theory = theory_of;
  const Algorithm algorithm = paper.algorithms.front();
  paper.add({
      {"mueller.table", "Observation 4.1.11",
       "A formula is satisfiable exactly when some line of the clause table is absent from it.", "",
       judge_table},
      {"mueller.deployed", "Definition 4.2.10", "The deployed CNF equals the clause-table DNF.",
       "It takes at least four variables: with three, the table has one column and no triple.",
       judge_deployed},
      {"mueller.describes", "Observation 4.2.13", "The algorithm computes the deployed CNF.", "",
       [=](const audit::Context& context) { return judge_describes(algorithm.target(), context); }},
      {"mueller.pairs", "§4.2.5", "With pairs in place of triples the algorithm is often wrong.",
       "\"Frequently\" is read as at least once in a hundred random formulas of the sizes in §5.",
       [=](const audit::Context& context) {
         return judge_often_wrong(algorithm.target({{"tuples", "pairs"}}), context);
       },
       audit::Voice::admission},
      {"mueller.spurious", "§4.2.5", "A clause that is on no active line can stay active.", "",
       [](const audit::Context& context) {
         return judge_spurious([](PossibleClauses& each) { run_passes(each, Tuples::triples); },
                               context);
       },
       audit::Voice::admission},
  });
}

}  // namespace sataudit::papers::mueller
