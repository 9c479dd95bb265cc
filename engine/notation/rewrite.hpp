// A text made from another by small changes, which remembers where each part came from. A reader works
// on the tidy text and still points at what the user typed.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "notation/draft.hpp"

namespace sentential {

/// Keeps a reference to the source.
class Rewrite {
 public:
  explicit Rewrite(std::string_view source) : source_(source) {}

  /// Changes come in the order of the source. What lies between them is copied.
  void replace(Span span, std::string_view with);
  /// Copies the rest.
  void finish();

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] Span in_source(Span span) const;

  /// Runs `reader` on the new text, and moves all the places of its draft or its error to the source.
  [[nodiscard]] Draft read_with(const std::function<Draft(std::string_view)>& reader) const;

 private:
  struct Change {
    Span before;
    Span after;
  };

  void move_to_source(std::optional<Fix>& fix) const;
  void move_to_source(Draft& draft) const;

  std::string_view source_;
  std::size_t copied_ = 0;
  std::string text_;
  std::vector<Change> changes_;
};

}  // namespace sentential
