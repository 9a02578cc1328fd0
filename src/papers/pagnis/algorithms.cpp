// The three algorithms that go by this paper's name: its prose, its pseudocode, and the program
// that its author released.
#include "papers/pagnis/paper.hpp"
#include "papers/pagnis/variants.hpp"

namespace sataudit::papers::pagnis {
namespace {

std::shared_ptr<const Solver> make_two_pass(const Parameters& parameters, FirstPass first_pass) {
  const auto iterations = static_cast<std::uint64_t>(parameters.integer("iterations"));
  return std::make_shared<StochasticSolver>(
      Traits{.form = parse_form(parameters.text("input")), .hunt_variables = 20},
      [=](const Formula& formula, const Run& run) {
        return two_pass(formula, first_pass, iterations, run);
      });
}

std::shared_ptr<const Solver> make_prose(const Parameters& parameters) {
  return greedy({.form = parse_form(parameters.text("input")),
                 .remaining = parameters.text("lengths") == "remaining"});
}

std::shared_ptr<const Solver> make_released(const Parameters& parameters) {
  if (parameters.text("program") == "two-pass") {
    return make_two_pass(parameters, FirstPass::majority);
  }
  return greedy(
      {.form = parse_form(parameters.text("input")), .remaining = true, .second_pass = false});
}

}  // namespace

std::vector<Algorithm> algorithms() {
  const Parameter input{"input",
                        "cnf",
                        "take clauses as they are, or convert them to three literals each",
                        {"cnf", "exact-3cnf"}};
  const Parameter iterations{
      "iterations", "5", "the second pass's iterations for each variable", {}, {{0, 1e12}}};
  return {{"pagnis-prose",
           "section III: literals by frequency, then flips that break no clause",
           {{"lengths",
             "all",
             "compare a literal with its negation by all their clauses, or by the unsatisfied ones",
             {"all", "remaining"}},
            input},
           make_prose},
          {"pagnis-pseudocode",
           "section IV: steepest descent from a random start, then flips that lose nothing",
           {iterations, input},
           [](const Parameters& given) { return make_two_pass(given, FirstPass::descent); }},
          {"pagnis-released",
           "the author's program: each variable's more frequent sign, then flips that lose nothing",
           {{"program",
             "two-pass",
             "the program for the SATLIB sets, or the single greedy sweep for industrial files",
             {"two-pass", "sweep"}},
            iterations,
            input},
           make_released}};
}

}  // namespace sataudit::papers::pagnis
