#include "complexity/worst/recipe.hpp"

#include <cmath>
#include <numeric>
#include <set>

#include "cnf/compact.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr int row_count = 4;

class RecipeBuilder {
 public:
  RecipeBuilder(const Recipe& recipe, int size, Form form)
      : recipe_(recipe), size_(size), form_(form), random_(derive_seed(recipe.seed, size)) {
    const int root = static_cast<int>(std::lround(std::sqrt(2.0 * size)));
    span_ = recipe.span == Recipe::Span::full ? size : recipe.span == Recipe::Span::root ? root : 4;
    paired_ = std::min(span_, root);
  }

  Formula build(bool distinct) {
    if (recipe_.family) add_family(*recipe_.family);
    for (const Motif& motif : recipe_.motifs) add_motif(motif);
    const std::vector<Variable> numbers = numbering();
    for (Draft& draft : drafts_) {
      for (Literal& each : draft.literals)
        each = Literal(numbers[each.slot() - 1], each.positive() != recipe_.negated);
      if (recipe_.reversed_literals) std::ranges::reverse(draft.literals);
    }
    put_in_order();
    Formula formula;
    std::set<std::vector<Literal>> seen;
    for (const Draft& draft : drafts_) {
      if (!distinct || seen.insert(draft.sorted()).second) formula.add(draft.literals);
    }
    return compact(formula).formula;
  }

 private:
  struct Draft {
    std::vector<Literal> literals;
    int step = 0;  // the repeat of its motif that made it

    std::vector<Literal> sorted() const {
      std::vector<Literal> result = literals;
      std::ranges::sort(result);
      return result;
    }
  };

  void add_family(const Workload& family) {
    if (size_ < family.smallest || size_ > family.largest)
      fail("{} has no size {}", family.name, size_);
    const Formula formula = family.generate(random_, size_);
    // Its variables are the first row, so that motifs can refer to them.
    span_ = std::max(formula.variables(), 1);
    paired_ = std::min(paired_, span_);
    for (const Clause clause : formula) {
      std::vector<Literal> literals;
      for (const Literal each : clause)
        literals.emplace_back(variable_at(0, each.variable() - 1), each.positive());
      add_clause(literals, static_cast<int>(drafts_.size()));
    }
  }

  void add_motif(const Motif& motif) {
    using enum Motif::Repeat;
    const bool is_long =
        motif.repeat != pairs &&
        std::ranges::count(motif.terms, Term::Position::other, &Term::position) > 0;
    int steps = motif.repeat == once    ? 1
                : motif.repeat == each  ? span_
                : motif.repeat == often ? size_
                                        : paired_;
    // Long clauses are fewer, so that the formula stays about as large as any other of this size.
    if (is_long) steps = std::min(steps, std::max(2, 2 * size_ / span_));
    for (int step = 0; step < steps; ++step) {
      const int i = step % span_;
      for (int j = i + 1; j < (motif.repeat == pairs ? paired_ : i + 2); ++j) {
        for (int time = 0; time < motif.times; ++time) add_instance(motif, i, j, is_long, step);
      }
    }
  }

  void add_instance(const Motif& motif, int i, int j, bool is_long, int step) {
    std::vector<Literal> literals;
    for (const Term& term : motif.terms) {
      const bool spreads = is_long && term.position == Term::Position::other;
      for (int each = spreads ? 0 : j; each < (spreads ? span_ : j + 1); ++each) {
        const int position = term.position == Term::Position::random
                                 ? unused_position(term, literals)
                                 : position_of(term, i, each);
        if (position < 0 || position >= span_) {
          if (spreads) continue;
          return;  // the motif has run off the end of a row
        }
        const bool positive =
            term.sign == Term::Sign::random ? random_.coin() : term.sign == Term::Sign::positive;
        literals.emplace_back(variable_at(term.row, position), positive);
      }
    }
    add_clause(literals, step);
  }

  // A repeated variable would shorten the clause, and a few short clauses make a small formula
  // easy.
  int unused_position(const Term& term, const std::vector<Literal>& clause) {
    constexpr int most_draws = 16;
    for (int draws = 1;; ++draws) {
      const int position = position_of(term, 0, 0);
      if (draws == most_draws ||
          std::ranges::count(clause, variable_at(term.row, position), &Literal::variable) == 0)
        return position;
    }
  }

  int position_of(const Term& term, int i, int j) {
    switch (term.position) {
      case Term::Position::step:
        return i + term.offset;
      case Term::Position::mirror:
        return span_ - 1 - i - term.offset;
      case Term::Position::twice:
        return 2 * i + term.offset;
      case Term::Position::other:
        return j + term.offset;
      case Term::Position::first:
        return term.offset;
      case Term::Position::last:
        return span_ - 1 - term.offset;
      default:
        return random_.between(0, term.position == Term::Position::random ? span_ - 1 : i);
    }
  }

  static Variable variable_at(int row, int position) { return 1 + row_count * position + row; }

  // A later literal on the same variable is dropped, so the clause is never a tautology.
  void add_clause(const std::vector<Literal>& literals, int step) {
    Draft draft{{}, step};
    last_clause_of_.resize(static_cast<std::size_t>(row_count) * span_ + 1);
    for (const Literal each : literals) {
      if (std::exchange(last_clause_of_[each.slot()], drafts_.size() + 1) <= drafts_.size())
        draft.literals.push_back(each);
    }
    if (form_ == Form::two && draft.literals.size() > 2) draft.literals.resize(2);
    if (!draft.literals.empty()) drafts_.push_back(std::move(draft));
  }

  std::vector<Variable> numbering() {
    std::vector<Variable> numbers(static_cast<std::size_t>(row_count) * span_);
    std::iota(numbers.begin(), numbers.end(), 1);
    if (recipe_.numbering == Recipe::Numbering::backward) std::ranges::reverse(numbers);
    if (recipe_.numbering == Recipe::Numbering::shuffled) random_.shuffle(numbers);
    if (recipe_.numbering == Recipe::Numbering::by_rows) {
      for (Variable& each : numbers)
        each = (each - 1) % row_count * span_ + (each - 1) / row_count + 1;
    }
    return numbers;
  }

  void put_in_order() {
    using enum Recipe::Order;
    if (recipe_.order == backward) std::ranges::reverse(drafts_);
    if (recipe_.order == shuffled) random_.shuffle(drafts_);
    if (recipe_.order == sorted) std::ranges::stable_sort(drafts_, {}, &Draft::literals);
    if (recipe_.order == interleaved) std::ranges::stable_sort(drafts_, {}, &Draft::step);
  }

  const Recipe& recipe_;
  int size_;
  Form form_;
  Random random_;
  int span_ = 0;    // the positions in a row
  int paired_ = 0;  // those of them that take part in pairs
  std::vector<Draft> drafts_;
  std::vector<std::size_t> last_clause_of_;  // by variable, counted from 1
};

template <typename Enum>
Enum any_up_to(Enum last, Random& random) {
  return static_cast<Enum>(random.between(0, static_cast<int>(last)));
}

Term random_term(Random& random) {
  Term term{.row = random.between(0, random.between(0, row_count - 1))};
  if (random.coin()) term.position = any_up_to(Term::Position::earlier, random);
  term.offset = random.between(0, random.between(0, 2));
  term.sign = any_up_to(random.one_in(4) ? Term::Sign::random : Term::Sign::negative, random);
  return term;
}

void change_motif(Motif& motif, Random& random) {
  Term& term = motif.terms[random.below(motif.terms.size())];
  const Term fresh = random_term(random);
  switch (random.below(8)) {
    case 0:
      term.row = fresh.row;
      break;
    case 1:
      term.position = any_up_to(Term::Position::earlier, random);
      break;
    case 2:
      term.offset = (term.offset + random.between(1, 2)) % 3;
      break;
    case 3:
      term.sign = term.sign == Term::Sign::positive ? Term::Sign::negative : Term::Sign::positive;
      break;
    case 4:
      term = fresh;
      break;
    case 5:
      motif.repeat = any_up_to(Motif::Repeat::pairs, random);
      break;
    case 6:
      motif.times = random.between(1, 4);
      break;
    default:
      if (motif.terms.size() > 1 && (random.coin() || motif.terms.size() > 3)) {
        motif.terms.erase(motif.terms.begin() +
                          random.between(0, static_cast<int>(motif.terms.size()) - 1));
      } else {
        motif.terms.push_back(fresh);
      }
  }
}

void change_motifs(std::vector<Motif>& motifs, const Recipe& other, Random& random) {
  constexpr std::size_t most_motifs = 12;
  const auto place = motifs.begin() + random.between(0, static_cast<int>(motifs.size()));
  const std::size_t move = motifs.size() >= most_motifs ? 0 : random.below(8);
  if (move == 0 && motifs.size() > 1) {
    motifs.erase(place == motifs.end() ? motifs.begin() : place);
  } else if (move == 1) {  // all motifs of the other recipe, perhaps in other rows
    const int shift = random.between(0, row_count - 1);
    std::vector<Motif> more = other.motifs;
    for (Motif& motif : more) {
      for (Term& term : motif.terms) term.row = (term.row + shift) % row_count;
    }
    motifs.insert(place, more.begin(), more.end());
  } else if (move == 2 || motifs.empty()) {
    Motif fresh{any_up_to(Motif::Repeat::often, random)};
    for (int count = random.between(1, 3); count > 0; --count)
      fresh.terms.push_back(random_term(random));
    motifs.insert(place, fresh);
  } else if (move == 3) {
    Motif copy = random.pick(motifs);
    change_motif(copy, random);
    motifs.insert(place, copy);
  } else {
    change_motif(motifs[random.below(motifs.size())], random);
  }
}

}  // namespace

Formula formula_of(const Recipe& recipe, int size, Form form, bool distinct) {
  Random random(derive_seed(recipe.seed, size));
  return recipe.is_verbatim ? recipe.family->generate(random, size)
                            : RecipeBuilder(recipe, size, form).build(distinct);
}

std::string describe(const Recipe& recipe) {
  constexpr std::array<std::string_view, 5> orders{"", "the clauses in reverse order",
                                                   "the clauses shuffled", "the clauses sorted",
                                                   "the kinds of clause interleaved"};
  constexpr std::array<std::string_view, 4> numberings{
      "", "the variables numbered backwards", "the variables shuffled", "the variables renumbered"};
  std::vector<std::string> parts{
      std::string(orders.at(static_cast<std::size_t>(recipe.order))),
      std::string(numberings.at(static_cast<std::size_t>(recipe.numbering))),
      recipe.negated ? "all signs negated" : ""};
  std::erase(parts, "");
  return (recipe.is_mutant ? "formulas bred from " : "") + recipe.name +
         (parts.empty() ? "" : " (" + join(parts, ", ") + ")");
}

std::vector<Recipe> variants_of(const Recipe& recipe) {
  std::vector<Recipe> variants;
  for (const Recipe::Order order : {Recipe::Order::forward, Recipe::Order::backward}) {
    for (const Recipe::Numbering numbering :
         {Recipe::Numbering::forward, Recipe::Numbering::backward}) {
      for (const bool negated : {false, true}) {
        Recipe& variant = variants.emplace_back(recipe);
        std::tie(variant.order, variant.numbering, variant.negated) =
            std::tie(order, numbering, negated);
      }
    }
  }
  variants[0].order = Recipe::Order::shuffled;  // in place of the recipe itself
  variants[0].numbering = Recipe::Numbering::shuffled;
  return variants;
}

Recipe mutated(Recipe recipe, const Recipe& other, Random& random) {
  do {
    switch (random.below(14)) {
      case 0:
        recipe.order = any_up_to(Recipe::Order::interleaved, random);
        break;
      case 1:
        recipe.numbering = any_up_to(Recipe::Numbering::by_rows, random);
        break;
      case 2:
        recipe.negated = !recipe.negated;
        break;
      case 3:
        recipe.reversed_literals = !recipe.reversed_literals;
        break;
      case 4:
        recipe.span = any_up_to(Recipe::Span::few, random);
        recipe.is_mutant = true;
        break;
      default:
        change_motifs(recipe.motifs, other, random);
        recipe.is_mutant = true;
    }
  } while (random.coin());
  return recipe;
}

}  // namespace sataudit::complexity
