# libFuzzer targets, which scripts/fuzz builds with Clang. Any other build only lists their sources, so
# that clang-tidy finds them.
option(SENTENTIAL_FUZZ "Build the libFuzzer targets" OFF)

file(GLOB fuzz_sources CONFIGURE_DEPENDS *.cpp)
if(NOT SENTENTIAL_FUZZ)
  add_library(fuzz_sources OBJECT EXCLUDE_FROM_ALL ${fuzz_sources})
  target_link_libraries(fuzz_sources PRIVATE sentential)
  compile_as_one(fuzz_sources)
  set_target_properties(fuzz_sources PROPERTIES UNITY_BUILD_UNIQUE_ID LLVMFuzzerTestOneInput)
  return()
endif()

# Searches get a hundredth of their budgets, so that each run is short and meets their ends more often.
get_directory_property(parts DIRECTORY ${PROJECT_SOURCE_DIR} BUILDSYSTEM_TARGETS)
list(FILTER parts INCLUDE REGEX "^engine_")
foreach(part ${parts})
  target_compile_options(${part} PRIVATE -O1 -fsanitize=fuzzer-no-link -DSENTENTIAL_SMALL_BUDGETS)
endforeach()

foreach(target textbook yacc dialects ebnf antlr flex abnf lark nearley jflap pattern api)
  add_executable(fuzz_${target} ${target}.cpp check_reader.cpp)
  target_compile_definitions(fuzz_${target} PRIVATE SENTENTIAL_SMALL_BUDGETS)
  target_link_libraries(fuzz_${target} PRIVATE sentential)
  target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
endforeach()
