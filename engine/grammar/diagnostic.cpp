#include "grammar/diagnostic.hpp"

#include "grammar/unicode.hpp"

namespace sentential {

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
