#include "support/diagnostic.hpp"

#include "support/unicode.hpp"

namespace sentential {

Error error_for(const std::exception& exception) {
  // A `length_error` is a container longer than 32 bits can count.
  if (dynamic_cast<const std::bad_alloc*>(&exception) != nullptr ||
      dynamic_cast<const std::length_error*>(&exception) != nullptr)
    return {ErrorCode::limit, "The limit of 1 GB of memory is exceeded."};
  return {ErrorCode::internal, "Sentential failed through a fault of its own, not of the grammar: " +
                                   std::string(exception.what())};
}

void unreachable() { throw error_for(std::logic_error("a value is outside its enum")); }

void not_applicable(const std::string& message) { throw Error(ErrorCode::not_applicable, message); }

void syntax_error(const std::string& message, Span span, std::optional<Fix> fix) {
  throw Error(ErrorCode::syntax, message, span, std::move(fix));
}

void exceed(std::size_t limit, std::string_view of_what, std::optional<Span> span) {
  std::string number = std::to_string(limit);
  for (std::size_t at = number.size(); at > 3; at -= 3) number.insert(at - 3, ",");
  throw Error(ErrorCode::limit, "The limit of " + number + " " + std::string(of_what) + " is exceeded.",
              span);
}

Fix replacing(std::string title, Span span, std::string insert) {
  return {std::move(title), {{span, std::move(insert)}}};
}

std::string cite(std::string_view text) {
  constexpr std::size_t longest = 48;
  std::size_t end = 0;
  while (end < text.size() && end < longest && text[end] != '\n') decode(text, end);
  return "“" + std::string(text.substr(0, end)) + (end < text.size() ? "…”" : "”");
}

}  // namespace sentential
