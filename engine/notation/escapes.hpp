// Backslash escapes in quoted text, as C and its heirs have them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sentential {

/// Reads the escape after a backslash: \n and its kin, octal, \xHH, \uHHHH, \u{H…}, \UHHHHHHHH, a quote or
/// a backslash. `at` moves past it. For anything else nothing moves.
[[nodiscard]] std::optional<char32_t> read_escape(std::string_view text, std::size_t& at);

/// Resolves the escapes. A backslash that starts none stands for itself.
[[nodiscard]] std::string unescape(std::string_view text);

/// The escape for one character: `\n`, `\u00A0`.
[[nodiscard]] std::string escape(char32_t character);

/// Escapes control characters, and spaces other than the plain one, so that a name can be seen.
[[nodiscard]] std::string make_visible(std::string_view text);

/// `text` between quotes, in a form that `unescape` and Bison both undo.
[[nodiscard]] std::string quoted(std::string_view text, char quote);

}  // namespace sentential
