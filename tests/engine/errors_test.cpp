// What the engine says when the standard library throws.
#include <gtest/gtest.h>

#include "support/diagnostic.hpp"

namespace sentential {
namespace {

TEST(Errors, OnlyALackOfMemoryIsReportedAsTheLimit) {
  EXPECT_EQ(error_for(std::bad_alloc()).code, ErrorCode::limit);
  EXPECT_EQ(error_for(std::length_error("vector")).code, ErrorCode::limit);
  const Error other = error_for(std::out_of_range("map::at"));
  EXPECT_EQ(other.code, ErrorCode::internal);
  EXPECT_NE(std::string(other.what()).find("map::at"), std::string::npos);
}

}  // namespace
}  // namespace sentential
