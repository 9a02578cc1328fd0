// The walks end in the same state in any order, so the cheap tests come first: those on one block,
// which are TripleTable's own, then those on two, then on three.
//
// The listing is a game. In each move an opponent names three more variables, and the player must
// give them values that leave every triple so far active. The innermost loop only checks that, so
// clause i stays active if the player lasts two moves from it. What passes the listing's test
// passes that of the prose, which is needed only for the rest.
#include <algorithm>
#include <unordered_map>

#include "papers/mueller_e/walk.hpp"
#include "solver/parts/triple_table.hpp"

namespace sataudit::papers::mueller_e {
namespace {

using Set = TripleTable::Set;
constexpr auto both = TripleTable::both;
constexpr auto only = TripleTable::only;

Set set_of(const PossibleClause& clause) {
  Set set = 0;
  for (const Literal literal : clause) set |= only(TripleTable::place(literal));
  return set;
}

// The two literals of the lowest variable in a set of whole variables.
Set lowest(Set variables) { return both(variables & -variables); }

class Game {
 public:
  explicit Game(const TripleTable& table) : table_(table) {}

  bool lasts(const PossibleClause& i, int moves) {
    Position start{0, table_.literals()};
    for (const Literal literal : i) start = after(start, TripleTable::place(literal));
    const Set free = free_in(start);
    if (moves == 1 || std::popcount(free) <= 6) return lasts_one_move(start);
    for (Set xs = free; xs != 0; xs &= ~lowest(xs)) {
      for (Set ys = xs & ~lowest(xs); ys != 0; ys &= ~lowest(ys)) {
        if (!answers_all(start, lowest(xs), lowest(ys), ys & ~lowest(ys))) return false;
      }
    }
    return true;
  }

 private:
  struct Position {
    Set chosen;
    Set allowed;  // those that make a triple with every two that are chosen
  };

  Set free_in(Position position) const { return table_.literals() & ~both(position.chosen); }

  Position after(Position position, int x) const {
    for (Set rest = position.chosen; rest != 0; rest &= rest - 1)
      position.allowed &= table_.thirds(std::countr_zero(rest), x);
    return {position.chosen | only(x), position.allowed & ~both(only(x))};
  }

  // Whether the variables x and y, with each one of `open`, have values that last another move.
  bool answers_all(Position start, Set x, Set y, Set open) {
    for (Set xs = start.allowed & x; xs != 0; xs &= xs - 1) {
      const Position first = after(start, std::countr_zero(xs));
      for (Set ys = first.allowed & y; ys != 0; ys &= ys - 1) {
        const Position second = after(first, std::countr_zero(ys));
        for (Set zs = second.allowed & open; zs != 0; zs = zs & (zs - 1) & open) {
          const int z = std::countr_zero(zs);
          const auto [known, fresh] = lasts_.try_emplace(second.chosen | only(z));
          if (fresh) known->second = lasts_one_move(after(second, z));
          if (known->second) open &= ~both(only(z));
        }
      }
    }
    return open == 0;
  }

  bool lasts_one_move(Position position) const {
    const Set free = free_in(position);
    if (both(position.allowed) != free) return false;
    std::array<Set, 2 * TripleTable::most_variables> with;  // is set for the allowed ones
    for (Set xs = position.allowed; xs != 0; xs &= xs - 1)
      with[std::countr_zero(xs)] = after(position, std::countr_zero(xs)).allowed;
    for (Set first = free; first != 0; first &= ~lowest(first)) {
      for (Set second = first & ~lowest(first); second != 0; second &= ~lowest(second)) {
        Set reached = 0;
        for (Set xs = position.allowed & lowest(first); xs != 0; xs &= xs - 1) {
          const int x = std::countr_zero(xs);
          for (Set ys = with[x] & lowest(second); ys != 0; ys &= ys - 1) {
            const int y = std::countr_zero(ys);
            reached |= only(x) | only(y) | (with[x] & with[y] & table_.thirds(x, y));
          }
        }
        if (both(reached) != free) return false;
      }
    }
    return true;
  }

  const TripleTable& table_;
  // A "yes" goes stale when a clause is struck out, and then the walk is repeated anyway.
  std::unordered_map<Set, bool> lasts_;
};

// What a block offers to i: its active clauses that are in no conflict with i, less i's literals.
using Offer = std::vector<Set>;

bool in_conflict(Set a, Set b) { return (both(a) & ~a & b) != 0; }

// Whether any `blocks` of the offers have clauses that agree with each other and with one of
// `ways`.
bool any_blocks_agree(std::span<const Offer> offers, const Offer& ways, int blocks) {
  Offer more;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    more.clear();
    for (const Set way : ways) {
      for (const Set clause : offers[i]) {
        if (!in_conflict(way, clause)) more.push_back(way | clause);
      }
      if (blocks == 1 && !more.empty()) break;
    }
    if (more.empty() || (blocks > 1 && !any_blocks_agree(offers.subspan(i + 1), more, blocks - 1)))
      return false;
  }
  return true;
}

// A block that offers every choice agrees with any others.
bool passes_prose(const TripleTable& table, const PossibleClauses& clauses, Set i, int blocks) {
  std::vector<Offer> offers;
  for (const ClauseType& type : clauses.types) {
    Offer offer;
    std::size_t choices = 0;
    for (unsigned filling = 0; filling < 8; ++filling) {
      const PossibleClause clause = filled(type, filling);
      if (in_conflict(i, set_of(clause))) continue;
      ++choices;
      if (table.has(clause)) offer.push_back(set_of(clause) & ~i);
    }
    if (offer.size() < choices) offers.push_back(std::move(offer));
  }
  std::ranges::sort(offers);
  offers.erase(std::unique(offers.begin(), offers.end()), offers.end());
  return any_blocks_agree(offers, {0}, blocks);
}

}  // namespace

Counters walk_tuned(PossibleClauses& clauses, Order order, const Deadline& deadline) {
  TripleTable table(clauses);
  bool any_left = table.reduce();
  std::uint64_t tests = 0;
  for (int blocks = 2; blocks <= 3 && any_left;) {
    Game game(table);
    bool changed = false;
    for (std::size_t c = 0; c < clauses.size() && any_left; ++c) {
      const PossibleClause i = clauses.clause(c);
      if (!table.has(i)) continue;
      if (++tests % 16 == 0) deadline.check();
      if (game.lasts(i, blocks - 1) ||
          (order == Order::prose && passes_prose(table, clauses, set_of(i), blocks)))
        continue;
      any_left = table.remove(i);
      changed = true;
    }
    blocks = changed ? 2 : blocks + 1;
  }
  table.write_to(clauses);
  Counters counters;
  counters.add("tests", tests);
  return counters;
}

}  // namespace sataudit::papers::mueller_e
