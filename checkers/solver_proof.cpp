#include "checkers/solver_proof.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <unordered_map>

#include "checkers/drat_steps.hpp"
#include "checkers/lrat_steps.hpp"

namespace sataudit::checkers {
namespace {

// Variables are numbered anew as they come, so that a high variable number costs no memory.
class Numbering {
 public:
  // A literal is twice its variable, plus 1 if it is negated. Repeats are dropped, and the order
  // kept.
  template <typename Literals>
  const Codes& codes_of(const Literals& literals) {
    codes_.clear();
    for (const auto each : literals) {
      const Literal literal(each);
      const auto variable = numbers_.try_emplace(literal.variable(), numbers_.size()).first->second;
      seen_.resize(2 * numbers_.size());
      const Code code = 2 * variable + (literal.positive() ? 0 : 1);
      if (!seen_[code]) codes_.push_back(code);
      seen_[code] = true;
    }
    for (const Code code : codes_) seen_[code] = false;
    return codes_;
  }

  std::size_t literals() const { return seen_.size(); }

 private:
  std::unordered_map<Variable, Code> numbers_;
  std::vector<bool> seen_;
  Codes codes_;
};

// DRAT asks for the resolvents on the first literal. Any other is as sound, and drat-trim takes it.
template <typename Checker>
bool derive_on_later_literal(Checker& checker, const Codes& clause, const ProofStep& step,
                             const Deadline& deadline) {
  for (std::size_t i = 1; i < clause.size(); ++i) {
    deadline.check();
    if (checker.derive(clause, {clause[i]}, step)) return true;
  }
  return false;
}

// A witness starts where the first literal of a step comes again. Without one, this is the end.
auto start_of_witness(const ProofStep& step) {
  const std::vector<int>& all = step.literals;
  return step.deletes || all.empty() ? all.end() : std::find(all.begin() + 1, all.end(), all[0]);
}

// Whether some step that adds a clause has its first literal so many times.
bool repeats_first_literal(const ProofSteps& proof, int times) {
  return std::ranges::any_of(proof.steps, [&](const ProofStep& step) {
    return !step.deletes && !step.literals.empty() &&
           std::ranges::count(step.literals, step.literals[0]) >= times;
  });
}

std::string why_refused(const ProofStep& step, bool is_lrat) {
  std::string clause;
  for (std::size_t k = 0; k < step.literals.size(); ++k)
    clause += k < 12 ? fmt::format("{} ", step.literals[k]) : k == 12 ? "... " : "";
  return fmt::format("the clause '{}0' does not follow{}", clause,
                     is_lrat ? " from its hints" : "");
}

template <typename Checker>
StepsCheck run(const Formula& formula, const ProofSteps& proof, bool must_refute,
               const Deadline& deadline, bool is_dpr = false) {
  Checker checker;
  Numbering numbering;
  for (const Clause clause : formula) {
    const Codes& codes = numbering.codes_of(clause);
    checker.make_room(numbering.literals());
    checker.assume(codes);
  }
  StepsCheck check{.steps = proof.steps.size()};
  const auto refuse = [&](std::size_t index, const std::string& reason) {
    check.bad_step = index + 1;
    check.reason = fmt::format("at step {} of its {}, {}", index + 1,
                               proof.is_lrat ? "LRAT"
                               : is_dpr      ? "DPR"
                                             : "DRAT",
                               reason);
    return check;
  };
  Codes witness;
  for (std::size_t i = 0; i < proof.steps.size() && !checker.refuted(); ++i) {
    if (i % 16 == 0) deadline.check();
    const ProofStep& step = proof.steps[i];
    const auto middle = is_dpr ? start_of_witness(step) : step.literals.end();
    witness = numbering.codes_of(std::span(middle, step.literals.end()));
    const Codes& codes = numbering.codes_of(std::span(step.literals.begin(), middle));
    if (witness.empty() && !codes.empty()) witness.push_back(codes[0]);
    checker.make_room(numbering.literals());
    if (step.deletes) {
      if (!checker.remove(codes, step) && check.deletes_absent == 0) check.deletes_absent = i + 1;
    } else if (!checker.derive(codes, witness, step)) {
      if (proof.is_lrat || !derive_on_later_literal(checker, codes, step, deadline))
        return refuse(i, why_refused(step, proof.is_lrat));
      if (check.uses_later_literal == 0) check.uses_later_literal = i + 1;
    }
  }
  if (checker.refuted()) return check;
  if (!proof.garbled.empty() && (must_refute || !proof.ends_early))
    return refuse(proof.steps.size(), proof.garbled);
  return must_refute ? refuse(proof.steps.size(), "the proof ends without a contradiction") : check;
}

}  // namespace

StepsCheck check_solver_proof(const Formula& formula, std::string_view proof, bool must_refute,
                              const Deadline& deadline) {
  StepsCheck first;
  const std::vector<ProofSteps> readings = read_proof(proof, formula.size());
  for (const ProofSteps& reading : readings) {
    if (!reading.foreign.empty()) return {.foreign = reading.foreign};
    StepsCheck check = reading.is_lrat ? run<LratSteps>(formula, reading, must_refute, deadline)
                                       : run<DratSteps>(formula, reading, must_refute, deadline);
    // A first literal that comes again is a mere repeat in DRAT, and the start of a witness in DPR.
    if (check.bad_step != 0 && !reading.is_lrat && repeats_first_literal(reading, 2)) {
      StepsCheck as_dpr = run<DratSteps>(formula, reading, must_refute, deadline, true);
      if (as_dpr.bad_step == 0 || as_dpr.bad_step > check.bad_step) check = std::move(as_dpr);
    }
    if (check.bad_step == 0) return check;
    if (first.bad_step == 0) first = std::move(check);
  }
  // LPR and LSR add witnesses to LRAT in the same way, and DSR has the literal a third time.
  if (repeats_first_literal(readings[0], readings[0].is_lrat ? 2 : 3))
    return {.foreign = readings[0].is_lrat ? "LPR or LSR" : "DSR"};
  return first;
}

}  // namespace sataudit::checkers
