// Generated from the headers that this commit installed: each header by its path, and a use of each
// type, field, enumerator and function, with the fields both by name and by position. It must compile
// against every later commit.
#include <cstdio>
#include <sataudit/audit/audit.hpp>
#include <sataudit/audit/claim.hpp>
#include <sataudit/audit/examine/check.hpp>
#include <sataudit/audit/examine/one_formula.hpp>
#include <sataudit/audit/examine/options.hpp>
#include <sataudit/audit/hunt/hunt.hpp>
#include <sataudit/audit/judges/correctness.hpp>
#include <sataudit/audit/judges/growth_claim.hpp>
#include <sataudit/audit/judges/lemma.hpp>
#include <sataudit/audit/judges/published_figures.hpp>
#include <sataudit/audit/judges/success.hpp>
#include <sataudit/audit/placement.hpp>
#include <sataudit/cnf/assignment.hpp>
#include <sataudit/cnf/dimacs.hpp>
#include <sataudit/cnf/feature.hpp>
#include <sataudit/cnf/form.hpp>
#include <sataudit/cnf/formula.hpp>
#include <sataudit/cnf/literal.hpp>
#include <sataudit/complexity/analysis.hpp>
#include <sataudit/complexity/bound/bound.hpp>
#include <sataudit/complexity/bound/bound_check.hpp>
#include <sataudit/complexity/fit/growth.hpp>
#include <sataudit/complexity/fit/laws.hpp>
#include <sataudit/complexity/fit/regression.hpp>
#include <sataudit/complexity/fit/sample.hpp>
#include <sataudit/complexity/measure/meter.hpp>
#include <sataudit/complexity/measure/study.hpp>
#include <sataudit/complexity/measure/workload.hpp>
#include <sataudit/complexity/measure/worst_case.hpp>
#include <sataudit/complexity/scale.hpp>
#include <sataudit/evidence/finding.hpp>
#include <sataudit/evidence/probability.hpp>
#include <sataudit/evidence/proof.hpp>
#include <sataudit/evidence/sampling.hpp>
#include <sataudit/evidence/success_bound.hpp>
#include <sataudit/gtest.hpp>
#include <sataudit/paper.hpp>
#include <sataudit/rapidcheck.hpp>
#include <sataudit/report/html_reports.hpp>
#include <sataudit/report/summary.hpp>
#include <sataudit/sataudit.hpp>
#include <sataudit/search/generate/cases.hpp>
#include <sataudit/search/generate/ensemble.hpp>
#include <sataudit/search/generate/family.hpp>
#include <sataudit/search/shrink/passes.hpp>
#include <sataudit/solver/external/external.hpp>
#include <sataudit/solver/external/meeting.hpp>
#include <sataudit/solver/fault.hpp>
#include <sataudit/solver/oracle.hpp>
#include <sataudit/solver/outcome.hpp>
#include <sataudit/solver/parameters.hpp>
#include <sataudit/solver/solver.hpp>
#include <sataudit/solver/stochastic/chance.hpp>
#include <sataudit/solver/stochastic/stochastic_search.hpp>
#include <sataudit/solver/target.hpp>
#include <sataudit/support/deadline.hpp>
#include <sataudit/support/exhibit.hpp>
#include <sataudit/support/random.hpp>
#include <sataudit/support/require.hpp>
#include <sataudit/support/shard.hpp>

template <typename Type>
Type an();

#define USE(...) static_assert(sizeof(decltype(void(__VA_ARGS__), 0)) > 0)

namespace sataudit {
USE(requirement_failed(an<const char *>(), an<const char *>(), an<int>()));
USE(an<Variable*>());
USE(Literal());
USE(Literal(an<int>()));
USE(Literal(an<Variable>(), an<bool>()));
USE(an<Literal&>().dimacs());
USE(an<Literal&>().variable());
USE(an<Literal&>().positive());
USE(an<Literal&>().slot());
USE(an<Literal&>().index());
USE(an<Clause*>());
USE(an<Formula::Iterator::iterator_category*>());
USE(an<Formula::Iterator::value_type*>());
USE(an<Formula::Iterator::difference_type*>());
USE(an<Formula::Iterator::pointer*>());
USE(an<Formula::Iterator::reference*>());
USE(Formula::Iterator());
USE(Formula::Iterator(an<const Formula *>(), an<std::size_t>()));
USE(Formula());
USE(Formula(an<int>()));
USE(Formula(an<int>(), an<std::initializer_list<std::initializer_list<int>>>()));
USE(an<Formula&>().variables());
USE(an<Formula&>().slots());
USE(an<Formula&>().size());
USE(an<Formula&>().empty());
USE(an<Formula&>().literals());
USE(an<Formula&>().begin());
USE(an<Formula&>().end());
USE(an<Formula&>().add(an<Clause>()));
USE(an<Formula&>().add(an<std::initializer_list<Literal>>()));
USE(an<Formula&>().push(an<Literal>()));
USE(an<Formula&>().close());
USE(an<Formula&>().add_variable());
USE(an<Formula&>().declare(an<int>()));
USE(an<Formula&>().reserve(an<std::size_t>(), an<std::size_t>()));
USE(an<Formula&>().reset(an<int>()));
USE(an<Formula&>().hash());
USE(extent_of(an<const Formula &>()));
USE(highest_variable(an<const Formula &>()));
USE(used_variables(an<const Formula &>()));
static_assert(static_cast<int>(Feature::no_clauses) == 0);
static_assert(static_cast<int>(Feature::empty_clause) == 1);
static_assert(static_cast<int>(Feature::repeated_literal) == 2);
static_assert(static_cast<int>(Feature::tautology) == 3);
static_assert(static_cast<int>(Feature::unused_variable) == 4);
static_assert(static_cast<int>(Feature::few_variables) == 5);
static_assert(static_cast<int>(Feature::short_clause) == 6);
static_assert(static_cast<int>(Feature::long_clause) == 7);
USE(an<Features*>());
USE(name_of(an<Feature>()));
USE(names_of(an<const Features &>()));
USE(parse_feature(an<std::string_view>()));
USE(describe(an<const Features &>(), an<std::string_view>()));
USE(features_of(an<const Formula &>()));
USE(has_any(an<const Formula &>(), an<const Features &>()));
USE(without(an<const Formula &>(), an<const Features &>()));
USE(an<Settings*>());
USE(Parameter::Range{an<double>(), an<double>(), an<bool>()});
USE(Parameter::Range{.low = an<double>(), .high = an<double>(), .whole = an<bool>()});
USE(an<Parameter&>().allowed());
USE(Parameter{an<std::string>(), an<std::string>(), an<std::string>(), an<std::vector<std::string>>(), an<std::optional<Parameter::Range>>()});
USE(Parameter{.name = an<std::string>(), .default_value = an<std::string>(), .summary = an<std::string>(), .words = an<std::vector<std::string>>(), .range = an<std::optional<Parameter::Range>>()});
USE(Parameters());
USE(Parameters(an<const std::vector<Parameter> &>(), an<const Settings &>()));
USE(an<Parameters&>().text(an<const std::string &>()));
USE(an<Parameters&>().integer(an<const std::string &>()));
USE(an<Parameters&>().number(an<const std::string &>()));
USE(an<Parameters&>().all());
USE(an<Parameters&>().changed());
static_assert(static_cast<int>(Form::cnf) == 0);
static_assert(static_cast<int>(Form::three) == 1);
static_assert(static_cast<int>(Form::exact_three) == 2);
static_assert(static_cast<int>(Form::two) == 3);
USE(name_of(an<Form>()));
USE(parse_form(an<std::string_view>()));
USE(has_form(an<const Formula &>(), an<Form>()));
USE(convert(an<const Formula &>(), an<Form>()));
USE(without_repeats(an<const Formula &>()));
USE(Assignment());
USE(Assignment(an<int>()));
USE(an<Assignment&>().variables());
USE(an<Assignment&>().has_value(an<Variable>()));
USE(an<Assignment&>().is_true(an<Literal>()));
USE(an<Assignment&>().is_false(an<Literal>()));
USE(an<Assignment&>().set(an<Literal>()));
USE(an<Assignment&>().literals());
USE(an<Assignment&>().completed(an<int>()));
static_assert(static_cast<int>(Fault::wrong_sat) == 0);
static_assert(static_cast<int>(Fault::wrong_unsat) == 1);
static_assert(static_cast<int>(Fault::bad_model) == 2);
static_assert(static_cast<int>(Fault::crash) == 3);
static_assert(static_cast<int>(Fault::timeout) == 4);
static_assert(static_cast<int>(Fault::no_answer) == 5);
static_assert(static_cast<int>(Fault::bad_output) == 6);
static_assert(static_cast<int>(Fault::bad_proof) == 7);
USE(all_faults);
USE(name_of(an<Fault>()));
USE(parse_fault(an<std::string_view>()));
USE(describe(an<Fault>()));
static_assert(static_cast<int>(Answer::sat) == 0);
static_assert(static_cast<int>(Answer::unsat) == 1);
static_assert(static_cast<int>(Answer::unknown) == 2);
static_assert(static_cast<int>(Ending::answered) == 0);
static_assert(static_cast<int>(Ending::crash) == 1);
static_assert(static_cast<int>(Ending::timeout) == 2);
static_assert(static_cast<int>(Ending::no_answer) == 3);
USE(name_of(an<Answer>()));
USE(Counters::Counter{an<std::string>(), an<std::uint64_t>()});
USE(Counters::Counter{.name = an<std::string>(), .value = an<std::uint64_t>()});
USE(an<Counters&>().add(an<std::string_view>(), an<std::uint64_t>()));
USE(an<Counters&>().find(an<std::string_view>()));
USE(an<Counters&>().at(an<std::string_view>()));
USE(an<Counters&>().begin());
USE(an<Counters&>().end());
USE(an<Counters&>().empty());
USE(BadProof{an<std::string>(), an<std::size_t>(), an<bool>()});
USE(BadProof{.bytes = an<std::string>(), .step = an<std::size_t>(), .must_refute = an<bool>()});
USE(Outcome{an<Answer>(), an<Ending>(), an<std::optional<Assignment>>(), an<bool>(), an<std::optional<Assignment>>(), an<Counters>(), an<double>(), an<std::string>(), an<std::string>(), an<std::string>(), an<std::vector<std::string>>(), an<std::optional<Fault>>(), an<bool>(), an<bool>(), an<std::optional<BadProof>>(), an<bool>(), an<bool>()});
USE(Outcome{.answer = an<Answer>(), .ending = an<Ending>(), .model = an<std::optional<Assignment>>(), .contradictory_model = an<bool>(), .best = an<std::optional<Assignment>>(), .counters = an<Counters>(), .cpu_seconds = an<double>(), .detail = an<std::string>(), .output = an<std::string>(), .signature = an<std::string>(), .warnings = an<std::vector<std::string>>(), .breach = an<std::optional<Fault>>(), .refused = an<bool>(), .proof_checked = an<bool>(), .bad_proof = an<std::optional<BadProof>>(), .out_of_memory = an<bool>(), .may_have_given_up = an<bool>()});
USE(forever);
USE(now());
USE(interrupt());
USE(interrupted());
USE(an<Expired&>().what());
USE(Deadline());
USE(Deadline::after(an<double>()));
USE(an<Deadline&>().within(an<double>()));
USE(an<Deadline&>().expired());
USE(an<Deadline&>().check());
USE(an<Deadline&>().remaining());
USE(wait_for_next_second());
USE(an<Stopwatch&>().seconds());
USE(Table{an<std::string>(), an<std::vector<std::string>>(), an<std::vector<std::vector<std::string>>>()});
USE(Table{.caption = an<std::string>(), .header = an<std::vector<std::string>>(), .rows = an<std::vector<std::vector<std::string>>>()});
USE(Listing{an<std::string>(), an<std::vector<std::string>>()});
USE(Listing{.caption = an<std::string>(), .lines = an<std::vector<std::string>>()});
USE(Grid{an<std::string>(), an<std::vector<std::string>>(), an<std::vector<int>>()});
USE(Grid{.caption = an<std::string>(), .rows = an<std::vector<std::string>>(), .blocks = an<std::vector<int>>()});
USE(Plot::Point{an<double>(), an<double>(), an<double>(), an<double>(), an<bool>()});
USE(Plot::Point{.x = an<double>(), .y = an<double>(), .low = an<double>(), .high = an<double>(), .censored = an<bool>()});
static_assert(static_cast<int>(Plot::Style::points) == 0);
static_assert(static_cast<int>(Plot::Style::curve) == 1);
static_assert(static_cast<int>(Plot::Style::bound) == 2);
USE(Plot::Series{an<std::string>(), an<Plot::Style>(), an<std::vector<Plot::Point>>()});
USE(Plot::Series{.name = an<std::string>(), .style = an<Plot::Style>(), .points = an<std::vector<Plot::Point>>()});
USE(Plot{an<std::string>(), an<std::string>(), an<std::string>(), an<bool>(), an<bool>(), an<std::vector<Plot::Series>>()});
USE(Plot{.caption = an<std::string>(), .x_label = an<std::string>(), .y_label = an<std::string>(), .log_x = an<bool>(), .log_y = an<bool>(), .series = an<std::vector<Plot::Series>>()});
USE(an<Exhibit*>());
USE(Run{an<std::uint64_t>(), an<bool>(), an<bool>(), an<std::function<void (const std::string &)>>(), an<Deadline>(), an<bool>(), an<std::vector<std::string>>(), an<std::function<std::string (const Formula &)>>()});
USE(Run{.seed = an<std::uint64_t>(), .literal = an<bool>(), .count = an<bool>(), .trace = an<std::function<void (const std::string &)>>(), .deadline = an<Deadline>(), .fresh_process = an<bool>(), .options = an<std::vector<std::string>>(), .writer = an<std::function<std::string (const Formula &)>>()});
USE(Traits{an<Form>(), an<bool>(), an<bool>(), an<int>(), an<int>()});
USE(Traits{.form = an<Form>(), .randomised = an<bool>(), .complete = an<bool>(), .max_variables = an<int>(), .hunt_variables = an<int>()});
USE(an<Solver&>().traits());
USE(an<Solver&>().solve(an<const Formula &>(), an<const Run &>()));
USE(an<Solver&>().memory_needed(an<const Formula &>(), an<const Run &>()));
USE(an<Solver&>().explain(an<const Formula &>(), an<const Run &>()));
static_assert(static_cast<int>(TargetKind::built_in) == 0);
static_assert(static_cast<int>(TargetKind::command) == 1);
static_assert(static_cast<int>(TargetKind::function) == 2);
USE(an<Target&>().traits());
USE(an<Target&>().takes(an<const Formula &>()));
USE(an<Target&>().fitted(an<const Formula &>()));
USE(an<Target&>().solve(an<const Formula &>(), an<const Run &>(), an<double>()));
USE(Target{an<std::string>(), an<TargetKind>(), an<Parameters>(), an<std::shared_ptr<const Solver>>(), an<std::vector<std::string>>(), an<Features>(), an<double>(), an<bool>(), an<std::shared_ptr<const OptionSpace>>()});
USE(Target{.name = an<std::string>(), .kind = an<TargetKind>(), .parameters = an<Parameters>(), .solver = an<std::shared_ptr<const Solver>>(), .arguments = an<std::vector<std::string>>(), .without = an<Features>(), .usual_seconds = an<double>(), .layouts = an<bool>(), .options = an<std::shared_ptr<const OptionSpace>>()});
USE(command_line(an<std::string_view>(), an<const std::vector<std::string> &>()));
USE(an<Algorithm&>().target(an<const Settings &>()));
USE(Algorithm{an<std::string>(), an<std::string>(), an<std::vector<Parameter>>(), an<std::function<std::shared_ptr<const Solver> (const Parameters &)>>()});
USE(Algorithm{.name = an<std::string>(), .summary = an<std::string>(), .parameters = an<std::vector<Parameter>>(), .make = an<std::function<std::shared_ptr<const Solver> (const Parameters &)>>()});
USE(target_named(an<const std::vector<Algorithm> &>(), an<std::string_view>(), an<const Settings &>()));
static_assert(static_cast<int>(Oracle::screened) == 0);
static_assert(static_cast<int>(Oracle::z3) == 1);
static_assert(static_cast<int>(Oracle::quick) == 2);
USE(is_satisfiable(an<const Formula &>(), an<Oracle>(), an<const Deadline &>()));
USE(an<Shard&>().owns(an<std::uint64_t>()));
USE(Shard{an<std::uint64_t>(), an<std::uint64_t>()});
USE(Shard{.index = an<std::uint64_t>(), .count = an<std::uint64_t>()});
USE(parse_shard(an<std::string_view>()));
static_assert(static_cast<int>(Strictness::exact) == 0);
static_assert(static_cast<int>(Strictness::normal) == 1);
static_assert(static_cast<int>(Strictness::lenient) == 2);
USE(ParsedFormula{an<Formula>(), an<std::vector<std::string>>()});
USE(ParsedFormula{.formula = an<Formula>(), .warnings = an<std::vector<std::string>>()});
USE(parse_dimacs(an<std::string>(), an<std::string_view>(), an<Strictness>()));
USE(has_dimacs_header(an<std::string_view>()));
USE(to_dimacs(an<const Formula &>()));
USE(to_value_lines(an<const Assignment &>()));
USE(write_value_lines(an<const Assignment &>(), an<int>(), an<const std::function<void (std::string_view)> &>()));
USE(mix(an<std::uint64_t>()));
USE(derive_seed(an<std::uint64_t>(), an<std::uint64_t>()));
USE(derive_seed(an<std::uint64_t>(), an<std::string_view>()));
USE(Random(an<std::uint64_t>()));
USE(an<Random&>().next());
USE(an<Random&>().below(an<std::size_t>()));
USE(an<Random&>().between(an<int>(), an<int>()));
USE(an<Random&>().coin());
USE(an<Random&>().one_in(an<std::size_t>()));
USE(an<Random&>().unit());
USE(SolverLimits{an<Form>(), an<int>(), an<bool>()});
USE(SolverLimits{.input = an<Form>(), .max_variables = an<int>(), .randomised = an<bool>()});
static_assert(static_cast<int>(Reads::as_written) == 0);
static_assert(static_cast<int>(Reads::file) == 1);
static_assert(static_cast<int>(Reads::standard_input) == 2);
USE(CommandSetup{an<SolverLimits>(), an<std::string>(), an<bool>(), an<std::string>(), an<std::string>(), an<std::uint64_t>(), an<std::optional<int>>(), an<std::optional<int>>(), an<std::optional<Answer>>(), an<std::string>(), an<Reads>(), an<bool>(), an<Features>(), an<std::string>(), an<bool>(), an<double>(), an<std::string>(), an<bool>(), an<bool>(), an<bool>(), an<bool>()});
USE(CommandSetup{.command = an<std::string>(), .batch = an<bool>(), .sat_pattern = an<std::string>(), .unsat_pattern = an<std::string>(), .memory_mebibytes = an<std::uint64_t>(), .sat_status = an<std::optional<int>>(), .unsat_status = an<std::optional<int>>(), .otherwise = an<std::optional<Answer>>(), .model_pattern = an<std::string>(), .reads = an<Reads>(), .strict = an<bool>(), .without = an<Features>(), .python = an<std::string>(), .learnt_wording = an<bool>(), .usual_seconds = an<double>(), .solver_options = an<std::string>(), .layouts = an<bool>(), .incomplete = an<bool>(), .comment_first = an<bool>(), .endless = an<bool>()});
USE(reading_options(an<const CommandSetup &>()));
USE(command_target(an<const CommandSetup &>()));
USE(an<SolverFunction*>());
USE(function_target(an<std::string>(), an<SolverFunction>(), an<const SolverLimits &>()));
USE(Meeting{an<CommandSetup>(), an<std::vector<std::string>>()});
USE(Meeting{.setup = an<CommandSetup>(), .notes = an<std::vector<std::string>>()});
USE(meet(an<const CommandSetup &>(), an<std::optional<double>>(), an<const std::function<void (const std::string &)> &>()));
namespace alias { using sataudit::hunt; }
namespace alias { using sataudit::HuntOptions; }
namespace alias { using sataudit::Options; }
namespace alias { using sataudit::Result; }
namespace alias { using sataudit::shrink; }
namespace alias { using sataudit::scale; }
namespace alias { using sataudit::ScaleOptions; }
namespace alias { using sataudit::Scaling; }
namespace alias { using sataudit::Finding; }
USE(to_outcome(an<Outcome>()));
USE(to_outcome(an<bool>()));
USE(to_outcome(an<std::optional<Assignment>>()));
USE(agrees_with_oracle(an<const Target &>(), an<audit::HuntOptions>()));
USE(AllDraws::Draw{an<std::size_t>(), an<std::size_t>(), an<std::uint64_t>(), an<std::uint64_t>()});
USE(AllDraws::Draw{.taken = an<std::size_t>(), .options = an<std::size_t>(), .weight = an<std::uint64_t>(), .total = an<std::uint64_t>()});
USE(an<AllDraws&>().below(an<std::size_t>()));
USE(an<AllDraws&>().weighted(an<std::initializer_list<std::uint64_t>>()));
USE(an<AllDraws&>().draws());
USE(an<AllDraws&>().next());
USE(Chance(an<std::uint64_t>()));
USE(Chance(an<AllDraws &>()));
USE(an<Chance&>().below(an<std::size_t>()));
USE(an<Chance&>().coin());
USE(an<Chance&>().weighted(an<std::initializer_list<std::uint64_t>>()));
USE(million);
USE(millionths(an<double>()));
USE(Budget{an<std::uint64_t>(), an<std::uint64_t>()});
USE(Budget{.steps = an<std::uint64_t>(), .tries = an<std::uint64_t>()});
USE(saturated_sum(an<std::uint64_t>(), an<std::uint64_t>()));
USE(saturated_product(an<std::initializer_list<std::uint64_t>>()));
USE(an<StochasticSearch::State*>());
USE(an<StochasticSearch&>().budget());
USE(an<StochasticSearch&>().start(an<Chance &>()));
USE(an<StochasticSearch&>().step(an<Chance &>()));
USE(an<StochasticSearch&>().solved());
USE(an<StochasticSearch&>().state());
USE(an<StochasticSearch&>().restore(an<const StochasticSearch::State &>()));
USE(an<StochasticSearch&>().outcome(an<const Budget &>()));
USE(run_search(an<StochasticSearch &>(), an<const Run &>()));
USE(outcome_of(an<bool>(), an<Assignment>(), an<Answer>()));
USE(linear_memory(an<const Formula &>()));
USE(an<StochasticSolver::Make*>());
USE(StochasticSolver(an<Traits>(), an<StochasticSolver::Make>()));
USE(an<StochasticSolver&>().traits());
USE(an<StochasticSolver&>().solve(an<const Formula &>(), an<const Run &>()));
USE(an<StochasticSolver&>().memory_needed(an<const Formula &>(), an<const Run &>()));
USE(an<StochasticSolver&>().explain(an<const Formula &>(), an<const Run &>()));
USE(an<StochasticSolver&>().search(an<const Formula &>(), an<const Run &>()));
USE(abridged_trace(an<const Solver &>(), an<const Formula &>(), an<Run>()));
USE(showValue(an<const Formula &>(), an<std::ostream &>()));
}  // namespace sataudit

namespace sataudit::evidence {
static_assert(static_cast<int>(FailureProbability::Method::exact) == 0);
static_assert(static_cast<int>(FailureProbability::Method::bounded) == 1);
static_assert(static_cast<int>(FailureProbability::Method::sampled) == 2);
USE(FailureProbability{an<evidence::FailureProbability::Method>(), an<double>(), an<double>(), an<std::string>(), an<double>(), an<std::uint64_t>(), an<std::uint64_t>(), an<std::uint64_t>()});
USE(FailureProbability{.method = an<evidence::FailureProbability::Method>(), .low = an<double>(), .high = an<double>(), .fraction = an<std::string>(), .confidence = an<double>(), .seed = an<std::uint64_t>(), .runs = an<std::uint64_t>(), .failures = an<std::uint64_t>()});
USE(seems_to_fail(an<const Target &>(), an<const Formula &>(), an<double>(), an<const Run &>(), an<std::uint64_t &>(), an<double>()));
USE(establish_failure(an<const Target &>(), an<const Formula &>(), an<double>(), an<const Run &>(), an<double>()));
USE(recheck_failure(an<const Target &>(), an<const Formula &>(), an<double>(), an<const evidence::FailureProbability &>(), an<const Deadline &>(), an<double>()));
USE(describe(an<const evidence::FailureProbability &>()));
USE(Certificate{an<std::optional<Assignment>>(), an<std::string>()});
USE(Certificate{.model = an<std::optional<Assignment>>(), .proof = an<std::string>()});
USE(certify(an<const Formula &>(), an<const Deadline &>()));
USE(SuccessBound{an<std::string>(), an<std::map<std::string, std::string>>(), an<std::string>(), an<std::string>(), an<std::uint64_t>(), an<std::uint64_t>(), an<std::string>()});
USE(SuccessBound{.family = an<std::string>(), .potential = an<std::map<std::string, std::string>>(), .start = an<std::string>(), .drift = an<std::string>(), .size = an<std::uint64_t>(), .steps = an<std::uint64_t>(), .at_most = an<std::string>()});
USE(expression_of(an<const evidence::SuccessBound &>()));
USE(describe(an<const evidence::SuccessBound &>()));
USE(Minimality{an<std::vector<std::string>>(), an<bool>(), an<bool>(), an<std::string>(), an<std::string>(), an<bool>()});
USE(Minimality{.passes = an<std::vector<std::string>>(), .fewest_variables = an<bool>(), .fewest_clauses = an<bool>(), .proved_by = an<std::string>(), .assuming = an<std::string>(), .cut_short = an<bool>()});
USE(Finding{an<std::string>(), an<TargetKind>(), an<Settings>(), an<std::vector<std::string>>(), an<Fault>(), an<Formula>(), an<evidence::Certificate>(), an<std::uint64_t>(), an<double>(), an<std::string>(), an<evidence::Minimality>(), an<bool>(), an<std::string>(), an<std::string>(), an<double>(), an<std::optional<FailureProbability>>(), an<std::filesystem::path>(), an<std::string>(), an<Features>(), an<std::vector<std::string>>(), an<std::vector<std::string>>(), an<std::string>(), an<std::optional<BadProof>>(), an<std::optional<SuccessBound>>(), an<Features>()});
USE(Finding{.target = an<std::string>(), .kind = an<TargetKind>(), .parameters = an<Settings>(), .arguments = an<std::vector<std::string>>(), .fault = an<Fault>(), .formula = an<Formula>(), .certificate = an<evidence::Certificate>(), .seed = an<std::uint64_t>(), .timeout = an<double>(), .origin = an<std::string>(), .minimality = an<evidence::Minimality>(), .flaky = an<bool>(), .detail = an<std::string>(), .output = an<std::string>(), .min_failure = an<double>(), .probability = an<std::optional<FailureProbability>>(), .path = an<std::filesystem::path>(), .signature = an<std::string>(), .needs = an<Features>(), .options = an<std::vector<std::string>>(), .layout = an<std::vector<std::string>>(), .input = an<std::string>(), .bad_proof = an<std::optional<BadProof>>(), .bound = an<std::optional<SuccessBound>>(), .shows_without = an<Features>()});
USE(describe(an<const evidence::Minimality &>()));
USE(certificate_problem(an<const evidence::Finding &>()));
USE(size_of(an<const Formula &>()));
USE(reproduce_command(an<const evidence::Finding &>(), an<const std::filesystem::path &>()));
USE(continue_command(an<const evidence::Finding &>(), an<const std::filesystem::path &>()));
USE(Interval{an<double>(), an<double>()});
USE(Interval{.low = an<double>(), .high = an<double>()});
USE(clopper_pearson(an<std::uint64_t>(), an<std::uint64_t>(), an<double>()));
USE(an<Rate&>().value());
USE(Rate{an<std::uint64_t>(), an<std::uint64_t>(), an<evidence::Interval>()});
USE(Rate{.hits = an<std::uint64_t>(), .trials = an<std::uint64_t>(), .interval = an<evidence::Interval>()});
USE(rate_of(an<std::uint64_t>(), an<std::uint64_t>(), an<double>()));
USE(an<Looks&>().sizes());
USE(an<Looks&>().rate(an<std::uint64_t>(), an<std::uint64_t>()));
USE(Looks{an<std::uint64_t>(), an<std::uint64_t>(), an<double>(), an<std::uint64_t>()});
USE(Looks{.first = an<std::uint64_t>(), .most = an<std::uint64_t>(), .confidence = an<double>(), .give_up_from = an<std::uint64_t>()});
USE(sample_until_clear(an<const std::function<bool (std::uint64_t)> &>(), an<double>(), an<const evidence::Looks &>()));
USE(Mean{an<double>(), an<evidence::Interval>()});
USE(Mean{.value = an<double>(), .interval = an<evidence::Interval>()});
USE(mean_of(an<const std::vector<double> &>(), an<double>()));
USE(describe(an<const evidence::Interval &>()));
USE(describe(an<const evidence::Rate &>()));
}  // namespace sataudit::evidence

namespace sataudit::audit {
USE(an<Options&>().say(an<const std::string &>()));
USE(Options{an<std::uint64_t>(), an<int>(), an<std::optional<double>>(), an<Oracle>(), an<bool>(), an<double>(), an<std::filesystem::path>(), an<Deadline>(), an<std::function<void (const std::string &)>>(), an<std::function<void (const std::string &)>>()});
USE(Options{.seed = an<std::uint64_t>(), .jobs = an<int>(), .timeout = an<std::optional<double>>(), .oracle = an<Oracle>(), .literal = an<bool>(), .min_failure = an<double>(), .archive = an<std::filesystem::path>(), .deadline = an<Deadline>(), .progress = an<std::function<void (const std::string &)>>(), .notice = an<std::function<void (const std::string &)>>()});
USE(an<Answers&>().count(an<Answer>()));
USE(Answers{an<std::uint64_t>(), an<std::uint64_t>(), an<std::uint64_t>()});
USE(Answers{.sat = an<std::uint64_t>(), .unsat = an<std::uint64_t>(), .unknown = an<std::uint64_t>()});
USE(an<Coverage::Family&>().add(an<const audit::Coverage::Family &>()));
USE(Coverage::Family{an<std::uint64_t>(), an<int>(), an<std::size_t>()});
USE(Coverage::Family{.cases = an<std::uint64_t>(), .largest_variables = an<int>(), .largest_clauses = an<std::size_t>()});
USE(Coverage::Case{an<std::string>(), an<int>(), an<std::size_t>(), an<double>()});
USE(Coverage::Case{.family = an<std::string>(), .variables = an<int>(), .clauses = an<std::size_t>(), .seconds = an<double>()});
USE(Coverage{an<std::map<std::string, Coverage::Family>>(), an<audit::Coverage::Case>(), an<std::uint64_t>()});
USE(Coverage{.families = an<std::map<std::string, Coverage::Family>>(), .hardest = an<audit::Coverage::Case>(), .stopped = an<std::uint64_t>()});
USE(an<Result&>().conclusive());
USE(Result{an<std::uint64_t>(), an<std::uint64_t>(), an<double>(), an<audit::Answers>(), an<std::uint64_t>(), an<std::uint64_t>(), an<std::uint64_t>(), an<int>(), an<std::vector<evidence::Finding>>(), an<bool>(), an<audit::Coverage>(), an<std::string>(), an<std::uint64_t>(), an<std::vector<std::string>>(), an<std::uint64_t>()});
USE(Result{.cases = an<std::uint64_t>(), .solver_calls = an<std::uint64_t>(), .seconds = an<double>(), .answers = an<audit::Answers>(), .satisfiable = an<std::uint64_t>(), .failing = an<std::uint64_t>(), .replayed = an<std::uint64_t>(), .largest_variables = an<int>(), .findings = an<std::vector<evidence::Finding>>(), .interrupted = an<bool>(), .coverage = an<audit::Coverage>(), .too_little = an<std::string>(), .models_checked = an<std::uint64_t>(), .warnings = an<std::vector<std::string>>(), .proofs_checked = an<std::uint64_t>()});
USE(default_file_timeout(an<const Formula &>()));
USE(shrink(an<const Target &>(), an<const Formula &>(), an<const std::string &>(), an<const audit::Options &>()));
USE(shrink_within(an<const Target &>(), an<const Formula &>(), an<const std::string &>(), an<std::uint64_t>(), an<const audit::Options &>()));
USE(shrink_file(an<const Target &>(), an<const Formula &>(), an<const std::string &>(), an<const std::string &>(), an<const audit::Options &>()));
USE(confirm_and_archive(an<const Target &>(), an<const Formula &>(), an<const std::string &>(), an<const evidence::Minimality &>(), an<const audit::Options &>()));
USE(first_limit(an<const Formula &>()));
USE(record(an<const Target &>(), an<const Formula &>(), an<const std::string &>(), an<const evidence::Minimality &>(), an<const audit::Options &>()));
USE(HuntOptions{an<audit::Options>(), an<std::uint64_t>(), an<double>(), an<std::vector<Fault>>(), an<std::vector<std::string>>(), an<int>(), an<bool>(), an<bool>(), an<Shard>(), an<std::filesystem::path>()});
USE(HuntOptions{.cases = an<std::uint64_t>(), .seconds = an<double>(), .faults = an<std::vector<Fault>>(), .families = an<std::vector<std::string>>(), .max_variables = an<int>(), .first = an<bool>(), .replay = an<bool>(), .shard = an<Shard>(), .checkpoints = an<std::filesystem::path>()});
USE(hunt(an<const Target &>(), an<const audit::HuntOptions &>()));
static_assert(static_cast<int>(Verdict::refuted) == 0);
static_assert(static_cast<int>(Verdict::proved) == 1);
static_assert(static_cast<int>(Verdict::contradicted) == 2);
static_assert(static_cast<int>(Verdict::supported) == 3);
static_assert(static_cast<int>(Verdict::inconclusive) == 4);
USE(name_of(an<audit::Verdict>()));
USE(an<ProvedRange&>().text());
USE(Ruling{an<audit::Verdict>(), an<std::string>(), an<std::vector<evidence::Finding>>(), an<std::vector<Exhibit>>(), an<std::optional<ProvedRange>>()});
USE(Ruling{.verdict = an<audit::Verdict>(), .evidence = an<std::string>(), .findings = an<std::vector<evidence::Finding>>(), .exhibits = an<std::vector<Exhibit>>(), .range = an<std::optional<ProvedRange>>()});
USE(an<Context&>().options());
USE(Context{an<std::uint64_t>(), an<bool>(), an<std::filesystem::path>(), an<std::filesystem::path>(), an<Deadline>(), an<std::filesystem::path>()});
USE(Context{.seed = an<std::uint64_t>(), .thorough = an<bool>(), .data = an<std::filesystem::path>(), .archive = an<std::filesystem::path>(), .deadline = an<Deadline>(), .theorems = an<std::filesystem::path>()});
USE(upheld(an<audit::Ruling>(), an<const audit::Context &>()));
static_assert(static_cast<int>(Voice::claim) == 0);
static_assert(static_cast<int>(Voice::admission) == 1);
static_assert(static_cast<int>(Voice::question) == 2);
static_assert(static_cast<int>(Voice::control) == 3);
USE(name_of(an<audit::Voice>()));
USE(Claim{an<std::string>(), an<std::string>(), an<std::string>(), an<std::string>(), an<std::function<Ruling (const Context &)>>(), an<audit::Voice>()});
USE(Claim{.id = an<std::string>(), .where = an<std::string>(), .statement = an<std::string>(), .reading = an<std::string>(), .judge = an<std::function<Ruling (const Context &)>>(), .voice = an<audit::Voice>()});
USE(an<Paper&>().add(an<const std::vector<Claim> &>()));
USE(Paper{an<std::string>(), an<std::string>(), an<std::string>(), an<std::string>(), an<std::vector<Algorithm>>(), an<std::vector<Claim>>(), an<std::function<std::shared_ptr<const Theory> (const Target &)>>(), an<std::vector<std::shared_ptr<const evidence::PotentialArgument>>>(), an<std::optional<Target>>(), an<std::string>()});
USE(Paper{.name = an<std::string>(), .author = an<std::string>(), .title = an<std::string>(), .main_claim = an<std::string>(), .algorithms = an<std::vector<Algorithm>>(), .claims = an<std::vector<Claim>>(), .theory = an<std::function<std::shared_ptr<const Theory> (const Target &)>>(), .arguments = an<std::vector<std::shared_ptr<const evidence::PotentialArgument>>>(), .subject = an<std::optional<Target>>(), .proviso = an<std::string>()});
USE(Placement::Tally{an<std::uint64_t>(), an<std::uint64_t>()});
USE(Placement::Tally{.tried = an<std::uint64_t>(), .rejected = an<std::uint64_t>()});
USE(Placement::beyond);
USE(an<Placement&>().level());
USE(an<Placement&>().summary());
USE(Placement{an<std::string>(), an<std::map<int, Placement::Tally>>(), an<bool>(), an<std::string>()});
USE(Placement{.algorithm = an<std::string>(), .tallies = an<std::map<int, Placement::Tally>>(), .misses_models = an<bool>(), .counterexample = an<std::string>()});
USE(LevelSample(an<std::uint64_t>(), an<const Deadline &>()));
USE(an<LevelSample&>().place(an<const Target &>(), an<const evidence::Finding *>(), an<const Deadline &>()));
USE(placement_table(an<const std::vector<Placement> &>()));
USE(AuditOptions{an<std::uint64_t>(), an<int>(), an<bool>(), an<double>(), an<std::filesystem::path>(), an<std::filesystem::path>(), an<std::function<void (const std::string &)>>(), an<std::string>(), an<std::filesystem::path>()});
USE(AuditOptions{.seed = an<std::uint64_t>(), .jobs = an<int>(), .thorough = an<bool>(), .claim_seconds = an<double>(), .data = an<std::filesystem::path>(), .archive = an<std::filesystem::path>(), .progress = an<std::function<void (const std::string &)>>(), .command = an<std::string>(), .theorems = an<std::filesystem::path>()});
USE(Judged{an<const audit::Paper *>(), an<const audit::Claim *>(), an<audit::Ruling>(), an<bool>(), an<double>(), an<std::vector<Placement>>()});
USE(Judged{.paper = an<const audit::Paper *>(), .claim = an<const audit::Claim *>(), .ruling = an<audit::Ruling>(), .finished = an<bool>(), .seconds = an<double>(), .placements = an<std::vector<Placement>>()});
USE(judge_claims(an<std::vector<Judged> &>(), an<const audit::AuditOptions &>()));
USE(place_algorithms(an<std::vector<Judged> &>(), an<const audit::AuditOptions &>()));
USE(placements_of(an<const std::vector<Judged> &>()));
USE(claim_command(an<const audit::Claim &>(), an<const audit::AuditOptions &>()));
USE(CheckedFile{an<std::string>(), an<std::string>(), an<int>(), an<std::size_t>(), an<bool>(), an<std::optional<Answer>>(), an<std::optional<bool>>(), an<std::optional<std::size_t>>(), an<std::optional<Fault>>(), an<std::optional<evidence::Finding>>()});
USE(CheckedFile{.name = an<std::string>(), .error = an<std::string>(), .variables = an<int>(), .clauses = an<std::size_t>(), .converted = an<bool>(), .answer = an<std::optional<Answer>>(), .satisfiable = an<std::optional<bool>>(), .satisfied = an<std::optional<std::size_t>>(), .fault = an<std::optional<Fault>>(), .finding = an<std::optional<evidence::Finding>>()});
USE(CheckResult{an<audit::Result>(), an<std::vector<CheckedFile>>()});
USE(CheckResult{.files = an<std::vector<CheckedFile>>()});
USE(check(an<const Target &>(), an<const std::vector<std::filesystem::path> &>(), an<Strictness>(), an<const audit::Options &>()));
USE(judge_never(an<const Target &>(), an<Fault>(), an<const audit::Context &>(), an<std::uint64_t>()));
USE(HuntedReading{an<Target>(), an<std::uint64_t>()});
USE(HuntedReading{.target = an<Target>(), .cases = an<std::uint64_t>()});
USE(under_every_reading(an<std::vector<Ruling>>()));
USE(never(an<Fault>(), an<std::vector<HuntedReading>>()));
USE(words_of(an<const Target &>()));
USE(Trial{an<std::string>(), an<complexity::Scaling>()});
USE(Trial{.name = an<std::string>(), .scaling = an<complexity::Scaling>()});
USE(an<Trials*>());
USE(try_bound(an<const audit::Context &>(), an<std::string>(), an<const Target &>(), an<complexity::ScaleOptions>()));
USE(holds_on_all(an<const audit::Trials &>()));
USE(holds_on_any(an<const audit::Trials &>()));
USE(rule_on_growth(an<audit::Verdict>(), an<const audit::Trials &>(), an<const std::string &>()));
USE(rule_on_polynomial(an<const audit::Trials &>()));
USE(champion_listing(an<const std::string &>(), an<const Formula &>()));
USE(an<LemmaCheck&>().expect_no_model(an<const Formula &>(), an<const std::string &>(), an<const Deadline &>()));
USE(an<LemmaCheck&>().add(an<const audit::LemmaCheck &>()));
USE(LemmaCheck{an<std::uint64_t>(), an<std::optional<std::string>>()});
USE(LemmaCheck{.cases = an<std::uint64_t>(), .exception = an<std::optional<std::string>>()});
USE(ruling_on(an<const audit::LemmaCheck &>(), an<const std::string &>()));
USE(in_brackets(an<const Formula &>()));
USE(find_data(an<const audit::Context &>(), an<std::string_view>()));
USE(not_run(an<const audit::Context &>(), an<std::string_view>()));
USE(UniformSet{an<std::string_view>(), an<int>(), an<int>(), an<std::size_t>()});
USE(UniformSet{.name = an<std::string_view>(), .variables = an<int>(), .clauses = an<int>(), .stand_ins = an<std::size_t>()});
USE(FormulaSet{an<std::vector<Formula>>(), an<std::string>()});
USE(FormulaSet{.formulas = an<std::vector<Formula>>(), .origin = an<std::string>()});
USE(load_or_generate(an<const audit::Context &>(), an<const audit::UniformSet &>()));
USE(clauses_satisfied(an<const Formula &>(), an<const Outcome &>()));
USE(Performance{an<evidence::Rate>(), an<std::optional<evidence::Mean>>()});
USE(Performance{.solved = an<evidence::Rate>(), .rest = an<std::optional<evidence::Mean>>()});
USE(performance_of(an<const audit::Context &>(), an<const Target &>(), an<const std::vector<Formula> &>()));
USE(an<Published&>().rate());
USE(Published{an<std::uint64_t>(), an<std::uint64_t>(), an<double>()});
USE(Published{.solved = an<std::uint64_t>(), .formulas = an<std::uint64_t>(), .rest = an<double>()});
USE(reaches(an<const audit::Performance &>(), an<const audit::Published &>()));
USE(high_probability);
USE(rate_confidence);
USE(SuccessExperiment{an<Target>(), an<search::Ensemble>(), an<std::vector<int>>(), an<std::uint64_t>()});
USE(SuccessExperiment{.target = an<Target>(), .ensemble = an<search::Ensemble>(), .sizes = an<std::vector<int>>(), .runs = an<std::uint64_t>()});
USE(judge_success(an<const audit::Context &>(), an<const std::vector<SuccessExperiment> &>(), an<const std::vector<SuccessExperiment> &>()));
USE(add_smallest_failure(an<audit::Ruling &>(), an<const audit::Context &>(), an<const Target &>(), an<std::uint64_t>(), an<int>(), an<bool>()));
USE(judge_models(an<const audit::Context &>(), an<const std::vector<Target> &>(), an<std::uint64_t>()));
USE(label_of(an<const Target &>()));
}  // namespace sataudit::audit

namespace sataudit::limits {
USE(variables);
USE(clauses);
USE(unpacked_bytes);
}  // namespace sataudit::limits

namespace sataudit::complexity {
USE(Bound(an<std::string_view>()));
USE(an<Bound&>().text());
USE(an<Bound&>().uses_variables());
USE(an<Bound&>().uses_clauses());
USE(an<Bound&>().superpolynomial());
USE(an<Bound&>().log_value(an<double>(), an<double>()));
static_assert(static_cast<int>(Bound::Operation::number) == 0);
static_assert(static_cast<int>(Bound::Operation::variables) == 1);
static_assert(static_cast<int>(Bound::Operation::clauses) == 2);
static_assert(static_cast<int>(Bound::Operation::add) == 3);
static_assert(static_cast<int>(Bound::Operation::negate) == 4);
static_assert(static_cast<int>(Bound::Operation::multiply) == 5);
static_assert(static_cast<int>(Bound::Operation::divide) == 6);
static_assert(static_cast<int>(Bound::Operation::power) == 7);
static_assert(static_cast<int>(Bound::Operation::log) == 8);
static_assert(static_cast<int>(Bound::Operation::factorial) == 9);
static_assert(static_cast<int>(Bound::Operation::choose) == 10);
USE(Bound::Step{an<complexity::Bound::Operation>(), an<double>()});
USE(Bound::Step{.operation = an<complexity::Bound::Operation>(), .number = an<double>()});
USE(an<Datum&>().misfit(an<double>()));
USE(Datum{an<double>(), an<double>(), an<double>(), an<bool>()});
USE(Datum{.x = an<double>(), .y = an<double>(), .weight = an<double>(), .at_least = an<bool>()});
USE(an<Line&>().at(an<double>()));
USE(Line{an<double>(), an<double>(), an<double>(), an<double>()});
USE(Line{.intercept = an<double>(), .slope = an<double>(), .slope_variance = an<double>(), .misfit = an<double>()});
USE(fit_line(an<const std::vector<Datum> &>()));
USE(fit_line(an<const std::vector<Datum> &>(), an<double>()));
USE(an<Coefficients*>());
USE(Curve{an<complexity::Coefficients>(), an<double>()});
USE(Curve{.coefficients = an<complexity::Coefficients>(), .misfit = an<double>()});
USE(fit_curve(an<const std::vector<Datum> &>(), an<const std::function<double (const Coefficients &, double)> &>(), an<const complexity::Coefficients &>()));
USE(normal_limit(an<double>()));
USE(misfit_is_significant(an<double>(), an<double>(), an<double>()));
USE(variance_factor(an<double>(), an<double>(), an<bool>(), an<double>()));
USE(Observation{an<double>(), an<double>(), an<bool>(), an<double>(), an<double>()});
USE(Observation{.size = an<double>(), .cost = an<double>(), .censored = an<bool>(), .variables = an<double>(), .clauses = an<double>()});
USE(Interval{an<double>(), an<double>(), an<double>()});
USE(Interval{.value = an<double>(), .low = an<double>(), .high = an<double>()});
USE(Level{an<double>(), an<bool>()});
USE(Level{.log_cost = an<double>(), .at_least = an<bool>()});
USE(an<Point&>().cost());
USE(Point{an<double>(), an<std::size_t>(), an<std::size_t>(), an<complexity::Level>(), an<std::vector<complexity::Level>>(), an<double>()});
USE(Point{.size = an<double>(), .runs = an<std::size_t>(), .censored = an<std::size_t>(), .level = an<complexity::Level>(), .replicates = an<std::vector<complexity::Level>>(), .variance = an<double>()});
USE(Sample{an<std::vector<complexity::Point>>(), an<bool>(), an<bool>(), an<std::vector<double>>()});
USE(Sample{.points = an<std::vector<complexity::Point>>(), .replicated = an<bool>(), .pooled = an<bool>(), .left_out = an<std::vector<double>>()});
USE(least_variance);
USE(summarise(an<std::vector<Observation>>(), an<double>(), an<std::uint64_t>(), an<const std::function<double (const Observation &)> &>()));
USE(count_measured(an<const std::vector<complexity::Point> &>()));
USE(symmetric_interval(an<double>(), an<std::vector<double>>()));
USE(exponentiated(an<const complexity::Interval &>()));
static_assert(static_cast<int>(Law::polynomial) == 0);
static_assert(static_cast<int>(Law::exponential) == 1);
static_assert(static_cast<int>(Law::logarithmic) == 2);
USE(an<FittedLaw&>().log_cost(an<double>()));
USE(FittedLaw{an<complexity::Law>(), an<complexity::Line>(), an<double>()});
USE(FittedLaw{.law = an<complexity::Law>(), .line = an<complexity::Line>(), .misfit = an<double>()});
USE(data_of(an<const std::vector<complexity::Point> &>()));
USE(fit_law(an<complexity::Law>(), an<const std::vector<Datum> &>()));
static_assert(static_cast<int>(GrowthClass::polynomial) == 0);
static_assert(static_cast<int>(GrowthClass::exponential) == 1);
static_assert(static_cast<int>(GrowthClass::undecided) == 2);
USE(name_of(an<complexity::GrowthClass>()));
USE(Contest{an<complexity::GrowthClass>(), an<std::string_view>(), an<double>(), an<double>(), an<double>(), an<double>(), an<double>()});
USE(Contest{.winner = an<complexity::GrowthClass>(), .extra_term = an<std::string_view>(), .parameter = an<double>(), .misfit = an<double>(), .freedom = an<double>(), .overhead_degree = an<double>(), .variance_factor = an<double>()});
USE(hold_contest(an<const std::vector<Datum> &>(), an<bool>()));
USE(an<Fit&>().parameter());
USE(an<Fit&>().cost(an<double>()));
USE(Fit{an<complexity::FittedLaw>(), an<std::vector<FittedLaw>>()});
USE(Fit{.best = an<complexity::FittedLaw>(), .replicates = an<std::vector<FittedLaw>>()});
static_assert(static_cast<int>(Model::Prediction::untested) == 0);
static_assert(static_cast<int>(Model::Prediction::consistent) == 1);
static_assert(static_cast<int>(Model::Prediction::too_high) == 2);
static_assert(static_cast<int>(Model::Prediction::too_low) == 3);
USE(Model{an<complexity::Fit>(), an<complexity::Model::Prediction>(), an<complexity::Fit>(), an<complexity::Interval>()});
USE(Model{.fit = an<complexity::Fit>(), .prediction = an<complexity::Model::Prediction>(), .of_smaller = an<complexity::Fit>(), .ratio = an<complexity::Interval>()});
USE(name_of(an<Model::Prediction>()));
USE(an<Growth&>().polynomial());
USE(an<Growth&>().exponential());
USE(Growth{an<complexity::Sample>(), an<double>(), an<complexity::GrowthClass>(), an<std::vector<Model>>(), an<double>(), an<double>(), an<double>(), an<complexity::Contest>(), an<bool>(), an<std::optional<double>>(), an<std::optional<double>>()});
USE(Growth{.sample = an<complexity::Sample>(), .quantile = an<double>(), .best = an<complexity::GrowthClass>(), .models = an<std::vector<Model>>(), .smallest = an<double>(), .split = an<double>(), .largest = an<double>(), .contest = an<complexity::Contest>(), .grows = an<bool>(), .size_needed = an<std::optional<double>>(), .runs_needed = an<std::optional<double>>()});
USE(fit_growth(an<const std::vector<Observation> &>(), an<double>(), an<std::uint64_t>()));
static_assert(static_cast<int>(Standing::supported) == 0);
static_assert(static_cast<int>(Standing::contradicted) == 1);
static_assert(static_cast<int>(Standing::inconclusive) == 2);
USE(name_of(an<complexity::Standing>()));
USE(BoundCheck{an<std::string>(), an<complexity::Standing>(), an<std::string>(), an<std::string>(), an<double>(), an<double>(), an<std::optional<Interval>>(), an<std::vector<std::pair<double, double>>>()});
USE(BoundCheck{.bound = an<std::string>(), .standing = an<complexity::Standing>(), .reason = an<std::string>(), .tie = an<std::string>(), .smallest = an<double>(), .largest = an<double>(), .excess = an<std::optional<Interval>>(), .curve = an<std::vector<std::pair<double, double>>>()});
USE(check_bound(an<const complexity::Bound &>(), an<const std::vector<Observation> &>(), an<const complexity::Growth &>(), an<std::uint64_t>()));
USE(Labels{an<std::string>(), an<std::string>(), an<std::string>()});
USE(Labels{.title = an<std::string>(), .size = an<std::string>(), .cost = an<std::string>()});
USE(Analysis{an<complexity::Labels>(), an<complexity::Growth>(), an<std::optional<BoundCheck>>()});
USE(Analysis{.labels = an<complexity::Labels>(), .growth = an<complexity::Growth>(), .claim = an<std::optional<BoundCheck>>()});
USE(analyse(an<complexity::Labels>(), an<const std::vector<Observation> &>(), an<const std::optional<Bound> &>(), an<double>(), an<std::uint64_t>()));
USE(describe_growth(an<const complexity::Analysis &>()));
USE(describe_caveats(an<const complexity::Analysis &>()));
USE(describe_claim(an<const complexity::Analysis &>()));
USE(size_table(an<const complexity::Analysis &>()));
USE(model_table(an<const complexity::Analysis &>()));
USE(growth_plot(an<const complexity::Analysis &>()));
USE(quantile_name(an<double>()));
USE(seconds_counter);
USE(Meter{an<std::string>(), an<std::function<std::optional<double> (const std::string &)>>(), an<bool>(), an<bool>(), an<double>(), an<double>(), an<std::uint64_t>(), an<double>()});
USE(Meter{.counter = an<std::string>(), .read_count = an<std::function<std::optional<double> (const std::string &)>>(), .to_solution = an<bool>(), .literal = an<bool>(), .timeout = an<double>(), .cap = an<double>(), .most_tries = an<std::uint64_t>(), .start_up = an<double>()});
USE(Count{an<std::string>(), an<double>()});
USE(Count{.name = an<std::string>(), .value = an<double>()});
USE(Reading{an<std::string>(), an<double>(), an<bool>(), an<std::uint64_t>(), an<std::vector<Count>>()});
USE(Reading{.counter = an<std::string>(), .cost = an<double>(), .censored = an<bool>(), .tries = an<std::uint64_t>(), .first_run = an<std::vector<Count>>()});
USE(take_reading(an<const Target &>(), an<const complexity::Meter &>(), an<const Formula &>(), an<std::uint64_t>(), an<const Deadline &>()));
USE(count_reader(an<const std::string &>()));
USE(Workload{an<std::string>(), an<std::string>(), an<int>(), an<int>(), an<int>(), an<std::function<Formula (Random &, int)>>(), an<std::optional<bool>>(), an<bool>()});
USE(Workload{.name = an<std::string>(), .size_name = an<std::string>(), .smallest = an<int>(), .largest = an<int>(), .first = an<int>(), .generate = an<std::function<Formula (Random &, int)>>(), .satisfiable = an<std::optional<bool>>(), .varies = an<bool>()});
USE(WorkloadChoice{an<std::string>(), an<std::optional<Bound>>(), an<int>()});
USE(WorkloadChoice{.family = an<std::string>(), .clauses = an<std::optional<Bound>>(), .variables = an<int>()});
USE(workload_names());
USE(make_workload(an<const complexity::WorkloadChoice &>(), an<Form>()));
USE(filtered(an<complexity::Workload>(), an<bool>(), an<const Deadline &>()));
USE(size_ladder(an<int>(), an<int>()));
USE(Row{an<std::uint64_t>(), an<int>(), an<int>(), an<std::size_t>(), an<complexity::Reading>()});
USE(Row{.item = an<std::uint64_t>(), .size = an<int>(), .variables = an<int>(), .clauses = an<std::size_t>(), .reading = an<complexity::Reading>()});
USE(Study{an<complexity::Workload>(), an<complexity::Meter>(), an<std::vector<int>>(), an<int>(), an<double>(), an<double>(), an<std::uint64_t>(), an<int>(), an<Shard>(), an<Deadline>(), an<std::vector<Row>>(), an<std::function<void (const std::vector<Row> &)>>(), an<std::function<void (const std::string &)>>()});
USE(Study{.workload = an<complexity::Workload>(), .meter = an<complexity::Meter>(), .sizes = an<std::vector<int>>(), .runs = an<int>(), .seconds = an<double>(), .quantile = an<double>(), .seed = an<std::uint64_t>(), .jobs = an<int>(), .shard = an<Shard>(), .deadline = an<Deadline>(), .done = an<std::vector<Row>>(), .on_rows = an<std::function<void (const std::vector<Row> &)>>(), .progress = an<std::function<void (const std::string &)>>()});
USE(StudyResult{an<std::vector<Row>>(), an<std::string>(), an<std::string>(), an<bool>()});
USE(StudyResult{.rows = an<std::vector<Row>>(), .counter = an<std::string>(), .stopped = an<std::string>(), .expired = an<bool>()});
USE(run_study(an<const Target &>(), an<const complexity::Study &>()));
USE(study_formula(an<const Target &>(), an<const complexity::Study &>(), an<int>(), an<std::uint64_t>()));
USE(costs_of(an<const std::vector<Row> &>()));
USE(first_runs_of(an<const std::vector<Row> &>(), an<const std::string &>()));
USE(counters_of(an<const std::vector<Row> &>()));
USE(Champion{an<complexity::Row>(), an<Formula>(), an<double>(), an<std::uint64_t>()});
USE(Champion{.row = an<complexity::Row>(), .formula = an<Formula>(), .start_cost = an<double>(), .steps = an<std::uint64_t>()});
USE(WorstCaseSearch{an<std::vector<int>>(), an<std::uint64_t>(), an<double>()});
USE(WorstCaseSearch{.sizes = an<std::vector<int>>(), .steps = an<std::uint64_t>(), .seconds = an<double>()});
USE(find_worst_cases(an<const Target &>(), an<const complexity::Study &>(), an<const std::vector<Row> &>(), an<const complexity::WorstCaseSearch &>()));
USE(costs_of(an<const std::vector<Champion> &>()));
USE(vary(an<const Formula &>(), an<Form>(), an<Random &>()));
static_assert(static_cast<int>(CostKind::automatic) == 0);
static_assert(static_cast<int>(CostKind::run) == 1);
static_assert(static_cast<int>(CostKind::solution) == 2);
USE(ScaleOptions{an<std::string>(), an<std::vector<int>>(), an<std::optional<int>>(), an<double>(), an<complexity::CostKind>(), an<complexity::WorkloadChoice>(), an<std::optional<Workload>>(), an<std::optional<bool>>(), an<complexity::Meter>(), an<std::optional<double>>(), an<bool>(), an<std::uint64_t>(), an<std::uint64_t>(), an<int>(), an<Deadline>(), an<std::function<void (const std::string &)>>()});
USE(ScaleOptions{.claim = an<std::string>(), .sizes = an<std::vector<int>>(), .runs = an<std::optional<int>>(), .quantile = an<double>(), .cost = an<complexity::CostKind>(), .formulas = an<complexity::WorkloadChoice>(), .workload = an<std::optional<Workload>>(), .satisfiable = an<std::optional<bool>>(), .meter = an<complexity::Meter>(), .seconds = an<std::optional<double>>(), .worst_case = an<bool>(), .worst_steps = an<std::uint64_t>(), .seed = an<std::uint64_t>(), .jobs = an<int>(), .deadline = an<Deadline>(), .progress = an<std::function<void (const std::string &)>>()});
USE(an<Scaling&>().standing());
USE(Scaling{an<std::string>(), an<complexity::StudyResult>(), an<complexity::Analysis>(), an<std::optional<Analysis>>(), an<std::vector<Analysis>>(), an<std::vector<Champion>>(), an<std::optional<Analysis>>(), an<std::vector<Analysis>>(), an<std::vector<std::string>>()});
USE(Scaling{.subject = an<std::string>(), .study = an<complexity::StudyResult>(), .analysis = an<complexity::Analysis>(), .one_run = an<std::optional<Analysis>>(), .loops = an<std::vector<Analysis>>(), .champions = an<std::vector<Champion>>(), .worst = an<std::optional<Analysis>>(), .solvers = an<std::vector<Analysis>>(), .notes = an<std::vector<std::string>>()});
USE(scale(an<const Target &>(), an<const complexity::ScaleOptions &>()));
USE(plan_study(an<const Target &>(), an<const complexity::ScaleOptions &>()));
USE(conclude(an<const Target &>(), an<const complexity::ScaleOptions &>(), an<const complexity::Study &>(), an<complexity::StudyResult>()));
USE(scaling_plot(an<const complexity::Scaling &>()));
USE(solver_table(an<const complexity::Scaling &>()));
USE(champion_table(an<const complexity::Scaling &>()));
}  // namespace sataudit::complexity

namespace sataudit::search {
USE(Ensemble{an<std::string_view>(), an<Formula (*)(Random &, int, const Deadline &)>()});
USE(Ensemble{.name = an<std::string_view>(), .draw = an<Formula (*)(Random &, int, const Deadline &)>()});
USE(uniform_ensemble());
USE(parity_ensemble());
USE(exactly_filtered);
USE(satisfiable_uniform(an<Random &>(), an<int>(), an<int>(), an<const Deadline &>()));
static_assert(static_cast<int>(Purpose::small) == 0);
static_assert(static_cast<int>(Purpose::width) == 1);
static_assert(static_cast<int>(Purpose::work) == 2);
static_assert(static_cast<int>(Purpose::size) == 3);
USE(name_of(an<search::Purpose>()));
USE(Generated{an<Formula>(), an<std::optional<bool>>()});
USE(Generated{.formula = an<Formula>(), .satisfiable = an<std::optional<bool>>()});
USE(Family{an<std::string_view>(), an<std::string_view>(), an<Formula (*)(Random &, int)>(), an<int>(), an<int>(), an<search::Purpose>(), an<int>(), an<search::Generated (*)(Random &, int)>()});
USE(Family{.name = an<std::string_view>(), .summary = an<std::string_view>(), .generate = an<Formula (*)(Random &, int)>(), .least = an<int>(), .most = an<int>(), .purpose = an<search::Purpose>(), .reach = an<int>(), .construct = an<search::Generated (*)(Random &, int)>()});
USE(families());
USE(small_families());
USE(find_family(an<std::string_view>()));
USE(add_random_clause(an<Formula &>(), an<Random &>(), an<int>()));
USE(uniform_formula(an<Random &>(), an<int>(), an<int>(), an<int>()));
USE(planted_formula(an<Random &>(), an<int>(), an<int>(), an<int>()));
USE(pigeonhole_formula(an<int>()));
USE(mutate(an<const Formula &>(), an<Random &>()));
USE(Cases::Plan{an<std::size_t>(), an<int>(), an<std::size_t>()});
USE(Cases::Plan{.family = an<std::size_t>(), .variables = an<int>(), .level = an<std::size_t>()});
USE(Cases(an<std::uint64_t>(), an<Form>(), an<int>(), an<const std::vector<std::string> &>(), an<bool>()));
USE(an<Cases&>().plan(an<std::uint64_t>()));
USE(an<Cases&>().make(an<std::uint64_t>()));
USE(an<Cases&>().plan(an<std::size_t>(), an<std::size_t>(), an<std::uint64_t>()));
USE(an<Cases&>().make(an<const search::Cases::Plan &>(), an<std::uint64_t>()));
USE(an<Cases&>().levels(an<std::size_t>()));
USE(an<Cases&>().openers());
USE(trivial_formula(an<Form>()));
USE(Pass{an<std::string_view>(), an<bool>(), an<std::size_t (*)(const Formula &)>(), an<std::optional<Formula> (*)(const Formula &, std::size_t, std::size_t)>()});
USE(Pass{.name = an<std::string_view>(), .in_ranges = an<bool>(), .places = an<std::size_t (*)(const Formula &)>(), .apply = an<std::optional<Formula> (*)(const Formula &, std::size_t, std::size_t)>()});
USE(passes());
USE(deleting_clauses);
USE(fixing_variables);
USE(renumbering);
USE(deleting_literals);
USE(candidate(an<const Formula &>(), an<Form>(), an<const search::Pass &>(), an<std::size_t>(), an<std::size_t>()));
USE(as_candidate(an<const Formula &>(), an<Form>(), an<Formula>()));
USE(Steps(an<Formula>(), an<Form>()));
USE(an<Steps&>().next());
}  // namespace sataudit::search

namespace sataudit::report {
USE(audit_page(an<const std::vector<audit::Judged> &>(), an<const audit::AuditOptions &>()));
USE(result_page(an<const std::string &>(), an<const Target &>(), an<const audit::Result &>()));
USE(totals_line(an<const audit::Result &>()));
USE(coverage_line(an<const audit::Coverage &>()));
USE(doubt_line(an<const audit::Result &>()));
USE(headline(an<const evidence::Finding &>()));
USE(finding_text(an<const evidence::Finding &>()));
USE(result_text(an<const Target &>(), an<const audit::Result &>()));
USE(check_text(an<const Target &>(), an<const audit::CheckResult &>()));
USE(audit_text(an<const std::vector<audit::Judged> &>(), an<bool>()));
USE(smallest_finding(an<const std::vector<audit::Judged> &>(), an<const audit::Paper &>()));
USE(counterexample_note(an<const std::vector<audit::Judged> &>(), an<const audit::Judged &>()));
}  // namespace sataudit::report

namespace sataudit::gen {
USE(shrinks(an<const Formula &>(), an<Form>()));
USE(formula(an<Form>(), an<int>(), an<const std::vector<std::string> &>()));
}  // namespace sataudit::gen

int main() { std::puts("as released"); }
