# Builds on its own against an installed Baken, and as part of Baken's own build.
cmake_minimum_required(VERSION 3.25)
project(BakenSpoolPlugin LANGUAGES CXX)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_path(BAKEN_INCLUDE baken/backend_plugin.h HINTS "${CMAKE_CURRENT_SOURCE_DIR}/.." REQUIRED)

add_library(spool_plugin MODULE spool_plugin.cpp)
set_target_properties(spool_plugin PROPERTIES AUTOMOC ON UNITY_BUILD OFF LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")
target_include_directories(spool_plugin PRIVATE "${BAKEN_INCLUDE}")
target_link_libraries(spool_plugin PRIVATE Qt6::Core)
