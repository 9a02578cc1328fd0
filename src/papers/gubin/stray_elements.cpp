// Theorem 3.1 says that the two strings of any element that survives "are a part of a satisfying
// true-assignment", and the paper draws a self-reduction from that. A stray element is one of which
// this is false. Satisfiable formulas with one are sought near a counterexample to the filter.
#include <fmt/format.h>

#include <algorithm>

#include "audit/examine/one_formula.hpp"
#include "audit/minimum/methods.hpp"
#include "checkers/model.hpp"
#include "evidence/proof.hpp"
#include "papers/gubin/filter.hpp"
#include "papers/gubin/lemmas.hpp"
#include "papers/gubin/paper.hpp"
#include "search/enumerate/assignment_set.hpp"
#include "support/require.hpp"
#include "support/text.hpp"

namespace sataudit::papers::gubin {
namespace {

void add_string(std::vector<Literal>& values, Clause clause, unsigned string) {
  for (std::size_t b = 0; b < clause.size(); ++b) {
    const Literal value(clause[b].variable(), (string >> b & 1) == 1);
    if (std::ranges::count(values, value) == 0) values.push_back(value);
  }
}

// The literals that each element makes true after the basic algorithm, box by box up to the
// diagonal.
std::vector<std::vector<Literal>> surviving_elements(const Formula& formula, const Run& run = {}) {
  Matrix matrix(formula, run.deadline);
  deplete(matrix, {}, run);
  std::vector<std::vector<Literal>> elements;
  for (std::size_t i = 0; i < formula.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      for (unsigned place = 0; place < matrix.strings(i) * matrix.strings(j); ++place) {
        const unsigned mu = place / matrix.strings(j);
        const unsigned nu = place % matrix.strings(j);
        if (!matrix.at(i, mu, j, nu)) continue;
        add_string(elements.emplace_back(), formula[i], mu);
        add_string(elements.back(), formula[j], nu);
      }
    }
  }
  return elements;
}

// Gives the `number`-th surviving element as a partial model, which is checked like any other.
class ElementReader : public Solver {
 public:
  explicit ElementReader(std::size_t number) : number_(number) {}

  Traits traits() const override { return {.form = Form::three, .hunt_variables = 20}; }

  // An all-false box empties the matrix, so some element survives just if the algorithm accepts.
  Outcome solve(const Formula& formula, const Run& run) const override {
    const auto elements = surviving_elements(formula, run);
    Outcome outcome{.answer = elements.empty() ? Answer::unsat : Answer::sat};
    if (number_ == 0 || number_ > elements.size()) return outcome;
    Assignment& model = outcome.model.emplace();
    for (const Literal literal : elements[number_ - 1]) model.set(literal);
    return outcome;
  }

  double memory_needed(const Formula& formula, const Run& /*run*/) const override {
    constexpr double bits_of_an_element = 8 * 64;
    return bits_of_an_element * Matrix::bytes_for(formula.size());
  }

 private:
  std::size_t number_;
};

Formula without_clause(const Formula& formula, std::size_t dropped) {
  Formula result(formula.variables());
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (i != dropped) result.add(formula[i]);
  }
  return result;
}

// A satisfiable part of a core that has a stray element, and has none without any one clause.
std::optional<Formula> satisfiable_with_stray(const Formula& core) {
  std::optional<Formula> best;
  for (std::size_t first = 0; first < core.size(); ++first) {
    Formula part = without_clause(core, first);
    if (!stray_element(part)) continue;
    for (std::size_t i = part.size(); i-- > 0;) {
      const Formula smaller = without_clause(part, i);
      if (!smaller.empty() && stray_element(smaller)) part = smaller;
    }
    if (!best || part.size() < best->size()) best = part;
  }
  return best;
}

// The core with a new first variable that switches one clause on: (a b c) becomes (a b y) and
// (-y c -1). It is satisfiable, but not with that variable true.
Formula with_switch(const Formula& core, std::size_t switched) {
  const Literal link(core.variables() + 2);
  Formula result;
  for (std::size_t i = 0; i < core.size(); ++i) {
    for (std::size_t b = 0; b < core[i].size(); ++b) {
      if (i == switched && b + 1 == core[i].size()) {
        result.push(link);
        result.close();
        result.push(~link);
        result.push(Literal(-1));
      }
      result.push(Literal(core[i][b].variable() + 1, core[i][b].positive()));
    }
    result.close();
  }
  return result;
}

// The entry says that the element is a partial model that nothing completes, which `verify`
// replays.
std::optional<evidence::Finding> archive_stray(const Formula& formula,
                                               const audit::Context& context) {
  const auto elements = surviving_elements(formula);
  const auto place = std::ranges::find(elements, stray_element(formula).value()) - elements.begin();
  return audit::confirm_and_archive(
      element_reader().target({{"element", std::to_string(place + 1)}}), formula,
      "a part of a core", {}, context.options());
}

void add_self_reduction(const Formula& core, const Deadline& deadline, audit::Ruling& ruling) {
  for (std::size_t i = 0; i < core.size(); ++i) {
    const Formula formula = with_switch(core, i);
    if (self_reduction_succeeds(formula) || !evidence::certify(formula, deadline).model) continue;
    ruling.evidence +=
        fmt::format(" Self-reduction ends without a model on a satisfiable formula of {}.",
                    evidence::size_of(formula));
    ruling.exhibits.emplace_back(Listing{"A satisfiable formula on which self-reduction fails.",
                                         {audit::in_brackets(formula)}});
    return;
  }
}

}  // namespace

std::optional<std::vector<Literal>> stray_element(const Formula& formula) {
  SATAUDIT_REQUIRE(formula.variables() <= search::most_short_variables);
  const search::AssignmentSet models(formula.variables(), search::to_short(formula));
  for (const std::vector<Literal>& values : surviving_elements(formula)) {
    // The negated clause is false on just the assignments that agree with the values.
    if (models.share(search::to_short(values).negated()) == 0) return values;
  }
  return std::nullopt;
}

bool self_reduction_succeeds(const Formula& formula) {
  Formula reduced = formula;
  Assignment assignment;
  for (Variable v = 1; v <= formula.variables(); ++v) {
    Formula tried = reduced;
    tried.add({Literal(v)});
    Matrix matrix(tried);
    deplete(matrix, {});
    const Literal chosen(v, !matrix.has_false_box());
    reduced.add({chosen});
    assignment.set(chosen);
  }
  return checkers::is_model(formula, assignment);
}

audit::Ruling judge_every_element(const audit::Context& context) {
  const Target target = algorithms().front().target();
  const auto theory = theory_of(target);
  const std::uint64_t rounds = 8 * audit::rounds_in_cycle;
  for (std::uint64_t round = 0; round < rounds; ++round) {
    const auto cores = audit::search_round(target, *theory, context.seed, round, context.deadline);
    if (cores.empty()) continue;
    const auto part = satisfiable_with_stray(cores.back());
    const auto finding = part ? archive_stray(*part, context) : std::nullopt;
    if (!part || !finding) continue;
    Formula element;
    element.add(stray_element(*part).value());
    audit::Ruling ruling{
        audit::Verdict::refuted,
        fmt::format(
            "On a satisfiable formula of {}, an element survives that no model agrees with: "
            "the one that makes {} true.",
            evidence::size_of(*part), audit::in_brackets(element)),
        {*finding}};
    add_self_reduction(cores.back(), context.deadline, ruling);
    return ruling;
  }
  return {
      audit::Verdict::inconclusive,
      fmt::format("{} of a search found no satisfiable formula with an element that is on no grid.",
                  count_of(rounds, "round"))};
}

Algorithm element_reader() {
  return {element_reader_name,
          "gubin-basic, with one surviving element as a partial model (section 3)",
          {{"element",
            "none",
            "the element's number, counted box by box up to the diagonal",
            {"none"},
            Parameter::Range{1, 1e9}}},
          [](const Parameters& parameters) {
            return std::make_shared<ElementReader>(
                parameters.text("element") == "none" ? 0 : parameters.integer("element"));
          }};
}

}  // namespace sataudit::papers::gubin
