#include "audit/examine/case.hpp"

#include "solver/external/option_space.hpp"

namespace sataudit::audit {

bool fills_heap(const Formula& formula) {
  constexpr int most_variables = 1000;
  constexpr std::size_t most_clauses = 4000;
  return formula.variables() <= most_variables && formula.size() <= most_clauses;
}

Run Case::settings(Run run) const {
  run.seed = seed;
  run.internal.fills_heap = !plain_heap && fills_heap(formula);
  run.options = options;
  if (!text.empty()) {
    run.writer = [bytes = text](const Formula&) { return bytes; };
  } else if (!layout.empty()) {
    run.writer = [traits = layout](const Formula& given) { return lay_out(given, traits); };
  }
  return run;
}

void Case::write_to(evidence::Finding& finding) const {
  finding.formula = formula;
  finding.seed = seed;
  finding.options = options;
  finding.layout = layout;
  finding.input = !text.empty() || layout.empty() ? text : lay_out(formula, layout);
}

Case case_of(const evidence::Finding& finding) {
  const bool is_ours =
      finding.input.empty() || finding.input == lay_out(finding.formula, finding.layout);
  return {finding.formula, finding.seed, finding.options, finding.layout,
          is_ours ? "" : finding.input};
}

Case case_for(const Target& target, const evidence::Finding& entry) {
  Case input = case_of(entry);
  std::erase_if(input.options, [&](const std::string& word) {
    return !target.options || !target.options->allows(word);
  });
  return input;
}

}  // namespace sataudit::audit
