// The text of an archive entry's files. docs/formats.md describes it.
#pragma once

#include <map>
#include <string>

#include "evidence/finding.hpp"
#include "solver/capabilities.hpp"

namespace sataudit::evidence {

struct EntryText {
  std::string finding;      // finding.json
  std::string formula;      // formula.cnf
  std::string certificate;  // proof.lrat, model.txt, or empty
  // By name: input.cnf, solver.proof, calls.txt and repeat.c, where they belong.
  std::map<std::string, std::string> extras;
};

// A finding that so far only records which target it is about.
Finding finding_about(const Target& target);

// What the finding's target can do, as far as the record tells.
Capabilities capabilities_of(const Finding& finding);

EntryText to_entry(const Finding& finding);

// Checks syntax only. Throws Error, with a message that starts with the file's name.
Finding from_entry(const EntryText& text);

// "proof.lrat" or "model.txt", by what the finding holds or its JSON names; empty for neither.
std::string certificate_file(const Finding& finding);
std::string certificate_file(const std::string& finding_json);
// The names of its further files.
std::vector<std::string> extra_files(const std::string& finding_json);

}  // namespace sataudit::evidence
