#include "audit/verify.hpp"

#include <algorithm>
#include <set>

#include "cli/shared.hpp"
#include "complexity/worst/champions.hpp"
#include "evidence/archive.hpp"
#include "evidence/coq.hpp"
#include "papers/papers.hpp"
#include "report/terminal.hpp"
#include "solver/external/dialect.hpp"
#include "support/error.hpp"
#include "support/json.hpp"
#include "support/parallel.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

// The folders under the operands that `list` finds.
std::vector<std::filesystem::path> folders_to_verify(
    const Arguments& arguments,
    std::vector<std::filesystem::path> (*list)(const std::filesystem::path&)) {
  std::vector<std::filesystem::path> folders(arguments.operands.begin(), arguments.operands.end());
  if (folders.empty()) {
    const bool has_own = arguments.has("out") ||
                         std::filesystem::exists(evidence::archive_folder(out_folder(arguments)));
    folders.push_back(has_own || !std::filesystem::exists(evidence::archive_folder({}))
                          ? out_folder(arguments)
                          : evidence::archive_folder({}));
  }
  std::vector<std::filesystem::path> entries;
  for (const std::filesystem::path& folder : folders) {
    if (!std::filesystem::is_directory(folder)) fail("{}: no such folder", folder.string());
    for (const std::filesystem::path& entry : list(folder)) entries.push_back(entry);
  }
  return entries;
}

// For each entry of this solver, the target to replay it on. If no entry names the solver's
// command, that has changed, and all external entries are replayed. The output is read in the
// entry's dialect, wherever the user says nothing else. Nothing that an entry names is run.
std::vector<std::optional<Target>> replay_targets(
    Arguments& arguments, const std::vector<std::filesystem::path>& entries) {
  std::vector<std::optional<Target>> targets(entries.size());
  if (!names_external(arguments)) return targets;
  const Target given = take_unmet_target(arguments);
  std::vector<bool> own(entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    try {
      const evidence::Finding entry = evidence::load_entry(entries[i]);
      own[i] = entry.target == given.name;
      if (arguments.has("ipasir") != !entry.internal.calls.empty()) continue;
      if (arguments.has("ipasir")) {
        targets[i] = given;
        continue;
      }
      const CommandSetup setup = command_setup(arguments);
      const Dialect dialect = completed(dialect_of(setup), dialect_in(entry.arguments));
      CommandSetup as_met = with_dialect(setup, dialect);
      as_met.internal.heap_byte = entry.internal.heap_byte;
      if (!setup.internal.form_is_given && std::ranges::count(entry.arguments, "exact-3cnf") > 0)
        as_met.input = Form::exact_three;
      targets[i] = command_target(as_met);
    } catch (const Error&) {
      targets[i] = given;  // verifying the entry will say what is wrong
    }
  }
  for (std::size_t i = 0; i < entries.size() && std::ranges::count(own, true) > 0; ++i) {
    if (!own[i]) targets[i].reset();
  }
  return targets;
}

// Counts belong to one build of one program, so only the command that the folder names repeats
// them.
audit::Verification verify_counts(Arguments& arguments, const std::filesystem::path& folder) {
  audit::Verification result{.folder = folder};
  try {
    const auto [name, stored] = complexity::solver_of_champions(folder);
    std::optional<Target> target;
    if (arguments.has("ipasir")) {
      target = take_unmet_target(arguments);
    } else if (names_external(arguments)) {
      const CommandSetup setup = command_setup(arguments);
      target =
          command_target(with_dialect(setup, completed(dialect_of(setup), dialect_in(stored))));
    }
    result.checked = complexity::verify_champions(
        folder, target && target->name == name ? &*target : nullptr, {});
  } catch (const CannotStart&) {
    throw;
  } catch (const Error& error) {
    result.problem = error.what();
  }
  return result;
}

// A file for each entry's theorems. Entries of different archives may have the same name.
std::vector<std::filesystem::path> coq_files(const std::vector<std::filesystem::path>& entries,
                                             const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  std::set<std::string> taken;
  for (const std::filesystem::path& entry : entries) {
    const std::string name = std::filesystem::weakly_canonical(entry).filename().string();
    std::string file = evidence::coq_file_name(name);
    for (int copy = 2; !taken.insert(file).second; ++copy) {
      file = evidence::coq_file_name(fmt::format("{}_{}", name, copy));
    }
    files.push_back(folder / file);
  }
  return files;
}

void print_verifications(const std::vector<audit::Verification>& results, std::size_t invalid,
                         std::size_t unchecked, bool as_json) {
  Json json{{"format", 1},
            {"valid", results.size() - invalid},
            {"invalid", invalid},
            {"unchecked", unchecked},
            {"entries", Json::array()}};
  for (const audit::Verification& each : results) {
    const bool valid = each.problem.empty();
    json["entries"].push_back({{"path", each.folder.string()},
                               {"valid", valid},
                               {"problem", each.problem},
                               {"checked", each.checked}});
    if (!each.coq_file.empty()) json["entries"].back()["coq"] = each.coq_file.string();
    if (as_json) continue;
    fmt::print("{} {}: {}\n",
               valid ? report::paint("valid  ", report::Colour::green)
                     : report::paint("INVALID", report::Colour::red),
               printable(each.folder.string()),
               printable(valid ? join(each.checked, ", ") : each.problem));
  }
  if (as_json) return fmt::print("{}", to_text(json));
  fmt::print(
      "{} valid, {} invalid{}.\n", results.size() - invalid, invalid,
      unchecked > 0 ? fmt::format(", {} not checked: the run was interrupted", unchecked) : "");
}

int run_verify(Arguments& arguments) {
  Console console(arguments);
  const audit::Options options = run_options(arguments, console);
  const std::vector<std::filesystem::path> entries =
      folders_to_verify(arguments, evidence::list_entries);
  const std::vector<std::filesystem::path> champions =
      folders_to_verify(arguments, complexity::list_champions);
  if (arguments.has("coq")) evidence::require_coq();
  const auto theorem_files = coq_files(entries, out_folder(arguments) / "coq");
  if (entries.empty() && champions.empty()) console.notice("there is no archive entry to verify");
  const auto targets = replay_targets(arguments, entries);
  std::vector<audit::Verification> results(entries.size() + champions.size());
  try {
    parallel_for(entries.size(), options.jobs, [&](std::size_t i) {
      options.deadline.check();
      console.progress(
          fmt::format("entry {} of {}: {}", i + 1, entries.size(), entries[i].filename().string()));
      audit::Verification result = audit::verify_entry(
          entries[i], papers::catalogue(), targets[i] ? &*targets[i] : nullptr, options);
      if (arguments.has("coq"))
        audit::verify_with_coq(result, theorem_files[i], papers::catalogue(), options);
      options.deadline.check();  // the signal may have ended Coq too
      results[i] = std::move(result);
    });
    for (std::size_t i = 0; i < champions.size(); ++i)
      results[entries.size() + i] = verify_counts(arguments, champions[i]);
  } catch (const Expired&) {
    // Those that are done are still reported.
  }
  const std::size_t unchecked =
      std::erase_if(results, [](const audit::Verification& each) { return each.folder.empty(); });
  console.clear();
  const auto invalid =
      std::ranges::count_if(results, [](const auto& each) { return !each.problem.empty(); });
  print_verifications(results, invalid, unchecked, arguments.has("json"));
  return invalid > 0 ? 1 : unchecked > 0 ? 130 : 0;
}

OptionList verify_options() {
  OptionList options = target_options();
  std::erase_if(options, [](const Option& option) { return option.name == "param"; });
  options.insert(options.begin(),
                 {"coq", "", "also state theorems, in the folder coq of --out, for Coq to check"});
  return options + shared_options({"jobs", "timeout", "out"});
}

const Registration verify_command({
    .name = "verify",
    .rank = 90,
    .operands = "[DIR...]",
    .summary = "Check archive entries again",
    .details =
        "Checks the certificate of every entry under DIR, and replays the algorithm as printed. An "
        "external solver is replayed only if --cmd, --python or --ipasir is given. DIR defaults to "
        "--out, or if there is "
        "none, to counterexamples. The exit status is 1 if any entry is invalid.",
    .options = verify_options(),
    .examples = {"sataudit verify counterexamples", "sataudit verify counterexamples --coq",
                 "sataudit verify sataudit-out --cmd './solver {}'"},
    .run = run_verify,
});

}  // namespace
}  // namespace sataudit::cli
