// The options that say how a program's work is measured, which audit and scale share.
#include "cli/scale_options.hpp"
#include "complexity/measure/own_formulas.hpp"
#include "support/error.hpp"

namespace sataudit::cli {

OptionList counting_options() {
  return {{"count", "MEASURE",
           "the measure of a solver's work: 'loops' (Python, or built with 'sataudit cc'), "
           "'instructions', "
           "'seconds', or 'auto' (default) for the best that the solver allows"},
          {"counter", "NAME",
           "measure only this counter: a built-in algorithm's loop (default: the innermost), one "
           "that a solver "
           "prints as 'c count NAME N', or 'seconds'"},
          {"count-pattern", "REGEX", "measure the number that this finds in a solver's output"},
          {"generator", "'PROGRAM {n} {seed}'",
           "a program that prints a formula of size {n}, for a family of your own"}};
}

complexity::GaugeChoice gauge_choice(const Arguments& arguments) {
  complexity::GaugeChoice choice{complexity::parse_measure(arguments.choice(
                                     "count", {"auto", "loops", "instructions", "seconds"})),
                                 arguments.text("counter").value_or(""),
                                 arguments.text("count-pattern").value_or("")};
  if (choice.measure && (!choice.counter.empty() || !choice.pattern.empty()))
    fail(
        "--count does not go with --counter or --count-pattern, which name the measure themselves");
  if (!choice.pattern.empty())
    complexity::count_reader(choice.pattern);  // a slip should show before the work
  return choice;
}

std::optional<complexity::Workload> own_family(const Arguments& arguments) {
  const auto command = arguments.text("generator");
  if (!command) return std::nullopt;
  complexity::Workload workload = complexity::generator_workload(*command);
  // A generator may need some least size. One that fails at all of these is broken.
  for (Random random(1);; workload.first *= 2) {
    try {
      workload.generate(random, workload.first);
      return workload;
    } catch (const Error&) {
      if (workload.first >= 64) throw;
    }
  }
}

}  // namespace sataudit::cli
