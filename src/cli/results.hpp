// The steps that commands share before and after their work: checking outputs, reading the input,
// and printing the result.
#pragma once

#include "audit/examine/options.hpp"
#include "cli/shared.hpp"
#include "cnf/inputs.hpp"

namespace sataudit::cli {

// Fails now, and not after a long search, if an output that was asked for cannot be written.
void require_writable_outputs(const Arguments& arguments);

// The one formula that the next operand names. Its warnings go to the console, and so does a
// remark if the target needs it converted.
Input take_input(Arguments& arguments, const Target& target, Console& console);

// Prints the result and writes --junit and --html. Returns the exit status.
int finish(const Arguments& arguments, const std::string& command, const Target& target,
           const audit::Result& result);

// 1 on a fault, 130 if interrupted before any, else 0.
int status_of(const audit::Result& result);

}  // namespace sataudit::cli
