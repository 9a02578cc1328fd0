// Has Coq check a file of theorems.
#pragma once

#include <string>

#include "evidence/theorem.hpp"
#include "support/deadline.hpp"

namespace sataudit::evidence {

bool has_coq();

// Throws Error, saying what to install, if coqc is not on PATH.
void require_coq();

// Returns "" if Coq accepts the file and each of its theorems rests on no assumption, and else what
// is wrong. Throws Error if Coq cannot start, and Expired.
std::string check_with_coq(const CoqFile& file, const Deadline& deadline = {});

// A file name that coqc takes, as near to `name` as can be.
std::string coq_file_name(std::string_view name);

}  // namespace sataudit::evidence
