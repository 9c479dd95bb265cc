// What the engine has to say about a text, and how it refuses a request.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace sentential {

/// A stretch of UTF-8 text, in bytes.
struct Span {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
};

[[nodiscard]] inline Span span_of(std::size_t from, std::size_t to) {
  return {static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to)};
}

[[nodiscard]] inline std::string_view text_of(std::string_view text, Span span) {
  return text.substr(span.from, span.to - span.from);
}

struct Edit {
  Span span;
  std::string insert;
};

/// A mechanical change to the grammar text. Its edits are in order and do not overlap.
struct Fix {
  std::string title;
  std::vector<Edit> edits;
};

enum class Severity : std::uint8_t { note, warning };

struct Diagnostic {
  Severity severity;
  std::string message;
  Span span;
  std::optional<Fix> fix;
  /// For a warning: whether it says that the rules as read may not be those that the author meant.
  bool is_doubt = false;
};

enum class ErrorCode : std::uint8_t { bad_request, syntax, not_applicable, limit, internal };

/// The only exception that the engine throws, besides those of running out of memory.
struct Error : std::runtime_error {
  Error(ErrorCode code, const std::string& message, std::optional<Span> span = {},
        std::optional<Fix> fix = {})
      : std::runtime_error(message), code(code), span(span), fix(std::move(fix)) {}

  ErrorCode code;
  /// In the grammar text.
  std::optional<Span> span;
  std::optional<Fix> fix;
};

/// What to tell the user of an exception from the standard library. Only a lack of memory is a `limit`.
[[nodiscard]] Error error_for(const std::exception& exception);

/// For the end of a `switch` that covers its enum. If it is reached, that is an `internal` error.
[[noreturn]] void unreachable();

[[noreturn]] void syntax_error(const std::string& message, Span span, std::optional<Fix> fix = {});

/// Refuses a request that is well formed, but makes no sense for this grammar or method.
[[noreturn]] void not_applicable(const std::string& message);

/// Refuses with a message such as "The limit of 100,000 rules is exceeded."
[[noreturn]] void exceed(std::size_t limit, std::string_view of_what, std::optional<Span> span = {});

/// A fix of one edit.
[[nodiscard]] Fix replacing(std::string title, Span span, std::string insert);

/// The user's text between curly quotes, shortened if it is long.
[[nodiscard]] std::string cite(std::string_view text);

}  // namespace sentential
