// What holds of every recipe that the search for the worst case can breed.
#include <set>

#include "complexity/worst/recipe.hpp"
#include "properties/draw.hpp"

namespace sataudit::properties {
namespace {

TEST(Recipes, GiveRepeatableFormulasOnWhichNoConventionDiffers) {
  EXPECT_TRUE(holds(300, [] {
    Random random = any_random();
    const Form form = *rc::gen::element(Form::two, Form::three, Form::cnf);
    std::vector<complexity::Recipe> seeds = complexity::seed_recipes(form);
    std::erase_if(seeds, [](const complexity::Recipe& each) { return each.family != nullptr; });
    complexity::Recipe recipe = random.pick(seeds);
    for (int changes = *rc::gen::inRange(0, 20); changes > 0; --changes)
      recipe = mutated(recipe, random.pick(seeds), random);
    const int size = *rc::gen::inRange(4, 60);
    const Formula formula = formula_of(recipe, size, form, true);

    RC_ASSERT(formula == formula_of(recipe, size, form, true));
    RC_ASSERT(form != Form::two || has_form(formula, form));
    RC_ASSERT(!has_any(formula, {Feature::empty_clause, Feature::repeated_literal,
                                 Feature::tautology, Feature::unused_variable}));
    std::set<std::set<Literal>> distinct;
    for (const Clause clause : formula) distinct.emplace(clause.begin(), clause.end());
    RC_ASSERT(distinct.size() == formula.size());
  }));
}

}  // namespace
}  // namespace sataudit::properties
