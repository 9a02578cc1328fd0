// Claims that a cost stays within a bound. No finite table refutes or proves one, so the verdict is
// `contradicted`, `supported` or `inconclusive`, always over a stated range of sizes.
#pragma once

#include <string>
#include <vector>

#include "audit/claim.hpp"
#include "complexity/scale.hpp"

namespace sataudit::audit {

// A bound tried under one reading, on one kind of formula.
struct Trial {
  std::string name;  // starts a sentence, such as "On random formulas", and seeds the trial
  complexity::Scaling scaling;
};

using Trials = std::vector<Trial>;

// Requires options.claim and options.sizes. Takes the seed and the deadline from the context. An
// inconclusive trial is repeated once, with more runs.
Trial try_bound(const Context& context, std::string name, const Target& target,
                complexity::ScaleOptions options);

// For kinds of formula: the bound must hold on all of them.
Verdict holds_on_all(const Trials& trials);
// For readings of a text: the bound fails only if it fails under each.
Verdict holds_on_any(const Trials& trials);

// The evidence is a sentence for each trial, then `remark`. The exhibits are a table of the trials,
// their plots, and the worst formulas found.
Ruling rule_on_growth(Verdict verdict, const Trials& trials, const std::string& remark = "");

// For the claim that some polynomial bounds the cost on each of these kinds of formula. Requires a
// trial.
Ruling rule_on_polynomial(const Trials& trials);

// A formula, such as the worst that a search found, as DIMACS with several clauses a line.
Listing champion_listing(const std::string& caption, const Formula& formula);

}  // namespace sataudit::audit
