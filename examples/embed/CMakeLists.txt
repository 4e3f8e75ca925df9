cmake_minimum_required(VERSION 3.20)
project(embed C)

find_package(hlslc 0.1 REQUIRED)
add_executable(embed embed.c)
target_link_libraries(embed PRIVATE hlslc::hlslc)
