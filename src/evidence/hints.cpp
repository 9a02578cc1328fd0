#include "evidence/hints.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "support/error.hpp"
#include "support/random.hpp"

namespace sataudit::evidence {
namespace {

// Steps are numbered from 1, the formula's clauses first. Each literal that is true without any
// assumption gets a step of its own, so that a later step can cite it in one hint.
class Hinter {
 public:
  explicit Hinter(const Formula& formula)
      : originals_(formula.size()),
        steps_(formula.size() + 1),
        is_true_(2 * (static_cast<std::size_t>(highest_variable(formula)) + 1)),
        watches_(is_true_.size()),
        reasons_(is_true_.size() / 2),
        seen_(reasons_.size()) {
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
    if (std::ranges::any_of(clause, [&](Literal each) { return is_true(each); })) return;
    Step step;
    for (const Literal literal : clause) {
      if (is_true(~literal)) continue;
      step.literals.push_back(literal);
      assign(~literal, 0);
    }
    const Id conflict = propagate();
    if (conflict == 0) fail("a step of CaDiCaL's proof does not follow by unit propagation");
    step.hints = hints_for(conflict);
    for (; trail_.size() > settled_; trail_.pop_back()) is_true_[trail_.back().index()] = 0;
    propagated_ = settled_;
    const Id id = add_step(std::move(step));
    by_content_.emplace(content_key(clause), id);
    attach(id);
  }

  void forget(const std::vector<Literal>& clause) {
    const auto found = by_content_.find(content_key(clause));
    if (found == by_content_.end()) return;
    steps_[found->second].deleted = true;
    by_content_.erase(found);
  }

  // Requires refuted().
  std::string lrat() const {
    std::vector<Id> ids(steps_.size());  // in the output; at first only whether it is needed
    ids[empty_clause_] = 1;
    for (std::size_t id = empty_clause_; id > originals_; --id) {
      if (ids[id] == 0) continue;
      for (const Id hint : steps_[id].hints) ids[hint] = 1;
    }
    std::string text;
    const auto write = [&](auto number) { (text += fmt::format_int(number).c_str()) += ' '; };
    Id last = 0;
    for (std::size_t id = 1; id < steps_.size(); ++id) {
      if (id > originals_ && ids[id] == 0) continue;
      ids[id] = ++last;
      if (id <= originals_) continue;
      write(last);
      for (const Literal literal : steps_[id].literals) write(literal.dimacs());
      write(0);
      for (const Id hint : steps_[id].hints) write(ids[hint]);
      text += "0\n";
    }
    return text;
  }

 private:
  using Id = std::uint32_t;

  struct Step {
    std::vector<Literal> literals;  // the first two are watched
    std::vector<Id> hints;
    bool deleted = false;
  };

  struct Watch {
    Id id;
    Literal other;  // if it is true, the clause need not be looked at
  };

  static std::uint64_t content_key(const std::vector<Literal>& clause) {
    std::uint64_t key = 0;
    for (const Literal literal : clause) key += mix(literal.index());
    return key;
  }

  bool is_true(Literal literal) const { return is_true_.at(literal.index()) != 0; }

  Id add_step(Step step) {
    steps_.push_back(std::move(step));
    return static_cast<Id>(steps_.size() - 1);
  }

  void assign(Literal literal, Id reason) {
    is_true_[literal.index()] = 1;
    reasons_[literal.slot()] = reason;
    trail_.push_back(literal);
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

  // Requires that nothing is assumed.
  void attach(Id id) {
    std::vector<Literal>& literals = steps_[id].literals;
    if (std::ranges::any_of(literals, [&](Literal each) { return is_true(each); })) return;
    const auto open = std::stable_partition(literals.begin(), literals.end(),
                                            [&](Literal each) { return !is_true(~each); }) -
                      literals.begin();
    if (open >= 2) {
      watches_[literals[0].index()].push_back({id, literals[1]});
      watches_[literals[1].index()].push_back({id, literals[0]});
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
    while (conflict == 0 && propagated_ < trail_.size()) {
      const Literal falsified = ~trail_[propagated_++];
      std::erase_if(watches_[falsified.index()], [&](Watch& watch) {
        if (conflict != 0 || is_true(watch.other)) return false;
        if (steps_[watch.id].deleted) return true;
        std::vector<Literal>& literals = steps_[watch.id].literals;
        if (literals[0] == falsified) std::swap(literals[0], literals[1]);
        watch.other = literals[0];
        if (is_true(literals[0])) return false;
        for (std::size_t i = 2; i < literals.size(); ++i) {
          if (is_true(~literals[i])) continue;
          std::swap(literals[1], literals[i]);
          watches_[literals[1].index()].push_back(watch);
          return true;
        }
        if (is_true(~literals[0])) {
          conflict = watch.id;
        } else {
          assign(literals[0], watch.id);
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
  std::vector<char> is_true_;  // these two by Literal::index()
  std::vector<std::vector<Watch>> watches_;
  std::vector<Id> reasons_;  // these two by Literal::slot(); an assumption has reason 0
  std::vector<char> seen_;
  std::vector<Literal> trail_;
  std::size_t settled_ = 0;  // how much of the trail needs no assumption
  std::size_t propagated_ = 0;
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

std::string add_hints(const Formula& formula, std::string_view drup, const Deadline& deadline) {
  Hinter hinter(formula);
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
  return hinter.lrat();
}

}  // namespace sataudit::evidence
