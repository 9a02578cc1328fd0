// Runs a RapidCheck property from a fixed seed, so that every run of the tests is the same.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <sstream>
#include <utility>

namespace sataudit::properties {

// Use as EXPECT_TRUE(holds(200, [] { ... RC_ASSERT(...); })).
template <typename Property>
testing::AssertionResult holds(int cases, Property&& property, int max_size = 100) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = cases;
  parameters.maxSize = max_size;
  rc::detail::TestListenerAdapter listener;
  const rc::detail::TestResult result = rc::detail::checkTestable(
      std::forward<Property>(property), rc::detail::TestMetadata(), parameters, listener);
  if (result.template is<rc::detail::SuccessResult>()) return testing::AssertionSuccess();
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  return testing::AssertionFailure() << message.str();
}

}  // namespace sataudit::properties
