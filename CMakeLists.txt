# The engine: a WebAssembly module under emcmake, and otherwise a native library with its tests.
cmake_minimum_required(VERSION 3.20)
project(sentential VERSION 0.1.0 LANGUAGES CXX)

option(SENTENTIAL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT SENTENTIAL_SANITIZE)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()

# Emscripten must not see the host's C headers, so it gets a folder that holds only a link to nlohmann/.
find_path(NLOHMANN_JSON_INCLUDE nlohmann/json.hpp
  PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
file(CREATE_LINK ${NLOHMANN_JSON_INCLUDE}/nlohmann ${CMAKE_BINARY_DIR}/include/nlohmann SYMBOLIC)

add_compile_options(-Wall -Wextra -Wpedantic -Werror=switch)
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -flto -msimd128)
elseif(SENTENTIAL_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1 -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# Each part is compiled, and linted, as one unit, since most of the time for a file goes into the standard
# headers. In return, names local to a file have to differ within its part.
function(compile_as_one target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
endfunction()

add_library(sentential_headers INTERFACE)
target_include_directories(sentential_headers INTERFACE engine)
target_include_directories(sentential_headers SYSTEM INTERFACE ${CMAKE_BINARY_DIR}/include)
add_library(sentential STATIC)
add_library(sentential::sentential ALIAS sentential)
target_link_libraries(sentential PUBLIC $<BUILD_INTERFACE:sentential_headers>)
target_compile_features(sentential PUBLIC cxx_std_17)

# add_part(NAME OPTIONS FOLDER…), where the options are Emscripten's.
function(add_part name options)
  list(TRANSFORM ARGN REPLACE .+ "engine/\\0/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  list(FILTER sources EXCLUDE REGEX "/binding\\.cpp$")
  add_library(${name} OBJECT ${sources})
  compile_as_one(${name})
  target_link_libraries(${name} PRIVATE sentential_headers)
  target_sources(sentential PRIVATE $<TARGET_OBJECTS:${name}>)
  if(EMSCRIPTEN)
    target_compile_options(${name} PRIVATE ${options})
  endif()
endfunction()

# Time goes into tables and long inputs, and bytes into all the rest. With -Os or -Oz, Emscripten 3.1.6 turns
# inlining off, which makes code both larger and slower.
add_part(engine_api "-Oz;-finline-functions" api workspace)
add_part(engine_warm "-Os;-finline-functions"
  support grammar notation notation/yacc analysis ll general language reasons counterexamples)
add_part(engine_cold "-Oz;-finline-functions"
  notation/writers transform workspace/advice generate practice)
add_part(engine_readers "-Oz;-finline-functions" notation/textbook notation/ebnf notation/antlr)
add_part(engine_dialects "-Oz;-finline-functions" notation/yacc/dialects)
add_part(engine_extended "-Oz;-finline-functions" notation/extended)
add_part(engine_scanner "-Os;-finline-functions" scanner notation/flex)
add_part(engine_hot -O2 regular lexer parse lr lr/fast lr/ielr precedence)
set_source_files_properties(engine/notation/rare_readers.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(EMSCRIPTEN)
  # The textbook's LR constructions get only small grammars.
  set_source_files_properties(engine/lr/items.cpp engine/lr/lalr.cpp engine/lr/lr1_items.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS "-Oz;-finline-functions")
endif()

if(EMSCRIPTEN)
  # `starter` is what a first visit waits for. The linker leaves out all that its few operations do not reach.
  foreach(module engine starter)
    add_executable(${module} engine/api/binding.cpp)
    target_link_libraries(${module} PRIVATE sentential)
    target_compile_options(${module} PRIVATE -Oz -finline-functions)
    set_target_properties(${module} PROPERTIES SUFFIX .mjs)
    target_link_options(${module} PRIVATE
      --bind -fwasm-exceptions -O3 -flto -msimd128
      -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
      -sTOTAL_STACK=2MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB
      # What web/engine/instantiate.ts passes in. Emscripten 6.0.2 and later ignore wasmBinary unless it is named.
      -sINCOMING_MODULE_JS_API=wasmBinary,locateFile)
  endforeach()
  target_compile_definitions(starter PRIVATE SENTENTIAL_STARTER)
else()
  # Only `Engine::call` is installed, as the JSON API is what stays the same from release to release.
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/sentential)
  write_basic_package_version_file(sententialConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(TARGETS sentential EXPORT sentential INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(FILES engine/api/engine.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/sentential)
  install(EXPORT sentential NAMESPACE sentential:: FILE sententialConfig.cmake DESTINATION ${package_folder})
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/sententialConfigVersion.cmake DESTINATION ${package_folder})

  find_package(GTest)
  if(GTest_FOUND)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
