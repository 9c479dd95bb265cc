file(GLOB test_sources CONFIGURE_DEPENDS engine/*.cpp)
add_executable(engine_tests ${test_sources})
target_link_libraries(engine_tests PRIVATE sentential GTest::gtest_main)
compile_as_one(engine_tests)
set_target_properties(engine_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 7)
add_test(NAME engine COMMAND engine_tests)

add_executable(native_call native_call.cpp)
target_link_libraries(native_call PRIVATE sentential)

add_subdirectory(fuzz)
