# Builds the core and struct binding within a CMake project, through FetchContent or
# add_subdirectory. The rest of the library is built by Meson.
cmake_minimum_required(VERSION 3.18)
project(nbtflow LANGUAGES CXX)

get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${root}/lib/core/*.cpp" "${root}/lib/bind/*.cpp")

add_library(nbtflow-core STATIC ${sources})
target_compile_definitions(nbtflow-core PRIVATE NBTFLOW_OUTLINE_NEXT)
target_compile_features(nbtflow-core PUBLIC cxx_std_20)
target_include_directories(nbtflow-core SYSTEM INTERFACE "${root}/include")
target_include_directories(nbtflow-core PRIVATE "${root}/include" "${root}/lib")
set_target_properties(nbtflow-core PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  UNITY_BUILD ON
  UNITY_BUILD_BATCH_SIZE 0
  VISIBILITY_INLINES_HIDDEN ON)

# The names that find_package(nbtflow) gives, so that a project can take either.
add_library(nbtflow::core ALIAS nbtflow-core)
add_library(nbtflow::core_static ALIAS nbtflow-core)
