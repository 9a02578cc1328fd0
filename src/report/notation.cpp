#include "report/notation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace sataudit::report {
namespace {

struct Symbols {
  std::string_view before_number, after_number, negation, either, both, falsehood, truth;
};

constexpr std::array<Symbols, 3> notation_symbols{{
    {"x", "", "¬", " ∨ ", " ∧", "false", "true"},
    {"<i>x</i><sub>", "</sub>", "¬", " ∨ ", " ∧", "false", "true"},
    {"x_{", "}", "\\lnot ", " \\lor ", " \\land", "\\bot", "\\top"},
}};

std::string literal_notation(Literal literal, Notation notation = Notation::plain) {
  const Symbols& symbols = notation_symbols.at(static_cast<std::size_t>(notation));
  return fmt::format("{}{}{}{}", literal.positive() ? "" : symbols.negation, symbols.before_number,
                     literal.variable(), symbols.after_number);
}

std::string parity_remark(const Structure& structure) {
  std::vector<std::string> equations;
  bool odd = false;
  for (const Structure::Parity& parity : structure.parities) {
    std::vector<std::string> terms;
    for (const Variable v : parity.variables) terms.push_back(literal_notation(Literal(v)));
    equations.push_back(fmt::format("{} = {:d}", join(terms, " ⊕ "), parity.odd));
    odd = odd != parity.odd;
  }
  return fmt::format("The clauses say {}.{}", join(equations, "; "),
                     structure.parities_form_graph && odd
                         ? " Each variable is in two of these equations, so their sum is 0 = 1."
                         : "");
}

}  // namespace

std::vector<std::string> clause_notations(const Formula& formula, Notation notation) {
  const Symbols& symbols = notation_symbols.at(static_cast<std::size_t>(notation));
  if (formula.empty()) return {std::string(symbols.truth)};
  std::vector<std::string> clauses;
  for (const Clause clause : formula) {
    std::vector<std::string> literals;
    for (const Literal literal : clause) literals.push_back(literal_notation(literal, notation));
    if (!clauses.empty()) clauses.back() += symbols.both;
    clauses.push_back(fmt::format(
        "({})", clause.empty() ? std::string(symbols.falsehood) : join(literals, symbols.either)));
  }
  return clauses;
}

std::vector<std::string> structure_remarks(const Formula& formula, const Structure& structure) {
  std::vector<std::string> remarks;
  if (!structure.parities.empty()) {
    remarks.push_back(parity_remark(structure));
  } else if (structure.not_all_equal) {
    remarks.emplace_back(
        "The clauses come in pairs with opposite signs: each pair says that its literals are not "
        "all equal.");
  }
  if (structure.rotation.empty() || formula.size() < 4) return remarks;
  std::vector<std::string> moves;
  for (const std::vector<Variable>& cycle : cycles_of(structure.rotation)) {
    for (const Variable v : cycle) {
      const Literal image = structure.rotation[v - 1];
      if (image != Literal(v))
        moves.push_back(literal_notation(Literal(v)) + " → " + literal_notation(image));
    }
  }
  remarks.push_back(fmt::format("It has {} symmetries, such as {}.",
                                structure.symmetries < 1e15
                                    ? with_commas(static_cast<std::uint64_t>(structure.symmetries))
                                    : fmt::format("{:.3g}", structure.symmetries),
                                join(moves, ", ")));
  return remarks;
}

std::string certificate_sentence(const evidence::Finding& finding) {
  const evidence::Certificate& certificate = finding.certificate;
  if (!certificate.model) {
    const auto steps = static_cast<std::uint64_t>(std::ranges::count(certificate.proof, '\n'));
    return steps == 0 ? ""
                      : fmt::format("The formula has no model, by an LRAT proof of {}.",
                                    count_of(steps, "step"));
  }
  if (finding.formula.variables() == 0 || finding.formula.variables() > 24)
    return "The formula has a model, which is in model.txt.";
  std::vector<std::string> literals;
  for (Variable v = 1; v <= finding.formula.variables(); ++v)
    literals.push_back(literal_notation(Literal(v, certificate.model->is_true(Literal(v)))));
  return fmt::format("The formula has the model {}.", join(literals, ", "));
}

}  // namespace sataudit::report
