#include "cli/shared.hpp"
#include "evidence/archive.hpp"
#include "report/json.hpp"
#include "report/notation.hpp"
#include "report/pictures.hpp"
#include "support/error.hpp"

namespace sataudit::cli {
namespace {

// A folder, a file in it, or the start of an entry's name in an archive nearby.
std::filesystem::path entry_named(const std::string& name, const Arguments& arguments) {
  const std::filesystem::path path = name;
  if (std::filesystem::is_regular_file(path))
    return path.has_parent_path() ? path.parent_path() : ".";
  std::vector<std::filesystem::path> matches;
  if (std::filesystem::is_directory(path)) {
    matches = evidence::list_entries(path);
  } else {
    for (const std::filesystem::path& archive :
         {out_folder(arguments), evidence::archive_folder({})}) {
      if (!matches.empty()) break;
      matches = evidence::list_entries(archive);
      std::erase_if(
          matches, [&](const auto& entry) { return !entry.filename().string().starts_with(name); });
    }
  }
  if (matches.empty()) fail("{}: no archive entry there or of that name", name);
  if (matches.size() == 1) return matches.front();
  std::string list;
  for (std::size_t i = 0; i < matches.size() && i < 20; ++i) list += "\n  " + matches[i].string();
  fail("{} names {} entries; choose one:{}{}", name, matches.size(), list,
       matches.size() > 20 ? "\n  ..." : "");
}

int run_show(Arguments& arguments) {
  const std::string format = arguments.choice("format", {"text", "markdown", "latex", "svg"});
  const std::string name = arguments.take_operand("ENTRY");
  arguments.require_no_operands();
  const evidence::Finding finding = evidence::load_entry(entry_named(name, arguments));
  if (const std::string problem = evidence::certificate_problem(finding); !problem.empty()) {
    fail("{}: the entry is invalid: {}", finding.path.string(), problem);
  }
  if (arguments.has("json")) {
    Json json{{"format", 1}};
    json.update(report::to_json(finding));
    json.update(Json{{"command", reproduce_command(finding, finding.path)},
                     {"dimacs", to_dimacs(finding.formula)}});
    fmt::print("{}", to_text(json));
  } else if (format == "svg") {
    fmt::print("{}", report::formula_svg(finding.formula));
  } else {
    fmt::print("{}", format == "latex"      ? report::entry_latex(finding)
                     : format == "markdown" ? report::entry_markdown(finding)
                                            : report::entry_text(finding));
  }
  return 0;
}

const Registration show_command({
    .name = "show",
    .rank = 100,
    .operands = "ENTRY",
    .summary = "Print an archive entry",
    .details = "ENTRY is its folder, or the start of its name under --out or counterexamples. The "
               "exit status is 0.",
    .options = OptionList{{"format", "NAME",
                           "'text' (default), 'markdown', 'latex', or 'svg' for a picture"}} +
               shared_options({"out"}),
    .examples = {"sataudit show mueller-wrong-sat-5v20c",
                 "sataudit show gubin-basic-wrong-sat-7v14c --format latex"},
    .run = run_show,
});

}  // namespace
}  // namespace sataudit::cli
