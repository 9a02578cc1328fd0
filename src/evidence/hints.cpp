#include "evidence/hints.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/error.hpp"
#include "support/random.hpp"
#include "support/require.hpp"

namespace sataudit::evidence {
namespace {

// Steps are numbered from 1, the formula's clauses first. Each literal that is true without any
// assumption gets a step of its own, so that a later step can cite it in one hint.
//
// Most learnt clauses take no part in the refutation. So they are taken on trust at first, and then
// replayed from last to first, only where a later step cites them. Propagation tries the clauses
// that are already cited first (Wetzler, Heule and Hunt, "DRAT-trim").
class Hinter {
 public:
  explicit Hinter(const Formula& formula)
      : originals_(formula.size()),
        steps_(formula.size() + 1),
        is_true_(2 * (static_cast<std::size_t>(highest_variable(formula)) + 1)),
        states_(steps_.size()),
        watches_(2 * is_true_.size()),
        reasons_(is_true_.size() / 2),
        seen_(reasons_.size()),
        places_(reasons_.size()) {
    for (std::size_t i = 0; i < originals_ && !refuted(); ++i) {
      std::vector<Literal>& literals = steps_[i + 1].literals;
      literals.assign(formula[i].begin(), formula[i].end());
      std::ranges::sort(literals);
      literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
      by_content_.emplace(content_key(literals), static_cast<Id>(i + 1));
      attach(static_cast<Id>(i + 1));
    }
  }

  bool refuted() const { return empty_clause_ != 0; }

  void learn(const std::vector<Literal>& clause) {
    if (std::ranges::any_of(clause, [&](Literal each) { return is_true_.at(each.index()); }))
      return;
    Step step{.settled_before = settled_};
    for (const Literal literal : clause) {
      if (!is_true(~literal)) step.literals.push_back(literal);
    }
    const Id id = add_step(std::move(step));
    by_content_.emplace(content_key(clause), id);
    attach(id);
  }

  void forget(const std::vector<Literal>& clause) {
    const auto found = by_content_.find(content_key(clause));
    if (found == by_content_.end()) return;
    states_[found->second] = deleted;
    deletions_.push_back({found->second, static_cast<Id>(steps_.size())});
    by_content_.erase(found);
  }

  std::string lrat(const Compact& used, const Deadline& deadline) {
    SATAUDIT_REQUIRE(refuted());
    std::vector<Id> ids =
        replay_backwards(deadline);  // in the output, of the steps that are needed
    std::string text;
    const auto write = [&](auto number) { (text += fmt::format_int(number).c_str()) += ' '; };
    auto last = static_cast<Id>(originals_);
    for (Id id = 1; id < steps_.size(); ++id) {
      const bool is_original = id <= originals_;
      // drat-trim's lrat-check takes a repeated literal for two open ones. So such a clause is
      // cited only once, when all of it is false, to derive a copy without the repeats.
      const bool is_written = ids[id] != 0 && (!is_original || steps_[id].literals.size() <
                                                                   used.formula[id - 1].size());
      ids[id] = is_written ? ++last : id;
      if (!is_written) continue;
      write(last);
      for (const Literal literal : steps_[id].literals) write(used.restore(literal).dimacs());
      write(0);
      if (is_original) write(id);
      for (const Id hint : steps_[id].hints) write(ids[hint]);
      text += "0\n";
    }
    return text;
  }

 private:
  using Id = std::uint32_t;

  // A clause has watches in the lists of its state; any others are stale.
  enum State : std::uint8_t { uncited, cited, deleted };

  struct Step {
    std::vector<Literal> literals;  // the first two are watched
    std::vector<Id> hints;
    std::size_t settled_before = 0;  // of a learnt clause
  };

  struct Deletion {
    Id id;
    Id before;  // the next step
  };

  struct Watch {
    Id id;
    Literal other;  // if it is true, the clause need not be looked at
    bool binary;
  };

  // A hash that ignores the order of literals. A sum of mix() would not do: for small x, mix(2x) is
  // often 2 mix(x), so a repeated literal would collide with another literal.
  static std::uint64_t content_key(const std::vector<Literal>& clause) {
    std::uint64_t key = 0;
    for (const Literal literal : clause) key += Random(literal.index()).next();
    return key;
  }

  bool is_true(Literal literal) const { return is_true_[literal.index()] != 0; }

  Id add_step(Step step) {
    steps_.push_back(std::move(step));
    states_.push_back(uncited);
    return static_cast<Id>(steps_.size() - 1);
  }

  void assign(Literal literal, Id reason) {
    is_true_[literal.index()] = 1;
    reasons_[literal.slot()] = reason;
    places_[literal.slot()] = trail_.size();
    trail_.push_back(literal);
  }

  void backtrack(std::size_t length) {
    for (; trail_.size() > length; trail_.pop_back()) is_true_[trail_.back().index()] = 0;
    propagated_ = {length, length};
  }

  // Gives hints to the learnt clauses that the empty one needs. Returns 1 for each needed step.
  std::vector<Id> replay_backwards(const Deadline& deadline) {
    std::vector<Id> needed(steps_.size());
    needed[empty_clause_] = 1;
    for (std::vector<Watch>& watches : watches_) watches.clear();
    bool watching = false;
    for (Id id = empty_clause_; id > originals_; --id) {
      Step& step = steps_[id];
      states_[id] = deleted;
      if (needed[id] != 0 && step.hints.empty()) {
        deadline.check();
        backtrack(settled_ = step.settled_before);
        for (Id earlier = 1; !watching && earlier < id; ++earlier) {
          if (states_[earlier] != deleted) watch_again(earlier, needed[earlier] != 0);
        }
        watching = true;
        for (; !deletions_.empty() && deletions_.back().before > id; deletions_.pop_back()) {
          const Id back = deletions_.back().id;
          if (back < id) watch_again(back, needed[back] != 0);
        }
        for (const Literal literal : step.literals) assign(~literal, 0);
        const Id conflict = propagate();
        if (conflict == 0) fail("a step of CaDiCaL's proof does not follow by unit propagation");
        step.hints = hints_for(conflict);
      }
      if (needed[id] == 0) continue;
      for (const Id hint : step.hints) {
        needed[hint] = 1;
        if (watching && states_[hint] == uncited) watch(hint, cited);
      }
    }
    return needed;
  }

  // Watches the two literals that are last to be false, which stays right as the trail shrinks.
  void watch_again(Id id, bool needed) {
    std::vector<Literal>& literals = steps_[id].literals;
    if (literals.size() < 2) return;
    std::ranges::partial_sort(literals, literals.begin() + 2, std::greater(), [&](Literal each) {
      return is_true(~each) ? places_[each.slot()] : trail_.size();
    });
    watch(id, needed ? cited : uncited);
  }

  void watch(Id id, State state) {
    const std::vector<Literal>& literals = steps_[id].literals;
    states_[id] = state;
    for (std::size_t i = 0; i < 2 && literals.size() >= 2; ++i) {
      watches_[2 * literals[i].index() + state].push_back(
          {id, literals[1 - i], literals.size() == 2});
    }
  }

  // The units that falsify all of the clause but `kept`, then the clause.
  std::vector<Id> unit_hints(Id id, Literal kept) const {
    std::vector<Id> hints;
    for (const Literal literal : steps_[id].literals) {
      if (literal != kept) hints.push_back(reasons_[literal.slot()]);
    }
    hints.push_back(id);
    return hints;
  }

  void attach(Id id) {
    SATAUDIT_REQUIRE(trail_.size() == settled_);  // nothing is assumed
    std::vector<Literal>& literals = steps_[id].literals;
    if (std::ranges::any_of(literals, [&](Literal each) { return is_true(each); })) return;
    const auto open = std::stable_partition(literals.begin(), literals.end(),
                                            [&](Literal each) { return !is_true(~each); }) -
                      literals.begin();
    if (open >= 2) {
      watch(id, uncited);
      return;
    }
    if (open == 1) assign(literals[0], id);
    const Id conflict = open == 0 ? id : propagate();
    for (; settled_ < trail_.size(); ++settled_) {
      const Literal unit = trail_[settled_];
      Id& reason = reasons_[unit.slot()];
      if (steps_[reason].literals.size() > 1) reason = add_step({{unit}, unit_hints(reason, unit)});
    }
    if (conflict != 0) empty_clause_ = add_step({{}, unit_hints(conflict, Literal())});
  }

  // Returns a falsified clause, or 0.
  Id propagate() {
    Id conflict = 0;
    while (conflict == 0 && propagated_[uncited] < trail_.size()) {
      const State state = propagated_[cited] < trail_.size() ? cited : uncited;
      const Literal falsified = ~trail_[propagated_[state]++];
      std::erase_if(watches_[2 * falsified.index() + state], [&](Watch& entry) {
        if (conflict != 0 || is_true(entry.other)) return false;
        if (states_[entry.id] != state) return true;
        if (!entry.binary) {
          std::vector<Literal>& literals = steps_[entry.id].literals;
          if (literals[0] == falsified) std::swap(literals[0], literals[1]);
          entry.other = literals[0];
          if (is_true(literals[0])) return false;
          for (std::size_t i = 2; i < literals.size(); ++i) {
            if (is_true(~literals[i])) continue;
            std::swap(literals[1], literals[i]);
            watches_[2 * literals[1].index() + state].push_back(entry);
            return true;
          }
        }
        if (is_true(~entry.other)) {
          conflict = entry.id;
        } else {
          assign(entry.other, entry.id);
        }
        return false;
      });
    }
    return conflict;
  }

  // The reasons behind the conflict, in an order in which each is unit.
  std::vector<Id> hints_for(Id conflict) {
    std::vector<Id> hints;
    std::vector<std::size_t> marked;
    const auto cite = [&](Id id) {
      hints.push_back(id);
      for (const Literal literal : steps_[id].literals) {
        if (seen_[literal.slot()] == 0) marked.push_back(literal.slot());
        seen_[literal.slot()] = 1;
      }
    };
    cite(conflict);
    for (std::size_t i = trail_.size(); i-- > settled_;) {
      const std::size_t slot = trail_[i].slot();
      if (seen_[slot] != 0 && reasons_[slot] != 0) cite(reasons_[slot]);
      seen_[slot] = 0;
    }
    for (const std::size_t slot : marked) {
      if (seen_[slot] != 0) hints.push_back(reasons_[slot]);  // a settled unit
      seen_[slot] = 0;
    }
    std::ranges::reverse(hints);
    return hints;
  }

  std::size_t originals_;
  std::vector<Step> steps_;
  std::unordered_multimap<std::uint64_t, Id> by_content_;
  std::vector<char> is_true_;                // by Literal::index()
  std::vector<State> states_;                // by step
  std::vector<std::vector<Watch>> watches_;  // two lists for each literal
  std::vector<Id> reasons_;  // by Literal::slot(), as is seen_; an assumption has reason 0
  std::vector<char> seen_;
  std::vector<std::size_t> places_;  // in the trail, by Literal::slot()
  std::vector<Deletion> deletions_;
  std::vector<Literal> trail_;
  std::size_t settled_ = 0;                  // how much of the trail needs no assumption
  std::array<std::size_t, 2> propagated_{};  // through the lists of each state
  Id empty_clause_ = 0;
};

// A literal is 2 * variable + sign, seven bits a byte, lowest first; a 0 ends the clause.
void take_drup_clause(std::string_view& drup, std::vector<Literal>& clause) {
  clause.clear();
  std::uint64_t code = 0;
  for (unsigned shift = 0; !drup.empty() && shift < 35;) {
    const auto byte = static_cast<unsigned char>(drup.front());
    drup.remove_prefix(1);
    code |= std::uint64_t{byte & 0x7fU} << shift;
    shift += 7;
    if (byte >= 0x80) continue;
    if (code == 0) return;
    clause.emplace_back(static_cast<Variable>(code / 2), code % 2 == 0);
    code = 0;
    shift = 0;
  }
  fail("CaDiCaL's proof is cut short");
}

}  // namespace

std::string add_hints(const Compact& used, std::string_view drup, const Deadline& deadline) {
  Hinter hinter(used.formula);
  std::vector<Literal> clause;
  while (!hinter.refuted()) {
    if (drup.empty()) fail("CaDiCaL's proof ends before the empty clause");
    deadline.check();
    const bool added = drup.front() == 'a';
    drup.remove_prefix(1);
    take_drup_clause(drup, clause);
    if (added) {
      hinter.learn(clause);
    } else {
      hinter.forget(clause);
    }
  }
  return hinter.lrat(used, deadline);
}

}  // namespace sataudit::evidence
