// A fault may hide in any case that has no answer. So where there are many, finding no fault says
// nothing.
#pragma once

#include "audit/examine/options.hpp"

namespace sataudit::audit {

// For Result::too_little: how many cases had no answer and what helps, or "" if they are few.
std::string too_many_unanswered(const Result& result, const Target& target);
// The same without the target. One that is not `complete` need only answer where there is a model.
std::string too_many_unanswered(const Result& result, bool complete, std::string_view advice);

}  // namespace sataudit::audit
