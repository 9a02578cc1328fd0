# A project of your own that tests its solver with sataudit.
cmake_minimum_required(VERSION 3.22)
project(my_solver LANGUAGES CXX)

set(SATAUDIT_GIT_URL "" CACHE STRING "Fetch sataudit from here; if empty, use the installed one")
set(SATAUDIT_GIT_TAG "main" CACHE STRING "The branch, tag or commit to fetch")
if(SATAUDIT_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(sataudit GIT_REPOSITORY "${SATAUDIT_GIT_URL}" GIT_TAG "${SATAUDIT_GIT_TAG}")
  FetchContent_MakeAvailable(sataudit)
else()
  find_package(sataudit REQUIRED)
endif()
find_package(GTest REQUIRED)

add_executable(solver_test solver_test.cpp)
target_link_libraries(solver_test PRIVATE sataudit::sataudit GTest::gtest_main)

enable_testing()
add_test(NAME solver_test COMMAND solver_test)
