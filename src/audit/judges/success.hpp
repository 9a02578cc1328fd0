// The kinds of claim that are made of a randomised search: that it finds a model with high
// probability, and that what it calls a model is one.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "audit/claim.hpp"
#include "evidence/sampling.hpp"
#include "search/generate/ensemble.hpp"

namespace sataudit::audit {

// "High probability" is read in the way that is kindest to a paper: at least a half.
inline constexpr double high_probability = 0.5;
inline constexpr double rate_confidence = 0.99;

// One reading of an algorithm, and where it is measured. Every run has a formula of its own.
struct SuccessExperiment {
  Target target;
  search::Ensemble ensemble;
  // Numbers of variables, rising. The verdict rests on the last alone, which is fixed beforehand;
  // there the sample doubles, at most three times, until its confidence interval lies on one side
  // of a half.
  std::vector<int> sizes;
  std::uint64_t runs = 10;  // at each size; four times as many with thorough effort
};

// `contradicted` if at its last size every reading succeeds less than half of the time,
// `supported` if some reading succeeds more often than that. `beside` is measured and shown too, so
// that what the algorithm does well is on record, but has no say in the verdict.
Ruling judge_success(const Context& context, const std::vector<SuccessExperiment>& readings,
                     const std::vector<SuccessExperiment>& beside = {});

// Hunts for a formula on which the target fails at least half of the time, or always if it makes no
// random choice. Adds the smallest to the ruling, with a sentence and a failing run, or else says
// what was searched. Returns whether there is one. With `first`, for a target that is slow to
// shrink, the hunt ends at its first finding.
bool add_smallest_failure(Ruling& ruling, const Context& context, const Target& target,
                          std::uint64_t cases, int max_variables, bool first = false);

// Runs each target on `cases` small formulas of every family, and checks each model that it gives.
Ruling judge_models(const Context& context, const std::vector<Target>& targets,
                    std::uint64_t cases);

// The name with the settings that differ from their defaults: "NAME C=16".
std::string label_of(const Target& target);

}  // namespace sataudit::audit
