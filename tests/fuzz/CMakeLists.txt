# libFuzzer targets, which scripts/fuzz builds with Clang. Any other build only lists their sources, so
# that clang-tidy finds them.
option(SENTENTIAL_FUZZ "Build the libFuzzer targets" OFF)

file(GLOB fuzz_sources CONFIGURE_DEPENDS *.cpp)
if(NOT SENTENTIAL_FUZZ)
  add_library(fuzz_sources OBJECT EXCLUDE_FROM_ALL ${fuzz_sources})
  target_link_libraries(fuzz_sources PRIVATE sentential)
  return()
endif()

# The targets need only these layers, which are a fraction of the engine's build time.
set(engine ${PROJECT_SOURCE_DIR}/engine)
file(GLOB_RECURSE reader_sources CONFIGURE_DEPENDS ${engine}/grammar/*.cpp ${engine}/lexer/*.cpp ${engine}/notation/*.cpp)
add_library(fuzzed STATIC ${reader_sources} check_reader.cpp)
target_include_directories(fuzzed PUBLIC ${engine})
target_compile_options(fuzzed PUBLIC -O1 -fsanitize=fuzzer-no-link)

foreach(target textbook yacc ebnf antlr jflap pattern)
  add_executable(fuzz_${target} ${target}.cpp)
  target_link_libraries(fuzz_${target} PRIVATE fuzzed)
  target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
endforeach()
