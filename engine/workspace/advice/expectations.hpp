// Holds `%expect` and `%expect-rr` against the number of conflicts, since Bison refuses a file in which they
// differ.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

struct Expectation {
  bool is_shift_reduce;
  /// `none<RuleId>` for the whole grammar.
  RuleId rule;
  std::uint32_t expected;
  /// As Bison counts them, with the file's `lr.type`.
  std::uint32_t found;
  Span directive;
  /// Absent for the 0 that the other directive implies.
  std::optional<Span> number;
};

/// `grammar` is that of the reading, or one with the same rules and other precedence.
[[nodiscard]] std::vector<Expectation> expectations_of(std::string_view text, const Reading& reading,
                                                       const Grammar& grammar);

/// Adds to `fix` the edits that make each such number in the text right for `edited`, the grammar after the
/// fix.
void update_expectations(std::string_view text, const Reading& reading, const Grammar& edited, Fix& fix);

}  // namespace sentential
