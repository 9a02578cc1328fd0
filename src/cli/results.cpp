#include "cli/shared.hpp"

#include <unistd.h>

#include "cnf/inputs.hpp"
#include "evidence/archive.hpp"
#include "report/html_reports.hpp"
#include "report/json.hpp"
#include "report/junit.hpp"
#include "report/summary.hpp"
#include "solver/capabilities.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace sataudit::cli {
namespace {

// Creates nothing, and checks instead that the nearest existing folder is writable.
void require_writable_folder(const std::filesystem::path& folder, std::string_view option) {
  std::error_code ignored;
  std::filesystem::path existing = std::filesystem::absolute(folder.empty() ? "." : folder);
  while (!std::filesystem::exists(existing, ignored) && existing.has_relative_path())
    existing = existing.parent_path();
  if (!std::filesystem::is_directory(existing, ignored))
    fail("--{}: {} is not a folder", option, existing.string());
  if (access(existing.c_str(), W_OK) != 0)
    fail("--{}: cannot write in {}", option, existing.string());
}

}  // namespace

void require_writable_outputs(const Arguments& arguments) {
  require_writable_folder(evidence::archive_folder(out_folder(arguments)), "out");
  for (const char* option : {"html", "junit", "csv", "svg", "lcov"}) {
    const std::filesystem::path file = arguments.text(option).value_or("");
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored))
      fail("--{}: {} is a folder", option, file.string());
    if (!file.empty() && !std::filesystem::exists(file, ignored))
      require_writable_folder(file.parent_path(), option);
  }
}

Input take_input(Arguments& arguments, const Target& target, Console& console) {
  const std::string path = arguments.take_operand("FILE");
  arguments.require_no_operands();
  Input input = read_input(path, strictness(arguments));
  for (const std::string& warning : input.warnings) console.notice(warning);
  if (!input.calls.empty() && !capabilities_of(target).takes_calls)
    fail("{}: it is a sequence of calls, which only a library under --ipasir can make", input.name);
  if (const Form form = target.traits().form; !has_form(input.formula, form)) {
    console.notice(fmt::format("{} takes {}, so {} is converted to {}; a model is mapped back",
                               target.name, name_of(form), input.name,
                               evidence::size_of(convert(input.formula, form))));
  }
  return input;
}

int status_of(const audit::Result& result) {
  return !result.findings.empty() ? 1 : result.interrupted ? 130 : 0;
}

int finish(const Arguments& arguments, const std::string& command, const Target& target,
           const audit::Result& result) {
  fmt::print("{}", arguments.has("json") ? report::result_json(target, result)
                                         : report::result_text(target, result));
  if (const auto file = arguments.text("junit"))
    write_file(*file, report::result_junit(target, result));
  if (const auto file = arguments.text("html"))
    write_file(*file, report::result_page(command, target, result));
  if (result.cases == 0 && status_of(result) == 0 && !arguments.has("shard")) {
    fail("{}: no run finished in the time given, so nothing has been tested", command);
  }
  return status_of(result);
}

int finish_files(const Arguments& arguments, const std::string& command, const Target& target,
                 const audit::CheckResult& result, Console& console) {
  console.clear();
  bool bad_input = false;
  for (const audit::CheckedFile& file : result.files) {
    if (!file.error.empty()) console.error(file.error);
    bad_input = bad_input || !file.error.empty();
  }
  fmt::print("{}", arguments.has("json") ? report::check_json(target, result)
                                         : report::check_text(target, result));
  if (const auto file = arguments.text("junit"))
    write_file(*file, report::check_junit(target, result));
  if (const auto file = arguments.text("html"))
    write_file(*file, report::result_page(command, target, result));
  return bad_input && result.findings.empty() ? 2 : status_of(result);
}

}  // namespace sataudit::cli
