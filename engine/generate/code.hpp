// Puts generated source together from the templates of a `Target`.
#pragma once

#include <utility>
#include <vector>

#include "generate/target.hpp"
#include "support/diagnostic.hpp"
#include "support/limits.hpp"

namespace sentential {

/// The template with each `@` replaced by the next argument.
[[nodiscard]] inline std::string fill(std::string_view form, const std::vector<std::string>& arguments) {
  std::string text;
  auto argument = arguments.begin();
  for (const char c : form) text += c == '@' ? *argument++ : std::string{c};
  return text;
}

/// Indented lines in one language.
class Code {
 public:
  explicit Code(const Target& target) : target_(target) {}

  void line(std::string_view form, const std::vector<std::string>& arguments = {}) {
    if (form.empty()) return;
    text_.append(margin()).append(fill(form, arguments)).append("\n");
    if (text_.size() > limits::grammar_bytes)
      exceed(limits::grammar_bytes / limits::megabyte, "MB of generated code");
  }

  void open(std::string_view form, const std::vector<std::string>& arguments = {}) {
    line(form, arguments);
    ++depth_;
  }

  void reopen(std::string_view form, const std::vector<std::string>& arguments = {}) {
    --depth_;
    open(form, arguments);
  }

  void close(std::string_view form) {
    --depth_;
    line(form);
  }

  void blank() { text_ += "\n"; }

  /// The items separated by commas, wrapped over as many lines as needed.
  [[nodiscard]] std::string list(const std::vector<std::string>& items) const {
    std::string text;
    std::size_t line_start = 0;
    for (const std::string& item : items) {
      const bool is_full = text.size() - line_start + item.size() > code_width;
      if (!text.empty())
        text += is_full ? ",\n" + margin() + std::string(target_.indent) + std::string(target_.indent) : ", ";
      if (is_full) line_start = text.size();
      text += item;
    }
    return text;
  }

  [[nodiscard]] std::string take() { return std::exchange(text_, ""); }

 private:
  static constexpr std::size_t code_width = 72;

  [[nodiscard]] std::string margin() const {
    std::string margin;
    for (int level = 0; level < depth_; ++level) margin += target_.indent;
    return margin;
  }

  const Target& target_;
  std::string text_;
  int depth_ = 1;
};

}  // namespace sentential
