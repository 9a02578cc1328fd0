#include "cnf/calls.hpp"

#include <fmt/format.h>

#include <array>
#include <map>

#include "cnf/dimacs.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

enum class Operand { literals, number, asking, none };

struct CallSyntax {
  std::string_view word;
  Operand operand;
};

// By Call::Kind.
constexpr std::array<CallSyntax, 11> call_syntax{{{"i", Operand::literals},
                                                  {"q", Operand::literals},
                                                  {"assume", Operand::literals},
                                                  {"ask", Operand::asking},
                                                  {"stop", Operand::number},
                                                  {"learn", Operand::number},
                                                  {"object", Operand::number},
                                                  {"release", Operand::none},
                                                  {"block", Operand::literals},
                                                  {"follow", Operand::literals},
                                                  {"relax", Operand::number}}};
constexpr std::array<std::string_view, 4> asking_words{"values", "nothing", "negations", "unnamed"};

using LineWords = std::vector<std::string_view>;

bool is_remark(const LineWords& words) { return words.empty() || words[0].starts_with('c'); }

bool is_calls_header(const LineWords& words) {
  return words.size() >= 2 && words[0] == "p" && (words[1] == "icnf" || words[1] == "inccnf");
}

// Just after the last clause or solve.
Calls::const_iterator end_of_last_query(const Calls& calls) {
  const auto is_query = [](const Call& call) { return call.kind <= Call::Kind::solve; };
  return std::find_if(calls.rbegin(), calls.rend(), is_query).base();
}

class CallsReader {
 public:
  void read(const LineWords& words) {
    // An interaction file of IDRUP also records the solver's replies, which are not needed.
    const bool is_reply = !words.empty() && words[0].size() == 1 &&
                          std::string_view("smvuf").find(words[0]) != std::string_view::npos;
    if (is_remark(words) || (is_reply && !is_open_)) return;
    if (is_calls_header(words) && calls_.empty()) return;
    const bool has_word = !parse_integer(words[0]);
    if (has_word && is_open_) fail("the line before this one does not end in 0");
    const Operand operand = has_word ? start_call(words[0]) : Operand::literals;
    const std::span rest = std::span(words).subspan(has_word ? 1 : 0);
    if (operand == Operand::literals) return read_literals(rest);
    if (rest.size() != (operand == Operand::none ? 0U : 1U))
      fail("'{}' takes {}", words[0], operand == Operand::none ? "nothing more" : "one word");
    if (operand != Operand::none) calls_.back().number = number_in(rest[0], operand);
  }

  Calls finish() {
    if (is_open_) fail("the last line does not end in 0");
    if (calls_.empty()) fail("there is no call");
    return std::move(calls_);
  }

 private:
  Operand start_call(std::string_view word) {
    const auto* found = std::ranges::find(call_syntax, word == "a" ? "q" : word, &CallSyntax::word);
    if (found == call_syntax.end()) fail("'{}' is no call", excerpt(word));
    calls_.push_back({static_cast<Call::Kind>(found - call_syntax.begin())});
    is_open_ = found->operand == Operand::literals;
    return found->operand;
  }

  // As in DIMACS, a clause needs no word, and may span lines or share one.
  void read_literals(std::span<const std::string_view> words) {
    for (const std::string_view word : words) {
      const auto value = parse_integer(word);
      if (!value || *value < -limits::variables || *value > limits::variables)
        fail("'{}' is not a literal", excerpt(word));
      if (!is_open_) calls_.push_back({Call::Kind::add});
      is_open_ = *value != 0;
      if (is_open_) calls_.back().literals.push_back(static_cast<int>(*value));
    }
  }

  int number_in(std::string_view word, Operand operand) const {
    constexpr int most = 1'000'000;
    if (operand == Operand::asking) {
      const auto* found = std::ranges::find(asking_words, word);
      if (found == asking_words.end())
        fail("'ask' takes values, nothing, negations or unnamed, not '{}'", excerpt(word));
      return static_cast<int>(found - asking_words.begin());
    }
    const int least = calls_.back().kind == Call::Kind::learn ? -1 : 0;
    const auto value = parse_integer(word);
    if (!value || *value < least || *value > most)
      fail("'{}' is not a whole number from {} to {}", excerpt(word), least, with_commas(most));
    return static_cast<int>(*value);
  }

  Calls calls_;
  bool is_open_ = false;  // the last call still lacks its closing 0
};

}  // namespace

std::string write_calls(const Calls& calls) {
  std::string text;
  for (const Call& call : calls) {
    const CallSyntax& syntax = call_syntax.at(static_cast<std::size_t>(call.kind));
    text += syntax.word;
    for (const int literal : call.literals) text += fmt::format(" {}", literal);
    if (syntax.operand == Operand::literals) text += " 0";
    if (syntax.operand == Operand::number) text += fmt::format(" {}", call.number);
    if (syntax.operand == Operand::asking) text += fmt::format(" {}", asking_words.at(call.number));
    text += '\n';
  }
  return text;
}

Calls parse_calls(std::string bytes, std::string_view name) {
  std::string text = decode_text(std::move(bytes));
  if (text.find('\n') == std::string::npos) std::ranges::replace(text, '\r', '\n');
  CallsReader reader;
  std::size_t number = 0;
  try {
    for (const std::string_view line : split(text, '\n')) {
      ++number;
      reader.read(split_words(line));
    }
    if (text.ends_with('\n') && number > 1) --number;
    return reader.finish();
  } catch (const Error& error) {
    fail("{}:{}: {}", name, number, error.what());
  }
}

bool detail::starts_as_calls(std::string_view bytes) {
  constexpr std::size_t most_bytes = 1 << 16;
  std::string start = decode_text(std::string(bytes.substr(0, most_bytes)));
  std::ranges::replace(start, '\r', '\n');
  for (const std::string_view line : split(start, '\n')) {
    const LineWords words = split_words(line);
    if (is_remark(words)) continue;
    if (is_calls_header(words)) return true;
    const auto* found = std::ranges::find(call_syntax, words[0], &CallSyntax::word);
    if (found == call_syntax.end()) return false;
    if (words.size() == 1) return found->operand == Operand::none;
    return parse_integer(words[1]) || std::ranges::count(asking_words, words[1]) > 0;
  }
  return false;
}

Calls detail::calls_of(const Formula& formula) {
  Calls calls(formula.size());
  for (std::size_t i = 0; i < formula.size(); ++i) {
    for (const Literal literal : formula[i]) calls[i].literals.push_back(literal.dimacs());
  }
  calls.push_back({Call::Kind::solve});
  return calls;
}

std::size_t detail::count_calls(const Calls& calls) {
  return std::ranges::count(calls, Call::Kind::add, &Call::kind) +
         std::ranges::count(calls, Call::Kind::solve, &Call::kind);
}

bool detail::ends_in_a_solve(const Calls& calls) {
  const auto end = end_of_last_query(calls);
  return end != calls.begin() && std::prev(end)->kind == Call::Kind::solve;
}

detail::Query detail::last_query(const Calls& calls) {
  const auto end = end_of_last_query(calls);
  std::map<int, Query> objects;
  int current = 0;
  for (auto call = calls.begin(); call != end; ++call) {
    if (call->kind == Call::Kind::object) current = call->number;
    Query& query = objects[current];
    if (call->kind == Call::Kind::release) query = {};
    if (call->kind == Call::Kind::add) {
      for (const int literal : call->literals) query.clauses.push(Literal(literal));
      query.clauses.close();
    } else if (call->kind == Call::Kind::solve && call + 1 != end) {
      query.assumptions.clear();
    } else if (call->kind == Call::Kind::solve || call->kind == Call::Kind::assume) {
      std::ranges::copy(call->literals, std::back_inserter(query.assumptions));
    }
  }
  return std::move(objects[current]);
}

Formula detail::with_units(Formula clauses, const std::vector<int>& literals) {
  for (const int literal : literals) clauses.add({Literal(literal)});
  return clauses;
}

Formula detail::last_formula(const Calls& calls) {
  Query query = last_query(calls);
  return with_units(std::move(query.clauses), query.assumptions);
}

}  // namespace sataudit
