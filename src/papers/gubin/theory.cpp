// Run to the end, each filter leaves the greatest matrix in which every true element has support
// through every clause (formula 3.2). So it accepts a formula just if there is any such matrix
// without an all-false box. Clauses on the same variables have the same strings in it, so the
// encoding has a box for each pair of scopes, not of clauses. docs/minimum.md proves the lemmas.
#include <map>
#include <tuple>

#include "papers/gubin/filter.hpp"
#include "papers/gubin/paper.hpp"
#include "search/enumerate/probes.hpp"

namespace sataudit::papers::gubin {
namespace {

constexpr std::string_view coq_source =
#include "embedded/Gubin.v.inc"
    ;
constexpr std::string_view coq_soundness =
#include "embedded/GubinProof.v.inc"
    ;
constexpr std::string_view stored_run =
#include "embedded/gubin-basic.json.inc"
    ;

class SurvivingMatrix {
 public:
  SurvivingMatrix(const search::SymbolicFormula& symbolic, audit::Encode encode)
      : choice_(symbolic), circuit_(symbolic.circuit()), encode_(encode) {}

  void require() {
    for (const std::uint32_t i : choice_.scopes()) {
      search::Literals some_string{~choice_.uses(i)};
      for (const std::uint32_t values : search::subsets_of(i)) {
        some_string.push_back(element(i, i, values));
        circuit_.require({~choice_.forbids(i, values), ~element(i, i, values)});  // condition 1
      }
      circuit_.require(some_string);
      for (const std::uint32_t j : choice_.scopes()) {
        if (j > i) continue;
        if (ruled_out(i, j)) {
          circuit_.require({~choice_.uses(i), ~choice_.uses(j)});
        } else {
          for (const std::uint32_t values : search::subsets_of(i | j))
            require_support(i, j, values);
        }
      }
    }
  }

 private:
  // By the covering lemma, or as a unit clause by the shortening lemma.
  bool ruled_out(std::uint32_t i, std::uint32_t j) const {
    return encode_ == audit::Encode::counterexamples &&
           ((i | j) + 1 == 1U << choice_.variables() || std::has_single_bit(i) ||
            std::has_single_bit(j));
  }

  // The element of box (i, j) whose two strings agree with `values`. Only strings that agree with
  // each other have one, which is condition 2.
  Literal element(std::uint32_t i, std::uint32_t j, std::uint32_t values) {
    Literal& literal = elements_[{std::min(i, j), std::max(i, j), values & (i | j)}];
    if (literal == Literal()) literal = circuit_.input();
    return literal;
  }

  // Formula 3.2.
  void require_support(std::uint32_t i, std::uint32_t j, std::uint32_t values) {
    const Literal survives = element(i, j, values);
    for (const std::uint32_t k : choice_.scopes()) {
      if (ruled_out(i, k) || ruled_out(k, j)) continue;
      search::Literals support{~survives, ~choice_.uses(k)};
      for (const std::uint32_t more : search::subsets_of(k & ~(i | j))) {
        const Literal ik = element(i, k, values | more);
        support.push_back(circuit_.only_if_both(ik, element(k, j, values | more)));
      }
      circuit_.require(support);
    }
  }

  const search::SymbolicFormula& choice_;
  search::Circuit& circuit_;
  audit::Encode encode_;
  std::map<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>, Literal> elements_;
};

// The shortening and remainder lemmas.
std::optional<search::ShortClause> narrow_by_probes(const search::ShortFormula& part, int to_come) {
  search::Probes probes(part);
  do {
    probes.follow_binaries();
    if (probes.conflict()) return std::nullopt;
  } while (probes.follow_ternaries());
  return probes.barred_literals(fewest_pairwise_consistent, to_come);
}

}  // namespace

std::shared_ptr<const audit::Theory> theory_of(const Target& target) {
  if (target.name == element_reader_name) return nullptr;
  const Filter filter = filter_of(target);
  if (filter.sweeps != 0 || filter.printed_index) return nullptr;
  audit::Theory theory{
      .least_width = 1,
      .require_accepted = [](const search::SymbolicFormula& symbolic,
                             audit::Encode encode) { SurvivingMatrix(symbolic, encode).require(); },
      .query_lemmas = {"Fixpoint: the four filters accept the same formulas, those with a matrix "
                       "that formula 3.2 leaves as it is and that has no all-false box.",
                       "Covering: if two clauses hold all the variables between them, the filter "
                       "is right."},
      .quick_variables = 5,
      .query_variables = 5,
      .cores = {.least_width = 2, .narrow = narrow_by_probes},
      .core_lemmas = {"Shortening: if unit propagation refutes the string in which one literal "
                      "alone is true, the filter also accepts the formula without that literal. So "
                      "a smallest counterexample has no such string, and no unit clause.",
                      "Remainder: in a counterexample, unit propagation from a surviving string "
                      "leaves at least six clauses unsatisfied."},
      .quick_clauses = 11,
      .stored = stored_run};
  if (filter.kind == Filter::Kind::basic) {
    theory.coq = {.module = "Gubin",
                  .source = coq_source,
                  .form = Form::three,
                  .most_clauses = 64,
                  .soundness = coq_soundness};
  }
  return std::make_shared<audit::Theory>(std::move(theory));
}

}  // namespace sataudit::papers::gubin
