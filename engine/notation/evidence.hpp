// How much a text looks like a notation, before it is read. choice.hpp weighs this against the grammars that
// the readings give.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sentential {

/// In rising order.
enum class Evidence : std::uint8_t {
  /// The notation is not tried.
  none,
  /// The text could be in the notation. It is if that gives the best grammar.
  weak,
  /// The text has signs that would be odd in other notations. Its reading gets a head start.
  strong,
  /// The text has the frame of a tool's file, such as `%%`. Only readings that are as certain compete.
  certain,
  /// The text has what one tool alone writes, such as jison's `%lex`.
  signature
};

/// The part of a text in which signs of a notation are looked for, so that the time for that does not grow
/// with the text or with the number of notations. Keeps a reference to the text.
class Sample {
 public:
  explicit Sample(std::string_view text);
  Sample(const Sample&) = delete;
  Sample& operator=(const Sample&) = delete;

  [[nodiscard]] std::string_view whole_text() const { return text_; }
  /// Whole lines: all of a short text, or the top of a long one and what stands around its first `%%`.
  [[nodiscard]] std::string_view excerpt() const { return excerpt_; }
  /// The lines of the excerpt that are not blank, in order and without the white space around them.
  [[nodiscard]] const std::vector<std::string_view>& lines() const { return lines_; }

  [[nodiscard]] bool has(std::string_view sign) const;
  [[nodiscard]] bool has_line_starting(std::string_view sign) const;

 private:
  std::string_view text_;
  std::string excerpt_;
  std::vector<std::string_view> lines_;
  std::vector<std::string_view> sorted_lines_;
};

/// One for each notation. They are part of the starter module, so they use no rare reader. None throws.
[[nodiscard]] Evidence evidence_of_ebnf(const Sample& sample);
[[nodiscard]] Evidence evidence_of_yacc(const Sample& sample);
[[nodiscard]] Evidence evidence_of_menhir(const Sample& sample);
[[nodiscard]] Evidence evidence_of_cup(const Sample& sample);
[[nodiscard]] Evidence evidence_of_happy(const Sample& sample);
[[nodiscard]] Evidence evidence_of_jison(const Sample& sample);
[[nodiscard]] Evidence evidence_of_lemon(const Sample& sample);
[[nodiscard]] Evidence evidence_of_abnf(const Sample& sample);
[[nodiscard]] Evidence evidence_of_lark(const Sample& sample);
[[nodiscard]] Evidence evidence_of_nearley(const Sample& sample);
[[nodiscard]] Evidence evidence_of_antlr(const Sample& sample);
[[nodiscard]] Evidence evidence_of_jflap(const Sample& sample);

}  // namespace sentential
