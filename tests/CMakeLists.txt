find_package(GTest REQUIRED)

file(GLOB test_sources CONFIGURE_DEPENDS engine/*.cpp)
add_executable(engine_tests ${test_sources})
target_link_libraries(engine_tests PRIVATE sentential GTest::gtest_main)
add_test(NAME engine COMMAND engine_tests)

add_executable(native_call native_call.cpp)
target_link_libraries(native_call PRIVATE sentential)

add_subdirectory(fuzz)
