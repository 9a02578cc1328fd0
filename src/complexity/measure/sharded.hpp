// One slice of a study that keeps its rows in a checkpoint, from which it resumes after a kill.
#pragma once

#include <filesystem>
#include <string>

#include "complexity/measure/study.hpp"

namespace sataudit::complexity {

// Runs study.shard. `campaign` holds every setting that decides the work. Throws Error.
StudyResult run_shard(const Target& target, Study study, const std::string& campaign,
                      const std::filesystem::path& folder,
                      const std::function<void(const std::string&)>& warn = {});

}  // namespace sataudit::complexity
