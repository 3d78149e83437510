# The library alone, as eosqr::eosqr, for FetchContent and add_subdirectory. meson builds the rest.
cmake_minimum_required(VERSION 3.15...3.25)

file(STRINGS include/eosqr/version.h lines REGEX "^#define EOSQR_VERSION_(MAJOR|MINOR|PATCH) ")
string(REGEX MATCHALL "[0-9]+" numbers "${lines}")
list(JOIN numbers . version)
project(eosqr VERSION ${version} LANGUAGES C)

# Each source chooses its own instruction set, and is empty on the other architectures.
file(GLOB sources CONFIGURE_DEPENDS src/*.c src/*/*.c)
add_library(eosqr ${sources})
add_library(eosqr::eosqr ALIAS eosqr)
target_include_directories(eosqr PUBLIC include PRIVATE src)
set_target_properties(eosqr PROPERTIES
  C_STANDARD 11
  C_VISIBILITY_PRESET hidden
  POSITION_INDEPENDENT_CODE ON
  UNITY_BUILD OFF
  VERSION ${PROJECT_VERSION}
  SOVERSION 0)

if(NOT MSVC)
  # A parent that names no build type would get kernels that are not optimised.
  target_compile_options(eosqr PRIVATE $<$<CONFIG:>:-O2>)
  # The one part of a parent's fast math that src/compiler.h cannot always switch off.
  target_compile_options(eosqr PRIVATE -fno-finite-math-only)
  # Linked with fast math, a shared library sets flush-to-zero in every program that loads it.
  target_link_options(eosqr PRIVATE -O2 -fno-fast-math -fno-unsafe-math-optimizations)
endif()

# A DLL exports the functions that array.h declares.
if(WIN32 AND BUILD_SHARED_LIBS)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/eosqr/array.h)
  file(STRINGS include/eosqr/array.h lines REGEX "^EOSQR_API ")
  string(REGEX MATCHALL "eosqr_[a-z0-9_]+" names "${lines}")
  list(JOIN names "\n" EXPORTS)
  configure_file(packaging/eosqr.def.in eosqr.def)
  target_sources(eosqr PRIVATE "${PROJECT_BINARY_DIR}/eosqr.def")
endif()
