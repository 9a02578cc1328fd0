// A clause's own share is the share of all assignments that it alone falsifies. The parent of a
// formula lacks a clause of least own share. Own shares only fall as clauses come in, so no later
// clause removes more models than the latest one did. With r clauses to come, the next must
// therefore remove at least 1/r of the models that are left, and this prunes most of the tree.
#include "search/enumerate/cores.hpp"

#include <algorithm>

#include "search/enumerate/assignment_set.hpp"
#include "support/vector_code.hpp"

namespace sataudit::search {
namespace {

// A formula on its way to a core.
class Stem {
 public:
  Stem(const CoreSpace& space, const ShortFormula& clauses)
      : space_(space),
        clauses_(clauses),
        to_come_(space.clauses - static_cast<int>(clauses.size())),
        seen_(literals_of(clauses)),
        variables_(count_bits(seen_.scope())),
        models_(variables_),
        owned_(variables_) {
    owned_.remove({});
    for (const ShortClause clause : clauses) models_.move(clause, owned_);
    left_ = models_.share();
    for (const ShortClause clause : clauses) {
      twins_ &=
          ~(clause.positive ^ clause.positive << 1) & ~(clause.negative ^ clause.negative << 1);
      own_shares_.push_back(owned_.share(clause));
      most_gain_ = std::min(most_gain_, own_shares_.back());
    }
  }

  // The clauses that may come next; some may give isomorphic formulas.
  std::vector<Child> children() {
    if (space_.narrow) barred_ = space_.narrow(clauses_, to_come_).value_or(ShortClause());
    shares_.resize(clauses_.size() + 1);
    grown_ = clauses_;
    grown_.emplace_back();
    if (left_ > 0) widen({}, 0, left_);
    return std::move(children_);
  }

 private:
  bool enough(std::uint32_t gain) const { return gain * to_come_ >= left_; }

  // Tries `old`, which removes `gain` of the models, with new variables and with old ones from
  // `next` on. Each further literal can only lower the gain.
  SATAUDIT_VECTOR_CODE void widen(ShortClause old, int next, std::uint32_t gain) {
    const int width = old.width();
    const int room = std::min(space_.most_variables, space_.clauses - 1) - variables_;
    for (int fresh = std::max(0, space_.least_width - width);
         fresh <= std::min(room, space_.most_width - width) && enough(gain >> fresh); ++fresh) {
      consider(old, fresh, gain >> fresh);
    }
    if (width == space_.most_width) return;
    for (int place = next; place < variables_; ++place) {
      const std::uint32_t bit = 1U << place;
      // Swapping twins changes nothing, so the second takes a literal only if the first does, and
      // a negative one only if the first's is negative.
      const bool twin = (twins_ & bit) != 0;
      const bool may_positive =
          (barred_.positive & bit) == 0 && (!twin || (old.scope() << 1 & bit));
      const bool may_negative =
          (barred_.negative & bit) == 0 && (!twin || (old.negative << 1 & bit));
      if (!may_positive && !may_negative) continue;
      const std::uint32_t positive = models_.share(old.with(bit, true));
      if (may_positive && enough(positive)) widen(old.with(bit, true), place + 1, positive);
      if (may_negative && enough(gain - positive)) {
        widen(old.with(bit, false), place + 1, gain - positive);
      }
    }
  }

  [[gnu::always_inline]] void consider(ShortClause old, int fresh, std::uint32_t gain) {
    if (gain > most_gain_ || (gain == left_) != (to_come_ == 1)) return;
    const ShortClause clause{old.positive | ((1U << fresh) - 1) << variables_, old.negative};
    // In a core, each variable occurs with both signs.
    const int one_sided =
        count_bits((seen_.positive | clause.positive) ^ (seen_.negative | clause.negative));
    if (one_sided > (to_come_ - 1) * space_.most_width) return;

    for (std::size_t i = clauses_.size(); i-- > 0;) {
      shares_[i] = own_shares_[i];
      if (old.clashes(clauses_[i])) continue;
      shares_[i] -= owned_.share(old | clauses_[i]) >> fresh;
      if (shares_[i] < gain) return;
    }
    shares_.back() = gain;
    grown_.back() = clause;
    if (space_.narrow && !space_.narrow(grown_, to_come_ - 1)) return;

    if (const auto child = as_child(grown_, shares_)) children_.push_back(*child);
  }

  const CoreSpace& space_;
  const ShortFormula& clauses_;
  int to_come_;
  ShortClause seen_;  // the literals that occur
  ShortClause barred_;
  std::uint32_t twins_ = ~0U;  // variables that occur just as the one before them does
  int variables_;
  AssignmentSet models_;
  AssignmentSet owned_;  // the assignments that falsify exactly one clause
  std::uint32_t left_ = 0;
  std::vector<std::uint32_t> own_shares_;
  std::uint32_t most_gain_ = AssignmentSet::whole;
  std::vector<Child> children_;
  ShortFormula grown_;  // these two are of the child under consideration
  std::vector<std::uint32_t> shares_;
};

}  // namespace

FormulaTree all_cores(const CoreSpace& space) {
  return {static_cast<std::size_t>(space.clauses),
          [space](const ShortFormula& formula) { return Stem(space, formula).children(); }};
}

}  // namespace sataudit::search
