#include "evidence/potential.hpp"

#include <fmt/format.h>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

constexpr std::string_view chance_source =
#include "embedded/Chance.v.inc"
    ;
constexpr std::string_view chance_proof_source =
#include "embedded/ChanceProof.v.inc"
    ;

std::string coq_fraction(const std::string& text) {
  const mpq_class value = parse_fraction(text);
  return fmt::format("({} # {})", value.get_num().get_str(), value.get_den().get_str());
}

}  // namespace

mpq_class parse_fraction(const std::string& text) {
  const std::vector<std::string_view> parts = split(text, '/');
  const auto above = parts.empty() ? std::nullopt : parse_count(parts.front());
  const auto below =
      parts.size() == 2 ? parse_count(parts.back()) : std::optional<std::uint64_t>(1);
  if (!above || !below || *below == 0 || parts.size() > 2)
    fail("'{}' is not a fraction", excerpt(text));
  return mpq_class(*above) / *below;
}

mpq_class raised_to(const mpq_class& base, unsigned long exponent) {
  mpq_class result;
  mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), exponent);
  mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), exponent);
  return result;
}

mpq_class value_of(const SuccessBound& bound, std::uint64_t k, std::uint64_t steps) {
  return raised_to(parse_fraction(bound.start), k) +
         steps * raised_to(parse_fraction(bound.drift), k);
}

std::unique_ptr<StochasticSearch> search_of(const Target& target, const Formula& formula) {
  const auto* solver = dynamic_cast<const StochasticSolver*>(target.solver.get());
  if (solver == nullptr) fail("{} has no step function to check", target.name);
  return solver->search(formula, {});
}

Finding first_hard_member(const PotentialArgument& argument, const std::string& at_most,
                          const Deadline& deadline) {
  const Target& target = argument.readings.at(0);
  SuccessBound bound = argument.proposed;
  bound.at_most = at_most;
  for (int k = 2; k <= argument.largest; ++k) {
    deadline.check();
    const Formula formula = argument.member(k);
    bound.size = k;
    bound.steps = search_of(target, formula)->budget().steps;
    if (value_of(bound, k, bound.steps) > parse_fraction(at_most)) continue;
    return {.target = target.name,
            .parameters = target.parameters.all(),
            .arguments = target.arguments,
            .fault = Fault::wrong_unsat,
            .formula = formula,
            .certificate = certify(formula, deadline),
            .origin = fmt::format("the family {}, at k = {}", bound.family, k),
            .bound = bound};
  }
  fail("the bound stays above {} up to k = {}", at_most, argument.largest);
}

CoqFile state_bound(const Finding& finding, const PotentialArgument& argument) {
  const SuccessBound& bound = finding.bound.value();
  const std::string& module = argument.module;
  const std::string rates = coq_fraction(bound.start) + " " + coq_fraction(bound.drift);
  std::string factors;
  for (const auto& factor : bound.potential) factors += coq_fraction(factor.second) + " ";

  CoqFile file = new_coq_file();
  file.include(chance_source);
  file.include(chance_proof_source);
  for (const std::string_view source : argument.sources) file.include(source);
  file.define_formula(finding.formula);
  file.state_model(finding.formula, finding.certificate.model.value());
  file.state("in_family", fmt::format("F = {}.family {}", module, bound.size),
             "vm_compute. reflexivity.");
  file.state("bounded", fmt::format("bounded_on {0}.chance {0}.family {1}", module, rates),
             by_computing(fmt::format("{}Proof.check_sound {}{}", module, factors, rates)));
  file.state("rarely_solved",
             fmt::format("forall r, {}.chance r F (N.to_nat {}) <= {}", module, bound.steps,
                         coq_fraction(bound.at_most)),
             by_computing("on_member _ _ _ _ _ _ _ _ bounded in_family"));
  file.state(
      "claim_is_false", fmt::format("~ succeeds_in_polynomial_time {}.chance", module),
      by_computing(fmt::format("refute_polynomial _ _ _ _ {}Proof.is_ordinary bounded", module)));
  return file;
}

}  // namespace sataudit::evidence
