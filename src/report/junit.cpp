#include "report/junit.hpp"

#include <fmt/format.h>

#include "report/diagnosis_text.hpp"
#include "report/markup.hpp"
#include "report/summary.hpp"
#include "solver/capabilities.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

struct JunitSuite {
  std::string target;
  std::string tests;
  int count = 0;
  int failures = 0;
  int errors = 0;

  void add(std::string_view name, const evidence::Finding* finding, const std::string& error = "",
           const std::string& doubt = "") {
    ++count;
    tests += fmt::format(R"(    <testcase classname="{}" name="{}">)", escape_markup(target),
                         escape_markup(name));
    if (finding != nullptr) {
      ++failures;
      std::string formula =
          finding->formula.size() <= 1000 || finding->path.empty() ? case_text(*finding) : "";
      for (const Listing& listing : diagnosis_listings(*finding))
        formula += listing.caption + "\n  " + join(listing.lines, "\n  ") + "\n";
      tests += fmt::format(R"(<failure type="{}" message="{}">{}</failure>)",
                           name_of(finding->fault), escape_markup(headline(*finding)),
                           escape_markup(formula + reproduce_command(*finding, finding->path) +
                                         "\n" + finding->output));
    } else if (!error.empty()) {
      ++errors;
      tests += fmt::format(R"(<error message="{}"/>)", escape_markup(error));
    } else if (!doubt.empty()) {
      tests += fmt::format(R"(<skipped message="{}"/>)", escape_markup(doubt));
    }
    tests += "</testcase>\n";
  }

  std::string document(const audit::Result& result) const {
    const std::string counts = fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.3f}")",
                                           count, failures, errors, result.seconds);
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite "
        "name=\"sataudit\" {0}>\n{1}"
        "    <system-out>{2}</system-out>\n  </testsuite>\n</testsuites>\n",
        counts, tests, totals_line(result));
  }
};

// Why the lack of this fault says nothing, or "".
std::string why_untested(Fault fault, const Target& target, const audit::Result& result) {
  if (const Capabilities can = capabilities_of(target);
      fault == Fault::bad_output && !can.strict_output && !can.takes_calls)
    return "The output is judged only under --strict.";
  if (fault == Fault::bad_proof && result.proofs_checked == 0)
    return "No proof was checked; {proof} in the command asks for one.";
  if (fault == Fault::bad_model && result.models_checked == 0) return "No model was checked.";
  return result.conclusive() && result.too_little.empty() ? "" : doubt_line(result);
}

}  // namespace

std::string result_junit(const Target& target, const audit::Result& result) {
  JunitSuite suite{target.name};
  if (result.replayed > 0) {
    const auto again = std::ranges::find_if(result.findings, [](const evidence::Finding& each) {
      return each.origin.starts_with("the entry ");
    });
    suite.add("the archive is replayed", again == result.findings.end() ? nullptr : &*again);
  }
  for (const Fault fault : all_faults) {
    if (fault == Fault::bad_core && !capabilities_of(target).takes_calls) continue;
    const auto found = std::ranges::find(result.findings, fault, &evidence::Finding::fault);
    suite.add(fmt::format("no {}", name_of(fault)),
              found == result.findings.end() ? nullptr : &*found,
              result.cases == 0 && result.findings.empty() ? "no case was run" : "",
              why_untested(fault, target, result));
  }
  return suite.document(result);
}

std::string check_junit(const Target& target, const audit::CheckResult& result) {
  JunitSuite suite{target.name};
  for (const audit::CheckedFile& file : result.files)
    suite.add(file.name, file.finding ? &*file.finding : nullptr, file.error,
              file.answer == Answer::unknown ? "The solver gave no answer." : "");
  return suite.document(result);
}

}  // namespace sataudit::report
