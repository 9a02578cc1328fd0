// The schedule for formulas that the caller has put in order. A round is one case, so that a hunt
// that stops at its first finding makes no run in vain.
#include "audit/hunt/schedule.hpp"

namespace sataudit::audit {
namespace {

class ListedSchedule final : public Schedule {
 public:
  ListedSchedule(const HuntParts& parts, CaseList list, std::uint64_t most_tests)
      : parts_(parts), list_(std::move(list)), most_tests_(most_tests) {}

  std::vector<CaseRecord> play_round(const Urgency& /*is_urgent*/) override {
    std::vector<CaseRecord> records;
    try {
      std::optional<ListedCase> next = list_();
      has_more_ = next.has_value();
      if (!next) return records;
      CaseRecord record{.index = parts_.state.next++, .plan = {.family = next->family}};
      auto input = parts_.player.case_from(std::move(next->made.formula), parts_.options.seed);
      if (!input) return records;
      parts_.player.play(
          record, *input, next->made.satisfiable,
          {parts_.player.runner().limits().for_search(), false, parts_.options.deadline});
      if (record.suspect) record.suspect->origin = std::move(next->origin);
      if (record.done) records.push_back(std::move(record));
    } catch (const Expired&) {
      // The hunt ends with what it has.
    }
    return records;
  }

  bool has_more_cases() const override { return has_more_; }
  int largest_case() const override { return parts_.state.result.largest_variables; }
  bool affords_shrinking() const override { return true; }
  Effort effort_for(const Suspect& /*suspect*/) const override {
    return {.most_tests = most_tests_};
  }

 private:
  HuntParts parts_;
  CaseList list_;
  std::uint64_t most_tests_;
  bool has_more_ = true;
};

}  // namespace

std::unique_ptr<Schedule> listed_schedule(const HuntParts& parts, CaseList list,
                                          std::uint64_t most_tests) {
  return std::make_unique<ListedSchedule>(parts, std::move(list), most_tests);
}

}  // namespace sataudit::audit
