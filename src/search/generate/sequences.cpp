// Each sequence has a few habits, drawn from all that there are, as in swarm testing (Groce and
// others). A client that only ever blocks models gets much further that way than one that does a
// little of everything.
#include "search/generate/sequences.hpp"

#include <array>

#include "search/generate/cases.hpp"

namespace sataudit::search {
namespace {

// Judging a model takes a pass over the clauses, so large formulas get fewer solves.
constexpr std::size_t literals_of_all_solves = 150'000;
constexpr std::size_t most_solves_of_a_sequence = 400;

class Client {
 public:
  Client(const Formula& formula, Random& random, const SequenceShape& shape)
      : random_(random),
        shape_(shape),
        waiting_(detail::calls_of(formula)),
        highest_(formula.variables()) {
    waiting_.pop_back();
    const auto all = std::span(all_habits).first(shape.is_plain ? plain_habits : all_habits.size());
    for (int count = random.between(1, 6); count > 0; --count) habits_.push_back(random.pick(all));
    if (random.one_in(3)) random.shuffle(waiting_);
    if (random.one_in(3)) guard_some_clauses();
    affordable_ = std::clamp<std::size_t>(literals_of_all_solves / (formula.literals().size() + 1),
                                          3, most_solves_of_a_sequence);
  }

  Calls make() {
    const std::size_t steps =
        std::min<std::size_t>(affordable_, random_.pick(std::array{2, 3, 4, 6, 10, 16, 30, 60}) *
                                               (random_.one_in(16) ? 8 : 1));
    const std::size_t phases =
        1 + random_.below(random_.one_in(4) ? steps : std::min<std::size_t>(steps, 5));
    // A solver has to work only on most of a formula, so the first phase often has that much.
    const std::size_t least = random_.coin() ? waiting_.size() * random_.between(5, 9) / 10 : 0;
    std::vector<std::size_t> ends{waiting_.size()};
    while (ends.size() < phases) ends.push_back(least + random_.below(waiting_.size() - least + 1));
    std::ranges::sort(ends);
    std::size_t added = 0;
    for (const std::size_t end : ends) {
      for (; added < end; ++added) add(waiting_[added].literals);
      if (!random_.one_in(3)) solve({});
      for (std::size_t step = 1 + random_.below(2 * steps / phases); step > 0; --step)
        (this->*random_.pick(habits_))();
    }
    if (asking_ == Call::Asking::nothing) ask(Call::Asking::values);
    solve(random_.coin() ? assumed_ : std::vector<int>());
    return std::move(calls_);
  }

 private:
  // The habits. Each makes a few calls.

  void solve_plainly() { solve({}); }
  void assume_a_few() { solve(some_literals(random_.between(1, 4))); }
  void assume_many() { solve(some_literals(1 + random_.below(std::min(highest_, 500) + 1))); }
  void solve_again() { solve(assumed_); }

  // A solver may keep the part of its trail that the new assumptions share with the old.
  void change_the_assumptions() {
    std::vector<int> next = assumed_;
    const std::size_t at = random_.below(next.size() + 1);
    const int way = at == next.size() ? 0 : random_.between(0, 4);
    if (way == 1) next[at] *= -1;
    if (way == 2) next.erase(next.begin() + static_cast<std::ptrdiff_t>(at));
    if (way == 3) next.resize(at);
    if (way == 4) random_.shuffle(next);
    if (way == 0 || way == 3) next.push_back(some_literal());
    solve(std::move(next));
  }

  void assume_oddly() {
    std::vector<int> next = random_.coin() ? assumed_ : some_literals(random_.between(1, 3));
    const int old = next.empty() ? some_literal() : random_.pick(next);
    const int odd = random_.one_in(3) ? signed_at_random(fresh_variable()) : signed_at_random(old);
    next.insert(next.begin() + static_cast<std::ptrdiff_t>(random_.below(next.size() + 1)), odd);
    solve(std::move(next));
  }

  // The solver may have eliminated these variables, and must then bring their clauses back.
  void add_a_clause() {
    for (int count = random_.between(1, 3); count > 0; --count)
      add(some_literals(random_.one_in(8) ? 1 : random_.between(2, 4)));
    solve(random_.coin() ? assumed_ : std::vector<int>());
  }

  void define_and_assume() {
    const std::vector<int> inputs = some_literals(random_.between(1, 3));
    const int output = signed_at_random(fresh_variable());
    std::vector<int> all_true{output};
    for (const int input : inputs) {
      add({-output, input});
      all_true.push_back(-input);
    }
    add(all_true);
    solve({signed_at_random(output)});
  }

  // As in IC3: a clause holds for one solve, and its activation literal is then made false.
  void add_a_clause_for_once() {
    const int guard = fresh_variable();
    std::vector<int> clause = some_literals(random_.between(1, 4));
    clause.push_back(-guard);
    add(clause);
    std::vector<int> next = some_literals(random_.between(0, 3));
    next.push_back(guard);
    solve(std::move(next));
    add({-guard});
  }

  void settle_a_guard() {
    if (!guards_.empty()) {
      std::swap(guards_[random_.below(guards_.size())], guards_.back());
      add({random_.one_in(4) ? guards_.back() : -guards_.back()});
      guards_.pop_back();
    }
    solve({});
  }

  void block_the_model() {
    calls_.push_back(
        {Call::Kind::block, some_literals(1 + random_.below(std::min(highest_, 40) + 1))});
    solve(random_.one_in(4) ? assumed_ : std::vector<int>());
  }

  void follow_the_model() {
    calls_.push_back(
        {Call::Kind::follow, some_literals(1 + random_.below(std::min(highest_, 200) + 1))});
  }

  void relax_the_core() {
    if (random_.coin()) assume_many();
    for (int count = random_.between(1, 4); count > 0; --count)
      calls_.push_back({Call::Kind::relax, {}, random_.between(0, 99)});
  }

  void assume_before_adding() {
    calls_.push_back({Call::Kind::assume, some_literals(random_.between(1, 3))});
    add_a_clause();
  }

  void stop_and_go_on() {
    calls_.push_back({Call::Kind::stop, {}, random_.pick(std::array{0, 0, 1, 2, 5, 20})});
    solve(some_literals(random_.between(0, 3)));
    if (random_.coin()) solve(assumed_);
  }

  void take_learnt_clauses() {
    calls_.push_back({Call::Kind::learn, {}, random_.pick(std::array{-1, 0, 1, 2, 3, 10, 1000})});
    assume_a_few();
  }

  void ask_otherwise() {
    ask(static_cast<Call::Asking>(random_.between(0, shape_.max_variables > 0 ? 2 : 3)));
    solve(assumed_);
  }

  using Habit = void (Client::*)();
  // Those that make only plain calls come first.
  static constexpr std::size_t plain_habits = 11;
  static constexpr std::array<Habit, 18> all_habits{&Client::solve_plainly,
                                                    &Client::assume_a_few,
                                                    &Client::assume_many,
                                                    &Client::solve_again,
                                                    &Client::change_the_assumptions,
                                                    &Client::assume_oddly,
                                                    &Client::add_a_clause,
                                                    &Client::add_a_clause,
                                                    &Client::define_and_assume,
                                                    &Client::add_a_clause_for_once,
                                                    &Client::settle_a_guard,
                                                    &Client::block_the_model,
                                                    &Client::follow_the_model,
                                                    &Client::relax_the_core,
                                                    &Client::assume_before_adding,
                                                    &Client::stop_and_go_on,
                                                    &Client::take_learnt_clauses,
                                                    &Client::ask_otherwise};

  // A clause with an activation literal counts only while that is assumed. So the solver can be
  // refuted many times, and not just once.
  void guard_some_clauses() {
    const std::size_t wanted = random_.pick(std::array{1, 2, 4, 16, 300});
    const std::size_t one_in = random_.pick(std::array{1, 2, 8});
    for (Call& clause : waiting_) {
      if (!random_.one_in(one_in)) continue;
      const bool is_new = guards_.size() < wanted && has_room();
      if (is_new) guards_.push_back(signed_at_random(fresh_variable()));
      if (!guards_.empty())
        clause.literals.push_back(is_new ? -guards_.back() : -random_.pick(guards_));
    }
  }

  bool has_room() const { return shape_.max_variables == 0 || highest_ < shape_.max_variables; }
  int fresh_variable() { return has_room() ? ++highest_ : highest_; }
  int signed_at_random(int literal) { return random_.coin() ? literal : -literal; }

  int some_literal() {
    if (highest_ == 0) fresh_variable();
    return signed_at_random(named_.empty() || random_.one_in(8) ? random_.between(1, highest_)
                                                                : random_.pick(named_));
  }

  // Opposed literals would end most solves at once, so they are left to assume_oddly().
  std::vector<int> some_literals(std::size_t count) {
    std::vector<int> literals;
    for (; count > 0; --count) {
      const int literal = some_literal();
      if (std::ranges::none_of(literals,
                               [&](int each) { return std::abs(each) == std::abs(literal); }))
        literals.push_back(literal);
    }
    return literals;
  }

  void add(const std::vector<int>& clause) {
    calls_.push_back({Call::Kind::add, clause});
    named_.insert(named_.end(), clause.begin(), clause.end());
  }

  void ask(Call::Asking asking) {
    asking_ = asking;
    calls_.push_back({Call::Kind::ask, {}, static_cast<int>(asking)});
  }

  // Most solves also assume all activation literals, or nearly all.
  void solve(std::vector<int> literals) {
    Call& call = calls_.emplace_back(Call{Call::Kind::solve});
    if (!guards_.empty() && !random_.one_in(5)) {
      const std::size_t left_out = random_.below(3);
      for (const int guard : guards_) {
        if (random_.below(guards_.size() + 1) >= left_out) call.literals.push_back(guard);
      }
    }
    call.literals.insert(call.literals.end(), literals.begin(), literals.end());
    assumed_ = std::move(literals);
  }

  Random& random_;
  SequenceShape shape_;
  Calls waiting_;  // the clauses of the formula
  int highest_;    // variable so far
  std::size_t affordable_ = 0;
  std::vector<Habit> habits_;
  std::vector<int> guards_;   // the activation literals that are still open
  std::vector<int> named_;    // the literals of the clauses so far
  std::vector<int> assumed_;  // in the last solve, besides the guards
  Call::Asking asking_ = Call::Asking::values;
  Calls calls_;
};

// The two objects take turns. The second client has the last word, and is asked for
// its model whatever the first has left in force.
Calls interleaved(const Calls& first, const Calls& second, Random& random) {
  std::array<std::span<const Call>, 2> rest{first, std::span(second).first(second.size() - 1)};
  Calls calls;
  for (int object = 0; !rest[0].empty() || !rest[1].empty(); object = 1 - object) {
    std::span<const Call>& own = rest.at(object);
    calls.push_back({Call::Kind::object, {}, object});
    const std::size_t length = own.empty() ? 0 : 1 + random.below(own.size());
    calls.insert(calls.end(), own.begin(), own.begin() + static_cast<std::ptrdiff_t>(length));
    own = own.subspan(length);
  }
  calls.insert(calls.end(), {{Call::Kind::object, {}, 1}, {Call::Kind::ask}, second.back()});
  return calls;
}

}  // namespace

Calls sequence_from(const Formula& formula, Random& random, const SequenceShape& shape) {
  Calls calls = Client(formula, random, shape).make();
  if (shape.is_plain || !random.one_in(12)) return calls;
  const Calls second = Client(formula, random, shape).make();
  if (random.coin()) return interleaved(calls, second, random);
  calls.push_back({Call::Kind::release});
  calls.insert(calls.end(), second.begin(), second.end());
  return calls;
}

}  // namespace sataudit::search

sataudit::Calls sataudit::detail::plain_sequence(const search::Cases& cases, std::uint64_t index,
                                                 int max_variables) {
  const Formula formula = cases.make(index);
  Random random(derive_seed(formula.hash(), index));
  return search::sequence_from(formula, random, {max_variables, true});
}
