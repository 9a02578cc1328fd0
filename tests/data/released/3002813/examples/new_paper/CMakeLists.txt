cmake_minimum_required(VERSION 3.22)
project(new_paper LANGUAGES CXX)

find_package(sataudit REQUIRED)
add_executable(new_paper new_paper.cpp)
target_link_libraries(new_paper PRIVATE sataudit::sataudit)
