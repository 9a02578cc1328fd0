#include "papers/dea/lemmas.hpp"

#include <fmt/format.h>

#include "papers/dea/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::dea {
namespace {

// Solves (p_i + q_i) t_i - p_i t_{i+1} - q_i t_{i-1} = 1, with t = 0 above the last state, by
// Gaussian elimination. Returns the last t.
mpq_class solved_passage_time(std::span<const Rates> states) {
  const std::size_t n = states.size();
  std::vector<std::vector<mpq_class>> rows(n, std::vector<mpq_class>(n + 1));
  for (std::size_t i = 0; i < n; ++i) {
    rows[i][i] = states[i].p + states[i].q;
    if (i + 1 < n) rows[i][i + 1] = -states[i].p;
    if (i > 0) rows[i][i - 1] = -states[i].q;
    rows[i][n] = 1;
  }
  for (std::size_t i = 1; i < n; ++i) {
    const mpq_class factor = rows[i][i - 1] / rows[i - 1][i - 1];
    for (std::size_t j = 0; j <= n; ++j) rows[i][j] -= factor * rows[i - 1][j];
  }
  return rows[n - 1][n] / rows[n - 1][n - 1];
}

void check_longer_chains(std::vector<Rates>& chain, const PassageFormula& formula, int more,
                         audit::LemmaCheck& check) {
  const mpq_class quarter(1, 4);
  for (int up = 1; up <= 4 && more > 0; ++up) {
    for (int down = 0; down <= (chain.empty() ? 0 : 4 - up); ++down) {
      chain.push_back({up * quarter, down * quarter});
      const mpq_class solved = solved_passage_time(chain);
      check.expect(formula(chain) == solved, [&] {
        return fmt::format("in a chain of {}, the time is {} and the formula gives {}",
                           count_of(chain.size(), "state"), solved.get_str(),
                           formula(chain).get_str());
      });
      check_longer_chains(chain, formula, more - 1, check);
      chain.pop_back();
    }
  }
}

Rates model_rates(int percent) {
  const mpq_class beta = mpq_class(percent) / 100;
  return {2 * (1 - beta) / 3, beta};
}

// Entry N - 1 is the expected time from 0 to N.
std::vector<mpq_class> hitting_times(int percent, int most_clauses) {
  std::vector<Rates> chain{{model_rates(percent).p, 0}};
  std::vector<mpq_class> times;
  for (mpq_class total; static_cast<int>(times.size()) < most_clauses;) {
    total += passage_time(chain);
    times.push_back(total);
    chain.push_back(model_rates(percent));
  }
  return times;
}

Plot hitting_time_plot(int most_clauses) {
  Plot plot{.caption =
                "The exact expected time for the model chain to reach N. It is linear below "
                "β = 0.4, quadratic at 0.4 and exponential above.",
            .x_label = "N",
            .y_label = "steps",
            .log_x = true,
            .log_y = true};
  for (const int percent : {20, 35, 40, 45}) {
    plot.series.push_back({fmt::format("β = 0.{}", percent), Plot::Style::curve});
    double clauses = 0;
    for (const mpq_class& time : hitting_times(percent, most_clauses)) {
      plot.series.back().points.push_back({++clauses, time.get_d()});
    }
  }
  return plot;
}

audit::Ruling judge_hitting_time(const audit::Context& context) {
  const int most_states = context.effort(4, 6);
  const int most_clauses = context.effort(64, 200);
  audit::LemmaCheck check = check_passage_formula(passage_time, most_states);
  const std::uint64_t chains = check.cases;
  context.deadline.check();
  check.add(check_linear_time(40, most_clauses));
  audit::Ruling ruling = audit::ruling_on(
      check, fmt::format(
                 "In exact rationals, the formula equals the solution of the linear equations for "
                 "all {} of up to {} states whose probabilities are quarters. For β = 0, 0.01, … "
                 "0.39 and N up to {}, the time to reach N is at most N/(p − q). This is about the "
                 "model chain; whether the algorithm follows it is another claim.",
                 count_of(chains, "chain"), most_states, most_clauses));
  ruling.exhibits.emplace_back(hitting_time_plot(64));
  return ruling;
}

}  // namespace

mpq_class passage_time(std::span<const Rates> states) {
  mpq_class sum = 0;
  mpq_class term = 1;
  for (std::size_t i = states.size(); i-- > 0;) {
    term /= states[i].p;
    sum += term;
    term *= states[i].q;
  }
  return sum;
}

audit::LemmaCheck check_passage_formula(const PassageFormula& formula, int most_states) {
  audit::LemmaCheck check;
  std::vector<Rates> chain;
  check_longer_chains(chain, formula, most_states, check);
  return check;
}

audit::LemmaCheck check_linear_time(int percent_below, int most_clauses) {
  audit::LemmaCheck check;
  for (int percent = 0; percent < percent_below; ++percent) {
    const mpq_class drift = model_rates(percent).p - model_rates(percent).q;
    int clauses = 0;
    for (const mpq_class& time : hitting_times(percent, most_clauses)) {
      ++clauses;
      check.expect(drift > 0 && time * drift <= clauses, [&] {
        return fmt::format("for β = {}%, N/(p − q) does not bound the time to reach N = {}",
                           percent, clauses);
      });
    }
  }
  return check;
}

void add_lemmas(audit::Paper& paper) {
  paper.add(
      {{"dea.hitting-time", "Appendix A2",
        "The formula for the passage time of a birth-and-death chain holds, and for β < 2/5 "
        "the model chain reaches N in linear expected time.",
        "The scan of the formula is garbled. Its denominators fit 1/p_i + q_i/(p_i p_(i−1)) + "
        "… + (q_i … q_2)/(p_i … p_1), for a chain that cannot fall below state 1.",
        judge_hitting_time}});
}

}  // namespace sataudit::papers::dea
