#include "report/terminal.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "support/text.hpp"

namespace sataudit::report {
namespace {

// Counts one column for each UTF-8 character.
std::size_t columns_of(std::string_view text) {
  return static_cast<std::size_t>(
      std::ranges::count_if(text, [](char c) { return (c & 0xc0) != 0x80; }));
}

bool colour_wanted() {
  const char* refusal = std::getenv("NO_COLOR");
  const char* term = std::getenv("TERM");
  return isatty(STDOUT_FILENO) != 0 && (refusal == nullptr || *refusal == 0) &&
         (term == nullptr || std::string_view(term) != "dumb");
}

}  // namespace

std::string paint(std::string_view text, Colour colour) {
  if (!colour_wanted()) return printable(text);
  return fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(colour), printable(text));
}

std::size_t terminal_width(int descriptor) {
  winsize size{};
  return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col >= 40 ? size.ws_col : 100;
}

std::string wrap(std::string_view text, std::size_t width, std::size_t indent) {
  std::string result;
  std::size_t column = 0;
  for (const std::string_view raw : split_words(text)) {
    const std::string word = printable(raw);
    if (column > 0 && column + 1 + columns_of(word) > width) {
      result += '\n';
      column = 0;
    }
    const std::size_t gap = column == 0 ? indent : 1;
    result += std::string(gap, ' ') + word;
    column += gap + columns_of(word);
  }
  return result.empty() ? result : result + '\n';
}

std::string to_text(const Table& table) {
  std::vector<std::vector<std::string>> rows = table.rows;
  if (!table.header.empty()) rows.insert(rows.begin(), table.header);
  std::vector<std::size_t> widths;
  std::vector<bool> numeric;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    widths.resize(std::max(widths.size(), rows[r].size()));
    numeric.resize(widths.size(), true);
    for (std::size_t c = 0; c < rows[r].size(); ++c) {
      std::string& cell = rows[r][c];
      cell = printable(cell);
      widths[c] = std::max(widths[c], columns_of(cell));
      const bool is_header = r == 0 && !table.header.empty();
      if (!is_header && cell.find_first_not_of("0123456789.,+-e%<> ") != std::string::npos) {
        numeric[c] = false;
      }
    }
  }
  std::string result = wrap(table.caption, terminal_width());
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t c = 0; c < row.size(); ++c) {
      const std::string padding(widths[c] - columns_of(row[c]), ' ');
      line += "  " + (numeric[c] ? padding + row[c] : row[c] + padding);
    }
    line.erase(line.find_last_not_of(' ') + 1);
    result += line + '\n';
  }
  return result;
}

}  // namespace sataudit::report
