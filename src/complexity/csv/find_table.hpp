// Where the table is in a file: its delimiter, and its header below any title or comments.
#pragma once

#include "complexity/csv/sheet.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

// The sheet has rows, none of which is wider than the header. Adds to the options what the form of
// the file settles. Throws Error.
Sheet find_table(std::string_view text, const std::string& name, TableOptions& options);

}  // namespace sataudit::complexity
