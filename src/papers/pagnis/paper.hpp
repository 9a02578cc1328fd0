// Vedaang Devendra Pagnis, "Potential Polynomial Time Algorithm For 3-SAT".
#pragma once

#include "audit/judges/published_figures.hpp"

namespace sataudit::papers::pagnis {

audit::Paper paper();

// The parts of paper() that have files of their own.
std::vector<Algorithm> algorithms();
void add_lemmas(audit::Paper& paper);
void add_time_claims(audit::Paper& paper);

// `variant` is "prose", "pseudocode" or "released".
Target variant_target(const std::string& variant, const Settings& settings = {});

// `supported` if one of the targets reaches the published figures. The evidence says which do.
audit::Ruling judge_figures(const audit::Context& context, const audit::UniformSet& set,
                            const audit::Published& published, const std::vector<Target>& targets);

audit::Ruling judge_backbone(const audit::Context& context, const std::vector<Target>& targets);

audit::Ruling judge_industrial(const audit::Context& context);

}  // namespace sataudit::papers::pagnis
