# A project that builds nbtflow's core with itself, from the git repository in NBTFLOW_REPOSITORY.
cmake_minimum_required(VERSION 3.18)
project(consumer CXX)

include(FetchContent)
FetchContent_Declare(nbtflow
  GIT_REPOSITORY "${NBTFLOW_REPOSITORY}"
  GIT_TAG main
  SOURCE_SUBDIR lib/package/cmake)
FetchContent_MakeAvailable(nbtflow)

add_executable(core ../core_alone.cpp)
target_link_libraries(core nbtflow::core)
