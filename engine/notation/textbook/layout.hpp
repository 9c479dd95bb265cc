// The second pass: groups pieces into rules. Titles, rule numbers and the marks that end rules are set aside,
// but never silently.
#pragma once

#include "notation/textbook/pieces.hpp"
#include "notation/textbook/questions.hpp"

namespace sentential::textbook {

/// A left side with all the alternatives that were written after it.
struct Production {
  /// A `literal` if it was quoted, as Grammophone allows.
  Mention lhs;
  Span arrow;
  std::vector<Piece> body;
};

/// `lines` is not empty, and neither is the result.
[[nodiscard]] std::vector<Production> find_productions(std::vector<Line> lines, std::string_view text,
                                                       Answers& answers, Draft& draft);

}  // namespace sentential::textbook
