#include "audit/examine/check.hpp"

#include <utility>

#include "audit/examine/inquiry.hpp"
#include "audit/examine/one_formula.hpp"
#include "audit/examine/unanswered.hpp"
#include "audit/examine/variations.hpp"
#include "checkers/model.hpp"
#include "cnf/inputs.hpp"
#include "evidence/archive.hpp"
#include "solver/fault_of.hpp"
#include "support/machine.hpp"
#include "support/parallel.hpp"
#include "support/random.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr double oracle_seconds = 120;  // for one file, unless --timeout is longer
constexpr std::size_t most_measured = 24;
constexpr int most_diagnosed = 20;

// A file, or else an entry of an archive.
struct Waiting : Input {
  std::optional<evidence::Finding> entry;
};

Waiting entry_in(const std::filesystem::path& folder) {
  Waiting waiting{{.name = folder.string()}};
  try {
    waiting.formula = waiting.entry.emplace(evidence::load_entry(folder)).formula;
  } catch (const Error& error) {
    waiting.error = error.what();
  }
  return waiting;
}

class FileCheck {
 public:
  FileCheck(const Target& target, const Options& options)
      : target_(target), options_(options), runner_(target, options), variations_(runner_) {
    runner_.limit_oracle(std::max(oracle_seconds, options.timeout.value_or(0)));
    runner_.limit_diagnoses(most_diagnosed);
  }

  // Files are gathered and then run side by side, so that memory does not grow with their number.
  void add(Waiting input) {
    for (const std::string& warning : input.warnings) options_.say(warning);
    const bool fits = has_form(input.formula, target_.traits().form);
    if (input.error.empty() && !fits && !std::exchange(told_of_conversion_, true)) {
      options_.say(fmt::format(
          "{} takes {}: {} and any others like it are converted, and models mapped back",
          target_.name, name_of(target_.traits().form), input.name));
    }
    waiting_bytes_ += static_cast<double>(input.text.size()) +
                      64 * static_cast<double>(input.formula.literals().size()) +
                      target_.solver->memory_needed(input.formula, {});
    waiting_.push_back(std::move(input));
    if (waiting_.size() >= 64 * static_cast<std::size_t>(options_.jobs) || waiting_bytes_ > 1e9)
      flush();
  }

  CheckResult finish() {
    flush();
    result_.solver_calls = runner_.calls();
    result_.warnings = runner_.warnings();
    result_.models_checked = models_;
    result_.proofs_checked = proofs_;
    result_.too_little = too_many_unanswered(result_, target_);
    result_.seconds = watch_.seconds();
    result_.interrupted = interrupted();
    return std::move(result_);
  }

 private:
  void flush() {
    unlucky_.assign(waiting_.size(), std::nullopt);
    std::vector<CheckedFile> files(waiting_.size());
    parallel_for(
        files.size(), waiting_bytes_ > usable_memory() ? 1 : options_.jobs, [&](std::size_t i) {
          if (options_.deadline.expired()) return;
          if (options_.progress)
            options_.progress(
                fmt::format("file {}: {}", result_.files.size() + i + 1, waiting_[i].name));
          files[i] = {waiting_[i].name, waiting_[i].error, waiting_[i].formula.variables(),
                      waiting_[i].formula.size()};
          try {
            if (files[i].error.empty()) examine(waiting_[i], files[i], unlucky_[i]);
          } catch (const CannotStart&) {
            throw;
          } catch (const Expired&) {
            if (options_.deadline.expired()) {
              files[i].name.clear();
            } else {
              files[i].error = fmt::format(
                  "{}: the oracle has not decided it in time, so the answer is not judged; a "
                  "longer --timeout gives it more",
                  files[i].name);
            }
          } catch (const std::exception& error) {
            files[i].error = fmt::format("{}: {}", files[i].name, message_of(error));
          }
        });
    measure_failures(files);
    for (CheckedFile& file : files) {
      if (!file.name.empty()) count(std::move(file));
    }
    waiting_.clear();
    waiting_bytes_ = 0;
  }

  void examine(Waiting& input, CheckedFile& file, std::optional<Suspect>& unlucky) {
    if (input.entry) return examine_entry(*input.entry, file, unlucky);
    const std::uint64_t seed = derive_seed(options_.seed, input.formula.hash()) >> 33;
    Case given{std::move(input.formula), seed};
    given.calls = std::move(input.calls);
    const std::string name = std::filesystem::path(file.name).filename().string();
    JudgedRun seen = variations_.run_file(given, name, input.text, limit_for(given, runner_));
    const bool maybe_slow = seen.fault == Fault::timeout &&
                            (runner_.limits().derived() || !given.options.empty()) &&
                            !is_tiny(given.formula);
    conclude(runner_, std::move(given), std::move(seen), maybe_slow, file, unlucky);
  }

  // The case is run as it was stored, and a timeout under its own limit.
  void examine_entry(const evidence::Finding& entry, CheckedFile& file,
                     std::optional<Suspect>& unlucky) {
    constexpr int tries_if_flaky = 20;
    Options options = options_;
    if (!options.timeout && entry.timeout != forever) options.timeout = entry.timeout;
    Runner runner(target_, options);
    Case given = case_for(target_, entry);
    const bool lacks_options = given.options != entry.options && runner.can().separate_process;
    JudgedRun seen;
    for (int tries = entry.flaky ? tries_if_flaky : 1; tries > 0 && !seen.fault; --tries)
      seen = runner.run_and_classify(given, limit_for(given, runner), options.deadline);
    // One lucky run says little about a randomised target.
    if (!seen.fault && entry.probability && is_matter_of_chance(target_, entry.fault))
      unlucky = Suspect{given, entry.fault, seen.outcome, seen.seconds, entry.origin};
    const bool maybe_slow =
        seen.fault == Fault::timeout && runner.limits().derived() && !is_tiny(given.formula);
    conclude(runner, std::move(given), std::move(seen), maybe_slow, file, unlucky);
    runner_.count_calls(runner.calls());
    for (const std::string& warning : runner.warnings()) runner_.warn(warning);
    if (file.finding && options.archive.empty()) file.finding->path = entry.path;
    if (lacks_options && !file.finding)
      fail("its fault needs {}, which reaches the solver only if --solver-options allows it{}",
           join(entry.options, " "),
           runner.can().takes_calls ? "" : " and the command has {options}");
  }

  static double limit_for(const Case& given, const Runner& runner) {
    const TimeLimits& limits = runner.limits();
    return limits.derived() ? std::max(default_file_timeout(given.formula), limits.for_confirming())
                            : limits.for_search();
  }

  void conclude(Runner& runner, Case given, JudgedRun seen, bool maybe_slow, CheckedFile& file,
                std::optional<Suspect>& unlucky) {
    const Formula& formula = given.formula;
    const double limit = limit_for(given, runner);
    const std::string name = std::filesystem::path(file.name).filename().string();
    file.converted = !target_.takes(formula);
    const Outcome& outcome = seen.outcome;
    file.answer = outcome.answer;
    file.satisfiable = seen.satisfiable;
    models_ += outcome.model ? 1 : 0;
    proofs_ += outcome.proof_checked ? 1 : 0;
    if (outcome.best) file.satisfied = checkers::satisfied_clauses(formula, *outcome.best);
    file.fault = seen.fault;
    if (!file.fault) return;

    const Suspect suspect = suspect_of(std::move(given), std::move(seen), name);
    if (is_matter_of_chance(target_, suspect.fault)) {
      unlucky = suspect;
      return;
    }
    if (auto finding = maybe_slow ? shown_to_hang(suspect) : confirm(runner, suspect)) {
      file.finding = archive_or_warn(runner, std::move(*finding));
      return;
    }
    if (!satisfiability_needed(suspect.fault)) file.fault.reset();
    if (maybe_slow) {
      options_.say(
          fmt::format("{}: stopped after {:.0f} s and counted as unknown; {}", file.name, limit,
                      runner.limits().derived() ? "--timeout sets the limit and makes this a fault"
                                                : "only the drawn options make it so slow"));
    }
  }

  // A probability takes many runs, so it is measured on the first few files that a run has failed.
  void measure_failures(std::vector<CheckedFile>& files) {
    std::vector<std::size_t> chosen;
    for (std::size_t i = 0; i < files.size(); ++i) {
      if (!unlucky_[i]) continue;
      if (unlucky_files_ < most_measured) chosen.push_back(i);
      if (unlucky_files_++ == most_measured) {
        options_.say(
            fmt::format("the probability of failure is measured on the first {} failed files only",
                        most_measured));
      }
    }
    parallel_for(chosen.size(), options_.jobs, [&](std::size_t k) {
      if (options_.deadline.expired()) return;
      if (auto finding = confirm(runner_, *unlucky_[chosen[k]]))
        files[chosen[k]].finding = archive_or_warn(runner_, std::move(*finding));
    });
  }

  // Telling a hang from a slow run takes time, so it is tried on one file only.
  std::optional<evidence::Finding> shown_to_hang(const Suspect& suspect) {
    if (tried_a_hang_.exchange(true)) return std::nullopt;
    Options brief = options_;
    brief.deadline = options_.deadline.within(30);
    Effort effort;
    Runner hurried(target_, brief);
    return shrink_and_confirm(hurried, suspect, effort);
  }

  void count(CheckedFile file) {
    if (file.answer) {
      ++result_.cases;
      result_.answers.count(*file.answer);
      result_.satisfiable += file.satisfiable.value_or(false) ? 1 : 0;
      result_.failing += file.fault ? 1 : 0;
      result_.largest_variables = std::max(result_.largest_variables, file.variables);
    }
    if (file.finding) {
      file.finding->certificate.proof = {};  // it is in the archive, and may be huge
      result_.findings.push_back(*file.finding);
    }
    result_.files.push_back(std::move(file));
  }

  const Target& target_;
  const Options& options_;
  Runner runner_;
  Variations variations_;
  Stopwatch watch_;
  std::vector<Waiting> waiting_;
  double waiting_bytes_ = 0;
  std::vector<std::optional<Suspect>> unlucky_;  // for each waiting file
  std::size_t unlucky_files_ = 0;
  bool told_of_conversion_ = false;
  std::atomic<bool> tried_a_hang_ = false;
  std::atomic<std::uint64_t> models_ = 0;
  std::atomic<std::uint64_t> proofs_ = 0;
  CheckResult result_;
};

}  // namespace

CheckResult check(const Target& target, const std::vector<std::filesystem::path>& inputs,
                  Strictness strictness, const Options& options) {
  FileCheck check(target, options);
  const auto visit = [&](Input input) {
    check.add({std::move(input)});
    return !options.deadline.expired();
  };
  const auto skip = [&](const std::string& name, const std::string& why) {
    options.say(fmt::format("{}: skipped, as {}", name, why));
  };
  const auto takes_entry = [&](const std::filesystem::path& folder) {
    Waiting waiting = evidence::is_entry(folder) ? entry_in(folder) : Waiting();
    if (!waiting.entry || options.deadline.expired()) return false;
    waiting.name = (folder / "formula.cnf").string();
    check.add(std::move(waiting));
    return true;
  };
  try {
    for (const std::filesystem::path& path : inputs) {
      options.deadline.check();
      for_each_input(path, strictness, visit, skip, takes_entry);
    }
  } catch (const Expired&) {
    // What has been checked is still reported.
  }
  return check.finish();
}

CheckResult replay(const Target& target, const std::filesystem::path& folder, Options options) {
  options.archive.clear();
  FileCheck check(target, options);
  for (const std::filesystem::path& entry : evidence::list_entries(folder)) {
    if (!options.deadline.expired()) check.add(entry_in(entry));
  }
  return check.finish();
}

}  // namespace sataudit::audit
