// Cristian Dumitrescu, an untitled text on the dual expression algorithms DEA1 and DEA2.
#pragma once

#include "audit/claim.hpp"
#include "evidence/potential.hpp"

namespace sataudit::papers::dea {

audit::Paper paper();

// The parts of paper() that have files of their own.
std::vector<Algorithm> algorithms();
void add_lemmas(audit::Paper& paper);
void add_time_claims(audit::Paper& paper);

// The chains that appendix A1 goes through, as states of DualExpression, and where it ends.
struct WorkedRun {
  Formula formula;
  std::vector<std::vector<std::uint32_t>> chains;
  std::vector<bool> consistent;  // what the text says of each chain
  Assignment model;
};

WorkedRun printed_example();
audit::Ruling judge_example(const WorkedRun& example);

// The arguments that no polynomial budget is enough for the plain versions, and no budget at all
// for the forced ones. Dea.v defines the two families, and LadderProof.v and CopiesProof.v have the
// arguments.
evidence::PotentialArgument ladder_argument(std::vector<Target> readings);
evidence::PotentialArgument copies_argument(std::vector<Target> readings);

// Measures the share of tests that find the chain inconsistent. The remark ends the evidence.
audit::Ruling judge_beta(const audit::Context& context, const std::vector<Target>& targets,
                         std::string_view remark);

}  // namespace sataudit::papers::dea
