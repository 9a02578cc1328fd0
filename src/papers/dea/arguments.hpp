// The claims of this paper that need an argument of their own.
#pragma once

#include <optional>
#include <vector>

#include "audit/claim.hpp"

namespace sataudit::papers::dea {

// The chains that appendix A1 goes through, as states of DualExpression, and where it ends.
struct WorkedRun {
  Formula formula;
  std::vector<std::vector<std::uint32_t>> chains;
  std::vector<bool> consistent;  // what the text says of each chain
  Assignment model;
};

WorkedRun printed_example();
audit::Ruling judge_example(const WorkedRun& example);

// The formula `copies` times over, each copy on variables of its own.
Formula disjoint_copies(const Formula& formula, int copies);

// The exact probability that a forced variant never finishes a copy of the formula that does not
// hold the first clause. Nothing if the chain is too large.
std::optional<evidence::FailureProbability> later_copy_failure(const Target& target,
                                                               const Formula& formula,
                                                               const Deadline& deadline);

// `refuted` if every one of these forced targets has a formula with such a probability above zero.
audit::Ruling judge_by_copies(const audit::Context& context, const std::vector<Target>& targets);

// Measures the share of rounds that find the chain inconsistent. The remark ends the evidence.
audit::Ruling judge_beta(const audit::Context& context, const std::vector<Target>& targets,
                         std::string_view remark);

}  // namespace sataudit::papers::dea
