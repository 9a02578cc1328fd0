// The listing leaves the greatest set of absent clauses in which each forms a Valid Clause Triple
// with clauses of every two types. So it accepts a formula just if there is any such set that is
// not empty. docs/minimum.md proves the lemmas.
#include <map>

#include "papers/mueller/listing.hpp"
#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {
namespace {

constexpr std::string_view coq_source =
#include "embedded/Mueller.v.inc"
    ;
constexpr std::string_view coq_soundness =
#include "embedded/MuellerProof.v.inc"
    ;
constexpr std::string_view stored_run =
#include "embedded/mueller.json.inc"
    ;

void require_active_clauses(const search::SymbolicFormula& symbolic, Tuples tuples) {
  search::Circuit& circuit = symbolic.circuit();
  std::map<search::ShortClause, Literal> marks;
  for (const search::ShortClause clause : symbolic.candidates()) {
    marks[clause] = circuit.input();
    circuit.require({~marks[clause], ~symbolic.holds(clause)});
  }
  // The clause of a type that is negative just in the variables of `negative`.
  const auto active = [&](std::uint32_t type, std::uint32_t negative) {
    return marks.at({type & ~negative, type & negative});
  };
  // One active clause needs one of every type.
  for (const std::uint32_t type : symbolic.scopes()) {
    search::Literals some;
    for (const std::uint32_t signs : search::subsets_of(type)) some.push_back(active(type, signs));
    circuit.require(some);
  }
  for (const search::ShortClause k : symbolic.candidates()) {
    for (const std::uint32_t i : symbolic.scopes()) {
      for (const std::uint32_t j : symbolic.scopes()) {
        if (tuples == Tuples::pairs ? j != i : j >= i) continue;
        search::Literals support{~marks[k]};
        for (const std::uint32_t more : search::subsets_of((i | j) & ~k.scope())) {
          support.push_back(
              circuit.only_if_both(active(i, k.negative | more), active(j, k.negative | more)));
        }
        circuit.require(support);
      }
    }
  }
}

}  // namespace

std::shared_ptr<const audit::Theory> theory_of(const Target& target) {
  const Tuples tuples = tuples_of(target);
  audit::Theory theory{
      .least_width = 3,
      .require_accepted = [tuples](const search::SymbolicFormula& symbolic,
                                   audit::Encode) { require_active_clauses(symbolic, tuples); },
      .query_lemmas = {"Fixpoint: the algorithm accepts just if some absent clauses, at least one, "
                       "all pass its test among themselves."},
      .quick_variables = 5,
      .query_variables = 6,
      .cores = {.least_width = 3},
      .quick_clauses = 9};
  if (tuples == Tuples::triples) {
    theory.cores = {.least_width = 2, .narrow = narrow_by_resolution};
    theory.core_lemmas = {
        "Shortening: read a shorter clause as all the clauses of three literals that hold it. If "
        "resolution within three literals derives part of a clause, the algorithm also accepts the "
        "formula with that part in the clause's place. So it is enough to try cores of two and "
        "three literals a clause in which no clause can be shortened so.",
        "Remainder, used from 12 clauses on: a smallest accepted core of m clauses has three "
        "literals in each clause and no literal more than twice. Or else, for some p of at least "
        "3, at most m - p clauses with no literal more than p times imply a literal that the "
        "algorithm does not derive from them; at most m - p - 1 if a clause of two holds it.",
        "Completion: if those are m - p clauses, one literal occurs p times in them, and one "
        "besides the implied literal at least three times, then the core consists of those clauses "
        "and p clauses that hold the implied literal's negation."};
    theory.cases = remainder_cases;
    theory.cases_from = 12;
    theory.quick_clauses = 10;
    theory.stored = stored_run;
    theory.coq = {.module = "Mueller",
                  .source = coq_source,
                  .form = Form::exact_three,
                  .most_variables = 12,
                  .soundness = coq_soundness};
  }
  return std::make_shared<audit::Theory>(std::move(theory));
}

}  // namespace sataudit::papers::mueller
