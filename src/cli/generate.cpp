#include "cli/shared.hpp"
#include "search/generate/cases.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/json.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

int run_generate(Arguments& arguments) {
  constexpr std::uint64_t default_cases = 100;
  constexpr std::uint64_t default_variables = 100;
  const std::filesystem::path folder =
      arguments.operands.empty() ? out_folder(arguments) / "generated"
                                 : std::filesystem::path(arguments.take_operand("FOLDER"));
  arguments.require_no_operands();
  const std::uint64_t seed = arguments.count("seed").value_or(1);
  const std::uint64_t count = arguments.count("cases", 1, 10'000'000).value_or(default_cases);
  const auto most =
      static_cast<int>(arguments.count("max-variables", 1, 1'000'000).value_or(default_variables));
  const bool as_calls = arguments.has("calls");
  if (as_calls && arguments.has("input")) fail("--calls takes no --input, as it adds any clause");
  const search::Cases cases(seed, parse_form(arguments.text("input").value_or("cnf")), most,
                            arguments.all("family"));
  Json files = Json::array();
  for (std::uint64_t index = 0; index < count && !interrupted(); ++index) {
    const std::string_view family = search::families()[cases.plan(index).family].name;
    const std::filesystem::path file =
        folder / fmt::format("{:06}-{}.{}", index, family, as_calls ? "icnf" : "cnf");
    write_file(file, as_calls ? "p icnf\n" + write_calls(detail::plain_sequence(cases, index, most))
                              : to_dimacs(cases.make(index)));
    files.push_back({{"path", file.string()}, {"family", family}});
  }
  if (arguments.has("json")) {
    fmt::print("{}", to_text(Json{{"format", 1}, {"files", files}}));
  } else {
    fmt::print("Wrote {} in {}.\n", count_of(files.size(), "file"), printable(folder.string()));
  }
  return interrupted() ? 130 : 0;
}

const Registration generate_command({
    .name = "generate",
    .rank = 68,
    .operands = "[FOLDER]",
    .summary = "Write the hunt's formulas to files",
    .details = "Writes one file a case, for a test that sataudit cannot run itself. The files "
               "depend only on the options. FOLDER defaults to the folder generated of --out.",
    .options = OptionList{{"cases", "N", "write cases 0 to N-1 (default 100)"},
                          {"family", "NAME", "generate from this family only; may be repeated",
                           true},
                          {"input", "FORM", "cnf (default), 3cnf, exact-3cnf or 2cnf"},
                          {"max-variables", "N", "the most variables of a formula (default 100)"},
                          {"calls", "",
                           "write sequences of clauses and solves, for an incremental solver"}} +
               shared_options({"seed", "out"}),
    .examples = {"sataudit generate formulas --cases 1000 --max-variables 20",
                 "sataudit generate --family girth --input 3cnf"},
    .run = run_generate,
});

}  // namespace
}  // namespace sataudit::cli
