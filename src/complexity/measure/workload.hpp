// What an algorithm is measured on: a family of formulas in which only the size changes.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cnf/form.hpp"
#include "complexity/bound/bound.hpp"
#include "support/deadline.hpp"
#include "support/random.hpp"

namespace sataudit::complexity {

struct Workload {
  std::string name;  // in words, such as "uniform random 3-CNF with 4.26*n clauses"
  std::string size_name = "variables n";
  int smallest = 1;  // the sizes that it can make
  int largest = 1'000'000;
  int first = 8;  // where a ladder of sizes starts
  std::function<Formula(Random& random, int size)> generate;
  std::optional<bool> satisfiable;  // set if all its formulas are, or none
  bool varies = true;               // false if it has one formula a size
};

struct WorkloadChoice {
  std::string family = "uniform";
  // For the uniform and planted families, at most one of:
  std::optional<Bound> clauses;  // m in terms of n
  int variables = 0;             // n stays at this, and the size is m
};

// The families that are made for scaling, then those of the hunt.
std::vector<std::string> workload_names();

// Random clauses have two literals for Form::two, and else three; those of `dense` have five for
// Form::cnf. Throws Error.
Workload make_workload(const WorkloadChoice& choice, Form form = Form::cnf);

// The formulas of `workload` that have a model, or those that have none. Drawing one throws Error
// if they are too rare, and Expired after the deadline.
Workload filtered(Workload workload, bool satisfiable, const Deadline& deadline = {});

// Rising sizes from `first` to at most `last`: a fifth apart, and half apart beyond 200.
std::vector<int> size_ladder(int first, int last);

}  // namespace sataudit::complexity
