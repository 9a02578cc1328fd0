// The reader accepts a slip only where it leaves no doubt about the formula that was meant.
#include "cnf/dimacs.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <optional>

#include "support/deadline.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

constexpr std::size_t lines_between_polls = 1 << 20;

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\v' || c == '\f'; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

bool is_comment(std::string_view text) {
  return text.starts_with('c') || text.starts_with('C') || text.starts_with('#') ||
         text.starts_with("//");
}

// "p cnf ...", "p wcnf ...": the letter p, a format's name, and more. "P versus NP" is not a
// header.
bool is_header(std::string_view line) {
  if (line.size() < 2 || (line[0] != 'p' && line[0] != 'P') || !is_blank(line[1])) return false;
  const auto words = split_words(line.substr(0, 200));
  if (words.size() < 2) return false;
  return lower_case(words[1]).ends_with("cnf") || (words.size() > 2 && is_digit(words[2][0]));
}

bool is_closed_clause(std::string_view line) {
  return line.ends_with('0') &&
         line.find_first_not_of("+-0123456789 \t") == std::string_view::npos &&
         (line.size() == 1 || is_blank(line[line.size() - 2]));
}

// After a literal, a word that only starts with c may be a typo, and so may a c before the rest of
// the clause, as in "1 c 2 0".
bool is_comment_in_clause(std::string_view text) {
  if (!is_comment(text) || is_closed_clause(trim(text.substr(1)))) return false;
  return text[0] == '#' || text[0] == '/' || text.size() == 1 || is_blank(text[1]);
}

class DimacsReader {
 public:
  DimacsReader(std::string_view text, std::string_view name, Strictness strictness)
      : rest_(text), name_(name), strictness_(strictness) {}

  ParsedFormula read() && {
    read_preamble();
    while (!rest_.empty()) {
      if (!read_clause_line()) break;
    }
    settle_count();
    return std::move(result_);
  }

 private:
  [[noreturn]] void refuse(std::size_t line, std::string_view cause) const {
    fail("{}:{}: {}", name_, line, cause);
  }

  void warn(std::size_t line, std::string_view cause) {
    if (strictness_ == Strictness::exact) refuse(line, fmt::format("not strict DIMACS: {}", cause));
    result_.warnings.push_back(fmt::format("{}:{}: {}", name_, line, cause));
  }

  std::string_view take_line() {
    const std::size_t length = std::min(rest_.find('\n'), rest_.size());
    const std::string_view line = rest_.substr(0, length);
    rest_.remove_prefix(std::min(length + 1, rest_.size()));
    if (++line_ % lines_between_polls == 0) Deadline().check();
    return line;
  }

  // Reads up to and including the header. Without one, nothing is consumed.
  void read_preamble() {
    const std::string_view whole = rest_;
    std::size_t title = 0;
    while (!rest_.empty()) {
      const std::string_view line = trim(take_line());
      if (is_header(line)) {
        if (title != 0) warn(title, "text above the header is ignored");
        return read_header(line);
      }
      if (is_closed_clause(line)) break;
      if (title == 0 && !line.empty() && !is_comment(line)) title = line_;
    }
    rest_ = whole;
    line_ = 0;
  }

  std::int64_t read_size(std::string_view word, std::string_view what, std::int64_t most) const {
    if (!std::ranges::all_of(word, is_digit)) {
      refuse(line_, fmt::format("the header's number of {} is '{}'", what, excerpt(word)));
    }
    const auto size = parse_integer(word);
    if (!size || *size > most) {
      refuse(line_, fmt::format("the header declares {} {}, past the limit of {}", excerpt(word),
                                what, with_commas(most)));
    }
    return *size;
  }

  void read_header(std::string_view line) {
    const auto words = split_words(line.substr(0, 1000));
    const std::string format = lower_case(words[1]);
    if (format == "wcnf") refuse(line_, "this is a MaxSAT file (p wcnf), not a CNF formula");
    if (format != "cnf") refuse(line_, fmt::format("the format is '{}', not cnf", excerpt(format)));
    if (words.size() < 4 || (words.size() > 4 && !is_comment(words[4]))) {
      refuse(line_, "the header must read 'p cnf VARIABLES CLAUSES'");
    }
    declared_variables_ = static_cast<int>(read_size(words[2], "variables", limits::variables));
    declared_ = read_size(words[3], "clauses", limits::clauses);
    header_line_ = line_;
    result_.formula.declare(declared_variables_);
    result_.formula.reserve(std::min(*declared_, rest_.size() / 2), rest_.size() / 5);
  }

  // Explains a word that is no literal.
  [[noreturn]] void refuse_word(std::string_view line, std::string_view word) const {
    const bool leads = line.data() == word.data();
    if (line.find('\0') != std::string_view::npos) refuse(line_, "binary data, not DIMACS text");
    if (is_header(line)) {
      refuse(line_, declared_ ? "a second header: a file holds one formula"
                              : "the header comes after the first clause");
    }
    if (leads && word[0] == 'x' && line.find_first_not_of("x-0123456789 \t") == line.npos) {
      refuse(line_, "an XOR constraint, which is not CNF");
    }
    if (leads && word == "h") refuse(line_, "this is a MaxSAT file, not a CNF formula");
    if (leads && (word == "a" || word == "e")) refuse(line_, "a quantifier: this is QBF, not CNF");
    refuse(line_, fmt::format("'{}' is not a literal", excerpt(word)));
  }

  // Returns false at the '%' that ends a SATLIB file.
  bool read_clause_line() {
    const std::string_view line = take_line();
    const char* at = line.data();
    const char* const end = at + line.size();
    bool has_literals = false;
    while (true) {
      while (at != end && is_blank(*at)) ++at;
      if (at == end) break;
      const char* const start = at;
      const bool negative = *at == '-';
      if (negative || *at == '+') ++at;
      const char* const digits = at;
      std::int64_t value = 0;
      for (; at != end && is_digit(*at); ++at) {
        value = std::min(value * 10 + (*at - '0'), limits::variables + 1);
      }
      if (at == digits || (at != end && !is_blank(*at)) || (negative && value == 0)) {
        const std::string_view tail(start, end - start);
        if (has_literals && open_ ? is_comment_in_clause(tail) : is_comment(tail)) break;
        if (*start == '%' && !has_literals) return skip_trailer();
        refuse_word(trim(line), tail.substr(0, tail.find_first_of(" \t")));
      }
      has_literals = true;
      if (value == 0) {
        close_clause();
      } else {
        add_literal(value, negative);
      }
    }
    if (has_literals) last_line_ = line_;
    if (has_literals && open_ && open_lines_++ == 0) first_open_line_ = line_;
    return true;
  }

  void add_literal(std::int64_t variable, bool negative) {
    if (variable > declared_variables_) {
      if (variable > limits::variables) {
        refuse(line_,
               fmt::format("a variable past the limit of {}", with_commas(limits::variables)));
      }
      if (declared_) {
        warn(line_, fmt::format("variable {} is above the header's {}; the count is raised",
                                variable, declared_variables_));
      }
      declared_variables_ = limits::variables;  // one warning is enough
    }
    for (; held_zeros_ > 0; --held_zeros_) result_.formula.close();
    if (!open_) clause_line_ = line_;
    result_.formula.push(Literal(static_cast<Variable>(variable), !negative));
    open_ = true;
  }

  // A lone 0 past the declared count is held back: it is a stray if no clause follows it.
  void close_clause() {
    if (result_.formula.size() + held_zeros_ >= static_cast<std::size_t>(limits::clauses)) {
      refuse(line_, fmt::format("past the limit of {} clauses", with_commas(limits::clauses)));
    }
    if (!open_ && declared_ && result_.formula.size() >= *declared_) {
      ++held_zeros_;
    } else {
      result_.formula.close();
    }
    open_ = false;
  }

  bool skip_trailer() {
    if (strictness_ == Strictness::exact || rest_.find_first_not_of("0 \t\n") != rest_.npos) {
      warn(line_, "reading stops at this '%'; what follows is ignored");
    }
    return false;
  }

  void settle_count() {
    Formula& formula = result_.formula;
    const std::size_t closed = formula.size();
    if (!declared_ && closed == 0 && !open_) fail("{}:1: no formula in this file", name_);
    const bool zeros_missing =
        declared_ ? closed + (open_ ? 1 : 0) < *declared_ && closed + open_lines_ == *declared_
                  : open_ && clause_line_ != last_line_;
    if (zeros_missing) {
      refuse(first_open_line_, fmt::format("this line lacks its closing 0 ({} in all)",
                                           count_of(open_lines_, "such line")));
    }
    if (open_) formula.close();
    if (!declared_) {
      warn(1, fmt::format("no header; read as {} and {}", count_of(formula.slots() - 1, "variable"),
                          count_of(formula.size(), "clause")));
    } else if (formula.size() != *declared_) {
      std::string cause = fmt::format("the header declares {} and the file holds {}",
                                      count_of(*declared_, "clause"), with_commas(formula.size()));
      if (formula.size() < *declared_) {
        cause += open_lines_ > (open_ ? 1U : 0U)
                     ? fmt::format("; line {} may lack its closing 0", first_open_line_)
                     : "; it may be cut short";
      }
      if (strictness_ == Strictness::normal) {
        refuse(header_line_, cause + " (--lenient reads what is there)");
      }
      warn(header_line_, cause);
    }
    if (open_) warn(last_line_, "the last clause lacks its closing 0");
    if (held_zeros_ > 0) warn(last_line_, "a stray 0 after the last clause is ignored");
  }

  std::string_view rest_;
  std::string_view name_;
  Strictness strictness_;
  ParsedFormula result_;
  std::optional<std::size_t> declared_;  // the header's number of clauses
  int declared_variables_ = 0;
  bool open_ = false;  // a clause has literals and no 0 yet
  std::size_t held_zeros_ = 0;
  std::size_t open_lines_ = 0;  // lines that end inside a clause
  std::size_t line_ = 0;
  std::size_t header_line_ = 0;
  std::size_t first_open_line_ = 0;
  std::size_t clause_line_ = 0;  // where the latest clause starts
  std::size_t last_line_ = 0;    // the latest with a number on it
};

void append_number(std::string& text, int number) {
  const fmt::format_int digits(number);
  text.append(digits.data(), digits.size());
}

}  // namespace

ParsedFormula parse_dimacs(std::string bytes, std::string_view name, Strictness strictness) {
  const std::string text = decode_text(std::move(bytes));
  return DimacsReader(text, name, strictness).read();
}

bool has_dimacs_header(std::string_view bytes) {
  const std::string start = decode_text(std::string(bytes.substr(0, 1 << 20)));
  return std::ranges::any_of(split(start, '\n'), [](std::string_view line) {
    return is_header(trim(line)) && lower_case(line).find("cnf") != std::string::npos;
  });
}

std::string to_dimacs(const Formula& formula) {
  std::string text = fmt::format("p cnf {} {}\n", formula.variables(), formula.size());
  text.reserve(text.size() + 4 * formula.literals().size() + 2 * formula.size());
  for (const Clause clause : formula) {
    for (const Literal literal : clause) {
      append_number(text, literal.dimacs());
      text += ' ';
    }
    text += "0\n";
  }
  return text;
}

void write_value_lines(const Assignment& assignment, int complete_to,
                       const std::function<void(std::string_view)>& write) {
  constexpr std::size_t line_length = 72;
  std::string line = "v";
  const auto put = [&](Literal literal) {
    if (line.size() > line_length) {
      write(line + "\n");
      line = "v";
    }
    line += ' ';
    append_number(line, literal.dimacs());
  };
  for (Variable v = 1; v <= complete_to; ++v) put(Literal(v, assignment.is_true(Literal(v))));
  for (const Literal literal : assignment.literals()) {
    if (literal.variable() > complete_to) put(literal);
  }
  write(line + " 0\n");
}

std::string to_value_lines(const Assignment& assignment) {
  std::string text;
  write_value_lines(assignment, 0, [&](std::string_view line) { text += line; });
  return text;
}

}  // namespace sataudit
