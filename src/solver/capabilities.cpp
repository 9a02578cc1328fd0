#include "solver/capabilities.hpp"

namespace sataudit {

Capabilities usual_capabilities(TargetKind kind) {
  if (kind == TargetKind::function) return {.takes_seed = true};
  if (kind == TargetKind::command)
    return {.stoppable = true,
            .separate_process = true,
            .has_command_line = true,
            .prints_answers = true};
  return {.repeatable = true,
          .stoppable = true,
          .in_catalogue = true,
          .has_command_line = true,
          .has_printed_loops = true,
          .ignores_unused_variables = true,
          .takes_seed = true};
}

Capabilities capabilities_of(const Target& target) {
  const auto* described = dynamic_cast<const DescribedSolver*>(target.solver.get());
  return described != nullptr ? described->capabilities() : usual_capabilities(target.kind);
}

}  // namespace sataudit
