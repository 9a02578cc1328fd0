// Finds the table in a file: its delimiter, and its header below any title or comments.
#pragma once

#include "complexity/csv/sheet.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

// The sheet has at least one row, and no row is wider than the header. Fills in the options that
// follow from the form of the file. Throws Error.
Sheet find_table(std::string_view text, const std::string& name, TableOptions& options);

}  // namespace sataudit::complexity
