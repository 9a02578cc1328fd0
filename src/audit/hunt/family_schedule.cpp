#include "audit/hunt/family_schedule.hpp"

#include "search/generate/tiny.hpp"
#include "solver/external/option_space.hpp"

namespace sataudit::audit {
namespace {

// No case is planned to take more than this share of the hunt, or these seconds.
constexpr double share_of_a_case = 1.0 / 15;
constexpr double seconds_of_a_case = 10;
// A case that is expected to take less than the user's limit by this factor must keep that limit.
constexpr double margin_to_timeout = 20;

double most_seconds_a_case(const HuntOptions& options) {
  return std::min({options.deadline.remaining() * share_of_a_case, seconds_of_a_case,
                   options.timeout.value_or(forever) / margin_to_timeout});
}

bool is_hurried(const Target& target) {
  return target.options &&
         std::ranges::any_of(target.options->options(), &OptionSpace::Option::is_interval);
}

}  // namespace

int largest_hunted(const Target& target, const HuntOptions& options) {
  const Traits traits = target.traits();
  const int wanted = options.max_variables > 0 ? options.max_variables : traits.hunt_variables;
  return traits.max_variables > 0 ? std::min(wanted, traits.max_variables) : wanted;
}

FamilySchedule::FamilySchedule(const HuntParts& parts, bool stops_slow_runs)
    : options_(parts.options),
      state_(parts.state),
      player_(parts.player),
      limits_(player_.runner().limits()),
      cases_(options_.seed, player_.runner().target().traits().form,
             largest_hunted(player_.runner().target(), options_), options_.families,
             stops_slow_runs && player_.runner().can().stoppable),
      pacing_(cases_, most_seconds_a_case(options_), is_hurried(player_.runner().target())) {
  const Runner& runner = player_.runner();
  if (runner.can().in_catalogue || cases_.openers() == 0) return;
  const int most = largest_hunted(runner.target(), options_);
  for (const Formula& formula : search::tiny_formulas()) {
    if (formula.variables() <= most && runner.target().takes(formula)) tiny_.push_back(&formula);
  }
}

int FamilySchedule::largest_case() const {
  int largest = 0;
  for (std::size_t i = 0; i < search::families().size(); ++i) {
    if (!cases_.levels(i).empty()) largest = std::max(largest, cases_.levels(i).back());
  }
  return largest;
}

std::uint64_t FamilySchedule::index_of(std::uint64_t first, std::uint64_t slot) const {
  const Shard& shard = options_.shard;
  return first + (shard.index - 1 + shard.count - first % shard.count) % shard.count +
         slot * shard.count;
}

std::uint64_t FamilySchedule::seed_of(const CaseRecord& record) const {
  return derive_seed(options_.seed, record.index) >> 33;
}

bool FamilySchedule::may_be_slow(const search::Cases::Plan& plan, double expected) const {
  return purpose_of(plan) != search::Purpose::small &&
         expected * margin_to_timeout > options_.timeout.value_or(forever);
}

void FamilySchedule::play(CaseRecord& record, double expected, Allowance allowance) {
  const Stopwatch watch;
  allowance.may_be_slow = allowance.may_be_slow || may_be_slow(record.plan, expected);
  play_made(record, cases_.make(record.plan, record.index), allowance);
  record.whole_seconds = watch.seconds();
}

void FamilySchedule::play_tiny(CaseRecord& record, std::size_t rank, const Allowance& allowance) {
  const Stopwatch watch;
  record.plan = cases_.plan(0);
  play_made(record, {*tiny_.at(rank)}, allowance);
  record.whole_seconds = watch.seconds();
}

void FamilySchedule::play_made(CaseRecord& record, search::Generated made,
                               const Allowance& allowance) {
  if (std::optional<Case> input = player_.case_from(std::move(made.formula), seed_of(record)))
    play_case(record, std::move(*input), made.satisfiable, allowance, "");
}

void FamilySchedule::play_case(CaseRecord& record, Case input, std::optional<bool> constructed,
                               const Allowance& allowance, std::string_view source) {
  player_.play(record, input, constructed, allowance);
  if (record.suspect)
    record.suspect->origin = fmt::format("case {} of seed {} ({}{})", record.index, options_.seed,
                                         source, search::families()[record.plan.family].name);
  if (!record.fresh.empty()) note_fresh(record, std::move(input));
}

}  // namespace sataudit::audit
