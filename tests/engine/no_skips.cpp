// Fails the run if a test was skipped or disabled while SENTENTIAL_NO_SKIPS is set, as it is in CI.
#include <gtest/gtest.h>

#include <cstdlib>

namespace sentential::test {
namespace {

class NoSkips : public testing::Environment {
 public:
  void TearDown() override {
    const char* setting = std::getenv("SENTENTIAL_NO_SKIPS");
    if (setting == nullptr || *setting == '\0') return;
    const testing::UnitTest& run = *testing::UnitTest::GetInstance();
    EXPECT_EQ(run.skipped_test_count() + run.disabled_test_count(), 0) << "No test may be skipped.";
  }
};

// GoogleTest takes ownership.
[[maybe_unused]] const testing::Environment* const no_skips = testing::AddGlobalTestEnvironment(new NoSkips);

}  // namespace
}  // namespace sentential::test
