#include "evidence/proof.hpp"

#include <cstdio>
#include <cstdlib>

#include "checkers/lrat.hpp"
#include "checkers/model.hpp"
#include "evidence/hints.hpp"
#include "solver/cadical.hpp"
#include "support/error.hpp"

namespace sataudit::evidence {
namespace {

class MemoryFile {
 public:
  MemoryFile() : file_(open_memstream(&bytes_, &size_)) {
    if (file_ == nullptr) throw std::bad_alloc();
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() {
    std::fclose(file_);
    std::free(bytes_);
  }

  std::FILE* file() const { return file_; }
  std::string_view content() {
    std::fflush(file_);
    return {bytes_, size_};
  }

 private:
  char* bytes_ = nullptr;
  std::size_t size_ = 0;
  std::FILE* file_;
};

}  // namespace

Certificate certify(const Formula& formula, const Deadline& deadline) {
  MemoryFile drup;
  const Compact used = compact(formula);
  const Outcome outcome =
      solve_with_cadical(used.formula, {.deadline = deadline, .proof = drup.file()});
  Certificate certificate;
  if (outcome.model) {
    certificate.model = completed_for(formula, used.restore(*outcome.model));
    if (!checkers::is_model(formula, *certificate.model)) fail("CaDiCaL's model does not check");
    return certificate;
  }
  certificate.proof = add_hints(used, drup.content(), deadline);
  if (const auto check = checkers::check_lrat(formula, certificate.proof); !check.valid) {
    fail("the proof made from CaDiCaL's does not check: {}", check.reason);
  }
  return certificate;
}

}  // namespace sataudit::evidence
