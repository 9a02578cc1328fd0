// Each step here is the reverse of a simplification that solvers make. A solver that undoes one
// wrongly loses a constraint or gains one, and on a formula with few models either shows.
#include <algorithm>
#include <array>

#include "search/generate/generators.hpp"
#include "search/generate/work/parts.hpp"

namespace sataudit::search {
namespace {

class Padder {
 public:
  Padder(const Formula& formula, Random& random)
      : random_(random), variables_(formula.variables()) {
    for (const Clause clause : formula) clauses_.emplace_back(clause.begin(), clause.end());
  }

  int variables() const { return variables_; }

  Formula result() const {
    Formula formula(variables_);
    for (const Literals& clause : clauses_) formula.add(clause);
    return formula;
  }

  // An equivalent literal, by a cycle of implications, takes over some occurrences.
  void alias() {
    const Literal old = random_.pick(any_clause());
    const Literal copy = fresh();
    for (Literals& clause : clauses_) {
      for (Literal& literal : clause) {
        if (literal.variable() == old.variable() && random_.coin())
          literal = literal == old ? copy : ~copy;
      }
    }
    add({~old, copy});
    if (random_.coin()) return add({~copy, old});
    const Literal between = fresh();
    add({~copy, between});
    add({~between, old});
  }

  // Two clauses whose resolvent on a new variable is the old one.
  void split() {
    Literals& clause = any_clause();
    const auto middle =
        clause.begin() + random_.between(1, static_cast<int>(clause.size() + 1) / 2);
    Literals rest(middle, clause.end());
    clause.erase(middle, clause.end());
    clause.push_back(fresh());
    rest.push_back(~clause.back());
    add(rest);
  }

  // A gate stands for two literals, perhaps with a twin that has the same inputs.
  void gate() {
    Literals& clause = any_clause();
    if (clause.size() < 2) return;
    const Literal a = clause[clause.size() - 2];
    const Literal b = clause.back();
    const Literal out = fresh();
    const Literal twin = random_.one_in(3) ? fresh() : out;
    clause.pop_back();
    clause.back() = out;
    if (twin != out) {
      clause.push_back(twin);
      define_or(twin, a, b);
    }
    define_or(out, a, b);
  }

  // The clause holds in both cases of another variable.
  void case_split() {
    const Literal either = any_literal();
    Literals& clause = any_clause();
    Literals other = clause;
    clause.push_back(either);
    other.push_back(~either);
    add(other);
  }

  void subsumed() {
    Literals clause = any_clause();
    for (int more = random_.between(0, 3); more > 0; --more) clause.push_back(any_literal());
    add(clause);
  }

  // A consequence, such as a transitive implication.
  void resolvent() {
    Literals clause = any_clause();
    const Literal pivot = random_.pick(clause);
    const std::size_t start = random_.below(clauses_.size());
    for (std::size_t i = 0; i < clauses_.size(); ++i) {
      const Literals& other = clauses_[(start + i) % clauses_.size()];
      if (std::ranges::count(other, ~pivot) == 0) continue;
      std::erase(clause, pivot);
      std::ranges::remove_copy(other, std::back_inserter(clause), ~pivot);
      if (!clause.empty()) add(clause);
      return;
    }
  }

  // Clauses on a new variable whose resolvents on it are all tautologies.
  void blocked() {
    const Literal guard = any_literal();
    const Literal out = fresh();
    for (int count = random_.between(1, 4); count > 0; --count) {
      const bool positive = random_.coin();
      add({positive ? out : ~out, positive ? guard : ~guard, any_literal()});
    }
  }

  // Some clauses get a literal that is false, though only probing or search shows it.
  void failed_literal() {
    const Literal trap = any_literal();
    const Literal failed = fresh();
    for (int count = random_.between(1, 6); count > 0; --count) any_clause().push_back(failed);
    const Literal step = random_.coin() ? fresh() : failed;
    if (step != failed) add({~failed, step});
    add({~failed, trap});
    add({~step, ~trap});
  }

 private:
  using Literals = std::vector<Literal>;

  Literals& any_clause() { return clauses_[random_.below(clauses_.size())]; }
  Literal any_literal() { return random_literal(random_, variables_); }
  Literal fresh() { return {++variables_, random_.coin()}; }
  void add(const Literals& clause) { clauses_.push_back(clause); }

  void define_or(Literal out, Literal a, Literal b) {
    add({~out, a, b});
    add({out, ~a});
    add({out, ~b});
  }

  Random& random_;
  int variables_;
  std::vector<Literals> clauses_;
};

}  // namespace

Formula with_redundancy(const Formula& formula, int variables, Random& random) {
  using Change = void (Padder::*)();
  constexpr std::array<Change, 8> all_changes{
      &Padder::alias,    &Padder::split,     &Padder::gate,    &Padder::case_split,
      &Padder::subsumed, &Padder::resolvent, &Padder::blocked, &Padder::failed_literal};
  std::vector<Change> chosen;
  for (const Change change : all_changes) {
    if (random.coin()) chosen.insert(chosen.end(), random.between(1, 3), change);
  }
  if (chosen.empty() || formula.empty()) return formula;
  Padder padder(formula, random);
  for (std::size_t left = random.below(formula.size() / 3 + 1);
       left > 0 && padder.variables() + 2 <= variables; --left)
    (padder.*random.pick(chosen))();
  return padder.result();
}

}  // namespace sataudit::search
