# The engine: a WebAssembly module under emcmake, and otherwise a native library with its tests.
cmake_minimum_required(VERSION 3.20)
project(sentential LANGUAGES CXX)

option(SENTENTIAL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Emscripten must not see the host's C headers, so it gets a folder that holds only a link to nlohmann/.
find_path(NLOHMANN_JSON_INCLUDE nlohmann/json.hpp
  PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
file(CREATE_LINK ${NLOHMANN_JSON_INCLUDE}/nlohmann ${CMAKE_BINARY_DIR}/include/nlohmann SYMBOLIC)

add_compile_options(-Wall -Wextra -Wpedantic)
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -flto -msimd128)
elseif(SENTENTIAL_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1 -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS engine/*.cpp)
list(FILTER engine_sources EXCLUDE REGEX "/binding\\.cpp$")
add_library(sentential STATIC ${engine_sources})
target_include_directories(sentential PUBLIC engine)
target_include_directories(sentential SYSTEM PUBLIC ${CMAKE_BINARY_DIR}/include)

if(EMSCRIPTEN)
  # Time goes into the algorithms, and bytes into the code that reads and writes text.
  set(cold_sources ${engine_sources})
  list(FILTER cold_sources INCLUDE REGEX "/engine/(api|notation|transform|generate)/")
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -Os)

  add_executable(engine engine/api/binding.cpp)
  target_link_libraries(engine PRIVATE sentential)
  set_target_properties(engine PROPERTIES SUFFIX .mjs)
  target_link_options(engine PRIVATE
    --bind -fwasm-exceptions -O3 -flto -msimd128
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sTOTAL_STACK=2MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB)
else()
  enable_testing()
  add_subdirectory(tests)
endif()
