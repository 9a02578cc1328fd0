#include "audit/examine/case.hpp"

#include "solver/capabilities.hpp"
#include "solver/external/option_space.hpp"

namespace sataudit::audit {

bool fills_heap(const Formula& formula) {
  constexpr int most_variables = 1000;
  constexpr std::size_t most_clauses = 4000;
  return formula.variables() <= most_variables && formula.size() <= most_clauses;
}

Case Case::with(Calls others) const {
  Case result{detail::last_formula(others), seed, options};
  result.calls = std::move(others);
  return result;
}

Run Case::settings(Run run) const {
  run.seed = seed;
  run.internal.fills_heap = !plain_heap && fills_heap(formula);
  run.options = options;
  if (!calls.empty()) run.internal.calls = &calls;
  if (!text.empty()) {
    run.writer = [bytes = text](const Formula&) { return bytes; };
  } else if (!layout.empty()) {
    run.writer = [traits = layout](const Formula& given) { return lay_out(given, traits); };
  }
  return run;
}

void Case::write_to(evidence::Finding& finding) const {
  finding.formula = formula;
  finding.internal.calls = calls;
  finding.seed = seed;
  finding.options = options;
  finding.layout = layout;
  finding.input = !text.empty() || layout.empty() ? text : lay_out(formula, layout);
}

Case case_of(const evidence::Finding& finding) {
  const bool is_ours =
      finding.input.empty() || finding.input == lay_out(finding.formula, finding.layout);
  Case input{finding.formula, finding.seed, finding.options, finding.layout,
             is_ours ? "" : finding.input};
  return finding.internal.calls.empty() ? input : input.with(finding.internal.calls);
}

Case case_for(const Target& target, const evidence::Finding& entry) {
  Case input = case_of(entry);
  std::erase_if(input.options, [&](const std::string& word) {
    return !target.options || !target.options->allows(word);
  });
  if (!capabilities_of(target).takes_calls) return input.with(input.formula);
  return input.calls.empty() ? input.with(detail::calls_of(input.formula)) : input;
}

}  // namespace sataudit::audit
