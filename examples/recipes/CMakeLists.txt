# Properties of programs that are no solvers. docs/recipes.md explains them.
cmake_minimum_required(VERSION 3.22)
project(recipes LANGUAGES CXX)

find_package(sataudit REQUIRED)
find_package(rapidcheck REQUIRED)

add_executable(recipes recipes.cpp)
target_link_libraries(recipes PRIVATE sataudit::sataudit rapidcheck)
