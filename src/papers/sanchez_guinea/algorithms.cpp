// Algorithms G, D and U. The paper leaves several choices open. Each takes its first candidate, or
// else all are followed at once, as a set of understandings, and the run succeeds if any does. The
// order of the clauses, and that of the literals in U3, is always the formula's.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "papers/sanchez_guinea/understanding.hpp"
#include "solver/oracle.hpp"
#include "solver/parts/traced.hpp"

namespace sataudit::papers::sanchez_guinea {
namespace {

struct Choices {
  bool g_agrees = false;   // Algorithm G always says True
  bool any_order = false;  // in D1, D2, U2 and <Compute>
  bool d1_as_printed =
      false;  // D succeeds once all concepts are considered, even if lambda is not free
};

class Process {
 public:
  Process(int variables, Choices choices, const Run& run)
      : concepts_(variables, choices.any_order),
        variables_(variables),
        choices_(choices),
        run_(run) {}

  // Algorithm U. Gives the understanding, or else sets `added` to the clause at which it fails.
  Understandings u(const Formula& formula, std::size_t& added) {
    Understandings reached{Understanding(variables_)};  // U0
    for (added = 0; added < formula.size(); ++added) {  // U1
      const Clause clause = formula[added];
      Understandings next;
      for (const Understanding& before : reached) {
        for (const Understanding& ready : u2(before, clause)) next.merge(u3(ready, clause));
      }
      trace(clause, next);
      if (next.empty()) return {};
      for (const Literal literal : clause) concepts_.add(literal, clause);
      results_of_d_.clear();
      reached = std::move(next);
    }
    return reached;
  }

  std::uint64_t calls_of_d = 0;
  std::uint64_t iterations_of_d = 0;

 private:
  using Skipped = std::set<Literal>;  // the set H

  bool goes_on(const Understandings& found) const { return choices_.any_order || found.empty(); }

  Understandings u2(const Understanding& u, Clause clause) {
    if (!std::ranges::all_of(clause, [&](Literal each) { return u.is_false(each); })) return {u};
    Understandings found;
    for (const Literal literal : clause) {
      if (goes_on(found)) found.merge(d(u, literal, {}));
    }
    return found;
  }

  // U3 and U4. Their order depends on the understanding, so the concepts are taken out again.
  Understandings u3(const Understanding& u, Clause clause) {
    std::vector<Literal> order(clause.begin(), clause.end());
    std::stable_partition(order.begin(), order.end(),
                          [&](Literal each) { return !u.is_false(each); });
    Understandings reached{u};
    for (const Literal literal : order) {
      concepts_.add(literal, clause);
      Understandings next;
      for (Understanding each : reached) {
        concepts_.take_in_last(each, literal);
        next.merge(concepts_.compute(std::move(each)));
      }
      reached = std::move(next);
    }
    for (std::size_t i = order.size(); i-- > 0;) concepts_.remove_last(order[i]);
    return reached;
  }

  // Algorithm D: the understandings that it reaches in which lambda is free. In any order, a
  // concept may be considered more than once.
  Understandings d(const Understanding& u, Literal lambda, const Skipped& h) {
    ++calls_of_d;
    if (const auto known = results_of_d_.find({u, lambda, h}); known != results_of_d_.end())
      return known->second;
    const std::vector<Context>& contexts = concepts_.of(~lambda);
    std::vector<bool> considered(contexts.size());
    Understandings found;
    Understandings seen;
    for (Understandings waiting{u}; !waiting.empty();) {
      run_.deadline.check();
      Understanding now = waiting.extract(waiting.begin()).value();
      if (choices_.any_order && !seen.insert(now).second) continue;
      if (!now.is_plus(~lambda)) {  // no concept is left, so by definition it is free
        concepts_.set_free(now, lambda);
        found.merge(concepts_.compute(now));
        continue;
      }
      bool all_considered = true;
      for (std::size_t c = 0; c < contexts.size(); ++c) {  // D1
        if (considered[c] || !now.is_plus(contexts[c])) continue;
        all_considered = false;
        ++iterations_of_d;
        waiting.merge(d2(now, lambda, h, contexts[c]));
        considered[c] = !choices_.any_order;
        if (considered[c]) break;
      }
      if (all_considered && choices_.d1_as_printed) found.insert(now);
    }
    if (choices_.any_order) results_of_d_[{u, lambda, h}] = found;
    return found;
  }

  // D2 to D5: makes a literal of the concept true.
  Understandings d2(const Understanding& u, Literal lambda, const Skipped& h,
                    const Context& context) {
    Skipped more = h;
    more.insert(lambda);
    Understandings found;
    for (const Literal l : context) {
      if (!goes_on(found) || h.contains(l)) continue;                                  // D3
      for (Understanding freed : u.is_false(l) ? d(u, l, more) : Understandings{u}) {  // D4
        if (!choices_.g_agrees && !g(freed, l)) continue;                              // D5
        concepts_.set_true(freed, l);
        found.merge(concepts_.compute(std::move(freed)));
      }
    }
    return found;
  }

  // Algorithm G. A contradiction is a clause that <Compute> leaves without a true literal, as it
  // may not go against the assumptions.
  bool g(const Understanding& u, Literal lambda) const {
    return std::ranges::any_of(concepts_.of(lambda), [&](const Context& context) {  // G2
      Understanding assumed = u;
      concepts_.set_true(assumed, lambda);  // G1
      for (const Literal l : context) {     // G3
        if (assumed.is_true(l)) concepts_.set_free(assumed, l);
      }
      return std::ranges::any_of(concepts_.compute(assumed, {~lambda, context[0], context[1]}),
                                 [&](const Understanding& each) { return satisfies_all(each); });
    });
  }

  bool satisfies_all(const Understanding& u) const {
    for (Variable v = 1; v <= variables_; ++v) {
      for (const Literal literal : {Literal(v), Literal(-v)}) {
        if (!u.is_true(literal) && u.is_plus(literal)) return false;
      }
    }
    return true;
  }

  void trace(Clause clause, const Understandings& reached) const {
    if (!run_.trace) return;
    std::string line =
        fmt::format("add ({} {} {}):", clause[0].dimacs(), clause[1].dimacs(), clause[2].dimacs());
    if (reached.empty()) line += " all three are false, and D frees none";
    for (const Understanding& each : reached) {
      line += &each == &*reached.begin() ? " true are" : ", or";
      for (Variable v = 1; v <= variables_; ++v) {
        if (!each.is_free(Literal(v)))
          line += fmt::format(" {}", each.is_true(Literal(v)) ? v : -v);
      }
    }
    run_.trace(line);
  }

  Concepts concepts_;
  int variables_;
  Choices choices_;
  const Run& run_;
  std::map<std::tuple<Understanding, Literal, Skipped>, Understandings>
      results_of_d_;  // in any order
};

// Whether some understanding of the clauses before this one leaves a literal of it free. That is so
// if they can be satisfied without that variable: what is not needed of such a model is freed.
bool can_be_freed(const Formula& formula, std::size_t clause, const Deadline& deadline) {
  return std::ranges::any_of(formula[clause], [&](Literal lambda) {
    Formula rest(formula.variables());
    for (std::size_t i = 0; i < clause; ++i) {
      for (const Literal literal : formula[i]) {
        if (literal.variable() != lambda.variable()) rest.push(literal);
      }
      rest.close();
    }
    return is_satisfiable(rest, Oracle::screened, deadline);
  });
}

class AlgorithmU : public TracedSolver {
 public:
  explicit AlgorithmU(const Parameters& parameters)
      : choices_{parameters.text("g") == "agrees", parameters.text("choices") == "any",
                 parameters.text("d1") == "printed"},
        only_if_freeable_(parameters.text("rejects") == "freeable") {}

  Traits traits() const override {
    return {.form = Form::exact_three, .hunt_variables = choices_.any_order ? 4 : 20};
  }

  Outcome solve(const Formula& formula, const Run& run) const override {
    Process process(formula.variables(), choices_, run);
    std::size_t added = 0;
    const Understandings reached = process.u(formula, added);
    Outcome outcome{.answer = reached.empty() ? Answer::unsat : Answer::sat};
    outcome.counters.add("clauses", added);
    outcome.counters.add("calls", process.calls_of_d);
    outcome.counters.add("iterations", process.iterations_of_d);
    if (reached.empty()) {
      if (only_if_freeable_ && !can_be_freed(formula, added, run.deadline))
        outcome.answer = Answer::unknown;
      return outcome;
    }
    Assignment& model = outcome.model.emplace(formula.variables());
    for (Variable v = 1; v <= formula.variables(); ++v)
      model.set(Literal(v, reached.begin()->is_true(Literal(v))));
    return outcome;
  }

 private:
  Choices choices_;
  bool only_if_freeable_;
};

}  // namespace

Algorithm algorithm() {
  return {"sanchez-guinea",
          "Algorithm U, which builds an understanding clause by clause (section 1)",
          {{"g", "printed", "'agrees' lets Algorithm G always say True", {"printed", "agrees"}},
           {"choices",
            "first",
            "'any' succeeds if any choices in D, U2 and Compute do",
            {"first", "any"}},
           {"d1",
            "checked",
            "'printed' lets D succeed though its literal is not free",
            {"checked", "printed"}},
           {"rejects",
            "always",
            "'freeable' rejects only where D fails though an understanding frees the literal",
            {"always", "freeable"}}},
          [](const Parameters& parameters) { return std::make_shared<AlgorithmU>(parameters); }};
}

}  // namespace sataudit::papers::sanchez_guinea
