# A project that finds an installed nbtflow.
cmake_minimum_required(VERSION 3.16)
project(consumer CXX)

find_package(nbtflow 0.1 REQUIRED)

add_executable(count count_block_entities.cpp)
target_link_libraries(count nbtflow::nbtflow)

add_executable(count_static count_block_entities.cpp)
target_link_libraries(count_static nbtflow::nbtflow_static)

add_executable(core core_alone.cpp)
target_link_libraries(core nbtflow::core_static)
