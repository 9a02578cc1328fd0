// A preprocessor, a model counter and an enumerator, each with a property. With the argument
// --faulty, each has a planted fault, which RapidCheck finds and shrinks.
#include <sataudit/rapidcheck.hpp>

#include <algorithm>
#include <set>

namespace {

using namespace sataudit;

bool is_faulty = false;

// The clauses that are left once the literal is true.
Formula given(const Formula& formula, Literal chosen) {
  Formula rest(formula.variables());
  for (const Clause clause : formula) {
    if (std::ranges::count(clause, chosen) > 0) continue;
    for (const Literal literal : clause) {
      if (literal != ~chosen) rest.push(literal);
    }
    rest.close();
  }
  return rest;
}

// Makes each pure literal true.
Formula preprocess(Formula formula) {
  for (int dimacs = -formula.variables(); dimacs <= formula.variables(); ++dimacs) {
    if (dimacs != 0 &&
        std::ranges::count(formula.literals(), ~Literal(dimacs)) <= (is_faulty ? 1 : 0))
      formula = given(formula, Literal(dimacs));
  }
  return formula;
}

// The models over the variables from `next` on.
std::uint64_t count_models(const Formula& formula, int next = 1) {
  if (std::ranges::any_of(formula, &Clause::empty)) return 0;
  if (formula.empty()) return is_faulty ? 1 : std::uint64_t{1} << (formula.variables() - next + 1);
  return count_models(given(formula, Literal(next, true)), next + 1) +
         count_models(given(formula, Literal(next, false)), next + 1);
}

using Model = std::vector<Literal>;

void enumerate(const Formula& formula, Model chosen, std::vector<Model>& models) {
  const int next = static_cast<int>(chosen.size()) + 1;
  if (std::ranges::any_of(formula, &Clause::empty)) return;
  if (next > formula.variables()) return models.push_back(chosen);
  chosen.emplace_back(next, true);
  enumerate(given(formula, chosen.back()), chosen, models);
  if (is_faulty && formula.empty()) return;
  chosen.back() = ~chosen.back();
  enumerate(given(formula, chosen.back()), chosen, models);
}

// A tool that changes a formula becomes a solver once the oracle finishes its work.
bool test_the_preprocessor() {
  const Target target = isolate(
      wrap("preprocess", [](const Formula& formula) { return is_satisfiable(preprocess(formula)); },
           {.max_variables = 20}));
  return rc::check("preprocessing keeps satisfiability",
                   [&] { RC_ASSERT(!fault_on(target, *gen::formula())); });
}

// These laws hold at any size, so no second counter is needed.
bool test_the_counter() {
  return rc::check("counts obey their laws", [] {
    Formula formula = *gen::formula(Form::cnf, 10);
    const std::uint64_t count = count_models(formula);
    RC_ASSERT((count > 0) == is_satisfiable(formula));
    formula.add_variable();
    RC_ASSERT(count_models(formula) == 2 * count);
    const Variable variable = *rc::gen::inRange(1, formula.variables() + 1);
    Formula with_true = formula;
    with_true.add({Literal(variable, true)});
    formula.add({Literal(variable, false)});
    RC_ASSERT(count_models(with_true) + count_models(formula) == 2 * count);
  });
}

bool test_the_enumerator() {
  return rc::check("all models are listed, each once", [] {
    const Formula formula = *gen::formula(Form::cnf, 8);
    std::vector<Model> models;
    enumerate(formula, {}, models);
    RC_ASSERT(std::set(models.begin(), models.end()).size() == models.size());
    Formula blocked = formula;
    for (const Model& model : models) {
      Formula rest = formula;
      for (const Literal literal : model) {
        rest = given(rest, literal);
        blocked.push(~literal);
      }
      blocked.close();
      RC_ASSERT(rest.empty());
    }
    RC_ASSERT(!is_satisfiable(blocked));
  });
}

}  // namespace

// The exit status is the number of properties that fail.
int main(int count, char** words) {
  is_faulty = count > 1 && std::string_view(words[1]) == "--faulty";
  int failures = 0;
  for (const auto test : {test_the_preprocessor, test_the_counter, test_the_enumerator})
    failures += test() ? 0 : 1;
  return failures;
}
