// The formulas that a user brings to a measurement: a program that writes them, or files.
#pragma once

#include "cnf/inputs.hpp"
#include "complexity/measure/study.hpp"

namespace sataudit::complexity {

// `command` prints a formula in DIMACS. "{n}" in it stands for the size, and "{seed}" for a number
// that differs from formula to formula. Throws Error for a malformed command. Drawing a formula
// throws Error if the program fails or prints something else, and Expired on Ctrl-C.
Workload generator_workload(const std::string& command);

// Measures each formula once, with its number of variables as its size. Throws Error.
StudyResult measure_inputs(const Target& target, const Study& study, std::vector<Input> inputs);

}  // namespace sataudit::complexity
